// The shortcuts of the search: which ones a pass may take, which ones it relied on, and whether its failure then stands.
//
// Every step that a pass takes is a real step of the spec, checked against every property, so a witness never depends
// on a shortcut. A failure does: it stands only if nothing in the pass's `Reliance` can have lost a witness. Otherwise
// `nextStrategy` names a pass without that shortcut. docs/search.md has the argument for each one.

import type { CompiledModel } from "../compile/index.js";
import type { Guess } from "./events/occurrence.js";
import type { PassOutcome } from "./pass.js";
import type { Horizon } from "./reduction/symmetry.js";
import { Visible } from "./reduction/visible.js";
import type { Violation } from "./search/prefix.js";
import { VIA_TURN } from "./search/stepper.js";
import type { Order } from "./steering/steering.js";

/** The sizes at which shortcuts begin. Tests turn them down, so that small traces reach every one. */
export interface Thresholds {
  /** The number of events between two sweeps of the search's memory. */
  readonly window: number;
  /** With more lanes than this, the alternatives to the due event are worked out only when they are needed. */
  readonly wide: number;
  /** A lane with more concurrent events than this is taken to conflict, rather than read through. */
  readonly scanned: number;
  /** After this many states with no event gained, independent parts, symmetry and other orders are tried. */
  readonly stalled: number;
  /** With more unfinished events than this open at once, the trace is read whole so that they can float. */
  readonly unfinished: number;
  /** After this many states the longer ways through an event's `via` are put off, if a shorter one has been found. */
  readonly via: number;
}

/** How a pass searches. It bears on time and memory, never on the verdict. */
export interface Strategy extends Thresholds {
  /** Read everything before searching. */
  readonly whole: boolean;
  /** Never give up a node to save memory. */
  readonly lossless: boolean;
  /** Leave out orders that differ only in steps that cannot affect each other. */
  readonly reduce: boolean;
  /** The parts of the properties that the reduction must respect. */
  readonly visible: Visible;
  /** Merge states that differ only in interchangeable values, as far as the events up to this horizon allow. */
  readonly symmetry: Horizon | undefined;
  readonly order: Order;
}

export const FIRST_STRATEGY: Strategy = {
  window: 1024,
  wide: 64,
  scanned: 48,
  stalled: 4000,
  unfinished: 4,
  via: VIA_TURN,
  whole: false,
  lossless: false,
  reduce: true,
  visible: new Visible(),
  symmetry: undefined,
  order: "earliest-end",
};

/** For --no-shortcuts: one pass over every order, which forgets nothing. */
export const NO_SHORTCUTS: Partial<Strategy> = {
  window: Infinity,
  wide: Infinity,
  stalled: Infinity,
  unfinished: Infinity,
  whole: true,
  lossless: true,
  reduce: false,
};

/** All that one pass did or met that may have lost it a witness. */
export class Reliance {
  /** The reduction left out an order, or merged states that differ in history variables or unobservable values. */
  ordersLeftOut = false;
  /** The pass saw only one independent part of the trace. */
  onePart = false;
  /** Some violations that it met and that `visible` does not cover: the first ones, and the latest. */
  readonly uncovered: Violation[] = [];
  /** A variable that was taken for a history variable is read by an event that came later in the file. */
  historyRead = false;
  /** The sweep line gave up a node to save memory. */
  nodesDropped = false;
  /** It merged symmetric states, and got beyond the horizon up to which that is right. */
  pastHorizon = false;
  /** Some step had no value, which read and write sets do not foresee. */
  undefinedStep = false;
  /** The first such error on a path that had broken no property. No other pass makes up for it. */
  error: Error | undefined = undefined;
  /** The first choice from an infinite set that was tried only in part. No other pass makes up for that either. */
  guess: Guess | undefined = undefined;
}

/** After so many passes that each met a new kind of violation, all orders are tried. */
const MAX_WIDENINGS = 4;

/** What to change for another pass after a failure, or undefined if the failure stands. */
export function nextStrategy(
  system: CompiledModel,
  strategy: Strategy,
  relied: Reliance,
  outcome: PassOutcome,
  horizon: () => Horizon,
): Partial<Strategy> | undefined {
  const { visible, reduce } = strategy;
  const { ordersLeftOut, onePart, uncovered } = relied;
  // Nothing got past the failing event, with or without a violation, so it does not matter which orders break a property.
  const isStuck = outcome.kind === "stuck";
  // The reduction led only to violations just before that event, so there is no good prefix to explain it by.
  if (isStuck && outcome.deadEnds.length === 0 && reduce) return { reduce: false };
  if (ordersLeftOut && relied.undefinedStep) return { reduce: false };
  if ((ordersLeftOut || (onePart && reduce)) && uncovered.length > 0 && !isStuck)
    return visible.rounds < MAX_WIDENINGS ? { visible: visible.widened(system, uncovered) } : { reduce: false };
  const lossless = strategy.lossless || relied.nodesDropped;
  if (relied.historyRead) return { whole: true, lossless };
  if (relied.pastHorizon) return { symmetry: horizon() };
  return relied.nodesDropped ? { lossless } : undefined;
}
