import type { Broken } from "../../compile/index.js";
import type { State } from "../../values/value.js";
import type { Task } from "./log.js";

/** The first step of an explanation that broke a property, and the steps that led to it. */
export interface Breach {
  readonly broken: Broken;
  readonly point: Point;
}

export const NO_STEP = -1;
/** The event never finished, and is taken not to have happened. */
export const SKIPPED = -2;

/** The end of a partial explanation. */
export class Point {
  /** Counts the steps from the initial state, which is 0. */
  readonly index: number;
  breach: Breach | undefined;
  /** The required actions taken so far, one bit each. */
  marks: number;
  /** With coverage: the branches that this step took. */
  branches: readonly number[] | undefined = undefined;
  readonly initial: State;

  constructor(
    /** Cut off once it is too far back to be shown. */
    public parent: Point | undefined,
    readonly task: Task,
    /** The index of the action that was taken, or NO_STEP or SKIPPED. */
    readonly action: number,
    readonly state: State,
  ) {
    this.index = parent ? parent.index + 1 : 0;
    this.breach = parent?.breach;
    this.marks = parent ? parent.marks : 0;
    this.initial = parent ? parent.initial : state;
  }
}

/** The last `count` points of an explanation, the earliest first. */
export function lastPoints(point: Point | undefined, count: number): Point[] {
  const points: Point[] = [];
  for (let at = point; at && points.length < count; at = at.parent) points.push(at);
  return points.reverse();
}
