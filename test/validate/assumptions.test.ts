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
