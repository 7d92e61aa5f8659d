import type { Source } from "../base/source.js";
import { Scanner } from "./scanner.js";
import { syntaxError, type Token } from "./token.js";
import type { Name } from "./tree.js";
import { bracketStep, PLUSCAL_SPELLINGS } from "./vocabulary.js";

/** Where a file's algorithm and its translation are, as offsets. */
export interface AlgorithmSite {
  readonly start: number;
  /** The length of `--algorithm` or `--fair algorithm`. */
  readonly length: number;
  /** In the comment that says BEGIN TRANSLATION. */
  readonly translationStart?: number;
  /** The end of the line that says END TRANSLATION. */
  readonly translationEnd?: number;
}

const CONTEXT_LENGTH = 200;
const OPENING = /^\s+\w+\s*(?:\{|(?:variables?|define|macro|procedure|process|fair|begin)\b)/;

/** Whether `--algorithm` between these texts starts one, and is not a mention of the word. */
function startsAlgorithm(before: string, after: string): boolean {
  const line = before.slice(before.lastIndexOf("\n") + 1);
  if (/^\s*\\\*|"/.test(line)) return false;
  return /^[\s(*-]*$/.test(line) || (!line.includes("\\*") && OPENING.test(after));
}

/** The first algorithm of a file is the only one, as for the PlusCal translator. */
export function findAlgorithm({ text }: Source): AlgorithmSite | undefined {
  for (const { index: start, 0: words } of text.matchAll(/--(?:fair\s+)?algorithm\b/g)) {
    const end = start + words.length;
    const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
    if (!startsAlgorithm(before, text.slice(end, end + CONTEXT_LENGTH))) continue;
    const begin = /(?:^|\*)[ \t]*BEGIN +TRANSLATION/m.exec(text);
    if (!begin) return { start, length: words.length };
    const translationStart = begin.index + begin[0].length - 1;
    const ending = /(?:^|\*)[ \t]*END +TRANSLATION.*/gm;
    ending.lastIndex = translationStart;
    const translationEnd = ending.test(text) ? ending.lastIndex : undefined;
    return { start, length: words.length, translationStart, translationEnd };
  }
  return undefined;
}

export function findOptions(source: Source): Name[] {
  const line = /(PlusCal\s+options\s*\()([^()]*)\)/.exec(source.text);
  if (!line) return [];
  return Array.from(line[2].matchAll(/\w+/g), ({ 0: name, index }): Name => {
    const start = line.index + line[1].length + index;
    return { name, span: { source, start, end: start + name.length } };
  });
}

const BEFORE_NAMES: ReadonlySet<string> = new Set([".", "!", "goto"]);
const AFTER_NAMES: ReadonlySet<string> = new Set([":", ":="]);

/** Marks PlusCal's keywords, except where they can only be names: as labels or fields, in brackets and in `define`. */
function markKeywords(tokens: readonly Token[]): void {
  let depth = 0;
  let braces = 0;
  let defining = false;
  for (let i = 2; i < tokens.length - 1; i++) {
    const token = tokens[i];
    const next = tokens[i + 1];
    if (token.kind === "{" || token.kind === "}") braces += bracketStep(token.kind);
    else depth += bracketStep(token.kind);
    if (token.kind === "}" ? braces === 1 && tokens[2].kind === "{" : token.text === "end" && next.text === "define") {
      defining = false;
    }
    const keyword = token.kind === "STRING" ? undefined : PLUSCAL_SPELLINGS.get(token.text);
    if (!keyword || defining || depth > 0) continue;
    const previous = tokens[i - 1].kind;
    if (token.kind === "NAME" && (BEFORE_NAMES.has(previous) || AFTER_NAMES.has(next.text))) continue;
    token.kind = keyword.kind;
    defining = token.kind === "define" && previous !== "end";
  }
}

const CUT_OFF: ReadonlySet<string> = new Set(["COMMENT_END", "EOF"]);

/** The algorithm's tokens. What follows its last `}` or `end algorithm` is comment again. */
export function scanAlgorithm(source: Source, site: AlgorithmSite): Token[] {
  const scanner = new Scanner(source);
  scanner.skipTo(site.start);
  const tokens = [scanner.take("ALGORITHM_START", site.length)];
  for (let braces = 0; ; ) {
    const token = scanner.nextCode();
    if (CUT_OFF.has(token.kind)) {
      tokens.push(token.marker("ALGORITHM_END"));
      break;
    }
    const previous = tokens[tokens.length - 1];
    tokens.push(token);
    if (token.kind === "{" || token.kind === "}") braces += bracketStep(token.kind);
    if (tokens[2]?.kind === "{" ? braces === 0 : previous.text === "end" && token.text === "algorithm") {
      if (/^[\s;]*(?:fair[\s+]+)?process\s*\(/.test(source.text.slice(token.end, token.end + CONTEXT_LENGTH))) {
        throw syntaxError("This ends the algorithm, but a process follows it. Is there one } too many?", token);
      }
      tokens.push(scanner.take("ALGORITHM_END", 0));
      break;
    }
  }
  markKeywords(tokens);
  return tokens;
}
