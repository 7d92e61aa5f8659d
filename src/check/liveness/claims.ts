// A temporal property is checked one claim at a time. It holds exactly if all its claims do, each claim has a small
// automaton, and a counterexample can name the claim that it breaks.

import type { Reason } from "../../base/result.js";
import { placeOf, textOf } from "../../base/source.js";
import type { TransitionSystem } from "../../compile/index.js";
import { factsOf, isRecursive, Level } from "../../model/facts.js";
import { unfold } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import type { State } from "../../values/value.js";
import type { FormulaBuilder } from "./translate.js";

/** A part of a temporal property that can fail on its own: `term` must hold of a behaviour that meets the premises. */
export interface Claim {
  readonly term: Term;
  readonly premises: readonly Term[];
  readonly witnesses: readonly string[];
}

/** Takes a property apart at its conjunctions, implications and universal quantifiers. */
export function claimsOf(formulas: FormulaBuilder, claim: Claim): Claim[] {
  const { term, premises, witnesses } = claim;
  const inner = (part: Term, more: Partial<Claim> = {}): Claim[] =>
    claimsOf(formulas, { ...claim, term: part, ...more });
  if (factsOf(term).level < Level.temporal) return [claim];
  const unfolded = term.kind === "call" && isRecursive(term.definition) ? undefined : unfold(term);
  if (unfolded) return inner(unfolded);
  if (term.kind === "bind" && term.form === "forall") {
    return formulas.instances(term).flatMap((one) => inner(one.body, { witnesses: [...witnesses, ...one.witnesses] }));
  }
  // A constant may guard the evaluation of what follows it.
  if (term.kind !== "form" || term.args.some((arg) => factsOf(arg).level === Level.constant)) return [claim];
  if (term.form === "and") return term.args.flatMap((part) => inner(part));
  return term.form === "implies" ? inner(term.args[1], { premises: [...premises, term.args[0]] }) : [claim];
}

function stateName(index: number): string {
  return index === 0 ? "in the initial state" : `after step ${index}`;
}

/** What goes wrong, for the usual forms of a claim. */
function whatGoesWrong(system: TransitionSystem, term: Term, states: readonly State[]): string | undefined {
  if (term.kind !== "form") return undefined;
  const [a, b] = term.args;
  const text = (part: Term): string => textOf(part.span);
  const isStep = (part: Term): boolean => factsOf(part).level < Level.temporal;
  if (term.form === "weak") return "the action is enabled throughout the loop and never taken";
  if (term.form === "strong") return "the action is enabled again and again in the loop and never taken";
  if (term.form === "eventually" && isStep(a)) return `${text(a)} never holds`;
  if (term.form === "leads-to" && [a, b].every((part) => factsOf(part).level <= Level.state)) {
    const [cause, effect] = [system.predicate(a), system.predicate(b)];
    const last = states.findLastIndex((state) => effect(state));
    const from = states.findIndex((state, i) => i > last && cause(state));
    return from < 0 ? undefined : `${text(a)} holds ${stateName(from)}, and from there on ${text(b)} never does`;
  }
  if (a?.kind !== "form" || !a.args.every(isStep)) return undefined;
  if (term.form === "always" && a.form === "eventually") return `${text(a.args[0])} never holds in the loop`;
  return term.form === "eventually" && a.form === "always" ? `${text(a.args[0])} fails again and again` : undefined;
}

/** Why a claim is false of the looping behaviour that goes through these states. */
export function whyBroken(system: TransitionSystem, { term, witnesses }: Claim, states: readonly State[]): Reason {
  const whom = witnesses.length > 0 ? ` for ${witnesses.join(", ")}` : "";
  const how = whatGoesWrong(system, term, states);
  const fair = system.model.fairness.length > 0 ? "The behaviour is fair." : "The spec has no fairness to rule it out.";
  return { place: placeOf(term.span), text: `This is false${whom}${how ? `: ${how}` : ""}. ${fair}` };
}
