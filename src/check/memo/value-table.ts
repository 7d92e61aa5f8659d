// Hash consing of the values of variables, like Spin's collapse compression (Holzmann 1997). An edit is a function of
// the value that it is applied to, so its result is computed once for each value and then looked up.

import { equal } from "../../values/compare.js";
import { forced } from "../../values/expect.js";
import { except, lookUp } from "../../values/functions.js";
import { digest, hashAt, stir } from "../../values/hash.js";
import type { Value } from "../../values/value.js";
import { ABSENT, IntList, IntTable } from "../int-collections.js";

/** What a step does to one variable: it gets a new value, or new values at some keys. */
type Edit = { readonly whole: Value } | { readonly cells: readonly (readonly [key: Value, value: Value])[] };

/** In a row: after the two halves of the value's hash comes its index, and then the hash of each watched key. */
const INDEX = 2;
const CELLS = 3;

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
  private readonly keys: Value[][];

  constructor(private readonly width: number) {
    this.keys = Array.from({ length: width }, () => []);
  }

  get size(): number {
    return this.values.length;
  }

  /** Where in the slot's rows the hash of its part at this key will be. Ask before the first row is made. */
  watch(slot: number, key: Value): number {
    const keys = this.keys[slot];
    const index = keys.findIndex((other) => equal(other, key));
    return CELLS + 2 * (index < 0 ? keys.push(key) - 1 : index);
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
    for (const word of [high, low, this.values.push(whole) - 1]) rows.push(word);
    for (const [i, key] of this.keys[slot].entries()) {
      // Where there is no such part, what happens may depend on all of the value.
      const part = lookUp(whole, key);
      hashAt((2 * i + (part === undefined ? 1 : 2)) * width + slot, part ?? whole);
      rows.push(digest.high);
      rows.push(digest.low);
    }
    return row;
  }

  /** The number of the edit that turns one row's value into another's, which differs from it only at `keys`. */
  editOf(keys: readonly Value[] | "all", from: number, to: number): number {
    const [before, after] = [this.valueOf(from), this.valueOf(to)];
    if (keys === "all") {
      hashAt(-1, after);
      return this.numbered(digest.high, digest.low, { whole: after });
    }
    const cells: [Value, Value][] = [];
    let high = 0;
    let low = 0;
    for (const key of keys) {
      const [old, value] = [lookUp(before, key), lookUp(after, key)];
      if (old === undefined || value === undefined || equal(old, value)) continue;
      cells.push([key, value]);
      for (const part of [key, value]) {
        hashAt(0, part);
        stir(high ^ digest.high, low ^ digest.low, 1);
        ({ high, low } = digest);
      }
    }
    return this.numbered(high, low, { cells });
  }

  private numbered(high: number, low: number, edit: Edit): number {
    const known = this.editsByHash.get(high, low);
    return known === ABSENT ? this.editsByHash.add(high, low, this.edits.push(edit) - 1) : known;
  }

  /** The row of the value that an edit makes of this one. */
  edited(slot: number, row: number, edit: number): number {
    // For one row no two edits have the same `low`, so the pair is exact.
    const mixed = Math.imul(Math.imul(row, 0x85ebca6b) + edit, 0x9e3779b1);
    const low = mixed ^ (mixed >>> 15);
    const known = this.results.get(row, low);
    return known === ABSENT ? this.results.add(row, low, this.apply(slot, row, this.edits[edit])) : known;
  }

  private apply(slot: number, row: number, edit: Edit): number {
    if ("whole" in edit) return this.rowOf(slot, edit.whole);
    return this.rowOf(
      slot,
      edit.cells.reduce((fn, [key, value]) => except(fn, key, value), this.valueOf(row)),
    );
  }
}
