// Loop-invariant code motion for `\E x \in S : G /\ A`, where the conjunct G does not mention x.
//
// If G is false, so is the whole formula, and S need not be run through. So a copy of G is tested first, and the formula
// itself stays as it is. The copy may have no value, since the conjuncts that guard G do not guard it. It then counts as
// true, which leaves the decision to the formula.

import { type Action, allOf, guard, mapParts } from "../../action/action.js";
import { reachOf, unfoldIfSmall } from "../../action/lets.js";
import { hostTerm } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import { factsOf, isRecursive, Level } from "../../model/facts.js";
import { bindersOf, formTerm, isForm } from "../../model/substitute.js";
import type { Definition, Local, Term } from "../../model/term.js";
import type { Callback } from "../../values/operator.js";
import { AssertionFailure } from "../system.js";

function mayHold(test: Callback): boolean {
  try {
    return test() !== false;
  } catch (error) {
    if (error instanceof AssertionFailure || (error instanceof TracecalError && error.code !== "limit")) return true;
    throw error;
  }
}

/** A test that is false only if one of the conjuncts is. */
function earlyTest(conjuncts: readonly Term[]): Term {
  const { span } = conjuncts[0];
  return hostTerm(mayHold, [{ kind: "lambda", params: [], body: formTerm("and", conjuncts, span), span }], span);
}

function isInvariantOf(bound: readonly Local[], term: Term): boolean {
  const { free, volatile } = factsOf(term);
  return !volatile && !bound.some((local) => free.has(local));
}

/** The guards and the UNCHANGEDs that a formula implies whatever values the bound names have. */
function invariantConjuncts(term: Term, bound: readonly Local[]): Term[] {
  if (isForm(term, "and")) return term.args.flatMap((arg) => invariantConjuncts(arg, bound));
  if (factsOf(term).level < Level.action || isForm(term, "unchanged")) return isInvariantOf(bound, term) ? [term] : [];
  if (term.kind === "bind" && term.form === "exists")
    return invariantConjuncts(term.body, [...bound, ...bindersOf(term)]);
  const inner = term.kind === "call" && isRecursive(term.definition) ? undefined : unfoldIfSmall(term);
  return inner ? invariantConjuncts(inner, bound) : [];
}

/**
 * For an action that is asked of a given step, such as the `[Next]_vars` of another spec. Most of its disjuncts leave
 * alone a variable that the step changes, and are ruled out before any of their choices is tried.
 */
export function withEarlyTests(property: Term): Term {
  const rewritten = new Map<Definition, Definition>();
  const visit = (term: Term): Term => {
    if (factsOf(term).level < Level.action) return term;
    if (isForm(term, "and") || isForm(term, "or")) return { ...term, args: term.args.map(visit) };
    if (isForm(term, "square")) return { ...term, args: [visit(term.args[0]), term.args[1]] };
    if (term.kind === "call" && !isRecursive(term.definition)) {
      const definition = rewritten.get(term.definition) ?? { ...term.definition, body: visit(term.definition.body) };
      rewritten.set(term.definition, definition);
      return { ...term, definition };
    }
    if (term.kind !== "bind" || term.form !== "exists") return term;
    const choice = { ...term, body: visit(term.body) };
    const conjuncts = invariantConjuncts(term, []);
    const frames = conjuncts.filter((conjunct) => isForm(conjunct, "unchanged"));
    const guards = conjuncts.filter((conjunct) => !isForm(conjunct, "unchanged"));
    return conjuncts.length === 0 ? choice : formTerm("and", [earlyTest([...frames, ...guards]), choice], term.span);
  };
  return visit(property);
}

/** The guard with which an action begins, if it does not depend on the bound names. */
function firstGuard(action: Action, bound: readonly Local[]): Term | undefined {
  switch (action.kind) {
    case "and":
      return action.parts.length > 0 ? firstGuard(action.parts[0], bound) : undefined;
    case "named":
      return firstGuard(action.body, bound);
    case "let":
      return firstGuard(action.body, [...bound, action.local]);
    case "exists":
      return firstGuard(action.body, [...bound, ...action.range.locals]);
    case "guard":
      return reachOf(action.term).level < Level.action && isInvariantOf(bound, action.term) ? action.term : undefined;
    default:
      return undefined;
  }
}

/** For generating steps: each choice from a set that can grow with the state is preceded by its first guard. */
export function withEarlyGuards(action: Action): Action {
  const mayGrow = action.kind === "exists" && reachOf(action.range.set).level > Level.constant;
  const first = mayGrow ? firstGuard(action, []) : undefined;
  const rest = mapParts(action, withEarlyGuards);
  return first ? allOf([guard(earlyTest([first])), rest], action.span) : rest;
}
