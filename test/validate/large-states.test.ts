import { expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { reference } from "./reference.js";
import { outcome, systemOf, validated } from "./support.js";

// The sets here start large enough to be searched, where the random specs' are small enough to be tried whole.

const START = `VARIABLES msgs, done, last
Init == msgs = {[id |-> i % 70, to |-> i % 3] : i \\in 1..140} /\\ done = {} /\\ last = 0
Note(m) == done' = done \\cup {m} /\\ last' = m.id /\\ UNCHANGED msgs
For(p) == {m \\in msgs : m.to = p}
Is(m, id) == m.id = id /\\ m.to < 3`;

const WHOLE = (id, to) => ({ args: [{ id, to }] });
const PARTS = (id, to) => ({ args: [id, to] });

test.each([
  ["Take(m) == m \\notin done /\\ Note(m)", "\\E m \\in msgs : Take(m)", WHOLE],
  ["Take(m) == Note(m)", "\\E m \\in msgs \\ done : Take(m)", WHOLE],
  ["Take(m) == Note(m)", "\\E p \\in 0..1 : \\E m \\in For(p) \\ done : Take(m)", (id) => WHOLE(id, null)],
  ["Take(id, to) == Note([id |-> id, to |-> to])", "\\E m \\in msgs \\ done : Take(m.id, m.to)", PARTS],
  [
    "Take(id, to) == Note([id |-> id, to |-> to])",
    "\\E <<a, b>> \\in {<<m.id, m.to>> : m \\in msgs \\ done} : Take(a, b)",
    PARTS,
  ],
  [
    "Take(id) == \\E m \\in msgs : Is(m, id) /\\ m \\notin done /\\ Note(m)",
    "\\E id \\in 0..5 : Take(id)",
    (id) => ({ args: [id] }),
  ],
  [
    "Take(self) == \\E m \\in For(self) \\ done : Note(m)",
    "\\E p \\in 0..2 : Take(p)",
    (id, to) => ({ proc: to, state: { last: id } }),
  ],
  [
    "Take == \\E m \\in msgs \\ done : (m.to = 0 \\/ m.id = last) /\\ Note(m)",
    "Take",
    (id) => ({ state: { last: id } }),
  ],
])("%s under %s agrees with the reference", async (take, next, logged) => {
  const system = await systemOf(`${START}\n${take}\nNext == ${next}`, "INIT Init NEXT Next");
  const random = seededRandom(1);
  const below = (n) => Math.floor(random() * n);
  const verdicts = new Set();
  for (let run = 0; run < 15; run++) {
    const event = () => ({ action: "Take", state: {}, ...logged(below(4), below(3)) });
    const events = Array.from({ length: 1 + below(5) }, event);
    const [{ verdict, at }] = reference(system, [events], {});
    expect(outcome(await validated(system, events))).toBe(at ? `${verdict} at ${at.slice(2)}` : verdict);
    verdicts.add(verdict);
  }
  expect(verdicts).toEqual(new Set(["valid", "illegal"]));
});

test.each([
  [
    "{<<i>> : i \\in 1..300}",
    "x \\cup {<<150, {1}>>, <<1, 1, 1>>}",
    [
      "AddElements",
      [
        [
          [150, [1]],
          [1, 1, 1],
        ],
      ],
    ],
  ],
  ["{{i} : i \\in 1..300}", "x \\ {{150}}", ["RemoveElement", [[150]]]],
  ["[i \\in 1..300 |-> <<i>>]", "Append(x, {7})", ["AppendElement", [[7]]]],
  ["[i \\in 1..300 |-> <<i>>]", "[x EXCEPT ![150] = {7}]", ["SetKey", [150, [7]]]],
  ["[m \\in {<<i>> : i \\in 1..300} |-> 1]", "[x EXCEPT ![<<150>>] = 2]", ["AddToBag", [[150]]]],
])("an update of %s to %s is read like the value that it leads to", async (before, after, [op, args]) => {
  const system = await systemOf(`VARIABLE x\nInit == x = ${before}\nNext == x' = ${after}`, "INIT Init NEXT Next");
  const verdict = async (update) => outcome(await validated(system, [{ event: "Next", x: [{ path: [], ...update }] }]));
  expect([await verdict({ op, args }), await verdict({ op: "Unchanged", args: [] })]).toEqual([
    "valid",
    "illegal at 1",
  ]);
});

test.each([
  [{ "f[2500]": 1 }, "valid"],
  [{ "g[2500]": 0 }, "valid"],
  [{ "g[2500]": 1 }, "illegal at 2500"],
  [{ "f[2501]": 1 }, "illegal at 2500"],
  [{ f: 1 }, "illegal at 2500"],
])("after thousands of different paths, %j is %s", async (state, expected) => {
  const system = await systemOf(
    `VARIABLES f, g
    Init == f = [k \\in 1..3000 |-> 0] /\\ g = f
    Set(k) == f' = [f EXCEPT ![k] = 1] /\\ UNCHANGED g
    Next == \\E k \\in 1..3000 : Set(k)`,
    "INIT Init NEXT Next",
  );
  const events = Array.from({ length: 2500 }, (_, i) => ({
    action: "Set",
    args: [i + 1],
    state: { [`f[${i + 1}]`]: 1 },
  }));
  expect(outcome(await validated(system, events.with(-1, { ...events.at(-1), state })))).toBe(expected);
});
