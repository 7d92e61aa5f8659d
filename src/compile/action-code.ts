import { textOf } from "../base/source.js";
import { Level } from "../model/facts.js";
import type { Term, TermOf } from "../model/term.js";
import { specEqual } from "../values/compare.js";
import { has } from "../values/sets.js";
import { type Action, type ActionOf, allOf, nodesOf, termsOf } from "./action.js";
import { bindItem, emitItems, emitLoop } from "./binders.js";
import { bindLet } from "./calls.js";
import { armName, emitRequire, probe } from "./condition.js";
import { type Known, nothingKnown, sharing, type Then, withSlot } from "./continuation.js";
import { emitValue } from "./expression.js";
import { reachOf } from "./lets.js";
import { withOwnVariables } from "./own-variables.js";
import { fail, settle } from "./runtime.js";
import type { Scope } from "./scope.js";
import { toAction } from "./to-action.js";
import type { Js } from "./unit.js";

// An action's code runs its continuation once for each way to take it, and returns true to stop all. The next state
// is built in one array. A slot may hold a leftover of an earlier branch, which `known` says is not there.

function clear(slots: Iterable<number>, known: Known, { unit, frame }: Scope): void {
  for (const slot of slots) if (known[slot] === "no") unit.line(`${frame.t}[${slot}]=undefined;`);
}

function readsNext(term: Term, { frame }: Scope): boolean {
  return reachOf(term).level >= (frame.primed ? Level.state : Level.action);
}

/** Returns the code that forgets the branches recorded from here on. */
function coverageMark({ unit }: Scope): Js {
  const trail = unit.program.probes && unit.ref(unit.program.probes.trail);
  return trail ? `${trail}.length=${unit.hold(`${trail}.length`)};` : "";
}

/** `give` writes the code for an empty slot and `test` the condition on a full one. */
function emitSlot(
  slot: number,
  known: Known,
  then: Then,
  scope: Scope,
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

function emitAssign(action: ActionOf<"assign">, scope: Scope, known: Known, then: Then): void {
  const { unit, frame } = scope;
  const { slot, value, span } = action;
  const result = emitValue(value, scope);
  const concrete = ["value", "variable", "except", "record"].includes(value.kind);
  const give = (next: () => void): void => {
    unit.line(`${frame.t}[${slot}]=${concrete ? result : unit.call(span, settle, result)};`);
    next();
  };
  if (known[slot] !== "no") unit.at(span);
  emitSlot(slot, known, then, scope, give, (old) => `${unit.ref(specEqual)}(${old},${result})`);
}

function emitChoose({ slot, set, choices }: ActionOf<"choose">, scope: Scope, known: Known, then: Then): void {
  const { unit, frame } = scope;
  const give = (next: () => void): void => {
    const items = emitItems(choices, scope);
    const forget = coverageMark(scope);
    emitLoop(items, scope, (_, item) => {
      unit.line(`${forget}${frame.t}[${slot}]=${item};`);
      next();
    });
  };
  emitSlot(slot, known, then, scope, give, (old) => unit.call(set.span, has, emitValue(set, scope), old));
}

function isBrief(action: Action): boolean {
  if (action.kind !== "assign" && action.kind !== "note") return false;
  const { value } = action;
  return (
    value.kind === "variable" || value.kind === "value" || (value.kind === "except" && value.value.kind === "value")
  );
}

function emitAll(parts: readonly Action[], scope: Scope, known: Known, then: Then): void {
  const lastLong = parts.findLastIndex((part) => !isBrief(part));
  const from = (i: number): Then =>
    i === parts.length
      ? then
      : { brief: then.brief && i > lastLong, emit: (now) => emitAction(parts[i], scope, now, from(i + 1)) };
  from(0).emit(known);
}

function emitOr({ parts }: ActionOf<"or">, scope: Scope, known: Known, then: Then): void {
  const forget = coverageMark(scope);
  sharing(then, scope, (next) => {
    for (const part of parts) {
      const named = part.kind === "named" || part.kind === "exists" || part.kind === "or";
      scope.unit.line(`{${forget}${named ? "" : probe(() => `the branch ${textOf(part.span)}`, part.span, scope)}`);
      emitAction(part, scope, known, next);
      scope.unit.line("}");
    }
  });
}

function emitIf({ condition, yes, no }: ActionOf<"if">, scope: Scope, known: Known, then: Then): void {
  const { unit } = scope;
  sharing(then, scope, (next) =>
    unit.block((done) => {
      unit.block((otherwise) => {
        emitRequire(condition, true, otherwise, scope);
        unit.line(probe(() => armName("THEN", condition), condition.span, scope));
        emitAction(yes, scope, known, next);
        unit.line(done);
      });
      unit.line(probe(() => armName("ELSE", condition), condition.span, scope));
      emitAction(no, scope, known, next);
    }),
  );
}

/** A conjunction whose length is known only when it runs, and so is which slots it fills. */
function emitForall({ range, body, span }: ActionOf<"forall">, scope: Scope, known: Known, then: Then): void {
  const { unit } = scope;
  const slots = new Set(nodesOf(body).flatMap((node) => ("slot" in node ? [node.slot] : [])));
  const items = emitItems(range.set, scope);
  clear(slots, known, scope);
  const unsure = known.map((state, slot) => (state === "no" && slots.has(slot) ? "maybe" : state));
  const [rest, i] = [unit.fresh("f"), unit.fresh()];
  const conjuncts = (): Js => {
    unit.line(`if(${i}===${items}.length){`);
    then.emit(unsure);
    unit.line("return false;}");
    const inner = bindItem(range, unit.hold(`${items}[${i}]`), scope);
    emitAction(body, inner, unsure, { brief: true, emit: () => unit.line(`if(${rest}(${i}+1))return true;`) });
    return "false";
  };
  unit.closure([i], span, conjuncts, rest);
  unit.line(`if(${rest}(0))return true;`);
}

/** Writes the check that every variable has a value; `complain` is the statement for one that has none. */
export function requireComplete(known: Known, { unit, frame }: Scope, complain: (slot: number) => Js): void {
  for (const [slot, state] of known.entries()) {
    if (state !== "yes")
      unit.line(`${state === "maybe" ? `if(${frame.t}[${slot}]===undefined)` : ""}${complain(slot)}`);
  }
}

function emitCompose({ parts: [first, second] }: ActionOf<"compose">, scope: Scope, known: Known, then: Then): void {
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

/** Each action gets a function of its own, since V8 does not optimise a very long one. Its first guard stays outside. */
function emitNamed({ body, definition }: ActionOf<"named">, scope: Scope, known: Known, then: Then): void {
  const { unit } = scope;
  const { params } = then;
  if (!params) {
    emitAction(body, scope, known, then);
    return;
  }
  const parts = body.kind === "and" ? body.parts : [body];
  const outside = parts[0]?.kind === "guard" ? 1 : 0;
  const names = [...new Set([...params, ...[...scope.bindings.values()].flatMap((binding) => binding.names)])];
  const emit = (now: Known): void => {
    const inside = (): Js => {
      emitAction(allOf(parts.slice(outside), body.span), scope, now, then);
      return "false";
    };
    unit.line(
      `if(${unit.topLevel(() => unit.closure(names, definition.span, inside))}(${names.join(",")}))return true;`,
    );
  };
  emitAll(parts.slice(0, outside), scope, known, { brief: false, emit });
}

function emitGuard({ term }: ActionOf<"guard">, scope: Scope, known: Known, then: Then): void {
  scope.unit.block((leave) => {
    emitRequire(term, true, leave, scope);
    then.emit(known);
  });
}

function emitExists({ range, body }: ActionOf<"exists">, scope: Scope, known: Known, then: Then): void {
  const items = emitItems(range.set, scope);
  const forget = coverageMark(scope);
  emitLoop(items, scope, (_, item) => {
    scope.unit.line(forget);
    emitAction(body, bindItem(range, item, scope), known, then);
  });
}

function emitNote({ register, value }: ActionOf<"note">, scope: Scope, known: Known, then: Then): void {
  const { unit } = scope;
  const old = unit.hold(`n[${register}]`);
  unit.line(`n[${register}]=${emitValue(value, scope)};`);
  then.emit(known);
  unit.line(`n[${register}]=${old};`);
}

type Emitter<Node> = (action: Node, scope: Scope, known: Known, then: Then) => void;

const EMITTERS: { readonly [Kind in Action["kind"]]: Emitter<ActionOf<Kind>> } = {
  and: ({ parts }, ...rest) => emitAll(parts, ...rest),
  or: emitOr,
  if: emitIf,
  guard: emitGuard,
  exists: emitExists,
  forall: emitForall,
  assign: emitAssign,
  choose: emitChoose,
  let: ({ local, value, body }, scope, ...rest) => emitAction(body, bindLet(local, value, false, scope), ...rest),
  named: emitNamed,
  compose: emitCompose,
  note: emitNote,
};

export function emitAction(action: Action, scope: Scope, known: Known, then: Then): void {
  for (const term of termsOf(action)) if (readsNext(term, scope)) clear(reachOf(term).slots, known, scope);
  (EMITTERS[action.kind] as Emitter<Action>)(action, scope, known, then);
}

/** `ENABLED A` looks for any successor, and `A \cdot B` as a test for the one that is given. */
export function emitEnabled(term: TermOf<"form">, scope: Scope): Js {
  const { unit, frame } = scope;
  const enabled = term.form === "enabled";
  const { action, extra, width } = withOwnVariables(term, unit.program.model.variables.length);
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
