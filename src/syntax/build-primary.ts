import { joinSpans, type Span } from "../base/source.js";
import { asBound, buildBounds } from "./build-bounds.js";
import { buildExpr, buildExprs, buildKey, piecesOf } from "./build-expression.js";
import { buildReference } from "./build-reference.js";
import type * as Cst from "./generated/TlaParser.js";
import { shape } from "./precedence.js";
import { firstToken, kindAt, lastToken, type Node, nameOf, present, spanOf, syntaxError } from "./token.js";
import type { Expr, Update } from "./tree.js";

const BASES: Readonly<Record<string, string>> = { b: "0b", o: "0o", h: "0x" };

export function numberValue(text: string): bigint {
  return BigInt(text[0] === "\\" ? BASES[text[1].toLowerCase()] + text.slice(2) : text);
}

export function buildPrimary(context: Cst.PrimaryContext): Expr {
  const { kind, text } = firstToken(context);
  const span = spanOf(context);
  switch (kind) {
    case "NUMBER":
      return { kind: "number", value: numberValue(text), span };
    case "REAL":
      return { kind: "unsupported", what: "a real number", span };
    case "STRING":
      return { kind: "string", value: text, span };
    case "@":
      return { kind: "call", name: "@", args: [], span };
    case "WF_":
    case "SF_":
      return fairness(context, kind === "WF_" ? "weak" : "strong", span);
    case "NAME":
    case "OPERATOR_NAME":
      return buildReference(context.children[0] as Cst.ReferenceContext);
    default:
      return context.children.length > 1 ? subscripted(context, span) : enclosed(present(context.enclosed()));
  }
}

function fairness(context: Cst.PrimaryContext, kind: "weak" | "strong", span: Span): Expr {
  const named = context.reference();
  if (!named) {
    const subscript = enclosed(present(context.enclosed()));
    return { kind, subscript, action: buildExpr(present(context.expr())), span };
  }
  const last = present(named.segment().at(-1));
  const list = last.argumentList().at(-1);
  if (list?.exprs().children.length !== 1 || lastToken(list) !== lastToken(named)) {
    throw syntaxError("A fairness condition takes a subscript and one action, as in WF_vars(Next).", span);
  }
  const subscript = {
    ...buildReference(named, list),
    span: joinSpans(spanOf(named), spanOf(last.children.at(-2) as Node)),
  };
  return { kind, subscript, action: buildExprs(list.exprs())[0], span };
}

function subscripted(context: Cst.PrimaryContext, span: Span): Expr {
  const inner = present(context.enclosed());
  const square = inner.brackets();
  const actions = buildExprs((square?.children.length === 3 ? square : inner.angles())?.exprs() ?? null);
  if (actions.length !== 1) throw syntaxError("A subscript follows one action, as in [A]_v or <<A>>_v.", span);
  const written = present(context.subscript());
  const named = written.reference();
  const subscript = named ? buildReference(named) : enclosed(present(written.enclosed()));
  return { kind: square ? "square" : "angle", action: actions[0], subscript, span };
}

function enclosed(context: Cst.EnclosedContext): Expr {
  switch (firstToken(context).kind) {
    case "(":
      return buildExpr(present(context.expr()));
    case "{":
      return braces(present(context.braces()));
    case "[":
      return brackets(present(context.brackets()));
    default:
      return { kind: "tuple", items: buildExprs(present(context.angles()).exprs()), span: spanOf(context) };
  }
}

function single(context: Cst.ExprsContext): Cst.ExprContext {
  if (context.children.length === 1) return context.children[0] as Cst.ExprContext;
  throw syntaxError("Expected one expression here, but found a list.", spanOf(context));
}

function braces(context: Cst.BracesContext): Expr {
  const span = spanOf(context);
  const [left, right] = context.exprs();
  if (!right) return { kind: "set", items: buildExprs(left ?? null), span };
  const pieces = piecesOf(single(left));
  const bound = asBound(pieces);
  if (bound?.set && right.children.length === 1) {
    return { kind: "bind", form: "filter", bounds: [bound], body: buildExpr(single(right)), span };
  }
  return { kind: "bind", form: "map", body: shape(pieces), bounds: buildBounds(right), span };
}

function brackets(context: Cst.BracketsContext): Expr {
  const span = spanOf(context);
  const left = context.exprs();
  const values = context.expr();
  const sign = kindAt(context, 2);
  if (sign === "EXCEPT") {
    return { kind: "except", fn: buildExpr(single(left)), updates: context.update().map(update), span };
  }
  if (sign === "->")
    return { kind: "function-set", domain: buildExpr(single(left)), range: buildExpr(values[0]), span };
  if (sign === "]") {
    throw syntaxError("Expected |->, :, -> or EXCEPT in these brackets, or _ after them. A tuple is <<a, b>>.", span);
  }
  if (firstToken(left) === lastToken(left) && firstToken(left).kind === "NAME") {
    return record(sign === ":" ? "record-set" : "record", [left, ...context.NAME()], values, span);
  }
  if (sign === ":" || values.length > 1) throw syntaxError("Expected the name of a field here.", spanOf(left));
  return { kind: "bind", form: "function", bounds: buildBounds(left), body: buildExpr(values[0]), span };
}

function record(kind: "record" | "record-set", names: Node[], values: Cst.ExprContext[], span: Span): Expr {
  const fields = names.map((name, i) => ({ ...nameOf(name), value: buildExpr(values[i]) }));
  const seen = new Set<string>();
  for (const field of fields) {
    if (seen.has(field.name)) throw syntaxError(`The field ${field.name} is given twice.`, field.span);
    seen.add(field.name);
  }
  return { kind, fields, span };
}

function update(context: Cst.UpdateContext): Update {
  return { path: context.selector().map(buildKey), value: buildExpr(context.expr()) };
}
