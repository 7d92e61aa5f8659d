import { expect, test } from "vitest";
import { checked } from "./support.js";

const PLAIN = "INIT Init NEXT Next";
const reasonsOf = ({ explanation }) => explanation.reasons.map(({ place, text }) => `${place.line}: ${text}`);

test("a deadlock names an empty choice, and a test of a value that the step has already given", async () => {
  const body = `VARIABLES x, pool
Init == x = 0 /\\ pool = {}
Draw == \\E item \\in pool : x' = item /\\ UNCHANGED pool
Bump(n) == x' = x + n /\\ UNCHANGED <<x, pool>>
Next == Draw \\/ Bump(2)`;
  expect(reasonsOf(await checked(body, PLAIN))).toEqual([
    "5: Draw cannot happen. There is nothing to choose from: pool is empty.",
    "6: Bump(2) cannot happen. UNCHANGED <<x, pool>> is false, where x' = 2, x = 0.",
  ]);
});

test.each([
  [
    "in a step",
    "x = 7",
    '\\E k \\in {1} : Assert(x < k, "Low") /\\ x\' = x',
    "Low. x < k is false for k = 1, where x = 7.",
  ],
  [
    "before what has no value",
    "x = <<>>",
    'Assert(x # <<>>, "Full") /\\ x\' = Tail(x)',
    "Full. x # <<>> is false, where x = <<>>.",
  ],
  ["in Init", 'x = 7 /\\ Assert(x < 1, "Low")', "x' = x", "Low. x < 1 is false, where x = 7."],
])("an assert %s shows the values that it saw", async (_, init, next, text) => {
  const { explanation } = await checked(`VARIABLE x\nInit == ${init}\nNext == ${next}`, PLAIN);
  expect(explanation.reasons.map((reason) => reason.text)).toEqual([text]);
});

test.each([
  ["[x EXCEPT !.opne = TRUE]", '"opne" is not in the domain {"open", "sizes"}'],
  ["[x EXCEPT !.sizes[3] = @ + 1]", "3 is not in the domain {1, 2}"],
  ["[x EXCEPT !.open = FALSE, !.sizes[1] = @]", undefined],
])("%s warns only if its key is outside the domain", async (value, cause) => {
  const body = `VARIABLE x\nInit == x = [open |-> FALSE, sizes |-> <<0, 0>>]\nNext == x' = ${value}`;
  const warnings = (await checked(body, PLAIN)).warnings.filter((text) => text.includes("EXCEPT"));
  expect(warnings.map((text) => /M\.tla:5:\d+: This EXCEPT changes nothing, since (.*)\. Use/.exec(text)[1])).toEqual(
    cause ? [cause] : [],
  );
});
