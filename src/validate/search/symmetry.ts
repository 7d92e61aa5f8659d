import type { CompiledModel } from "../../compile/compile.js";
import { forced } from "../../values/expect.js";
import { fnOf } from "../../values/functions.js";
import { digest, hashAt } from "../../values/hash.js";
import { setOf } from "../../values/sets.js";
import { FiniteSet, Fn, LazyFn, LazySet, type ModelValue, type State, type Value } from "../../values/value.js";
import type { Cut, Schedule } from "../order/schedule.js";
import { jsonIn } from "../step/readings.js";
import { interchangeable } from "./interchangeable.js";

type Atom = string | ModelValue;

/** The interchangeable atoms that no event still to come mentions, each with the number of its class. */
type Free = ReadonlyMap<Value, number>;

function mix(a: number, b: number): number {
  const bits = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b ^ (b >>> 13), 0x297a2d39);
  return bits ^ (bits >>> 16);
}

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

/**
 * Values that the spec treats alike, such as the members of a set of processes. While the rest of the trace names
 * none of them, states that differ only in which is which have the same future, and one of them is enough.
 */
export class Symmetry {
  constructor(private readonly classes: readonly (readonly Atom[])[]) {}

  /** For each text that the trace mentions, how many events of each lane it takes to be past the last mention. */
  private mentions({ lanes }: Schedule): Map<string, Cut> | undefined {
    const mentions = new Map(this.classes.flat().map((atom) => [textOf(atom), lanes.map(() => 0)]));
    for (const [lane, { items, forgotten }] of lanes.entries()) {
      for (const [i, { event }] of items.entries()) {
        // These two bring back an initial value, whatever that mentions.
        if (event.updates?.some(({ op }) => op === "Init" || op === "InitRec")) return undefined;
        for (const json of [...jsonIn(event), event.shape.proc]) {
          // A key or an id that is a tuple or a record holds its atoms inside a text.
          const texts = typeof json !== "string" ? [] : /^[[{<(]/.test(json) ? [...mentions.keys()] : [json];
          for (const text of texts) mentions.get(text)?.fill(forgotten + i + 1, lane, lane + 1);
        }
      }
    }
    return mentions;
  }

  /** Gives each state a stand-in, for a schedule that holds the whole trace by the time it is first asked. */
  over(schedule: Schedule): (state: State, cut: Cut) => State {
    let known: { mentions: Map<string, Cut> | undefined } | undefined;
    return (state, cut) => {
      known ??= { mentions: this.mentions(schedule) };
      const { mentions } = known;
      if (!mentions || state.some((value) => value instanceof LazySet || value instanceof LazyFn)) return state;
      const isFree = (atom: Atom): boolean =>
        mentions.get(textOf(atom))?.every((count, lane) => count <= (cut[lane] ?? 0)) ?? false;
      const classes = this.classes.map((atoms) => atoms.filter(isFree));
      const free = new Map(classes.flatMap((atoms, number) => atoms.map((atom) => [atom, number] as const)));
      const signatures = new Map<Value, number>();
      for (const [slot, value] of state.entries()) sign(value, slot, free, signatures);
      const names = new Map<Value, Value>();
      for (const atoms of classes) {
        const sorted = atoms.toSorted((a, b) => (signatures.get(a) ?? 0) - (signatures.get(b) ?? 0));
        for (const [i, atom] of sorted.entries()) if (atom !== atoms[i]) names.set(atom, atoms[i]);
      }
      return names.size === 0 ? state : state.map((value) => renamed(value, names));
    };
  }
}

export function symmetryOf({ model }: CompiledModel): Symmetry | undefined {
  const classes = interchangeable(model);
  return classes.length > 0 ? new Symmetry(classes) : undefined;
}
