import { instancesOf } from "../action/close.js";
import type { Reason } from "../base/result.js";
import { placeOf } from "../base/source.js";
import type { TransitionSystem } from "../compile/index.js";
import { factsOf, isRecursive, Level } from "../model/facts.js";
import { formTerm, unfold } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { brief } from "../values/show.js";
import type { State } from "../values/value.js";
import { valueAt } from "./moment.js";
import { whyFalse } from "./why-false.js";

/** The stuttering step that PlusCal adds for when every process is done. That it cannot happen is no news. */
export const TERMINATING = "Terminating";

const MOST_REASONS = 8;
/** Each question is compiled, so a wide relation is not followed to its end. */
const MOST_QUESTIONS = 2000;

/** For a state without a step: the first false condition of each action, leaving out labels where no process is. */
export function whyBlocked(system: TransitionSystem, next: Term, state: State): Reason[] {
  const reasons: Reason[] = [];
  let questions = 0;
  const ask = (term: Term): ReturnType<typeof valueAt> =>
    ++questions > MOST_QUESTIONS ? undefined : valueAt({ system, state }, term);
  const isBlocked = (terms: readonly Term[], { span }: Term): boolean =>
    ask(formTerm("enabled", [formTerm("and", terms, span)], span)) === false;
  const add = (who: string, { place, text }: Reason): void => {
    reasons.push({ place, text: `${who} cannot happen. ${text}` });
  };

  const conjunction = (term: TermOf<"form">, who: string, label: boolean): void => {
    const index = term.args.findIndex((_, i) => isBlocked(term.args.slice(0, i + 1), term));
    if (index < 0 || (label && index === 0 && isAboutPc(system, term.args[0]))) return;
    const part = term.args[index];
    if (isBlocked([part], part)) visit(part, who, false);
    else add(who, { place: placeOf(part.span), text: "This does not hold after what comes before it." });
  };

  const call = (term: TermOf<"call">): void => {
    const { name, captured, role } = term.definition;
    if (isRecursive(term.definition) || name === TERMINATING) return;
    const args = term.args.slice(captured).map((arg) => (arg.kind === "lambda" ? undefined : ask(arg)));
    const list = args.map((value) => (value === undefined ? "…" : brief(value))).join(", ");
    visit(unfold(term) ?? term, args.length > 0 ? `${name}(${list})` : name, role === "label");
  };

  const visit = (term: Term, who: string, label: boolean): void => {
    if (reasons.length >= MOST_REASONS || questions > MOST_QUESTIONS) return;
    if (factsOf(term).level < Level.action) {
      if (ask(term) === false) add(who, whyFalse({ system, state }, term).reason);
    } else if (term.kind === "call") call(term);
    else if (term.kind === "let") visit(unfold(term) ?? term, who, label);
    else if (term.kind === "bind" && term.form === "exists") {
      const sets = term.ranges.map(({ set }) => ask(set));
      if (!sets.every((set) => set !== undefined)) return;
      let empty = true;
      for (const { body } of instancesOf(term, sets)) {
        empty = false;
        if (reasons.length >= MOST_REASONS || ++questions > MOST_QUESTIONS) break;
        visit(body, who, false);
      }
      if (empty) add(who, { place: placeOf(term.span), text: "There is nothing to choose from." });
    } else if (term.kind !== "form") return;
    else if (term.form === "and") conjunction(term, who, label);
    else if (term.form === "or") for (const part of term.args) visit(part, who, false);
    else if (term.form === "if") visit(term.args[ask(term.args[0]) ? 1 : 2], who, false);
  };

  visit(next, "A step", false);
  return reasons;
}

function isAboutPc({ model }: TransitionSystem, term: Term): boolean {
  const { slots } = factsOf(term);
  return slots.size === 1 && [...slots].every((slot) => model.variables[slot].name === "pc");
}
