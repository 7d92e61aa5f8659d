import type { TransitionSystem } from "../../compile/index.js";
import { factsOf } from "../../model/facts.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import { failureOf } from "../failure.js";
import type { Part } from "./parts.js";

function onlySlot(gate: Term | undefined): number | undefined {
  const slots = gate ? [...factsOf(gate).slots] : [];
  return slots.length === 1 ? slots[0] : undefined;
}

/** Rules parts out by the one variable that most of them test first, such as `pc`. */
export class Gates {
  readonly slot: number;
  private readonly tests: readonly (((state: State) => boolean) | undefined)[];

  constructor(system: TransitionSystem, parts: readonly Part[]) {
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
