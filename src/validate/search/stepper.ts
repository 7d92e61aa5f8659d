import { type FailedAssert, failedAssertIn } from "../../action/asserts.js";
import { Note } from "../../action/labels.js";
import { TracecalError } from "../../base/errors.js";
import { grouped } from "../../base/phrases.js";
import { type CompiledAction, changedSlots, type Notes, type Program, slotBit } from "../../compile/index.js";
import { MAX_ITEMS } from "../../values/fault.js";
import type { State, Value } from "../../values/value.js";
import { firstMismatch } from "../events/matching.js";
import type { Occurrence } from "../events/occurrence.js";
import type { PreparedSpec } from "../events/prepared-spec.js";
import { updateMismatch } from "../events/updates.js";
import { NO_STEP, Prefix, SKIPPED } from "./prefix.js";

const NO_STATE: State = [];
const YOUNG_FOR = 256;

/** Whether what the occurrence's event logs is true of a step to `next`. */
export function agrees({ event, kind, specialised }: Occurrence, from: Prefix | undefined, next: State): boolean {
  if (firstMismatch(kind, event.values, next) >= 0) return false;
  if (!event.updates || !kind.logged || !from) return true;
  return updateMismatch(event.updates, specialised.slots, [from.state, next, from.initial], kind.log) === undefined;
}

/** Extends an explanation by one event, in every way that the spec allows. */
export class Stepper {
  private scratch: Value[];
  private readonly copy: (state: State) => Value[];
  private runs = 0;
  private readonly notes: Notes;
  private readonly codes: (CompiledAction<Occurrence> | undefined)[] = [];
  private readonly halting: (CompiledAction<Occurrence> | undefined)[] = [];
  /** Bound, because V8 puts an arrow that is assigned to a field among long-lived objects, and with it a finished run. */
  private readonly emit: (next: State, action: number) => boolean = this.take.bind(this);
  private from: Prefix | undefined = undefined;
  private occurrence!: Occurrence;
  private found: Prefix[] | undefined = undefined;

  constructor(
    private readonly spec: PreparedSpec,
    private readonly program: Program,
    required: number,
  ) {
    this.scratch = spec.system.scratch();
    this.copy = spec.copy;
    this.notes = Array.from({ length: Note.free + required }, () => undefined);
  }

  private add(prefix: Prefix): void {
    if (!this.found) this.found = [prefix];
    else if (this.found.push(prefix) > MAX_ITEMS) {
      const { kind, line } = prefix.occurrence.event;
      const message = `More than ${grouped(MAX_ITEMS)} steps of the spec match this event. Log more of its state or arguments.`;
      throw new TracecalError("limit", message, { file: kind.file, line });
    }
  }

  private take(next: State, action: number): boolean {
    const { from, occurrence, notes } = this;
    if (!agrees(occurrence, from, next)) return false;
    const prefix = new Prefix(from, occurrence, from ? action : NO_STEP, this.copy(next));
    for (let i = Note.free; i < notes.length; i++) if (notes[i]) prefix.marks |= 1 << (i - Note.free);
    if (this.program.probes) prefix.branches = [...new Set(this.program.probes.trail)];
    const assert = failedAssertIn(notes);
    if (assert) prefix.violation ??= { broken: { kind: "assert", assert }, prefix };
    this.add(prefix);
    return false;
  }

  /** What follows a false assert often has no value, as in `assert q # <<>>; x := Head(q)`. The step then ends there. */
  private halt(assert: FailedAssert): void {
    const { from, occurrence } = this;
    const prefix = new Prefix(from, occurrence, NO_STEP, from ? from.state : NO_STATE);
    prefix.violation ??= { broken: { kind: "assert", assert }, prefix };
    this.add(prefix);
  }

  /** V8 has to note each new value that is stored in an old array, so this one is never allowed to grow old. */
  private renew(): void {
    this.scratch = this.copy(this.scratch);
    this.runs = 0;
  }

  private run(code: CompiledAction<Occurrence>): Prefix[] | undefined {
    const { from, occurrence } = this;
    this.found = undefined;
    if (++this.runs === YOUNG_FOR) this.renew();
    this.program.probes?.trail.splice(0);
    code(from ? from.state : NO_STATE, this.scratch, this.notes, this.emit, occurrence);
    return this.found;
  }

  private steps(from: Prefix | undefined, occurrence: Occurrence): Prefix[] | undefined {
    const { specialised } = occurrence;
    const { codes, notes, program } = this;
    const { invariants } = this.spec;
    this.from = from;
    this.occurrence = occurrence;
    let found: Prefix[] | undefined;
    try {
      codes[specialised.id] ??= specialised.code(program);
      found = this.run(codes[specialised.id] as CompiledAction<Occurrence>);
    } catch (error) {
      const afterAssert =
        from && failedAssertIn(notes) && error instanceof TracecalError && error.code === "evaluation";
      notes.fill(undefined);
      if (!afterAssert) throw error;
      this.halting[specialised.id] ??= specialised.halting(program, this.halt.bind(this));
      found = this.run(this.halting[specialised.id] as CompiledAction<Occurrence>);
    }
    for (let i = 0; found && i < found.length; i++) {
      const prefix = found[i];
      if (prefix.violation) continue;
      const broken = from ? invariants.brokenBy(from.state, prefix.state) : invariants.brokenAtFirst(prefix.state);
      if (broken) prefix.violation = { broken, prefix };
    }
    return found;
  }

  /** `from` is undefined for Init. The likelier ways come first. */
  successors(from: Prefix | undefined, occurrence: Occurrence): readonly Prefix[] {
    const { mode, mayStutter } = occurrence.specialised.signature;
    const found = (mode === "none" ? undefined : this.steps(from, occurrence)) ?? [];
    if (!from) return found;
    if (mayStutter && agrees(occurrence, from, from.state))
      found.push(new Prefix(from, occurrence, NO_STEP, from.state));
    if (found.length > 1) sortByLikelihood(found, from, occurrence);
    if (occurrence.event.end === Infinity && occurrence.kind.logged)
      found.push(new Prefix(from, occurrence, SKIPPED, from.state));
    return found;
  }
}

/** A logged step has usually changed something. If its event has state, that shows each change of a logged variable. */
function sortByLikelihood(prefixes: Prefix[], from: Prefix, { event, kind, specialised }: Occurrence): void {
  let silent = kind.paths.length > 0 || (kind.logged && event.updates?.length) ? kind.log.slots : 0;
  for (const { slot } of kind.paths) silent &= ~slotBit(slot);
  for (const { variable } of event.updates ?? []) silent &= ~slotBit(specialised.slots.get(variable) ?? 0);
  const oddness = ({ state }: Prefix): number => {
    const changed = changedSlots(from.state, state);
    return changed === 0 ? 1 : (changed & silent) === 0 ? 0 : 2;
  };
  prefixes.sort((a, b) => oddness(a) - oddness(b));
}
