// Gives a flat expression its shape by precedence climbing, with the two rules that TLA+ adds. Each operator has a
// range of precedence, and two whose ranges overlap need parentheses. An item of a bulleted list ends at the first
// token that is not to the right of its bullet. Both depend only on the operator to the left and the innermost bullet,
// which is all that the climb keeps.

import { joinSpans, type Span, textOf } from "../../base/source.js";
import { describe } from "../errors.js";
import { MAX_NESTING, tooDeep } from "../limits.js";
import { syntaxError, type Token } from "../scan/token.js";
import { OPERATORS, type OperatorSyntax } from "../scan/vocabulary.js";
import type { Expr } from "../tree.js";

/** One piece of a flat expression, from its first token to its last. */
export type Piece = { readonly first: Token; readonly last: Token } & (
  | { readonly kind: "operand"; readonly expr: Expr }
  | { readonly kind: "prefix" | "infix" | "postfix" | "label" }
  | { readonly kind: "selector"; readonly key: Expr }
  /** A form whose last part runs as far to the right as it can, such as `IF a THEN b ELSE`. */
  | { readonly kind: "opening"; readonly close: (body: Expr, span: Span) => Expr }
  /** `CASE a ->`, and `[] b ->` or `[] OTHER ->`. */
  | { readonly kind: "case" | "arm"; readonly condition?: Expr }
);

const N_ARY: ReadonlySet<string> = new Set(["/\\", "\\/", "\\X"]);

function operatorNamed(name: string): OperatorSyntax {
  return OPERATORS.get(name) as OperatorSyntax;
}

/** Whether `right` takes the operand that stands between the two. */
function bindsTighter(right: OperatorSyntax, left: OperatorSyntax, at: Token): boolean {
  if (right.low > left.high) return true;
  if (left.low > right.high || (left === right && left.chains)) return false;
  if (left.fixity === "prefix" && right.fixity === "postfix") return true;
  const pair = left === right ? `Two uses of ${left.name}` : `${left.name.replace("-.", "-")} and ${right.name}`;
  const bullets = N_ARY.has(left.name) && right.low === 3 ? ", or line up the bullets of a list in one column" : "";
  throw syntaxError(`${pair} have conflicting precedence. Add parentheses to say which applies first${bullets}.`, at);
}

/** Precedence climbing, in which a bullet fences off everything that is not to its right. */
class Shaper {
  private at = 0;
  private depth = 0;
  private bullet: Token | undefined;

  constructor(private readonly pieces: readonly Piece[]) {}

  whole(): Expr {
    const expr = this.expression();
    const rest: Piece | undefined = this.pieces[this.at];
    if (!rest) return expr;
    const cause = rest.kind === "arm" ? "belongs to no CASE. Check its indentation" : "must follow the name of a label";
    throw syntaxError(`This ${describe(rest.first)} ${cause}.`, rest.first);
  }

  private peek(): Piece | undefined {
    const piece: Piece | undefined = this.pieces[this.at];
    return piece && this.bullet && piece.first.column <= this.bullet.column ? undefined : piece;
  }

  private spanFrom(first: Token): Span {
    return joinSpans(first, this.pieces[this.at - 1].last);
  }

  /** Reads as much as binds tighter than the operator on its left. */
  private expression(left?: OperatorSyntax): Expr {
    const { first } = this.pieces[this.at];
    if (++this.depth > MAX_NESTING) throw tooDeep(first);
    let expr = this.operand(left);
    for (let piece = this.peek(); piece; piece = this.peek()) {
      if (piece.kind === "selector") {
        this.at++;
        expr = { kind: "apply", fn: expr, key: piece.key, span: this.spanFrom(first) };
        continue;
      }
      if (piece.kind !== "infix" && piece.kind !== "postfix") break;
      const operator = operatorNamed(piece.first.text);
      if (left && !bindsTighter(operator, left, piece.first)) break;
      const args = [expr];
      do {
        this.at++;
        if (piece.kind === "infix") args.push(this.expression(operator));
      } while (N_ARY.has(operator.name) && this.peek()?.first.text === operator.name);
      expr = { kind: "call", name: operator.name, args, span: this.spanFrom(first) };
    }
    this.depth--;
    return expr;
  }

  private operand(left: OperatorSyntax | undefined): Expr {
    const piece = this.peek();
    if (!piece) throw this.cutShort();
    const { first } = piece;
    this.at++;
    if (piece.kind === "operand") {
      if (piece.expr.kind !== "call" || first.kind !== "NAME" || this.peek()?.kind !== "label") return piece.expr;
      this.at++;
      const params = piece.expr.args.map((arg) => textOf(arg.span));
      return { kind: "label", name: piece.expr.name, params, body: this.expression(left), span: this.spanFrom(first) };
    }
    if (piece.kind === "opening") return piece.close(this.expression(), this.spanFrom(first));
    if (piece.kind === "case") return this.cases(first, piece.condition as Expr);
    if (N_ARY.has(first.text)) return this.list(first);
    const operator = operatorNamed(first.text === "-" ? "-." : first.text);
    return { kind: "call", name: operator.name, args: [this.expression(operator)], span: this.spanFrom(first) };
  }

  private cutShort(): Error {
    const { last } = this.pieces[this.at - 1];
    const { first } = this.pieces[this.at];
    const bullet = this.bullet as Token;
    const why = `The ${describe(first)} on line ${first.line} is not to the right of the ${describe(bullet)} on line ${bullet.line}`;
    return syntaxError(`Expected an expression after ${describe(last)}. ${why}, so it ends that item.`, last);
  }

  private list(bullet: Token): Expr {
    const outer = this.bullet;
    this.bullet = bullet;
    const args = [this.expression()];
    for (let next = this.pieces[this.at]; next?.kind === "infix"; next = this.pieces[this.at]) {
      if (next.first.column !== bullet.column || next.first.text !== bullet.text) break;
      this.bullet = next.first;
      this.at++;
      args.push(this.expression());
    }
    this.bullet = outer;
    return { kind: "call", name: bullet.text, args, bulleted: true, span: this.spanFrom(bullet) };
  }

  private cases(first: Token, condition: Expr): Expr {
    const arms = [{ condition, value: this.expression() }];
    for (let arm = this.peek(); arm?.kind === "arm"; arm = this.peek()) {
      this.at++;
      const value = this.expression();
      if (!arm.condition) return { kind: "case", arms, other: value, span: this.spanFrom(first) };
      arms.push({ condition: arm.condition, value });
    }
    return { kind: "case", arms, span: this.spanFrom(first) };
  }
}

/** Gives a flat expression its shape. */
export function shape(pieces: readonly Piece[]): Expr {
  const [only] = pieces;
  return pieces.length === 1 && only.kind === "operand" ? only.expr : new Shaper(pieces).whole();
}
