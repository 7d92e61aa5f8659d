import type { Span } from "../base/source.js";
import { buildBinders } from "./build-bounds.js";
import { buildPrimary } from "./build-primary.js";
import { buildDefinitions } from "./build-unit.js";
import type * as Cst from "./generated/TlaParser.js";
import { TlaParser } from "./generated/TlaParser.js";
import { type Piece, shape } from "./precedence.js";
import { firstToken, lastToken, nameOf, present, spanOf, syntaxError } from "./token.js";
import type { BindingForm, Expr } from "./tree.js";

type Close = (body: Expr, span: Span) => Expr;

const FORMS: Readonly<Record<string, BindingForm>> = { "\\A": "forall", "\\E": "exists", CHOOSE: "choose" };

export function buildExpr(context: Cst.ExprContext): Expr {
  return shape(piecesOf(context));
}

export function buildExprs(context: Cst.ExprsContext | null): Expr[] {
  return context?.expr().map(buildExpr) ?? [];
}

/** The key that `.a`, `[a]` or `[a, b]` selects. */
export function buildKey(context: Cst.SelectorContext): Expr {
  const field = context.NAME();
  if (field) return { kind: "string", value: nameOf(field).name, span: spanOf(field) };
  const items = buildExprs(context.exprs());
  return items.length === 1 ? items[0] : { kind: "tuple", items, span: spanOf(present(context.exprs())) };
}

export function piecesOf(context: Cst.ExprContext): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0; i < context.children.length; i += 2) {
    if (i > 0) pieces.push(connective(context.children[i - 1] as Cst.ConnectiveContext));
    for (const child of (context.children[i] as Cst.TermContext).children) {
      const part = child as Cst.PrefixContext | Cst.PrimaryContext | Cst.SuffixContext;
      if (part.ruleIndex === TlaParser.RULE_prefix) pieces.push(prefix(part as Cst.PrefixContext));
      else if (part.ruleIndex === TlaParser.RULE_suffix) pieces.push(suffix(part as Cst.SuffixContext));
      else {
        const expr = buildPrimary(part as Cst.PrimaryContext);
        pieces.push({ kind: "operand", first: firstToken(part), last: lastToken(part), expr });
      }
    }
  }
  return pieces;
}

function connective(context: Cst.ConnectiveContext): Piece {
  const first = firstToken(context);
  const last = lastToken(context);
  if (first.kind !== "[]") return { kind: first.kind === "::" ? "label" : "infix", first, last };
  const condition = context.expr();
  return { kind: "arm", first, last, condition: condition ? buildExpr(condition) : undefined };
}

function suffix(context: Cst.SuffixContext): Piece {
  const first = firstToken(context);
  const last = lastToken(context);
  const selector = context.selector();
  return selector ? { kind: "selector", first, last, key: buildKey(selector) } : { kind: "postfix", first, last };
}

function prefix(context: Cst.PrefixContext): Piece {
  const first = firstToken(context);
  const last = lastToken(context);
  if (first === last) return { kind: "prefix", first, last };
  if (first.kind === "CASE") return { kind: "case", first, last, condition: buildExpr(context.expr()[0]) };
  return { kind: "opening", first, last, close: opening(first.kind, context) };
}

function opening(keyword: string, context: Cst.PrefixContext): Close {
  if (keyword === "IF") {
    const [condition, yes] = context.expr().map(buildExpr);
    return (no, span) => ({ kind: "if", condition, yes, no, span });
  }
  if (keyword === "LET") {
    const units = buildDefinitions(context.definitions());
    return (body, span) => ({ kind: "let", units, body, span });
  }
  const binders = present(context.binders());
  const bounds = buildBinders(binders);
  if (keyword === "LAMBDA") {
    if (bounds.some(({ set, tuple }) => set || tuple)) {
      throw syntaxError("The parameters of a LAMBDA are plain names, as in LAMBDA x, y : x + y.", spanOf(binders));
    }
    return (body, span) => ({ kind: "lambda", params: bounds.map(({ names }) => names[0]), body, span });
  }
  if (keyword === "CHOOSE" && bounds.length > 1) {
    throw syntaxError("CHOOSE binds one name or one tuple, as in CHOOSE <<x, y>> \\in S \\X T : P.", spanOf(binders));
  }
  const form: BindingForm | undefined = FORMS[keyword];
  if (!form) return (_, span) => ({ kind: "unsupported", what: `the temporal quantifier ${keyword}`, span });
  return (body, span) => ({ kind: "bind", form, bounds, body, span });
}
