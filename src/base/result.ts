import type { ErrorCode } from "./errors.js";
import type { Place } from "./source.js";

export type Verdict = "valid" | "ok" | "illegal" | "violated" | "deadlock" | "error" | "inconclusive";

export interface LoggedEvent {
  readonly file: string;
  readonly line: number;
  /** The event as one line of JSON. */
  readonly text: string;
  readonly proc?: string;
  readonly action?: string;
  /** Each as JSON. */
  readonly args?: readonly string[];
  /** Stamps, less the earliest one in the explanation. No `end` beside a `start`: it never finished. */
  readonly start?: number;
  readonly end?: number;
}

/** A variable, a part of one or an expression, and its value in TLA+ notation. */
export interface Shown {
  readonly name: string;
  readonly value: string;
}

/** A variable, or a part of one, that a step changed. */
export interface Change extends Shown {
  readonly before: string;
  /** For values that are too long to compare by eye: what was added and removed. */
  readonly difference?: string;
}

/** One state of a behaviour, and how it was reached. */
export interface Step {
  /** 0 for the initial state. */
  readonly index: number;
  /** Absent for the initial state, and for an event that is explained by no step. */
  readonly action?: string;
  readonly proc?: string;
  readonly args?: readonly string[];
  /** The action's only parameter is `self`, so `args` repeats `proc`. */
  readonly onlySelf?: boolean;
  /** Where the action is defined. */
  readonly place?: Place;
  /** Absent in a counterexample of `check`, and for a step that was not logged. */
  readonly event?: LoggedEvent;
  readonly changes: readonly Change[];
  readonly state: readonly Shown[];
}

/** A condition of the spec that is false. */
export interface Reason {
  readonly place: Place;
  /** Whole sentences, with the values involved. */
  readonly text: string;
}

export interface Explanation {
  /** The behaviour up to the fault, or up to the end of a valid trace. Of a long one only the last steps. */
  readonly steps: readonly Step[];
  /** For liveness: the index of the step that the last one returns to. Its own index means stuttering for ever. */
  readonly loop?: number;
  /** The event that cannot be explained, or whose step broke the property. */
  readonly event?: LoggedEvent;
  /** Some events that are not in `steps` because the search did not get to them. */
  readonly pending?: readonly LoggedEvent[];
  readonly reasons: readonly Reason[];
  readonly hints: readonly string[];
  /** The expressions of `show`, in the last state. */
  readonly shown?: readonly Shown[];
  /** Where a trace got stuck: the actions that the spec allows there, as in "take by 1, 3". */
  readonly enabled?: readonly string[];
}

export interface Covered {
  /** An action's name, or a branch in words, such as "THEN of IF writing[k]". */
  readonly name: string;
  readonly place: Place;
  /** The number of steps that took it. */
  readonly count: number;
}

/** Traces of one spec and config list the same entries, so counts can be added by name and place. */
export interface Coverage {
  readonly actions: readonly Covered[];
  readonly branches: readonly Covered[];
}

/** What a search found. */
export interface Finding {
  readonly verdict: Verdict;
  /** One line that reads on from the verdict: "run.jsonl:10 cannot follow the 8 events before it". */
  readonly summary: string;
  readonly warnings: readonly string[];
  readonly events?: number;
  /** Of a run that was split from a log: its value in the field that it was split by. */
  readonly name?: string;
  /** How many of the events have no `end`, and so may never have happened. */
  readonly unfinished?: number;
  readonly file?: string;
  readonly line?: number;
  readonly property?: string;
  readonly distinctStates?: number;
  readonly depth?: number;
  /** With the verdict `ok` of `check`: what held, as in "invariants TypeOK, Safe" and "deadlock". */
  readonly checked?: readonly string[];
  readonly explanation?: Explanation;
  readonly coverage?: Coverage;
  /** The property whose evaluation took most of a long run, if one did. */
  readonly slowInvariant?: string;
  /** With the verdict `error`. */
  readonly code?: ErrorCode;
  readonly position?: Place;
  /** With the code `limit`: "stack" if a larger stack might help. */
  readonly limit?: "stack";
}

/** The object that --json prints. */
export interface Result extends Finding {
  /** The whole account as plain text. */
  readonly message: string;
  /** One for each run, where there are several. */
  readonly results?: readonly Result[];
}
