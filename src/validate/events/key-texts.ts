// JSON has only strings as keys, and a process id is kept as text. This reads back what such a text may stand for:
// 7, TRUE, a model value, or a tuple, set or record that a logger wrote as JSON or that TLC wrote as TLA+.

import type { Json } from "../../base/json.js";
import { integerOf } from "../../values/integers.js";

const INTEGER = /^(0|-?[1-9]\d*)$/;
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["TRUE", true],
  ["false", false],
  ["FALSE", false],
]);

/** The integer or Boolean that a text spells, if it spells one. */
export function scalarIn(text: string): number | bigint | boolean | undefined {
  return INTEGER.test(text) ? integerOf(BigInt(text)) : BOOLEANS.get(text);
}

export function looksCompound(text: string): boolean {
  return /^(?:[[{<(]|-?\d+\.\.-?\d)/.test(text);
}

const TOKEN = /\s*("(?:[^"\\]|\\.)*"|<<|>>|\|->|:>|@@|\.\.|-?\w+|[^\s])/gy;
const MAX_TOKENS = 2000;
const MAX_INTERVAL = 10_000;

function interval(low: Json, high: Json): Json {
  if (typeof low !== "number" || typeof high !== "number" || high - low >= MAX_INTERVAL) throw new SyntaxError();
  return { "#set": Array.from({ length: high - low + 1 }, (_, i) => low + i) };
}

/** Both notations are read by one recursive descent, since the second token of a bracket tells them apart. */
function parse(tokens: readonly string[]): Json {
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const expect = (token: string): void => {
    if (!take(token)) throw new SyntaxError();
  };
  const listUntil = <T>(close: string, item: () => T, separator: string = ","): T[] => {
    if (take(close)) return [];
    const items = [item()];
    while (take(separator)) items.push(item());
    expect(close);
    return items;
  };
  const pair = (arrow: string) => (): [Json, Json] => {
    const key = value();
    expect(arrow);
    return [key, value()];
  };
  const record = (close: string, arrow: string): Json =>
    Object.fromEntries(listUntil(close, pair(arrow)).map(([key, field]) => [String(key), field]));
  function value(): Json {
    if (take("<<")) return { "#tup": listUntil(">>", value) };
    if (take("(")) return { "#map": listUntil(")", pair(":>"), "@@") };
    if (take("[")) return tokens[at + 1] === "|->" ? record("]", "|->") : listUntil("]", value);
    if (tokens[at] === "{" && tokens[at + 1] === "}") return listUntil(tokens[++at], value);
    if (take("{")) return tokens[at + 1] === ":" ? record("}", ":") : { "#set": listUntil("}", value) };
    const word = tokens[at++] ?? "";
    if (word.startsWith('"')) return JSON.parse(word);
    if (!/^-?\w/.test(word)) throw new SyntaxError();
    const atom = scalarIn(word) ?? word;
    return take("..") ? interval(atom, value()) : atom;
  }
  const whole = value();
  if (at < tokens.length) throw new SyntaxError();
  return whole;
}

const MAX_REMEMBERED = 4096;
const remembered = new Map<string, Json | undefined>();

/** The JSON of the tuple, set, record or function that a text spells, if it spells one. */
export function compoundIn(text: string): Json | undefined {
  if (!looksCompound(text)) return undefined;
  if (remembered.has(text)) return remembered.get(text);
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  const tokens = Array.from(text.matchAll(TOKEN), (match) => match[1]);
  let json: Json | undefined;
  try {
    json = tokens.length <= MAX_TOKENS ? parse(tokens) : undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  remembered.set(text, json);
  return json;
}
