import { describe, expect, test } from "vitest";
import { merged, outcome, systemOf, validated } from "./support.js";

// Specs and logs unlike the bakery's, each with one feature that a shortcut or the matching could get wrong.

const verdict = async (system, events, options = {}, shortcuts = {}) =>
  outcome(await validated(system, events, options, shortcuts));
const during = (proc, action, start, end, more = {}) => ({ proc, action, start, end, ...more });

describe("a self inside a recursive action", () => {
  const repeating = (who, prefix) =>
    systemOf(`VARIABLE x
Init == x = <<0, 0>>
Work(self) == ${prefix ? "x'[self] = 1" : "x' = [x EXCEPT ![self] = 1]"}
RECURSIVE After(_, _)
After(${who}, n) == IF n = 0 THEN Work(${who}) ELSE After(${who}, n - 1)
Next == ${prefix} \\E p \\in 1..2 : After(p, 1)`);
  const other = { proc: 1, state: { x: [0, 1] } };

  test.each(["", "x' \\in [1..2 -> 0..1] /\\"])(
    "is refused by name where proc would go unchecked %#",
    async (prefix) => {
      const system = await repeating("who", prefix);
      await expect(validated(system, [other])).rejects.toThrow('"proc" cannot be compared with the self of Work');
      expect(await verdict(system, [{ state: other.state }])).toBe("valid");
    },
  );

  test("needs no refusal if the recursive action has a self of its own", async () => {
    const system = await repeating("self", "");
    expect(await verdict(system, [other])).toBe("illegal at 1");
    expect(await verdict(system, [{ ...other, proc: 2 }])).toBe("valid");
  });
});

describe("an event constrains its step", async () => {
  const lockstep = await systemOf(`VARIABLE x
Init == x = <<0, 0>>
Up(self) == x'[self] = x[self] + 1
Stay(self) == x'[self] = x[self]
Next == x' \\in [1..2 -> 0..3] /\\ \\A p \\in 1..2 : Up(p) \\/ Stay(p)`);
  const twoSelves = await systemOf(`VARIABLES x, n
Init == x = <<0, 0>> /\\ n = <<0, 0>>
Work(self) == x' = [x EXCEPT ![self] = 1]
Count(self) == n' = [n EXCEPT ![self] = 1]
Next == \\E p \\in 1..2 : Work(p) /\\ Count(p)`);

  test.each([
    [{ action: "Up", state: { x: [0, 0] } }, "illegal at 1"],
    [{ action: "Up", state: { x: [0, 1] } }, "valid"],
    [{ action: "Up", args: [1], state: { x: [0, 1] } }, "illegal at 1"],
    [{ action: "Up", proc: 1, state: { x: [0, 1] } }, "illegal at 1"],
    [{ action: "Stay", proc: 1, state: { x: [0, 1] } }, "valid"],
    [{ proc: 3, state: { x: [0, 1] } }, "illegal at 1"],
  ])("under \\A: %j is %s", async (event, expected) => expect(await verdict(lockstep, [event])).toBe(expected));

  test("where two conjuncts take self", async () => {
    expect(await verdict(twoSelves, [{ proc: 1, state: { "x[2]": 1 } }])).toBe("illegal at 1");
    expect(await verdict(twoSelves, [{ proc: 2, state: { "x[2]": 1 } }])).toBe("valid");
  });

  test("and no JSON stands for an operator", async () => {
    const system = await systemOf("VARIABLE x\nInit == x = 0\nDo(F(_), n) == x' = F(n)\nNext == Do(LAMBDA a : a, 1)");
    expect(await verdict(system, [{ action: "Do", args: [null, 1] }])).toBe("valid");
    await expect(validated(system, [{ action: "Do", args: ["F", 1] }])).rejects.toThrow(
      "Argument 1 of Do is an operator",
    );
  });
});

describe("a step with no value", async () => {
  const queue = await systemOf(
    `(* --algorithm M {
  variables q = <<>>;
  process (c \\in {1}) variables got = 0; { take: assert q # <<>>; got := Head(q); q := Tail(q); ack: skip }
  process (p \\in {2}) { put: q := Append(q, 7) }
} *)`,
    "SPECIFICATION Spec",
  );
  const share = (config) =>
    systemOf(
      `VARIABLES n, each
Init == n = 1 /\\ each = 0
Join == n' = n + 1 /\\ UNCHANGED each
Leave == n' = n - 1 /\\ UNCHANGED each
Split == each' = 100 \\div n /\\ UNCHANGED n
Next == Join \\/ Leave \\/ Split
Positive == n > 0`,
      `INIT Init NEXT Next ${config}`,
    );
  const leaving = (joins) => [during(1, "Leave", 1, 3), during(1, "Split", 2, 3), during(2, "Join", joins, 9)];

  test("after a false assert is avoided by another order", async () => {
    expect(await verdict(queue, [during(1, "take", 1, 5), during(1, "ack", 5, 5), during(2, "put", 1, 6)])).toBe(
      "valid",
    );
  });

  test("after a false assert explains only the state that it left", async () => {
    expect(await verdict(queue, [{ state: { q: [8] } }])).toBe("illegal at 1");
    expect(await verdict(queue, [{ action: "take", state: { q: [] } }])).toBe("violated assert at 1");
    expect(await verdict(queue, [{ action: "take", args: [2] }])).toBe("illegal at 1");
  });

  test("ends only its own path", async () => {
    expect(await verdict(await share("INVARIANT Positive"), leaving(1))).toBe("valid");
    const { verdict: found, warnings } = await validated(await share(""), leaving(1));
    expect([found, warnings]).toEqual(["valid", [expect.stringMatching(/^A step that this trace does not need/)]]);
    await expect(validated(await share(""), leaving(4))).rejects.toMatchObject({ code: "evaluation" });
  });
});

describe("the reduction sees a conflict", () => {
  test("between processes whose ids are strings of digits", async () => {
    const system = await systemOf(`VARIABLE flag
Procs == {"1", "2"}
Init == flag = [p \\in Procs |-> FALSE]
Raise(self) == flag' = [flag EXCEPT ![self] = TRUE]
Look(self) == flag[CHOOSE q \\in Procs \\ {self} : TRUE] /\\ UNCHANGED flag
Next == \\E p \\in Procs : Raise(p) \\/ Look(p)`);
    expect(await verdict(system, [during("1", "Look", 1, 5), during("2", "Raise", 1, 9)])).toBe("valid");
  });

  test("through a read under ENABLED", async () => {
    const system = await systemOf(`VARIABLES ready, ticks
Init == ready = <<TRUE, TRUE>> /\\ ticks = <<0, 0>>
Work == \\E self \\in 1..2 : ready[self] /\\ UNCHANGED <<ready, ticks>>
Rest(self) == ready' = [ready EXCEPT ![self] = FALSE] /\\ UNCHANGED ticks
Tick(self) == ~ENABLED Work /\\ ticks' = [ticks EXCEPT ![self] = 1] /\\ UNCHANGED ready
Next == Work \\/ \\E p \\in 1..2 : Tick(p) \\/ Rest(p)`);
    const tick = { proc: 1, state: { "ticks[1]": 1 }, start: 3, end: 6 };
    expect(await verdict(system, [during(1, "Rest", 1, 2), tick, during(2, "Rest", 3, 9)])).toBe("valid");
  });

  test("far along a lane", async () => {
    const system = await systemOf(`VARIABLES n, flag
Init == n = 0 /\\ flag = FALSE
Tick == n' = n + 1 /\\ UNCHANGED flag
Raise == flag' = TRUE /\\ UNCHANGED n
See == flag /\\ UNCHANGED <<n, flag>>
Next == Tick \\/ Raise \\/ See`);
    const others = Array.from({ length: 100 }, (_, i) => during("b", i < 99 ? "Tick" : "Raise", i + 1, 1000 + i));
    expect(await verdict(system, [during("a", "See", 0, 500), ...others])).toBe("valid");
  });

  test("at a key that another process changes", async () => {
    const system = await systemOf(`VARIABLES f, k
Init == f = <<0, 0>> /\\ k = <<1, 1, 1>>
See(self) == f[2] = 1 /\\ UNCHANGED <<f, k>>
Put(self) == f' = [f EXCEPT ![k[self]] = 1] /\\ UNCHANGED k
Aim(self) == k' = [k EXCEPT ![2] = 2] /\\ UNCHANGED f
Next == \\E self \\in 1..3 : See(self) \\/ Put(self) \\/ Aim(self)`);
    expect(await verdict(system, [during(1, "See", 0, 10), during(2, "Put", 1, 11), during(3, "Aim", 2, 12)])).toBe(
      "valid",
    );
  });
});

test("symmetry leaves alone the constant that null stands for", async () => {
  const system = await systemOf(
    `CONSTANT Vals
VARIABLE reg
Init == reg = <<>>
Write == \\E v \\in Vals : reg' = Append(reg, v)
Next == Write`,
    "CONSTANT Vals = {a, b, none} INIT Init NEXT Next",
  );
  const events = [{ action: "Write" }, { action: "Write" }, { action: "Write", state: { "reg[1]": null } }];
  expect(await verdict(system, events, { null: "none" }, { stalled: 0 })).toBe("valid");
});

describe("matching", () => {
  test.each([
    ["{<<1, 1>>, <<1, 2>>}", "[1,1]", "[1, 2]"],
    ['{<<"w", 1>>, <<"w", 2>>}', '<<"w", 1>>', '<<"w",2>>'],
    ["BOOLEAN", "FALSE", "true"],
    ['[role : {"c"}, id : 1..2]', '{"role":"c","id":1}', '[id |-> 2, role |-> "c"]'],
    ["{{}, {1, 2}}", "{}", "{2, 1}"],
  ])("a function on %s with the keys %s and %s", async (keys, first, second) => {
    const system = await systemOf(`VARIABLE f\nInit == f = 0\nNext == f' \\in [${keys} -> Nat]`);
    expect(await verdict(system, [{ action: "Next", state: { f: { [first]: 7, [second]: 8 } } }])).toBe("valid");
    expect(await verdict(system, [{ action: "Next", state: { f: { [first]: 7, other: 8 } } }])).toBe("illegal at 1");
  });

  test("a record is one process, in whichever order its fields are written", async () => {
    const system = await systemOf(`VARIABLE x
Init == x = 0
Set(self, n) == x = n - 1 /\\ x' = n
Next == \\E p \\in [role : {"c"}, id : 1..2], n \\in 1..2 : Set(p, n)`);
    const set = (proc, n) => during(proc, "Set", 1, 9, { args: [proc, n] });
    expect(await verdict(system, [set({ role: "c", id: 2 }, 2), set({ id: 1, role: "c" }, 1)])).toBe("valid");
    expect(await verdict(system, [set({ role: "c", id: 2 }, 2), set({ id: 2, role: "c" }, 1)])).toBe("illegal at 1");
  });

  test("pc as one process's label, and then as everyone's", async () => {
    const algorithm = "(* --algorithm M { process (P \\in 1..2) { a: while (TRUE) { skip; b: skip } } } *)";
    const system = await systemOf(algorithm, "SPECIFICATION Spec");
    const run = (pc) => [
      { proc: 1, state: { pc: "b" } },
      { proc: 1, state: { pc } },
    ];
    expect([await verdict(system, run(["a", "a"])), await verdict(system, run(["a", "b"]))]).toEqual([
      "valid",
      "illegal at 2",
    ]);
  });

  const twelve = (item) => Array.from({ length: 12 }, (_, i) => item(i));
  test.each([
    ["Seq(Nodes)", twelve((i) => "ab"[i % 2]), twelve((i) => "abc"[i % 3])],
    ["[1..12 -> Nat]", Object.fromEntries(twelve((i) => [i + 1, i])), Object.fromEntries(twelve((i) => [i, i]))],
    ["SUBSET Seq(Nat)", twelve((i) => [i]), twelve((i) => [-i])],
    [
      "Seq([to : Nodes, ids : SUBSET Nat]) \\cup Nat",
      twelve((i) => ({ to: "a", ids: [i] })),
      twelve(() => ({ to: "a" })),
    ],
  ])("a value of %s, though its JSON has thousands of readings", async (set, right, wrong) => {
    const system = await systemOf(
      `CONSTANT Nodes\nVARIABLE q\nInit == q = 0\nNext == q' \\in ${set}`,
      "CONSTANT Nodes = {a, b} INIT Init NEXT Next",
    );
    expect(await verdict(system, [{ action: "Next", state: { q: right } }])).toBe("valid");
    expect(await verdict(system, [{ action: "Next", state: { q: wrong } }])).toBe("illegal at 1");
  });
});

describe("order", async () => {
  const chain = await systemOf(`VARIABLE x
Init == x = 0
A == x = 0 /\\ x' = 1
H == x = 1 /\\ x' = 2
B == x = 2 /\\ x' = 3
Next == A \\/ H \\/ B`);

  test("an unfinished event that is skipped holds up nothing, and one that is taken waits for its start", async () => {
    expect(await verdict(chain, [during(1, "B", 10), during(1, "A", 1, 20), during(2, "H", 2, 3)])).toBe("valid");
    expect(await verdict(chain, [during(1, "B", 10), during(1, "A", 1, 2)])).toBe("valid");
    expect(await verdict(chain, [during(1, "A", 10), during(1, "B", 1, 20), during(2, "H", 2, 3)])).toBe(
      "illegal at 3",
    );
  });

  test("hidden steps may come before an unfinished event that is required", async () => {
    const events = [during(1, "A", 1, 2), during(2, "B", 3)];
    expect(await verdict(chain, events, { hidden: ["H"], require: ["B"] })).toBe("valid");
    expect(await verdict(chain, events, { require: ["B"] })).toBe("violated B");
  });

  test("nanosecond stamps that touch overlap in merged files", async () => {
    const nanos = 1_700_000_000_000_000_000n;
    const files = (start) => [[during("a", "H", nanos, nanos + 1n)], [during("b", "A", nanos + start, nanos + 9n)]];
    expect([outcome(await merged(chain, files(1n))), outcome(await merged(chain, files(2n)))]).toEqual([
      "valid",
      "illegal at 1",
    ]);
  });
});

test("without shortcuts the verdict is the same, and every order is tried", async () => {
  const system = await systemOf(`VARIABLE f
Init == f = [k \\in 1..12 |-> 0]
Put(k) == f' = [f EXCEPT ![k] = 1]
Empty(k) == f[k] = 0 /\\ UNCHANGED f
Next == \\E k \\in 1..12 : Put(k) \\/ Empty(k)`);
  const puts = Array.from({ length: 12 }, (_, i) => during(i, "Put", 0, 9, { args: [i + 1] }));
  const events = [...puts, during(0, "Empty", 10, 11, { args: [1] })];
  expect(await verdict(system, events, { maxStates: 1000 })).toBe("illegal at 13");
  expect(await verdict(system, events, { maxStates: 1000, shortcuts: false })).toBe("inconclusive");
  expect(await verdict(system, events, { shortcuts: false })).toBe("illegal at 13");
});

describe("a chain of names that each use the one before twice", () => {
  const chain = (first, link, name) =>
    Array.from({ length: 41 }, (_, i) => `${name(i)} == ${i === 0 ? first : link(name(i - 1))}`).join("\n  ");
  const either = (name) => `IF g > 0 THEN ${name} ELSE ${name}`;
  const [local, global] = [(i) => `a${i}`, (i) => `D${i}(p)`];
  const bumped = "[f EXCEPT ![p] = @ + 1]";

  test.each([
    ["in a value", "", `f' = [f EXCEPT ![p] = LET ${chain("f[p] + 1", either, local)} IN a40]`],
    ["around an assignment", "", `LET ${chain(bumped, either, local)} IN f' = a40`],
    ["of functions", chain(bumped, either, global), "f' = D40(p)"],
    ["of numbers", chain("f[p] + 1", either, global), "f' = [f EXCEPT ![p] = D40(p)]"],
  ])("is not written out to find what a step writes: %s", async (_, definitions, step) => {
    const system = await systemOf(`VARIABLES f, g
${definitions}
Init == f = <<0, 0>> /\\ g = 0
Bump(p) == UNCHANGED g /\\ ${step}
Next == \\E self \\in 1..2 : Bump(self)`);
    const bump = (proc, count) => during(proc, "Bump", 0, 5, { state: { [`f[${proc}]`]: count } });
    expect(await verdict(system, [bump(1, 1), bump(2, 1)])).toBe("valid");
    expect(await verdict(system, [bump(1, 1), bump(2, 2)])).toBe("illegal at 2");
  });
});

describe("UNCHANGED in the second action of a composition", () => {
  test.each(["Up \\cdot Right", "Up \\cdot (Right \\/ Left)", "(Up \\cdot Right) \\cdot UNCHANGED <<x, y>>"])(
    "keeps what the first one did: %s",
    async (both) => {
      const system = await systemOf(`VARIABLES x, y
Init == x = 0 /\\ y = 0
Up == x' = x + 1 /\\ UNCHANGED y
Right == y' = y + 1 /\\ UNCHANGED x
Left == y' = y - 1 /\\ UNCHANGED x
Both == ${both}
Next == Both \\/ Left`);
      expect(await verdict(system, [{ action: "Both", state: { x: 1, y: 1 } }])).toBe("valid");
      expect(await verdict(system, [{ state: { x: 1, y: 1 } }])).toBe("valid");
      expect(await verdict(system, [{ action: "Both", state: { x: 0, y: 1 } }])).toBe("illegal at 1");
    },
  );
});

test("a variable that is read through a name too large to open keeps its values apart", async () => {
  const links = Array.from({ length: 12 }, (_, i) => `a${i + 1} == IF g > 0 THEN a${i} ELSE a${i}`);
  const system = await systemOf(`VARIABLES x, g
Init == x = 0 /\\ g = 0
Put(v) == x' = v /\\ UNCHANGED g
IsLarge == LET a0 == x ${links.join(" ")} IN a12 > 1 /\\ UNCHANGED <<x, g>>
Next == IsLarge \\/ \\E v \\in 1..2 : Put(v)`);
  const after = (put) => verdict(system, [put, during(1, "IsLarge", 10, 11)], {}, { whole: true });
  expect(await after(during(1, "Put", 0, 5))).toBe("valid");
  expect(await after(during(1, "Put", 0, 5, { args: [1] }))).toBe("illegal at 2");
});
