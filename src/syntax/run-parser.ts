import type { ATN, Parser, ParserRuleContext, TokenStream } from "antlr4ng";
import type { TracecalError } from "../base/errors.js";
import { MAX_NESTING, tooDeep } from "./limits.js";
import { firstToken, type Token } from "./token.js";

/** Where a parse stopped. */
export interface Failure {
  readonly tokens: readonly Token[];
  /** The index of the token that does not fit. */
  readonly at: number;
  /** The kinds of token that the innermost rule needs. What is optional before them is left out. */
  readonly expected: ReadonlySet<string>;
  readonly rule: string;
}

export interface Grammar<P extends Parser> {
  readonly parser: (new (input: TokenStream) => P) & { readonly _ATN: ATN };
  /** Every cycle of rules passes through one of these. */
  readonly recursiveRules: readonly number[];
  readonly explain: (failure: Failure) => TracecalError;
}

const EOF = -1;

const CONTINUATIONS: Readonly<Record<string, string>> = { if: "else", either: "or" };

/**
 * The grammars leave two choices to ANTLR's prediction: whether an `if` takes an `else` and whether an `either` takes
 * another `or`. This gives the same answer, the first alternative wherever it fits, without loading the ATN.
 */
function takeNearest(input: TokenStream, _decision: number, context: ParserRuleContext): number {
  return (input.LT(1) as Token).kind === CONTINUATIONS[firstToken(context).kind] ? 1 : 2;
}

/** As much of a token stream as an LL(1) parser uses. ANTLR's own buffers, which is slow before the JIT warms up. */
function streamOf(tokens: readonly Token[]): TokenStream {
  const stream = {
    index: 0,
    LA: (): number => tokens[stream.index].type,
    LT: (offset: number): Token => tokens[offset < 0 ? stream.index - 1 : stream.index],
    consume: (): void => void stream.index++,
  };
  return stream as Partial<TokenStream> as TokenStream;
}

function typesOf({ vocabulary }: Parser): Map<string, number> {
  const types = new Map([["EOF", EOF]]);
  for (let type = 1; type <= vocabulary.maxTokenType; type++) {
    types.set(vocabulary.getLiteralName(type)?.slice(1, -1) ?? (vocabulary.getSymbolicName(type) as string), type);
  }
  return types;
}

function limitNesting(parser: Parser, rules: readonly number[]): void {
  const { enterRule, exitRule } = parser;
  const counted: boolean[] = [];
  let depth = 0;
  parser.enterRule = (context: ParserRuleContext, state: number, rule: number): void => {
    const counts = rules.includes(rule);
    if (counts && ++depth > MAX_NESTING) throw tooDeep(parser.getCurrentToken() as Token);
    counted.push(counts);
    enterRule.call(parser, context, state, rule);
  };
  parser.exitRule = (): void => {
    if (counted.pop()) depth--;
    exitRule.call(parser);
  };
}

/** A parser over tokens that end in EOF. It throws a TracecalError at the first one that does not fit. */
export function parserFor<P extends Parser>(grammar: Grammar<P>, tokens: readonly Token[]): P {
  const parser = new grammar.parser(streamOf(tokens));
  const types = typesOf(parser);
  const unknown = parser.vocabulary.maxTokenType + 1;
  for (const token of tokens) token.type = types.get(token.kind) ?? unknown;

  const fail = (): never => {
    const needed = grammar.parser._ATN.getExpectedTokens(parser.state, parser.context);
    throw grammar.explain({
      tokens,
      at: parser.tokenStream.index,
      expected: new Set([...types].filter(([, type]) => needed.contains(type)).map(([kind]) => kind)),
      rule: parser.ruleNames[(parser.context as ParserRuleContext).ruleIndex],
    });
  };
  const ignore = (): void => {};
  const strategy: Partial<Parser["errorHandler"]> = {
    reset: ignore,
    reportMatch: ignore,
    inErrorRecoveryMode: (): boolean => false,
    recoverInline: fail,
    recover: fail,
    reportError: fail,
  };
  parser.errorHandler = strategy as Parser["errorHandler"];
  parser.interpreter = { adaptivePredict: takeNearest } as Parser["interpreter"];
  limitNesting(parser, grammar.recursiveRules);
  return parser;
}
