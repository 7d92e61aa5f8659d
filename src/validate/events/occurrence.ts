// An event on its way to the search. The reader gives an `Event` and its `EventKind`. The kind is looked up in the spec
// once, as a `ResolvedKind`, and an `Occurrence` joins the event to that, to its code and to its place in the order.

import { type Json, jsonText } from "../../base/json.js";
import type { Span } from "../../base/source.js";
import type { Local } from "../../model/term.js";
import type { Event, EventKind } from "../../trace/event.js";
import type { FiniteSet, ModelValue, State, Value } from "../../values/value.js";
import type { SpecialisedAction } from "./specialised-action.js";

/** A choice from an infinite set for which the log gave no value, so that the search may miss some steps. */
export interface Guess {
  readonly name: string;
  readonly span: Span;
  readonly set: Value;
  readonly event: Event;
}

/** How one run's JSON is read, and what reading it has turned up. */
export interface LogContext {
  /** What `null` stands for; without it `null` says nothing. */
  readonly null: Value | undefined;
  readonly modelValues: ReadonlyMap<string, ModelValue>;
  sawNull: boolean;
  /** A bit for each variable that some event has logged. */
  slots: number;
  /** The first guess. */
  guess: Guess | undefined;
}

export interface LoggedPath {
  readonly text: string;
  readonly slot: number;
  readonly keys: readonly Json[];
  /** Its first key is the id of the event's process. */
  readonly own: boolean;
}

/** A kind of event with its names looked up in the spec. */
export interface ResolvedKind extends Pick<EventKind, "proc" | "lane"> {
  readonly log: LogContext;
  readonly paths: readonly LoggedPath[];
  /** The values that `proc` may stand for, the likeliest first. */
  readonly procs: readonly Value[];
  /** The set of the likeliest of them. */
  readonly id: FiniteSet | undefined;
  /** The last set that was found to have that reading and no other. */
  onlyIdIn: Value | undefined;
  /** False for a step that the search makes up: a hidden one, or Init. */
  readonly logged: boolean;
  specialisedFor(event: Event): SpecialisedAction;
  /** What that gives for an event with neither `args` nor update lists, once one has asked. */
  bare: SpecialisedAction | undefined;
  readonly details: ResolvedDetails | undefined;
}

/** What a kind of event says in format version 2, beyond its `where`, which is in its specialised action. */
export interface ResolvedDetails {
  readonly before: Pick<ResolvedKind, "paths" | "log">;
  readonly via: readonly { readonly kind: ResolvedKind; readonly max: number }[];
  /** The values of the names of `with` that the `where` uses. */
  givenBy(event: Event): Value[];
}

/** The same for one event. */
export interface OccurrenceDetails {
  readonly resolved: ResolvedDetails;
  readonly given: readonly Value[];
  /** An unlogged step for each entry of `via`. */
  readonly via: readonly Occurrence[];
  /** The state before the first of those steps. Whoever runs the event's code sets it first, through `startsAt`. */
  origin: State;
  /** The `where` had no value for some step. The stepper clears this and looks at it again. */
  mistake: Error | undefined;
}

const NO_STATE: State = [];

function detailsOf(event: Event, resolved: ResolvedDetails): OccurrenceDetails {
  const via = resolved.via.map(
    ({ kind }, i) => new Occurrence({ ...event, values: [], args: event.details?.viaArgs[i] }, kind),
  );
  return { resolved, given: resolved.givenBy(event), via, origin: NO_STATE, mistake: undefined };
}

/** An event that is ready to be tried as a step. */
export class Occurrence {
  readonly specialised: SpecialisedAction;
  readonly details: OccurrenceDetails | undefined;
  /** For each lane, how many of its events the vector clocks put before this one. */
  needs: readonly number[] | undefined = undefined;
  /** It is in no lane; see order/floating.ts. */
  floats = false;
  /** The start as it was logged. An unfinished event can be skipped before this, but not taken. */
  readonly notBefore: number;

  constructor(
    /** For a hidden step, the event that it comes before. */
    readonly event: Event,
    readonly kind: ResolvedKind,
    /** Counts the events as they are read, and decides between equal `due`s. It rises along a lane where those are equal. */
    public serial: number = 0,
    /** It cannot happen while an event that is due before this is still to come. */
    public start: number = 0,
    /** Its end, or that of a later event of its lane if that is earlier. Without stamps, its rank in the file. */
    public due: number = 0,
  ) {
    const isBare = event.args === undefined && event.updates === undefined;
    if (isBare) kind.bare ??= kind.specialisedFor(event);
    this.specialised = isBare ? (kind.bare as SpecialisedAction) : kind.specialisedFor(event);
    this.details = kind.details === undefined ? undefined : detailsOf(event, kind.details);
    this.notBefore = start;
  }

  /** Says which state the unprimed variables of its `where` are read in. */
  startsAt(state: State): void {
    if (this.details) this.details.origin = state;
  }

  /** It has no `end`, so it may never have happened. */
  get unfinished(): boolean {
    return this.event.end === Infinity && this.kind.logged;
  }

  /** It finished, and neither waits for a clock nor says more than format version 1 can. */
  get isPlain(): boolean {
    return this.details === undefined && this.needs === undefined && this.event.end !== Infinity;
  }

  /** Equal for occurrences that allow the same steps from every state. */
  get stepKey(): string {
    const { specialised, kind, event, details } = this;
    if (event.updates) return `${this.serial}`;
    const logged: Json[] = [kind.paths.map(({ keys }) => keys), event.values, event.args ?? null];
    if (details && event.details) {
      const { before, with: given } = event.details;
      const keys = details.resolved.before.paths.map((path) => path.keys);
      logged.push(
        keys,
        before,
        given,
        details.via.map((step, i) => [step.stepKey, details.resolved.via[i].max]),
      );
    }
    return `${specialised.id} ${jsonText([specialised.bindsProc ? (kind.proc ?? null) : null, ...logged])}`;
  }
}

/** The name under which the terms of a specialised action see their occurrence. */
export const OCCURRENCE: Local = { name: "occurrence", arity: 0 };
