// The dependence relation of partial-order reduction. Two events are independent if neither writes a cell that the other
// reads or writes. Then neither enables or disables the other, and both orders lead to the same state.
//
// Only relevant variables count: those that a guard, a logged value or a visible property reads, and those that they are
// computed from. The others are history variables, which cannot change whether any later event is legal.

import type { State } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import { type Cell, type Footprint, footprintOf, type KeyText, ownKey } from "./footprint.js";
import type { Visible } from "./visible.js";

const footprints = new WeakMap<SpecialisedAction, Footprint>();

type CellPair = readonly [Cell, Cell];

/** The pairs of cells of two actions, one of them written, that may be the same. */
interface Conflicts {
  readonly any: readonly CellPair[];
  /** Those that remain between two different processes. */
  readonly apart: readonly CellPair[];
}

/** A footprint without the history variables. */
interface ReadWriteSets {
  readonly footprint: Footprint;
  readonly writes: readonly Cell[];
  /** Reads that decide what the step does, and not only whether it can. */
  readonly sources: readonly Cell[];
  readonly all: readonly Cell[];
  /** Each write that may be to a visible cell, with the key of that cell. */
  readonly visible: readonly (readonly [Cell, KeyText])[];
  /** By the id of the other action. */
  readonly conflicts: (Conflicts | undefined)[];
  /** No other process's event can change what its step does, or notice that it has been taken. */
  independent?: boolean;
  /** Another process may write what it reads. */
  affected?: boolean;
}

function pairs(mine: readonly Cell[], theirs: readonly Cell[]): CellPair[] {
  return mine.flatMap((a) => theirs.flatMap((b) => (a.slot === b.slot ? [[a, b] as const] : [])));
}

function distinct(cells: readonly Cell[]): Cell[] {
  const covers = (a: Cell, b: Cell): boolean =>
    a.slot === b.slot && !a.inner && (!a.key || a.key === b.key || (a.own && b.own));
  return cells.filter((cell, i) => !cells.slice(0, i).some((earlier) => covers(earlier, cell)));
}

/** Whether two paths are certain to lead to different places. */
function diverge(a: readonly KeyText[], b: readonly KeyText[]): boolean {
  return a.some((key, i) => key !== undefined && b[i] !== undefined && key !== b[i]);
}

const notBothOwn = ([a, b]: CellPair): boolean => !(a.own && b.own);

function cachedFootprint(action: SpecialisedAction): Footprint {
  const footprint = footprints.get(action) ?? footprintOf(action);
  footprints.set(action, footprint);
  return footprint;
}

/** Which events can affect or notice each other. */
export class Dependence {
  /** By slot: whether it is relevant. */
  readonly relevant: boolean[];
  /** The relevant variables that some step writes. */
  readonly written: ReadonlySet<number>;
  private readonly byAction: (ReadWriteSets | undefined)[] = [];
  private readonly all: readonly ReadWriteSets[];
  /** Variables whose cell at a process's id may change while that process's next event waits. */
  private readonly shared: ReadonlySet<number>;
  private readonly hasHidden: boolean;
  private readonly hasVisible: boolean;

  constructor(
    logged: readonly SpecialisedAction[],
    hidden: readonly SpecialisedAction[],
    slots: number,
    /** Whether events with one `proc` are always in line order. */
    private readonly procsOrdered: boolean,
    { cells }: Visible,
  ) {
    const actions = [...logged, ...hidden];
    const prints = actions.map(cachedFootprint);
    const writes = prints.flatMap((print) => print.writes);
    const read = [...prints.flatMap(({ guards, forks }) => [...guards, ...forks]), ...cells];
    const relevant = new Set(read.map(({ slot }) => slot));
    for (const slot of relevant) {
      for (const write of writes)
        if (write.slot === slot) for (const source of write.sources) relevant.add(source.slot);
    }
    this.relevant = Array.from({ length: slots }, (_, slot) => relevant.has(slot));
    this.written = new Set(writes.map(({ slot }) => slot).filter((slot) => relevant.has(slot)));
    const unforeseen = hidden.flatMap((action) => cachedFootprint(action).writes);
    const foreign = writes.filter((write) => !(write.own && procsOrdered));
    this.shared = new Set([...foreign, ...unforeseen].map(({ slot }) => slot));
    this.hasHidden = hidden.length > 0;
    this.hasVisible = cells.length > 0;
    this.all = prints.map((footprint, i) => {
      const kept = footprint.writes.filter(({ slot }) => relevant.has(slot));
      const sources = distinct([...footprint.forks, ...kept.flatMap((write) => write.sources)]);
      const all = distinct([...kept, ...sources, ...footprint.guards]);
      const visible = kept.flatMap((write) =>
        cells.flatMap(({ slot, key }) => (slot === write.slot ? [[write, key] as const] : [])),
      );
      const sets = { footprint, writes: distinct(kept), sources, all, visible, conflicts: [] };
      this.byAction[actions[i].id] = sets;
      return sets;
    });
  }

  private of({ specialised }: Occurrence): ReadWriteSets {
    return this.byAction[specialised.id] as ReadWriteSets;
  }

  /** The relevant cells that an event may read or write. */
  cellsOf(occurrence: Occurrence): readonly Cell[] {
    return this.of(occurrence).all;
  }

  /** Those of them that it may write. */
  writesOf(occurrence: Occurrence): readonly Cell[] {
    return this.of(occurrence).writes;
  }

  private keyOf(cell: Cell, occurrence: Occurrence, state: State | undefined): KeyText {
    // A key read from the state is the key that the step will use only if nobody else can change it first.
    const steady = cell.keySlots.length === 0 || cell.keySlots.every((slot) => !this.shared.has(slot));
    return cell.key?.(occurrence, steady ? state : undefined);
  }

  private writesVisible(occurrence: Occurrence, state: State | undefined): boolean {
    for (const [write, key] of this.of(occurrence).visible) {
      if (key === undefined || (this.keyOf(write, occurrence, state) ?? key) === key) return true;
    }
    return false;
  }

  /** Whether the order of two events may matter. Each one's state is given only if it is next in its lane. */
  conflict(a: Occurrence, stateOfA: State | undefined, b: Occurrence, stateOfB: State | undefined): boolean {
    const mine = this.of(a);
    if (mine.visible.length > 0 && this.writesVisible(a, stateOfA) && this.writesVisible(b, stateOfB)) return true;
    let conflicts = mine.conflicts[b.specialised.id];
    if (!conflicts) {
      const theirs = this.of(b);
      const any = [...pairs(mine.writes, theirs.all), ...pairs(mine.all, theirs.writes)];
      conflicts = { any, apart: any.filter(notBothOwn) };
      mine.conflicts[b.specialised.id] = conflicts;
    }
    if (conflicts.any.length === 0) return false;
    const own = ownKey(a);
    const apart = own !== undefined && ownKey(b) !== undefined && own !== ownKey(b);
    for (const [cellOfA, cellOfB] of apart ? conflicts.apart : conflicts.any) {
      const key = this.keyOf(cellOfA, a, stateOfA);
      if (key !== undefined && (this.keyOf(cellOfB, b, stateOfB) ?? key) !== key) continue;
      if (!cellOfA.inner || !cellOfB.inner || !diverge(cellOfA.inner(a), cellOfB.inner(b))) return true;
    }
    return false;
  }

  /** Whether the event may conflict with any event of another process at all. */
  dependent(occurrence: Occurrence): boolean {
    const mine = this.of(occurrence);
    mine.affected ??= this.all.some((theirs) => pairs(mine.all, theirs.writes).some(notBothOwn));
    return mine.affected || !this.independent(occurrence);
  }

  /** Others may decide whether the event can happen, but not what it does, and none can tell that it has. */
  private independent(occurrence: Occurrence): boolean {
    const mine = this.of(occurrence);
    mine.independent ??= this.all.every(
      (theirs) =>
        !pairs(mine.writes, theirs.all).some(notBothOwn) && !pairs(mine.sources, theirs.writes).some(notBothOwn),
    );
    const ownLane = this.procsOrdered && ownKey(occurrence) !== undefined;
    return mine.independent && ownLane && !this.writesVisible(occurrence, undefined);
  }

  /** It has one effect whenever it happens, and only its own process's later events can tell that it has. */
  private isPrivate(occurrence: Occurrence): boolean {
    // A hidden step of its own process may have to come first.
    return !this.hasHidden && this.independent(occurrence) && this.of(occurrence).footprint.determined(occurrence);
  }

  /** It changes nothing that matters, like a read. Which required action it goes through may depend on the state. */
  isReadOnly(occurrence: Occurrence): boolean {
    const { required } = occurrence.specialised.signature;
    return this.of(occurrence).writes.length === 0 && required.length === 0 && !occurrence.unfinished;
  }

  /**
   * Whether an event that can happen now may be taken with no alternative tried. A witness that takes it later is still
   * one with it moved to the front. `allSeen` says that every event that may come before it has been read.
   */
  isSafe(occurrence: Occurrence, allSeen: boolean): boolean {
    return this.isReadOnly(occurrence) || (allSeen && this.isPrivate(occurrence));
  }

  /** It reads nothing and overwrites all that matters, like a write to a register, so the step before it is in vain. */
  overwritesAll(occurrence: Occurrence): boolean {
    const { footprint, sources } = this.of(occurrence);
    if (sources.length > 0 || footprint.guards.length > 0 || this.hasVisible) return false;
    if (occurrence.specialised.signature.required.length > 0) return false;
    for (const slot of this.written) if (!footprint.overwrites.has(slot)) return false;
    return true;
  }
}
