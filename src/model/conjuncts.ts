import { factsOf, isRecursive, Level } from "./facts.js";
import { above } from "./levels.js";
import { formTerm, isForm, unfold } from "./substitute.js";
import type { Term } from "./term.js";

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
