import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkModel } from "../../src/index.js";
import { ROOT } from "../api/scratch.js";
import { MODELS } from "./models.js";

test("every bundled spec is listed", () => {
  const files = readdirSync(join(ROOT, "spec"), { recursive: true }).filter((file) => file.endsWith(".tla"));
  expect(new Set(files)).toEqual(new Set(Object.keys(MODELS).map((name) => `${name}.tla`)));
});

test.each(Object.entries(MODELS))("check %s", async (name, { steps, ...expected }) => {
  const result = await checkModel(name);
  expect(result).toMatchObject({ ...expected, warnings: [] });
  if (steps !== undefined) expect(result.explanation.steps.at(-1).index).toBe(steps);
});

/** For each processor, the labels that it is at in the loop of a counterexample. */
async function loopOf(name) {
  const { steps, loop } = (await checkModel(name)).explanation;
  const states = steps.filter((step) => step.index >= loop).map((step) => step.state);
  const labels = states.map((state) => state.find(({ name }) => name === "pc").value.match(/\w+/g));
  return labels[0].map((_, i) => new Set(labels.map((pc) => pc[i])));
}

test("one processor is held at L2 while the other fails again and again", async () => {
  const [held, failing] = (await loopOf("claims/EndlessFailure")).sort((a, b) => a.size - b.size);
  expect([...held]).toEqual(["L2"]);
  expect(failing).toContain("failed");
});

test("a low priority starves at the gate while the other is served, and nobody fails", async () => {
  const [starved, served] = (await loopOf("claims/PriorityStarves")).sort((a, b) => a.size - b.size);
  expect([...starved]).toEqual(["gate"]);
  expect(served).toContain("cs");
  expect(served).not.toContain("failed");
});

test("in k-exclusion one processor starves in the bakery while both others are served", async () => {
  const [first, second, starved] = await loopOf("claims/KStarves");
  expect([first.has("cs"), second.has("cs"), starved.has("L2"), starved.has("cs")]).toEqual([true, true, true, false]);
});

test.each([
  [1, 1],
  [5, 5],
  [4, 5],
  [1, 25],
])("tickets %i and %i can be held at once", async (R, S) => {
  const { explanation } = await checkModel("claims/AnyTwoTickets", { constants: { R, S } });
  const numbers = explanation.steps.at(-1).state.find(({ name }) => name === "number");
  expect(numbers.value).toMatch(`<<${R}, ${S}, `);
});

test("with K = 1, k-exclusion is mutual exclusion, first come, first served", async () => {
  const options = { constants: { N: 2, K: 1, MaxTicket: 4 }, invariants: ["MutualExclusion", "FirstComeFirstServed"] };
  expect((await checkModel("claims/KFailures", options)).verdict).toBe("ok");
});
