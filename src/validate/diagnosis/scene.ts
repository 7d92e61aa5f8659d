// The end of a witness as data for a report, and the steps in it that last changed a variable.

import type { Explanation, LoggedEvent, Step } from "../../base/result.js";
import type { Notes, Transition } from "../../compile/index.js";
import { isSame, isSameState } from "../../explain/difference.js";
import { attempt } from "../../explain/effort.js";
import type { VariablePart } from "../../explain/moment.js";
import { showStep } from "../../explain/show-step.js";
import type { Event, Trace } from "../../trace/event.js";
import { lookUp } from "../../values/functions.js";
import type { State, Value } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import { lastPrefixes, type Prefix } from "../search/prefix.js";
import { loggedText } from "./mismatch.js";

/** Takes a prefix's step again to learn its arguments and its process. */
export function transitionTo({ parent, origin, occurrence, action, state }: Prefix): Transition | undefined {
  if (!parent || !origin || action < 0) return undefined;
  occurrence.startsAt(origin.state);
  const { system, detailed } = occurrence.specialised;
  const notes: Notes = [];
  let found: Transition | undefined;
  const keep = (next: typeof state, taken: number): boolean => {
    if (taken === action && isSameState(next, state)) found = system.transition(state, notes);
    return found !== undefined;
  };
  attempt(() => detailed(parent.state, system.scratch(), notes, keep, occurrence));
  return found ?? { state, action: system.actions[action], args: [], proc: undefined };
}

export interface Scene {
  /** The last state to show. */
  readonly prefix: Prefix | undefined;
  readonly event?: Event;
  readonly pending?: readonly Event[];
}

/** The last steps of an explanation and the events around them, as data for a report. */
export function staged(
  { prefix, event, pending = [] }: Scene,
  count: number,
  traces: readonly Trace[],
): Omit<Explanation, "reasons" | "hints"> {
  // A prefix whose past has been forgotten can show no step.
  const prefixes = lastPrefixes(prefix, count).filter(({ parent, index }) => parent || index === 0);
  const logged = prefixes.filter(({ occurrence }) => occurrence.kind.logged).map(({ occurrence }) => occurrence.event);
  const all = [...logged, ...(event ? [event] : []), ...pending];
  const first = all.reduce((least, one) => (one.start < least.start ? one : least), all[0]);
  const show = (one: Event): LoggedEvent => {
    const { file, proc, lane, action } = one.kind;
    const trace = traces.find((part) => part.file === file) ?? traces[0];
    const start = one.start - first.start + (one.startRest - first.startRest);
    const end = one.end - first.start + (one.endRest - first.startRest);
    return {
      file,
      line: one.line,
      text: trace.text(one),
      ...((proc ?? lane) !== undefined && { proc: proc ?? lane }),
      ...(action !== undefined && { action }),
      ...(one.args && { args: one.args.map(loggedText) }),
      ...(trace.stamped && { start }),
      ...(trace.stamped && end < Infinity && { end }),
    };
  };
  const steps = prefixes.map((one): Step => {
    const { occurrence, index, state, parent } = one;
    const step = showStep(occurrence.specialised.system.model, index, state, parent?.state, transitionTo(one));
    if (!occurrence.kind.logged) return step;
    const shown = show(occurrence.event);
    const halted = step.action === undefined && one.violation?.prefix === one && index > 0;
    return {
      ...step,
      ...(halted && { action: shown.action }),
      ...(step.proc === undefined && shown.proc !== undefined && { proc: shown.proc }),
      event: shown,
    };
  });
  const others = pending.filter((one) => one !== event);
  return { steps, ...(event && { event: show(event) }), ...(others.length > 0 && { pending: others.map(show) }) };
}

const MAX_CELLS = 2;

export function lineOf({ event }: Occurrence): string {
  return `${event.kind.file}:${event.line}`;
}

function lastChange({ slot, keys }: VariablePart, from: Prefix | undefined): Prefix | undefined {
  const at = (state: State): Value | undefined =>
    keys.reduce<Value | undefined>((value, key) => (value === undefined ? value : lookUp(value, key)), state[slot]);
  for (let prefix = from; prefix?.parent; prefix = prefix.parent) {
    const { state, parent } = prefix;
    if (attempt(() => isSame(at(state), at(parent.state))) !== true) return prefix;
  }
  return undefined;
}

/** " number[1] was last changed at run.jsonl:9.", for the first few cells that a remembered step has changed. */
export function lastWrites(cells: readonly VariablePart[], from: Prefix | undefined): string {
  const distinct = [...new Map(cells.map((cell) => [cell.name, cell])).values()];
  const changed = distinct.flatMap((cell) => {
    const prefix = lastChange(cell, from);
    return prefix ? [{ name: cell.name, prefix }] : [];
  });
  const names = new Map<Prefix, string[]>();
  for (const { name, prefix } of changed.slice(0, MAX_CELLS)) names.set(prefix, [...(names.get(prefix) ?? []), name]);
  const sentences = [...names].map(([{ occurrence }, list]) => {
    const how = occurrence.kind.logged ? "at" : "by an unlogged step before";
    return ` ${list.join(" and ")} ${list.length > 1 ? "were" : "was"} last changed ${how} ${lineOf(occurrence)}.`;
  });
  return sentences.join("");
}
