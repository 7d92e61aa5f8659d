import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForce } from "./brute-force.js";
import { dice, randomAlgorithm, randomProtocol } from "./random-specs.js";
import { clocked, damaged, randomBakeryRun, randomRun, stamped } from "./random-traces.js";
import { bakery } from "./specs.js";
import { systemOf, validated } from "./support.js";

/** TRACECAL_SOAK=20 runs twenty times as many cases. */
const SOAK = Number(process.env.TRACECAL_SOAK ?? 1);

/** Tiny batches, windows and patience make a short trace take every shortcut that a long one does. */
const STRATEGIES = [{}, { batch: 1, window: 2 }, { stalled: 0, wide: 2 }, { reduce: false, batch: 2, window: 3 }];

async function compare(system, events, hidden, tally, spec) {
  const expected = bruteForce(system, events, hidden);
  tally.add(expected.verdict);
  for (const strategy of STRATEGIES) {
    const { verdict, line } = await validated(system, events, { hidden }, strategy);
    const at = events[line - 1]?.end ?? line;
    const story = [spec, ...events.map((event) => JSON.stringify(event)), JSON.stringify({ hidden, strategy })];
    expect({ verdict, ...(verdict === "illegal" && { at }) }, story.join("\n")).toEqual(expected);
  }
}

/** Runs `check` for many seeds, and requires that between them they came to every verdict. */
async function forSeeds(count, check, verdicts = ["illegal", "valid", "violated"]) {
  const tally = new Set();
  const property = fc.asyncProperty(fc.noBias(fc.integer()), (seed) => check(dice(seed), tally));
  await fc.assert(property, { seed: 1974, numRuns: count * SOAK, endOnFailure: true });
  expect([...tally].sort()).toEqual(verdicts);
}

function partlyLogged(run, random, hidden) {
  const kept = run.filter(({ action }, i) => i === 0 || !hidden.includes(action) || random.chance(0.2));
  const vague = random.chance(0.25) ? 0.3 : 0;
  const events = kept.map(({ action, args, ...rest }) => (random.chance(vague) ? rest : { action, args, ...rest }));
  return random.chance(0.5) ? damaged(events, random) : events;
}

test("on random algorithms, intervals give the verdict that trying every order gives", () =>
  forSeeds(30, async (random, tally) => {
    const { body, config } = randomAlgorithm(random);
    const system = await systemOf(body, config);
    for (let i = 0; i < 6; i++) {
      const run = randomRun(system, 6 + random.below(9), random, random.pick([1, 1, 0.5]));
      if (run.length === 0) return;
      const events = partlyLogged(run, random, []).map(({ proc, ...rest }) =>
        i === 5 && random.chance(0.3) ? rest : { proc, ...rest },
      );
      await compare(system, stamped(events, random), [], tally, body);
    }
  }));

test("so do line order, hidden steps and vector clocks", () =>
  forSeeds(15, async (random, tally) => {
    const { body, config } = randomAlgorithm(random);
    const system = await systemOf(body, config);
    for (const order of [(events) => events, stamped, clocked, (events) => stamped(clocked(events, random), random)]) {
      const run = randomRun(system, 5 + random.below(5), random, 0.8);
      if (run.length === 0) return;
      const hidden = random.chance(0.4) ? [random.pick(["A", "B", "Z"])] : [];
      const events = order(partlyLogged(run, random, hidden), random);
      if (order === clocked) await compareClocked(system, events, hidden, body);
      else await compare(system, events, hidden, tally, body);
    }
  }));

/** Without stamps the definition fixes no first event, so a trace with both kinds of fault may be called either. */
async function compareClocked(system, events, hidden, spec) {
  const holds = bruteForce(system, events, hidden).verdict === "valid";
  for (const strategy of STRATEGIES) {
    const { verdict } = await validated(system, events, { hidden }, strategy);
    expect(holds ? ["valid"] : ["illegal", "violated"], `${spec}\n${JSON.stringify(events)}`).toContain(verdict);
  }
}

test("so do bare logs of interchangeable nodes", () =>
  forSeeds(20, async (random, tally) => {
    const { body, config } = randomProtocol(random);
    const system = await systemOf(body, config);
    for (let i = 0; i < 5; i++) {
      const run = randomRun(system, 4 + random.below(8), random, random.pick([0, 0.1, 0.4]));
      if (run.length === 0) return;
      const hidden = i === 4 ? ["B"] : [];
      const events = partlyLogged(run, random, hidden);
      await compare(system, i === 3 ? stamped(events, random) : events, hidden, tally, body);
    }
  }));

test.each([
  ["the bakery", false, ["illegal", "valid"]],
  ["a bakery that waits for nobody", true, ["illegal", "valid", "violated"]],
])("so do intervals in %s", async (name, careless, verdicts) => {
  const system = await bakery(2, careless);
  const check = async (random, tally) => {
    const run = randomBakeryRun(system, 20 + random.below(10), random);
    await compare(system, stamped(random.chance(0.5) ? damaged(run, random) : run, random), [], tally, name);
  };
  await forSeeds(40, check, verdicts);
});
