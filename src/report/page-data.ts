import type { Coverage, LoggedEvent, Reason, Shown, Step, Verdict } from "../base/result.js";
import type { Excerpt } from "./excerpt.js";

// What html.ts embeds and the script in page/ shows. No place in it carries its line's text.

export interface PageReason extends Reason {
  readonly excerpt?: Excerpt;
}

export interface PageEvent extends LoggedEvent {
  /** The fields of format 2, which a long event's text may fold away or cut off. */
  readonly fields?: readonly Shown[];
}

export interface PageStep extends Step {
  readonly event?: PageEvent;
}

export interface RunDetail {
  /** After the first step, `state` lists only the variables that differ from the step before. */
  readonly steps: readonly PageStep[];
  readonly loop?: number;
  readonly event?: PageEvent;
  readonly pending: readonly PageEvent[];
  readonly reasons: readonly PageReason[];
  readonly hints: readonly string[];
  readonly shown?: readonly Shown[];
  readonly enabled?: readonly string[];
  /** Some list other than `steps` was cut to fit. */
  readonly shortened: boolean;
}

export interface Headline {
  readonly verdict: Verdict;
  readonly summary: string;
}

export interface PageRun extends Headline {
  /** What was checked, and what was slow. */
  readonly remarks?: readonly string[];
  /** Absent where it did not fit. */
  readonly detail?: RunDetail;
}

export interface SpecListing {
  readonly file: string;
  /** Lines by number. A long file has gaps. */
  readonly lines: readonly (readonly [number, string])[];
}

export interface PageData extends Headline {
  /** The worst first. */
  readonly runs: readonly PageRun[];
  readonly several: boolean;
  readonly warnings: readonly string[];
  readonly coverage?: Coverage;
  readonly listings: readonly SpecListing[];
  /** Sentences that say what was left out to keep the page small. */
  readonly omissions: readonly string[];
}
