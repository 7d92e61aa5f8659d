import type { Expr } from "../syntax/tree.js";

/** What `!1`, `!2`, … select, where that is outside every binder. */
function operandsOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "call": {
      const { name, args, bulleted, via, span } = expr;
      if (via) return [];
      if (bulleted || args.length <= 2 || (name !== "/\\" && name !== "\\/")) return args;
      // Without bullets, `a /\ b /\ c` is `(a /\ b) /\ c`.
      const left = args.slice(0, -1);
      return [{ ...expr, args: left, span: { ...span, end: left[left.length - 1].span.end } }, args[left.length]];
    }
    case "label":
      return operandsOf(expr.body);
    case "set":
    case "tuple":
      return expr.items;
    case "apply":
      return [expr.fn, expr.key];
    case "function-set":
      return [expr.domain, expr.range];
    case "if":
      return [expr.condition, expr.yes, expr.no];
    case "square":
    case "angle":
      return [expr.action, expr.subscript];
    case "weak":
    case "strong":
      return [expr.subscript, expr.action];
    default:
      return [];
  }
}

/** A label inside another is reached only through that one. */
function labelled(expr: Expr, name: string): Expr | undefined {
  if (expr.kind === "label") return expr.name === name ? expr.body : undefined;
  return operandsOf(expr).reduce<Expr | undefined>((found, operand) => found ?? labelled(operand, name), undefined);
}

function select(expr: Expr, selector: string): Expr | undefined {
  if (selector === ":") return expr;
  const operands = operandsOf(expr);
  if (selector === "<<") return operands.length === 2 ? operands[0] : undefined;
  if (selector === ">>") return operands.length <= 2 ? operands.at(-1) : undefined;
  return /^\d+$/.test(selector) ? operands[Number(selector) - 1] : labelled(expr, selector);
}

/** The part of a definition's body that `Op!a!b` names, by label or by position. */
export function subexpression(body: Expr, path: readonly string[]): Expr | undefined {
  return path.reduce<Expr | undefined>((expr, selector) => expr && select(expr, selector), body);
}
