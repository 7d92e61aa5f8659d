import type { Span } from "../base/source.js";
import type { BindingForm, DefiningUnit, Expr, Name, Origin } from "../syntax/tree.js";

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
