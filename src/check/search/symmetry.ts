// The fingerprints of states under a VIEW and under symmetry reduction (Ip and Dill 1996).
//
// The permutations of a SYMMETRY are first closed into a group. Two states that the group turns into each other then
// have the same set of permuted hashes, so the least of those hashes names their orbit. Exploring one state of each
// orbit finds every safety failure if the spec and its properties are symmetric. As in TLC, that is the user's claim
// and is not checked.

import { TracecalError } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { TransitionSystem } from "../../compile/index.js";
import { forced, itemsOf } from "../../values/expect.js";
import { digest, hash, hashAt, stir } from "../../values/hash.js";
import { brief } from "../../values/show.js";
import { FiniteSet, Fn, LazySet, ModelValue, type State, type Value } from "../../values/value.js";
import { unstorable } from "./step-hashes.js";

/** Leaves a state's fingerprint in `digest`. */
export type Fingerprint = (state: State) => void;

/** How VIEW and SYMMETRY tell states apart. Undefined without them: the fingerprint is then the state's hash. */
export function reducedFingerprint(system: TransitionSystem, symmetric: boolean): Fingerprint | undefined {
  const { view, symmetry } = system.model;
  const orbits = symmetric && symmetry ? new OrbitHasher(system.evaluator(symmetry)(), symmetry.span) : undefined;
  if (!view) return orbits && ((state) => orbits.fingerprint(state));
  const viewOf = system.evaluator(view);
  return (state) => {
    try {
      if (orbits) orbits.fingerprint([viewOf(state)]);
      else hashAt(0, viewOf(state));
    } catch (error) {
      throw unstorable(error, { name: "the VIEW", span: view.span });
    }
  };
}

const MAX_PERMUTATIONS = 50_000;

/** Takes the name of a model value to its image. One that is not listed stays. */
export type Permutation = ReadonlyMap<string, ModelValue>;

export function permutationsIn(set: Value, span: Span): Permutation[] {
  const refuse = (value: Value): never => {
    const wanted = "a set of permutations of model values, such as Permutations(S)";
    throw new TracecalError("config", `SYMMETRY needs ${wanted}, but found ${brief(value)}.`, span);
  };
  if (!(set instanceof FiniteSet || set instanceof LazySet)) refuse(set);
  return itemsOf(set).map((item) => {
    const fn = forced(item);
    if (!(fn instanceof Fn)) return refuse(item);
    const [keys, images] = [fn.domain.items, fn.values].map((values) =>
      values.map((value) => (value instanceof ModelValue ? value : refuse(item))),
    );
    const names = new Set(images.map(({ name }) => name));
    if (!keys.every(({ name }) => names.has(name))) refuse(item);
    return new Map(keys.map(({ name }, i) => [name, images[i]]));
  });
}

/** The group that some permutations generate, each member as the images of `moved`. */
export function groupOf(
  permutations: readonly Permutation[],
  moved: readonly ModelValue[],
  span: Span,
): ModelValue[][] {
  const keyOf = (images: readonly ModelValue[]): string => JSON.stringify(images.map(({ name }) => name));
  const then = (images: readonly ModelValue[], next: Permutation): ModelValue[] =>
    images.map((image) => next.get(image.name) ?? image);
  const group = new Map([[keyOf(moved), [...moved]]]);
  const generators: Permutation[] = [];
  for (const permutation of permutations) {
    if (group.has(keyOf(then(moved, permutation)))) continue;
    generators.push(permutation);
    for (const member of group.values()) {
      for (const product of generators.map((generator) => then(member, generator))) group.set(keyOf(product), product);
      if (group.size > MAX_PERMUTATIONS) {
        throw new TracecalError(
          "limit",
          `SYMMETRY gives more than the limit of ${MAX_PERMUTATIONS} permutations.`,
          span,
        );
      }
    }
  }
  return [...group.values()];
}

/** The room for remembered hashes, in 32-bit words. */
const CACHE_WORDS = 1 << 22;
const MAX_ENTRIES = 1 << 17;
const [KEY, PAIR, ITEM, FUNCTION, SET] = [-11, -12, -13, -14, -15];

/**
 * Gives one fingerprint to all states that a permutation turns into each other: the least of their hashes. No permuted
 * value is built. A value has a row of hashes, one for each permutation, made from the rows of its parts by sums, in
 * which order plays no part. Rows are remembered, so a step pays only for the parts that it made.
 */
export class OrbitHasher {
  private readonly width: number;
  private readonly modelRows: ReadonlyMap<string, Int32Array>;
  private readonly entries: number;
  /** For each entry a value's plain hash and then its row. */
  private readonly cache: Int32Array;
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
    this.entries = Math.min(MAX_ENTRIES, 2 ** Math.floor(Math.log2(CACHE_WORDS / (this.width + 2))));
    this.cache = new Int32Array(this.entries * (this.width + 2));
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
      const { cache } = this;
      hashAt(0, value);
      const { high, low } = digest;
      const at = (low & (this.entries - 1)) * (this.width + 2);
      if (cache[at] !== high || cache[at + 1] !== low) {
        const sums = this.sumOfParts(value, depth);
        for (let i = 0; i < sums.length; i += 2) {
          stir(sums[i], sums[i + 1], value instanceof Fn ? FUNCTION : SET);
          cache[at + 2 + i] = digest.high;
          cache[at + 3 + i] = digest.low;
        }
        cache[at] = high;
        cache[at + 1] = low;
      }
      this.row = cache;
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
