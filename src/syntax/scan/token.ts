import type { Token as AntlrToken, ParserRuleContext, TerminalNode } from "antlr4ng";
import { TracecalError } from "../../base/errors.js";
import { joinSpans, type Place, placeOf, type Source, type Span } from "../../base/source.js";
import type { Name } from "../tree.js";

export class Token implements AntlrToken, Span {
  // What ANTLR asks of a token. The parser's driver fills in the type.
  type: number = 0;
  tokenIndex: number = 0;
  readonly channel: number = 0;
  readonly tokenSource: null = null;
  readonly inputStream: null = null;
  readonly stop: number;

  constructor(
    /** As the grammar writes it: a literal without its quotes, or a token's name. */
    public kind: string,
    /** The canonical spelling, or the value of a string. */
    public text: string,
    readonly source: Source,
    readonly start: number,
    readonly end: number,
    readonly line: number,
    /** From 0, in code points, with tabs expanded. */
    readonly column: number,
  ) {
    this.stop = end - 1;
  }

  /** An empty token at this one's start. */
  marker(kind: string): Token {
    return new Token(kind, "", this.source, this.start, this.start, this.line, this.column);
  }
}

export type ParseNode = ParserRuleContext | TerminalNode;

export function firstToken(node: ParseNode): Token {
  return ("symbol" in node ? node.symbol : node.start) as Token;
}

export function lastToken(node: ParseNode): Token {
  return ("symbol" in node ? node.symbol : node.stop) as Token;
}

/** The kind of token that a rule's child starts with, if it has that child. */
export function kindAt(context: ParserRuleContext, index: number): string | undefined {
  const child = context.children.at(index) as ParseNode | undefined;
  return child && firstToken(child).kind;
}

export function spanOf(node: ParseNode): Span {
  return joinSpans(firstToken(node), lastToken(node));
}

/** The name that a node starts with. */
export function nameOf(node: ParseNode): Name {
  const token = firstToken(node);
  return { name: token.text, span: joinSpans(token, token) };
}

/** A child that the grammar guarantees in the alternative at hand. */
export function present<T>(child: T | null | undefined): T {
  return child as T;
}

export function syntaxError(message: string, at: Span): TracecalError {
  return new TracecalError("syntax", message, at);
}

/** A position without its text. A trace's header can name any file, so what is no module or config is never quoted. */
export function unquoted(at: Span): Place {
  const { file, line, column } = placeOf(at);
  return { file, line, column };
}
