import { reachedFrom } from "../model/facts.js";
import { rewrite } from "../model/substitute.js";
import type { Definition, Term, TermOf } from "../model/term.js";
import { letValue, reachOf } from "./lets.js";

/** An action over a state of `width` slots. `extra` has the current value of each slot that was added. */
export interface Widened {
  readonly action: Term;
  readonly extra: ReadonlyMap<number, Term>;
  readonly width: number;
}

/**
 * Within an instance, ENABLED asks for any next values of the instance's own variables, whether or not the
 * expressions that WITH gives for them could ever have those values. So each of those gets a slot of its own.
 */
export function withOwnVariables(term: TermOf<"form">, variables: number): Widened {
  const first = Math.max(variables - 1, ...reachOf(term).slots) + 1;
  const [action, ...mapped] = term.form === "enabled" ? term.args : [term];
  const calls = mapped.filter((part) => part.kind === "call");
  const extra = new Map<number, Term>();
  if (calls.length === 0) return { action, extra, width: first };

  const own = calls.map(({ definition }) => definition);
  const twins = new Map<Definition, Definition>();
  const twinOf = (definition: Definition): Definition => {
    const known = twins.get(definition);
    if (known) return known;
    const reached = reachedFrom(definition);
    const twin = own.some((variable) => reached.has(variable)) ? { ...definition } : definition;
    twins.set(definition, twin);
    if (twin !== definition) twin.body = rewrite(definition.body, change);
    return twin;
  };
  const change = (part: Term): Term => {
    const value = part.kind === "local" ? letValue(part.local) : undefined;
    if (value) return rewrite(value, change);
    // An action that is handed in from outside is already about the outer variables.
    if (part.kind !== "call" || part.enters === own[0].instance) return part;
    const index = own.indexOf(part.definition);
    if (index < 0) return { ...part, definition: twinOf(part.definition) };
    extra.set(first + index, calls[index]);
    return { kind: "variable", slot: first + index, span: part.span };
  };
  return { action: rewrite(action, change), extra, width: first + calls.length };
}
