import type { Source } from "../base/source.js";
import { type AlgorithmSite, scanAlgorithm } from "./scan-algorithm.js";
import type { Scanner } from "./scanner.js";
import { syntaxError, type Token } from "./token.js";

export interface Header {
  readonly start: number;
  readonly name: string;
}

/** The first `---- MODULE` line from an offset on. Anything may stand between modules. */
export function findHeader({ text }: Source, from: number): Header | undefined {
  const pattern = /----\s*MODULE\b\s*(\w*)/g;
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return match ? { start: match.index, name: match[1] } : undefined;
}

/** The tokens up to the module's last line, with the algorithm's in place of its translation. */
export function scanModule(scanner: Scanner, site: AlgorithmSite | undefined): Token[] {
  let tokens: Token[] = [];
  const algorithmAt = site?.translationStart ?? site?.start ?? -1;
  for (let depth = 0; ; ) {
    const token = scanner.next();
    if (token.kind !== "COMMENT") tokens.push(token);
    else if (site && token.start <= algorithmAt && algorithmAt < token.end) {
      tokens = tokens.concat(scanAlgorithm(token.source, site));
      if (site.translationEnd !== undefined) scanner.skipTo(site.translationEnd);
      else if (site.translationStart !== undefined) {
        throw syntaxError("This BEGIN TRANSLATION has no \\* END TRANSLATION line after it.", token);
      }
    }
    if (token.kind === "EOF") return tokens;
    if (token.kind === "MODULE_START") depth++;
    if (token.kind === "MODULE_END" && --depth === 0) return [...tokens, scanner.take("EOF", 0)];
  }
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
