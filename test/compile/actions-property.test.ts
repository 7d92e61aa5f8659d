import { expect, test } from "vitest";
import { seededRandom } from "../../src/base/random.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { compileAction } from "../../src/compile/entries.js";
import { modelOf } from "../model/support.js";
import { randomAction, STATES } from "./random-actions.js";

const ACTIONS = 350;

/** What an action may be refused for, though it has a meaning. */
const REFUSALS = /is used here before|primes an argument/;

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (REFUSALS.test(error.message)) return undefined;
    throw error;
  }
}

function successorsOf(system, state) {
  const found = new Set();
  system.successors(state, (next) => void found.add(next.join()));
  return [...found].sort();
}

/** As the validator runs an action: the scratch array holds leftovers, and the states are kept as they are shown. */
function keptSuccessors(code, state) {
  const found = [];
  code(state, [7, 7], [0], (next) => void found.push(next));
  return [...new Set(found.map(String))].sort();
}

test("random actions take, and allow, exactly the steps that they mean", async () => {
  const random = seededRandom(1974);
  let compared = 0;
  for (let i = 0; i < ACTIONS; i++) {
    const { text, of } = randomAction(random);
    const model = await modelOf(`EXTENDS Naturals VARIABLES x, y Init == x = 0 /\\ y = 0 Next == ${text}`);
    const system = compileModel(model);
    const allows = system.predicate(model.next);
    const code = compileAction(system.program, system.next.action, "step", system.actions, { name: "given", arity: 0 });
    for (const state of STATES) {
      const meant = STATES.filter((next) => of(state, next, {})).map(String);
      const taken = attempt(() => successorsOf(system, state));
      const allowed = attempt(() => STATES.filter((next) => allows(state, next)).map(String));
      const kept = attempt(() => keptSuccessors(code, state));
      expect([taken ?? meant, allowed ?? meant, kept], `${text} from ${state}`).toEqual([meant, meant, taken]);
      if (taken && allowed) compared++;
    }
  }
  expect(compared).toBeGreaterThan(0.6 * ACTIONS * STATES.length);
});
