// Actions that are taken into a state of their own, and not into the next state.

import type { ActionOf } from "../../action/action.js";
import { toAction } from "../../action/build.js";
import { reachOf } from "../../action/lets.js";
import { withOwnVariables } from "../../action/own-variables.js";
import { isRecursive } from "../../model/facts.js";
import { formTerm } from "../../model/substitute.js";
import type { Definition, TermOf } from "../../model/term.js";
import { fnOf } from "../../values/functions.js";
import { setOf } from "../../values/sets.js";
import type { State, Value } from "../../values/value.js";
import { collect, fail } from "../runtime/operations.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitCall } from "../terms/calls.js";
import { emitValue } from "../terms/expression.js";
import { emitAction } from "./action.js";
import { type Known, nothingKnown, requireComplete, type Then } from "./next-state.js";

export function emitCompose(
  { parts: [first, second] }: ActionOf<"compose">,
  scope: CodeScope,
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
    // What the second action leaves unchanged is the middle state's, which the rest of the step cannot name.
    const rest: Then = { brief: then.brief, emit: then.emit };
    emitAction(second, { ...scope, frame: { s: middle, t: frame.t, primed: false } }, known, rest);
  };
  emitAction(first, before, nothingKnown(scope), { brief: false, emit });
}

/** A test must not choose values for the next state, so reading them first stops it if one is still missing. */
function requireNext({ args: [, second], span }: TermOf<"form">, scope: CodeScope): void {
  const primed = { ...scope, frame: { ...scope.frame, primed: true } };
  for (const slot of reachOf(second).slots) emitValue({ kind: "variable", slot, span }, primed);
}

/** `ENABLED A` looks for any successor, and `A \cdot B` as a test for the one that is given. */
export function emitEnabled(term: TermOf<"form">, scope: CodeScope): Js {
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

// A recursive action cannot be inlined. It runs as a function that lists what each way through it gives the variables.

const listers = new WeakMap<Definition, Definition>();

function listerOf(definition: Definition): Definition {
  const { body } = definition;
  const lister = listers.get(definition) ?? { ...definition, body: formTerm("steps", [body], body.span) };
  listers.set(definition, lister);
  return lister;
}

function added(before: State, after: State, slots: readonly number[]): Value {
  const filled = slots.filter((slot) => before[slot] === undefined && after[slot] !== undefined);
  return fnOf(filled.map((slot) => [slot, after[slot]]));
}

export function emitSteps({ args: [action], span }: TermOf<"form">, scope: CodeScope): Js {
  const { unit, frame } = scope;
  if (action.kind === "call" && isRecursive(action.definition)) {
    return emitCall(action, scope, listerOf(action.definition));
  }
  const { slots } = reachOf(action);
  const [ways, t] = [unit.hold("[]"), unit.hold(`${frame.t}.slice()`)];
  const emit = (): void => {
    unit.call(span, collect, ways, `${unit.ref(added)}(${frame.t},${t},${unit.ref([...slots])})`);
  };
  const unsure = new Array<Known[number]>(Math.max(-1, ...slots) + 1).fill("maybe");
  // The ways are listed before one is taken, so their branches say nothing about coverage.
  const inner = { ...scope, frame: { ...frame, t }, quiet: true };
  emitAction(toAction(action, frame.primed ? "init" : "step"), inner, unsure, { brief: true, emit });
  return unit.call(span, setOf, ways);
}
