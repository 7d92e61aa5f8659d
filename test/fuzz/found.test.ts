// Inputs of the kinds that mutation has shown to be mishandled.
import { join } from "node:path";
import { expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { scratch } from "../api/scratch.js";

function specWith(body: string): string {
  return join(scratch({ "S.tla": `---- MODULE S ----\nEXTENDS Naturals\n${body}\n====\n` }), "S.tla");
}

test("a first event is refused from an initial state even if all of them break an invariant", async () => {
  const spec = specWith("VARIABLE x\nInit == x = 0\nNext == x + 1 > 1 /\\ x' = 1\nPositive == x > 0");
  const { verdict, explanation } = await validateTrace([{ action: "Next" }], { spec, invariants: ["Positive"] });
  expect([verdict, explanation.steps[0].state]).toEqual(["illegal", [{ name: "x", value: "0" }]]);
  expect(explanation.reasons[0].text).toContain("x + 1 > 1 is false");
});

test("with no guess for an initial state, the first event is not tried", async () => {
  const spec = specWith("VARIABLE x\nInit == x \\in Nat /\\ x * x = 152399025\nNext == x + 1 > 1 /\\ x' = 1");
  expect(await validateTrace([{ action: "Next" }], { spec })).toMatchObject({ verdict: "inconclusive" });
});

test("process ids that depend on a variable are refused at their place", async () => {
  const spec = specWith(
    "(* --algorithm S { variable ids = {1};\nprocess (p \\in ids) variable n = 0; { a: n := 1 } } *)",
  );
  const run = validateTrace([{ proc: 1, action: "a", state: { n: 1 } }], { spec });
  await expect(run).rejects.toMatchObject({ code: "unsupported", position: { line: 4 } });
});
