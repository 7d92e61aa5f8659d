// Where in a trace each atom (a number, a string or a model value) is logged.

import { fnChanges, sequenceChanges, setChanges } from "../../values/changes.js";
import { isSequence } from "../../values/expect.js";
import { lookUp } from "../../values/functions.js";
import { FiniteSet, Fn, ModelValue, type State, type Value } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import { jsonIn } from "../events/readings.js";
import type { Schedule } from "../order/schedule.js";

const known = new WeakMap<Schedule, Mentions>();

function atomsIn({ event }: Occurrence): Set<string> {
  const atoms = jsonIn(event).filter((json) => typeof json !== "object" && typeof json !== "boolean");
  return new Set(atoms.map(String));
}

function add<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export class Mentions {
  /** For each atom's text, the `due` of each event that logs it or has it as its process, in rising order. */
  private readonly times: Map<string, number[]> = new Map();
  private readonly echoes: Map<Occurrence, number> = new Map();

  static of(schedule: Schedule): Mentions {
    const mentions = known.get(schedule) ?? new Mentions(schedule);
    known.set(schedule, mentions);
    return mentions;
  }

  private constructor(private readonly schedule: Schedule) {
    const logging = new Map<string, Occurrence[]>();
    const all = schedule.occurrences().sort((a, b) => (a.due === b.due ? a.serial - b.serial : a.due - b.due));
    for (const occurrence of all) {
      const { proc } = occurrence.kind;
      if (proc !== undefined) add(this.times, proc, occurrence.due);
      for (const atom of atomsIn(occurrence)) {
        add(this.times, atom, occurrence.due);
        add(logging, atom, occurrence);
      }
    }
    this.pairUp([...logging.values()]);
  }

  private startOf(occurrence: Occurrence): number {
    return this.schedule.timed ? occurrence.start : occurrence.due;
  }

  /**
   * Of two actions that log one atom, the one that mostly does so first is taken to put it in, and the other to take
   * it out. The k-th event that puts an atom in is paired with the k-th that takes it out. The rarest atom decides.
   */
  private pairUp(lists: Occurrence[][]): void {
    const actionOf = ({ event }: Occurrence): string | undefined => event.kind.action;
    const lead = new Map<string | undefined, number>();
    for (const list of lists) {
      const other = list.find((occurrence) => actionOf(occurrence) !== actionOf(list[0]));
      lead.set(actionOf(list[0]), (lead.get(actionOf(list[0])) ?? 0) + 1);
      if (other) lead.set(actionOf(other), (lead.get(actionOf(other)) ?? 0) - 1);
    }
    const putsIn = (occurrence: Occurrence): boolean => (lead.get(actionOf(occurrence)) ?? 0) > 0;
    for (const list of lists.sort((a, b) => b.length - a.length)) {
      const outs = list.filter((occurrence) => !putsIn(occurrence));
      for (const [k, occurrence] of list.filter(putsIn).entries())
        this.echoes.set(occurrence, k < outs.length ? this.startOf(outs[k]) : Infinity);
    }
  }

  /** For an event that puts a value in: when the one that takes it out starts, or Infinity if none does. */
  echoOf(occurrence: Occurrence): number | undefined {
    return this.echoes.get(occurrence);
  }

  /** The `due` of the first event, from this one on, that names the atom. */
  next(atom: string, { due }: Occurrence): number {
    const times = this.times.get(atom) ?? [];
    let [low, high] = [0, times.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (times[middle] < due) low = middle + 1;
      else high = middle;
    }
    return times.at(low) ?? Infinity;
  }
}

/** A step that changes more than this says little by what it changes. */
const MAX_CHANGES = 32;

/** The texts of the atoms in what a step added, removed or replaced, and in the keys that lead there. */
export function atomsChanged(before: State, after: State): Set<string> {
  const atoms = new Set<string>();
  const all = (value: Value | undefined): void => {
    if (value instanceof ModelValue) atoms.add(value.name);
    else if (typeof value === "number" || typeof value === "string") atoms.add(String(value));
    else if (value instanceof FiniteSet && value.size <= MAX_CHANGES) value.items.forEach(all);
    else if (value instanceof Fn && value.size <= MAX_CHANGES) value.values.forEach(all);
  };
  const differ = (old: Value | undefined, fresh: Value | undefined): void => {
    if (old === fresh) return;
    if (old instanceof FiniteSet && fresh instanceof FiniteSet) {
      const { added = [], removed = [] } = setChanges(old, fresh, MAX_CHANGES) ?? {};
      [...added, ...removed].forEach(all);
    } else if (!(old instanceof Fn && fresh instanceof Fn)) all(fresh);
    else if (isSequence(old) && isSequence(fresh) && old.size !== fresh.size) {
      const { kept } = sequenceChanges(old, fresh);
      for (let i = kept; i < Math.min(fresh.size, kept + MAX_CHANGES); i++) all(fresh.at(i));
    } else {
      const { added = [], removed = [], changed = [] } = fnChanges(old, fresh, MAX_CHANGES) ?? {};
      for (const key of [...added, ...removed, ...changed]) {
        all(key);
        differ(lookUp(old, key), lookUp(fresh, key));
      }
    }
  };
  for (const [slot, value] of after.entries()) differ(before[slot], value);
  return atoms;
}
