// Why a predicate is false. It is followed down through a false conjunct, the arm that an IF takes and a counterexample
// of each \A, to the innermost condition that is false by itself, which is then shown with the values in it.

import { type FailedAssert, withSoftAsserts } from "../action/asserts.js";
import { type Bindings, bindingTexts, closed, withValues } from "../action/close.js";
import { letValue } from "../action/lets.js";
import type { Reason } from "../base/result.js";
import type { Span } from "../base/source.js";
import { placeOf, textOf } from "../base/source.js";
import { type CompiledModel, compileAction, messageText } from "../compile/index.js";
import { opened } from "../model/behaviour.js";
import { factsOf, isRecursive, Level } from "../model/facts.js";
import { childrenOf, formTerm, isForm, unfold } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { asSequence } from "../values/expect.js";
import { apply, lookUp } from "../values/functions.js";
import { POWER_SET } from "../values/operator.js";
import { has } from "../values/sets.js";
import { brief } from "../values/show.js";
import type { Value } from "../values/value.js";
import { FiniteSet, Fn, type State } from "../values/value.js";
import { changesOf, changeText, isLong, keyText, listed } from "./difference.js";
import { attempt, shownSafely } from "./effort.js";
import { type Moment, nameOf, valueAt, valuesIn } from "./moment.js";

export interface Falsehood {
  readonly reason: Reason;
  /** The innermost false condition, with its locals filled in. */
  readonly term: Term;
  /** True conditions under which the whole implies `term`. */
  readonly premises: readonly Term[];
}

const MAX_QUOTE = 60;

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
  const witnesses = bindingTexts(range.locals, values);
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

/** The innermost part of a value that keeps it out of a set, as in "x[2].id is 0, which is not in 1..3". */
function outsider(moment: Moment, name: string, value: Value, written: Term): string | undefined {
  if (valueAt(moment, formTerm("in", [{ kind: "value", value, span: written.span }, written], written.span))) {
    return undefined;
  }
  const set = opened(written);
  const operator = set.kind === "native" ? set.operator.name : undefined;
  const args = childrenOf(set);
  const first = (keys: readonly Value[], part: (key: Value) => Value | undefined, within: Term): Value | undefined => {
    const allowed = valueAt(moment, within);
    return keys.find((key) => allowed !== undefined && !has(allowed, part(key) ?? key));
  };
  let inner: string | undefined;
  if (value instanceof FiniteSet && operator === "SUBSET") {
    const item = first(value.items, (item) => item, args[0]);
    if (item !== undefined) inner = `${name} has the element ${brief(item)}, which is not in ${textOf(args[0].span)}`;
  } else if (value instanceof Fn && (operator === "->" || operator === "Seq")) {
    const range = args[args.length - 1];
    const key = first(value.domain.items, (key) => lookUp(value, key), range);
    if (key !== undefined) inner = outsider(moment, name + keyText(key), apply(value, key), range);
  } else if (value instanceof Fn && set.kind === "record-set") {
    for (const [i, field] of set.fields.entries()) {
      const part = lookUp(value, field);
      inner ??=
        part === undefined ? `${name} has no field ${field}` : outsider(moment, `${name}.${field}`, part, args[i]);
    }
  }
  return inner ?? `${name} is ${brief(value)}, which is not in ${textOf(written.span)}`;
}

/** For a false `=`, `\in` or `\subseteq` of a value that is too long to show: a sentence on the part that is to blame. */
function detailOf(moment: Moment, term: Term): string | undefined {
  const isSubset = term.kind === "native" && term.operator.name === "\\subseteq";
  if (!isSubset && !isForm(term, "equal") && !isForm(term, "in")) return undefined;
  const [left, right] = childrenOf(term);
  const value = valueAt(moment, left);
  if (value === undefined) return undefined;
  const name = nameOf(moment, left) ?? textOf(left.span);
  if (isForm(term, "equal")) {
    const other = valueAt(moment, right);
    if (other === undefined || !(isLong(value) || isLong(other))) return undefined;
    return ` From the left side to the right, ${listed(changesOf(name, value, other), changeText)}.`;
  }
  const set: Term = isSubset ? { kind: "native", operator: POWER_SET, args: [right], span: right.span } : right;
  const part = isLong(value) ? outsider(moment, name, value, set) : undefined;
  return part && ` ${part}.`;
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
  const values = [...new Set([...given, term].flatMap((part) => attempt(() => valuesIn(moment, part)) ?? []))];
  const whom = witnesses.length > 0 ? ` for ${witnesses.join(", ")}` : "";
  const written = textOf(term.span);
  const subject = written.length <= MAX_QUOTE ? written : "This";
  const text = `${subject} is false${whom}${values.length > 0 ? `, where ${values.join(", ")}` : ""}.${attempt(() => detailOf(moment, term)) ?? ""}`;
  return { reason: { place: placeOf(term.span), text }, term, premises };
}

/** The same for a condition within an action. It gives the value of each of `bindings`, and of the LET names it uses. */
function whyFalseWith(moment: Moment, open: Term, bindings: Bindings): Falsehood {
  const lets = [...factsOf(open).free].flatMap((local) => {
    const meaning = letValue(local);
    const value = meaning && valueAt(moment, closed(meaning, bindings));
    return value === undefined ? [] : `${local.name} = ${shownSafely(value)}`;
  });
  return whyFalse(moment, closed(open, bindings), [...bindingTexts(bindings.locals, bindings.values), ...lets]);
}

/** For a guard: only the bound names that it uses, directly or through a LET name, have a part in its being false. */
export function whyFalseAt(moment: Moment, open: Term, { locals, values }: Bindings): Falsehood {
  const { free } = factsOf(withValues(open, [], []));
  const isUsed = (_: unknown, i: number): boolean => free.has(locals[i]);
  return whyFalseWith(moment, open, { locals: locals.filter(isUsed), values: values.filter(isUsed) });
}

/** The message of a failed assert, and the values that it saw. All bound names are given: they say which step it was. */
export function whyAssertFails(moment: Moment, { message, condition, bindings }: FailedAssert): Falsehood {
  const falsehood = whyFalseWith(moment, condition, bindings);
  const { place, text } = falsehood.reason;
  return { ...falsehood, reason: { place, text: `${messageText(message).replace(/\.?$/, ".")} ${text}` } };
}

/** The same for the first assert that fails in a step from a state, or in Init, if it is the one at `span`. */
export function firstFailedAssert(system: CompiledModel, state: State | undefined, span: Span): Reason | undefined {
  const mode = state ? "step" : "init";
  const next = system.scratch();
  let reason: Reason | undefined;
  const halt = (failed: FailedAssert): void => {
    if (failed.span.source !== span.source || failed.span.start !== span.start) return;
    reason ??= whyAssertFails({ system, state: state ?? next, next }, failed).reason;
  };
  const action = withSoftAsserts(state ? system.next.action : system.tree("init"), halt);
  const stop = (): boolean => reason !== undefined;
  attempt(() => compileAction(system.program, action, mode, system.actions)(state ?? [], next, [0], stop));
  return reason;
}
