import { describe, expect, test } from "vitest";
import { during } from "./specs.js";
import { outcome, reasonsOf, systemOf, validated } from "./support.js";

const system = await systemOf(
  `CONSTANT Nodes
VARIABLES term, known, net, log
Init == term = 1 /\\ known = [n \\in Nodes |-> 1] /\\ net = {} /\\ log = <<>>
Elect == term' = term + 1 /\\ UNCHANGED <<known, net, log>>
Write(v) == log' = Append(log, v) /\\ UNCHANGED <<term, known, net>>
Send == \\E to \\in Nodes : net' = net \\cup {[to |-> to, term |-> term]} /\\ UNCHANGED <<term, known, log>>
CatchUp(self) == known[self] < term /\\ known' = [known EXCEPT ![self] = @ + 1] /\\ UNCHANGED <<term, net, log>>
Take(m) == m.term = known[m.to] /\\ net' = net \\ {m}
Pop(first) == log # <<>> /\\ log' = Tail(log) /\\ UNCHANGED <<term, known, net>>
Note == \\E v \\in 0..1 : Write(v)
Jump == term' \\in Nat /\\ UNCHANGED <<known, net, log>>
Next == \\/ Elect \\/ Send \\/ Note \\/ Jump \\/ (\\E v \\in Nat : Write(v)) \\/ (\\E n \\in Nodes : CatchUp(n))
        \\/ Pop(Head(log))
        \\/ (\\E m \\in net : Take(m)) /\\ UNCHANGED <<term, known, log>>
Lucky == known # [n \\in Nodes |-> 3]`,
  "CONSTANT Nodes = {a, b} INIT Init NEXT Next INVARIANT Lucky",
);

const V2 = { trace: 2 };
const elect = { action: "Elect" };
const write = (v) => ({ action: "Write", args: [v] });
const send = (to) => ({ action: "Send", state: { net: { "#has": [{ "#has": { to } }] } } });
const run = (events, options, header = V2, spec = system) => validated(spec, [header, ...events], options);
const verdict = async (...args) => outcome(await run(...args));
const failure = (...args) =>
  run(...args).then(outcome, ({ code, position, message }) => `${code} ${position.file}:${position.line} ${message}`);

describe("before", () => {
  test("is about the state before the step", async () => {
    expect(await verdict([{ ...elect, before: { term: 1, "known[a]": 1 }, state: { term: 2 } }])).toBe("valid");
    const found = await run([elect, { ...elect, before: { term: 3 } }]);
    expect([outcome(found), ...reasonsOf(found)]).toEqual([
      "illegal at 3",
      `4: The event's "before" does not hold. The log has term = 3, but the step before leaves it at 2. term was last changed at a:2.`,
    ]);
  });

  test("orders events that would otherwise commute", async () => {
    const written = { proc: 1, ...write(1), before: { term: 2 }, ...during(1, 5) };
    expect(await verdict([written, { proc: 2, ...elect, ...during(2, 9) }])).toBe("valid");
  });
});

describe("where", () => {
  test("sees a variable that is given its value outside the named action", async () => {
    const take = (where) => [send("a"), { action: "Take", where, with: { who: "a" } }];
    expect(await verdict(take("m.to = who /\\ term' = m.term"))).toBe("valid");
    expect(await verdict(take("m.to = who /\\ term' # m.term"))).toBe("illegal at 3");
  });

  test("may bind the name of a parameter that it does not use", async () => {
    const take = (where) => [send("a"), { action: "Take", where }];
    expect(await verdict(take("\\E m \\in net : m.to = a"))).toBe("valid");
    expect(await failure(take("m.to = a /\\ \\E m \\in net : TRUE"))).toMatch(/^name a:3 .* m is already defined/);
  });

  test("a parameter keeps its value under a prime", async () => {
    expect(await verdict([write(1), write(2), { action: "Pop", where: "(first + Head(log))' = 3" }])).toBe("valid");
  });

  test("fixes a choice from an infinite set", async () => {
    const jump = { action: "Jump", where: "term' = term + by", with: { by: 40 } };
    const written = { action: "Write", where: "v = 2 * half", with: { half: 21 } };
    const seen = (term) => ({ action: false, state: { term, log: [42] } });
    expect(await verdict([jump, written, seen(41)])).toBe("valid");
    expect(await verdict([jump, written, seen(42)])).toBe("illegal at 4");
  });

  test("a false one is explained with its values, at the event's line", async () => {
    const found = await run([elect, { ...write(7), where: "v > 0 /\\ Len(log') = n", with: { n: 3 } }]);
    expect(found.explanation.reasons).toMatchObject([
      {
        place: { file: "a", line: 3, column: 10, text: "v > 0 /\\ Len(log') = n" },
        text: `The event's "where" does not hold. Len(log') = n is false for n = 3, where log' = <<7>>.`,
      },
    ]);
  });

  test.each([
    [{ where: "Len(logg) = 0" }, 'name a:3 In "where": logg is not defined. Did you mean log?'],
    [{ where: "Head(log) = 0" }, 'evaluation a:3 In "where": The empty sequence has no Head.'],
    [
      { where: "term = 1", with: { term: 1 } },
      'trace a:3 term is a variable of M, so "with" must give its value another name.',
    ],
    [{ where: "term = n", with: { n: 0.5 } }, 'trace a:3 "with" cannot give n its value. 0.5 is not an integer.'],
    [{ via: ["Elekt"] }, "trace a:3 M has no action Elekt. Did you mean Elect?"],
    [{ via: [{ action: "Elect", args: [1] }] }, "trace a:3 Elect takes 0 arguments, but the event gives 1."],
  ])("%j is an error at its line", async (fields, message) => {
    for (const action of ["Elect", false]) expect(await failure([elect, { action, ...fields }])).toBe(message);
  });

  test("a mistake that shows on evaluation is at the line where it does", async () => {
    const first = { action: false, where: "Head(log) = 1" };
    expect(await failure([write(1), first, { action: "Pop" }, first])).toMatch(/^evaluation a:5 /);
    for (const via of [undefined, ["Elect"]])
      expect(await failure([{ ...elect, via, where: "term + 1" }])).toMatch(/^evaluation a:2 In "where": /);
  });

  test("reads no environment variable, not even through a definition", async () => {
    const spec = await systemOf(
      "IO == INSTANCE IOUtils\nVARIABLE x\nHome == IO!IOEnv.HOME\nInit == x = 0\nNext == x' = x",
      "INIT Init NEXT Next",
    );
    expect(await failure([{ where: 'Home = "/"' }], {}, V2, spec)).toMatch(
      /^trace a:2 In "where".* reads a file or an environment/,
    );
  });
});

describe("via", () => {
  const late = [elect, elect, elect, send("a")];
  const take = (max, more) => ({ proc: "a", action: "Take", via: [{ action: "CatchUp", max }], ...more });

  test("before and where span its steps, which show in the report and in coverage", async () => {
    const spanning = { before: { "known[a]": 1 }, where: "known'[m.to] = known[m.to] + 3" };
    const found = await run([...late, take(5, spanning)], { steps: 4, coverage: true });
    const shown = found.explanation.steps.map(({ action, event }) => event?.line ?? action);
    expect(shown).toEqual(["CatchUp", "CatchUp", "CatchUp", 6]);
    expect(found.coverage.actions.find(({ name }) => name === "CatchUp").count).toBe(3);
  });

  test("too few steps are named", async () => {
    const found = await run([...late, take(2)]);
    expect([outcome(found), ...found.explanation.hints]).toEqual([
      "illegal at 6",
      'This is after 2 unlogged steps that its "via" allows.',
      '3 CatchUp steps would explain this event, which is more than its "via" allows. Raise "max".',
    ]);
  });

  test("its steps are those of the event's process, unless they name another", async () => {
    expect(await verdict([...late, take(3, { proc: "b" })])).toBe("illegal at 6");
    const other = { proc: "b", via: [{ action: "CatchUp", proc: "a", max: 3 }] };
    expect(await verdict([...late, take(3, other)])).toBe("valid");
  });

  test("the invariants hold after each step", async () => {
    const ahead = { ...V2, init: { term: 4, "known[b]": 3 } };
    expect(await verdict([send("a"), take(3)], {}, ahead)).toBe("violated Lucky at 3");
  });

  test("no other event comes between its steps", async () => {
    const both = { proc: 1, ...elect, via: ["Elect"], state: { term: 3 }, ...during(1, 9) };
    const seen = (term) => ({ proc: 2, action: false, state: { term }, ...during(1, 9) });
    expect(await verdict([both, seen(3)])).toBe("valid");
    expect(await verdict([both, seen(2)])).toMatch(/^illegal/);
  });

  test("a long way is found, and exponentially many cost nothing until they are needed", async () => {
    const many = { action: "Note", max: 1000 };
    const far = { action: false, via: [{ action: "Elect", max: 1000 }] };
    expect(await verdict([far, { action: false, state: { term: 901 } }])).toBe("valid");
    const events = [
      { ...elect, via: [many] },
      { action: false, state: { log: [1, 0, 1, 1, 0] } },
    ];
    expect(await verdict(events, { maxStates: 1000 })).toBe("valid");
    expect(await verdict([{ ...elect, via: [many], state: { term: 0 } }], { maxStates: 5000 })).toBe("inconclusive");
  });

  test("steps that commute are not tried in every order", async () => {
    const via = ["a", "b"].map((proc) => ({ action: "CatchUp", proc, max: 30 }));
    const header = { ...V2, init: { term: 99, known: { a: 4, b: 4 } } };
    expect(await verdict([{ action: false, via, state: { term: 0 } }], { maxStates: 1000 }, header)).toBe(
      "illegal at 2",
    );
  });
});

describe("#has", () => {
  const has = (known) => ({ "#has": known });
  test.each([
    [{ net: has([has({ to: "b" }), has({ term: 1 })]) }, "valid"],
    [{ net: has([has({ to: "b" }), has({ to: "b" })]) }, "illegal at 4"],
    [{ known: has({ a: 1 }), log: has({}) }, "valid"],
    [{ known: has({ "#map": [["b", 1]] }) }, "valid"],
    [{ known: has({ c: 1 }) }, "illegal at 4"],
    [{ log: has([]) }, "illegal at 4"],
    [{ net: has({}) }, "illegal at 4"],
  ])("%j", async (state, expected) => {
    expect(await verdict([send("a"), send("b"), { action: false, state }])).toBe(expected);
  });

  test("picks its element out of a large set", async () => {
    const net = Array.from({ length: 3000 }, (_, term) => ({ to: "a", term }));
    const header = { ...V2, init: { net, "known[a]": 2000 } };
    const take = (term) => [{ action: "Take", args: [has({ term })] }];
    expect(await verdict(take(2000), {}, header)).toBe("valid");
    expect(await verdict(take(2001), {}, header)).toBe("illegal at 2");
  });
});

describe("init", () => {
  const from = (init) => ({ ...V2, init });

  test("the verdict says that the log gave the start", async () => {
    const header = from({ net: [{ to: "a", term: 7 }], known: { a: 7, b: 1 }, "known[b]": 2, log: [[1]] });
    const where = "known = (a :> 7 @@ b :> 2) /\\ log = <<<<1>>>>";
    expect((await run([{ action: "Take", where }], {}, header)).summary).toBe(
      "a (1 event) is a behaviour of M and keeps Lucky, from the start that the log gives",
    );
  });

  test("the invariants hold there, and need not in the state that it replaces", async () => {
    expect(await verdict([elect], {}, from({ known: { a: 3, b: 3 } }))).toBe("violated Lucky");
    const spec = await systemOf(
      "VARIABLE x\nInit == x = 0\nNext == x' = x\nInv == x > 0",
      "INIT Init NEXT Next INVARIANT Inv",
    );
    expect(await verdict([{ state: { x: 1 } }], {}, from({ x: 1 }), spec)).toBe("valid");
  });

  test("it settles a choice from an infinite set, unless the rest of Init depends on that", async () => {
    const spec = (y) =>
      systemOf(
        `VARIABLES x, y\nInit == x \\in [1..2 -> Nat] /\\ y = ${y}\nNext == UNCHANGED <<x, y>>`,
        "INIT Init NEXT Next",
      );
    const args = [[{ state: { y: 77 } }], {}, from({ x: [5, 6] })];
    expect(await verdict(...args, await spec("0"))).toBe("illegal at 2");
    expect(await verdict(...args, await spec("x[1]"))).toMatch(/^inconclusive/);
  });

  test("a mistake in it is an error at the header", async () => {
    expect(await failure([elect], {}, from({ trem: 1 }))).toBe("trace a:1 M has no variable trem. Did you mean term?");
    expect(await failure([elect], {}, from({ "known[c]": 1 }))).toBe(
      'trace a:1 "init" cannot set known[c]. There is no such part of (a :> 1 @@ b :> 1).',
    );
  });

  test("it is suggested for a first event that has a whole state", async () => {
    const state = { term: 9, known: { a: 1, b: 1 }, net: [], log: [] };
    const suggests = async (events) => (await run(events)).explanation.hints.some((hint) => hint.includes('"init"'));
    expect(await suggests([{ ...elect, state }])).toBe(true);
    expect(await suggests([{ ...elect, before: state }])).toBe(true);
    expect(await suggests([{ ...elect, state: { term: 9 } }])).toBe(false);
    expect(await suggests([elect, { ...elect, state }])).toBe(false);
  });
});
