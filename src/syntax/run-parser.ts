// Runs a generated parser over our own tokens, through ANTLR's public extension points.

import {
  BailErrorStrategy,
  BufferedTokenStream,
  ListTokenSource,
  type Parser,
  ParserATNSimulator,
  type ParserRuleContext,
  type TokenStream,
} from "antlr4ng";
import type { TracecalError } from "../base/errors.js";
import { MAX_NESTING, tooDeep } from "./limits.js";
import { firstToken, type Token } from "./scan/token.js";

/** Where a parse stopped. */
export interface ParseFailure {
  readonly tokens: readonly Token[];
  /** The index of the token that does not fit. */
  readonly at: number;
  /** The kinds of token that the innermost rule needs. What is optional before them is left out. */
  readonly expected: ReadonlySet<string>;
  readonly rule: string;
}

export interface Grammar<P extends Parser> {
  readonly parser: new (input: TokenStream) => P;
  /** Every cycle of rules passes through one of these. */
  readonly recursiveRules: readonly number[];
  readonly explain: (failure: ParseFailure) => TracecalError;
}

const EOF = -1;

const CONTINUATIONS: Readonly<Record<string, string>> = { if: "else", either: "or" };

/**
 * The grammars leave two choices to ANTLR's prediction: whether an `if` takes an `else` and whether an `either` takes
 * another `or`. Both are the dangling else, which goes with the nearest statement, so the next token decides.
 */
class NearestStatement extends ParserATNSimulator {
  override adaptivePredict(input: TokenStream, _decision: number, context: ParserRuleContext): number {
    return (input.LT(1) as Token).kind === CONTINUATIONS[firstToken(context).kind] ? 1 : 2;
  }
}

/** Ends a parse at the first token that does not fit, with an error of our own. */
class StopAtFirstError extends BailErrorStrategy {
  constructor(private readonly fail: () => never) {
    super();
  }

  override reportError(): never {
    return this.fail();
  }

  override recoverInline(): never {
    return this.fail();
  }
}

function typesOf({ vocabulary }: Parser): Map<string, number> {
  const types = new Map([["EOF", EOF]]);
  for (let type = 1; type <= vocabulary.maxTokenType; type++) {
    types.set(vocabulary.getLiteralName(type)?.slice(1, -1) ?? (vocabulary.getSymbolicName(type) as string), type);
  }
  return types;
}

/** Stops before the parser's recursion can exhaust the stack. */
function limitNesting(parser: Parser, rules: readonly number[]): void {
  let depth = 0;
  const ignore = (): void => {};
  parser.addParseListener({
    enterEveryRule({ ruleIndex }: ParserRuleContext): void {
      if (rules.includes(ruleIndex) && ++depth > MAX_NESTING) throw tooDeep(parser.getCurrentToken() as Token);
    },
    exitEveryRule({ ruleIndex }: ParserRuleContext): void {
      if (rules.includes(ruleIndex)) depth--;
    },
    visitTerminal: ignore,
    visitErrorNode: ignore,
  });
}

/** A parser over tokens that end in EOF. It throws a TracecalError at the first one that does not fit. */
export function parserFor<P extends Parser>(grammar: Grammar<P>, tokens: readonly Token[]): P {
  const parser = new grammar.parser(new BufferedTokenStream(new ListTokenSource([...tokens])));
  const types = typesOf(parser);
  const unknown = parser.vocabulary.maxTokenType + 1;
  for (const token of tokens) token.type = types.get(token.kind) ?? unknown;

  const fail = (): never => {
    const needed = parser.getExpectedTokens();
    throw grammar.explain({
      tokens,
      at: parser.tokenStream.index,
      expected: new Set([...types].filter(([, type]) => needed.contains(type)).map(([kind]) => kind)),
      rule: parser.ruleNames[(parser.context as ParserRuleContext).ruleIndex],
    });
  };
  parser.errorHandler = new StopAtFirstError(fail);
  parser.interpreter = new NearestStatement(parser, parser.atn, parser.interpreter.decisionToDFA);
  limitNesting(parser, grammar.recursiveRules);
  return parser;
}
