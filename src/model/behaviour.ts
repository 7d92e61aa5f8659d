import { TracecalError } from "../base/errors.js";
import { type Conjunct, conjunctsOf, isLiveness, opened } from "./conjuncts.js";
import type { Run } from "./frame.js";
import type { Model, Property } from "./model.js";
import type { Purpose } from "./read-config.js";
import { childrenOf, formTerm, isForm } from "./substitute.js";
import type { Term } from "./term.js";

/** What splitting a temporal formula needs to know. */
export interface Splitting {
  readonly run: Run;
  readonly purpose: Purpose;
  /** The tuple of all variables. */
  readonly all: Term;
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

/** Takes `Init /\ [][Next]_v /\ Fairness` apart. */
export function splitSpecification(specification: Property, { run, purpose, all }: Splitting): Behaviour {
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
    run.warn(
      `This conjunct of ${name} is not fairness. As in TLC, only liveness is checked with it.`,
      notFairness.span,
    );
  return {
    init: initial.length === 1 ? initial[0] : formTerm("and", initial, opened(term).span),
    next: childrenOf(step.term)[0],
    assumedInvariants: invariants.map(({ term }) => ({ name, term })),
    fairness: purpose === "check" ? rest : [],
  };
}

type Properties = Pick<Model, "invariants" | "initialProperties" | "actionProperties" | "temporalProperties">;

export function splitProperties(properties: readonly Property[], { run, purpose, all }: Splitting): Properties {
  const parts = properties.map((property) => ({ name: property.name, conjuncts: split(property, all) }));
  const gather = (kind: Conjunct["kind"]): Property[] =>
    parts.flatMap(({ name, conjuncts }) => ofKind(conjuncts, kind).map(({ term }) => ({ name, term })));
  const temporal = gather("temporal");
  for (const { name, term } of purpose === "validate" ? temporal : []) {
    if (!isLiveness(term)) run.warn(`This part of ${name} is not checked: it is neither []P nor [][A]_v.`, term.span);
  }
  return {
    invariants: gather("invariant"),
    initialProperties: gather("initial"),
    actionProperties: gather("step"),
    temporalProperties: purpose === "check" ? temporal : [],
  };
}
