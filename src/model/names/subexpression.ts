// Names of subexpressions, such as `Op!2` and `Op(a)!label`. The selected part is wrapped in the LETs that it stands
// in, and the names bound around it become parameters, so it means what it meant in its place.

import type { Span } from "../../base/source.js";
import type { DefiningUnit, Expr, Name } from "../../syntax/tree.js";

/** A part of a definition, and the LETs and binders that it stands in. */
interface Selection {
  readonly expr: Expr;
  /** Outermost first. A bound name has a definition here, as the parameter that stands for it. */
  readonly around: readonly DefiningUnit[];
  readonly params: readonly Name[];
}

function pair(items: readonly Expr[], span: Span): Expr {
  return { kind: "tuple", items, span };
}

/** What `!1`, `!2`, … select. */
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
    case "let":
      return [expr.body];
    case "set":
    case "tuple":
      return expr.items;
    case "record":
    case "record-set":
      return expr.fields.map(({ value }) => value);
    case "apply":
      return [expr.fn, expr.key];
    case "except":
      return [expr.fn];
    case "function-set":
      return [expr.domain, expr.range];
    case "bind":
      return [...new Set(expr.bounds.flatMap(({ set }) => set ?? []))];
    case "if":
      return [expr.condition, expr.yes, expr.no];
    case "case": {
      const { arms, other, span } = expr;
      const always: Expr = { kind: "call", name: "TRUE", args: [], span };
      const all = other ? [...arms, { condition: always, value: other }] : arms;
      return all.map(({ condition, value }) => pair([condition, value], span));
    }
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

function operands({ expr, around, params }: Selection): Selection[] {
  const inner = expr.kind === "let" ? [...around, ...expr.units] : around;
  return operandsOf(expr).map((operand) => ({ expr: operand, around: inner, params }));
}

/** Goes under a binder. Its names become parameters, spelt so that they clash with no name outside it. */
function under(from: Selection, names: readonly Name[], expr: Expr): Selection {
  const params = names.map(({ name, span }, i) => ({ name: `${name} ${from.params.length + i}`, span }));
  const units = names.map((name, i): DefiningUnit => {
    return { kind: "operator", ...name, params: [], body: { kind: "call", ...params[i], args: [] } };
  });
  return { expr, around: [...from.around, ...units], params: [...from.params, ...params] };
}

function boundBody(from: Selection): Selection | undefined {
  const { expr } = from;
  const names = expr.kind === "bind" ? expr.bounds.flatMap((bound) => bound.names) : [];
  return expr.kind === "bind" ? under(from, names, expr.body) : undefined;
}

/** A label inside another is reached only through that one. It lists the names bound since, in an order of its own. */
function labelled(from: Selection, name: string, outer: number = from.params.length): Selection | undefined {
  const { expr, params } = from;
  if (expr.kind !== "label") {
    const parts = [...operands(from), boundBody(from) ?? []].flat();
    return parts.reduce<Selection | undefined>((found, part) => found ?? labelled(part, name, outer), undefined);
  }
  const bound = params.slice(outer);
  const listed = expr.params.flatMap((param) => bound.filter((other) => other.name.startsWith(`${param} `)));
  const fits = expr.name === name && listed.length === bound.length;
  return fits ? { ...from, expr: expr.body, params: [...params.slice(0, outer), ...listed] } : undefined;
}

function defined(from: Selection, name: string): Selection | undefined {
  const units = from.expr.kind === "let" ? from.expr.units : [];
  const index = units.findIndex((unit) => unit.kind === "operator" && unit.name === name);
  const unit: DefiningUnit | undefined = units[index];
  if (unit?.kind !== "operator" || unit.params.some(({ arity }) => arity > 0)) return undefined;
  return under({ ...from, around: [...from.around, ...units.slice(0, index + 1)] }, unit.params, unit.body);
}

function select(from: Selection, selector: string): Selection | undefined {
  if (selector === ":") return from;
  let { expr } = from;
  while (expr.kind === "label") expr = expr.body;
  const bare = { ...from, expr };
  const parts = operands(bare);
  if (selector === "@") return boundBody(bare);
  if (selector === "<<") return parts.length <= 2 ? parts[0] : undefined;
  if (selector === ">>") return parts.length <= 2 ? parts.at(-1) : undefined;
  return /^\d+$/.test(selector) ? parts[Number(selector) - 1] : (labelled(from, selector) ?? defined(bare, selector));
}

/** The part of a definition's body that `Op!a!b` names, as an operator of the names that are bound around it. */
export function subexpression(
  whole: Expr,
  path: readonly string[],
): { body: Expr; params: readonly Name[] } | undefined {
  const start: Selection = { expr: whole, around: [], params: [] };
  const found = path.reduce<Selection | undefined>((from, selector) => from && select(from, selector), start);
  if (!found) return undefined;
  const { expr, around, params } = found;
  return { body: around.length > 0 ? { kind: "let", units: around, body: expr, span: expr.span } : expr, params };
}
