import { digest, hashAt } from "../../values/hash.js";
import { FiniteSet, Fn, LazyFn, LazySet, type Value } from "../../values/value.js";

const SMALL = 24;
const DEEPEST = 2;

/** What goes into a state lazily is too large to spell out, so such values are the same only if they are one object. */
export function isOpaque(value: Value): boolean {
  return value instanceof LazySet || value instanceof LazyFn;
}

/**
 * A quick hash for finding a state in a table. It reads small values afresh and leaves no hash on them, since
 * every later update of a hashed function has to carry its hash along.
 */
export function codeOf(value: Value, depth: number = 0): number {
  if (typeof value === "number") return value | 0;
  if (typeof value === "string") {
    let code = 0;
    for (let i = 0; i < value.length; i++) code = (Math.imul(code, 31) + value.charCodeAt(i)) | 0;
    return code;
  }
  const parts = value instanceof Fn ? value.values : value instanceof FiniteSet ? value.items : undefined;
  if (parts && parts.length <= SMALL && depth < DEEPEST) {
    let code = parts.length;
    for (let i = 0; i < parts.length; i++) code = mix(code, codeOf(parts[i], depth + 1));
    return code;
  }
  if (isOpaque(value)) return 0;
  hashAt(0, value);
  return digest.low;
}

export function mix(code: number, part: number): number {
  const bits = Math.imul(code ^ (code >>> 15), 0x2c1b3c6d) + Math.imul(part ^ (part >>> 13), 0x297a2d39);
  return bits ^ (bits >>> 16);
}
