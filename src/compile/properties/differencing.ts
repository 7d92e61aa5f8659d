// Finite differencing (Paige and Koenig 1982) of a state predicate P. The result is an action that costs about what a
// step changes. If P was true before a step and the action is true of the step, P is true after it. The caller
// evaluates P itself whenever the action is false or has no value, so nothing more than that needs to hold.
//
// The rules follow P down through the parts that must have been true, and a part that no rule fits is simply evaluated
// in the next state. At `\A x \in S : Q`, only the affected elements are visited. Subsets and the sets of functions,
// sequences and records are spelled out as such quantifiers. What cannot have become false is not evaluated, so an
// error that it would raise, such as a key outside a domain in a disjunct that no longer matters, is not met. A
// predicate with an Assert is therefore never differenced.

import { hasEffect, isName } from "../../action/equations.js";
import { hostTerm } from "../../action/rewrite.js";
import type { Span } from "../../base/source.js";
import { factsOf, isRecursive, Level } from "../../model/facts.js";
import { childrenOf, formTerm, isForm, localTerm, pairUp, substitute } from "../../model/substitute.js";
import type { Local, Range, Term, TermOf } from "../../model/term.js";
import { asFiniteSet, isSequence } from "../../values/expect.js";
import { has } from "../../values/sets.js";
import { FiniteSet, Fn, type Value } from "../../values/value.js";
import { binderBehind } from "../terms/calls.js";
import { affectedElements, type Versions } from "./affected.js";
import { domain, isIn, opener, operatorOf } from "./opening.js";
import { readsOfBody } from "./reads.js";

/** Up to this many elements, visiting them all is quicker than finding the affected ones. */
const MAX_FEW = 8;

const primed = (term: Term): Term => formTerm("prime", [term], term.span);
const not = (term: Term): Term => formTerm("not", [term], term.span);
const constant = (value: Value, span: Span): Term => ({ kind: "value", value, span });
const choose = (test: Term, yes: Term, no: Term): Term => formTerm("if", [test, yes, no], test.span);

function forall(range: Range, body: Term): TermOf<"bind"> {
  return { kind: "bind", form: "forall", ranges: [range], body, span: body.span };
}

function everyOf(set: Term, body: (element: Term) => Term): Term {
  const local = { name: "element", arity: 0 };
  return forall({ locals: [local], tuple: false, set }, body(localTerm(local, set.span)));
}

/** Whether evaluating a term again for each use costs little. */
function isCheap(term: Term): boolean {
  if (factsOf(term).level === Level.constant && factsOf(term).free.size === 0) return true;
  if (term.kind === "bind") return false;
  if (term.kind === "call" && (isRecursive(term.definition) || !isCheap(term.definition.body))) return false;
  return childrenOf(term).every(isCheap);
}

/** Whether a name is used only as the set of a quantifier. */
function isOnlyRangedOver(local: Local, term: Term): boolean {
  if (!factsOf(term).free.has(local)) return true;
  const sets = term.kind === "bind" && (term.form === "forall" || term.form === "exists") ? term.ranges.length : 0;
  const isPlainUse = (child: Term, i: number): boolean =>
    (i < sets && isName(child, local)) || isOnlyRangedOver(local, child);
  return !isName(term, local) && childrenOf(term).every(isPlainUse);
}

/** Whether a term may take the place of a name. A subset that is only run through costs no more than that does. */
function mayReplace(local: Local, value: Term, body: Term): boolean {
  const set = binderBehind(value);
  const isSubset = set?.form === "filter" && isCheap(set.ranges[0].set) && isCheap(set.body);
  return isCheap(value) || (isSubset && isOnlyRangedOver(local, body));
}

/** Opening a term must not repeat the work of an argument. */
function mayOpen(term: Term): boolean {
  if (term.kind === "let") return mayReplace(term.local, term.value, term.body);
  if (term.kind !== "call") return childrenOf(term).every(isCheap);
  const { params, body } = term.definition;
  // A constant that was drawn at random keeps its value, which its body would not.
  return !factsOf(body).volatile && term.args.every((arg, i) => mayReplace(params[i], arg, body));
}

/** Gives the root of a read in both states, or nothing if none of its variables has changed. */
function versionsOf(root: Term): Term {
  const { span } = root;
  const same = [...factsOf(root).slots].map((slot) => {
    const variable: Term = { kind: "variable", slot, span };
    return hostTerm((before: Value, after: Value) => before === after, [variable, primed(variable)], span);
  });
  const both = hostTerm((before: Value, after: Value): Versions => [before, after], [root, primed(root)], span);
  const nothing = hostTerm(() => undefined, [], span);
  return { kind: "lambda", params: [], body: choose(formTerm("and", same, span), nothing, both), span };
}

class Differencer {
  private readonly opened: (term: Term) => Term = opener(mayOpen);

  constructor(private readonly few: number) {}

  /** The action for a predicate; undefined where there is nothing better than to evaluate it again. */
  of(whole: Term): Term | undefined {
    if (factsOf(whole).level === Level.constant) return undefined;
    const term = this.opened(whole);
    if (term.kind === "form") return this.ofForm(term);
    if (term.kind === "bind") return term.form === "forall" ? this.ofForall(term) : undefined;
    if (operatorOf(term) !== "\\subseteq") return undefined;
    const [subset, set] = childrenOf(term);
    return this.of(everyOf(subset, (x) => isIn(x, set)));
  }

  /** The action for a part that was true. */
  private still(term: Term): Term {
    if (factsOf(term).level === Level.constant) return constant(true, term.span);
    return this.of(term) ?? primed(term);
  }

  private all(parts: readonly Term[], span: Span): Term | undefined {
    const actions = parts.map((part) => this.of(part));
    if (actions.every((action) => action === undefined)) return undefined;
    return formTerm(
      "and",
      actions.map((action, i) => action ?? primed(parts[i])),
      span,
    );
  }

  /** For a term whose parts were true if it was, and imply it in the next state if `test` holds. */
  private given(term: Term, test: Term, parts: readonly Term[]): Term | undefined {
    const action = this.all(parts, term.span);
    return action && choose(test, action, primed(term));
  }

  /** For `condition => consequence`. */
  private ofImplication(condition: Term, consequence: Term): Term | undefined {
    const action = this.of(consequence);
    return (
      action && formTerm("implies", [primed(condition), choose(condition, action, primed(consequence))], action.span)
    );
  }

  private ofForm({ form, args, span }: TermOf<"form">): Term | undefined {
    switch (form) {
      case "and":
        return this.all(args, span);
      case "implies":
        return this.ofImplication(args[0], args[1]);
      case "or":
        return args.length > 0
          ? this.ofImplication(not(formTerm("or", args.slice(0, -1), span)), args[args.length - 1])
          : undefined;
      case "if": {
        const [test, yes, no] = args;
        const implications = [formTerm("implies", [test, yes], span), formTerm("implies", [not(test), no], span)];
        return this.all(implications, span);
      }
      case "not": {
        const inner = this.opened(args[0]);
        const isExists = inner.kind === "bind" && inner.form === "exists";
        return isExists ? this.ofForall({ ...inner, form: "forall", body: not(inner.body) }) : undefined;
      }
      case "equal": {
        const empty = args.findIndex((arg) => isForm(arg, "set") && arg.args.length === 0);
        if (empty < 0) return undefined;
        const range = { locals: [{ name: "element", arity: 0 }], tuple: false, set: args[1 - empty] };
        const none = this.overParts(range, constant(false, span));
        return none && this.still(none);
      }
      case "in":
        return this.ofMembership(args[0], args[1]);
      default:
        return undefined;
    }
  }

  private ofMembership(value: Term, written: Term): Term | undefined {
    // A bound name keeps its value, so there is no older version of it to compare with.
    if (factsOf(value).level === Level.constant) return undefined;
    const { span } = written;
    const set = this.opened(written);
    const args = childrenOf(set);
    const at = (key: Term): Term => formTerm("apply", [value, key], span);
    const values = (range: Term): Term => everyOf(domain(value), (key) => isIn(at(key), range));
    const spelledOut = (hasShape: (value: Value) => boolean, parts: readonly Term[]): Term | undefined =>
      this.given(isIn(value, written), hostTerm(hasShape, [primed(value)], span), parts);
    if (set.kind === "record-set") {
      const { fields } = set;
      const hasFields = (fn: Value): boolean => fn instanceof Fn && fn.size === fields.length;
      return spelledOut(
        hasFields,
        fields.map((field, i) => isIn(at(constant(field, span)), args[i])),
      );
    }
    switch (operatorOf(set)) {
      case "SUBSET":
        return spelledOut((subset) => subset instanceof FiniteSet, [everyOf(value, (x) => isIn(x, args[0]))]);
      case "Seq":
        return spelledOut((fn) => fn instanceof Fn && isSequence(fn), [values(args[0])]);
      case "->": {
        const keys = [everyOf(domain(value), (x) => isIn(x, args[0])), everyOf(args[0], (x) => isIn(x, domain(value)))];
        return spelledOut((fn) => fn instanceof Fn, [...keys, values(args[1])]);
      }
      default:
        return undefined;
    }
  }

  /** The same quantifier over the sets that its own set is built from, which a step changes and does not rebuild. */
  private overParts(range: Range, body: Term): Term | undefined {
    if (range.tuple || factsOf(range.set).level === Level.constant) return undefined;
    const set = this.opened(range.set);
    const { span } = set;
    const x = localTerm(range.locals[0], span);
    const over = (part: Term, condition?: Term): Term =>
      forall({ ...range, set: part }, condition ? formTerm("implies", [condition, body], span) : body);
    // Under a prime, as in ENABLED, a name keeps its value and a term in its place would not.
    const overOne = (element: Term): Term =>
      isCheap(element) && !factsOf(body).primes
        ? substitute(body, pairUp(range.locals, [element]))
        : over(formTerm("set", [element], span));
    if (set.kind === "bind" && set.form === "map") {
      // The body comes under the image's names, and may use the same image, so those names are renewed.
      const image = substitute(set, new Map()) as TermOf<"bind">;
      return { ...image, form: "forall", body: overOne(image.body) };
    }
    if (set.kind === "bind" && set.form === "filter" && !set.ranges[0].tuple) {
      const [{ locals, set: base }] = set.ranges;
      return over(base, substitute(set.body, pairUp(locals, [x])));
    }
    const [a, b] = childrenOf(set);
    switch (operatorOf(set)) {
      case "Range":
      case "ToSet":
        return everyOf(domain(a), (key) => overOne(formTerm("apply", [a, key], span)));
      case "UNION":
        return everyOf(a, (part) => over(part));
      case "\\cup":
        return formTerm("and", [over(a), over(b)], span);
      case "\\cap":
        return over(a, isIn(x, b));
      case "\\":
        return over(a, not(isIn(x, b)));
      default:
        return undefined;
    }
  }

  private ofForall(term: TermOf<"bind">): Term {
    const [range, ...others] = term.ranges;
    const body = others.length > 0 ? { ...term, ranges: others } : term.body;
    const rewritten = this.overParts(range, body);
    if (rewritten) return this.still(rewritten);

    const { locals, tuple, set } = range;
    const { span } = set;
    const reads = readsOfBody(body, locals, tuple);
    const select = (before: Value, after: Value, ...roots: (() => Versions | undefined)[]): Value => {
      const elements = asFiniteSet(after);
      if (elements.size <= this.few) return elements;
      return affectedElements(
        reads,
        [asFiniteSet(before), elements],
        roots.map((versions) => versions()),
      );
    };
    const affected = hostTerm(select, [set, primed(set), ...reads.reads.map(({ root }) => versionsOf(root))], span);
    const action = this.of(body);
    if (!action) return forall({ ...range, set: affected }, primed(body));
    const names = locals.map((local) => localTerm(local, span));
    const old = { name: "old", arity: 0 };
    const wasThere = hostTerm(has, [localTerm(old, span), tuple ? formTerm("tuple", names, span) : names[0]], span);
    const each = forall({ ...range, set: affected }, choose(wasThere, action, primed(body)));
    return { kind: "let", local: old, value: set, body: each, span };
  }
}

/** Undefined if no rule applies to the predicate. Tests lower `few`, so that small values reach every rule. */
export function differenced(predicate: Term, few: number = MAX_FEW): Term | undefined {
  return hasEffect(predicate) ? undefined : new Differencer(few).of(predicate);
}
