import { equal } from "../../values/compare.js";
import { digest, hashAt } from "../../values/hash.js";
import { LazyFn, LazySet, type State } from "../../values/value.js";
import type { Cut } from "../order/schedule.js";
import type { Point } from "../step/point.js";

interface Entry {
  readonly state: State;
  readonly cut: Cut;
  readonly marks: number;
  /** Kept only where the log can refer to it. */
  readonly initial: State | undefined;
  readonly broken: boolean;
  readonly next: Entry | undefined;
}

const DEPTHS_IN_A_TABLE = 256;

/** "history": it differs from a visited node only in variables that were left out. */
export type Familiarity = "new" | "same" | "history";

function sameCut(a: Cut, b: Cut): boolean {
  for (let i = Math.max(a.length, b.length) - 1; i >= 0; i--) if ((a[i] ?? 0) !== (b[i] ?? 0)) return false;
  return true;
}

/** What goes into a state lazily is too large to spell out, so such values are the same only if they are one object. */
function isOpaque(value: State[number]): boolean {
  return value instanceof LazySet || value instanceof LazyFn;
}

/** The nodes that the search has met. They are compared whole, so no hash collision can lose an explanation. */
export class Visited {
  private readonly tables: Map<number, Map<number, Entry>> = new Map();

  /** `state` stands for the point's, and `counts` says by slot which variables to compare, if not all. */
  visit(
    point: Point,
    state: State,
    cut: Cut,
    depth: number,
    byInitial: boolean,
    counts?: readonly boolean[],
  ): Familiarity {
    let code = 0;
    for (let slot = 0; slot < state.length; slot++) {
      if ((counts && !counts[slot]) || isOpaque(state[slot])) continue;
      hashAt(slot, state[slot]);
      code = (code + digest.low) | 0;
    }
    for (let lane = 0; lane < cut.length; lane++)
      code = (code + Math.imul(cut[lane], 0x9e3779b1 >>> (lane % 11)) * (lane + 1)) | 0;
    const index = Math.floor(depth / DEPTHS_IN_A_TABLE);
    let table = this.tables.get(index);
    if (!table) {
      table = new Map();
      this.tables.set(index, table);
    }
    const { marks } = point;
    const broken = point.breach !== undefined;
    const initial = byInitial ? point.initial : undefined;
    const first = table.get(code);
    for (let entry = first; entry; entry = entry.next) {
      if ((entry.broken && !broken) || entry.marks !== marks || entry.initial !== initial || !sameCut(entry.cut, cut))
        continue;
      const known = entry.state;
      const same = (slot: number): boolean =>
        known[slot] === state[slot] ||
        (!isOpaque(state[slot]) && !isOpaque(known[slot]) && equal(known[slot], state[slot]));
      if (!state.every((_, slot) => (counts && !counts[slot]) || same(slot))) continue;
      return state.every((_, slot) => !counts || counts[slot] || same(slot)) ? "same" : "history";
    }
    table.set(code, { state, cut, marks, initial, broken, next: first });
    return "new";
  }

  forgetBelow(depth: number): void {
    for (const index of this.tables.keys()) if ((index + 1) * DEPTHS_IN_A_TABLE <= depth) this.tables.delete(index);
  }
}
