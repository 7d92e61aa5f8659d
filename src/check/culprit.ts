import { type Action, nodesOf } from "../action/action.js";
import { labelled, Note } from "../action/labels.js";
import type { CompiledModel, Transition } from "../compile/index.js";
import { compileAction } from "../compile/index.js";
import { hashList } from "../values/hash.js";
import { brief } from "../values/show.js";
import type { State, Value } from "../values/value.js";
import { type Failure, failureOf } from "./failure.js";
import { constantValue, type Part, partsOfNext } from "./memo/parts.js";

/** The first part of the next-state relation that throws in a state, or gives a value that cannot be stored. */
function culprit(system: CompiledModel, next: Action, state: State): { part: Part; failure: Failure } | undefined {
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
