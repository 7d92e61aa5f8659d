import { type FailedAssert, failedAssertIn } from "../../action/asserts.js";
import { Note } from "../../action/labels.js";
import { TracecalError } from "../../base/errors.js";
import { grouped } from "../../base/phrases.js";
import {
  type CompiledAction,
  changedSlots,
  isEvaluationError,
  type Notes,
  type Program,
  slotBit,
} from "../../compile/index.js";
import type { Event } from "../../trace/event.js";
import { MAX_ITEMS } from "../../values/fault.js";
import type { State, Value } from "../../values/value.js";
import { type Replacement, startFrom } from "../events/given.js";
import { firstMismatch } from "../events/matching.js";
import type { Occurrence } from "../events/occurrence.js";
import type { PreparedSpec } from "../events/prepared-spec.js";
import type { Resolver } from "../events/resolver.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import { updateMismatch } from "../events/updates.js";
import { NO_STEP, Prefix } from "./prefix.js";
import { ViaSearch } from "./via.js";

const NO_STATE: State = [];
const YOUNG_FOR = 256;
/** How many states the first turn of the search for `via` steps looks at, unless a test says otherwise. */
export const VIA_TURN = 8;

/** Whether what the occurrence's event logs is true of a step to `next`. */
export function agrees({ event, kind, specialised }: Occurrence, from: Prefix | undefined, next: State): boolean {
  if (firstMismatch(kind, event.values, next) >= 0) return false;
  if (event.updates === undefined || !kind.logged || !from) return true;
  return updateMismatch(event.updates, specialised.slots, [from.state, next, from.initial], kind.log) === undefined;
}

/** The index of the first value of `before` that is not the state's, or -1. */
export function mismatchBefore({ event, details }: Occurrence, state: State): number {
  return details && event.details ? firstMismatch(details.resolved.before, event.details.before, state) : -1;
}

/** Whether the event is true of a step that changes nothing. A `where` that needs a step's parameters is not asked. */
function agreesUnchanged(occurrence: Occurrence, from: Prefix): boolean {
  if (!agrees(occurrence, from, from.state)) return false;
  const { where } = occurrence.specialised.signature;
  return !where || where.parameters.length > 0 || where.holdsAt(occurrence, from.state);
}

function tooMany({ kind, line }: Event): TracecalError {
  const message = `More than ${grouped(MAX_ITEMS)} steps of the spec match this event. Log more of its state or arguments.`;
  return new TracecalError("limit", message, { file: kind.file, line });
}

/** What the stepper is working on. It changes at each step, so it is kept apart: see `renew`. */
interface Attempt {
  /** Undefined for Init. */
  from: Prefix | undefined;
  occurrence: Occurrence;
  found: Prefix[] | undefined;
  /** Where the code builds the next state. */
  readonly scratch: Value[];
}

/** Extends a prefix by one event, in every way that the spec allows. */
export class Stepper {
  /** Some step had no value. A pass takes over this and `error` after each of its turns. */
  metError = false;
  /** The first such error on a path that had broken no property. */
  error: Error | undefined = undefined;
  private attempt!: Attempt;
  private readonly blank: readonly Value[];
  private untilRenewal = 0;
  private initials: readonly Prefix[] | undefined = undefined;
  private readonly notes: Notes;
  private readonly codes: (CompiledAction<Occurrence> | undefined)[] = [];
  private readonly halting: (CompiledAction<Occurrence> | undefined)[] = [];
  private readonly defined: (CompiledAction<Occurrence> | undefined)[] = [];
  /** Bound, because V8 puts an arrow that is assigned to a field among long-lived objects, and with it a finished run. */
  private readonly emit: (next: State, action: number) => boolean = this.take.bind(this);

  constructor(
    private readonly spec: PreparedSpec,
    private readonly program: Program,
    required: number,
    /** The header's `init`. */
    private readonly start: readonly Replacement[],
  ) {
    this.blank = spec.system.scratch();
    this.notes = Array.from({ length: Note.free + required }, () => undefined);
  }

  private add(prefix: Prefix): void {
    const { attempt } = this;
    if (attempt.found === undefined) attempt.found = [prefix];
    else if (attempt.found.push(prefix) > MAX_ITEMS) throw tooMany(prefix.occurrence.event);
  }

  private take(made: State, action: number): boolean {
    const { notes } = this;
    const { from, occurrence } = this.attempt;
    const next = from !== undefined ? made : startFrom(made, this.start, occurrence.kind.log);
    if (!agrees(occurrence, from, next)) return false;
    const prefix = new Prefix(from, occurrence, from !== undefined ? action : NO_STEP, next);
    if (notes.length > Note.free || this.program.probes !== undefined) this.mark(prefix);
    const assert = failedAssertIn(notes);
    if (assert !== undefined) prefix.violation ??= { broken: { kind: "assert", assert }, prefix };
    this.add(prefix);
    return false;
  }

  /** Notes the required actions and the branches that the step went through. */
  private mark(prefix: Prefix): void {
    const { notes } = this;
    for (let i = Note.free; i < notes.length; i++) {
      const mark = notes[i] ? 1 << (i - Note.free) : 0;
      prefix.marks |= mark;
      if (!prefix.occurrence.unfinished) prefix.finishedMarks |= mark;
    }
    if (this.program.probes) prefix.branches = [...new Set(this.program.probes.trail)];
  }

  /** What follows a false assert often has no value, as in `assert q # <<>>; x := Head(q)`. The step then changes nothing. */
  private halt(assert: FailedAssert): void {
    const { from, occurrence } = this.attempt;
    if (!from) return;
    if (!agreesUnchanged(occurrence, from)) {
      // That was decided by old values which the whole step would have overwritten, and its read set leaves those out.
      this.metError = true;
      return;
    }
    const prefix = new Prefix(from, occurrence, NO_STEP, from.state);
    prefix.violation ??= { broken: { kind: "assert", assert }, prefix };
    this.add(prefix);
  }

  /** V8 has to note each new value that is stored in an old object, so the attempt is never allowed to grow old. */
  private renew(occurrence: Occurrence): void {
    this.attempt = { from: undefined, occurrence, found: undefined, scratch: this.blank.slice() };
    this.untilRenewal = YOUNG_FOR;
  }

  private begin(from: Prefix | undefined, occurrence: Occurrence): Attempt {
    if (this.untilRenewal-- === 0) this.renew(occurrence);
    const { attempt } = this;
    attempt.from = from;
    attempt.occurrence = occurrence;
    attempt.found = undefined;
    return attempt;
  }

  private run(code: CompiledAction<Occurrence>): void {
    const { from, occurrence, scratch } = this.attempt;
    this.program.probes?.trail.splice(0);
    code(from === undefined ? NO_STATE : from.state, scratch, this.notes, this.emit, occurrence);
  }

  /**
   * A step with no value ends only its own path, since another order or choice may still explain the trace. After a
   * violation that is no news; before one, it is kept to be thrown if nothing explains the trace.
   */
  private giveUp(error: unknown): void {
    const { from } = this.attempt;
    if (!from || !isEvaluationError(error)) throw error;
    this.metError = true;
    if (!from.violation) this.error ??= error;
  }

  /** Runs other code for the same event, which is compiled when it is first needed. */
  private runAgain(codes: Stepper["codes"], compile: () => CompiledAction<Occurrence>): void {
    const { id } = this.attempt.occurrence.specialised;
    try {
      codes[id] ??= compile();
      this.run(codes[id]);
    } catch (error) {
      this.notes.fill(undefined);
      this.giveUp(error);
    }
  }

  private recover(error: unknown): void {
    const { notes } = this;
    const { from, occurrence } = this.attempt;
    const { specialised } = occurrence;
    const halts = from !== undefined && failedAssertIn(notes) !== undefined && isEvaluationError(error);
    notes.fill(undefined);
    if (halts) this.runAgain(this.halting, () => specialised.halting(this.program, this.halt.bind(this)));
    else this.giveUp(error);
    // This error will not be reported, so the choices that it cut short must be tried for a verdict to stand.
    if (halts || from?.violation) this.runAgain(this.defined, () => specialised.defined(this.program));
  }

  /** Notes the property that the step broke, if any. False if some property has no value after it. */
  private judge(prefix: Prefix): boolean {
    const { invariants } = this.spec;
    const { from } = this.attempt;
    if (prefix.violation !== undefined) return true;
    try {
      const broken =
        from === undefined ? invariants.brokenAtFirst(prefix.state) : invariants.brokenBy(from.state, prefix.state);
      if (broken !== undefined) prefix.violation = { broken, prefix };
      return true;
    } catch (error) {
      this.giveUp(error);
      return false;
    }
  }

  private compile(specialised: SpecialisedAction): CompiledAction<Occurrence> {
    const code = specialised.code(this.program);
    this.codes[specialised.id] = code;
    return code;
  }

  private steps(from: Prefix | undefined, occurrence: Occurrence): Prefix[] {
    const { specialised } = occurrence;
    const attempt = this.begin(from, occurrence);
    try {
      this.run(this.codes[specialised.id] ?? this.compile(specialised));
    } catch (error) {
      this.recover(error);
    }
    const found = attempt.found ?? [];
    return found.length === 1 ? (this.judge(found[0]) ? found : []) : found.filter(this.judge, this);
  }

  /** The initial states. `near` is the first event. They are kept for the next pass, unless a choice was guessed. */
  initial(resolver: Resolver, near: Event): readonly Prefix[] {
    const prefixes =
      this.initials ?? this.successors(undefined, resolver.unloggedStep("init", undefined, undefined, near));
    if (!resolver.log.guess) this.initials = prefixes;
    return prefixes;
  }

  /** The search for the ways to take an event that has `via`. Undefined if its `before` rules them all out. */
  via(from: Prefix, occurrence: Occurrence, turn: number = VIA_TURN): ViaSearch | undefined {
    return mismatchBefore(occurrence, from.state) < 0 ? new ViaSearch(this, from, occurrence, turn) : undefined;
  }

  /** `from` is undefined for Init. The likelier ways come first. With `via`, these are only those of a first turn. */
  successors(from: Prefix | undefined, occurrence: Occurrence): Prefix[] {
    if (!from) return occurrence.specialised.signature.mode === "none" ? [] : this.steps(from, occurrence);
    if (!occurrence.details) return this.ownSteps(from, occurrence, from);
    if (occurrence.details.via.length > 0) return this.via(from, occurrence)?.next() ?? [];
    return mismatchBefore(occurrence, from.state) < 0 ? this.ownSteps(from, occurrence, from) : [];
  }

  /** The event's own step, after those of its `via`, which began at `origin`. */
  ownSteps(from: Prefix, occurrence: Occurrence, origin: Prefix): Prefix[] {
    const { details, specialised } = occurrence;
    const { mode, mayStutter } = specialised.signature;
    if (details !== undefined) {
      details.origin = origin.state;
      details.mistake = undefined;
    }
    const found = mode === "none" ? [] : this.steps(from, occurrence);
    if (mayStutter && agreesUnchanged(occurrence, from)) found.push(new Prefix(from, occurrence, NO_STEP, from.state));
    if (details?.mistake) {
      this.begin(from, occurrence);
      this.giveUp(details.mistake);
    }
    if (found.length > 1) {
      for (const [choice, prefix] of found.entries()) prefix.choice = choice;
      sortByLikelihood(found, from, occurrence);
    }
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
