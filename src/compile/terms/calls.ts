// Definitions, LET names and operator arguments. A definition becomes one JavaScript function for the current state,
// and one for the next if it is ever primed. An argument is a memoised thunk unless it is certain to be used.

import { enterLet, inline, isAtom, letValue, reachOf, sizeOf } from "../../action/lets.js";
import { factsOf, isFixed, isRecursive, Level, reachedFrom } from "../../model/facts.js";
import { isForm } from "../../model/substitute.js";
import type { Definition, Local, Term, TermOf } from "../../model/term.js";
import { fail } from "../runtime/operations.js";
import {
  bind,
  bindingOf,
  type CodeBinding,
  type CodeScope,
  emptyScope,
  plain,
  ROOT,
  ROOT_PRIMED,
} from "../script/scope.js";
import type { CodeUnit, Js } from "../script/unit.js";
import { isStrictLet, needsInlining, primesArgument, strictParams } from "./arguments.js";
import { emitHoisted, emitTuple, emitValue, isHoistable, literalOf } from "./expression.js";

const MAX_COPIED_SIZE = 64;

/** Whether a LET name's value, computed in the frame of the LET, is its value here too. */
function holdsHere(local: Local, scope: CodeScope): boolean {
  const value = letValue(local);
  const { frame } = bindingOf(scope, local);
  return !value || !frame || frame === scope.frame || reachOf(value).level === Level.constant;
}

export function emitLocal({ local, args, span }: TermOf<"local">, scope: CodeScope): Js {
  const { unit } = scope;
  const value = letValue(local);
  if (value && !holdsHere(local, scope)) return emitValue(value, scope);
  const { read, names } = bindingOf(scope, local);
  if (args.length === 0) return read === names[0] ? read : unit.hold(read);
  const values = args.map((arg) => emitLazy(arg, scope).pass);
  unit.at(span);
  return unit.hold(`${read}(${values.join(",")})`);
}

/** It is given a value, or else a function that computes one. */
function lazyParameter(name: Js): CodeBinding {
  return { ...plain(name), read: `typeof ${name}==="function"?${name}():${name}` };
}

export function emitLambda({ params, body, span }: TermOf<"lambda">, scope: CodeScope): Js {
  const names = params.map(() => scope.unit.fresh());
  const inner = params.reduce((outer, param, i) => bind(outer, param, lazyParameter(names[i])), scope);
  return scope.unit.closure(names, span, () => emitValue(body, inner));
}

/** A term that is computed when it is first read, if ever. */
export function emitLazy(term: Term, scope: CodeScope): CodeBinding {
  const { unit } = scope;
  if (term.kind === "local" && term.args.length === 0 && holdsHere(term.local, scope))
    return bindingOf(scope, term.local);
  if (literalOf(term) || term.kind === "lambda" || (term.kind === "variable" && !scope.frame.primed)) {
    return plain(unit.hold(emitValue(term, scope)));
  }
  const cache = unit.fresh();
  unit.line(`let ${cache};`);
  const compute = unit.closure([], term.span, () => {
    unit.line(`if(${cache}!==undefined)return ${cache};`);
    return `${cache}=${emitValue(term, scope)}`;
  });
  return { read: `${cache}??${compute}()`, pass: `${cache}??${compute}`, names: [cache, compute] };
}

export function bindLet(local: Local, value: Term, strict: boolean, scope: CodeScope): CodeScope {
  enterLet(local, value);
  const binding = strict ? plain(scope.unit.hold(emitValue(value, scope))) : emitLazy(value, scope);
  return bind(scope, local, { ...binding, frame: scope.frame });
}

export function emitLet(term: TermOf<"let">, scope: CodeScope): CodeScope {
  return bindLet(term.local, term.value, isStrictLet(term), scope);
}

function declare(definition: Definition, variant: number, unit: CodeUnit): Js {
  const name = unit.fresh("f");
  unit.declared[variant].set(definition, name);
  const { params, body, span } = definition;
  const strict = strictParams(definition);
  const names = params.map(() => unit.fresh());
  const scope = params.reduce(
    (outer, param, i) => bind(outer, param, (strict[i] || param.arity > 0 ? plain : lazyParameter)(names[i])),
    emptyScope(unit, variant ? ROOT_PRIMED : ROOT),
  );
  const emit = factsOf(body).volatile && isFixed(definition, factsOf(body)) ? emitHoisted : emitValue;
  return unit.topLevel(() => unit.closure(["s", "t", ...names], span, () => emit(body, scope), name));
}

function functionOf(definition: Definition, { unit, frame }: CodeScope): Js {
  const variant = frame.primed && factsOf(definition.body).level > Level.constant ? 1 : 0;
  const linked = unit.program.linked[variant].get(definition);
  return linked ? unit.ref(linked) : (unit.declared[variant].get(definition) ?? declare(definition, variant, unit));
}

/** The binder that a term is, or that it names with plain arguments, unless its value is computed once anyway. */
export function binderBehind(term: Term): TermOf<"bind"> | undefined {
  if (isHoistable(term)) return undefined;
  if (term.kind !== "call") return term.kind === "bind" ? term : undefined;
  const { definition, args } = term;
  const named = definition.body.kind === "bind" && args.every(isAtom) && !isRecursive(definition);
  return named ? binderBehind(inline(term)) : undefined;
}

/** Whether the call gives a tuple that is written out to a small definition, as `<<n, i>> \prec <<m, j>>` does. */
function takesTuple({ definition, args }: TermOf<"call">): boolean {
  if (!args.some((arg) => isForm(arg, "tuple")) || !strictParams(definition).every(Boolean)) return false;
  return sizeOf(definition.body) <= MAX_COPIED_SIZE && reachedFrom(definition).size === 0;
}

/** Copies the definition's body to the call, where the components have names. V8 then need not make the tuples. */
function emitCopied({ definition, args }: TermOf<"call">, scope: CodeScope): Js {
  const bindings = args.map((arg): CodeBinding => {
    if (!isForm(arg, "tuple")) return plain(scope.unit.hold(emitValue(arg, scope)));
    const components = arg.args.map((component) => scope.unit.hold(emitValue(component, scope)));
    return { ...plain(emitTuple(components, scope)), components };
  });
  const inner = definition.params.reduce(
    (outer, param, i) => bind(outer, param, bindings[i]),
    emptyScope(scope.unit, scope.frame),
  );
  return emitValue(definition.body, inner);
}

/** `callee` is what runs, where that is a variant of the definition. */
export function emitCall(term: TermOf<"call">, scope: CodeScope, callee: Definition = term.definition): Js {
  const { unit, frame } = scope;
  const { definition, args, span } = term;
  if (needsInlining(term)) {
    if (!isRecursive(definition)) return emitValue(inline(term), scope);
    if (primesArgument(term)) {
      const message = `The recursive operator ${definition.name} primes an argument, which is not supported.`;
      return unit.call(span, fail, unit.literal(message), '"unsupported"');
    }
  }
  if (callee === definition && takesTuple(term)) return emitCopied(term, scope);
  const strict = strictParams(callee);
  const values = args.map((arg, i) => (strict[i] ? emitValue(arg, scope) : emitLazy(arg, scope).pass));
  const fn = functionOf(callee, scope);
  const states = factsOf(definition.body).level === Level.constant ? ["0", "0"] : [frame.s, frame.t];
  unit.at(span);
  return unit.hold(`${fn}(${[...states, ...values].join(",")})`);
}
