import { equal } from "../../values/compare.js";
import { digest, hashAt } from "../../values/hash.js";
import { isFlat } from "../../values/list.js";
import { FiniteSet, Fn, LazyFn, LazySet, type State, type Value } from "../../values/value.js";
import { Used } from "../order/floating.js";
import type { Cut } from "../order/schedule.js";
import type { Prefix } from "./prefix.js";

const SMALL = 24;
const DEEPEST = 2;

/** What goes into a state lazily is too large to spell out, so such values are the same only if they are one object. */
export function isOpaque(value: Value): boolean {
  return value instanceof LazySet || value instanceof LazyFn;
}

/**
 * A quick hash for finding a state in a table. It reads small values afresh and leaves no hash on them, since
 * every later update of a hashed function has to carry its hash along.
 */
export function codeOf(value: Value, depth: number = 0): number {
  if (typeof value === "number") return value | 0;
  if (typeof value === "string") {
    let code = 0;
    for (let i = 0; i < value.length; i++) code = (Math.imul(code, 31) + value.charCodeAt(i)) | 0;
    return code;
  }
  const parts = value instanceof Fn || value instanceof FiniteSet ? value.list : undefined;
  if (parts && isFlat(parts) && parts.length <= SMALL && depth < DEEPEST) {
    let code = parts.length;
    for (let i = 0; i < parts.length; i++) code = mix(code, codeOf(parts[i], depth + 1));
    return code;
  }
  if (isOpaque(value)) return 0;
  hashAt(0, value);
  return digest.low;
}

export function mix(code: number, part: number): number {
  const bits = Math.imul(code ^ (code >>> 15), 0x2c1b3c6d) + Math.imul(part ^ (part >>> 13), 0x297a2d39);
  return bits ^ (bits >>> 16);
}

interface Entry {
  readonly state: State;
  readonly cut: Cut;
  readonly marks: number;
  /** Kept only where the log can refer to it. */
  readonly initial: State | undefined;
  readonly broken: boolean;
  readonly used: Used;
  readonly next: Entry | undefined;
}

const DEPTHS_IN_A_TABLE = 256;
const SMALL_INTEGER = 0x3fffffff;

/** "history": it differs from a visited node only in variables that were left out. */
export type Familiarity = "new" | "same" | "history";

function sameCut(a: Cut, b: Cut): boolean {
  for (let i = Math.max(a.length, b.length) - 1; i >= 0; i--) if ((a[i] ?? 0) !== (b[i] ?? 0)) return false;
  return true;
}

function same(a: State[number], b: State[number]): boolean {
  return a === b || (!isOpaque(a) && !isOpaque(b) && equal(a, b));
}

function familiarity(known: State, state: State, counts: readonly boolean[] | undefined): Familiarity {
  let found: Familiarity = "same";
  for (let slot = 0; slot < state.length; slot++) {
    if (same(known[slot], state[slot])) continue;
    if (!counts || counts[slot]) return "new";
    found = "history";
  }
  return found;
}

/** The nodes that the search has met. They are compared whole, so no hash collision can lose a witness. */
export class VisitedNodes {
  private readonly tables: Map<number, Map<number, Entry>> = new Map();

  /** `state` stands for the prefix's, and `counts` says by slot which variables to compare, if not all. */
  visit(
    prefix: Prefix,
    state: State,
    cut: Cut,
    depth: number,
    byInitial: boolean,
    counts?: readonly boolean[],
    used: Used = Used.NONE,
  ): Familiarity {
    let code = 0;
    for (let slot = 0; slot < state.length; slot++) if (!counts || counts[slot]) code = mix(code, codeOf(state[slot]));
    // A lane that is not there yet counts as one at its start.
    for (let lane = 0; lane < cut.length; lane++) if (cut[lane] > 0) code = mix(code + lane, cut[lane]);
    code &= SMALL_INTEGER;
    const index = Math.floor(depth / DEPTHS_IN_A_TABLE);
    let table = this.tables.get(index);
    if (!table) {
      table = new Map();
      this.tables.set(index, table);
    }
    const { marks } = prefix;
    const broken = prefix.violation !== undefined;
    const initial = byInitial ? prefix.initial : undefined;
    const first = table.get(code);
    for (let entry = first; entry; entry = entry.next) {
      if ((entry.broken && !broken) || entry.marks !== marks || entry.initial !== initial || !sameCut(entry.cut, cut))
        continue;
      if (!entry.used.within(used)) continue;
      const found = familiarity(entry.state, state, counts);
      if (found !== "new") return found;
    }
    table.set(code, { state, cut, marks, initial, broken, used, next: first });
    return "new";
  }

  forgetBelow(depth: number): void {
    for (const index of this.tables.keys()) if ((index + 1) * DEPTHS_IN_A_TABLE <= depth) this.tables.delete(index);
  }
}
