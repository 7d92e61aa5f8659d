// Splits the next-state relation into parts, and finds what each part reads and writes.
//
// The relation is the disjunction of its parts: `A \/ B` splits into A and B, and `\E x \in S : A` over a small
// constant S into one A for each element. The parts keep the order of the spec, so they give the same steps in the same
// order.

import { type Access, accessesOf } from "../../action/accesses.js";
import { type Action, allOf, mapParts } from "../../action/action.js";
import { closedBy } from "../../action/close.js";
import { reachOf } from "../../action/lets.js";
import { TracecalError } from "../../base/errors.js";
import { AssertionFailure, type TransitionSystem } from "../../compile/index.js";
import { Level } from "../../model/facts.js";
import type { Local, Range, Term } from "../../model/term.js";
import { equal } from "../../values/compare.js";
import { boundOf } from "../../values/lazy-sets.js";
import { FiniteSet, Fn, ModelValue, type Value } from "../../values/value.js";

/** Each part is compiled, and looked up for each state. */
const MAX_PARTS = 256;

/** The values that were chosen for the names of the quantifiers around a part. */
export type Chosen = ReadonlyMap<Local, Value>;

/** One way to take a step, such as one label of one process. */
export interface ActionPart {
  readonly action: Action;
  readonly chosen: Chosen;
  /** A state predicate without free names that the part tests before anything else. */
  readonly gate: Term | undefined;
}

/** The value of a term that is the same in every state, if it can be evaluated. */
export function constantValue(system: TransitionSystem, term: Term, chosen: Chosen): Value | undefined {
  const constant = reachOf(term).level === Level.constant ? closedBy(term, chosen) : undefined;
  if (!constant || constant.kind === "value") return constant?.value;
  try {
    return system.evaluator(constant)();
  } catch (error) {
    if (error instanceof TracecalError || error instanceof AssertionFailure) return undefined;
    throw error;
  }
}

function withChoice(chosen: Chosen, { locals, tuple }: Range, item: Value): Chosen {
  const values = !tuple ? [item] : item instanceof Fn && item.domain.from === 1 ? item.values : [];
  return new Map([
    ...chosen,
    ...(values.length === locals.length ? locals.map((name, i) => [name, values[i]] as const) : []),
  ]);
}

/** The parts of an action, in the order in which it gives their steps. At most `depth` quantifiers are spelled out. */
function split(system: TransitionSystem, action: Action, chosen: Chosen, depth: number): ActionPart[] {
  const { span } = action;
  const whole = [{ action, chosen, gate: undefined }];
  switch (action.kind) {
    case "or":
      return action.parts.flatMap((part) => split(system, part, chosen, depth));
    case "named":
      return split(system, action.body, chosen, depth);
    case "let":
      return split(system, action.body, chosen, depth).map((part) => ({
        ...part,
        action: mapParts(action, () => part.action),
      }));
    case "exists": {
      const set = depth > 0 ? constantValue(system, action.range.set, chosen) : undefined;
      if (!(set instanceof FiniteSet) || boundOf(set) > MAX_PARTS) return whole;
      const parts: ActionPart[] = [];
      for (const item of set.items) {
        const range: Range = { ...action.range, set: { kind: "value", value: new FiniteSet([item]), span } };
        for (const part of split(system, action.body, withChoice(chosen, range, item), depth - 1)) {
          if (parts.push({ ...part, action: { ...action, range, body: part.action } }) > MAX_PARTS) return whole;
        }
      }
      return parts;
    }
    case "and": {
      const [first, ...rest] = action.parts;
      if (first?.kind === "guard") {
        const gate = reachOf(first.term).level === Level.state ? closedBy(first.term, chosen) : undefined;
        return [{ action, chosen, gate }];
      }
      // What follows must not bind a chosen name again, and a note binds none.
      if (!first || rest.some((part) => part.kind !== "note")) return whole;
      return split(system, first, chosen, depth).map((part) => ({
        ...part,
        action: allOf([part.action, ...rest], span),
      }));
    }
    default:
      return whole;
  }
}

/** Splits the next-state relation at its disjunctions and at its choices from small constant sets. */
export function partsOfNext(system: TransitionSystem, next: Action): ActionPart[] | undefined {
  for (let depth = 3; depth >= 0; depth--) {
    const parts = split(system, next, new Map(), depth);
    if (parts.length <= MAX_PARTS) return parts;
  }
  return undefined;
}

/** The keys that lead to a part of a variable's value, as in `channel[1][2]`. An empty path is all of the value. */
export type ValuePath = readonly Value[];

/** For each slot that a part reads or writes, the paths under which it does. No path leads through another. */
export type PartFootprint = ReadonlyMap<number, readonly ValuePath[]>;

export function startsWith(path: ValuePath, prefix: ValuePath): boolean {
  return prefix.length <= path.length && prefix.every((key, i) => equal(key, path[i]));
}

/** The keys of an access, up to the first that may differ from state to state. */
function constantPath(system: TransitionSystem, { key, inner = [] }: Access, chosen: Chosen): ValuePath {
  const path: Value[] = [];
  for (const term of key ? [key, ...inner] : []) {
    const value = constantValue(system, term, chosen);
    if (value === undefined || !isPlain(value)) break;
    path.push(value);
  }
  return path;
}

/** Two states that agree on a part's footprint have the same steps by it, and those change nothing outside it. */
export function footprintOf(system: TransitionSystem, { action, chosen }: ActionPart): PartFootprint {
  const footprint = new Map<number, readonly ValuePath[]>();
  const { guards, forks, asserted, writes } = accessesOf(action, system.model.variables.length);
  const written = writes.flatMap((write) => [write, ...write.sources]);
  for (const access of [...guards, ...forks, ...asserted, ...written]) {
    const paths = footprint.get(access.slot) ?? [];
    const path = constantPath(system, access, chosen);
    if (paths.some((other) => startsWith(path, other))) continue;
    footprint.set(access.slot, [...paths.filter((other) => !startsWith(other, path)), path]);
  }
  return footprint;
}

/** Comparing such a key cannot fail, as it can for an infinite set. */
function isPlain(key: Value): boolean {
  if (key instanceof Fn) return key.values.every(isPlain);
  return key instanceof FiniteSet ? key.items.every(isPlain) : typeof key !== "object" || key instanceof ModelValue;
}
