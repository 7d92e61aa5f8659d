import type { CompiledModel } from "../compile/compile.js";
import { compileAction } from "../compile/entries.js";
import { hashList } from "../values/hash.js";
import { brief } from "../values/show.js";
import type { State } from "../values/value.js";
import { failureOf } from "./failure.js";
import { type Part, partsOfNext } from "./memo/parts.js";

function throwsIn(system: CompiledModel, state: State, { action }: Part): boolean {
  try {
    compileAction(system.program, action, "step", system.actions)(state, state.slice(), [0], (next) => {
      hashList(next);
      return false;
    });
    return false;
  } catch (error) {
    failureOf(error);
    return true;
  }
}

/** For a state whose steps cannot be evaluated or stored: a sentence that says for which process, or other choice. */
export function whereItThrows(system: CompiledModel, state: State): string {
  const part = partsOfNext(system, system.next.action)?.find((one) => throwsIn(system, state, one));
  const choices = [...(part?.chosen ?? [])].map(([{ name }, value]) => `${name} = ${brief(value)}`);
  return `The error is in a step from the last state${choices.length > 0 ? `, with ${choices.join(", ")}` : ""}.`;
}
