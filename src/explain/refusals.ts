// Why an action has no step, or not the step that was wanted. There is no second evaluator: the action is compiled
// again with a probe at each place where it can turn a step down, and run.
//
// To learn which of several refused ways was meant, it is run once more with one refusal at a time waived. That way
// then goes on to its end, past any further guards, and the caller judges the state that it would have given.

import { assignmentsOf } from "../action/accesses.js";
import { type Action, type ActionOf, allOf, always, anyOf, guard, never, partsOf } from "../action/action.js";
import { isAssert } from "../action/asserts.js";
import { type Bindings, withValues } from "../action/close.js";
import { type ActionName, Note, ownArgs } from "../action/labels.js";
import { mentions } from "../action/lets.js";
import { boundTerms, hostTerm, rewrite } from "../action/rewrite.js";
import type { Span } from "../base/source.js";
import type { Emit, Notes, TransitionSystem } from "../compile/index.js";
import { formTerm, localTerm } from "../model/substitute.js";
import type { Local, Term } from "../model/term.js";
import { asFiniteSet } from "../values/expect.js";
import type { Callback } from "../values/operator.js";
import { setOf } from "../values/sets.js";
import { ModelValue, type State, type Value } from "../values/value.js";
import { attempt, Fuel } from "./effort.js";

interface Position {
  /** How many conditions of the step come before this one. */
  readonly depth: number;
  /** The innermost named action around it, or its PlusCal label. */
  readonly within: (ActionName & { readonly args: readonly Term[] }) | undefined;
}

/** One way through an action that ends short of a step. Its terms are open: `bindings` closes them. */
export interface Refusal extends Position {
  /** `term` is a false guard, an empty set, or a false test of a variable that already has its next value. */
  readonly kind: "guard" | "choice" | "test";
  readonly term: Term;
  readonly bindings: Bindings;
  /** The next state, as far as the step had built it. */
  readonly next: State;
}

export interface Assignment {
  readonly span: Span;
  /** Without free names. Undefined for a choice from a set. */
  readonly value: Term | undefined;
}

/** A way through the action that gives a step. */
export interface Completion {
  readonly next: State;
  readonly action: number;
  assigned(slot: number): Assignment | undefined;
}

export interface Subject {
  readonly system: TransitionSystem;
  readonly action: Action;
  /** Compiles the action with its probes, to run from the state in question. */
  compile(probed: Action): (next: Value[], notes: Notes, emit: Emit) => boolean;
  /** Whether a guard says which step is meant, so that it is never waived. */
  identifies?(term: Term): boolean;
}

/** A choice among many elements is refused for each of them in the same words. */
const MAX_REFUSALS_AT_A_PLACE = 50;
/** The probes keep the compiler from looking elements up, so this run may have far more choices than the search had. */
const MAX_CHOICES = 2_000_000;
const MAX_CHOICES_WAIVED = 20_000;
const MAX_RESTARTS = 20;

/** Chosen in place of an element of an empty set. */
const PLACEHOLDER = new ModelValue("…");

function conditionOf(action: Action): Term | undefined {
  if (action.kind === "guard") return action.term;
  if (action.kind === "exists") return action.range.set;
  return action.kind === "choose" ? action.choices : undefined;
}

/** Numbers the guards and choices along each path; returns the depth at the end. */
function survey(action: Action, from: Position, positions: Map<Term, Position>): number {
  const own = conditionOf(action);
  if (own) positions.set(own, from);
  if (action.kind === "assign") positions.set(action.value, from);
  const entered = action.kind === "named" && from.within?.role !== "label";
  const within = entered ? { ...action.definition, args: ownArgs(action) } : from.within;
  const start = from.depth + (own ? 1 : 0);
  const parts = partsOf(action);
  if (action.kind === "and") return parts.reduce((depth, part) => survey(part, { depth, within }, positions), start);
  return Math.max(start, ...parts.map((part) => survey(part, { depth: start, within }, positions)));
}

/** The same action, sharing no term among its conditions: a definition that is used twice has two positions. */
function distinct(action: Action, originals: Map<Term, Term>): Action {
  const copy = (term: Term): Term => {
    const twin = { ...term };
    originals.set(twin, term);
    return twin;
  };
  return rewrite(action, (node) => {
    if (node.kind === "guard") return { ...node, term: copy(node.term) };
    if (node.kind === "exists") return { ...node, range: { ...node.range, set: copy(node.range.set) } };
    if (node.kind === "assign") return { ...node, value: copy(node.value) };
    return node.kind === "choose" ? { ...node, choices: copy(node.choices) } : node;
  });
}

export class ProbedAction {
  /** The depth of a way that passes every condition. */
  readonly depth: number;
  private readonly originals: Map<Term, Term> = new Map();
  private readonly positions: Map<Term, Position> = new Map();
  private readonly action: Action;
  private readonly code: ReturnType<Subject["compile"]>;
  private readonly next: Value[];
  private readonly notes: Notes = [];
  /** The note that is set for the rest of a way once a refusal on it has been waived. */
  private readonly waiver: number;
  private readonly counts: Map<Term, number> = new Map();
  /** By slot: on a waived way, its assignment had no value. */
  private readonly unknown: boolean[] = [];
  private readonly fuel: Fuel = new Fuel(0);
  private readonly fuelWhenWaived: Fuel = new Fuel(0);
  /** Takes each refusal, and says whether to waive it. */
  private onRefusal: (refusal: Refusal) => boolean = () => false;

  constructor(private readonly subject: Subject) {
    const { variables } = subject.system.model;
    this.next = variables.map(() => "");
    this.waiver = Note.free + variables.length;
    this.action = distinct(subject.action, this.originals);
    this.depth = survey(this.action, { depth: 0, within: undefined }, this.positions);
    this.code = subject.compile(rewrite(this.action, (node, { bound }) => this.probe(node, bound)));
  }

  private get waived(): boolean {
    return this.notes[this.waiver] !== undefined;
  }

  /** Whether the way goes on all the same. `term` is what to report, if it is not the condition at `place`. */
  private refuse(kind: Refusal["kind"], place: Term, bindings: Bindings, term = this.originals.get(place)): boolean {
    const count = this.counts.get(place) ?? 0;
    const position = this.positions.get(place);
    if (this.waived || count >= MAX_REFUSALS_AT_A_PLACE || !term || !position) return false;
    this.counts.set(place, count + 1);
    return this.onRefusal({ ...position, kind, term, bindings, next: this.next.slice() });
  }

  private waive(span: Span): Action {
    return { kind: "note", register: this.waiver, value: { kind: "value", value: true, span }, first: true, span };
  }

  /** A term that is true where the value of `term` would rest on a placeholder. */
  private isVague(term: Term, bound: readonly Local[]): Term {
    const used = bound.filter((local) => mentions(term, local)).map((local) => localTerm(local, term.span));
    return hostTerm((...values: Value[]) => values.includes(PLACEHOLDER), used, term.span);
  }

  private probe(node: Action, bound: readonly Local[]): Action {
    if (node.kind === "guard") return this.probeGuard(node, bound);
    if (node.kind === "exists") return this.probeExists(node, bound);
    return node.kind === "assign" || node.kind === "choose" ? this.probeAssignment(node, bound) : node;
  }

  private probeGuard({ term, span }: ActionOf<"guard">, locals: readonly Local[]): Action {
    const identifies = this.subject.identifies?.(this.originals.get(term) ?? term) ?? false;
    const skipped = identifies ? this.isVague(term, locals) : hostTerm(() => this.waived, [], span);
    if (isAssert(term)) return { kind: "if", condition: skipped, yes: always(span), no: guard(term), span };
    const refuse = (...values: Value[]): boolean => this.refuse("guard", term, { locals, values }) && !identifies;
    const no = allOf([guard(hostTerm(refuse, boundTerms({ bound: locals }, span), span)), this.waive(span)], span);
    return { kind: "if", condition: formTerm("or", [skipped, term], span), yes: always(span), no, span };
  }

  private probeSet(term: Term, locals: readonly Local[], mayWaive: boolean): Term {
    const watch = (set: Value, ...values: Value[]): Value => {
      const { size } = asFiniteSet(set);
      (this.waived ? this.fuelWhenWaived : this.fuel).burn(size);
      if (size > 0) return set;
      return this.refuse("choice", term, { locals, values }) && mayWaive ? setOf([PLACEHOLDER]) : set;
    };
    return hostTerm(watch, [term, ...boundTerms({ bound: locals }, term.span)], term.span);
  }

  private probeExists(node: ActionOf<"exists">, bound: readonly Local[]): Action {
    const { range, body, span } = node;
    const [local] = range.locals;
    const set = this.probeSet(range.set, bound, !range.tuple);
    const condition = this.isVague(localTerm(local, span), [local]);
    const entry: Action = { kind: "if", condition, yes: this.waive(span), no: always(span), span };
    return { ...node, range: { ...range, set }, body: allOf([entry, body], span) };
  }

  /** On a waived way a value may be undefined, as `Head(queue)` is where the guard was `queue # <<>>`. */
  private tolerant({ slot, value, span }: ActionOf<"assign">, bound: readonly Local[]): Term {
    const evaluate = (compute: Callback, vague: boolean): Value => {
      if (!this.waived) return compute();
      const result = vague ? undefined : attempt(compute);
      this.unknown[slot] = result === undefined;
      return result ?? PLACEHOLDER;
    };
    return hostTerm(evaluate, [{ kind: "lambda", params: [], body: value, span }, this.isVague(value, bound)], span);
  }

  private probeAssignment(node: ActionOf<"assign" | "choose">, locals: readonly Local[]): Action {
    const { slot, span } = node;
    const values = boundTerms({ bound: locals }, span);
    const describe =
      (...values: Value[]) =>
      (): Assignment => ({ span, value: node.kind === "assign" ? withValues(node.value, locals, values) : undefined });
    const note: Action = {
      kind: "note",
      register: Note.free + slot,
      value: hostTerm(describe, values, span),
      first: true,
      span,
    };
    const step =
      node.kind === "assign"
        ? { ...node, value: this.tolerant(node, locals) }
        : { ...node, choices: this.probeSet(node.choices, locals, false) };
    if (assignmentsOf(this.action, slot) < 2) return allOf([step, note], span);

    // A second assignment is a test. It has failed if its branch is left without having got past it.
    const passed: boolean[] = [];
    const host = (run: (...values: Value[]) => boolean): Action => guard(hostTerm(run, values, span));
    const primed = formTerm("prime", [{ kind: "variable", slot, span }], span);
    const [place, test] =
      node.kind === "assign"
        ? [node.value, formTerm("equal", [primed, node.value], span)]
        : [node.choices, formTerm("in", [primed, node.set], span)];
    const enter = host(() => passed.push(false) > 0);
    const pass = host(() => (passed[passed.length - 1] = true));
    const leave = host((...values) => passed.pop() || this.refuse("test", place, { locals, values }, test));
    return allOf([enter, anyOf([allOf([step, pass, note], span), allOf([leave, never(span)], span)], span)], span);
  }

  private run(emit: Emit): boolean {
    this.fuel.left = MAX_CHOICES;
    this.counts.clear();
    this.notes.length = 0;
    return this.code(this.next, this.notes, emit);
  }

  /** Tries every way. Where one has no value, or there are too many, those before it are all that is told. */
  tryAll(refused: (refusal: Refusal) => void, completed: (completion: Completion) => void): void {
    this.onRefusal = (refusal) => {
      refused(refusal);
      return false;
    };
    attempt(() =>
      this.run((next, action) => {
        const noted = this.notes.slice(Note.free) as unknown as readonly (undefined | (() => Assignment))[];
        completed({ next: next.slice(), action, assigned: (slot) => noted[slot]?.() });
        return false;
      }),
    );
  }

  /**
   * For each refusal that is `wanted`, counted as `tryAll` tells them: the least `misfit` of a state that its way
   * would have led to, if there is one. In such a state a variable with no value is undefined.
   */
  misfits(wanted: ReadonlySet<number>, misfit: (next: readonly (Value | undefined)[]) => number): Map<number, number> {
    const least = new Map<number, number>();
    let current = -1;
    const judge = (next: State): boolean => {
      if (!this.waived) return false;
      const known = next.map((value, slot) => (this.unknown[slot] ? undefined : value));
      least.set(current, Math.min(least.get(current) ?? Infinity, misfit(known)));
      return false;
    };
    // A waived way that fails ends the run, which then starts again and leaves that one alone.
    for (let restarts = 0; restarts < MAX_RESTARTS; restarts++) {
      const tried = current;
      let index = -1;
      this.onRefusal = () => {
        if (++index <= tried || !wanted.has(index)) return false;
        current = index;
        this.fuelWhenWaived.left = MAX_CHOICES_WAIVED;
        this.unknown.length = 0;
        return true;
      };
      const finished = attempt(() => this.run(judge)) !== undefined;
      if (finished || current === tried) break;
    }
    return least;
  }
}
