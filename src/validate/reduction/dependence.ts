import type { State } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import { type Cell, type Footprint, footprintOf, type KeyText, ownKey } from "./footprint.js";
import type { Watch } from "./visible.js";

const footprints = new WeakMap<SpecialisedAction, Footprint>();

/** A footprint without the variables that bear on no step's legality. */
interface Touches {
  readonly footprint: Footprint;
  readonly writes: readonly Cell[];
  /** Reads that decide what the step does, and not only whether it can. */
  readonly sources: readonly Cell[];
  readonly all: readonly Cell[];
  /** Each write that may be to a watched cell, with the key of that cell. */
  readonly watched: readonly (readonly [Cell, KeyText])[];
  /** By the id of another specialised: the pairs of cells, one of them written, that may be the same. */
  readonly clashes: (Clashes | undefined)[];
  /** No other process's event can change what its step does, or notice that it has been taken. */
  isolated?: boolean;
  /** Another process may write what it reads. */
  dependent?: boolean;
}

interface Clashes {
  readonly any: readonly (readonly [Cell, Cell])[];
  /** Those that remain between two different processes. */
  readonly apart: readonly (readonly [Cell, Cell])[];
}

function pairs(mine: readonly Cell[], theirs: readonly Cell[]): (readonly [Cell, Cell])[] {
  return mine.flatMap((a) => theirs.flatMap((b) => (a.slot === b.slot ? [[a, b] as const] : [])));
}

function distinct(cells: readonly Cell[]): Cell[] {
  return cells.filter((a, i) => !cells.slice(0, i).some((b) => a.slot === b.slot && (!b.key || (a.own && b.own))));
}

const notBothOwn = ([a, b]: readonly [Cell, Cell]): boolean => !(a.own && b.own);

/** Which events can affect or notice each other, worked out from what the specialisations of a run read and write. */
export class Dependence {
  /** By slot: whether some guard or logged value depends on it. The others are history variables. */
  readonly relevant: boolean[];
  private readonly touches: (Touches | undefined)[] = [];
  private readonly all: readonly Touches[];
  /** Variables that a step may write at a key other than its own process's id. */
  private readonly shared: ReadonlySet<number>;

  constructor(
    specialisations: readonly SpecialisedAction[],
    slots: number,
    /** Whether events with one `proc` are always in line order. */
    private readonly procsOrdered: boolean,
    { cells, asserts }: Watch,
  ) {
    const prints = specialisations.map((specialised) => {
      const print = footprints.get(specialised) ?? footprintOf(specialised);
      footprints.set(specialised, print);
      return asserts ? { ...print, forks: [...print.forks, ...print.asserted] } : print;
    });
    const writes = prints.flatMap((print) => print.writes);
    const read = [...prints.flatMap(({ guards, forks }) => [...guards, ...forks]), ...cells];
    const relevant = new Set(read.map(({ slot }) => slot));
    for (const slot of relevant) {
      for (const write of writes)
        if (write.slot === slot) for (const source of write.sources) relevant.add(source.slot);
    }
    this.relevant = Array.from({ length: slots }, (_, slot) => relevant.has(slot));
    this.shared = new Set(writes.filter((write) => !(write.own && procsOrdered)).map(({ slot }) => slot));
    this.all = prints.map((footprint, i) => {
      const kept = footprint.writes.filter(({ slot }) => relevant.has(slot));
      const sources = distinct([...footprint.forks, ...kept.flatMap((write) => write.sources)]);
      const all = distinct([...kept, ...sources, ...footprint.guards]);
      const watched = kept.flatMap((write) =>
        cells.flatMap(({ slot, key }) => (slot === write.slot ? [[write, key] as const] : [])),
      );
      const touches = { footprint, writes: distinct(kept), sources, all, watched, clashes: [] };
      this.touches[specialisations[i].id] = touches;
      return touches;
    });
  }

  private of({ specialised }: Occurrence): Touches {
    return this.touches[specialised.id] as Touches;
  }

  private keyOf(cell: Cell, occurrence: Occurrence, state: State | undefined): KeyText {
    // A key read from the state is the key that the step will use only if nobody else can change it first.
    const steady = cell.keySlots.length === 0 || cell.keySlots.every((slot) => !this.shared.has(slot));
    return cell.key?.(occurrence, steady ? state : undefined);
  }

  private meet(
    list: Clashes["any"],
    a: Occurrence,
    stateOfA: State | undefined,
    b: Occurrence,
    stateOfB: State | undefined,
  ): boolean {
    for (const [mine, theirs] of list) {
      const key = this.keyOf(mine, a, stateOfA);
      if (key === undefined) return true;
      const other = this.keyOf(theirs, b, stateOfB);
      if (other === undefined || other === key) return true;
    }
    return false;
  }

  private visible(occurrence: Occurrence, state: State | undefined): boolean {
    for (const [write, watched] of this.of(occurrence).watched) {
      if (watched === undefined || (this.keyOf(write, occurrence, state) ?? watched) === watched) return true;
    }
    return false;
  }

  /** Whether the order of two events may matter. `a` is next in its lane, and `stateOfB` is given if `b` is too. */
  conflict(a: Occurrence, state: State, b: Occurrence, stateOfB: State | undefined): boolean {
    const mine = this.of(a);
    if (mine.watched.length > 0 && this.visible(a, state) && this.visible(b, stateOfB)) return true;
    let clashes = mine.clashes[b.specialised.id];
    if (!clashes) {
      const theirs = this.of(b);
      const any = [...pairs(mine.writes, theirs.all), ...pairs(mine.all, theirs.writes)];
      clashes = { any, apart: any.filter(notBothOwn) };
      mine.clashes[b.specialised.id] = clashes;
    }
    const key = ownKey(a);
    const apart = key !== undefined && ownKey(b) !== undefined && key !== ownKey(b);
    const list = apart ? clashes.apart : clashes.any;
    return list.length > 0 && this.meet(list, a, state, b, stateOfB);
  }

  /** Whether the event may conflict with any event of another process at all. */
  sociable(occurrence: Occurrence): boolean {
    const mine = this.of(occurrence);
    mine.dependent ??= this.all.some((theirs) => pairs(mine.all, theirs.writes).some(notBothOwn));
    return mine.dependent || !this.isolated(occurrence);
  }

  /** Others may decide whether the event can happen, but not what it does, and none can tell that it has. */
  isolated(occurrence: Occurrence): boolean {
    const mine = this.of(occurrence);
    mine.isolated ??= this.all.every(
      (theirs) =>
        !pairs(mine.writes, theirs.all).some(notBothOwn) && !pairs(mine.sources, theirs.writes).some(notBothOwn),
    );
    return (
      mine.isolated && this.procsOrdered && ownKey(occurrence) !== undefined && !this.visible(occurrence, undefined)
    );
  }

  determined(occurrence: Occurrence): boolean {
    return this.of(occurrence).footprint.determined(occurrence);
  }
}
