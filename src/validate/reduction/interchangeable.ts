import type { Model } from "../../model/model.js";
import { childrenOf, isForm } from "../../model/substitute.js";
import type { Definition, Term } from "../../model/term.js";
import { FiniteSet, Fn, ModelValue, type Value } from "../../values/value.js";

/** Operators whose result, when two atoms swap names, does no more than swap them too. */
const BLIND: ReadonlySet<string> = new Set(
  [
    "BOOLEAN STRING <=> \\cup \\cap \\ \\subseteq SUBSET UNION DOMAIN \\X -> Nat Int + - -. * ^ \\div % < <= > >= ..",
    "Cardinality IsFiniteSet Seq Append SelectSeq :> @@ Assert Print PrintT Range ToSet",
    "EmptyBag IsABag BagToSet SetToBag BagIn (+) (-) BagCardinality CopiesIn",
  ].flatMap((names) => names.split(" ")),
);

/** These also look inside strings, but cannot look inside model values. */
const READ_STRINGS: ReadonlySet<string> = new Set(["Len", "Head", "Tail", "SubSeq", "\\o"]);

export type Atom = string | ModelValue;

function isAtom(value: Value): value is Atom {
  return typeof value === "string" || value instanceof ModelValue;
}

function writtenOut(term: Term): readonly Value[] | undefined {
  if (term.kind === "value") return term.value instanceof FiniteSet ? term.value.items : undefined;
  if (!isForm(term, "set")) return undefined;
  const values = term.args.flatMap((arg) => (arg.kind === "value" ? [arg.value] : []));
  return values.length === term.args.length ? values : undefined;
}

/**
 * The classes of strings or model values that the steps and properties cannot tell apart: they occur only as
 * elements of the same written-out sets, and nothing depends on their order or their spelling. What `null` stands
 * for is never among them, since the trace can name it without spelling it.
 */
export function interchangeable(model: Model, nullValue: Value | undefined): Atom[][] {
  const sets = new Map<Atom, number[]>();
  const singled = new Set<Atom>();
  const seen = new Set<Definition>();
  let [count, ordered, spelled] = [0, false, false];
  const single = (value: Value): void => {
    if (isAtom(value)) singled.add(value);
    else if (value instanceof FiniteSet) value.items.forEach(single);
    else if (value instanceof Fn) [value.domain, ...value.values].forEach(single);
  };
  const listed = (items: readonly Value[]): void => {
    count++;
    for (const item of items) {
      if (isAtom(item)) sets.set(item, [...(sets.get(item) ?? []), count]);
      else single(item);
    }
  };
  const visit = (term: Term): void => {
    const elements = writtenOut(term);
    if (elements) listed(elements);
    else if (term.kind === "value") single(term.value);
    else visitInside(term);
  };
  const visitInside = (term: Term): void => {
    if ("fields" in term) term.fields.forEach(single);
    ordered ||= term.kind === "bind" && term.form === "choose";
    if (term.kind === "native") {
      spelled ||= READ_STRINGS.has(term.operator.name);
      ordered ||= !BLIND.has(term.operator.name) && !READ_STRINGS.has(term.operator.name);
    }
    if (term.kind === "call" && !seen.has(term.definition)) {
      seen.add(term.definition);
      visit(term.definition.body);
    }
    childrenOf(term).forEach(visit);
  };
  const properties = [...model.invariants, ...model.actionProperties].map(({ term }) => term);
  for (const term of [...(model.next ? [model.next] : []), ...properties]) visit(term);
  if (nullValue !== undefined) single(nullValue);
  const classes = new Map<string, Atom[]>();
  for (const [atom, within] of sets) {
    if (ordered || singled.has(atom) || (spelled && typeof atom === "string")) continue;
    const key = `${typeof atom} ${within.join()}`;
    classes.set(key, [...(classes.get(key) ?? []), atom]);
  }
  return [...classes.values()].filter((atoms) => atoms.length > 1);
}
