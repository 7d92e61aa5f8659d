// Read and write sets: the variables, and where it can be told the keys, that a term or an action may touch. They are
// worked out from the text alone, so they may name more than a step touches and never name less.

import { factsOf, isRecursive, Level } from "../model/facts.js";
import { bindersOf, childrenOf, isForm, unfold } from "../model/substitute.js";
import type { Local, Range, Term } from "../model/term.js";
import type { ActionOf } from "./action.js";
import { type Action, isUnchanged, nodesOf, partsOf } from "./action.js";
import { isAssert } from "./asserts.js";
import { editsOf, type Part } from "./edits.js";
import { letValue, reachOf } from "./lets.js";
import { isNative, opened } from "./spellings.js";

/**
 * A variable, or its part at one key. Asked `byElement`, the part at a key also covers whether a set has that element
 * and whether a function has that key; otherwise keys are only those of a function whose domain stays as it is.
 */
export interface Access {
  readonly slot: number;
  /** Undefined for all of it. Its free names are among those of the term or action that was asked about. */
  readonly key: Term | undefined;
  /** Keys within that part which narrow it further, as `q` does in `channel[p][q]`. */
  readonly inner?: readonly Term[];
}

/** The part of a variable along a path, which is cut short at the first key that does not name one part. */
function accessAt(slot: number, path: readonly Term[], isUsable: (key: Term) => boolean): Access {
  const unusable = path.findIndex((key) => !isUsable(key));
  const [key, ...inner] = unusable < 0 ? path : path.slice(0, unusable);
  return inner.length > 0 ? { slot, key, inner } : { slot, key };
}

export function everySlot(width: number): Access[] {
  return Array.from({ length: width }, (_, slot) => ({ slot, key: undefined }));
}

/** The forms whose arguments are all read in the same state as the form itself. */
export const PLAIN_FORMS: ReadonlySet<string> = new Set(
  "and or not implies if case equal in set tuple apply".split(" "),
);

/** Past this many calls unfolded for one term, a call is taken to read all of each variable that it mentions. */
const MAX_UNFOLDED = 200;

/** The two sides of `f[k]`, and `byElement` also of `k \in S` and `k \in DOMAIN f`. */
function lookUpIn(term: Term, byElement: boolean): readonly [whole: Term, key: Term] | undefined {
  if (isForm(term, "apply")) return [term.args[0], term.args[1]];
  if (!byElement || !isForm(term, "in")) return undefined;
  const set = opened(term.args[1]);
  return [isNative(set, "DOMAIN") ? opened(set.args[0]) : set, term.args[0]];
}

/** Takes `x[a][b]`, `x'[a][b]` or another look-up in a variable apart. A variable alone has an empty path. */
function variablePath(term: Term, byElement: boolean): Part | undefined {
  if (term.kind === "variable") return { slot: term.slot, path: [] };
  const [written, key] = lookUpIn(term, byElement) ?? [];
  if (!written || !key) return undefined;
  const fn = byElement ? opened(written) : written;
  const base = isForm(fn, "prime") ? fn.args[0] : fn;
  if (base.kind === "variable") return { slot: base.slot, path: [key] };
  const outer = isForm(fn, "apply") ? variablePath(fn, byElement) : undefined;
  return outer && { slot: outer.slot, path: [...outer.path, key] };
}

/** All that evaluating a term may read, in this state or the next. */
export function readsOf(root: Term, byElement: boolean = false): Access[] {
  const found: Access[] = [];
  const seen = new Set<Term>();
  let unfolded = 0;
  const visit = (term: Term, primed: boolean, bound: readonly Local[]): void => {
    if (reachOf(term).level === Level.constant || (!primed && seen.has(term))) return;
    if (!primed) seen.add(term);
    const part = variablePath(term, byElement);
    if (part) {
      const readsOtherState = (key: Term): boolean => reachOf(key).level > (primed ? Level.constant : Level.state);
      const varies = (key: Term): boolean => bound.some((local) => factsOf(key).free.has(local));
      found.push(accessAt(part.slot, part.path, (key) => !readsOtherState(key) && !varies(key)));
      for (const key of part.path) visit(key, primed, bound);
    } else if (term.kind === "let" || term.kind === "call") {
      const open = ++unfolded < MAX_UNFOLDED && !(term.kind === "call" && isRecursive(term.definition));
      if (open) visit(unfold(term) ?? term, primed, bound);
      else for (const slot of reachOf(term).slots) found.push({ slot, key: undefined });
    } else {
      const value = term.kind === "local" ? letValue(term.local) : undefined;
      const elsewhere = term.kind === "form" && factsOf(term).primes && !PLAIN_FORMS.has(term.form);
      const inside = [...bound, ...bindersOf(term)];
      for (const part of value ? [value] : childrenOf(term)) visit(part, primed || elsewhere, inside);
    }
  };
  visit(root, false, []);
  return found;
}

export interface Write extends Access {
  /** What the new value is computed from. */
  readonly sources: readonly Access[];
  /** It replaces the variable. Otherwise it edits one key, though `key` may not say which. */
  readonly whole: boolean;
}

/** All that a step of an action may read and write, whichever way it goes. */
export interface Accesses {
  /** Read to decide whether the step is possible. */
  readonly guards: readonly Access[];
  /** Read to decide which of its assignments are made. */
  readonly forks: readonly Access[];
  /** Read by its asserts. */
  readonly asserted: readonly Access[];
  readonly writes: readonly Write[];
  /** It has a disjunction, or another choice that is not an \E or an `\in`. */
  readonly branches: boolean;
}

/** `x' = [x EXCEPT ![k] = e]` writes x at k alone. An assignment that is no such edit writes all of it. */
function writesOf(slot: number, value: Term, byElement: boolean): Write[] {
  const reads = (term: Term): Access[] => readsOf(term, byElement);
  const edits = editsOf(value, { slot, path: [] }, byElement);
  if (!edits) return [{ slot, key: undefined, sources: reads(value), whole: true }];
  return edits.map((edit) => {
    const access = accessAt(slot, edit.path, (key) => reachOf(key).level <= Level.state);
    const sources = edit.from.flatMap(reads);
    return { ...access, sources: edit.keepsOld ? [...sources, access] : sources, whole: false };
  });
}

/** Whether every step computes the variable anew: no branch leaves it as it is. */
export function alwaysWrites(action: Action, slot: number): boolean {
  const assigns = nodesOf(action).filter(
    (node): node is ActionOf<"assign"> => node.kind === "assign" && node.slot === slot,
  );
  return assigns.every(({ value }) => editsOf(value, { slot, path: [] }, true)?.length !== 0);
}

/** How often one step may come to an assignment of the slot. From the second time on it is a test. */
export function assignmentsOf(action: Action, slot: number): number {
  if ("slot" in action) return action.slot === slot ? 1 : 0;
  const counts = partsOf(action).map((part) => assignmentsOf(part, slot));
  if (action.kind === "or" || action.kind === "if") return Math.max(0, ...counts);
  return counts.reduce((sum, count) => sum + count, 0) * (action.kind === "forall" ? 2 : 1);
}

export interface AccessOptions {
  /** What an \E reads, where that is not its whole set. */
  readonly readByChoice?: (range: Range) => Term;
  readonly byElement?: boolean;
}

/** `width` is the number of variables. */
export function accessesOf(action: Action, width: number, options: AccessOptions = {}): Accesses {
  const { readByChoice = ({ set }: Range): Term => set, byElement = false } = options;
  const reads = (term: Term): Access[] => readsOf(term, byElement);
  const guards: Access[] = [];
  const forks: Access[] = [];
  const asserted: Access[] = [];
  const writes: Write[] = [];
  const everything = everySlot(width);
  const nodes = nodesOf(action);
  if (nodes.some((node) => node.kind === "compose")) {
    writes.push(...everything.map((all) => ({ ...all, sources: [], whole: true })));
    return { guards: everything, forks, asserted, writes, branches: true };
  }
  for (const node of nodes) {
    if (node.kind === "guard") (isAssert(node.term) ? asserted : guards).push(...reads(node.term));
    else if (node.kind === "if") forks.push(...reads(node.condition));
    else if (node.kind === "exists") guards.push(...reads(readByChoice(node.range)));
    else if (node.kind === "forall") forks.push(...reads(node.range.set));
    else if (node.kind === "choose") {
      guards.push(...reads(node.set));
      writes.push({ slot: node.slot, key: undefined, sources: [], whole: true });
    } else if (node.kind === "assign" && !isUnchanged(node)) writes.push(...writesOf(node.slot, node.value, byElement));
  }
  for (const { slot } of everything.filter((all) => assignmentsOf(action, all.slot) > 1)) {
    guards.push({ slot, key: undefined }, ...writes.flatMap((write) => (write.slot === slot ? write.sources : [])));
  }
  const branches = nodes.some((node) => node.kind === "forall" || (node.kind === "or" && node.parts.length > 1));
  return { guards, forks, asserted, writes, branches };
}
