import type { Span } from "../base/source.js";
import { forced } from "../values/expect.js";
import { digest, hash, hashAt, stir } from "../values/hash.js";
import { FiniteSet, Fn, ModelValue, type Value } from "../values/value.js";
import { groupOf, permutationsIn } from "./permutations.js";

/** The room for remembered hashes, in 32-bit words. */
const MEMORY = 1 << 22;
const MOST_ENTRIES = 1 << 17;
const [KEY, PAIR, ITEM, FUNCTION, SET] = [-11, -12, -13, -14, -15];

/**
 * Gives one fingerprint to all states that a permutation turns into each other: the least of their hashes. No permuted
 * value is built. A value has a row of hashes, one for each permutation, made from the rows of its parts by sums, in
 * which order plays no part. Rows are remembered, so a step pays only for the parts that it made.
 */
export class Symmetry {
  private readonly width: number;
  private readonly modelRows: ReadonlyMap<string, Int32Array>;
  private readonly entries: number;
  /** For each entry a value's plain hash and then its row. */
  private readonly memory: Int32Array;
  /** Two rows for each level of nesting. */
  private readonly scratch: Int32Array[] = [];
  /** Where `find` left a row. */
  private row: Int32Array;
  private start = 0;
  /** 0 if the row is one hash that stands for all. */
  private stride = 0;
  private readonly plain = new Int32Array(2);

  constructor(set: Value, span: Span) {
    const permutations = permutationsIn(set, span);
    const moved = [...new Map(permutations.flatMap((p) => [...p.values()].map((v) => [v.name, v] as const))).values()];
    const group = groupOf(permutations, moved, span);
    const halves = (value: Value): number[] => {
      hash(value);
      return [digest.high, digest.low];
    };
    this.width = 2 * group.length;
    this.modelRows = new Map(moved.map(({ name }, i) => [name, Int32Array.from(group.flatMap((p) => halves(p[i])))]));
    this.entries = Math.min(MOST_ENTRIES, 2 ** Math.floor(Math.log2(MEMORY / (this.width + 2))));
    this.memory = new Int32Array(this.entries * (this.width + 2));
    this.row = this.plain;
  }

  /** Leaves the fingerprint in `digest`. */
  fingerprint(values: readonly Value[]): void {
    const sums = this.blank(0);
    for (let i = 0; i < values.length; i++) this.addTo(sums, values[i], i, 1);
    let least = 0;
    for (let i = 2; i < sums.length; i += 2) {
      if (sums[i] < sums[least] || (sums[i] === sums[least] && sums[i + 1] < sums[least + 1])) least = i;
    }
    digest.high = sums[least];
    digest.low = sums[least + 1];
  }

  private blank(depth: number): Int32Array {
    while (this.scratch.length <= depth) this.scratch.push(new Int32Array(this.width));
    const row = this.scratch[depth];
    for (let i = 0; i < row.length; i++) row[i] = 0;
    return row;
  }

  private addTo(sums: Int32Array, value: Value, salt: number, depth: number): void {
    this.find(value, depth);
    const { row, stride } = this;
    for (let i = 0, at = this.start; i < sums.length; i += 2, at += stride) {
      if (i === 0 || stride !== 0) stir(row[at], row[at + 1], salt);
      sums[i] += digest.high;
      sums[i + 1] += digest.low;
    }
  }

  private find(lazy: Value, depth: number): void {
    const value = forced(lazy);
    if (value instanceof Fn || value instanceof FiniteSet) {
      const { memory } = this;
      hashAt(0, value);
      const { high, low } = digest;
      const at = (low & (this.entries - 1)) * (this.width + 2);
      if (memory[at] !== high || memory[at + 1] !== low) {
        const sums = this.sumOfParts(value, depth);
        for (let i = 0; i < sums.length; i += 2) {
          stir(sums[i], sums[i + 1], value instanceof Fn ? FUNCTION : SET);
          memory[at + 2 + i] = digest.high;
          memory[at + 3 + i] = digest.low;
        }
        memory[at] = high;
        memory[at + 1] = low;
      }
      this.row = memory;
      this.start = at + 2;
      this.stride = 2;
      return;
    }
    const row = value instanceof ModelValue ? this.modelRows.get(value.name) : undefined;
    hash(value);
    this.plain[0] = digest.high;
    this.plain[1] = digest.low;
    this.row = row ?? this.plain;
    this.start = 0;
    this.stride = row ? 2 : 0;
  }

  private sumOfParts(value: Fn | FiniteSet, depth: number): Int32Array {
    const sums = this.blank(depth);
    if (value instanceof FiniteSet) {
      for (const item of value.items) this.addTo(sums, item, ITEM, depth + 2);
      return sums;
    }
    for (let index = 0; index < value.values.length; index++) {
      const pair = this.blank(depth + 1);
      this.addTo(pair, value.domain.items[index], KEY, depth + 2);
      this.addTo(pair, value.values[index], ITEM, depth + 2);
      for (let i = 0; i < sums.length; i += 2) {
        stir(pair[i], pair[i + 1], PAIR);
        sums[i] += digest.high;
        sums[i + 1] += digest.low;
      }
    }
    return sums;
  }
}
