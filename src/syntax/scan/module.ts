// Finds the modules of a file and the algorithm in their comments, and scans a module with the algorithm's tokens in
// the place of its translation.

import type { Source, Span } from "../../base/source.js";
import type { Name } from "../tree.js";
import { Scanner } from "./scanner.js";
import { syntaxError, type Token } from "./token.js";
import { bracketStep, PLUSCAL_SPELLINGS } from "./vocabulary.js";

export interface ModuleHeader {
  readonly start: number;
  readonly name: string;
}

/** The first `---- MODULE` line from an offset on. Anything may stand between modules. */
export function findHeader({ text }: Source, from: number): ModuleHeader | undefined {
  const pattern = /----\s*MODULE\b\s*(\w*)/g;
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return match ? { start: match.index, name: match[1] } : undefined;
}

/** The tokens up to the module's last line, with the algorithm's in place of its translation. */
export function scanModule(scanner: Scanner, site: AlgorithmSite | undefined): { tokens: Token[]; translation?: Span } {
  let tokens: Token[] = [];
  let translation: Span | undefined;
  const algorithmAt = site?.translationStart ?? site?.start ?? -1;
  for (let depth = 0; ; ) {
    const token = scanner.next();
    if (token.kind !== "COMMENT") tokens.push(token);
    else if (site && token.start <= algorithmAt && algorithmAt < token.end) {
      tokens = tokens.concat(scanAlgorithm(token.source, site));
      if (site.translationEnd !== undefined) {
        translation = { source: token.source, start: token.start, end: site.translationEnd };
        scanner.skipTo(site.translationEnd);
      } else if (site.translationStart !== undefined) {
        throw syntaxError("This BEGIN TRANSLATION has no \\* END TRANSLATION line after it.", token);
      }
    }
    if (token.kind === "EOF") return { tokens };
    if (token.kind === "MODULE_START") depth++;
    if (token.kind === "MODULE_END" && --depth === 0)
      return { tokens: [...tokens, scanner.take("EOF", 0)], translation };
  }
}

/** The tokens of a part of a module, as those of a module without a name. */
export function scanAsModule({ source, start, end }: Span): Token[] {
  const scanner = new Scanner(source);
  scanner.skipTo(start);
  const tokens = ["MODULE_START", "NAME", "RULE"].map((kind) => scanner.take(kind, 0));
  let token = scanner.next();
  for (; token.start < end; token = scanner.next()) if (token.kind !== "COMMENT") tokens.push(token);
  return [...tokens, token.marker("MODULE_END"), token.marker("EOF")];
}

/** The tokens of a text that has no module around it, up to its end or to a token of the kind `until`. */
export function scanAll(scanner: Scanner, until: string = "EOF"): Token[] {
  const tokens: Token[] = [];
  for (;;) {
    const token = scanner.nextCode();
    if (token.kind === "EOF" || token.kind === until) return [...tokens, token.marker("EOF")];
    tokens.push(token);
  }
}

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

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The translation follows the algorithm in its module, or else comes before it. */
function findTranslation(text: string, from: number, algorithm: number): number | undefined {
  const marker = /(?:^|\*)[ \t]*BEGIN +TRANSLATION/gm;
  const nextModule = search(/====\s[^=]*?----\s*MODULE\b/g, text, algorithm)?.index ?? text.length;
  const begin = search(marker, text, algorithm) ?? search(marker, text, from);
  return begin && begin.index < nextModule ? begin.index + begin[0].length - 1 : undefined;
}

/** The first algorithm from an offset on. Later ones in its module are comments, as for the PlusCal translator. */
export function findAlgorithm({ text }: Source, from: number): AlgorithmSite | undefined {
  const opening = /--(?:fair\s+)?algorithm\b/g;
  for (let match = search(opening, text, from); match; match = opening.exec(text)) {
    const start = match.index;
    const { length } = match[0];
    const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
    if (!startsAlgorithm(before, text.slice(start + length, start + length + CONTEXT_LENGTH))) continue;
    const translationStart = findTranslation(text, from, start);
    if (translationStart === undefined) return { start, length };
    const end = search(/(?:^|\*)[ \t]*END +TRANSLATION.*/gm, text, translationStart);
    return { start, length, translationStart, translationEnd: end ? end.index + end[0].length : undefined };
  }
  return undefined;
}

export function findOptions(source: Source): Name[] {
  const line = /(PlusCal\s+options\s*\()([^()]*)\)/.exec(source.text);
  if (!line) return [];
  return Array.from(line[2].matchAll(/\w[\w.]*/g), ({ 0: name, index }): Name => {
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

/** The end of the file, or of the comment that holds the algorithm. */
function cutsOff({ kind, source, end }: Token): boolean {
  return kind === "EOF" || source.text.startsWith("*)", end - 1);
}

/** The algorithm's tokens. What follows its last `}` or `end algorithm` is comment again. */
function scanAlgorithm(source: Source, site: AlgorithmSite): Token[] {
  const scanner = new Scanner(source);
  scanner.skipTo(site.start);
  const tokens = [scanner.take("ALGORITHM_START", site.length)];
  for (let braces = 0; ; ) {
    const token = scanner.nextCode();
    if (cutsOff(token)) {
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
