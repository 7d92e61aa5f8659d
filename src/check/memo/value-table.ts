// Hash consing of the values of variables, like Spin's collapse compression (Holzmann 1997). An edit is a function of
// the value that it is applied to, so its result is computed once for each value and then looked up.

import { equal } from "../../values/compare.js";
import { forced } from "../../values/expect.js";
import { except, lookUp } from "../../values/functions.js";
import { digest, hashAt, hashList, stir } from "../../values/hash.js";
import type { Value } from "../../values/value.js";
import { ABSENT, IntList, IntTable } from "../int-collections.js";

import { startsWith, type ValuePath } from "./parts.js";

/** What a step does to one variable: it puts new values at some paths. */
type Edit = readonly { readonly path: ValuePath; readonly value: Value }[];

function valueAtPath(whole: Value, path: ValuePath): Value | undefined {
  return path.reduce<Value | undefined>((fn, key) => (fn === undefined ? undefined : lookUp(fn, key)), whole);
}

/** `[whole EXCEPT ![path] = value]`, for the keys from `depth` on. */
function replacedAt(whole: Value, path: ValuePath, depth: number, value: Value): Value {
  if (depth === path.length) return value;
  const part = lookUp(whole, path[depth]);
  return part === undefined ? whole : except(whole, path[depth], replacedAt(part, path, depth + 1, value));
}

/** Where the path ends early, a step may depend on all of the last value along it, so that is hashed instead. */
function hashAtPath(whole: Value, path: ValuePath, salt: number): void {
  let value = whole;
  let depth = 0;
  for (; depth < path.length; depth++) {
    const part = lookUp(value, path[depth]);
    if (part === undefined) break;
    value = part;
  }
  hashAt(salt, value);
  if (depth < path.length) stir(digest.high, digest.low, depth);
}

/** For one row no two edits have the same key, so the pair of the row and this is exact. */
function keyOf(row: number, edit: number): number {
  const mixed = Math.imul(Math.imul(row, 0x85ebca6b) + edit, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

// A row begins with the two halves of the value's hash. These are its other places.
/** The value's index in `values`. */
const INDEX = 2;
/** The memo's list of the parts whose gates the value opens, or ABSENT until that is asked. */
export const OPEN_PARTS = 3;
/** From here on, the hash at each watched path. */
const CELLS = 4;

const MAX_CACHED_RESULTS = 1 << 15;

/**
 * The values that the variables have had, each kept once. A value of one variable is named by the place of its row,
 * so a state is a few integers, and a step that is remembered builds and hashes nothing.
 */
export class ValueTable {
  readonly rows = new IntList();
  private readonly values: Value[] = [];
  private readonly rowsByHash = new IntTable();
  private readonly edits: Edit[] = [];
  private readonly editsByHash = new IntTable();
  /** From a row and an edit to the row of the result. */
  readonly results = new IntTable();
  private readonly watched: ValuePath[][];

  constructor(private readonly width: number) {
    this.watched = Array.from({ length: width }, () => []);
  }

  get size(): number {
    return this.values.length;
  }

  /** Whether its tables have outgrown the processor's cache. */
  get isLarge(): boolean {
    return this.results.size > MAX_CACHED_RESULTS;
  }

  /** Where in the slot's rows the hash of its part at this path will be. Ask before the first row is made. */
  watch(slot: number, path: ValuePath): number {
    if (path.length === 0) return 0;
    const paths = this.watched[slot];
    const index = paths.findIndex((other) => other.length === path.length && startsWith(other, path));
    return CELLS + 2 * (index < 0 ? paths.push(path) - 1 : index);
  }

  valueOf(row: number): Value {
    return this.values[this.rows.items[row + INDEX]];
  }

  rowOf(slot: number, value: Value): number {
    hashAt(slot, value);
    const { high, low } = digest;
    const known = this.rowsByHash.get(high, low);
    if (known !== ABSENT) return known;
    const { rows, width } = this;
    const row = this.rowsByHash.add(high, low, rows.length);
    const whole = forced(value);
    rows.push(high);
    rows.push(low);
    rows.push(this.values.push(whole) - 1);
    rows.push(ABSENT);
    const paths = this.watched[slot];
    for (let i = 0; i < paths.length; i++) {
      hashAtPath(whole, paths[i], (i + 1) * width + slot);
      rows.push(digest.high);
      rows.push(digest.low);
    }
    return row;
  }

  /** The number of the edit that turns one row's value into another's, which differs from it only under `paths`. */
  editOf(paths: readonly ValuePath[], from: number, to: number): number {
    const edit: Edit[number][] = [];
    const key: Value[] = [];
    for (const path of paths) {
      const old = valueAtPath(this.valueOf(from), path);
      const value = valueAtPath(this.valueOf(to), path);
      if (old === undefined || value === undefined || equal(old, value)) continue;
      edit.push({ path, value });
      key.push(path.length, ...path, value);
    }
    hashList(key);
    const { high, low } = digest;
    const known = this.editsByHash.get(high, low);
    return known === ABSENT ? this.editsByHash.add(high, low, this.edits.push(edit) - 1) : known;
  }

  /** Reads the place where `edited` will start to look. The result means nothing. */
  prefetch(row: number, edit: number): number {
    return this.results.prefetch(keyOf(row, edit));
  }

  /** The row of the value that an edit makes of this one. */
  edited(slot: number, row: number, edit: number): number {
    const low = keyOf(row, edit);
    const known = this.results.get(row, low);
    return known === ABSENT ? this.results.add(row, low, this.apply(slot, row, this.edits[edit])) : known;
  }

  private apply(slot: number, row: number, edit: Edit): number {
    let whole = this.valueOf(row);
    for (const { path, value } of edit) whole = replacedAt(whole, path, 0, value);
    return this.rowOf(slot, whole);
  }
}
