import { type FailedAssert, failedAssertIn } from "../../action/asserts.js";
import { Note } from "../../action/labels.js";
import { TracecalError } from "../../base/errors.js";
import { grouped } from "../../base/phrases.js";
import type { CompiledAction, Notes, Program } from "../../compile/index.js";
import { changedSlots, slotBit } from "../../compile/index.js";
import { MAX_ITEMS } from "../../values/fault.js";
import type { State, Value } from "../../values/value.js";
import type { Catalogue } from "./catalogue.js";
import type { Task } from "./log.js";
import { firstMismatch } from "./matching.js";
import { NO_STEP, Point, SKIPPED } from "./point.js";
import { updateMismatch } from "./updates.js";

const NO_STATE: State = [];
const YOUNG_FOR = 256;

/** Whether what the task's event logs is true of a step to `next`. */
export function agrees({ event, form, plan }: Task, from: Point | undefined, next: State): boolean {
  if (firstMismatch(form, event.values, next) >= 0) return false;
  if (!event.updates || !form.logged || !from) return true;
  return updateMismatch(event.updates, plan.slots, [from.state, next, from.initial], form.log) === undefined;
}

/** Extends an explanation by one event, in every way that the spec allows. */
export class Stepper {
  private scratch: Value[];
  private readonly copy: (state: State) => Value[];
  private runs = 0;
  private readonly notes: Notes;
  private readonly codes: (CompiledAction<Task> | undefined)[] = [];
  private readonly halting: (CompiledAction<Task> | undefined)[] = [];
  /** Bound, because V8 puts an arrow that is assigned to a field among long-lived objects, and with it a finished run. */
  private readonly emit: (next: State, action: number) => boolean = this.take.bind(this);
  private from: Point | undefined = undefined;
  private task!: Task;
  private found: Point[] | undefined = undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly program: Program,
    required: number,
  ) {
    this.scratch = catalogue.system.scratch();
    this.copy = catalogue.copy;
    this.notes = Array.from({ length: Note.free + required }, () => undefined);
  }

  private add(point: Point): void {
    if (!this.found) this.found = [point];
    else if (this.found.push(point) > MAX_ITEMS) {
      const { shape, line } = point.task.event;
      const message = `More than ${grouped(MAX_ITEMS)} steps of the spec match this event. Log more of its state or arguments.`;
      throw new TracecalError("limit", message, { file: shape.file, line });
    }
  }

  private take(next: State, action: number): boolean {
    const { from, task, notes } = this;
    if (!agrees(task, from, next)) return false;
    const point = new Point(from, task, from ? action : NO_STEP, this.copy(next));
    for (let i = Note.free; i < notes.length; i++) if (notes[i]) point.marks |= 1 << (i - Note.free);
    if (this.program.probes) point.branches = [...new Set(this.program.probes.trail)];
    const assert = failedAssertIn(notes);
    if (assert) point.breach ??= { broken: { kind: "assert", assert }, point };
    this.add(point);
    return false;
  }

  /** What follows a false assert often has no value, as in `assert q # <<>>; x := Head(q)`. The step then ends there. */
  private halt(assert: FailedAssert): void {
    const { from, task } = this;
    const point = new Point(from, task, NO_STEP, from ? from.state : NO_STATE);
    point.breach ??= { broken: { kind: "assert", assert }, point };
    this.add(point);
  }

  /** V8 has to note each new value that is stored in an old array, so this one is never allowed to grow old. */
  private renew(): void {
    this.scratch = this.copy(this.scratch);
    this.runs = 0;
  }

  private run(code: CompiledAction<Task>): Point[] | undefined {
    const { from, task } = this;
    this.found = undefined;
    if (++this.runs === YOUNG_FOR) this.renew();
    this.program.probes?.trail.splice(0);
    code(from ? from.state : NO_STATE, this.scratch, this.notes, this.emit, task);
    return this.found;
  }

  private steps(from: Point | undefined, task: Task): Point[] | undefined {
    const { plan } = task;
    const { codes, notes, program } = this;
    const { invariants } = this.catalogue;
    this.from = from;
    this.task = task;
    let found: Point[] | undefined;
    try {
      codes[plan.id] ??= plan.code(program);
      found = this.run(codes[plan.id] as CompiledAction<Task>);
    } catch (error) {
      const afterAssert =
        from && failedAssertIn(notes) && error instanceof TracecalError && error.code === "evaluation";
      notes.fill(undefined);
      if (!afterAssert) throw error;
      this.halting[plan.id] ??= plan.halting(program, this.halt.bind(this));
      found = this.run(this.halting[plan.id] as CompiledAction<Task>);
    }
    for (let i = 0; found && i < found.length; i++) {
      const point = found[i];
      if (point.breach) continue;
      const broken = from ? invariants.brokenBy(from.state, point.state) : invariants.brokenAtFirst(point.state);
      if (broken) point.breach = { broken, point };
    }
    return found;
  }

  /** `from` is undefined for Init. The likelier ways come first. */
  successors(from: Point | undefined, task: Task): readonly Point[] {
    const { mode, mayStutter } = task.plan.outline;
    const found = (mode === "none" ? undefined : this.steps(from, task)) ?? [];
    if (!from) return found;
    if (mayStutter && agrees(task, from, from.state)) found.push(new Point(from, task, NO_STEP, from.state));
    if (found.length > 1) sortByLikelihood(found, from, task);
    if (task.event.end === Infinity && task.form.logged) found.push(new Point(from, task, SKIPPED, from.state));
    return found;
  }
}

/** A logged step has usually changed something. If its event has state, that shows each change of a logged variable. */
function sortByLikelihood(points: Point[], from: Point, { event, form, plan }: Task): void {
  let silent = form.paths.length > 0 || (form.logged && event.updates?.length) ? form.log.slots : 0;
  for (const { slot } of form.paths) silent &= ~slotBit(slot);
  for (const { variable } of event.updates ?? []) silent &= ~slotBit(plan.slots.get(variable) ?? 0);
  const oddness = ({ state }: Point): number => {
    const changed = changedSlots(from.state, state);
    return changed === 0 ? 1 : (changed & silent) === 0 ? 0 : 2;
  };
  points.sort((a, b) => oddness(a) - oddness(b));
}
