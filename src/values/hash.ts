// 64-bit hashes of values, cached on them and kept up to date without rereading what an edit left alone.
//
// A short list's hash is the sum of its items' hashes, each stirred with its position, so replacing an item is a
// subtraction and an addition. A long list's hash is a polynomial in its items' hashes (Karp and Rabin), which does not
// depend on how a tree groups them. Each node caches its part, so after an edit only the new nodes are read, even if
// the edit moved every item. The polynomial is taken modulo two primes: modulo a power of two, regular sequences such
// as Thue and Morse's would collide. Which hash applies depends on the length alone, never on the form.

import { forced } from "./expect.js";
import { asTree, MAX_FLAT } from "./list.js";
import { opened, type Tree, type TreeHash } from "./tree.js";
import { FiniteSet, Fn, ModelValue, type Value } from "./value.js";

/** A 64-bit hash does not fit in a number, so each function here leaves its result in these two halves. */
export const digest: { high: number; low: number } = { high: 0, low: 0 };

/** Stirs a salt into two halves. For one salt it is a bijection, and every bit of the result depends on all 64. */
export function stir(high: number, low: number, salt: number): void {
  let a = high ^ Math.imul(salt + 1, 0x9e3779b1);
  let b = (low + Math.imul(a ^ (a >>> 16), 0x85ebca6b)) | 0;
  b = Math.imul(b ^ (b >>> 15), 0xc2b2ae35);
  a = Math.imul(a ^ b ^ (b >>> 16), 0x27d4eb2f);
  a ^= a >>> 15;
  b = Math.imul((b ^ (b >>> 13)) + a, 0x165667b1);
  b ^= b >>> 16;
  digest.high = (a + Math.imul(b, 0x2c1b3c6d)) | 0;
  digest.low = b;
}

function hashText(text: string, salt: number): void {
  let a = salt;
  let b = text.length;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = (Math.imul(b, 0x5bd1e995) + (a ^ (a >>> 15))) | 0;
  }
  digest.high = a;
  digest.low = b;
}

/** The hash of a value at a position. A function's or a state's hash is the sum of these, so it can be updated. */
export function hashAt(position: number, value: Value): void {
  let high = 0;
  let low: number;
  // The common cases come first, and go round `digest`.
  if (typeof value === "object" && value.high !== 0) ({ high, low } = value);
  else if (typeof value === "number" && (value | 0) === value) low = value | 0;
  else {
    hash(value);
    ({ high, low } = digest);
  }
  stir(high, low, position);
}

/** The hash of a list, such as a state. */
export function hashList(values: readonly Value[]): void {
  let high = 0;
  let low = 0;
  for (let i = 0; i < values.length; i++) {
    hashAt(i, values[i]);
    high = (high + digest.high) | 0;
    low = (low + digest.low) | 0;
  }
  digest.high = high;
  digest.low = low;
}

const HIGH_PRIME = 2147483647;
const LOW_PRIME = 2147483629;
/** Below 2^18, so that a step of Horner's rule is exact in a double. */
const HIGH_BASE = 48271;
const LOW_BASE = 216091;

/** `n % prime` for n below 2^50, which is several times quicker than `%` on doubles. */
function reduce(n: number, prime: number): number {
  return (n - Math.floor(n / prime) * prime) | 0;
}

/** `(a * b + c) % prime`, with `b` in two parts so that each product is exact. */
function multiplyAdd(a: number, b: number, c: number, prime: number): number {
  return reduce(reduce(a * (b >>> 16), prime) * 0x10000 + a * (b & 0xffff) + c, prime);
}

function hashTree(tree: Tree): TreeHash {
  if (tree.hash) return tree.hash;
  let high = 0;
  let low = 0;
  let highShift = 1;
  let lowShift = 1;
  if (tree.height === 0) {
    for (const item of tree.items) {
      hashAt(0, item);
      high = reduce(high * HIGH_BASE + (digest.high >>> 0), HIGH_PRIME);
      low = reduce(low * LOW_BASE + (digest.low >>> 0), LOW_PRIME);
      highShift = reduce(highShift * HIGH_BASE, HIGH_PRIME);
      lowShift = reduce(lowShift * LOW_BASE, LOW_PRIME);
    }
  } else {
    for (const child of opened(tree).children) {
      const part = hashTree(child);
      high = multiplyAdd(high, part.highShift, part.high, HIGH_PRIME);
      low = multiplyAdd(low, part.lowShift, part.low, LOW_PRIME);
      highShift = multiplyAdd(highShift, part.highShift, 0, HIGH_PRIME);
      lowShift = multiplyAdd(lowShift, part.lowShift, 0, LOW_PRIME);
    }
  }
  tree.hash = { high, low, highShift, lowShift };
  return tree.hash;
}

/** The hash of a set's elements or of a function's values. */
function hashContents(value: Fn | FiniteSet): void {
  const { list } = value;
  if (list.length <= MAX_FLAT) {
    hashList(list as readonly Value[]);
  } else if (value instanceof FiniteSet && value.from !== undefined) {
    hashAt(-list.length, value.from);
  } else {
    const { high, low } = hashTree(asTree(value));
    stir(high, low, list.length);
  }
}

function learn(value: Fn | FiniteSet | ModelValue): void {
  if (value instanceof Fn) {
    hashAt(-2, value.domain);
    const { high, low } = digest;
    hashContents(value);
    digest.high = (digest.high + high) | 0;
    digest.low = (digest.low + low) | 0;
  } else if (value instanceof FiniteSet) {
    hashContents(value);
    stir(digest.high, digest.low, -3);
  } else {
    hashText(value.name, 0x3c6ef372);
  }
  value.high = digest.high;
  value.low = digest.low;
}

/** Equal values have equal hashes. Pass the result through `hashAt` before using a part of it as an index. */
export function hash(value: Value): void {
  if (typeof value === "number") {
    digest.low = value | 0;
    digest.high = (value | 0) === value ? 0 : Math.floor((value + 2 ** 31) / 2 ** 32) | 0;
  } else if (typeof value === "string") {
    hashText(value, 0x11c9dc5);
  } else if (typeof value === "boolean") {
    digest.high = 0x510e527f;
    digest.low = value ? 1 : 0;
  } else if (value instanceof Fn || value instanceof FiniteSet || value instanceof ModelValue) {
    if (value.high === 0) learn(value);
    digest.high = value.high;
    digest.low = value.low;
  } else if (typeof value === "bigint") {
    hashText(value.toString(32), 0x1f83d9ab);
  } else {
    hash(forced(value));
  }
}

/** Gives a short function that differs from the hashed `previous` at one index its hash, without reading the rest. */
export function carryHash(previous: Fn, next: Fn, index: number): void {
  hashAt(index, previous.at(index));
  const high = previous.high - digest.high;
  const low = previous.low - digest.low;
  hashAt(index, next.at(index));
  next.high = (high + digest.high) | 0;
  next.low = (low + digest.low) | 0;
}
