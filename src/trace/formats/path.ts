import type { Json } from "../../base/json.js";
import type { Path } from "../event.js";
import { exactNumber } from "../json/numbers.js";
import { MAX_NESTING } from "../limits.js";
import { brief, refuse } from "../messages.js";

/** Unicode classes take milliseconds to build, so only a path that needs them has them made. */
function namesIn(text: string): { readonly name: RegExp; readonly field: RegExp } {
  return /^[ -~]*$/.test(text)
    ? { name: /\s*(\w*[a-zA-Z_]\w*)/y, field: /\s*(\w+)/y }
    : { name: /\s*([\p{L}\p{N}_]*[\p{L}_][\p{L}\p{N}_]*)/uy, field: /\s*([\p{L}\p{N}_]+)/uy };
}

const STRING = /\s*("(?:[^"\\]|\\.)*")/y;
/** Ids such as rm-0 and 10.0.0.1:80 need no quotes. */
const WORD = /\s*([^\s,"<>[\]{}]+(?: +[^\s,"<>[\]{}]+)*)/y;
/** A variable at a number or a name. A log of a wide state has another on each line. */
const USUAL_PATH = /^([a-zA-Z_]\w*)\[(?:(0|[1-9]\d{0,8})|([a-zA-Z][\w-]*))\]$/;
const PIECE = /"(?:[^"\\]|\\.)*"|\|->|<<|>>|./gs;
const MAX_LENGTH = 10_000;
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ["TRUE", true],
  ["true", true],
  ["FALSE", false],
  ["false", false],
]);

/** Parses a key of `state`, such as `x`, `f[2]`, `r.a[k]`, `f["a b"]` or `f[1, 2]`, where the key is a tuple. */
export function parsePath(text: string): Path {
  const usual = text.length <= MAX_LENGTH ? USUAL_PATH.exec(text) : null;
  if (!usual || BOOLEANS.has(usual[3])) return parseAnyPath(text);
  return { text, variable: usual[1], keys: [usual[3] ?? Number(usual[2])] };
}

/**
 * The key at the start of a text, up to its closing bracket, if it has a set or a record in it. Such a key stays text,
 * which matching reads as it does the key of an object.
 */
function compoundKey(text: string): { readonly key: string; readonly length: number } | undefined {
  let depth = 0;
  let compound = false;
  let several = false;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    compound ||= piece === "{" || piece === "|->";
    several ||= piece === "," && depth === 0;
    if (["[", "{", "(", "<<"].includes(piece)) depth++;
    else if (["]", "}", ")", ">>"].includes(piece) && depth-- === 0) {
      const key = text.slice(0, index).trim();
      return compound && piece === "]" ? { key: several ? `<<${key}>>` : key, length: index + 1 } : undefined;
    }
  }
  return undefined;
}

function parseAnyPath(text: string): Path {
  let at = 0;

  function fail(expected: string): never {
    return refuse(
      `${brief(text)} is not a path such as x, f[2] or r.a[k]: expected ${expected} at character ${at + 1}`,
    );
  }

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found?.[1];
  }

  function take(token: string): boolean {
    while (text[at] === " ") at++;
    if (!text.startsWith(token, at)) return false;
    at += token.length;
    return true;
  }

  function keysUntil(close: string, depth: number): Json[] {
    if (depth > MAX_NESTING) fail("less nesting");
    if (depth > 0 && take(close)) return [];
    const keys = [key(depth)];
    while (take(",")) keys.push(key(depth));
    return take(close) ? keys : fail(`"${close}"`);
  }

  function key(depth: number): Json {
    if (take("<<")) return keysUntil(">>", depth + 1);
    if (take("[")) return keysUntil("]", depth + 1);
    const quoted = match(STRING);
    if (quoted !== undefined) {
      try {
        return JSON.parse(quoted);
      } catch {
        fail("a JSON string to end");
      }
    }
    const word = match(WORD) ?? fail("a key");
    if (/^-?(0|[1-9]\d*)$/.test(word)) return exactNumber(word);
    return BOOLEANS.get(word) ?? /^'(.*)'$/.exec(word)?.[1] ?? word;
  }

  function subscript(): Json {
    const compound = compoundKey(text.slice(at));
    at += compound?.length ?? 0;
    const listed = compound ? [compound.key] : keysUntil("]", 0);
    return listed.length === 1 ? listed[0] : listed;
  }

  if (text.length > MAX_LENGTH) refuse(`the path ${brief(text)} is longer than the limit of ${MAX_LENGTH} characters`);
  const { name, field } = namesIn(text);
  const variable = match(name) ?? fail("a variable's name");
  const keys: Json[] = [];
  for (;;) {
    if (take(".")) keys.push(match(field) ?? fail("a field's name"));
    else if (take("[")) keys.push(subscript());
    else return at === text.length ? { text, variable, keys } : fail('"." or "["');
  }
}
