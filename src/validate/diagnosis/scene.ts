import type { Explanation, LoggedEvent, Step } from "../../base/result.js";
import type { Notes, Transition } from "../../compile/index.js";
import type { Cell } from "../../explain/moment.js";
import { showStep } from "../../explain/show-step.js";
import type { Event, Trace } from "../../trace/event.js";
import { equal, equalLists } from "../../values/compare.js";
import { lookUp } from "../../values/functions.js";
import type { State, Value } from "../../values/value.js";
import type { Task } from "../step/log.js";
import { lastPoints, type Point } from "../step/point.js";

/** Takes a point's step again to learn its arguments and its process. */
export function transitionTo({ parent, task, action, state }: Point): Transition | undefined {
  if (!parent || action < 0) return undefined;
  const { system, detailed } = task.plan;
  const notes: Notes = [];
  let found: Transition | undefined;
  const keep = (next: typeof state, taken: number): boolean => {
    if (taken === action && equalLists(next, state)) found = system.transition(state, notes);
    return found !== undefined;
  };
  detailed(parent.state, system.scratch(), notes, keep, task);
  return found ?? { state, action: system.actions[action], args: [], proc: undefined };
}

export interface Scene {
  /** The last state to show. */
  readonly point: Point | undefined;
  readonly event?: Event;
  readonly pending?: readonly Event[];
}

/** The last steps of an explanation and the events around them, as data for a report. */
export function staged(
  { point, event, pending = [] }: Scene,
  count: number,
  traces: readonly Trace[],
): Omit<Explanation, "reasons" | "hints"> {
  // A point whose past has been forgotten can show no step.
  const points = lastPoints(point, count).filter(({ parent, index }) => parent || index === 0);
  const logged = points.filter(({ task }) => task.form.logged).map(({ task }) => task.event);
  const all = [...logged, ...(event ? [event] : []), ...pending];
  const first = all.reduce((least, one) => (one.start < least.start ? one : least), all[0]);
  const show = (one: Event): LoggedEvent => {
    const { file, proc, lane, action } = one.shape;
    const trace = traces.find((part) => part.file === file) ?? traces[0];
    const start = one.start - first.start + (one.startRest - first.startRest);
    const end = one.end - first.start + (one.endRest - first.startRest);
    return {
      file,
      line: one.line,
      text: trace.text(one),
      ...((proc ?? lane) !== undefined && { proc: proc ?? lane }),
      ...(action !== undefined && { action }),
      ...(trace.stamped && { start }),
      ...(trace.stamped && end < Infinity && { end }),
    };
  };
  const steps = points.map((one): Step => {
    const { task, index, state, parent } = one;
    const step = showStep(task.plan.system.model, index, state, parent?.state, transitionTo(one));
    if (!task.form.logged) return step;
    const shown = show(task.event);
    const halted = step.action === undefined && one.breach?.point === one && index > 0;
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

const MOST_CELLS = 2;

export function lineOf({ event }: Task): string {
  return `${event.shape.file}:${event.line}`;
}

function lastChange({ slot, keys }: Cell, from: Point | undefined): Point | undefined {
  const at = (state: State): Value | undefined =>
    keys.reduce<Value | undefined>((value, key) => (value === undefined ? value : lookUp(value, key)), state[slot]);
  for (let point = from; point?.parent; point = point.parent) {
    const [now, before] = [at(point.state), at(point.parent.state)];
    if (now === undefined || before === undefined ? now !== before : !equal(now, before)) return point;
  }
  return undefined;
}

/** " number[1] was last changed at run.jsonl:9.", for the first few cells that a remembered step has changed. */
export function lastWrites(cells: readonly Cell[], from: Point | undefined): string {
  const distinct = [...new Map(cells.map((cell) => [cell.name, cell])).values()];
  const changed = distinct.flatMap((cell) => {
    const point = lastChange(cell, from);
    return point ? [{ name: cell.name, point }] : [];
  });
  const names = new Map<Point, string[]>();
  for (const { name, point } of changed.slice(0, MOST_CELLS)) names.set(point, [...(names.get(point) ?? []), name]);
  const sentences = [...names].map(([{ task }, list]) => {
    const how = task.form.logged ? "at" : "by an unlogged step before";
    return ` ${list.join(" and ")} ${list.length > 1 ? "were" : "was"} last changed ${how} ${lineOf(task)}.`;
  });
  return sentences.join("");
}
