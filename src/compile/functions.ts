import { textOf } from "../base/source.js";
import { factsOf } from "../model/facts.js";
import { isForm } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { bindKey, emitDomain } from "./binders.js";
import { binderBehind } from "./calls.js";
import { emitValue } from "./expression.js";
import { letValue } from "./lets.js";
import { applyQuickly, oldValue, requireKey, update } from "./runtime.js";
import { bind, isComputed, plain, type Scope } from "./scope.js";
import type { Js } from "./unit.js";

/** `[x \in S |-> e][k]` computes e for k alone, also where a definition names the function. */
export function emitApply({ args, span }: TermOf<"form">, scope: Scope): Js {
  const { unit } = scope;
  const fn = binderBehind(args[0]);
  if (fn?.form !== "function" || fn.self) {
    return unit.call(span, applyQuickly, emitValue(args[0], scope), emitValue(args[1], scope));
  }
  const domain = emitDomain(fn, scope);
  const key = emitValue(args[1], scope);
  unit.call(span, requireKey, domain, key, unit.literal(textOf(args[0].span)));
  return emitValue(fn.body, bindKey(fn, key, scope));
}

export function emitExcept(term: TermOf<"except">, fn: Js, depth: number, scope: Scope): Js {
  const { unit } = scope;
  const key = emitValue(term.path[depth], scope);
  const last = depth === term.path.length - 1;
  if (last && !factsOf(term.value).free.has(term.old) && isAlwaysDefined(term.value, scope)) {
    return unit.call(term.span, update, fn, key, emitValue(term.value, scope));
  }
  const old = unit.call(term.span, oldValue, fn, key);
  const result = unit.fresh();
  unit.line(`let ${result}=${fn};if(${old}!==undefined){`);
  const value = last
    ? emitValue(term.value, bind(scope, term.old, plain(old)))
    : emitExcept(term, old, depth + 1, scope);
  unit.line(`${result}=${unit.call(term.span, update, fn, key, value)};}`);
  return result;
}

/** Such a value may be computed even for a key outside the domain. */
function isAlwaysDefined(term: Term, scope: Scope): boolean {
  if (term.kind === "local") return term.args.length === 0 && !letValue(term.local) && isComputed(scope, term.local);
  return term.kind === "value" || (isForm(term, "set") && term.args.every((arg) => isAlwaysDefined(arg, scope)));
}
