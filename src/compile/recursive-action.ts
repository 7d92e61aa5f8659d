import { isRecursive, reachedFrom } from "../model/facts.js";
import { formTerm, localTerm } from "../model/substitute.js";
import type { Definition, Local, Range, Term, TermOf } from "../model/term.js";
import { fnOf, lookUp } from "../values/functions.js";
import { operator } from "../values/operator.js";
import { EMPTY_SET, setOf } from "../values/sets.js";
import type { State, Value } from "../values/value.js";
import { type Action, allOf } from "./action.js";
import { emitAction } from "./action-code.js";
import { emitCall } from "./calls.js";
import type { Known } from "./continuation.js";
import { reachOf } from "./lets.js";
import { collect } from "./runtime.js";
import type { Scope } from "./scope.js";
import { type Mode, mayAssign } from "./targets.js";
import { toAction } from "./to-action.js";
import type { Js } from "./unit.js";

// A recursive action cannot be inlined. It runs as a function that lists what each way through it gives the variables.

const GIVEN = operator("given", (way, slot) => {
  const value = lookUp(way, slot);
  return value === undefined ? EMPTY_SET : setOf([value]);
});

function over(local: Local, set: Term): Range {
  return { locals: [local], tuple: false, set };
}

/** `\E way \in steps : \A value \in what it gives x : x' = value`, for each x. Undefined for a mere test. */
export function fromRecursion(call: TermOf<"call">, mode: Mode): Action | undefined {
  const { definition, span } = call;
  if (![...reachedFrom(definition)].some(({ body }) => mayAssign(body, mode))) return undefined;
  const way = { name: "way", arity: 0 };
  const parts = [...reachOf(call).slots].map((slot): Action => {
    const value = { name: "value", arity: 0 };
    const args: Term[] = [localTerm(way, span), { kind: "value", value: slot, span }];
    const range = over(value, { kind: "native", operator: GIVEN, args, span });
    return { kind: "forall", range, body: { kind: "assign", slot, value: localTerm(value, span), span }, span };
  });
  return { kind: "exists", range: over(way, formTerm("steps", [call], span)), body: allOf(parts, span), span };
}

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

export function emitSteps({ args: [action], span }: TermOf<"form">, scope: Scope): Js {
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
