// Transition caching, as in LTSmin (Blom, van de Pol and Weber 2010).
//
// A part of the next-state relation sees only its footprint: the variables, or the keys of them, that it reads or
// writes. Two states that agree on the footprint have the same steps by that part, as edits to the footprint. So a part
// is run once for each value of its footprint, and after that its edits are looked up by the footprint's hash.

import { type CompiledAction, type CompiledModel, compileAction, type TransitionSystem } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import type { Term } from "../../model/term.js";
import { digest, stir } from "../../values/hash.js";
import type { State, Value } from "../../values/value.js";
import { ABSENT, IntList, IntTable } from "../int-collections.js";
import { failureOf } from "../outcome/failure.js";
import { unstorable } from "../search/step-hashes.js";
import type { ActionPart, PartFootprint } from "./parts.js";
import { footprintOf } from "./parts.js";
import { OPEN_PARTS, ValueTable } from "./value-table.js";

/** Ends each list in `words`. */
export const END = -1;
/** Where the one empty list of steps is. */
export const NO_STEPS = 0;

interface MemoisedPart {
  readonly part: ActionPart;
  readonly footprint: PartFootprint;
  /** Pairs of a slot and a place in its rows: the hashes that decide the part's steps. */
  readonly reads: Int32Array;
  /** From the sum of those hashes to the list of steps. */
  readonly steps: IntTable;
  run: CompiledAction | undefined;
}

/** Remembers the steps of each part of the next-state relation by the little of a state that the part touches. */
export class StepMemo {
  readonly values: ValueTable;
  /** Lists of parts and of steps. A step is its action, the number of its edits, and a slot and an edit for each. */
  readonly words = new IntList();
  /** How often a part had to be run. */
  runs = 0;
  /** What the latest part threw after the steps that were listed. */
  thrown: { readonly error: unknown } | undefined = undefined;
  private readonly known: readonly MemoisedPart[];
  private readonly gates: Gates;
  private readonly openLists = new IntTable();

  constructor(
    private readonly system: CompiledModel,
    parts: readonly ActionPart[],
  ) {
    this.values = new ValueTable(system.model.variables.length);
    this.words.push(END);
    this.gates = new Gates(system, parts);
    this.known = parts.map((part) => {
      const footprint = footprintOf(system, part);
      const reads = [...footprint].flatMap(([slot, paths]) =>
        paths.flatMap((path) => [slot, this.values.watch(slot, path)]),
      );
      return { part, footprint, reads: Int32Array.from(reads), steps: new IntTable(), run: undefined };
    });
  }

  /** Where the list of the parts that may have a step begins. The rows from `base` on name the values of the state. */
  partsFrom(rows: Int32Array, base: number): number {
    const row = rows[base + this.gates.slot];
    const { items } = this.values.rows;
    if (items[row + OPEN_PARTS] === ABSENT) items[row + OPEN_PARTS] = this.listOpenParts(this.values.valueOf(row));
    return items[row + OPEN_PARTS];
  }

  /** Many values open the same parts, so each list is kept once. */
  private listOpenParts(value: Value): number {
    const { words, gates, openLists } = this;
    const state = this.system.scratch().with(gates.slot, value);
    const start = words.length;
    let high = 0;
    let low = 0;
    for (let part = 0; part < this.known.length; part++) {
      if (!gates.isOpen(part, state)) continue;
      words.push(part);
      stir(high, low, part);
      ({ high, low } = digest);
    }
    words.push(END);
    const list = openLists.get(high, low);
    if (list === ABSENT) return openLists.add(high, low, start);
    words.length = start;
    return list;
  }

  /** Where the list of one part's steps begins. ABSENT if the part has to be run, and there is no `state` to run it in. */
  stepsOf(part: number, state: State | undefined, rows: Int32Array, base: number): number {
    const known = this.known[part];
    const { reads, steps } = known;
    const hashes = this.values.rows.items;
    let high = 0;
    let low = 0;
    for (let i = 0; i < reads.length; i += 2) {
      const at = rows[base + reads[i]] + reads[i + 1];
      high = (high + hashes[at]) | 0;
      low = (low + hashes[at + 1]) | 0;
    }
    const list = steps.get(high, low);
    if (list !== ABSENT || state === undefined) return list;
    return steps.add(high, low, this.learn(known, state.slice(), rows.subarray(base)));
  }

  private learn(known: MemoisedPart, state: State, rows: Int32Array): number {
    const { system, words } = this;
    const start = words.length;
    this.runs++;
    known.run ??= compileAction(system.program, known.part.action, "step", system.actions);
    try {
      known.run(state, state.slice(), [0], (next, action) => {
        const edits = this.editsOf(known.footprint, state, next, rows);
        for (const word of [action, edits.length / 2, ...edits]) words.push(word);
        return false;
      });
    } catch (error) {
      this.thrown = { error };
    }
    if (words.length === start) return NO_STEPS;
    words.push(END);
    return start;
  }

  private rowOf(slot: number, value: Value): number {
    try {
      return this.values.rowOf(slot, value);
    } catch (error) {
      throw unstorable(error, this.system.model.variables[slot]);
    }
  }

  private editsOf(footprint: PartFootprint, state: State, next: State, rows: Int32Array): number[] {
    const { values } = this;
    const edits: number[] = [];
    for (const [slot, paths] of footprint) {
      if (next[slot] === state[slot]) continue;
      const row = this.rowOf(slot, next[slot]);
      if (row !== rows[slot]) edits.push(slot, values.editOf(paths, rows[slot], row));
    }
    return edits;
  }
}

function onlySlot(gate: Term | undefined): number | undefined {
  const slots = gate ? [...factsOf(gate).slots] : [];
  return slots.length === 1 ? slots[0] : undefined;
}

/** Rules parts out by their gates, where those test the one variable that most gates do, such as `pc`. */
class Gates {
  readonly slot: number;
  private readonly tests: readonly (((state: State) => boolean) | undefined)[];

  constructor(system: TransitionSystem, parts: readonly ActionPart[]) {
    const counts = system.model.variables.map((_, slot) => parts.filter(({ gate }) => onlySlot(gate) === slot).length);
    this.slot = counts.indexOf(Math.max(...counts));
    this.tests = parts.map(({ gate }) => (gate && onlySlot(gate) === this.slot ? system.predicate(gate) : undefined));
  }

  /** Whether the part with this index may have a step from any state that has this one's value in the slot. */
  isOpen(part: number, state: State): boolean {
    try {
      return this.tests[part]?.(state) ?? true;
    } catch (error) {
      // The part will throw it again, in its turn.
      failureOf(error);
      return true;
    }
  }
}
