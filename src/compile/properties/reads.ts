// What the body of `\A x \in S : P` reads of the state, in enough detail to tell which x a step can have affected.
//
// Each read is a path from a root, which is the same for every x, through keys that may depend on x. It also has a
// direction, since many reads are monotonic: in `m.seq <= sent[m.from]` a larger `sent[k]` keeps the body true, and in
// `x \in done` so does a larger set. FALSE is below TRUE, integers are ordered by size and sets by inclusion.
//
// Of a set, the body may ask only about some elements: one in `x.id \in done`, and those with one id in
// `\E m \in msgs : m.id = x.id`. An element that comes or goes then concerns only the x that ask about it.

import { conditionsOf, type Equation, equationsIn, partOf } from "../../action/equations.js";
import { factsOf, Level } from "../../model/facts.js";
import { bindersOf, childrenOf, isForm } from "../../model/substitute.js";
import type { Local, Term, TermOf } from "../../model/term.js";
import type { Operator } from "../../values/operator.js";
import type { Value } from "../../values/value.js";
import { opener, operatorOf } from "./opening.js";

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

/** An element of a set is equal to a key, or has that key as its value `at` a field. */
export interface Link {
  readonly at: Value | undefined;
  readonly key: Key;
}

export interface Read {
  readonly root: Term;
  readonly path: readonly PathStep[];
  readonly direction: Direction;
  /** Where the value is a set: the body asks only about the elements that all these hold of. */
  readonly asked: readonly Link[];
}

export interface Reads {
  readonly reads: readonly Read[];
  /** x is used only in the first key of a path, with or without an offset, so the body is about the values at x and not about x itself. */
  readonly onlyIndexes: boolean;
}

const UNKNOWN: Key = { kind: "unknown" };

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

/** What is said of an element by being equal to a term. */
function equationsOfElement(term: Term): Equation[] {
  if (term.kind === "record") return term.args.map((value, i) => ({ key: term.fields[i], value }));
  if (isForm(term, "tuple")) return term.args.map((value, i) => ({ key: i + 1, value }));
  return [{ key: undefined, value: term }];
}

/** The elements that a term asks one of its children about, given those that it is asked about itself. */
function askedOf(term: Term, index: number, asked: readonly Link[], x: Local | undefined): readonly Link[] {
  const links = (equations: readonly Equation[]): Link[] =>
    equations.map(({ key, value }) => ({ at: key, key: keyOf(value, x) }));
  if (isForm(term, "in") && index === 1) return links(equationsOfElement(term.args[0]));
  if (term.kind !== "bind" || index === term.ranges.length) return ELEMENTWISE.has(operatorOf(term)) ? asked : [];
  if (term.form === "map") {
    // To ask whether `{m.id : m \in msgs}` has an element is to ask about the messages with that id.
    const whole = asked.find(({ at }) => at === undefined);
    const part = partOf(term.body, term.ranges[index]);
    return whole && part ? [{ at: part.key, key: whole.key }] : [];
  }
  return [...(term.form === "filter" ? asked : []), ...links(equationsIn(conditionsOf(term), term.ranges[index]))];
}

/** `locals` are the names of the quantifier's range: x, or the parts of a tuple. */
export function readsOfBody(body: Term, locals: readonly Local[], tuple: boolean): Reads {
  const x = tuple ? undefined : locals[0];
  const reads: Read[] = [];
  let onlyIndexes = x !== undefined;

  const opened = opener();
  const uses = (term: Term, names: readonly Local[]): boolean => names.some((name) => factsOf(term).free.has(name));

  /** `varying` are x and the names that are bound inside the body. */
  const visit = (whole: Term, direction: Direction, asked: readonly Link[], varying: readonly Local[]): void => {
    if (factsOf(whole).level === Level.constant) {
      onlyIndexes &&= !uses(whole, locals);
      return;
    }
    const term = opened(whole);
    if (!uses(whole, varying) && !buildsSet(term)) reads.push({ root: whole, path: [], direction, asked });
    else if (term.kind === "call" || term.kind === "let" || factsOf(term).primes) visitOpaque(term);
    else if (isForm(term, "apply") || PROJECTIONS.has(operatorOf(term))) visitPath(term, direction, asked, varying);
    else if (term.kind === "variable") reads.push({ root: term, path: [], direction, asked });
    else {
      onlyIndexes &&= !(term.kind === "local" && term.local === x);
      const inside = [...varying, ...bindersOf(term)];
      for (const [i, child] of childrenOf(term).entries()) {
        visit(child, direction * slopeOf(term, i), askedOf(term, i, asked, x), inside);
      }
    }
  };

  const visitOpaque = (term: Term): void => {
    onlyIndexes &&= !uses(term, locals);
    for (const slot of factsOf(term).slots) {
      reads.push({ root: { kind: "variable", slot, span: term.span }, path: [], direction: 0, asked: [] });
    }
  };

  const visitPath = (term: Term, direction: Direction, asked: readonly Link[], varying: readonly Local[]): void => {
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
    if (isRooted) reads.push({ root, path, direction, asked });
    else visit(root, 0, [], varying);
    const [first] = path;
    const indexed = isRooted && first?.kind === "element";
    for (const key of keys.slice(indexed ? 1 : 0)) if (key) visit(key, 0, [], varying);
  };

  visit(body, 1, [], locals);
  return { reads, onlyIndexes };
}
