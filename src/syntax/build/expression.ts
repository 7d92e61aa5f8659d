// Builds expressions from the parse tree. The grammar keeps them flat, so this lists an expression's pieces and leaves
// their grouping to precedence.ts.

import { joinSpans, type Span, textOf } from "../../base/source.js";
import type * as Cst from "../generated/TlaParser.js";
import { TlaParser } from "../generated/TlaParser.js";
import { firstToken, kindAt, lastToken, nameOf, type ParseNode, present, spanOf, syntaxError } from "../scan/token.js";
import type { BindingForm, Bound, ExceptUpdate, Expr, Name, Qualifier } from "../tree.js";
import { buildDefinitions } from "./module.js";
import { type Piece, shape } from "./precedence.js";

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

function piecesOf(context: Cst.ExprContext): Piece[] {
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

const BASES: Readonly<Record<string, string>> = { b: "0b", o: "0o", h: "0x" };

export function numberValue(text: string): bigint {
  return BigInt(text[0] === "\\" ? BASES[text[1].toLowerCase()] + text.slice(2) : text);
}

function buildPrimary(context: Cst.PrimaryContext): Expr {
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
    span: joinSpans(spanOf(named), spanOf(last.children.at(-2) as ParseNode)),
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

function record(kind: "record" | "record-set", names: ParseNode[], values: Cst.ExprContext[], span: Span): Expr {
  const fields = names.map((name, i) => ({ ...nameOf(name), value: buildExpr(values[i]) }));
  const seen = new Set<string>();
  for (const field of fields) {
    if (seen.has(field.name)) throw syntaxError(`The field ${field.name} is given twice.`, field.span);
    seen.add(field.name);
  }
  return { kind, fields, span };
}

function update(context: Cst.UpdateContext): ExceptUpdate {
  return { path: context.selector().map(buildKey), value: buildExpr(context.expr()) };
}

/** `action` is the list that a fairness condition takes for its own. */
function segment(context: Cst.SegmentContext, action?: Cst.ArgumentListContext): Qualifier {
  const { name, span } = nameOf(context);
  const [list, extra] = context.children.length > 1 ? context.argumentList().filter((each) => each !== action) : [];
  if (extra) throw syntaxError(`${name} takes one list of arguments. A function is applied as f[a].`, spanOf(extra));
  const args = list ? buildExprs(list.exprs()) : [];
  return { name: name === "-" && args.length === 1 ? "-." : name, args, span };
}

function position(context: Cst.PositionContext): Qualifier {
  const span = spanOf(context);
  const list = context.argumentList();
  return list ? { name: "@", args: buildExprs(list.exprs()), span } : { name: textOf(span), args: [], span };
}

/** A name with its arguments, perhaps after qualifiers: `I(a)!Op(b)!2`. */
function buildReference(context: Cst.ReferenceContext, action?: Cst.ArgumentListContext): Expr {
  const span = spanOf(context);
  const via = context.segment().map((each) => segment(each, action));
  if (context.children.length > 1 && context.position().length > 0) {
    via.push(...context.position().map(position));
    via.sort((a, b) => a.span.start - b.span.start);
  }
  const { name, args } = via.pop() as Qualifier;
  return via.length > 0 ? { kind: "call", name, args, via, span } : { kind: "call", name, args, span };
}

/** Gives `x` in `x, y \in S` its set. Either all of the result have one or none has. */
function shareSets(bounds: readonly Bound[], setsNeeded: boolean): Bound[] {
  const needed = setsNeeded || bounds.some(({ set }) => set);
  let set: Expr | undefined;
  const shared = bounds.toReversed().map((bound): Bound => {
    set = bound.set ?? set;
    if (set) return { ...bound, set };
    if (!needed) return bound;
    const { name, span } = bound.names[0];
    throw syntaxError(`${name} needs a set to range over here, as in ${name} \\in S.`, span);
  });
  return shared.reverse();
}

export function buildBinders(context: Cst.BindersContext, setsNeeded: boolean = false): Bound[] {
  const bounds = context.binder().map((binder): Bound => {
    const set = binder.expr();
    const bound = { names: binder.NAME().map(nameOf), tuple: firstToken(binder).kind === "<<" };
    return set ? { ...bound, set: buildExpr(set) } : bound;
  });
  return shareSets(bounds, setsNeeded);
}

function plainName(expr: Expr): Name | undefined {
  const plain = expr.kind === "call" && expr.args.length === 0 && !expr.via && /^\w/.test(expr.name);
  return plain && expr.name !== "TRUE" && expr.name !== "FALSE" ? { name: expr.name, span: expr.span } : undefined;
}

/** The bound that an expression such as `x`, `x \in S` or `<<x, y>> \in S` can be read as. */
function asBound(pieces: readonly Piece[]): Bound | undefined {
  const [head, sign] = pieces;
  if (head.kind !== "operand" || head.first.kind === "(" || (sign && sign.first.kind !== "\\in")) return undefined;
  const tuple = head.expr.kind === "tuple";
  const names = (head.expr.kind === "tuple" ? head.expr.items : [head.expr]).map(plainName);
  if (names.length === 0 || !names.every((name) => name !== undefined)) return undefined;
  return sign ? { names, tuple, set: shape(pieces.slice(2)) } : { names, tuple };
}

/** The bounds of a function or a set map, which the grammar reads as expressions. */
function buildBounds(context: Cst.ExprsContext): Bound[] {
  const bounds = context.expr().map((expr): Bound => {
    const bound = asBound(piecesOf(expr));
    if (!bound) throw syntaxError("Expected a bound name here, as in x \\in S or <<x, y>> \\in S.", spanOf(expr));
    return bound;
  });
  return shareSets(bounds, true);
}
