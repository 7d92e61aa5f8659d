// Actions to JavaScript, in continuation-passing style. The code of an action runs the rest of the step once for each
// way to take it, so a disjunction is one block after another, an \E is a loop, and backtracking is falling out of a
// block. The code returns true to stop all.

import { type Action, type ActionOf, allOf, isUnchanged, nodesOf, termsOf } from "../../action/action.js";
import { textOf } from "../../base/source.js";
import { itemsOf } from "../../values/expect.js";
import { armName, coverageMark, probe } from "../script/probes.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { bindItem, emitListable, emitLoop } from "../terms/binders.js";
import { bindLet } from "../terms/calls.js";
import { emitRequire } from "../terms/condition.js";
import { emitValue } from "../terms/expression.js";
import { emitNarrowedChoice } from "../terms/lookups.js";
import { emitCompose } from "./nested.js";
import { clear, clearFor, emitAssign, emitChoose, type Known, sharing, type Then } from "./next-state.js";
import { mayRepeat, onceIfNothingGiven } from "./repeats.js";

function isBrief(action: Action): boolean {
  if (action.kind !== "assign" && action.kind !== "note") return false;
  const { value } = action;
  return (
    value.kind === "variable" || value.kind === "value" || (value.kind === "except" && value.value.kind === "value")
  );
}

function isBlind(action: Action): boolean {
  return isUnchanged(action) || (action.kind === "note" && action.value.kind === "value");
}

function emitAll(parts: readonly Action[], scope: CodeScope, known: Known, then: Then): void {
  const lastLong = parts.findLastIndex((part) => !isBrief(part));
  const lastSeeing = parts.findLastIndex((part) => !isBlind(part));
  const from = (i: number): Then =>
    i === parts.length
      ? then
      : {
          brief: then.brief && i > lastLong,
          blind: then.blind && i > lastSeeing,
          emit: (now) => emitAction(parts[i], scope, now, from(i + 1)),
        };
  from(0).emit(known);
}

function emitOr({ parts }: ActionOf<"or">, scope: CodeScope, known: Known, then: Then): void {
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

function emitIf({ condition, yes, no }: ActionOf<"if">, scope: CodeScope, known: Known, then: Then): void {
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
function emitForall({ range, body, span }: ActionOf<"forall">, scope: CodeScope, known: Known, then: Then): void {
  const { unit } = scope;
  const slots = new Set(nodesOf(body).flatMap((node) => ("slot" in node ? [node.slot] : [])));
  const items = unit.call(range.set.span, itemsOf, emitValue(range.set, scope));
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

/** Each action gets a function of its own, since V8 does not optimise a very long one. Its first guard stays outside. */
function emitNamed({ body, definition }: ActionOf<"named">, scope: CodeScope, known: Known, then: Then): void {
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

function emitGuard({ term }: ActionOf<"guard">, scope: CodeScope, known: Known, then: Then): void {
  scope.unit.block((leave) => {
    emitRequire(term, true, leave, scope);
    then.emit(known);
  });
}

function emitExists({ range, body }: ActionOf<"exists">, scope: CodeScope, known: Known, then: Then): void {
  const set = emitListable(emitNarrowedChoice(range, body, scope), range.set, scope);
  const forget = coverageMark(scope);
  emitLoop(set, scope, (_, item) => {
    scope.unit.line(forget);
    emitAction(body, bindItem(range, item, scope), known, then);
  });
}

function emitNote({ register, value, first }: ActionOf<"note">, scope: CodeScope, known: Known, then: Then): void {
  const { unit } = scope;
  const old = unit.hold(`n[${register}]`);
  unit.line(`n[${register}]${first ? "??=" : "="}${emitValue(value, scope)};`);
  then.emit(known);
  unit.line(`n[${register}]=${old};`);
}

type Emitter<Node> = (action: Node, scope: CodeScope, known: Known, then: Then) => void;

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

export function emitAction(action: Action, scope: CodeScope, known: Known, then: Then): void {
  for (const term of termsOf(action)) clearFor(term, known, scope);
  const rest = mayRepeat(action, known) ? onceIfNothingGiven(action, scope, known, then) : then;
  (EMITTERS[action.kind] as Emitter<Action>)(action, scope, known, rest);
}
