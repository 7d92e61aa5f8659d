// The steps of an action that have a value. Compiled code stops at the first term with none, and so never tries the
// branches and choices that come after it.

import type { Term } from "../model/term.js";
import { type Action, allOf, guard, termsOf } from "./action.js";
import { isAssert } from "./asserts.js";
import { rewrite } from "./rewrite.js";

/** The same action, with a guard before each term that it evaluates. `hasValue` makes that guard's condition. */
export function whereDefined(action: Action, hasValue: (term: Term) => Term): Action {
  return rewrite(action, (node) => {
    // A LET name is evaluated where it is used, and a false assert is no error.
    const terms = node.kind === "let" ? [] : termsOf(node).map((term) => (isAssert(term) ? term.args[0] : term));
    return terms.length > 0 ? allOf([...terms.map((term) => guard(hasValue(term))), node], node.span) : node;
  });
}
