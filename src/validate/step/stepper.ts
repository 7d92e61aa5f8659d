import { grouped } from "../../base/counted.js";
import { TracecalError } from "../../base/errors.js";
import { failedAssertIn } from "../../compile/asserts.js";
import type { CompiledAction, Notes } from "../../compile/entries.js";
import { Note } from "../../compile/labels.js";
import type { Program } from "../../compile/program.js";
import { MAX_ITEMS } from "../../values/fault.js";
import type { State, Value } from "../../values/value.js";
import type { Catalogue } from "./catalogue.js";
import { changedSlots } from "./invariants.js";
import type { Task } from "./log.js";
import { firstMismatch } from "./matching.js";
import { NO_STEP, Point, SKIPPED } from "./point.js";
import { updateMismatch } from "./updates.js";

const NO_STATE: State = [];

/** Whether what the task's event logs is true of a step to `next`. */
export function agrees({ event, form, plan }: Task, from: Point | undefined, next: State): boolean {
  if (firstMismatch(form, event.values, next) >= 0) return false;
  if (!event.updates || !form.logged || !from) return true;
  return updateMismatch(event.updates, plan.slots, [from.state, next, from.initial], form.log) === undefined;
}

/** Extends an explanation by one event, in every way that the spec allows. */
export class Stepper {
  private readonly scratch: Value[];
  private readonly notes: Notes;
  private readonly codes: (CompiledAction<Task> | undefined)[] = [];
  private from: Point | undefined = undefined;
  private task!: Task;
  private found: Point[] = [];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly program: Program,
    required: number,
  ) {
    this.scratch = catalogue.system.scratch();
    this.notes = Array.from({ length: Note.free + required }, () => undefined);
  }

  private readonly emit = (next: State, action: number): boolean => {
    const { from, task, notes, found } = this;
    if (!agrees(task, from, next)) return false;
    const point = new Point(from, task, from ? action : NO_STEP, next.slice());
    for (let i = Note.free; i < notes.length; i++) if (notes[i]) point.marks |= 1 << (i - Note.free);
    if (this.program.probes) point.branches = [...new Set(this.program.probes.trail)];
    const assert = failedAssertIn(notes);
    if (assert) point.breach ??= { broken: { kind: "assert", assert }, point };
    if (found.push(point) <= MAX_ITEMS) return false;
    const message = `More than ${grouped(MAX_ITEMS)} steps of the spec match this event. Log more of its state or arguments.`;
    throw new TracecalError("limit", message, { file: task.event.shape.file, line: task.event.line });
  };

  private check(point: Point, from: Point | undefined): void {
    if (point.breach) return;
    const { invariants } = this.catalogue;
    const { state } = point;
    const broken = from
      ? invariants.brokenBy(from.state, state, changedSlots(from.state, state))
      : invariants.brokenAtFirst(state);
    if (broken) point.breach = { broken, point };
  }

  /** `from` is undefined for Init. The likelier ways come first. */
  successors(from: Point | undefined, task: Task): Point[] {
    const { plan, event } = task;
    const found: Point[] = [];
    if (plan.outline.mode !== "none") {
      this.from = from;
      this.task = task;
      this.found = found;
      this.program.probes?.trail.splice(0);
      this.codes[plan.id] ??= plan.code(this.program);
      (this.codes[plan.id] as CompiledAction<Task>)(
        from ? from.state : NO_STATE,
        this.scratch,
        this.notes,
        this.emit,
        task,
      );
      for (let i = 0; i < found.length; i++) this.check(found[i], from);
    }
    if (!from) return found;
    if (found.length > 1) found.sort((a, b) => idle(a, from) - idle(b, from));
    if (plan.outline.mayStutter && agrees(task, from, from.state))
      found.push(new Point(from, task, NO_STEP, from.state));
    if (event.end === Infinity && task.form.logged) found.push(new Point(from, task, SKIPPED, from.state));
    return found;
  }
}

/** Code that logs a step has usually changed something. */
function idle(point: Point, from: Point): number {
  return changedSlots(from.state, point.state) === 0 ? 1 : 0;
}
