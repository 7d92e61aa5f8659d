// Terms to JavaScript. Each term becomes statements that leave its value in a fresh name, and a constant term is
// computed once, when it is first needed.

import { letValue } from "../../action/lets.js";
import { type Span, textOf } from "../../base/source.js";
import { factsOf, isSearchLevel, Level } from "../../model/facts.js";
import { isForm } from "../../model/substitute.js";
import type { Term, TermOf } from "../../model/term.js";
import { indices, recordSet } from "../../values/lazy-sets.js";
import { setOf, unionOfList } from "../../values/sets.js";
import { FiniteSet, Fn } from "../../values/value.js";
import { applyQuickly, fail, oldValue, requireKey, settle, update } from "../runtime/operations.js";
import { bind, type CodeScope, emptyScope, isComputed, plain } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitSteps } from "../steps/nested.js";
import { bindKey, emitBinder, emitDomain, emitMapped } from "./binders.js";
import { binderBehind, emitCall, emitLambda, emitLet, emitLocal } from "./calls.js";
import { emitBranches, emitTruth, isCondition } from "./condition.js";

export function isHoistable(term: Term): boolean {
  const { level, free, volatile } = factsOf(term);
  return level === Level.constant && free.size === 0 && !volatile && term.kind !== "lambda";
}

/** The value of a constant that is given outright, perhaps under a name. */
export function literalOf(term: Term): TermOf<"value"> | undefined {
  const body = term.kind === "call" && term.args.length === 0 ? term.definition.body : term;
  return body.kind === "value" ? body : undefined;
}

/** Computed once, and only if it is ever needed. */
export function emitHoisted(term: Term, { unit }: CodeScope): Js {
  const cache = unit.fresh();
  const compute = unit.topLevel(() => {
    unit.line(`let ${cache};`);
    return unit.closure([], term.span, () => `${cache}=${emitInPlace(term, { ...emptyScope(unit), quiet: true })}`);
  });
  return unit.hold(`${cache}??${compute}()`);
}

function emitVariable({ slot, span }: TermOf<"variable">, { unit, frame }: CodeScope): Js {
  if (!frame.primed) return unit.hold(`${frame.s}[${slot}]`);
  const name = unit.program.model.variables[slot]?.name ?? textOf(span);
  const message = `${name} is used here before this step, or Init, has given it a value.`;
  unit.at(span);
  return unit.hold(`${frame.t}[${slot}]??${unit.ref(fail)}(${unit.literal(message)})`);
}

export function emitList(terms: readonly Term[], scope: CodeScope): Js {
  return `[${terms.map((term) => emitValue(term, scope)).join(",")}]`;
}

export function emitTuple(components: readonly Js[], { unit }: CodeScope): Js {
  return unit.hold(`new ${unit.ref(Fn)}(${unit.ref(indices(components.length))},[${components.join(",")}])`);
}

function emitNative(term: TermOf<"native">, scope: CodeScope): Js {
  const { operator, args, span } = term;
  const { unit } = scope;
  if (operator.name === "UNION") {
    // The sets are not put in order first, so that infinite ones may be among them.
    const [sets] = args;
    if (sets.kind === "bind" && sets.form === "map") return unit.call(span, unionOfList, emitMapped(sets, scope));
    if (sets.kind === "form" && sets.form === "set") return unit.call(span, unionOfList, emitList(sets.args, scope));
  }
  const values = args.map((arg) => emitValue(arg, scope));
  unit.at(span);
  const result = unit.hold(`${unit.ref(operator.run)}.call(${[unit.ref(unit.program.context), ...values].join(",")})`);
  // Init is compiled as if it were primed, and there the level stays 0.
  if (!scope.frame.primed || !isSearchLevel(term)) return result;
  return unit.hold(`${values[0]}==="level"&&${result}?${result}+1:${result}`);
}

function emitForm(term: TermOf<"form">, scope: CodeScope): Js {
  const { unit, frame } = scope;
  const { args, span } = term;
  switch (term.form) {
    case "if":
    case "case": {
      const result = unit.fresh();
      unit.line(`let ${result};`);
      emitBranches(term, scope, (arm) => unit.line(`${result}=${emitValue(arm, scope)};`));
      return result;
    }
    case "set":
      if (args.length > 1) return unit.call(span, setOf, emitList(args, scope));
      return unit.hold(`new ${unit.ref(FiniteSet)}(${emitList(args, scope)})`);
    case "tuple":
      return emitTuple(
        args.map((arg) => emitValue(arg, scope)),
        scope,
      );
    case "apply":
      return emitApply(term, scope);
    case "steps":
      return emitSteps(term, scope);
    case "prime":
      if (!frame.primed) return emitValue(args[0], { ...scope, frame: { ...frame, primed: true } });
      return unit.call(span, fail, unit.literal("A primed expression cannot be primed again, or stand in Init."));
    default:
      return unit.call(span, fail, unit.literal("A temporal formula has no value in a single state or step."));
  }
}

export function emitInPlace(term: Term, scope: CodeScope): Js {
  const { unit } = scope;
  if (isCondition(term)) return emitTruth(term, scope);
  switch (term.kind) {
    case "value":
      return unit.literal(term.value);
    case "variable":
      return emitVariable(term, scope);
    case "local":
      return emitLocal(term, scope);
    case "call":
      return emitCall(term, scope);
    case "native":
      return emitNative(term, scope);
    case "form":
      return emitForm(term, scope);
    case "record":
      return unit.hold(
        `new ${unit.ref(Fn)}(${unit.ref(unit.program.domain(term.fields))},${emitList(term.args, scope)})`,
      );
    case "record-set":
      return unit.call(term.span, recordSet, unit.ref(unit.program.domain(term.fields)), emitList(term.args, scope));
    case "except":
      return emitExcept(term, emitValue(term.fn, scope), 0, scope);
    case "bind":
      return emitBinder(term, scope);
    case "lambda":
      return emitLambda(term, scope);
    case "let":
      return emitValue(term.body, emitLet(term, scope));
    case "unsupported":
      return unit.call(term.span, fail, unit.literal(term.message), '"unsupported"');
  }
}

/** Writes the statements that compute a term, and returns a name or literal that holds its value. */
export function emitValue(term: Term, scope: CodeScope): Js {
  const literal = literalOf(term);
  if (literal) return scope.unit.literal(literal.value);
  return isHoistable(term) ? emitHoisted(term, scope) : emitInPlace(term, scope);
}

/** `[x \in S |-> e][k]` computes e for k alone, also where a definition names the function. */
export function emitApply({ args, span }: TermOf<"form">, scope: CodeScope): Js {
  const { unit } = scope;
  const components = args[0].kind === "local" ? scope.bindings.get(args[0].local)?.components : undefined;
  const index = literalOf(args[1])?.value;
  const component = typeof index === "number" ? components?.[index - 1] : undefined;
  if (component) return component;
  const fn = binderBehind(args[0]);
  if (fn?.form !== "function" || fn.self) {
    return unit.call(span, applyQuickly, emitValue(args[0], scope), emitValue(args[1], scope));
  }
  const domain = emitDomain(fn, scope);
  const key = emitValue(args[1], scope);
  unit.call(span, requireKey, domain, key, unit.literal(textOf(args[0].span)));
  return emitValue(fn.body, bindKey(fn, key, scope));
}

/** Spells out the `value` of a term for a state, unless its form shows that it is not lazy. A failure is that of `span`. */
export function emitSettled(term: Term, value: Js, span: Span, { unit }: CodeScope): Js {
  const isListed = isForm(term, "set") || isForm(term, "tuple") || term.kind === "record" || term.kind === "except";
  if (isListed || (term.kind === "value" && typeof term.value !== "object")) return value;
  unit.at(span);
  return unit.hold(`typeof ${value}==="object"?${unit.ref(settle)}(${value}):${value}`);
}

function emitNewValue({ value, span }: TermOf<"except">, scope: CodeScope): Js {
  return emitSettled(value, emitValue(value, scope), span, scope);
}

export function emitExcept(term: TermOf<"except">, fn: Js, depth: number, scope: CodeScope): Js {
  const { unit } = scope;
  const key = emitValue(term.path[depth], scope);
  const last = depth === term.path.length - 1;
  const isConstant = factsOf(term).level === Level.constant;
  const warning = `${unit.ref(unit.program.warnOfExcept)}(${unit.ref(term.path[depth].span)},${isConstant},${fn},${key});`;
  if (last && !factsOf(term.value).free.has(term.old) && isAlwaysDefined(term.value, scope)) {
    const updated = unit.call(term.span, update, fn, key, emitNewValue(term, scope));
    unit.line(`if(${updated}===undefined)${warning}`);
    return unit.hold(`${updated}??${fn}`);
  }
  const old = unit.call(term.span, oldValue, fn, key);
  const result = unit.fresh();
  unit.line(`let ${result}=${fn};if(${old}!==undefined){`);
  const value = last ? emitNewValue(term, bind(scope, term.old, plain(old))) : emitExcept(term, old, depth + 1, scope);
  unit.line(`${result}=${unit.call(term.span, update, fn, key, value)};}else ${warning}`);
  return result;
}

/** Such a value may be computed even for a key outside the domain. */
function isAlwaysDefined(term: Term, scope: CodeScope): boolean {
  if (term.kind === "local") return term.args.length === 0 && !letValue(term.local) && isComputed(scope, term.local);
  return term.kind === "value" || (isForm(term, "set") && term.args.every((arg) => isAlwaysDefined(arg, scope)));
}
