// The `where` of an event: a TLA+ action whose conjuncts become the last guards of the event's step.
//
// There every variable has its next value, and the guards before them have passed, so `m.index` is asked only of a
// message that the action accepts. As plain guards they fix choices, enter the read sets and are explained like any other.

import { type Action, type ActionOf, allOf, guard, mapParts, nodesOf, partsOf } from "../../action/action.js";
import { conjunctsOf } from "../../action/conjuncts.js";
import { reachOf } from "../../action/lets.js";
import { hostTerm, rewrite } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import { type Place, placeOf, where } from "../../base/source.js";
import { AssertionFailure, type CompiledModel, compileOpen } from "../../compile/index.js";
import { attempt } from "../../explain/effort.js";
import { factsOf, Level } from "../../model/facts.js";
import type { ResolvedExpression } from "../../model/model.js";
import { formTerm, isForm, localTerm, pairUp, substitute } from "../../model/substitute.js";
import type { Definition, Local, Term } from "../../model/term.js";
import type { Event } from "../../trace/event.js";
import { Fault } from "../../values/fault.js";
import type { Callback } from "../../values/operator.js";
import { FiniteSet, type State, type Value } from "../../values/value.js";
import { OCCURRENCE, type Occurrence, type OccurrenceDetails } from "./occurrence.js";

/** One text serves many lines, so a position in it has this file until `atEvent` gives it the line of an event. */
const FILE = "<where>";
const VALUES: Local = { name: "values", arity: 0 };

/** A position within a `where` moves to its event's line. Any other stays. */
export function atEvent(place: Place, { kind: { file }, line }: Event): Place {
  if (place.file !== FILE) return place;
  return { ...place, file, line, endLine: line + (place.endLine ?? 1) - (place.line ?? 1) };
}

function mistakeIn(event: Event, error: unknown): TracecalError {
  const isKnown = error instanceof TracecalError || error instanceof Fault || error instanceof AssertionFailure;
  if (!isKnown) throw error;
  const own = error instanceof TracecalError ? error : undefined;
  const place = error instanceof AssertionFailure ? placeOf(error.span) : own?.position;
  const isInside = place?.file === FILE;
  const message = `In "where"${place && !isInside ? `, at ${where(place)}` : ""}: ${error.message}`;
  const position = isInside ? atEvent(place, event) : { file: event.kind.file, line: event.line };
  return Object.assign(new TracecalError(own?.code ?? "evaluation", message, position), { limit: own?.limit });
}

/** A conjunct with no value refuses the step, and leaves word for the stepper. */
function holdsFor({ event, details }: Occurrence, test: Callback): boolean {
  try {
    return test() === true;
  } catch (error) {
    const mistake = mistakeIn(event, error);
    if (mistake.code !== "evaluation") throw mistake;
    (details as OccurrenceDetails).mistake ??= mistake;
    return false;
  }
}

/** The names of the parameters that take a value in every one of these actions. */
export function parametersOf(targets: ReadonlySet<Definition> | undefined): string[] {
  const [first = [], ...others] = [...(targets ?? [])].map(({ params, captured }) =>
    params.slice(captured).flatMap(({ name, arity }) => (arity === 0 ? [name] : [])),
  );
  return first.filter((name) => others.every((names) => names.includes(name)));
}

/** The same steps, with whatever follows a marked guard moved inside the binders around it, and ahead of it. */
function endingIn(action: Action, marks: ReadonlyMap<Term, Action>, rest: readonly Action[]): Action {
  const isMarked = (part: Action): boolean =>
    nodesOf(part).some((node) => node.kind === "guard" && marks.has(node.term));
  if (!isMarked(action)) return allOf([action, ...rest], action.span);
  if (action.kind === "guard") return allOf([...rest, marks.get(action.term) as Action], action.span);
  if (action.kind !== "and") return mapParts(action, (part) => endingIn(part, marks, rest));
  const parts = partsOf(action);
  const at = parts.findIndex(isMarked);
  const last = endingIn(parts[at], marks, [...parts.slice(at + 1), ...rest]);
  return allOf([...parts.slice(0, at), last], action.span);
}

function binding(local: Local, set: Term, body: Action): Action {
  return { kind: "exists", range: { locals: [local], tuple: false, set }, body, span: body.span };
}

/** A `where` within one action tree. */
export interface Placed {
  readonly action: Action;
  /** By the guard that tests each conjunct: the conjunct itself, in the names of the step. */
  readonly conditions: ReadonlyMap<Term, Term>;
}

type Evaluate = (before: State, values: readonly Value[], after: State) => Value;

export class Where {
  readonly term: Term;
  /** The parameters that it uses. */
  readonly parameters: readonly Local[];
  /** The names of `with` that it uses. */
  readonly given: readonly Local[];
  private readonly conjuncts: readonly Term[];
  private readonly compiled: (Evaluate | undefined)[] = [];

  /** Throws at the line of `event`, the first with this text. */
  constructor(
    readonly id: number,
    private readonly system: CompiledModel,
    text: string,
    parameters: readonly string[],
    given: readonly string[],
    event: Event,
  ) {
    const { term, locals } = this.resolve(text, parameters, given, event);
    const { free } = factsOf(term);
    this.term = term;
    this.parameters = locals.filter((local) => free.has(local) && parameters.includes(local.name));
    this.given = locals.filter((local) => free.has(local) && given.includes(local.name));
    this.conjuncts = conjunctsOf(term);
  }

  /** A text may bind the name of a parameter for itself, as `\E m \in net : …` does for `Receive(m)`. */
  private expression(text: string, parameters: readonly string[], given: readonly string[]): ResolvedExpression {
    try {
      const options = { what: "It", level: Level.action, names: [...parameters, ...given] };
      return this.system.model.expression({ file: FILE, text }, options);
    } catch (error) {
      const at = error instanceof TracecalError && error.code === "name" ? error.position : undefined;
      const marked = [...(at?.text ?? "")].slice((at?.column ?? 1) - 1, (at?.endColumn ?? 1) - 1).join("");
      const others = parameters.filter((name) => name !== marked);
      const resolved = others.length < parameters.length && attempt(() => this.expression(text, others, given));
      if (!resolved) throw error;
      return resolved;
    }
  }

  private resolve(
    text: string,
    parameters: readonly string[],
    given: readonly string[],
    event: Event,
  ): ResolvedExpression {
    try {
      const resolved = this.expression(text, parameters, given);
      const { external } = resolved;
      if (!external) return resolved;
      const cause = `${external.operator.name} reads a file or an environment variable, which a trace may not ask for.`;
      throw new TracecalError("trace", cause, external.span);
    } catch (error) {
      throw mistakeIn(event, error);
    }
  }

  /** A conjunct as a function of two states and of the values of `parameters` and `given`. */
  private evaluator(index: number): Evaluate {
    const known = this.compiled[index];
    if (known) return known;
    const { span } = this.conjuncts[index];
    const locals = [...this.parameters, ...this.given];
    const values = locals.map((_, i) => hostTerm((all: Value[]) => all[i], [localTerm(VALUES, span)], span));
    const term = formTerm("and", [substitute(this.conjuncts[index], pairUp(locals, values))], span);
    this.compiled[index] = compileOpen<readonly Value[]>(this.system.program, term, VALUES);
    return this.compiled[index];
  }

  /** Whether it holds of an event that ends in this state with no step of its own, and so with no parameters. */
  holdsAt(occurrence: Occurrence, state: State): boolean {
    const { origin, given } = occurrence.details as OccurrenceDetails;
    return this.conjuncts.every((_, i) => holdsFor(occurrence, () => this.evaluator(i)(origin, given, state)));
  }

  /** The guard for a conjunct whose unprimed variables are those before the event's unlogged steps. */
  private spanning(index: number, args: readonly Term[]): Term {
    const { span } = this.conjuncts[index];
    const slots = [...factsOf(this.conjuncts[index]).slots];
    const test = ({ details }: Occurrence, ...values: Value[]): Value => {
      const { origin, given } = details as OccurrenceDetails;
      const after = origin.slice();
      for (const [i, slot] of slots.entries()) after[slot] = values[args.length + i];
      return this.evaluator(index)(origin, [...values.slice(0, args.length), ...given], after);
    };
    const primed = slots.map((slot) => formTerm("prime", [{ kind: "variable", slot, span }], span));
    return hostTerm(test, [localTerm(OCCURRENCE, span), ...args, ...primed], span);
  }

  private guards(named: ActionOf<"named"> | undefined, spans: boolean, conditions: Map<Term, Term>): Action {
    const { span } = this.term;
    const argOf = ({ name }: Local): Term => {
      const { definition, args } = named as ActionOf<"named">;
      return args[definition.params.findLastIndex((param) => param.name === name)];
    };
    // A parameter stands for a value, so one that is computed from the state must not fall under a prime.
    const bound = this.parameters.filter((local) => reachOf(argOf(local)).level > Level.constant);
    const args = this.parameters.map((local) => (bound.includes(local) ? localTerm(local, span) : argOf(local)));
    const guards = this.conjuncts.map((open, i) => {
      const term = substitute(open, pairUp(this.parameters, args));
      const test = spans && factsOf(open).level > Level.constant ? this.spanning(i, args) : term;
      conditions.set(test, term);
      return guard(test);
    });
    const bind = (body: Action, local: Local): Action => binding(local, formTerm("set", [argOf(local)], span), body);
    return bound.reduce(bind, allOf(guards, span));
  }

  /**
   * Puts it at the end of each step of an action. `build` makes that action, and adds what `mark` gives to the body of the
   * action that the event names. `spans` says that the event has `via`.
   */
  place(build: (mark?: (named: ActionOf<"named">) => Action) => Action, spans: boolean): Placed {
    const conditions = new Map<Term, Term>();
    const { span } = this.term;
    if (this.parameters.length === 0)
      return { action: allOf([build(), this.guards(undefined, spans, conditions)], span), conditions };
    const marks = new Map<Term, Action>();
    const marked = build((named) => {
      const mark: Term = { kind: "value", value: true, span };
      marks.set(mark, this.guards(named, spans, conditions));
      return guard(mark);
    });
    return { action: endingIn(marked, marks, []), conditions };
  }

  /** Each `e` of a conjunct `x' = e` that has its value before the step begins, for the variable in this slot. */
  equated(slot: number, spans: boolean): Term[] {
    const isNext = (term: Term): boolean =>
      isForm(term, "prime") && term.args[0].kind === "variable" && term.args[0].slot === slot;
    const isKnown = (term: Term): boolean => {
      const { level, free, volatile } = factsOf(term);
      const early = level <= (spans ? Level.constant : Level.state);
      return early && !volatile && this.parameters.every((local) => !free.has(local));
    };
    return this.conjuncts.flatMap((term) =>
      isForm(term, "equal") ? term.args.filter((side, i) => isNext(term.args[1 - i]) && isKnown(side)) : [],
    );
  }

  /** The value of a name of `with`, as a term of the step. */
  givenTerm(local: Local): Term {
    const [index, { span }] = [this.given.indexOf(local), this.term];
    return hostTerm(({ details }: Occurrence) => details?.given[index], [localTerm(OCCURRENCE, span)], span);
  }

  /** Gives the names of `with` their values around an action, so that they are known at each of its choices. */
  bindGiven(action: Action): Action {
    const only = (local: Local): Term =>
      hostTerm((value: Value) => new FiniteSet([value]), [this.givenTerm(local)], this.term.span);
    return this.given.reduceRight((body, local) => binding(local, only(local), body), action);
  }
}

/** The action, with each condition made to tell of a mistake in it at the line of its event. */
export function withMistakesTold({ action, conditions }: Placed): Action {
  if (conditions.size === 0) return action;
  return rewrite(action, (node) => {
    if (node.kind !== "guard" || !conditions.has(node.term)) return node;
    const { span } = node;
    const test: Term = { kind: "lambda", params: [], body: formTerm("and", [node.term], span), span };
    return guard(hostTerm(holdsFor, [localTerm(OCCURRENCE, span), test], span));
  });
}
