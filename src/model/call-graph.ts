import { childrenOf } from "./substitute.js";
import type { Definition, Term } from "./term.js";

// Terms never change once a model is resolved, so these only save work.
const callees = new WeakMap<Definition, ReadonlySet<Definition>>();
const recursive = new WeakMap<Definition, boolean>();

function directCallees(definition: Definition): ReadonlySet<Definition> {
  const known = callees.get(definition);
  if (known) return known;
  const found = new Set<Definition>();
  const visit = (term: Term): void => {
    if (term.kind === "call") found.add(term.definition);
    for (const child of childrenOf(term)) visit(child);
  };
  visit(definition.body);
  callees.set(definition, found);
  return found;
}

/** Every definition that this one calls, directly or not. */
export function reachedFrom(definition: Definition): ReadonlySet<Definition> {
  const reached = new Set(directCallees(definition));
  for (const callee of reached) for (const next of directCallees(callee)) reached.add(next);
  return reached;
}

/** Tarjan's search for cycles. Gives the lowest place on the stack that the definition leads back to. */
function markCycles(definition: Definition, stack: Map<Definition, number>): number {
  const place = stack.size;
  stack.set(definition, place);
  let lowest = Number.POSITIVE_INFINITY;
  for (const callee of directCallees(definition)) {
    if (!recursive.has(callee)) lowest = Math.min(lowest, stack.get(callee) ?? markCycles(callee, stack));
  }
  if (lowest < place) return lowest;
  for (const member of lowest === place ? [...stack.keys()].slice(place) : [definition]) {
    recursive.set(member, lowest === place);
    stack.delete(member);
  }
  return Number.POSITIVE_INFINITY;
}

export function isRecursive(definition: Definition): boolean {
  if (!recursive.has(definition)) markCycles(definition, new Map());
  return recursive.get(definition) === true;
}
