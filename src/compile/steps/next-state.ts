// The next state is built in one array. A slot may hold a leftover of an earlier branch, which `known` says is not there.

import { type ActionOf, isUnchanged } from "../../action/action.js";
import { reachOf } from "../../action/lets.js";
import { Level } from "../../model/facts.js";
import type { Term } from "../../model/term.js";
import { specEqual } from "../../values/compare.js";
import { has } from "../../values/sets.js";
import { coverageMark } from "../script/probes.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitListable, emitLoop } from "../terms/binders.js";
import { emitSettled, emitValue } from "../terms/expression.js";

/**
 * For each slot, whether the next state has a value there at this point of the code. "maybe" is tested when it runs.
 * "same" is the current state's value, which has not been stored because the rest of the step is `blind`.
 */
export type Known = readonly ("no" | "yes" | "maybe" | "same")[];

/** The rest of a step. */
export interface Then {
  emit(known: Known): void;
  /** Short enough to be written once for each branch that leads to it. */
  readonly brief: boolean;
  /** It can only leave more slots unchanged, and then makes a state of its own with `newState`, in this same frame. */
  readonly blind?: boolean;
  /** The only JavaScript names that it uses, if it can be written in another function. */
  readonly params?: readonly Js[];
}

export function nothingKnown({ unit }: CodeScope): Known {
  return unit.program.model.variables.map(() => "no");
}

export function withSlot(known: Known, slot: number, state: Known[number]): Known {
  return known.with(slot, state);
}

/** Lets several branches lead to one continuation without doubling the code at each fork. */
export function sharing(then: Then, { unit }: CodeScope, branches: (then: Then) => void): void {
  if (then.brief) {
    branches(then);
    return;
  }
  const variants = new Map<string, { readonly name: Js; readonly known: Known }>();
  const emit = (known: Known): void => {
    const variant = variants.get(known.join()) ?? { name: unit.fresh("f"), known };
    variants.set(known.join(), variant);
    unit.line(`if(${variant.name}())return true;`);
  };
  branches({ brief: true, emit });
  for (const { name, known } of variants.values()) {
    // It shares `at` and the handler with the function around it, which is still running when it is called.
    unit.line(`function ${name}(){`);
    then.emit(known);
    unit.line("return false;}");
  }
}

export function clear(slots: Iterable<number>, known: Known, { unit, frame }: CodeScope): void {
  for (const slot of slots) if (known[slot] === "no") unit.line(`${frame.t}[${slot}]=undefined;`);
}

/** Before a term reads the state that is being built, empties the slots that hold leftovers. */
export function clearFor(term: Term, known: Known, scope: CodeScope): void {
  const { level, slots } = reachOf(term);
  if (level >= (scope.frame.primed ? Level.state : Level.action)) clear(slots, known, scope);
}

/** `give` writes the code for an empty slot and `test` the condition on a full one. */
function emitSlot(
  slot: number,
  known: Known,
  then: Then,
  scope: CodeScope,
  give: (then: () => void) => void,
  test: (old: Js) => Js,
): void {
  const { unit, frame } = scope;
  const place = `${frame.t}[${slot}]`;
  const after = withSlot(known, slot, "yes");
  const whenFull = (next: Then): void => {
    unit.line(`if(${test(place)}){`);
    next.emit(after);
    unit.line("}");
  };
  if (known[slot] === "no") give(() => then.emit(after));
  else if (known[slot] === "yes") whenFull(then);
  else {
    sharing(then, scope, (next) => {
      unit.line(`if(${place}===undefined){`);
      give(() => next.emit(after));
      unit.line(`${place}=undefined;}else{`);
      whenFull(next);
      unit.line("}");
    });
  }
}

export function emitAssign(action: ActionOf<"assign">, scope: CodeScope, known: Known, then: Then): void {
  const { unit, frame } = scope;
  const { slot, value, span } = action;
  if (then.blind && isUnchanged(action) && (known[slot] === "no" || known[slot] === "same")) {
    then.emit(withSlot(known, slot, "same"));
    return;
  }
  const result = emitValue(value, scope);
  const isStored = value.kind === "value" || value.kind === "variable";
  const give = (next: () => void): void => {
    unit.line(`${frame.t}[${slot}]=${isStored ? result : emitSettled(value, result, span, scope)};`);
    next();
  };
  if (known[slot] !== "no") unit.at(span);
  emitSlot(slot, known, then, scope, give, (old) => `${unit.ref(specEqual)}(${old},${result})`);
}

export function emitChoose(
  { slot, set, choices }: ActionOf<"choose">,
  scope: CodeScope,
  known: Known,
  then: Then,
): void {
  const { unit, frame } = scope;
  const give = (next: () => void): void => {
    const listable = emitListable(emitValue(choices, scope), choices, scope);
    const forget = coverageMark(scope);
    emitLoop(listable, scope, (_, item) => {
      unit.line(`${forget}${frame.t}[${slot}]=${item};`);
      next();
    });
  };
  emitSlot(slot, known, then, scope, give, (old) => unit.call(set.span, has, emitValue(set, scope), old));
}

/** Writes the check that every variable has a value; `complain` is the statement for one that has none. */
export function requireComplete(known: Known, { unit, frame }: CodeScope, complain: (slot: number) => Js): void {
  for (const [slot, state] of known.entries()) {
    if (state === "no" || state === "maybe")
      unit.line(`${state === "maybe" ? `if(${frame.t}[${slot}]===undefined)` : ""}${complain(slot)}`);
  }
}

/** The finished state as a new array. A literal is several times quicker than `slice`. */
export function newState(known: Known, { frame }: CodeScope): Js {
  return `[${known.map((state, slot) => `${state === "same" ? frame.s : frame.t}[${slot}]`).join(",")}]`;
}
