// A hash index of a large set of records by some of their fields, for where a skip scan would read most of it.
//
// An index belongs to no one version of a set. It is brought from the version that it last served to the one in hand by
// their difference, which in a run is mostly a few elements. That is right for any two sets, so a wrong guess at which
// index to take costs only time.

import { type SetChanges, setChanges } from "./changes.js";
import { equalLists } from "./compare.js";
import { digest, hashAt } from "./hash.js";
import { difference, EMPTY_SET, indexOf, union } from "./sets.js";
import { FiniteSet, Fn, type Value } from "./value.js";

/** Each key is one bit of a number. */
export const MAX_KEYS = 8;

/** The hash of those values whose bits are set. */
function hashOf(values: readonly (Value | undefined)[], bits: number): number {
  let sum = bits;
  for (let i = 0; i < values.length; i++) {
    if ((bits & (1 << i)) === 0) continue;
    hashAt(i, values[i] as Value);
    sum = (sum + digest.low) | 0;
  }
  return sum;
}

class FieldIndex {
  readonly reference: WeakRef<FieldIndex> = new WeakRef(this);
  set: FiniteSet = EMPTY_SET;
  private readonly buckets: Map<number, FiniteSet> = new Map();
  /** Each combination of the keys that some element has had, as bits. */
  private readonly combinations: Set<number> = new Set();

  constructor(readonly keys: readonly Value[]) {}

  private edit(element: Value, operation: typeof union): void {
    const values = this.keys.map((key) => {
      const position = element instanceof Fn ? indexOf(element.domain, key) : -1;
      return position < 0 ? undefined : (element as Fn).at(position);
    });
    const bits = values.reduce<number>((sofar, value, i) => (value === undefined ? sofar : sofar | (1 << i)), 0);
    this.combinations.add(bits);
    const hash = hashOf(values, bits);
    const bucket = operation(this.buckets.get(hash) ?? EMPTY_SET, new FiniteSet([element])) as FiniteSet;
    if (bucket.size > 0) this.buckets.set(hash, bucket);
    else this.buckets.delete(hash);
  }

  moveTo(set: FiniteSet, { added, removed }: SetChanges): void {
    for (const element of removed) this.edit(element, difference);
    for (const element of added) this.edit(element, union);
    this.set = set;
  }

  find(values: readonly Value[]): FiniteSet {
    const buckets = [...this.combinations].map((bits) => this.buckets.get(hashOf(values, bits)) ?? EMPTY_SET);
    return buckets.reduce((all, bucket) => union(all, bucket) as FiniteSet, EMPTY_SET);
  }
}

const MAX_INDEXES = 32;
/** The one that was used last comes first. They are held weakly, or the sets of earlier traces would stay in memory. */
let indexes: WeakRef<FieldIndex>[] = [];
/** With more sets than indexes, each search would build one. So once one is pushed out, this many searches get none. */
const PAUSE = 64;
let paused = 0;

/** Takes out the index that is nearest to a set, and gives the way from there. The search costs about that distance. */
function takeNearest(set: FiniteSet, keys: readonly Value[]): [FieldIndex, SetChanges] {
  for (let limit = 4; limit < set.size; limit *= 8) {
    for (let i = 0; i < indexes.length; i++) {
      const index = indexes[i].deref();
      const changes = index && equalLists(index.keys, keys) && setChanges(index.set, set, limit);
      if (!changes) continue;
      indexes.splice(i, 1);
      return [index, changes];
    }
  }
  indexes = indexes.filter((reference) => reference.deref());
  if (indexes.splice(MAX_INDEXES - 1).length > 0) paused = PAUSE;
  return [new FieldIndex(keys), { added: [...set.items], removed: [] }];
}

/** A part of a set that has each element whose values are these, at those of the keys that it has. */
export function indexedElements(set: FiniteSet, keys: readonly Value[], values: readonly Value[]): FiniteSet {
  if (paused > 0) {
    paused--;
    return set;
  }
  // It is put back only once it is whole again, since a value may turn out to have no hash.
  const [index, changes] = takeNearest(set, keys);
  index.moveTo(set, changes);
  indexes.unshift(index.reference);
  return index.find(values);
}
