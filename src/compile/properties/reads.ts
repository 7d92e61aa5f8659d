// What the body of `\A x \in S : P` reads of the state, in enough detail to tell which x a step can have affected.
//
// Each read is a path from a root, which is the same for every x, through keys that may depend on x. It also has a
// direction, since many reads are monotonic: in `m.seq <= sent[m.from]` a larger `sent[k]` keeps the body true, and in
// `x \in done` so does a larger set. FALSE is below TRUE, integers are ordered by size and sets by inclusion.

import { factsOf, isRecursive, Level } from "../../model/facts.js";
import { bindersOf, childrenOf, isForm, unfold } from "../../model/substitute.js";
import type { Local, Term, TermOf } from "../../model/term.js";
import type { Operator } from "../../values/operator.js";
import type { Value } from "../../values/value.js";

/** 1: the body stays true if the value grows. -1: if it shrinks. 0: neither can be said. */
export type Direction = number;

/** How a key depends on x. */
export type Key =
  | { readonly kind: "fixed"; readonly value: Value }
  /** x + offset, or with an offset of 0 any x. */
  | { readonly kind: "element"; readonly offset: number }
  /** x.field, or x[field]. */
  | { readonly kind: "field"; readonly field: Value }
  | { readonly kind: "unknown" };

/** An application to a key, or an operator that keeps little of its argument: Len or DOMAIN. */
export type PathStep = Key | { readonly kind: "operator"; readonly operator: Operator };

export interface Read {
  readonly root: Term;
  readonly path: readonly PathStep[];
  readonly direction: Direction;
  /** Where the value is a set and all that is asked of it is whether it has one element: that element. */
  readonly member: Key;
}

export interface Reads {
  readonly reads: readonly Read[];
  /** x is used only as the first key of a path, so the body is about the values at x and not about x itself. */
  readonly onlyIndexes: boolean;
}

const UNKNOWN: Key = { kind: "unknown" };
const MAX_UNFOLDED = 200;

/** For each argument of a monotonic operator: 1 if the result grows with it, and -1 if it shrinks. */
const SLOPES: ReadonlyMap<string, readonly Direction[]> = new Map(
  Object.entries({
    "<": [-1, 1],
    "<=": [-1, 1],
    ">": [1, -1],
    ">=": [1, -1],
    "+": [1, 1],
    "-": [1, -1],
    "..": [-1, 1],
    "\\cup": [1, 1],
    "\\cap": [1, 1],
    "\\": [1, -1],
    "\\subseteq": [-1, 1],
    "\\X": [1, 1],
    "->": [0, 1],
    SUBSET: [1],
    Seq: [1],
    Cardinality: [1],
  }),
);

/** Whether an element is in their result depends only on whether it is in each argument. */
const ELEMENTWISE: ReadonlySet<string> = new Set(["\\cup", "\\cap", "\\"]);
const SET_OPERATORS: ReadonlySet<string> = new Set([...ELEMENTWISE, "..", "\\X", "->", "SUBSET", "Seq"]);
const PROJECTIONS: ReadonlySet<string> = new Set(["Len", "DOMAIN"]);

export function operatorOf(term: Term): string {
  return term.kind === "native" ? term.operator.name : "";
}

/** Such a set is new at each evaluation, and may be vast, so it is its parts that are compared between two states. */
function buildsSet(term: Term): boolean {
  if (term.kind === "bind") return term.form === "filter" || term.form === "map";
  return term.kind === "record-set" || SET_OPERATORS.has(operatorOf(term));
}

function formSlope({ form }: TermOf<"form">, index: number): Direction {
  switch (form) {
    case "and":
    case "or":
      return 1;
    case "not":
      return -1;
    case "implies":
      return index === 0 ? -1 : 1;
    case "if":
    case "in":
      return index === 0 ? 0 : 1;
    default:
      return 0;
  }
}

function binderSlope({ form, ranges }: TermOf<"bind">, index: number): Direction {
  const isRange = index < ranges.length;
  if (form === "forall") return isRange ? -1 : 1;
  return form === "exists" || form === "filter" || (form === "map" && isRange) ? 1 : 0;
}

/** How a term varies with one of its children. */
function slopeOf(term: Term, index: number): Direction {
  if (term.kind === "form") return formSlope(term, index);
  if (term.kind === "bind") return binderSlope(term, index);
  if (term.kind === "record-set") return 1;
  const slopes = SLOPES.get(operatorOf(term));
  return slopes?.length === childrenOf(term).length ? slopes[index] : 0;
}

function literalOf(term: Term | undefined): Value | undefined {
  return term?.kind === "value" ? term.value : undefined;
}

function keyOf(term: Term, x: Local | undefined): Key {
  const isX = (part: Term | undefined): boolean => part?.kind === "local" && part.local === x;
  if (term.kind === "value") return { kind: "fixed", value: term.value };
  if (isX(term)) return { kind: "element", offset: 0 };
  const [first, second] = childrenOf(term);
  const literal = isX(first) ? literalOf(second) : undefined;
  if (literal !== undefined && isForm(term, "apply")) return { kind: "field", field: literal };
  const sign = { "+": 1, "-": -1 }[operatorOf(term)];
  return typeof literal === "number" && typeof sign === "number"
    ? { kind: "element", offset: sign * literal }
    : UNKNOWN;
}

/** `locals` are the names of the quantifier's range: x, or the parts of a tuple. */
export function readsOfBody(body: Term, locals: readonly Local[], tuple: boolean): Reads {
  const x = tuple ? undefined : locals[0];
  const reads: Read[] = [];
  let onlyIndexes = x !== undefined;
  let unfolded = 0;

  const opened = (term: Term): Term => {
    const mayOpen = term.kind === "let" || (term.kind === "call" && !isRecursive(term.definition));
    return mayOpen && ++unfolded < MAX_UNFOLDED ? opened(unfold(term) ?? term) : term;
  };
  const uses = (term: Term, names: readonly Local[]): boolean => names.some((name) => factsOf(term).free.has(name));

  /** `varying` are x and the names that are bound inside the body. */
  const visit = (whole: Term, direction: Direction, member: Key, varying: readonly Local[]): void => {
    if (factsOf(whole).level === Level.constant) {
      onlyIndexes &&= !uses(whole, locals);
      return;
    }
    const term = opened(whole);
    if (!uses(whole, varying) && !buildsSet(term)) reads.push({ root: whole, path: [], direction, member });
    else if (term.kind === "call" || term.kind === "let" || factsOf(term).primes) visitOpaque(term);
    else if (isForm(term, "apply") || PROJECTIONS.has(operatorOf(term))) visitPath(term, direction, member, varying);
    else if (term.kind === "variable") reads.push({ root: term, path: [], direction, member });
    else {
      onlyIndexes &&= !(term.kind === "local" && term.local === x);
      const inside = [...varying, ...bindersOf(term)];
      for (const [i, child] of childrenOf(term).entries()) {
        const asked = isForm(term, "in") && i === 1 ? keyOf(term.args[0], x) : UNKNOWN;
        visit(child, direction * slopeOf(term, i), ELEMENTWISE.has(operatorOf(term)) ? member : asked, inside);
      }
    }
  };

  const visitOpaque = (term: Term): void => {
    onlyIndexes &&= !uses(term, locals);
    for (const slot of factsOf(term).slots) {
      reads.push({ root: { kind: "variable", slot, span: term.span }, path: [], direction: 0, member: UNKNOWN });
    }
  };

  const visitPath = (term: Term, direction: Direction, member: Key, varying: readonly Local[]): void => {
    const path: PathStep[] = [];
    const keys: (Term | undefined)[] = [];
    let root = term;
    while (uses(root, varying)) {
      const outer = opened(root);
      const isApplication = isForm(outer, "apply");
      if (isApplication) path.unshift(keyOf(outer.args[1], x));
      else if (outer.kind === "native" && PROJECTIONS.has(outer.operator.name)) {
        path.unshift({ kind: "operator", operator: outer.operator });
      } else break;
      keys.unshift(isApplication ? outer.args[1] : undefined);
      root = childrenOf(outer)[0];
    }
    const isRooted = !uses(root, varying) && factsOf(root).level > Level.constant;
    if (isRooted) reads.push({ root, path, direction, member });
    else visit(root, 0, UNKNOWN, varying);
    const [first] = path;
    const indexed = isRooted && first?.kind === "element" && first.offset === 0;
    for (const key of keys.slice(indexed ? 1 : 0)) if (key) visit(key, 0, UNKNOWN, varying);
  };

  visit(body, 1, UNKNOWN, locals);
  return { reads, onlyIndexes };
}
