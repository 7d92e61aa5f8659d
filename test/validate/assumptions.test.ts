// Runs on which the argument for a shortcut nearly fails. Each has the same result with and without shortcuts.
import { expect, test } from "vitest";
import { outcome, systemOf, validated } from "./support.js";

const call = (proc, action, args, start, end, more = {}) => ({ proc, action, args, start, end, ...more });

/** The outcomes that the plain search, the usual one and those that stall at once come to. */
async function outcomes(system, events, options = {}) {
  const results = [await validated(system, events, { ...options, shortcuts: false })];
  for (const stalled of [0, 1, 3, 4000]) results.push(await validated(system, events, options, { stalled }));
  return [...new Set(results.map((result) => [outcome(result), ...result.warnings].join(" ")))];
}

const register = await systemOf(`VARIABLES x, mode
Init == x = 0 /\\ mode \\in {0, 1}
Write(v) == x' = v /\\ UNCHANGED mode
Read(v) == x = v /\\ mode = 1 /\\ UNCHANGED <<x, mode>>
Next == \\E v \\in 0..99 : Write(v) \\/ Read(v)`);

test("a write is followed from every initial state before a read is called impossible", async () => {
  const writes = [1, 2, 3].map((v) => call(v, "Write", [v], 1, 1 + v));
  expect(await outcomes(register, [...writes, call(1, "Read", [1], 5, 6)])).toEqual(["valid"]);
  expect(await outcomes(register, [...writes, call(1, "Read", [4], 5, 6)])).toEqual(["illegal at 4"]);
});

test("of two events with one stamp, the clock and not the line says which is refused", async () => {
  const events = [call(1, "Read", [5], 1, 1, { vc: { 1: 2 } }), call(1, "Write", [1], 1, 1, { vc: { 1: 1 } })];
  expect(await outcomes(register, events)).toEqual(["illegal at 1"]);
});

test("a choice whose value is not used needs some element, whichever it is", async () => {
  const system = await systemOf(`VARIABLES jobs, n
Init == jobs = {} /\\ n = 0
Add(j) == jobs' = jobs \\cup {j} /\\ UNCHANGED n
Poll == n' = n + 1 /\\ UNCHANGED jobs
Next == (\\E j \\in 1..9 : Add(j)) \\/ \\E j \\in jobs : Poll`);
  const poll = call(1, "Poll", [], 1, 5);
  expect(await outcomes(system, [poll, call(2, "Add", [5], 2, 6)])).toEqual(["valid"]);
  expect(await outcomes(system, [poll, call(2, "Add", [5], 6, 7)])).toEqual(["illegal at 1"]);
});

test("an Assert that an earlier guard protects does not fail when a choice or a key is looked up", async () => {
  const system = await systemOf(`VARIABLES q, f
Init == q = <<>> /\\ f = <<0>>
Checked(ok, v) == IF Assert(ok, "no") THEN v ELSE 0
Put(v) == q' = Append(q, v) /\\ UNCHANGED f
Take == \\E v \\in Int : q # <<>> /\\ v = Checked(q # <<>>, Head(q)) /\\ q' = Tail(q) /\\ UNCHANGED f
Flip(k) == k > 0 /\\ f' = [f EXCEPT ![Checked(k > 0, k)] = 1 - @] /\\ UNCHANGED q
Next == Take \\/ \\E v \\in Int : Put(v) \\/ Flip(v)`);
  expect(await outcomes(system, [{ action: "Take" }])).toEqual(["illegal at 1"]);
  expect(await outcomes(system, [call(1, "Take", [], 1, 5), call(2, "Put", [5], 2, 6)])).toEqual(["valid"]);
  const flips = [call(1, "Flip", [1], 1, 5, { state: { "f[1]": 1 } }), call(2, "Flip", [0], 2, 6)];
  expect(await outcomes(system, flips)).toEqual(["illegal at 2"]);
});

test("a step that halts leaves the reply that it would have overwritten", async () => {
  const system = await systemOf(`VARIABLES q, reply
Init == q = <<>> /\\ reply = 0
Say(v) == reply' = v /\\ UNCHANGED q
Pop == Assert(q # <<>>, "empty") /\\ reply' = Head(q) /\\ q' = Tail(q)
Next == Pop \\/ \\E v \\in 1..2 : Say(v)`);
  const says = [call(1, "Say", [1], 1, 5), call(2, "Say", [2], 2, 6)];
  const popping = (reply) => [...says, call(1, "Pop", [], 7, 8, { state: { reply } })];
  expect(await outcomes(system, popping(1))).toEqual(["violated assert at 3"]);
  expect(await outcomes(system, popping(3))).toEqual(["illegal at 3"]);
});

test("unfinished events that differ only in the max of their via are not alike", async () => {
  const system = await systemOf(`VARIABLES n, x
Init == n = 0 /\\ x = 0
Count == n' = n + 1 /\\ UNCHANGED x
Publish == x' = n /\\ n' = 0
Read(v) == x = v /\\ UNCHANGED <<n, x>>
Next == Count \\/ Publish \\/ \\E v \\in 0..9 : Read(v)`);
  const publish = (proc, max) => call(proc, "Publish", [], proc, undefined, { via: [{ action: "Count", max }] });
  const run = (maxima, read) => [
    { trace: 2 },
    call(9, "Read", [0], 0, 0),
    ...maxima.map((max, i) => publish(i + 1, max)),
    call(9, "Read", [read], 8, 9),
  ];
  expect(await outcomes(system, run([1, 3, 1, 1, 1], 3))).toEqual(["valid"]);
  expect(await outcomes(system, run([1, 3, 1, 1, 1], 4))).toEqual(["illegal at 8"]);
  const twice = [...run([1, 3, 1, 1, 1], 1), call(9, "Read", [3], 10, 11), call(9, "Read", [1], 12, 13)];
  expect(await outcomes(system, twice)).toEqual(["valid"]);
});

test("a sweep keeps a short behaviour that has broken a property to get past the failing event", async () => {
  const system = await systemOf(
    `VARIABLES broken, n
Init == broken = FALSE /\\ n = 0
Break == n = 0 /\\ broken' = TRUE /\\ UNCHANGED n
Tick == ~broken /\\ n' = n + 1 /\\ UNCHANGED broken
Next == Break \\/ Tick
Whole == ~broken`,
    "INIT Init NEXT Next INVARIANT Whole",
  );
  const ticks = Array(1100).fill({ proc: 2, action: "Tick" });
  const events = [{ trace: 1, order: "process" }, { proc: 1, action: "Break" }, ...ticks, { proc: 1, action: "Break" }];
  expect(await outcomes(system, events)).toEqual(["violated Whole at 2"]);
});

test("a call that starts before its process's unfinished one may precede the other events of its lane", async () => {
  const reads = Array.from({ length: 15 }, (_, i) => call(i + 2, "Read", [0], 0, 0));
  const events = [
    call(1, "Read", [7], 0, 5),
    ...reads,
    call(20, "Write", [1], 10, undefined),
    call(20, "Write", [7], 3, 12),
  ];
  expect(await outcomes(register, events)).toEqual(["valid"]);
});

test("an EXCEPT outside the domain says nothing of the value that a guard would fix", async () => {
  const system = await systemOf(`VARIABLES f, x
Init == f = <<0>> /\\ x = 0
Try(k) == \\E v \\in 0..99 : f = [f EXCEPT ![k] = v] /\\ x' = v + 1 /\\ UNCHANGED f
Next == \\E k \\in 1..2 : Try(k)`);
  const trying = (k) => [{ action: "Try", args: [k], state: { x: 50 } }];
  expect(outcome(await validated(system, trying(1)))).toBe("illegal at 1");
  expect(outcome(await validated(system, trying(2)))).toBe("valid");
});

test("after a violation, a choice with no value does not hide the choices after it", async () => {
  const system = await systemOf(
    `VARIABLES x, y
Init == x = 0 /\\ y = 0
Break == x' = 1 /\\ UNCHANGED y
Divide == x = 1 /\\ x' = x /\\ \\E v \\in 0..2 : LET d == v * x' IN y' = 6 \\div d /\\ 6 \\div (y' - 6) # 0
Next == Break \\/ Divide
Zero == x = 0`,
    "INIT Init NEXT Next INVARIANT Zero",
  );
  const dividing = (y) => [call(1, "Divide", [], 1, 5, { state: { y } }), call(2, "Break", [], 2, 6)];
  expect(await outcomes(system, dividing(3))).toEqual(["violated Zero at 2"]);
  expect(await outcomes(system, dividing(6))).toEqual(["illegal at 1"]);
});

test("a choice that halts at an assert does not hide one that fails it and goes on", async () => {
  const system = await systemOf(`VARIABLE x
Init == x = 0
Next == \\E v \\in 0..1 : Assert(x > 0, "zero") /\\ x' = 6 \\div v`);
  expect(await outcomes(system, [{ action: "Next", state: { x: 6 } }])).toEqual(["violated assert at 1"]);
  expect(await outcomes(system, [{ action: "Next", state: { x: 5 } }])).toEqual(["illegal at 1"]);
});

test("a function that is rebuilt over its keys loses any others that the header gave it", async () => {
  const system = await systemOf(`VARIABLE f
Keys == {"a"}
Init == f = [k \\in Keys |-> 0]
Put(k) == f' = [j \\in Keys |-> IF j = k THEN 1 ELSE f[j]]
Has(k) == k \\in DOMAIN f /\\ UNCHANGED f
Lacks(k) == k \\notin DOMAIN f /\\ UNCHANGED f
Next == \\E k \\in STRING : Put(k) \\/ Has(k) \\/ Lacks(k)`);
  const events = [
    { trace: 2, init: { f: { a: 0, z: 0 } } },
    call(1, "Lacks", ["z"], 1, 5),
    call(2, "Put", ["a"], 2, 6),
  ];
  expect(await outcomes(system, events)).toEqual(["valid"]);
});

test("a write of a field conflicts with each key inside it, and with no other field", async () => {
  const system = await systemOf(`VARIABLE r
Init == r = [a |-> <<0, 0>>, b |-> <<5, 5>>]
Copy == r' = [r EXCEPT !.a = r.b, !.a = [@ EXCEPT ![1] = @ + 1]]
Put(k) == r' = [r EXCEPT !.b[k] = 7]
Get(k, v) == r.a[k] = v /\\ UNCHANGED r
Next == Copy \\/ \\E k \\in 1..2 : Put(k) \\/ \\E v \\in Nat : Get(k, v)`);
  const reading = (get) => [get, call(2, "Copy", [], 2, 6), call(3, "Put", [2], 3, 7)];
  expect(await outcomes(system, reading(call(1, "Get", [2, 7], 1, 5)))).toEqual(["valid"]);
  expect(await outcomes(system, reading(call(1, "Get", [], 1, 5, { state: { "r.a[2]": 7 } })))).toEqual(["valid"]);
  expect(await outcomes(system, reading(call(1, "Get", [1, 8], 1, 5)))).toEqual(["illegal at 1"]);
});

test('a proc may be either of the ids 1 and "1"', async () => {
  const system = await systemOf(`VARIABLE x
Init == x = [p \\in {1, "1"} |-> 0]
Bump(self) == x' = [x EXCEPT ![self] = @ + 1]
Check(self) == x[1] = 0 /\\ x["1"] = 1 /\\ UNCHANGED x
Next == \\E self \\in {1, "1"} : Bump(self) \\/ Check(self)`);
  const bump = call(1, "Bump", undefined, 1, 4);
  const check = call(1, "Check", undefined, 5, 6);
  expect(await outcomes(system, [bump, check])).toEqual(["valid"]);
  expect(await outcomes(system, [bump, bump, check])).toEqual(["illegal at 3"]);
});

test("a failure is inconclusive if steps act on registers, and stands if they only count in them", async () => {
  const withGuard = (guard) =>
    systemOf(`VARIABLE x
Init == x = 0 /\\ TLCSet(1, 0)
Raise == TLCSet(1, TLCGet(1) + 1) /\\ UNCHANGED x
Pass == ${guard} /\\ UNCHANGED x
Next == Raise \\/ Pass`);
  const events = [call(1, "Pass", undefined, 1, 2), call(2, "Raise", undefined, 1, 3)];
  const { verdict, summary } = await validated(await withGuard("TLCGet(1) = 1"), events);
  expect(verdict).toBe("inconclusive");
  expect(summary).toContain("keeps state in registers");
  const { warnings } = await validated(await withGuard("TLCGet(1) >= 0"), events);
  expect(warnings).toEqual([expect.stringContaining("keeps state in registers")]);
  expect(outcome(await validated(await withGuard("x = 1"), events))).toBe("illegal at 1");
});

test("an assert that halts a step on its way to the event's action is a violation", async () => {
  const system = await systemOf(`VARIABLE q
Init == q = <<>>
Drop == q' = Tail(q)
Fill == q' = <<1>>
Next == Fill \\/ (Assert(q # <<>>, "empty") /\\ Head(q) = 1 /\\ Drop)`);
  expect(await outcomes(system, [{ action: "Drop" }])).toEqual(["violated assert at 1"]);
  expect(await outcomes(system, [{ action: "Drop", state: { q: [1] } }])).toEqual(["illegal at 1"]);
});

test("an illegal event has a dead end, also where the reduction leads only to violations before it", async () => {
  const system = await systemOf(
    `(* --algorithm M {
  variables y = 0, a = [i \\in 1..2 |-> 0];
  process (p \\in 1..2) variables l = 0; {
    A: y := (a[1] + l) % 3;
    B: with (k \\in 1..2) { l := a[k] }; if (a[3 - self] # (l + 1) % 3) { goto A };
    Z: goto A
  }
} *)
Inv == ~(pc[1] = "B" /\\ pc[2] = "B")`,
    "SPECIFICATION Spec INVARIANT Inv",
  );
  const events = [
    call(1, "A", undefined, 96, 168),
    call(1, "B", undefined, 96, 168),
    call(1, "A", undefined, 104, 160),
    call(1, "A", undefined, 120, 144),
    call(2, "A", undefined, 104, 160),
    call(2, "B", undefined, 120, 152, { state: { "l[1]": 2 } }),
  ];
  const shortcuts = { window: 1, stalled: 0, wide: 1, scanned: 1, whole: true, order: "earliest-start" };
  expect(outcome(await validated(system, events, {}, shortcuts))).toBe("illegal at 4");
});
