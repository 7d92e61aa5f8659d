// Runs whose result is worked out by hand. They check the reference itself, and keep what its random runs have found.
import { expect, test } from "vitest";
import { reference } from "./reference.js";
import { systemOf, validated } from "./support.js";

const FLAGS = `VARIABLES flag, seen
P == 1..2
Init == flag = [p \\in P |-> 0] /\\ seen = [p \\in P |-> 0]
Raise(self) == flag' = [flag EXCEPT ![self] = @ + 1] /\\ flag[self] < 2 /\\ UNCHANGED seen
Wait(self) == flag[3 - self] = 1 /\\ UNCHANGED <<flag, seen>>
Look(self) == /\\ Assert(flag[3 - self] = 1, "early")
              /\\ seen' = [seen EXCEPT ![self] = 1 \\div flag[3 - self]] /\\ UNCHANGED flag
Keep(self) == seen'[self] = seen[self]
Flip(self) == seen'[self] = 1 - seen[self]
All == seen' \\in [P -> 0..1] /\\ UNCHANGED flag /\\ \\A p \\in P : IF p = 1 THEN Keep(p) ELSE Flip(p)
Next == All \\/ \\E p \\in P : Raise(p) \\/ Wait(p) \\/ Look(p)
Low == \\A p \\in P : flag[p] < 2`;

const by = (proc, action, start = undefined, end = undefined) => ({ proc, action, start, end });

test.each([
  ["a guard holds in the other order", [by(1, "Wait", 1, 5), by(2, "Raise", 5, 9)], {}, "valid"],
  ["the stamps forbid that order", [by(1, "Wait", 1, 5), by(2, "Raise", 6, 9)], {}, "illegal a:1"],
  ["the earliest end is blamed", [by(1, "Wait", 1, 9), by(1, "Raise", 2, 5)], {}, "illegal a:2"],
  ["an invariant breaks", [by(1, "Raise"), by(1, "Raise"), by(1, "Raise")], {}, "violated a:2 Low"],
  ["an action under \\A is another process's", [by(1, "Flip")], {}, "illegal a:1"],
  ["an action under \\A is this process's", [{ ...by(2, "Flip"), state: { seen: [0, 1] } }], {}, "valid"],
  ["an assert halts its step", [by(1, "Look")], {}, "violated a:1 assert"],
  ["a halted step has other arguments", [{ ...by(1, "Look"), args: [2] }], {}, "illegal a:1"],
  ["a halted step changes nothing", [{ ...by(1, "Look"), state: { "seen[1]": 1 } }], {}, "illegal a:1"],
  ["an assert holds in the other order", [by(1, "Look", 1, 5), by(2, "Raise", 1, 9)], {}, "valid"],
  ["an assert holds after a hidden step", [by(1, "Look")], { hidden: ["Raise"] }, "valid"],
  ["a hidden step meets no requirement", [by(1, "Wait")], { hidden: ["Raise"], require: ["Raise"] }, "violated"],
  ["a skipped event delays nothing", [by(2, "Wait", 8), by(2, "Raise", 1, 9), by(1, "Wait", 2, 3)], {}, "valid"],
  [
    "an event that is never possible is skipped",
    [
      { ...by(1, "Raise", 1, 9), vc: { 1: 1 } },
      { ...by(2, "Raise", 1), state: { "flag[2]": 7 }, vc: { 1: 1, 2: 1 } },
      { ...by(2, "Wait", 1, 5), vc: { 1: 1, 2: 2 } },
    ],
    {},
    "valid",
  ],
])("both validators agree where %s", async (_, events, options, expected) => {
  const system = await systemOf(FLAGS, "INIT Init NEXT Next INVARIANT Low");
  const words = ({ verdict, at, property }) => [verdict, at, at && property].filter(Boolean).join(" ");
  expect(reference(system, [events], options).map(words)).toEqual([expected]);
  for (const stalled of [0, 1, 2, 3, 4000]) {
    const result = await validated(system, events, options, { stalled });
    expect(words({ ...result, at: result.line && `a:${result.line}` })).toBe(expected);
  }
});
