import { withValues } from "../action/close.js";
import type { Reason } from "../base/result.js";
import { placeOf, textOf } from "../base/source.js";
import { factsOf, isRecursive, Level } from "../model/facts.js";
import { formTerm, unfold } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { asSequence } from "../values/expect.js";
import { brief } from "../values/show.js";
import { type Moment, valueAt, valuesIn } from "./moment.js";

export interface Falsehood {
  readonly reason: Reason;
  /** The innermost false condition, with its locals filled in. */
  readonly term: Term;
  /** True conditions under which the whole implies `term`. */
  readonly premises: readonly Term[];
}

const LONGEST_QUOTE = 60;

interface Descent {
  readonly term: Term;
  readonly witnesses?: readonly string[];
  /** Conditions that hold, and so make the term matter. */
  readonly given?: Term;
  readonly premise?: Term;
}

function counterexample(moment: Moment, term: TermOf<"bind">): Descent | undefined {
  const { ranges, span } = term;
  const [range, ...others] = ranges;
  const body: Term = others.length > 0 ? { ...term, ranges: others } : term.body;
  const witness = valueAt(moment, {
    kind: "bind",
    form: "choose",
    ranges: [range],
    body: formTerm("not", [body], span),
    span,
  });
  if (witness === undefined) return undefined;
  const values = range.tuple ? asSequence(witness) : [witness];
  const witnesses = range.locals.map((local, i) => `${local.name} = ${brief(values[i])}`);
  const premise = formTerm("in", [{ kind: "value", value: witness, span }, range.set], span);
  return { term: withValues(body, range.locals, values), witnesses, premise };
}

/** The part of a false term that makes it false, if there is one. */
function descend(moment: Moment, term: Term): Descent | undefined {
  if (term.kind === "let") return { term: unfold(term) ?? term };
  if (term.kind === "call") {
    // A constant operator such as `\prec` reads better where it is used than from the inside.
    const opaque =
      isRecursive(term.definition) || (term.args.length > 0 && factsOf(term.definition.body).level === Level.constant);
    return opaque ? undefined : { term: unfold(term) ?? term };
  }
  if (term.kind === "bind") return term.form === "forall" ? counterexample(moment, term) : undefined;
  if (term.kind !== "form") return undefined;
  const { args } = term;
  if (term.form === "implies") return { term: args[1], given: args[0], premise: args[0] };
  if (term.form === "square") return { term: args[0] };
  if (term.form === "if") {
    const [given, yes, no] = args;
    const holds = valueAt(moment, given);
    return { term: holds ? yes : no, given, premise: holds ? given : formTerm("not", [given], given.span) };
  }
  const part = term.form === "and" ? args.find((arg) => valueAt(moment, arg) === false) : undefined;
  return part && { term: part };
}

/** Follows a false term down to its innermost false condition. `bound` are the values of names outside it. */
export function whyFalse(moment: Moment, whole: Term, bound: readonly string[] = []): Falsehood {
  const witnesses = [...bound];
  const given: Term[] = [];
  const premises: Term[] = [];
  let term = whole;
  for (let step = descend(moment, term); step; step = descend(moment, term)) {
    // A constant that is simply FALSE is best shown where it is used.
    if (step.term.kind === "value" && term.kind === "call" && term !== whole) break;
    term = step.term;
    witnesses.push(...(step.witnesses ?? []));
    if (step.given) given.push(step.given);
    if (step.premise) premises.push(step.premise);
  }
  const values = [...new Set([...given, term].flatMap((part) => valuesIn(moment, part)))];
  const whom = witnesses.length > 0 ? ` for ${witnesses.join(", ")}` : "";
  const written = textOf(term.span);
  const subject = written.length <= LONGEST_QUOTE ? written : "This";
  const text = `${subject} is false${whom}${values.length > 0 ? `, where ${values.join(", ")}` : ""}.`;
  return { reason: { place: placeOf(term.span), text }, term, premises };
}
