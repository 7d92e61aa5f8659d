import type { Cell } from "../../compile/involved.js";
import { equal } from "../../values/compare.js";
import { lookUp } from "../../values/functions.js";
import type { State, Value } from "../../values/value.js";
import type { Task } from "../step/log.js";
import type { Point } from "../step/point.js";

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
