// `\E m \in {x \in S : P} : A` takes the same steps as `\E m \in S : P(m) /\ A`, and likewise for `S \ T`. The second
// form lets a known m be looked up in S, where the first would build the subset, at a cost that grows with S.

import { factsOf, Level } from "../model/facts.js";
import { formTerm, localTerm, pairUp, substitute } from "../model/substitute.js";
import type { Local, Term } from "../model/term.js";
import { type ActionOf, allOf, guard } from "./action.js";
import { reachOf, seenThrough } from "./lets.js";

/** A set as a larger one and the conditions that a local in that must meet. */
function peeled(whole: Term, local: Local): { base: Term; conditions: Term[] } {
  const set = seenThrough(whole);
  const chosen = localTerm(local, set.span);
  const within = (outer: Term, condition: Term): ReturnType<typeof peeled> => {
    const { base, conditions } = peeled(outer, local);
    return { base, conditions: [...conditions, condition] };
  };
  if (set.kind === "bind" && set.form === "filter" && !set.ranges[0].tuple) {
    const [range] = set.ranges;
    return within(range.set, substitute(set.body, pairUp(range.locals, [chosen])));
  }
  if (set.kind === "native" && set.operator.name === "\\") {
    return within(set.args[0], formTerm("not", [formTerm("in", [chosen, set.args[1]], set.span)], set.span));
  }
  return { base: whole, conditions: [] };
}

/** The same choice from a larger set, with guards. Undefined unless its set is a subset that depends on the state. */
export function unfiltered(choice: ActionOf<"exists">): ActionOf<"exists"> | undefined {
  const { range, body } = choice;
  if (range.tuple || reachOf(range.set).level !== Level.state || factsOf(range.set).volatile) return undefined;
  const { base, conditions } = peeled(range.set, range.locals[0]);
  if (conditions.length === 0) return undefined;
  return { ...choice, range: { ...range, set: base }, body: allOf([...conditions.map(guard), body], body.span) };
}
