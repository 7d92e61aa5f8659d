import type { TermOf } from "../model/term.js";
import type { ActionOf } from "./action.js";
import { emitAction } from "./action-code.js";
import { type Known, nothingKnown, type Then } from "./continuation.js";
import { emitValue } from "./expression.js";
import { reachOf } from "./lets.js";
import { withOwnVariables } from "./own-variables.js";
import { fail } from "./runtime.js";
import type { Scope } from "./scope.js";
import { requireComplete } from "./slots.js";
import { toAction } from "./to-action.js";
import type { Js } from "./unit.js";

// Actions that are taken into a state of their own, and not into the next state.

export function emitCompose(
  { parts: [first, second] }: ActionOf<"compose">,
  scope: Scope,
  known: Known,
  then: Then,
): void {
  const { unit, frame } = scope;
  const before = { ...scope, frame: { s: frame.s, t: unit.hold("[]"), primed: false } };
  const emit = (reached: Known): void => {
    unit.at(first.span);
    requireComplete(reached, before, (slot) => {
      const message = `The first action of this composition gives ${unit.program.model.variables[slot].name}' no value.`;
      return `${unit.ref(fail)}(${unit.literal(message)});`;
    });
    const middle = unit.hold(`${before.frame.t}.slice()`);
    emitAction(second, { ...scope, frame: { s: middle, t: frame.t, primed: false } }, known, then);
  };
  emitAction(first, before, nothingKnown(scope), { brief: false, emit });
}

/** A test must not choose values for the next state, so reading them first stops it if one is still missing. */
function requireNext({ args: [, second], span }: TermOf<"form">, scope: Scope): void {
  const primed = { ...scope, frame: { ...scope.frame, primed: true } };
  for (const slot of reachOf(second).slots) emitValue({ kind: "variable", slot, span }, primed);
}

/** `ENABLED A` looks for any successor, and `A \cdot B` as a test for the one that is given. */
export function emitEnabled(term: TermOf<"form">, scope: Scope): Js {
  const { unit, frame } = scope;
  const enabled = term.form === "enabled";
  const { action, extra, width } = withOwnVariables(term, unit.program.model.variables.length);
  if (!enabled) requireNext(term, scope);
  const search = unit.closure([], term.span, () => {
    const state = frame.primed ? frame.t : frame.s;
    const s = extra.size === 0 ? state : unit.hold(`${state}.slice()`);
    for (const [slot, value] of extra) unit.line(`${s}[${slot}]=${emitValue(value, scope)};`);
    const inner = { ...scope, frame: { s, t: unit.hold(enabled ? "[]" : `${frame.t}.slice()`), primed: false } };
    const known = new Array<Known[number]>(width).fill(enabled ? "no" : "maybe");
    emitAction(toAction(action, "step"), inner, known, {
      brief: true,
      emit: () => unit.line("return true;"),
    });
    return "false";
  });
  return `${search}()`;
}
