import type { Json } from "../../base/json.js";
import type { Span } from "../../base/source.js";
import type { Local } from "../../model/term.js";
import type { Event, Shape } from "../../trace/event.js";
import type { FiniteSet, ModelValue, Value } from "../../values/value.js";
import type { Plan } from "./plan.js";

/** How one run's JSON is read, and what reading it has turned up. */
export interface Log {
  /** What `null` stands for; without it `null` says nothing. */
  readonly null: Value | undefined;
  readonly modelValues: ReadonlyMap<string, ModelValue>;
  sawNull: boolean;
  /** A bit for each variable that some event has logged. */
  slots: number;
  /** The first choice from an infinite set for which the log gave no value, so that the search may miss some. */
  guess: { readonly name: string; readonly span: Span; readonly set: Value; readonly event: Event } | undefined;
}

export interface LoggedPath {
  readonly text: string;
  readonly slot: number;
  readonly keys: readonly Json[];
  /** Its first key is the id of the event's process. */
  readonly own: boolean;
}

/** A shape with its names looked up in the spec. */
export interface Form {
  readonly log: Log;
  readonly shape: Shape;
  readonly paths: readonly LoggedPath[];
  /** The atoms that the shape's `proc` may stand for. */
  readonly procs: readonly Value[];
  /** The set of the likeliest of them. */
  readonly id: FiniteSet | undefined;
  /** False for a step that the search makes up: an unlogged one, or Init. */
  readonly logged: boolean;
  planFor(event: Event): Plan;
}

/** An event that is ready to be tried as a step. */
export interface Task {
  readonly event: Event;
  readonly form: Form;
  readonly plan: Plan;
}

/** The name under which a plan's terms see their task. */
export const TASK: Local = { name: "task", arity: 0 };
