// Builds and rewrites the expressions of a syntax tree.

import type { Span } from "../base/source.js";
import type { BindingForm, Bound, DefiningUnit, Expr, InstanceClause, Name, Origin } from "../syntax/tree.js";

export function call(span: Span, name: string, ...args: Expr[]): Expr {
  return { kind: "call", span, name, args };
}

export function text(span: Span, value: string): Expr {
  return { kind: "string", span, value };
}

export function tuple(span: Span, items: readonly Expr[]): Expr {
  return { kind: "tuple", span, items };
}

/** `fn[key]`, or `fn` itself where there is no key. */
export function at(fn: Expr, key: Expr | undefined): Expr {
  return key ? { kind: "apply", span: fn.span, fn, key } : fn;
}

export function all(span: Span, args: readonly Expr[]): Expr {
  if (args.length === 0) return call(span, "TRUE");
  return args.length === 1 ? args[0] : { kind: "call", span, name: "/\\", args };
}

export function oneOf(span: Span, args: readonly Expr[]): Expr {
  return args.length === 1 ? args[0] : { kind: "call", span, name: "\\/", args };
}

export function bind(span: Span, form: BindingForm, name: Name, set: Expr, body: Expr): Expr {
  return { kind: "bind", span, form, bounds: [{ names: [name], tuple: false, set }], body };
}

export function bindSelf(span: Span, form: BindingForm, ids: Expr, body: Expr): Expr {
  return bind(span, form, { name: "self", span: ids.span }, ids, body);
}

export function define({ name, span }: Name, body: Expr, hasSelf = false, origin?: Origin): DefiningUnit {
  return { kind: "operator", span, name, params: hasSelf ? [{ name: "self", span, arity: 0 }] : [], body, origin };
}

export type Call = Extract<Expr, { kind: "call" }>;

export interface Rewriter {
  /** What a use of a name that the expression does not bind becomes. Its arguments are already rewritten. */
  free(use: Call): Expr;
  /** The new spelling of a name that the expression binds. */
  binder?(name: Name): string;
}

/** Bound names, each with its new spelling. */
export type Renaming = ReadonlyMap<string, string>;

export function enter(bound: Renaming, names: readonly Name[], rewriter: Rewriter): Renaming {
  const inner = new Map(bound);
  for (const name of names) inner.set(name.name, rewriter.binder?.(name) ?? name.name);
  return inner;
}

export function respell<T extends Name>(name: T, bound: Renaming): T {
  return { ...name, name: bound.get(name.name) ?? name.name };
}

/** Copies an expression, minding the scope of every name. Spans are kept. */
export function rewrite(expr: Expr, rewriter: Rewriter, bound: Renaming = new Map()): Expr {
  const go = (part: Expr): Expr => rewrite(part, rewriter, bound);
  switch (expr.kind) {
    case "number":
    case "string":
    case "unsupported":
      return expr;
    case "call": {
      const use = { ...expr, args: expr.args.map(go) };
      if (!expr.via?.length) return bound.has(use.name) ? respell(use, bound) : rewriter.free(use);
      const [first, ...rest] = expr.via.map((step) => ({ ...step, args: step.args.map(go) }));
      return { ...use, via: [respell(first, bound), ...rest] };
    }
    case "apply":
      return { ...expr, fn: go(expr.fn), key: go(expr.key) };
    case "set":
    case "tuple":
      return { ...expr, items: expr.items.map(go) };
    case "record":
    case "record-set":
      return { ...expr, fields: expr.fields.map((field) => ({ ...field, value: go(field.value) })) };
    case "function-set":
      return { ...expr, domain: go(expr.domain), range: go(expr.range) };
    case "except": {
      const updates = expr.updates.map(({ path, value }) => ({ path: path.map(go), value: go(value) }));
      return { ...expr, fn: go(expr.fn), updates };
    }
    case "bind":
      return { ...expr, ...rewriteBinding(expr, rewriter, bound) };
    case "if":
      return { ...expr, condition: go(expr.condition), yes: go(expr.yes), no: go(expr.no) };
    case "case": {
      const arms = expr.arms.map(({ condition, value }) => ({ condition: go(condition), value: go(value) }));
      return { ...expr, arms, other: expr.other && go(expr.other) };
    }
    case "let": {
      const names = expr.units.flatMap((unit) => (unit.kind === "recursive" ? [] : [unit]));
      const inner = enter(bound, names, rewriter);
      const units = expr.units.map((unit) => rewriteUnit(unit, rewriter, inner));
      return { ...expr, units, body: rewrite(expr.body, rewriter, inner) };
    }
    case "lambda": {
      const inner = enter(bound, expr.params, rewriter);
      const params = expr.params.map((param) => respell(param, inner));
      return { ...expr, params, body: rewrite(expr.body, rewriter, inner) };
    }
    case "label":
      return { ...expr, body: go(expr.body) };
    default:
      return { ...expr, action: go(expr.action), subscript: go(expr.subscript) };
  }
}

interface Binder {
  readonly bounds: readonly Bound[];
  readonly body: Expr;
}

function rewriteBinding({ bounds, body }: Binder, rewriter: Rewriter, bound: Renaming): Binder {
  const names = bounds.flatMap((each) => each.names);
  const inner = enter(bound, names, rewriter);
  return {
    bounds: bounds.map((each) => ({
      ...each,
      names: each.names.map((name) => respell(name, inner)),
      set: each.set && rewrite(each.set, rewriter, bound),
    })),
    body: rewrite(body, rewriter, inner),
  };
}

function rewriteUnit(unit: DefiningUnit, rewriter: Rewriter, bound: Renaming): DefiningUnit {
  if (unit.kind === "recursive") return { ...unit, names: unit.names.map((name) => respell(name, bound)) };
  if (unit.kind === "function") return { ...respell(unit, bound), ...rewriteBinding(unit, rewriter, bound) };
  const inner = enter(bound, unit.params, rewriter);
  const params = unit.params.map((param) => respell(param, inner));
  if (unit.kind === "operator") return { ...respell(unit, bound), params, body: rewrite(unit.body, rewriter, inner) };
  const instance: InstanceClause = {
    ...unit.instance,
    substitutions: unit.instance.substitutions.map((each) => ({
      ...each,
      value: rewrite(each.value, rewriter, inner),
    })),
  };
  return { ...respell(unit, bound), params, instance };
}

export function mentions(expr: Expr, name: string): boolean {
  let found = false;
  rewrite(expr, {
    free(use) {
      found ||= use.name === name;
      return use;
    },
  });
  return found;
}

export function boundIn(expr: Expr): Name[] {
  const found: Name[] = [];
  rewrite(expr, {
    free: (use) => use,
    binder(name) {
      found.push(name);
      return name.name;
    },
  });
  return found;
}

export function bareName(expr: Expr | undefined): string | undefined {
  return expr?.kind === "call" && expr.args.length === 0 && !expr.via?.length ? expr.name : undefined;
}
