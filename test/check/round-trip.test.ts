import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { checkModel, loadSpec, simulate, validateTrace } from "../../src/index.js";
import { SMALL_SPECS } from "./small-specs.js";
import { writeSpec } from "./support.js";

const specsIn = (folder) => readdirSync(folder).flatMap((file) => (file.endsWith(".tla") ? [file.slice(0, -4)] : []));
const BUNDLED = specsIn("spec");
const BROKEN = specsIn("spec/broken").map((name) => `broken/${name}`);
const SMALL = Object.entries(SMALL_SPECS);

/** In the bakeries, `seen` takes what a torn read chooses from Nat, so it stays. */
function erased(event, share, random) {
  const kept = Object.entries(event.state).filter(([path]) => path.startsWith("seen") || random() >= share);
  return { ...event, state: Object.fromEntries(kept) };
}

async function simulationsValidate(input) {
  const spec = await loadSpec(input);
  const validates = fc.asyncProperty(fc.nat(), fc.constantFrom(0.3, 0.7, 1), async (seed, share) => {
    const { verdict, trace } = await simulate(spec, { seed, steps: 60 });
    const [header, ...events] = trace;
    expect(verdict).toBe("ok");
    expect(events.length).toBeGreaterThan(4);
    const random = seededRandom(seed);
    for (const log of [events, events.map((event) => erased(event, share, random))]) {
      const result = await validateTrace([header, ...log], { spec });
      expect([result.verdict, result.events], result.message).toEqual(["valid", events.length]);
    }
  });
  await fc.assert(validates, { seed: 1974, numRuns: 5, endOnFailure: true });
}

async function counterexampleValidates(spec, options, property) {
  const output = join(dirname(writeSpec("", "")), "counterexample.jsonl");
  const found = await checkModel(spec, { ...options, output });
  expect([found.verdict, found.property], found.message).toEqual(["violated", property]);
  // The header alone gives the spec and its constants.
  const result = await validateTrace(output);
  expect([result.verdict, result.property], result.message).toEqual(["violated", property]);
  if (found.explanation.steps.length > 1) expect(result.line).toBe(result.events + 1);
}

describe("every simulated behaviour validates, also with its state partly erased", () => {
  test.each(BUNDLED)("%s", simulationsValidate);
  test.each(SMALL)("%s", (_, { body, config }) => simulationsValidate(writeSpec(body, `${config} SPECIFICATION Spec`)));
});

describe("every safety counterexample validates as violated, with the same property", () => {
  test.each(BROKEN)("%s", (name) => counterexampleValidates(name, {}, "MutualExclusion"));

  test.each(SMALL)("%s", (_, { body, config, ask, constants, property = "Broken" }) =>
    counterexampleValidates(writeSpec(body, `${config} SPECIFICATION Spec ${ask}`), { constants }, property),
  );

  test("for an assertion that guards the rest of its step, from simulate too", async () => {
    const body = `(* --algorithm M { variable q = <<<<1>>, <<1, 1, 1>>>>; process (p \\in 1..2) {
      take: while (TRUE) { assert q[self] # <<>>; q[self] := Tail(q[self]) } } } *)`;
    const spec = writeSpec(body, "SPECIFICATION Spec");
    await counterexampleValidates(spec, {}, "assert");
    const { verdict, property, trace } = await simulate(spec, { seed: 1 });
    expect([verdict, property, trace.at(-1)]).toEqual(["violated", "assert", { proc: 1, action: "take" }]);
    expect(await validateTrace(trace, { spec })).toMatchObject({ verdict, property });
  });

  test("for random invariants of a bakery", async () => {
    const label = fc.constantFrom("ncs", "scan", "drawn", "lowered", "L2", "L3", "failed");
    const breaks = fc.asyncProperty(label, label, fc.nat(3), (first, second, read) => {
      const body = `Broken == ~(pc[1] = "${first}" /\\ pc[2] = "${second}") /\\ seen[1] # ${read + 1}`;
      const files = {
        "Bakery.tla": readFileSync("spec/Bakery.tla"),
        "M.tla": `---- MODULE M ----\nEXTENDS Bakery\n${body}\n====`,
        "M.check.cfg": "CONSTANTS N = 2 Nat <- Tickets SPECIFICATION FaultySpec CONSTRAINT Bounded INVARIANT Broken",
      };
      const path = writeSpec("", "CONSTANT N = 3 SPECIFICATION FaultySpec INVARIANT Broken", files);
      return counterexampleValidates(path, {}, "Broken");
    });
    await fc.assert(breaks, { seed: 1974, numRuns: 8, endOnFailure: true });
  });
});
