// Where a variable's new value may differ from its old one. `[f EXCEPT ![k] = v]`, `(k :> v) @@ f` and `S \cup {k}` differ
// only at k, by induction over the term. Any other term may differ anywhere.

import type { Span } from "../base/source.js";
import { factsOf } from "../model/facts.js";
import { formTerm, isForm, pairUp, substitute } from "../model/substitute.js";
import type { Term, TermOf } from "../model/term.js";
import { entryOf, isNative, isSame, keyTested, opened, rebuiltFrom } from "./spellings.js";

/** A variable, or what lies along a path in it. */
export interface Part {
  readonly slot: number;
  readonly path: readonly Term[];
}

/** A part of a variable that an expression changes, and the terms that the change is computed from. */
export interface Edit {
  readonly path: readonly Term[];
  readonly from: readonly Term[];
  /** It may depend on what was there, or leave it. */
  readonly keepsOld: boolean;
}

/** The part's value before the step. */
function termOf({ slot, path }: Part, span: Span): Term {
  return path.reduce<Term>((fn, key) => formTerm("apply", [fn, key], span), { kind: "variable", slot, span });
}

function isPart(term: Term, part: Part): boolean {
  return isSame(term, termOf(part, term.span));
}

/** The elements that a term adds to a base or takes from it, as in `base \cup {a}` or `{x \in base : x # a}`. */
function elementsChanged(term: Term): readonly [base: Term, elements: readonly Term[]] | undefined {
  if (term.kind === "bind" && term.form === "filter") {
    const [range] = term.ranges;
    const removed = isForm(term.body, "not") ? keyTested(term.body.args[0], range) : undefined;
    return removed && [range.set, [removed]];
  }
  if (!isNative(term, "\\cup") && !isNative(term, "\\")) return undefined;
  const [left, right] = term.args.map(opened);
  if (isForm(right, "set")) return [left, right.args];
  return isForm(left, "set") && isNative(term, "\\cup") ? [right, left.args] : undefined;
}

/** `[x \in DOMAIN f \ {k} |-> f[x]]` and `[x \in DOMAIN f \cup {k} |-> IF x = k THEN e ELSE f[x]]` change f at k alone. */
function editsOfRebuilt(term: TermOf<"bind">, part: Part): Edit[] | undefined {
  const rebuilt = rebuiltFrom(term);
  const [base, keys = []] = elementsChanged(opened(term.ranges[0].set)) ?? [];
  const domain = base && opened(base);
  if (!rebuilt || !domain || !isNative(domain, "DOMAIN")) return undefined;
  if (!isPart(domain.args[0], part) || !isPart(rebuilt.old, part)) return undefined;
  const changes = [...keys.map((key) => [key]), ...rebuilt.entries];
  return changes.map((from) => ({ path: [...part.path, from[0]], from, keepsOld: true }));
}

/** What one clause of an EXCEPT changes. Asked `byElement`, `!.members = @ \cup {x}` changes just the element x there. */
function editsOfClause(clause: TermOf<"except">, { slot, path: outer }: Part, byElement: boolean): Edit[] {
  const path = [...outer, ...clause.path];
  if (byElement) {
    // `@` differs from the old value only by earlier clauses, and what those read and write counts as well.
    const old = termOf({ slot, path }, clause.span);
    const inside = editsOf(substitute(clause.value, pairUp([clause.old], [old])), { slot, path }, byElement);
    if (inside?.length)
      return inside.map((edit) => ({ ...edit, from: [...clause.path, ...edit.from], keepsOld: true }));
  }
  const keepsOld = path.length > 1 || factsOf(clause.value).free.has(clause.old);
  return [{ path, from: [...clause.path, clause.value], keepsOld }];
}

/** How a new value differs from a part's old one, or undefined if it may differ anywhere. */
export function editsOf(value: Term, part: Part, byElement: boolean): Edit[] | undefined {
  const term = byElement ? opened(value) : value;
  const after = (base: Term, edits: readonly Edit[]): Edit[] | undefined =>
    editsOf(base, part, byElement)?.concat(edits);
  if (byElement ? isPart(term, part) : term.kind === "variable" && term.slot === part.slot) return [];
  if (term.kind === "except") return editsOf(term.fn, part, byElement)?.concat(editsOfClause(term, part, byElement));
  if (!byElement) return undefined;
  if (term.kind === "bind" && term.form === "function") return editsOfRebuilt(term, part);
  if (isForm(term, "if")) {
    const [yes, no] = term.args.slice(1).map((arm) => editsOf(arm, part, byElement));
    return (
      yes && no && [...yes, ...no].map(({ path, from }) => ({ path, from: [term.args[0], ...from], keepsOld: true }))
    );
  }
  if (isNative(term, "@@")) {
    const [left, right] = term.args;
    const [entry, base] = entryOf(left) ? [entryOf(left), right] : [entryOf(right), left];
    return entry && after(base, [{ path: [...part.path, entry[0]], from: entry, keepsOld: true }]);
  }
  const [base, elements] = elementsChanged(term) ?? [];
  const edits = elements?.map((key) => ({ path: [...part.path, key], from: [key], keepsOld: false }));
  return base && edits && after(base, edits);
}
