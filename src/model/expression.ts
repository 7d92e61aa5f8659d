// Expressions from outside the spec, such as a condition in a trace or on the command line.

import type { Source } from "../base/source.js";
import { depthAsLimit } from "../base/stack.js";
import { parseExpression } from "../syntax/parse.js";
import { STANDARD_MODULES } from "./files/read-spec.js";
import { checkPrimes, requireLevel } from "./levels.js";
import type { ExpressionOptions, ResolvedExpression } from "./model.js";
import { nativeNames } from "./names/built-ins.js";
import { resolveExpr } from "./names/expressions.js";
import { type Binding, localBinding, Scope } from "./names/scope.js";
import { type Settings, valueBinding } from "./settings/settings.js";
import { externalUse } from "./uses.js";

/** The root module's names and, where it has no such name, the model values and the standard operators. */
function widened({ resolution, scope, modelValues }: Settings): Scope {
  const extra = new Map<string, Binding>(STANDARD_MODULES.flatMap((name) => [...nativeNames(resolution, name, true)]));
  for (const [name, value] of modelValues) extra.set(name, { ...valueBinding(value), yields: true });
  return new Scope(resolution.root, {
    get: (name) => scope.lookUp(name) ?? extra.get(name),
    keys: () => [...scope.known(), ...extra.keys()],
  });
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
    settings.resolution.finish();
    checkPrimes([requireLevel(level, term, what)]);
    return { term, locals, external: externalUse([term]) };
  } catch (error) {
    throw depthAsLimit(error, source.file);
  }
}
