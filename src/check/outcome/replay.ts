// Rebuilds a counterexample, as TLC does. The search keeps only each state's fingerprint and predecessor, so the states
// are found again by taking, from an initial state on, the step whose target has the next fingerprint. Every step is
// one that the spec gives, so the result is a behaviour of the spec.

import { type Action, nodesOf } from "../../action/action.js";
import { labelled, Note } from "../../action/labels.js";
import { type CompiledModel, compileAction, type Emit, type Transition } from "../../compile/index.js";
import { equalLists } from "../../values/compare.js";
import { digest, hashList } from "../../values/hash.js";
import { brief } from "../../values/show.js";
import type { State, Value } from "../../values/value.js";
import { type ActionPart, constantValue, partsOfNext } from "../memo/parts.js";
import type { BreadthFirstSearch } from "../search/breadth-first.js";
import type { Counterexample } from "./failure.js";
import { type CheckFailure, failureOf } from "./failure.js";

/** A state that a counterexample goes through: by its number, perhaps with a test of the step to it, or itself. */
export type Waypoint = { readonly number: number; readonly by?: (state: State, next: State) => boolean } | State;

function reaches(
  search: BreadthFirstSearch,
  waypoint: Waypoint,
  state: State | undefined,
  next: State,
  level: number,
): boolean {
  if (!("number" in waypoint)) return equalLists(waypoint, next);
  const { visited, setup } = search;
  const { assumedInvariants, constraints, actionConstraints } = search.safety;
  // Under a VIEW, a state that was kept out may have the fingerprint of the one that was let in.
  setup.registers.level(level + 1);
  const inside = !setup.reduced || !(assumedInvariants.falseOf(next) ?? constraints.falseOf(next));
  if (inside) (setup.reduced ?? hashList)(next);
  const same = inside && visited.holds(waypoint.number, digest.high, digest.low);
  setup.registers.level(level);
  if (!same) return false;
  return !state || (!actionConstraints.falseOf(state, next) && (waypoint.by?.(state, next) ?? true));
}

/** The search stopped at the first failure, so what the spec throws beyond that point is of no account. */
function transitionsFrom(search: BreadthFirstSearch, state: State, level: number): Transition[] {
  search.setup.registers.leave(state, level);
  try {
    return search.system.transitions(state);
  } catch (error) {
    failureOf(error);
    return [];
  }
}

function stepTo(
  search: BreadthFirstSearch,
  waypoint: Waypoint,
  state: State | undefined,
  level: number,
): Transition | undefined {
  const { system, setup } = search;
  let found: Transition | undefined;
  const emit: Emit = (next, action) => {
    if (!reaches(search, waypoint, state, next, level)) return false;
    found = { state: next.slice(), action: system.actions[action], args: [], proc: undefined };
    return true;
  };
  setup.registers.leave(state ?? [], level);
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
export function replay(
  search: BreadthFirstSearch,
  path: readonly Waypoint[],
  toAssertion: boolean,
): Counterexample | undefined {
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
  search.setup.registers.level(steps.length);
  return { initial: steps[0].state, steps: steps.slice(1) };
}

/** The first part of the next-state relation that throws in a state, or gives a value that cannot be stored. */
function culprit(
  system: CompiledModel,
  next: Action,
  state: State,
): { part: ActionPart; failure: CheckFailure } | undefined {
  for (const part of partsOfNext(system, next) ?? []) {
    try {
      compileAction(system.program, part.action, "step", system.actions)(state, state.slice(), [0], (after) => {
        hashList(after);
        return false;
      });
    } catch (error) {
      return { part, failure: failureOf(error) };
    }
  }
  return undefined;
}

/** For a state whose steps cannot be evaluated: a sentence that says for which process, or other choice. */
export function whereItThrows(system: CompiledModel, state: State): string {
  const chosen = culprit(system, system.next.action, state)?.part.chosen ?? [];
  const choices = [...chosen].map(([{ name }, value]) => `${name} = ${brief(value)}`);
  return `The error is in a step from the last state${choices.length > 0 ? `, with ${choices.join(", ")}` : ""}.`;
}

/** Who fails an assertion by which action, where what follows the assertion has no value and so no state results. */
export function unfinishedStep(system: CompiledModel, state: State): Transition | undefined {
  const found = culprit(system, labelled(system.tree("step"), true).action, state);
  if (found?.failure.kind !== "assert") return undefined;
  const { action, chosen } = found.part;
  const notes: (Value | undefined)[] = [];
  for (const node of nodesOf(action)) {
    if (node.kind !== "note") continue;
    // A part with several actions does not say which one it was.
    if (node.register in notes) return undefined;
    notes[node.register] = constantValue(system, node.value, chosen);
  }
  if (notes[Note.action] === undefined) return undefined;
  return { ...system.transition(state, notes), failed: found.failure.error, unfinished: true };
}
