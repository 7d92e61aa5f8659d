// Notes which shortcuts the product took, so that the comparison can show that its traces reach each one.
import { HiddenSteps } from "../../src/validate/events/hidden-steps.js";
import { Pass } from "../../src/validate/pass.js";
import { Dependence } from "../../src/validate/reduction/dependence.js";
import { Search } from "../../src/validate/search/search.js";
import { VisitedNodes } from "../../src/validate/search/visited.js";
import { Solver } from "../../src/validate/solver.js";

let taken = new Set();
let lastPass: Pass | undefined;

/** Has `note` told of each call of a method, with its result. */
function spy(type, method, note) {
  const original = type.prototype[method];
  if (!original) throw new Error(`${type.name} has no method ${method}.`);
  type.prototype[method] = function (...args) {
    const result = original.apply(this, args);
    note(result, this, ...args);
    return result;
  };
}

spy(Pass, "advance", (_, pass) => {
  lastPass = pass;
  if (pass.relied.nodesDropped) taken.add("dropped nodes");
});
spy(VisitedNodes, "visit", (familiarity, _, prefix, state) => {
  if (familiarity !== "new" && state !== prefix.state && !lastPass?.strategy.symmetry) taken.add("unobservable");
});
spy(Solver, "refuted", (decision) => decision && taken.add("never possible"));
spy(Search, "straightOn", ({ passed }) => passed > 0 && taken.add("straight on"));
spy(HiddenSteps, "ofProcess", () => taken.add("own hidden steps"));
spy(Dependence, "overwritesAll", (does) => does && taken.add("overwrites"));

/** The shortcuts since the last call. Those of a whole pass count only for the last pass, which gave the verdict. */
export function shortcutsTaken(verdict) {
  const { relied, strategy, feed } = lastPass ?? {};
  const decisive = lastPass && {
    parts: relied.onePart,
    reduction: relied.ordersLeftOut,
    symmetry: strategy.symmetry,
    floating: feed.schedule.floating,
    steering: strategy.order !== "earliest-end",
  };
  for (const [name, used] of Object.entries(decisive ?? {})) if (used) taken.add(`${name}, ${verdict}`);
  const all = [...taken];
  [taken, lastPass] = [new Set(), undefined];
  return all;
}
