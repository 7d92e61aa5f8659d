import type { Event } from "../trace/event.js";
import type { Atom } from "./reduction/interchangeable.js";
import { Watch } from "./reduction/visible.js";

/** The shortcuts that one pass over the trace takes. They bear on its time and memory, never on the verdict. */
export interface Strategy {
  /** Read everything before searching. */
  readonly whole: boolean;
  /** Never give up an alternative to save memory. */
  readonly lossless: boolean;
  /** Leave out orders that differ only in steps that cannot affect each other. */
  readonly reduce: boolean;
  readonly watch: Watch;
  /** Merge states that differ only in these values, as far as the events up to the horizon allow. Needs `whole`. */
  readonly symmetry: { readonly classes: readonly Atom[][]; readonly horizon: Event | undefined } | undefined;
  /** The number of events between two sweeps of the search's memory. */
  readonly window: number;
  /** With more lanes than this, the alternatives to the due event are worked out only when they are needed. */
  readonly wide: number;
  /** After this many states with no event gained, look for interchangeable values. */
  readonly stalled: number;
}

export const FIRST_STRATEGY: Strategy = {
  whole: false,
  lossless: false,
  reduce: true,
  watch: new Watch(),
  symmetry: undefined,
  window: 1024,
  wide: 64,
  stalled: 4000,
};
