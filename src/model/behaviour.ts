// Takes a SPECIFICATION or a PROPERTY apart into its conjuncts. It only unfolds definitions and distributes constant
// quantifiers and conditions over /\ and [], so the conjuncts together mean what the formula does.

import { TracecalError } from "../base/errors.js";
import { factsOf, isRecursive, Level } from "./facts.js";
import type { Purpose } from "./files/read-config.js";
import { above } from "./levels.js";
import type { Model, Property, Variable } from "./model.js";
import type { Resolution } from "./names/instantiation.js";
import { childrenOf, formTerm, isForm, unfold } from "./substitute.js";
import type { Term } from "./term.js";

/** What splitting a temporal formula needs to know. */
export interface Splitting {
  readonly resolution: Resolution;
  readonly purpose: Purpose;
  /** The tuple of all variables. */
  readonly all: Term;
  readonly variables: readonly Variable[];
}

export type Behaviour = Pick<Model, "init" | "next" | "assumedInvariants" | "fairness">;

function split({ name, term }: Property, all: Term): Conjunct[] {
  const conjuncts = conjunctsOf(term, all);
  for (const { kind, whole } of conjuncts) {
    const inner = opened(whole);
    if (inner.kind === "unsupported") throw new TracecalError("unsupported", inner.message, inner.span);
    if (kind === "action") {
      const message = `${name} has a bare action as a conjunct. Write [][A]_vars for "every step is an A step".`;
      throw new TracecalError("config", message, whole.span);
    }
  }
  return conjuncts;
}

function ofKind(conjuncts: readonly Conjunct[], kind: Conjunct["kind"]): Conjunct[] {
  return conjuncts.filter((conjunct) => conjunct.kind === kind);
}

function warnOfSubscript(subscript: Term, { resolution, variables }: Splitting): void {
  const { slots } = factsOf(subscript);
  const missing = variables.filter((_, slot) => !slots.has(slot)).map(({ name }) => name);
  if (missing.length === 0) return;
  const effect = "In TLA+ that lets a step change what it leaves out at will. Here, as in TLC, only Next takes steps.";
  resolution.warn(`The subscript of [][Next]_v lacks ${missing.join(", ")}. ${effect}`, subscript.span);
}

/** Takes `Init /\ [][Next]_v /\ Fairness` apart. */
export function splitSpecification(specification: Property, splitting: Splitting): Behaviour {
  const { resolution, purpose, all } = splitting;
  const { name, term } = specification;
  const conjuncts = split(specification, all);
  const [step, second] = ofKind(conjuncts, "step");
  const initial = ofKind(conjuncts, "initial").map(({ whole }) => whole);
  const refuse = (cause: string, at: Term): TracecalError => {
    const message = `The specification ${name} must have the form Init /\\ [][Next]_vars /\\ Fairness, but ${cause}.`;
    return new TracecalError("unsupported", message, at.span);
  };
  if (!step) throw refuse("it has no conjunct [][Next]_vars", opened(term));
  if (second) throw refuse("this is a second conjunct [][A]_v", second.whole);
  if (!isForm(opened(step.whole), "always")) throw refuse("its [][Next]_vars is inside another formula", step.whole);
  if (initial.length === 0) throw refuse("it has no initial predicate", opened(term));
  const invariants = ofKind(conjuncts, "invariant");
  const rest = ofKind(conjuncts, "temporal").map(({ whole }) => whole);
  const notFairness = rest.find((conjunct) => !isLiveness(conjunct));
  // A conjunct that rules out finite behaviours bears on which traces are legal.
  const safety = invariants[0]?.whole ?? notFairness;
  if (safety && purpose === "validate")
    throw refuse("this conjunct is not fairness. Move it into Init and Next", safety);
  if (notFairness)
    resolution.warn(
      `This conjunct of ${name} is not fairness. As in TLC, only liveness is checked with it.`,
      notFairness.span,
    );
  const [next, subscript] = childrenOf(step.term);
  warnOfSubscript(subscript, splitting);
  return {
    init: initial.length === 1 ? initial[0] : formTerm("and", initial, opened(term).span),
    next,
    assumedInvariants: invariants.map(({ term }) => ({ name, term })),
    fairness: purpose === "check" ? rest : [],
  };
}

type Properties = Pick<Model, "invariants" | "initialProperties" | "actionProperties" | "temporalProperties">;

export function splitProperties(properties: readonly Property[], { resolution, purpose, all }: Splitting): Properties {
  const parts = properties.map((property) => ({ name: property.name, conjuncts: split(property, all) }));
  const gather = (kind: Conjunct["kind"]): Property[] =>
    parts.flatMap(({ name, conjuncts }) => ofKind(conjuncts, kind).map(({ term }) => ({ name, term })));
  const temporal = gather("temporal");
  for (const { name, term } of purpose === "validate" ? temporal : []) {
    if (!isLiveness(term))
      resolution.warn(`This part of ${name} is not checked: it is neither []P nor [][A]_v.`, term.span);
  }
  return {
    invariants: gather("invariant"),
    initialProperties: gather("initial"),
    actionProperties: gather("step"),
    temporalProperties: purpose === "check" ? temporal : [],
  };
}

/** One conjunct of a temporal formula. `whole` is the conjunct itself. */
export interface Conjunct {
  /** P, `[]P`, `[][A]_v`, a bare action, or anything else. */
  readonly kind: "initial" | "invariant" | "step" | "action" | "temporal";
  /** The P of `[]P` and the `[A]_v` of `[][A]_v`; else the whole. */
  readonly term: Term;
  readonly whole: Term;
}

/** Looks through definitions and LETs. */
export function opened(term: Term): Term {
  const inner = term.kind === "call" && isRecursive(term.definition) ? undefined : unfold(term);
  return inner ? opened(inner) : term;
}

function isConstant(term: Term): boolean {
  return factsOf(term).level === Level.constant;
}

/** `all` is the tuple of all variables: the subscript of a step that is gathered from several. */
export function conjunctsOf(whole: Term, all: Term, seen: Set<Term> = new Set()): Conjunct[] {
  if (!above(Level.state, whole)) return [{ kind: "initial", term: whole, whole }];
  const term = opened(whole);
  // `Spec /\ LiveSpec` may reach one [][Next]_v twice.
  if (seen.has(term)) return [];
  seen.add(term);
  if (isForm(term, "and")) return term.args.flatMap((arg) => conjunctsOf(arg, all, seen));
  if (isForm(term, "always")) {
    const [inner] = term.args;
    if (!above(Level.state, inner)) return [{ kind: "invariant", term: inner, whole }];
    if (isForm(opened(inner), "square")) return [{ kind: "step", term: opened(inner), whole }];
  }
  return distributed(term, all) ?? [{ kind: above(Level.action, whole) ? "temporal" : "action", term: whole, whole }];
}

function around(term: Term): { readonly body: Term; wrap(part: Term): Term } | undefined {
  if (term.kind === "bind" && term.form === "forall" && term.ranges.every(({ set }) => isConstant(set))) {
    return { body: term.body, wrap: (body) => ({ ...term, body }) };
  }
  if (!isForm(term, "implies") || !isConstant(term.args[0])) return undefined;
  return { body: term.args[1], wrap: (part) => ({ ...term, args: [term.args[0], part] }) };
}

/** A constant quantifier or condition distributes over both /\ and []. */
function distributed(outer: Term, all: Term): Conjunct[] | undefined {
  const { body, wrap } = around(outer) ?? {};
  const parts = body ? conjunctsOf(body, all) : [];
  if (!wrap || parts.every(({ kind }) => kind === "temporal")) return undefined;
  return parts.map(({ kind, term, whole }) => ({
    kind,
    term: kind === "step" ? formTerm("square", [wrap(term), all], term.span) : wrap(term),
    whole: wrap(whole),
  }));
}

/** Whether every finite behaviour can go on to satisfy it, as far as its shape tells. */
export function isLiveness(whole: Term): boolean {
  const term = opened(whole);
  if (term.kind === "bind") return (term.form === "forall" || term.form === "exists") && isLiveness(term.body);
  if (term.kind !== "form") return term.kind === "value" && term.value === true;
  const { form, args } = term;
  if (form === "weak" || form === "strong" || form === "eventually" || form === "leads-to") return true;
  if (form === "and" || form === "always") return args.every(isLiveness);
  if (form === "if" || form === "implies") return args.slice(1).every(isLiveness);
  if (form === "not") return isForm(opened(args[0]), "always");
  return form === "or" && args.some(isLiveness);
}
