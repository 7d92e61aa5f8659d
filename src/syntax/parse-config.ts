// TLC's config files. They are scanned as TLA+ is, and then the tokens get the kinds of grammar/Config.g4.

import { TracecalError } from "../base/errors.js";
import { nearest } from "../base/phrases.js";
import { type Source, textOf } from "../base/source.js";
import { numberValue } from "./build/expression.js";
import { describe, mismatch, misspeltKeyword, unclosedBracket } from "./errors.js";
import { ConfigParser, type SettingContext, type ValueContext } from "./generated/ConfigParser.js";
import { type Grammar, type ParseFailure, parserFor } from "./run-parser.js";
import { scanAll } from "./scan/module.js";
import { Scanner } from "./scan/scanner.js";
import { firstToken, nameOf, present, spanOf, syntaxError, Token, unquoted } from "./scan/token.js";
import { OPERATORS } from "./scan/vocabulary.js";
import type { Config, ConfigValue, ConstantSetting, Name } from "./tree.js";

const SINGLES = ["SPECIFICATION", "INIT", "NEXT", "SYMMETRY", "VIEW", "ALIAS", "CHECK_DEADLOCK", "_PERIODIC"];
const LISTS = ["CONSTANT", "INVARIANT", "PROPERTY", "CONSTRAINT", "ACTION_CONSTRAINT", "POSTCONDITION"];

const KEYWORDS: ReadonlyMap<string, string> = new Map([
  ...[...SINGLES, ...LISTS, "_POSSIBLE"].map((keyword) => [keyword, keyword] as const),
  ...LISTS.map((keyword) => [`${keyword.replace(/Y$/, "IE")}S`, keyword] as const),
]);

/** A section for TLC's guided simulation, which would otherwise read as a name. */
const UNSUPPORTED = "_RL_REWARD";

/** Runs of adjacent TLA+ tokens that are one token in a config: `-1`, `I!Op` and `ACTION-CONSTRAINT`. */
const JOINED = /-\d+\b|\w+(?:!\w+)+|ACTION-CONSTRAINTS?\b/y;

function kindOf(token: Token, text: string, overriding: boolean): string {
  if (token.kind === "STRING" || token.kind === "NUMBER") return token.kind;
  if (text === UNSUPPORTED) throw new TracecalError("unsupported", `${text} is not supported in a config.`, token);
  if (/^-\d/.test(text)) return "NUMBER";
  const isName = (/^\w/.test(text) && token.kind !== "REAL") || (OPERATORS.has(text) && overriding);
  return KEYWORDS.get(text.replace("-", "_")) ?? (isName ? "NAME" : token.kind);
}

/** Words that only TLA+ reserves are plain names here. */
function scanConfig(source: Source, start: number): Token[] {
  const tokens: Token[] = [];
  const scanner = new Scanner(source);
  scanner.skipTo(start);
  const scanned = scanAll(scanner, start > 0 ? "MODULE_END" : "EOF");
  let end = 0;
  scanned.forEach((token, i) => {
    if (token.start < end) return;
    JOINED.lastIndex = token.start;
    end = JOINED.test(source.text) ? JOINED.lastIndex : token.end;
    const written = source.text.slice(token.start, end);
    const kind = kindOf(token, written, scanned[i + 1]?.kind === "<-" || scanned[i - 1]?.kind === "<-");
    const text = end > token.end || /^\w/.test(written) ? written : token.text;
    tokens.push(new Token(kind, text, source, token.start, end, token.line, token.column));
  });
  return tokens;
}

function cause(failure: ParseFailure): string | undefined {
  const { kind } = failure.tokens[failure.at];
  if (kind === "==") return "A constant gets its value with `=`.";
  if (kind === "," && failure.expected.has("EOF")) return "Entries are separated by spaces or lines, not commas.";
  if (failure.rule === "value" && failure.expected.has("}")) return unclosedBracket(failure);
  if (failure.rule !== "value" && !/^(?:INFIX|[-+([])$/.test(kind)) return undefined;
  return "A config takes numbers, strings, names and sets of them. Define anything else in the spec: Name <- Definition.";
}

/** The keyword that a word in capitals is a misspelling of. */
export function intendedConfigKeyword(word: string): string | undefined {
  const guess = nearest(word, KEYWORDS.keys());
  const inCapitals = word === word.toUpperCase();
  return guess !== word && (inCapitals || guess === word.toUpperCase()) ? guess : undefined;
}

function explain(failure: ParseFailure): TracecalError {
  // After a list of names a misspelt keyword reads as one more, so the parse may fail some lines later.
  const { tokens, at } = failure;
  const section = tokens.findLastIndex(({ kind }, i) => i < at && KEYWORDS.has(kind));
  const inList = tokens[section]?.kind === "CONSTANT" ? [] : tokens.slice(section + 2, at);
  for (const token of inList) {
    const guess = token.kind === "NAME" && intendedConfigKeyword(token.text);
    if (guess) return syntaxError(`${describe(token)} is not a keyword. Did you mean ${guess}?`, token);
  }
  const phrase = failure.expected.has("EOF") ? "a keyword such as CONSTANT, SPECIFICATION or INVARIANT" : undefined;
  const why = cause(failure);
  const message = `${mismatch(failure, phrase)}${why ? ` ${why}` : ""}`;
  return misspeltKeyword(failure, [...KEYWORDS.keys()]) ?? syntaxError(message, failure.tokens[failure.at]);
}

const GRAMMAR: Grammar<ConfigParser> = { parser: ConfigParser, recursiveRules: [ConfigParser.RULE_value], explain };

function value(context: ValueContext): ConfigValue {
  const { kind, text } = firstToken(context);
  const span = spanOf(context);
  if (kind === "{") return { kind: "set", items: context.value().map(value), span };
  if (kind === "NUMBER") return { kind: "literal", value: numberValue(text), span };
  if (kind === "STRING") return { kind: "literal", value: text, span };
  if (text === "TRUE" || text === "FALSE") return { kind: "literal", value: text === "TRUE", span };
  return { kind: "model-value", name: text, span };
}

function setting(context: SettingContext): ConstantSetting {
  const scope = context.scope();
  const target = { ...nameOf(context), ...(scope && { module: nameOf(scope.NAME()) }) };
  const given = context.value();
  const args = context.argumentList()?.value().map(value);
  if (given && args) return { ...target, kind: "entry", args, value: value(given) };
  if (given) return { ...target, kind: "value", value: value(given) };
  return { ...target, kind: "override", by: nameOf(present(context.NAME(1))) };
}

function flag(word: Name | undefined): boolean | undefined {
  if (word && word.name !== "TRUE" && word.name !== "FALSE") {
    throw syntaxError("CHECK_DEADLOCK takes TRUE or FALSE.", word.span);
  }
  return word && word.name === "TRUE";
}

/** Where the config of this name starts in a .tla file, which may hold it between `---- CONFIG Name ----` and `====`. */
export function embeddedConfig({ text }: Source, name: string): number | undefined {
  const header = [...text.matchAll(/^-{4,}[ \t]*CONFIG[ \t]+(\w+)[ \t]*-{4,}/gm)].find((match) => match[1] === name);
  return header && header.index + header[0].length;
}

/** Everyday words such as "text" are near the short keywords, so a near miss of those needs a real keyword as well. */
function opensConfig(word: string, { text }: Source): boolean {
  if (KEYWORDS.has(word) || word === "ACTION" || word === UNSUPPORTED) return true;
  const guess = nearest(word, KEYWORDS.keys());
  if (guess === undefined) return false;
  return guess.length >= "CONSTANT".length || text.split(/\s+/).some((other) => KEYWORDS.has(other));
}

/** Refuses, without quoting it, a file that does not open with a keyword or a misspelling of one. */
function requireConfig(source: Source): void {
  const scanner = new Scanner(source);
  let first: Token | undefined;
  try {
    first = scanner.nextCode();
  } catch (error) {
    if (!(error instanceof TracecalError)) throw error;
  }
  if (first?.kind === "EOF" || (first && opensConfig(textOf(first), source))) return;
  const message = "There is no config here. A config starts with a keyword such as CONSTANT or SPECIFICATION.";
  throw new TracecalError("syntax", message, unquoted(first ?? { source, start: 0, end: 0 }));
}

/** `start` is that of an embedded config. */
export function parseConfig(source: Source, start: number = 0): Config {
  if (start === 0) requireConfig(source);
  const sections = parserFor(GRAMMAR, scanConfig(source, start)).config().section();
  const all = (keyword: string): Name[] =>
    sections.flatMap((section) => (firstToken(section).kind === keyword ? section.NAME().map(nameOf) : []));
  const one = (keyword: string): Name | undefined => {
    const [first, second] = all(keyword);
    if (second) throw new TracecalError("config", `${keyword} is given twice. A config takes one.`, second.span);
    return first;
  };
  return {
    constants: sections.flatMap((section) => section.setting().map(setting)),
    specification: one("SPECIFICATION"),
    init: one("INIT"),
    next: one("NEXT"),
    invariants: all("INVARIANT"),
    properties: all("PROPERTY"),
    constraints: all("CONSTRAINT"),
    actionConstraints: all("ACTION_CONSTRAINT"),
    postconditions: all("POSTCONDITION"),
    possibilities: all("_POSSIBLE"),
    periodic: one("_PERIODIC"),
    symmetry: one("SYMMETRY"),
    view: one("VIEW"),
    alias: one("ALIAS"),
    checkDeadlock: flag(one("CHECK_DEADLOCK")),
  };
}
