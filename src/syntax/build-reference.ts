import { textOf } from "../base/source.js";
import { buildExprs } from "./build-expression.js";
import type * as Cst from "./generated/TlaParser.js";
import { nameOf, spanOf, syntaxError } from "./token.js";
import type { Expr, Qualifier } from "./tree.js";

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
export function buildReference(context: Cst.ReferenceContext, action?: Cst.ArgumentListContext): Expr {
  const span = spanOf(context);
  const via = context.segment().map((each) => segment(each, action));
  if (context.children.length > 1 && context.position().length > 0) {
    via.push(...context.position().map(position));
    via.sort((a, b) => a.span.start - b.span.start);
  }
  const { name, args } = via.pop() as Qualifier;
  return via.length > 0 ? { kind: "call", name, args, via, span } : { kind: "call", name, args, span };
}
