// Splits a trace into independent parts, such as the events of each key of a store.
//
// Two events are in one part if one may write a cell that the other may read or write, or if a chain of such pairs joins
// them. The parts are the connected components, found by union-find. The cells of visible properties count as one.
// Cells are paths, so they are kept in a tree: two overlap if one lies inside the other.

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

/** A variable or a part of one, with the parts of it that events touch. */
class Place {
  readonly inside: Map<KeyText, Place> = new Map();
  /** Its member of the union-find, if some event touches it as a whole. */
  node: number | undefined = undefined;
  written = false;
  writtenInside = false;
  /** Some write overlaps it. A place that nothing can change joins nothing. */
  changes = false;

  /** The place along a path, which ends at the first key that is not known. */
  at(path: readonly KeyText[], writes: boolean): Place {
    let place: Place = this;
    for (const key of path) {
      if (key === undefined) break;
      place.writtenInside ||= writes;
      const inner = place.inside.get(key) ?? new Place();
      place.inside.set(key, inner);
      place = inner;
    }
    place.written ||= writes;
    return place;
  }

  /** Once all writes are known: joins each place that may change to the nearest touched place around it. */
  joinInside(sets: UnionFind, around: number | undefined, writtenAround: boolean): void {
    const written = writtenAround || this.written;
    this.changes = written || this.writtenInside;
    if (!this.changes) return;
    if (this.node !== undefined && around !== undefined) sets.union(this.node, around);
    for (const place of this.inside.values()) place.joinInside(sets, this.node ?? around, written);
  }
}

/** For each occurrence, the number of its part, counted from 0. */
export function partition(occurrences: readonly Occurrence[], dependence: Dependence, visible: Visible): number[] {
  const sets = new UnionFind();
  const state = new Place();
  const touch = (path: readonly KeyText[], writes: boolean): Place => {
    const place = state.at(path, writes);
    place.node ??= sets.add();
    return place;
  };
  const touched = occurrences.map((occurrence) => {
    const writes = dependence.writesOf(occurrence);
    return dependence.cellsOf(occurrence).map((cell) => {
      const { slot, key, inner } = cell;
      return touch([slot, key?.(occurrence, undefined), ...(inner?.(occurrence) ?? [])], writes.includes(cell));
    });
  });
  const seen = visible.cells.map(({ slot, key }) => touch([slot, key], false));
  state.joinInside(sets, undefined, false);
  const touchesNothing = sets.add();
  const joined = (places: readonly Place[]): number => {
    const nodes = places.filter(({ changes }) => changes).map(({ node }) => node as number);
    for (const node of nodes) sets.union(node, nodes[0]);
    return nodes[0] ?? touchesNothing;
  };
  joined(seen);
  const firsts = touched.map(joined);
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
  for (const [lane, { occurrences }] of whole.lanes.entries()) {
    for (const occurrence of occurrences) {
      const own = chains[parts[at++]];
      if (!own.get(lane)?.push(occurrence)) own.set(lane, [occurrence]);
    }
  }
  const floating = chains.map(() => [] as Floating[]);
  for (const event of whole.floating?.events ?? []) floating[parts[at++]].push(event);
  return chains.map((own, part) => {
    const schedule = new Schedule(whole.timed);
    if (whole.timed) packIntervals(schedule, [...own.values()], [], true);
    else for (const occurrences of own.values()) schedule.addLane().occurrences = occurrences;
    if (floating[part].length > 0) schedule.floating = new FloatingEvents(floating[part], schedule);
    schedule.size = schedule.lanes.reduce((size, { occurrences }) => size + occurrences.length, floating[part].length);
    schedule.watermark = Infinity;
    return schedule;
  });
}
