// Symmetry reduction (Ip and Dill 1996) for a trace, over values that the spec treats alike, such as process ids.
//
// While the events still to come name none of them, states that differ only in which is which have the same future, and
// one of them is enough. Only the events up to a horizon are looked at: that is enough to tell whether anything gets
// past it. Atoms are sorted by where they occur in the state, which may miss a symmetry but never invents one.

import type { Event } from "../../trace/event.js";
import { forced } from "../../values/expect.js";
import { fnOf } from "../../values/functions.js";
import { digest, hashAt } from "../../values/hash.js";
import { setOf } from "../../values/sets.js";
import { FiniteSet, Fn, type State, type Value } from "../../values/value.js";
import { looksCompound } from "../events/key-texts.js";
import { jsonIn } from "../events/readings.js";
import type { Cut, Schedule } from "../order/schedule.js";
import { isOpaque, mix } from "../search/visited.js";
import type { Atom } from "./interchangeable.js";

/** The interchangeable atoms that no event still to come mentions, each with the number of its class. */
type Free = ReadonlyMap<Value, number>;

/** A hash that is blind to which free atom is which. */
function outline(value: Value, free: Free): number {
  if (value instanceof FiniteSet)
    return value.items.reduce<number>((sum, item) => (sum + mix(1, outline(item, free))) | 0, 7);
  if (value instanceof Fn) {
    return value.values.reduce<number>(
      (sum, item, i) => (sum + mix(outline(value.domain.items[i], free), outline(item, free))) | 0,
      11,
    );
  }
  hashAt(0, free.get(value) ?? value);
  return digest.low;
}

/** Adds to each free atom's signature the places where it occurs. */
function sign(value: Value, place: number, free: Free, signatures: Map<Value, number>): void {
  if (free.has(value)) signatures.set(value, ((signatures.get(value) ?? 0) + mix(place, 3)) | 0);
  else if (value instanceof FiniteSet)
    for (const item of value.items) sign(item, mix(place, outline(item, free)), free, signatures);
  else if (value instanceof Fn) {
    for (const [i, key] of value.domain.items.entries()) {
      const entry = mix(mix(place, outline(key, free)), outline(value.values[i], free));
      sign(key, entry, free, signatures);
      sign(value.values[i], entry + 1, free, signatures);
    }
  }
}

function renamed(lazy: Value, names: ReadonlyMap<Value, Value>): Value {
  const value = forced(lazy);
  if (value instanceof FiniteSet) return setOf(value.items.map((item) => renamed(item, names)));
  if (!(value instanceof Fn)) return names.get(value) ?? value;
  return fnOf(value.domain.items.map((key, i) => [renamed(key, names), renamed(value.values[i], names)]));
}

function textOf(atom: Atom): string {
  return typeof atom === "string" ? atom : atom.name;
}

function dueOf({ lanes }: Schedule, horizon: Event | undefined): number {
  const occurrences = lanes.flatMap((lane) => lane.occurrences);
  const same = occurrences.filter(({ event }) => event.line === horizon?.line && event.kind.file === horizon.kind.file);
  return same.length > 0 ? Math.max(...same.map(({ due }) => due)) : Infinity;
}

export interface Horizon {
  readonly classes: readonly (readonly Atom[])[];
  /** The last event that matters; undefined if all do. */
  readonly event: Event | undefined;
}

export class TraceSymmetry {
  private readonly classes: Horizon["classes"];
  /** The `due` of the horizon. A failure beyond it proves nothing. */
  readonly reach: number;
  /** For each atom's text, how many events of each lane it takes to be past its last mention. */
  private readonly mentions: Map<string, Cut>;

  /** The schedule holds the whole trace. */
  constructor({ classes, event: horizon }: Horizon, schedule: Schedule) {
    this.classes = classes;
    const { lanes, timed } = schedule;
    this.reach = dueOf(schedule, horizon);
    this.mentions = new Map(classes.flat().map((atom) => [textOf(atom), lanes.map(() => 0)]));
    for (const [lane, { occurrences }] of lanes.entries()) {
      for (const [i, { event, start, due }] of occurrences.entries()) {
        if (timed ? start > this.reach : lanes.length === 1 && due > this.reach) break;
        for (const text of this.textsIn(event)) this.mentions.get(text)?.fill(i + 1, lane, lane + 1);
      }
    }
    // A floating event may come at any time.
    for (const { event } of schedule.floating?.all ?? [])
      for (const text of this.textsIn(event)) this.mentions.get(text)?.push(Infinity);
  }

  private textsIn(event: Event): string[] {
    const texts = [...jsonIn(event), event.kind.proc].flatMap((json) =>
      typeof json === "object" || json === undefined ? [] : [String(json)],
    );
    // These bring in a value that they do not name, and a key that is a tuple or a record holds its atoms inside a text.
    // A `where` is more spec, which may name an atom or tell two apart.
    const veiled =
      event.kind.details?.where !== undefined ||
      event.updates?.some(({ op }) => op === "Init" || op === "InitRec" || op === "ResetKey") ||
      texts.some(looksCompound);
    return veiled ? [...this.mentions.keys()] : texts;
  }

  /** A state that stands for all those that the events to come cannot tell from this one. */
  canonical(state: State, cut: Cut): State {
    if (state.some(isOpaque)) return state;
    const isFree = (atom: Atom): boolean =>
      this.mentions.get(textOf(atom))?.every((count, lane) => count <= (cut[lane] ?? 0)) ?? false;
    const classes = this.classes.map((atoms) => atoms.filter(isFree));
    // Signing reads the whole state, however large it has grown.
    if (classes.every((atoms) => atoms.length < 2)) return state;
    const free = new Map(classes.flatMap((atoms, number) => atoms.map((atom) => [atom, number] as const)));
    const signatures = new Map<Value, number>();
    for (const [slot, value] of state.entries()) sign(value, slot, free, signatures);
    const names = new Map<Value, Value>();
    for (const atoms of classes) {
      const sorted = atoms.toSorted((a, b) => (signatures.get(a) ?? 0) - (signatures.get(b) ?? 0));
      for (const [i, atom] of sorted.entries()) if (atom !== atoms[i]) names.set(atom, atoms[i]);
    }
    return names.size === 0 ? state : state.map((value) => renamed(value, names));
  }
}
