import type { Source } from "../base/source.js";
import { depthAsLimit } from "../base/stack.js";
import { parseExpression } from "../syntax/parse.js";
import { nativeNames } from "./core-names.js";
import { checkPrimes, requireLevel } from "./levels.js";
import type { ExpressionOptions, ResolvedExpression } from "./model.js";
import { STANDARD_MODULES } from "./read-spec.js";
import { resolveExpr } from "./resolve-expr.js";
import { type Binding, localBinding, Scope } from "./scope.js";
import { type Settings, valueBinding } from "./settings.js";
import { childrenOf } from "./substitute.js";
import type { Definition, Term, TermOf } from "./term.js";

/** The root module's names and, where it has no such name, the model values and the standard operators. */
function widened({ run, scope, modelValues }: Settings): Scope {
  const extra = new Map<string, Binding>(STANDARD_MODULES.flatMap((name) => [...nativeNames(run, name, true)]));
  for (const [name, value] of modelValues) extra.set(name, { ...valueBinding(value), yields: true });
  return new Scope(run.root, {
    get: (name) => scope.lookUp(name) ?? extra.get(name),
    keys: () => [...scope.known(), ...extra.keys()],
  });
}

/** The first use of an operator that reads a file or an environment variable, through every definition. */
function externalUse(term: Term, seen: Set<Definition>): TermOf<"native"> | undefined {
  if (term.kind === "native" && term.operator.external) return term;
  const parts = [...childrenOf(term)];
  if (term.kind === "call" && !seen.has(term.definition)) {
    seen.add(term.definition);
    parts.push(term.definition.body);
  }
  for (const part of parts) {
    const use = externalUse(part, seen);
    if (use) return use;
  }
  return undefined;
}

/** Resolves an expression from outside the spec, such as one in a trace or on the command line. */
export function resolveExpression(
  source: Source,
  { what, level, names = [] }: ExpressionOptions,
  settings: Settings,
): ResolvedExpression {
  try {
    const expr = parseExpression(source);
    const locals = names.map((name) => ({ name, arity: 0 }));
    const scope = locals.reduce(
      (outer, each) => outer.with(each.name, localBinding(each, expr.span)),
      widened(settings),
    );
    const term = resolveExpr(expr, scope);
    settings.run.finish();
    checkPrimes([requireLevel(level, term, what)]);
    return { term, locals, external: externalUse(term, new Set()) };
  } catch (error) {
    throw depthAsLimit(error, source.file);
  }
}
