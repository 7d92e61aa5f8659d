// One change of a function can be written in many ways. These see through the usual ones, so that the analyses need to
// know only EXCEPT and IF. A term that is spelled anew has the same value wherever the old one has any.

import { factsOf, isRecursive, Level } from "../model/facts.js";
import { childrenOf, formTerm, isForm, pairUp, substitute } from "../model/substitute.js";
import type { Range, Term, TermOf } from "../model/term.js";
import { type Action, nodesOf } from "./action.js";
import { isName } from "./equations.js";
import { letValue, unfoldIfSmall } from "./lets.js";
import { rewrite } from "./rewrite.js";

export function isNative<Name extends string>(
  term: Term,
  name: Name,
): term is TermOf<"native"> & { readonly operator: { readonly name: Name } } {
  return term.kind === "native" && term.operator.name === name;
}

const openSizes = new WeakMap<Term, number>();

/** About how many nodes a term has once its names and calls are opened. It doubles with each that uses another twice. */
function openSize(term: Term): number {
  const known = openSizes.get(term);
  if (known !== undefined) return known;
  const body = term.kind === "call" && !isRecursive(term.definition) ? term.definition.body : undefined;
  const inner = term.kind === "local" ? letValue(term.local) : body;
  const size = childrenOf(term).reduce((sum, child) => sum + openSize(child), inner ? openSize(inner) : 1);
  openSizes.set(term, size);
  return size;
}

const MAX_OPEN_SIZE = 20_000;

/** What a name, a LET or a call stands for, as far as that can be told and is not too large to look through. */
export function opened(term: Term): Term {
  const isOpen = term.kind === "let" || (term.kind === "call" && !isRecursive(term.definition));
  const inner = term.kind === "local" ? letValue(term.local) : isOpen ? unfoldIfSmall(term) : undefined;
  return inner && openSize(inner) <= MAX_OPEN_SIZE ? opened(inner) : term;
}

/** Whether two terms are certain to have one value in any state. */
export function isSame(one: Term, other: Term): boolean {
  const [a, b] = [opened(one), opened(other)];
  const sameArgs = (mine: readonly Term[], theirs: readonly Term[]): boolean =>
    mine.length === theirs.length && mine.every((arg, i) => isSame(arg, theirs[i]));
  if (a === b) return !factsOf(a).volatile;
  switch (a.kind) {
    case "value":
      return b.kind === "value" && a.value === b.value;
    case "variable":
      return b.kind === "variable" && a.slot === b.slot;
    case "local":
      return b.kind === "local" && a.local === b.local && sameArgs(a.args, b.args);
    case "form":
      return b.kind === "form" && a.form === b.form && sameArgs(a.args, b.args);
    case "native":
      return b.kind === "native" && a.operator === b.operator && !a.operator.volatile && sameArgs(a.args, b.args);
    default:
      return false;
  }
}

function isBound(term: Term, { locals, tuple }: Range): boolean {
  return !tuple && isName(term, locals[0]);
}

/** The `k` of a condition `x = k`, where x is the name that a range binds and k does not depend on it. */
export function keyTested(condition: Term, range: Range): Term | undefined {
  if (!isForm(condition, "equal")) return undefined;
  const key = condition.args.find((_, i) => isBound(condition.args[1 - i], range));
  return key && !factsOf(key).free.has(range.locals[0]) ? key : undefined;
}

export type Entry = readonly [key: Term, value: Term];

function entryAt(key: Term, value: Term, { locals }: Range): Entry {
  return [key, substitute(value, pairUp(locals, [key]))];
}

/** The one range of `[x \in S |-> e]`, unless the function is recursive. */
function rangeOf({ form, ranges, self }: TermOf<"bind">): Range | undefined {
  return form === "function" && !self && ranges.length === 1 && !ranges[0].tuple ? ranges[0] : undefined;
}

/** The two sides of `k :> v`, or of `[x \in {k} |-> v]`. */
export function entryOf(whole: Term): Entry | undefined {
  const term = opened(whole);
  if (isNative(term, ":>")) return [term.args[0], term.args[1]];
  const range = term.kind === "bind" ? rangeOf(term) : undefined;
  if (term.kind !== "bind" || !range) return undefined;
  const keys = opened(range.set);
  return isForm(keys, "set") && keys.args.length === 1 ? entryAt(keys.args[0], term.body, range) : undefined;
}

/** Takes `[x \in S |-> IF x = k THEN e ELSE old[x]]` apart, with any number of such tests. The first entry wins. */
export function rebuiltFrom(term: TermOf<"bind">): { readonly old: Term; readonly entries: Entry[] } | undefined {
  const range = rangeOf(term);
  if (!range) return undefined;
  const entries: Entry[] = [];
  let body = term.body;
  while (isForm(body, "if")) {
    const [condition, yes, no] = body.args;
    const [test, value, rest] = isForm(condition, "not") ? [condition.args[0], no, yes] : [condition, yes, no];
    const key = keyTested(test, range);
    if (!key) return undefined;
    entries.push(entryAt(key, value, range));
    body = rest;
  }
  if (!isForm(body, "apply") || !isBound(body.args[1], range)) return undefined;
  return factsOf(body.args[0]).free.has(range.locals[0]) ? undefined : { old: body.args[0], entries };
}

/** The set that a variable's domain always is, if there is one. */
type DomainOf = (slot: number) => Term | undefined;

function isDomain(set: Term, fn: Term, domainOf: DomainOf): boolean {
  const [keys, variable] = [opened(set), opened(fn)];
  if (isNative(keys, "DOMAIN")) return isSame(keys.args[0], fn);
  const fixed = variable.kind === "variable" ? domainOf(variable.slot) : undefined;
  return fixed !== undefined && isSame(keys, fixed);
}

/** With no OTHER, the last arm stands on both sides, so that its condition is still read. */
function asConditional([condition, yes, ...rest]: readonly Term[]): Term {
  if (!yes) return condition;
  return formTerm("if", [condition, yes, rest.length > 0 ? asConditional(rest) : yes], condition.span);
}

function respelledValue(whole: Term, domainOf: DomainOf): Term {
  const again = (part: Term): Term => respelledValue(part, domainOf);
  const term = opened(whole);
  const { span } = term;
  if (isForm(term, "case")) return again(asConditional(term.args));
  if (isForm(term, "if")) return formTerm("if", [term.args[0], ...term.args.slice(1).map(again)], span);
  if (term.kind === "except") return { ...term, fn: again(term.fn), value: again(term.value) };
  if (term.kind !== "bind") return whole;
  const rebuilt = rebuiltFrom(term);
  if (!rebuilt || !isDomain(term.ranges[0].set, rebuilt.old, domainOf)) return whole;
  return rebuilt.entries.reduceRight<Term>(
    (fn, [key, value]) => ({ kind: "except", fn, path: [key], old: { name: "@", arity: 0 }, value, span }),
    rebuilt.old,
  );
}

/** For analysis only: what an action assigns, with IF for CASE, and EXCEPT for a function rebuilt over its own domain. */
export function respelled(action: Action, domainOf: DomainOf): Action {
  return rewrite(action, (node) =>
    node.kind === "assign" ? { ...node, value: respelledValue(node.value, domainOf) } : node,
  );
}

/** The constant set that Init makes a variable's domain, if each step that starts with that domain keeps it. */
export function fixedDomain(init: Action, next: Action, slot: number): Term | undefined {
  const givers = (action: Action): Action[] => nodesOf(action).filter((node) => "slot" in node && node.slot === slot);
  const domainIn = (node: Action): Term | undefined => {
    const term = node.kind === "assign" ? opened(node.value) : node.kind === "choose" ? opened(node.set) : undefined;
    if (node.kind === "choose") return term && isNative(term, "->") ? term.args[0] : undefined;
    return term?.kind === "bind" ? rangeOf(term)?.set : undefined;
  };
  const [first, ...others] = givers(init);
  const domain = first && others.length === 0 ? domainIn(first) : undefined;
  if (!domain) return undefined;
  const { level, free, volatile } = factsOf(domain);
  if (level > Level.constant || free.size > 0 || volatile) return undefined;
  const keeps = (term: Term): boolean => {
    if (isForm(term, "if")) return term.args.slice(1).every(keeps);
    return term.kind === "except" ? keeps(term.fn) : term.kind === "variable" && term.slot === slot;
  };
  const assumed: DomainOf = (other) => (other === slot ? domain : undefined);
  const isKept = givers(next).every((node) => node.kind === "assign" && keeps(respelledValue(node.value, assumed)));
  return isKept ? domain : undefined;
}
