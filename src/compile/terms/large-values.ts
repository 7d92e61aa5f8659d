// Two idioms that would run through a large value, and need not.
//
// In `\E m \in msgs : m.to = p /\ …`, only elements with that field can pass, and a skip scan finds them. In
// `[k \in DOMAIN f \cup {x} |-> IF k = x THEN v ELSE f[k]]`, every key but a few keeps f's value, so the result is an
// edit of f. The code for each runs only if the value is large. It evaluates p, x and f sooner than the spec would, so
// if one of them has no value it gives way to the plain code, which reports that only where the spec does.

import { mentions, seenThrough } from "../../action/lets.js";
import { factsOf } from "../../model/facts.js";
import { formTerm, isForm } from "../../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../../model/term.js";
import type { Value } from "../../values/value.js";
import { editedFn, giveWay, isLargeDomain, isLargeSet, subsetAgreeing } from "../runtime/comprehensions.js";
import type { CodeScope } from "../script/scope.js";
import type { Js } from "../script/unit.js";
import { emitList, emitValue, isHoistable } from "./expression.js";

/** The value of `attempt` if `test` holds and it meets no error, and otherwise undefined. */
function emitAttempt(test: Js, scope: CodeScope, attempt: (scope: CodeScope) => Js): Js {
  const { unit } = scope;
  const result = unit.fresh();
  unit.line(`let ${result};if(${test})try{`);
  unit.line(`${result}=${attempt({ ...scope, quiet: true })};`);
  unit.line(`}catch(e){${unit.ref(giveWay)}(e);}`);
  return result;
}

function isLocal(term: Term, local: Local): boolean {
  return term.kind === "local" && term.local === local;
}

function* conjunctsIn(whole: Term): Generator<Term> {
  const term = seenThrough(whole);
  if (!isForm(term, "and")) yield term;
  else for (const conjunct of term.args) yield* conjunctsIn(conjunct);
}

const MAX_TESTS = 12;
const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);

function isComparison(term: Term): boolean {
  if (isForm(term, "not")) return isComparison(term.args[0]);
  return isForm(term, "equal") || isForm(term, "in") || (term.kind === "native" && ORDERINGS.has(term.operator.name));
}

/** The comparisons that a binding must pass before it can matter. Nothing that may assert or print is passed over. */
function firstTests({ form, body }: TermOf<"bind">): Term[] {
  const condition = form === "forall" ? seenThrough(body) : body;
  const isConditional = isForm(condition, "implies") || isForm(condition, "not");
  if ((form === "forall" && !isConditional) || factsOf(body).volatile) return [];
  const tests: Term[] = [];
  for (const conjunct of conjunctsIn(form === "forall" && isConditional ? condition.args[0] : condition)) {
    if (!isComparison(conjunct) || tests.push(conjunct) === MAX_TESTS) break;
  }
  return tests;
}

/** The key of the part of a range's element that a term is: `m.to`, `m[1]`, or `b` for `<<a, b>> \in S`. */
function partKey(term: Term, { locals, tuple }: Range): Value | undefined {
  if (tuple) return locals.findIndex((local) => isLocal(term, local)) + 1 || undefined;
  const isPart = isForm(term, "apply") && isLocal(term.args[0], locals[0]);
  return isPart && term.args[1].kind === "value" ? term.args[1].value : undefined;
}

/** The value of a range's set, less any elements that its binder is certain to pass over. */
export function emitCandidates(binder: TermOf<"bind">, range: Range, set: Js, scope: CodeScope): Js {
  if (binder.form === "map" || isHoistable(range.set)) return set;
  const bound = binder.ranges.flatMap(({ locals }) => locals);
  const known = firstTests(binder).flatMap((test) => {
    const sides = isForm(test, "equal") ? test.args : [];
    return sides.flatMap((side, i) => {
      const [key, wanted] = [partKey(side, range), sides[1 - i]];
      return key === undefined || bound.some((local) => mentions(wanted, local)) ? [] : [{ key, wanted }];
    });
  });
  if (known.length === 0) return set;
  const { unit } = scope;
  const subset = emitAttempt(`${unit.ref(isLargeSet)}(${set})`, scope, (quiet) => {
    const fields = known.map(({ key, wanted }) => `[${unit.literal(key)},${emitValue(wanted, quiet)}]`);
    return `${unit.ref(subsetAgreeing)}(${set},[${fields.join(",")}])`;
  });
  return unit.hold(`${subset}??${set}`);
}

/** If `sources` are all one function, a body gives that function's value at each of its keys outside `exceptions`. */
interface Copying {
  readonly sources: readonly Term[];
  readonly exceptions: readonly Term[];
}

function copyingIf(condition: Term, yes: Term, no: Term, key: Local): Copying | undefined {
  if (isForm(condition, "not")) return copyingIf(condition.args[0], no, yes, key);
  if (!isForm(condition, "equal") && !isForm(condition, "in")) return undefined;
  const isSwapped = condition.form === "equal" && isLocal(condition.args[1], key);
  const [own, other] = isSwapped ? condition.args.toReversed() : condition.args;
  if (!isLocal(own, key) || mentions(other, key)) return undefined;
  const isDomain = condition.form === "in" && other.kind === "native" && other.operator.name === "DOMAIN";
  const kept = isDomain ? copying(yes, key) : undefined;
  if (kept && other.kind === "native") return { ...kept, sources: [...kept.sources, other.args[0]] };
  const rest = copying(no, key);
  const exception = condition.form === "in" ? other : formTerm("set", [other], other.span);
  return rest && { ...rest, exceptions: [...rest.exceptions, exception] };
}

function copying(body: Term, key: Local): Copying | undefined {
  if (isForm(body, "if")) return copyingIf(body.args[0], body.args[1], body.args[2], key);
  const isCopy = isForm(body, "apply") && isLocal(body.args[1], key) && !mentions(body.args[0], key);
  return isCopy ? { sources: [body.args[0]], exceptions: [] } : undefined;
}

/** What a function constructor gives, if that is a few edits of a large function. `compute` gives one key's value. */
export function emitEdited(term: TermOf<"bind">, domain: Js, compute: Js, scope: CodeScope): Js | undefined {
  const [range, ...others] = term.ranges;
  const isPlain = others.length === 0 && !range.tuple && !factsOf(term).volatile;
  const copy = isPlain ? copying(term.body, range.locals[0]) : undefined;
  if (!copy) return undefined;
  const { unit } = scope;
  return emitAttempt(`${unit.ref(isLargeDomain)}(${domain})`, scope, (quiet) => {
    const [sources, exceptions] = [copy.sources, copy.exceptions].map((terms) => emitList(terms, quiet));
    return `${unit.ref(editedFn)}(${domain},${compute},${sources},${exceptions})`;
  });
}
