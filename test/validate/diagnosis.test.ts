import { describe, expect, test } from "vitest";
import { attemptInTime } from "../../src/explain/effort.js";
import { writeSpec } from "../check/support.js";
import { counter, during, mail, send, steps, take } from "./specs.js";
import { reasonsOf, systemAt, systemOf, validated } from "./support.js";

const system = await mail();
const told = async (spec, events, options) => {
  const found = await validated(spec, events, options);
  return [found.summary, ...reasonsOf(found), ...found.explanation.hints];
};

test("a false guard, with its values and their last change", async () => {
  expect(await told(system, [send("a", 1), take("a")])).toMatchInlineSnapshot(`
    [
      "a:2 cannot follow the 1 event before it",
      "11: Head(queue).from # self is false for n = a, where queue = <<[body |-> 1, from |-> a]>>. queue was last changed at a:1.",
    ]
  `);
});

test("a value that differs", async () => {
  expect(await told(system, [send("a", 1), take("b", { state: { count: 2 } })])).toMatchInlineSnapshot(`
    [
      "a:2 cannot follow the 1 event before it",
      "13: The log has count = 2, but Take makes it 1. Before it, count = 0.",
    ]
  `);
});

test("a choice that the spec does not offer", async () => {
  expect(await told(system, [send("a", 7)])).toMatchInlineSnapshot(`
    [
      "a:1 cannot be the first step of M",
      "15: The log needs body = 7, but 1..3 is {1, 2, 3}.",
    ]
  `);
});

test("an event with no action gets a reason for each action that could be meant", async () => {
  expect(await told(system, [{ state: { count: 5 } }])).toMatchInlineSnapshot(`
    [
      "a:1 cannot be the first step of M",
      "9: The log has count = 5, but Send leaves it at 0.",
      "11: queue # <<>> is false, where queue = <<>>.",
      "14: last # None is false, where last = None.",
    ]
  `);
});

test("an action that the log never names would explain the event", async () => {
  expect(await told(system, [take("b", during(1, 2)), take("a", during(2, 3))])).toMatchInlineSnapshot(`
    [
      "a:1 cannot be the first step of M",
      "11: queue # <<>> is false, where queue = <<>>.",
      "An unlogged Send step would explain this event. If the program takes such steps without logging them, add --hidden Send.",
    ]
  `);
});

test("a process at another label, and the branch that took it there", async () => {
  expect(await told(await counter(), steps("1get 1put 2get 1fin"))).toMatchInlineSnapshot(`
    [
      "a:4 cannot follow the 3 events before it",
      "8: Process 1 is at get, not at fin. In its last step (put at a:2), x < 3 was true, with x = 1.",
    ]
  `);
  expect(await told(await counter(), steps("1get 2get 1get"))).toMatchInlineSnapshot(`
    [
      "a:3 cannot follow the 2 events before it",
      "6: Process 1 is at put, not at get. Its last step was get at a:1.",
      "An unlogged put step would explain this event. If the program takes such steps without logging them, add --hidden put.",
    ]
  `);
});

test("a broken invariant names its witness", async () => {
  const events = [1, 2, 3].flatMap((body) => [send("a", body), take("b")]);
  expect(await told(system, events)).toMatchInlineSnapshot(`
    [
      "Modest is false after a:6",
      "17: Cardinality(read[n]) < 3 is false for n = b, where read[b] = {1, 2, 3}. read[b] was last changed at a:6.",
    ]
  `);
});

test("a broken property of steps, and a failed assert", async () => {
  expect(await told(await counter("PROPERTY Rises"), steps("1get 2get 2put 2get 2put 1put"))).toMatchInlineSnapshot(`
    [
      "Rises is false at a:6",
      "13: x' >= x is false, where x' = 1, x = 2. x was last changed at a:5.",
    ]
  `);
  expect(await told(await counter(), steps("1get 2get 2put 2get 2put 2get 2put 1put 2fin"))).toMatchInlineSnapshot(`
    [
      "an assert fails at a:9",
      "9: Failure of assertion at line 9, column 10. x > 2 is false for self = 2, where x = 1. x was last changed at a:8.",
    ]
  `);
});

test("the steps before the fault say who did what, logged or not", async () => {
  const { explanation } = await validated(
    system,
    [take("b", { state: { "read[b]": [2] } }), { action: "Reset", state: { count: 0 } }],
    {
      hidden: ["Send"],
    },
  );
  const shown = explanation.steps.map(({ index, action, proc, args, event, changes }) =>
    [index, action, proc, args, event?.line, changes.map(({ name, value }) => `${name} = ${value}`).join(", ")].join(
      "|",
    ),
  );
  expect(shown).toMatchInlineSnapshot(`
    [
      "0|||||",
      "1|Send|a|a,2||queue = <<[body |-> 2, from |-> a]>>",
      "2|Take|b|b|1|queue = <<>>, read[b] = {2}, last = b, count = 1",
    ]
  `);
});

const PLAIN = "INIT Init NEXT Next";
const changesIn = ({ explanation }) =>
  explanation.steps
    .at(-1)
    .changes.map(({ name, before, value, difference }) => `${name}: ${difference ?? `${before} -> ${value}`}`);

test("the arm that fits the log comes first, even if the rest of it has no value", async () => {
  const spec = await systemOf(
    `(* --algorithm M { variables queue = <<>>, pool = {}, got = 0, ok = "?";
{ take: either { got := 0; ok := "timeout" }
  or { await queue # <<>>; got := Head(queue); ok := "queue" }
  or { with (item \\in pool) { got := item + 1; ok := "pool" } } } } *)`,
  );
  const first = async (state) => (await told(spec, [{ action: "take", state }]))[1];
  expect(await first({ ok: "queue", got: 7 })).toBe("5: queue # <<>> is false, where queue = <<>>.");
  expect(await first({ ok: "pool", got: 7 })).toBe("6: There is no item to choose: pool is {}.");
  expect(await first({ ok: "other" })).toBe('4: The log has ok = "other", but take makes it "timeout".');
});

describe("long values", async () => {
  const spec = await systemOf(
    `VARIABLES set, seq
Init == set = {[id |-> i, to |-> 1] : i \\in 1..200} /\\ seq = [i \\in 1..200 |-> i]
Swap == set' = (set \\ {[id |-> 150, to |-> 1]}) \\cup {[id |-> 150, to |-> 2]} /\\ seq' = Append(seq, 0)
Shift == seq' = Append(Tail(seq), 0) /\\ UNCHANGED set
Take(m) == set' = set \\ {m} /\\ UNCHANGED seq
Next == Swap \\/ Shift \\/ \\E m \\in set : Take(m)
Addressed == set \\subseteq [id : Nat, to : {1}]
Positive == seq \\in Seq(Nat \\ {0})`,
    PLAIN,
  );
  const numbers = Array.from({ length: 200 }, (_, i) => i + 1);

  test("a step shows what it added and removed", async () => {
    const after = async (action) => changesIn(await validated(spec, [{ action }], { steps: 1 }));
    expect(await after("Swap")).toEqual([
      "set: added [id |-> 150, to |-> 2]; removed [id |-> 150, to |-> 1]",
      "seq[201]: (absent) -> 0",
    ]);
    expect(await after("Shift")).toEqual(["seq: removed <<1>> from the front; inserted <<0>> at position 200"]);
  });

  test("a long argument is called by its name", async () => {
    const evens = await systemOf(`VARIABLE all
Init == all = 1..200
Even(S) == {n \\in S : n % 2 = 0}
Take(n) == all' = all \\ {n}
Next == \\E n \\in Even(all) : Take(n)`);
    const [, reason] = await told(evens, [
      { action: "Take", args: [2] },
      { action: "Take", args: [2] },
    ]);
    expect(reason).toContain("that is not among the 99 elements of Even(all).");
  });

  test("a reason names the part of the log that differs", async () => {
    const reason = async (event) => (await told(spec, [event]))[1];
    const set = numbers.map((id) => ({ id: id === 117 ? 7777 : id, to: 1 }));
    expect(await reason({ action: "Shift", state: { set } })).toBe(
      '6: The log has 200 elements in set, and Shift gives it 200: only the log has {"id":7777,"to":1}, and only the spec has [id |-> 117, to |-> 1].',
    );
    expect(await reason({ action: "Swap", state: { seq: [...numbers.with(149, 5), 0] } })).toBe(
      "5: The log has seq[150] = 5, but Swap makes it 150.",
    );
    expect(await reason({ action: "Take", args: [{ id: 900, to: 1 }] })).toBe(
      '8: The log needs m = {"id":900,"to":1}, but that is not among the 200 elements of set. [id |-> 200, to |-> 1] differs only in m.id, which is 200 and not 900.',
    );
  });

  test.each([
    ["Addressed", "set has the element [id |-> 150, to |-> 2], which is not in [id : Nat, to : {1}]."],
    ["Positive", "seq[201] is 0, which is not in Nat \\ {0}."],
  ])("%s names the element that breaks it", async (invariant, detail) => {
    const checking = await systemAt(spec.model.sources[0].file, { invariants: [invariant] });
    expect((await told(checking, [{ action: "Swap" }]))[1]).toContain(detail);
  });
});

test("a false guard names the bound names that it uses, also through a LET, and no other", async () => {
  const spec = await systemOf(
    `VARIABLE x
Init == x = 0
Next == \\E u \\in {1}, v \\in {2}, w \\in {0} : LET twice == 2 * v IN x >= u + twice /\\ x' = w`,
    PLAIN,
  );
  expect((await told(spec, [{ action: "Next" }]))[1]).toBe(
    "5: x >= u + twice is false for u = 1, v = 2, twice = 4, where x = 0.",
  );
});

test("a guard on a long value shows what it makes of that value, and when that part last changed", async () => {
  const spec = await systemOf(
    `VARIABLE log
Init == log = [n \\in 1..2 |-> [i \\in 1..100 |-> i]]
Add(n) == log' = [log EXCEPT ![n] = Append(@, 0)] /\\ Len(log'[n]) <= 101
Next == \\E n \\in 1..2 : Add(n)`,
    PLAIN,
  );
  const events = [1, 2, 1].map((n) => ({ action: "Add", args: [n] }));
  expect((await told(spec, events))[1]).toBe(
    "5: Len(log'[n]) <= 101 is false for n = 1, where Len(log'[n]) = 102. log[1] was last changed at a:1.",
  );
});

test("only a trace that leaves the order open is refused in any order", async () => {
  const events = [send("a", 1), take("a"), send("b", 1)];
  const stamped = events.map((event, i) => ({ ...event, ...during(2 * i, 2 * i + 1) }));
  expect([(await told(system, events))[0], (await told(system, stamped))[0]]).toEqual([
    "a:2 cannot follow the 1 event before it",
    "a:2 cannot follow the 1 event before it, in any order that the trace allows",
  ]);
});

test("a failed assert shows the names that a with has bound", async () => {
  const spec = await systemOf(`(* --algorithm M { variables x = 0;
{ a: with (k \\in {2}, twice = 2 * k) { x := k; assert twice < x } } } *)`);
  expect((await told(spec, [{ action: "a" }]))[1]).toContain("twice < x is false for k = 2, twice = 4, where x = 2.");
});

describe("a store with infinitely many keys", async () => {
  const path = writeSpec(
    `VARIABLE db
Init == db = [k \\in Nat |-> 0]
Put(k, v) == db' = [db EXCEPT ![k] = v]
Get(k, v) == db[k] = v /\\ UNCHANGED db
Wipe == db[0] > 0 /\\ db' = [k \\in Nat |-> 0]
Next == Wipe \\/ \\E k \\in Nat, v \\in Nat : Put(k, v) \\/ Get(k, v)`,
    PLAIN,
  );
  const spec = await systemAt(path, { show: ["db[5] + 1", "db[-1]"] });
  const [put, get] = ["Put", "Get"].map((action) => (k, v) => ({ action, args: [k, v] }));

  test("a stale read names the write that it came from", async () => {
    const found = await validated(spec, [put(5, 1), put(6, 1), put(5, 2), get(6, 1), get(5, 1)]);
    expect(found).toMatchObject({ verdict: "illegal", line: 5 });
    expect(found.explanation.hints).toEqual([
      "This looks like a stale read of what Put(5, 1) at a:1 wrote, which Put(5, 2) at a:3 has since overwritten.",
    ]);
    expect(found.explanation.enabled).toEqual(["Put", "Get"]);
    expect(found.explanation.event.args).toEqual(["5", "1"]);
    expect(found.explanation.shown).toEqual([
      { name: "db[5] + 1", value: "3" },
      { name: "db[-1]", value: expect.stringMatching(/^\(no value: -1 is not in the domain/) },
    ]);
  });

  test("a value that nobody wrote is not put down to a lost write", async () => {
    expect((await validated(spec, [put(5, 1), get(5, 2)])).explanation.hints).toEqual([]);
  });

  test("a fraction is called one", async () => {
    expect((await told(spec, [put(5, 1.5)]))[1]).toContain("1.5 is a fraction");
  });
});

test("hints give up on a relation that is too wide to try", async () => {
  const spec = await systemOf(
    `VARIABLE x
Init == x = 0
Never == \\E a, b \\in 1..100000 : a + b < x /\\ x' = 1
Read(v) == x = v /\\ x' = x
Next == Never \\/ \\E v \\in Nat : Read(v)`,
    PLAIN,
  );
  const { explanation } = await validated(spec, [{ action: "Read", args: [1] }]);
  expect([explanation.hints, explanation.enabled]).toEqual([[], ["Never (perhaps)", "Read"]]);
});

test("a wide conjunction of disjunctions is explained without trying each combination", async () => {
  const spec = await systemOf(
    `VARIABLE x\nInit == x = 0\nNext == x' = x + 1 /\\ \\A i \\in 1..60 : x' > 0 \\/ x' = 1 \\/ x' > i`,
    PLAIN,
  );
  expect((await told(spec, [{ action: "Next", state: { x: 2 } }]))[1]).toContain("but Next makes it 1");
});

test("what an invariant did not evaluate, or what cannot be shown, does not spoil its explanation", async () => {
  const spec = await systemOf(
    `VARIABLE x
RECURSIVE Slow(_) Slow(n) == IF n < 2 THEN n ELSE Slow(n - 1) + Slow(n - 2)
Odd == {i \\in 0..2 : 1 \\div (i - x) >= 0}
Init == x = 2
Next == x' = x - 1
Inv == (IF x > 9 THEN Slow(99) ELSE x) > 1 \\/ <<Odd, 0>>[2] = 1`,
    `${PLAIN} INVARIANT Inv`,
  );
  expect((await told(spec, [{ action: "Next" }]))[1]).toContain("is false, where x = 1");
});

test("an extra that takes too long is left out", () => {
  const forever = () => {
    for (;;);
  };
  expect([attemptInTime(forever, 0.01), attemptInTime(() => "done")]).toEqual([undefined, "done"]);
});
