// Splits a trace into independent parts, such as the events of each key of a store.
//
// Two events are in one part if one may write a cell that the other may read or write, or if a chain of such pairs joins
// them. The parts are the connected components, found by union-find. The cells of visible properties count as one.

import type { Occurrence } from "../events/occurrence.js";
import { type Floating, FloatingEvents } from "../order/floating.js";
import { packIntervals } from "../order/intervals.js";
import { Schedule } from "../order/schedule.js";
import type { Dependence } from "../reduction/dependence.js";
import type { KeyText } from "../reduction/footprint.js";
import type { Visible } from "../reduction/visible.js";

class UnionFind {
  private readonly parents: number[] = [];

  add(): number {
    return this.parents.push(this.parents.length) - 1;
  }

  find(node: number): number {
    const { parents } = this;
    let at = node;
    for (; parents[at] !== at; at = parents[at]) parents[at] = parents[parents[at]];
    return at;
  }

  union(a: number, b: number): void {
    this.parents[this.find(a)] = this.find(b);
  }
}

/** For each occurrence, the number of its part, counted from 0. */
export function partition(occurrences: readonly Occurrence[], dependence: Dependence, visible: Visible): number[] {
  const sets = new UnionFind();
  /** By slot and key. The key `undefined` is the whole variable. */
  const nodes = new Map([...dependence.written].map((slot) => [slot, new Map<KeyText, number>()]));
  const join = (first: number | undefined, slot: number, key: KeyText): number | undefined => {
    const keys = nodes.get(slot);
    // A variable that nobody writes joins nothing.
    if (!keys) return first;
    const node = keys.get(key) ?? sets.add();
    keys.set(key, node);
    if (first !== undefined) sets.union(node, first);
    return first ?? node;
  };
  const touchesNothing = sets.add();
  const firsts = occurrences.map((occurrence) => {
    let first: number | undefined;
    for (const { slot, key } of dependence.cellsOf(occurrence)) first = join(first, slot, key?.(occurrence, undefined));
    return first ?? touchesNothing;
  });
  visible.cells.reduce<number | undefined>((first, { slot, key }) => join(first, slot, key), undefined);
  for (const keys of nodes.values()) {
    const whole = keys.get(undefined);
    if (whole !== undefined) for (const node of keys.values()) sets.union(node, whole);
  }
  const numbers = new Map<number, number>();
  return firsts.map((node) => {
    const root = sets.find(node);
    if (!numbers.has(root)) numbers.set(root, numbers.size);
    return numbers.get(root) as number;
  });
}

/** A schedule for each part. `parts` is in the order of `whole.occurrences()`, and the occurrences are shared. */
export function schedulesOf(whole: Schedule, parts: readonly number[]): Schedule[] {
  const count = parts.reduce((most, part) => Math.max(most, part + 1), 0);
  const chains = Array.from({ length: count }, () => new Map<number, Occurrence[]>());
  let at = 0;
  for (const [lane, { items }] of whole.lanes.entries()) {
    for (const item of items) {
      const own = chains[parts[at++]];
      if (!own.get(lane)?.push(item)) own.set(lane, [item]);
    }
  }
  const floating = chains.map(() => [] as Floating[]);
  for (const event of whole.floating?.events ?? []) floating[parts[at++]].push(event);
  return chains.map((own, part) => {
    const schedule = new Schedule(whole.timed);
    if (whole.timed) packIntervals(schedule, [...own.values()], [], true);
    else for (const items of own.values()) schedule.addLane().items = items;
    if (floating[part].length > 0) schedule.floating = new FloatingEvents(floating[part], schedule);
    schedule.size = schedule.lanes.reduce((size, { items }) => size + items.length, floating[part].length);
    schedule.watermark = Infinity;
    return schedule;
  });
}
