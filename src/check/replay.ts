import type { Emit, Transition } from "../compile/index.js";
import { equalLists } from "../values/compare.js";
import { digest, hashList } from "../values/hash.js";
import type { State } from "../values/value.js";
import type { Behaviour } from "./behaviour.js";
import { unfinishedStep } from "./culprit.js";
import { failureOf } from "./failure.js";
import type { Search } from "./search.js";

/** A state that a counterexample goes through: by its number, perhaps with a test of the step to it, or itself. */
export type Waypoint = { readonly number: number; readonly by?: (state: State, next: State) => boolean } | State;

function reaches(search: Search, waypoint: Waypoint, state: State | undefined, next: State, level: number): boolean {
  if (!("number" in waypoint)) return equalLists(waypoint, next);
  const { visited, setting } = search;
  const { assumedInvariants, constraints, actionConstraints } = search.safety;
  // Under a VIEW, a state that was kept out may have the fingerprint of the one that was let in.
  setting.figures.level(level + 1);
  const inside = !setting.reduced || !(assumedInvariants.falseOf(next) ?? constraints.falseOf(next));
  if (inside) (setting.reduced ?? hashList)(next);
  const same = inside && visited.holds(waypoint.number, digest.high, digest.low);
  setting.figures.level(level);
  if (!same) return false;
  return !state || (!actionConstraints.falseOf(state, next) && (waypoint.by?.(state, next) ?? true));
}

/** The search stopped at the first failure, so what the spec throws beyond that point is of no account. */
function transitionsFrom(search: Search, state: State, level: number): Transition[] {
  search.setting.figures.leave(state, level);
  try {
    return search.system.transitions(state);
  } catch (error) {
    failureOf(error);
    return [];
  }
}

function stepTo(search: Search, waypoint: Waypoint, state: State | undefined, level: number): Transition | undefined {
  const { system, setting } = search;
  let found: Transition | undefined;
  const emit: Emit = (next, action) => {
    if (!reaches(search, waypoint, state, next, level)) return false;
    found = { state: next.slice(), action: system.actions[action], args: [], proc: undefined };
    return true;
  };
  setting.figures.leave(state ?? [], level);
  try {
    if (state) system.successors(state, emit);
    else system.initial(emit);
  } catch (error) {
    failureOf(error);
  }
  if (!state || !found) return found;
  const { state: next, action } = found;
  const same = (other: Transition): boolean => other.action.name === action.name && equalLists(other.state, next);
  return transitionsFrom(search, state, level).find(same) ?? found;
}

/**
 * Rebuilds a behaviour from its fingerprints by taking its steps again. Undefined if the spec does not repeat them, as
 * when they depend on TLCSet's registers. With `toAssertion` it goes on by the step that fails an assertion.
 */
export function replay(search: Search, path: readonly Waypoint[], toAssertion: boolean): Behaviour | undefined {
  const steps: Transition[] = [];
  for (const waypoint of path) {
    const step = stepTo(search, waypoint, steps.at(-1)?.state, steps.length);
    if (!step) return undefined;
    steps.push(step);
  }
  if (steps.length === 0) return undefined;
  const last = steps[steps.length - 1].state;
  if (toAssertion) {
    const completed = transitionsFrom(search, last, steps.length).find(({ failed }) => failed);
    const failing = completed ?? unfinishedStep(search.system, last);
    if (failing) steps.push(failing);
  }
  search.setting.figures.level(steps.length);
  return { initial: steps[0].state, steps: steps.slice(1) };
}
