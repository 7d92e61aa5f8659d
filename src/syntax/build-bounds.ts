import { buildExpr, piecesOf } from "./build-expression.js";
import type * as Cst from "./generated/TlaParser.js";
import { type Piece, shape } from "./precedence.js";
import { firstToken, nameOf, spanOf, syntaxError } from "./token.js";
import type { Bound, Expr, Name } from "./tree.js";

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
export function asBound(pieces: readonly Piece[]): Bound | undefined {
  const [head, sign] = pieces;
  if (head.kind !== "operand" || head.first.kind === "(" || (sign && sign.first.kind !== "\\in")) return undefined;
  const tuple = head.expr.kind === "tuple";
  const names = (head.expr.kind === "tuple" ? head.expr.items : [head.expr]).map(plainName);
  if (names.length === 0 || !names.every((name) => name !== undefined)) return undefined;
  return sign ? { names, tuple, set: shape(pieces.slice(2)) } : { names, tuple };
}

/** The bounds of a function or a set map, which the grammar reads as expressions. */
export function buildBounds(context: Cst.ExprsContext): Bound[] {
  const bounds = context.expr().map((expr): Bound => {
    const bound = asBound(piecesOf(expr));
    if (!bound) throw syntaxError("Expected a bound name here, as in x \\in S or <<x, y>> \\in S.", spanOf(expr));
    return bound;
  });
  return shareSets(bounds, true);
}
