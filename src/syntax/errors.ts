// Turns the place where a parse stopped into a message that names the likely mistake.

import type { TracecalError } from "../base/errors.js";
import { nearest } from "../base/phrases.js";
import type { ParseFailure } from "./run-parser.js";
import { syntaxError, type Token } from "./scan/token.js";
import { bracketStep, CLOSERS, PLUSCAL_SPELLINGS, TLA_SPELLINGS } from "./scan/vocabulary.js";

const MAX_QUOTE_LENGTH = 40;

const DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  ["EOF", "the end of the text"],
  ["NAME", "a name"],
  ["DEFINED_NAME", "a name"],
  ["OPERATOR_NAME", "an operator"],
  ["NUMBER", "a number"],
  ["STRING", "a string"],
  ["PREFIX", "an operator"],
  ["INFIX", "an operator"],
  ["POSTFIX", "an operator"],
  ["RULE", "`----`"],
  ["STEP", "a proof step"],
  ["ALGORITHM_END", "the end of the algorithm"],
]);

/** A kind of token that, if it is expected, shows what all the expected ones start. */
const PHRASES: readonly (readonly [kind: string, phrase: string])[] = [
  ["REAL", "an expression"],
  ["skip", "a statement"],
  ["MODULE_END", "a definition, a declaration or the closing `====`"],
  ["INFIX", "`==`"],
  [":=", "`:=`"],
  ["@", "a name"],
];

export function describe(token: Token): string {
  if (token.start === token.end) return DESCRIPTIONS.get(token.kind) ?? "a definition";
  const text = token.source.text.slice(token.start, token.end).replace(/\s+/g, " ");
  return `\`${text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text}\``;
}

/** "Expected …, but found …." */
export function mismatch({ tokens, at, expected }: ParseFailure, phrase?: string): string {
  const options = [...new Set([...expected].map((kind) => DESCRIPTIONS.get(kind) ?? `\`${kind}\``))];
  const list = options.length > 1 ? `${options.slice(0, -1).join(", ")} or ${options.at(-1)}` : options[0];
  const after = at > 0 ? ` after ${describe(tokens[at - 1])}` : "";
  return `Expected ${phrase ?? list}${after}, but found ${describe(tokens[at])}.`;
}

/** The keyword that a name is a misspelling of. Short names are near too many, unless only their case differs. */
export function intendedKeyword(token: Token, keywords: Iterable<string>): string | undefined {
  if (token.kind !== "NAME") return undefined;
  const guess = nearest(token.text, keywords);
  if (guess === undefined || guess === token.text || !/^\w+$/.test(guess)) return undefined;
  return token.text.length > 2 || guess.toLowerCase() === token.text.toLowerCase() ? guess : undefined;
}

const BEFORE_STATEMENT: ReadonlySet<string> = new Set([";", "{", "}", ":", "NAME", "begin", "then", "else", "do"]);

/** Looks where a keyword could stand, at the failure and just before, for a near miss that the file uses only once. */
export function misspeltKeyword({ tokens, at }: ParseFailure, keywords: readonly string[]): TracecalError | undefined {
  const line = tokens.filter((token, i) => i < at && token.line === tokens[at - 1].line);
  const suspects = [
    tokens[at],
    BEFORE_STATEMENT.has(tokens[at - 2]?.kind) ? tokens[at - 1] : undefined,
    line.some(({ kind }) => kind === "==") ? undefined : line[0],
  ];
  for (const token of suspects) {
    const guess = token && intendedKeyword(token, keywords);
    if (token && guess && !tokens.some((other) => other !== token && other.text === token.text)) {
      return syntaxError(`${describe(token)} is not a keyword. Did you mean ${guess}?`, token);
    }
  }
  return undefined;
}

/** The innermost bracket that is open at the failure, if closing it is one way to go on. */
export function unclosedBracket({ tokens, at, expected }: ParseFailure): string | undefined {
  for (let i = at - 1, depth = 0; i >= 0; i--) {
    depth += bracketStep(tokens[i].kind);
    if (depth <= 0) continue;
    const { kind, line } = tokens[i];
    return expected.has(CLOSERS.get(kind) as string) ? `The \`${kind}\` on line ${line} is not closed.` : undefined;
  }
  return undefined;
}

/** `Name = …` reads as the start of a definition of the operator =, and so fails one token late. */
function definesSign({ tokens, at, rule }: ParseFailure): boolean {
  return rule === "head" && /^:?=$/.test(tokens[at - 1].text);
}

const BEFORE_CONDITION: ReadonlySet<string> = new Set(["if", "elsif", "while", "await", "assert"]);

/** Whether the last PlusCal keyword or separator before the failure, on its line, opens a condition. */
function inCondition({ tokens, at }: ParseFailure): boolean {
  const opener = tokens.findLast(({ kind }, i) => i < at && (kind === ";" || PLUSCAL_SPELLINGS.has(kind)));
  return opener?.line === tokens[at].line && BEFORE_CONDITION.has(opener.kind);
}

/** The likely cause, for mistakes that people often make. */
function cause(failure: ParseFailure): string | undefined {
  const { tokens, at, expected } = failure;
  const { kind, text, line } = tokens[at];
  const previous: Token | undefined = tokens[at - 1];
  const next: Token | undefined = tokens[at + 1];
  if (kind === "=" && expected.has(":=")) return "An assignment is written with `:=`, not `=`.";
  const sign = definesSign(failure) ? previous?.text : expected.has("==") && text;
  if (sign === "=" || sign === ":=") return `A definition is written with \`==\`, not \`${sign}\`.`;
  if (kind === "==" || (kind === "DEFINED_NAME" && previous?.line === line)) return "To compare, write `=`, not `==`.";
  if (kind === "=" && previous?.kind === "!") return "Not equal is written `#` or `/=`.";
  if ((text === "*" && next?.kind === ")") || (kind === ")" && previous?.text === "*"))
    return "No comment is open here.";
  if ([text, previous?.text].includes("--") && /^(?:algorithm|fair)$/.test(text === "--" ? (next?.text ?? "") : text)) {
    return "An algorithm goes inside a comment: (* --algorithm … *).";
  }
  if (kind === "EXTENDS") return "EXTENDS must come first in a module, and only once.";
  if (kind === ";" && expected.has("MODULE_END")) return "A TLA+ definition does not end in a semicolon.";
  if (kind === ":=" && inCondition(failure))
    return "To compare, write `=`. A `:=` assigns, so it cannot stand in a condition.";
  if (kind === ":=" && !expected.has("REAL")) return "Is a `;` missing before this assignment?";
  if (expected.has("ELSE")) return "Every IF needs an ELSE.";
  if (expected.has("MODULE_END") && bracketStep(kind) < 0) return "It closes no bracket.";
  if (expected.has("NAME") && !expected.has("REAL") && /^[A-Za-z]+$/.test(kind) && !DESCRIPTIONS.has(kind)) {
    if (previous?.line === line) return "A keyword cannot be used as a name.";
  }
  return unclosedBracket(failure);
}

export function explainTla(failure: ParseFailure): TracecalError {
  const { tokens, at, expected } = failure;
  const found = tokens[at];
  if (found.kind === "EOF" && expected.has("MODULE_END")) {
    return syntaxError("The module has no last line. End it with ==== (four or more equals signs).", tokens[at - 1]);
  }
  const inAlgorithm = tokens.findLast((token, i) => i < at && token.kind.startsWith("ALGORITHM_"))?.text;
  const keywords = [...(inAlgorithm ? PLUSCAL_SPELLINGS.keys() : []), ...TLA_SPELLINGS.keys()];
  const why = cause(failure);
  const misspelling = why?.includes("=`") ? undefined : misspeltKeyword(failure, keywords);
  if (misspelling) return misspelling;
  const blamed = definesSign(failure) ? { ...failure, at: at - 1 } : failure;
  const phrase = blamed === failure ? PHRASES.find(([kind]) => expected.has(kind))?.[1] : "`==`";
  return syntaxError(`${mismatch(blamed, phrase)}${why ? ` ${why}` : ""}`, tokens[blamed.at]);
}
