import { factsOf, isRecursive, Level } from "../model/facts.js";
import { childrenOf, localTerm, substitute, unfold } from "../model/substitute.js";
import type { Local, Term, TermOf } from "../model/term.js";

// A local is bound to one term for ever, so this only saves carrying the LETs around each term.
const letValues = new WeakMap<Local, Term>();
const reaches = new WeakMap<Term, Reach>();

/** Every walk that goes into the body of a LET says so here first. */
export function enterLet(local: Local, value: Term): void {
  letValues.set(local, value);
}

export function letValue(local: Local): Term | undefined {
  return letValues.get(local);
}

/** A term's level and variables, with those of the LET names that it uses. */
export interface Reach {
  readonly level: number;
  readonly slots: ReadonlySet<number>;
}

export function reachOf(term: Term): Reach {
  const known = reaches.get(term);
  if (known) return known;
  const facts = factsOf(term);
  let reach: Reach = facts;
  for (const local of facts.free) {
    const value = letValues.get(local);
    if (!value) continue;
    const { level, slots } = reachOf(value);
    if (level === Level.constant) continue;
    reach = { level: Math.max(reach.level, level), slots: new Set([...reach.slots, ...slots]) };
  }
  reaches.set(term, reach);
  return reach;
}

export function isAtom(term: Term): boolean {
  return term.kind === "value" || term.kind === "variable" || (term.kind === "local" && term.args.length === 0);
}

/** A call as the definition's body under one LET for each argument, which keeps their meaning under a prime. */
export function inline({ definition, args, span }: TermOf<"call">): Term {
  if (args.length === 0) return definition.body;
  const lets: [Local, Term][] = [];
  const replacements = definition.params.map((param, i): [Local, Term] => {
    if (isAtom(args[i]) || args[i].kind === "lambda") return [param, args[i]];
    const local = { ...param };
    lets.push([local, args[i]]);
    return [param, localTerm(local, span)];
  });
  const body = substitute(definition.body, new Map(replacements));
  return lets.reduceRight<Term>((inner, [local, value]) => ({ kind: "let", local, value, body: inner, span }), body);
}

const sizes = new WeakMap<Term, number>();

export function sizeOf(term: Term): number {
  const size = sizes.get(term) ?? childrenOf(term).reduce((sum, child) => sum + sizeOf(child), 1);
  sizes.set(term, size);
  return size;
}

const MAX_UNFOLDED_SIZE = 2000;

/** `unfold`, unless the result is large. Where each LET uses the one before it twice, each unfolding doubles the term. */
export function unfoldIfSmall(term: Term): Term | undefined {
  const inner = unfold(term);
  return inner && sizeOf(inner) <= Math.max(sizeOf(term), MAX_UNFOLDED_SIZE) ? inner : undefined;
}

/** Whether a term uses a name, itself or through a LET name. */
export function mentions(term: Term, local: Local): boolean {
  return [...factsOf(term).free].some((free) => {
    const value = letValues.get(free);
    return free === local || (value !== undefined && mentions(value, local));
  });
}

/** What a LET name or a call stands for, as far as it goes. A constant stays as it is, to be evaluated once. */
export function seenThrough(term: Term): Term {
  if (term.kind === "local") {
    const value = term.args.length === 0 ? letValues.get(term.local) : undefined;
    return value ? seenThrough(value) : term;
  }
  if (term.kind !== "call" || isRecursive(term.definition)) return term;
  const { level, free, volatile } = factsOf(term);
  return volatile || (level === Level.constant && free.size === 0) ? term : seenThrough(unfold(term) as Term);
}
