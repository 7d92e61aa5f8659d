// The values that a trace gives outright, in `with` and in the header's `init`, where others are matched with the spec's.

import { assignmentsOf } from "../../action/accesses.js";
import { type Action, nodesOf, termsOf } from "../../action/action.js";
import { reachOf } from "../../action/lets.js";
import { hostTerm, rewrite } from "../../action/rewrite.js";
import { TracecalError } from "../../base/errors.js";
import { isJsonArray, isJsonObject, type Json } from "../../base/json.js";
import type { Place } from "../../base/source.js";
import { asSet, forced, isSequence } from "../../values/expect.js";
import { Fault } from "../../values/fault.js";
import { except, fnOf, lookUp, tupleOf } from "../../values/functions.js";
import { fromJson, taggedForm } from "../../values/json.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import { brief } from "../../values/show.js";
import { FiniteSet, Fn, LazyFn, LazySet, type SetValue, type State, type Value } from "../../values/value.js";
import { findKey } from "./matching.js";
import type { LogContext, LoggedPath } from "./occurrence.js";

function partOf(old: Value | undefined, key: Value): Value | undefined {
  return old instanceof Fn ? lookUp(old, key) : undefined;
}

/** JSON has only strings as keys, so a key that the replaced function has keeps its kind. */
function keyOf(json: Json, old: Value | undefined, log: LogContext): Value | undefined {
  const at = old instanceof Fn ? findKey(old.domain, json, log) : -1;
  return at < 0 ? undefined : (old as Fn).domain.at(at);
}

/** The value that JSON gives in place of `old`, if it replaces one. Throws a Fault if it is no value. */
export function givenValue(json: Json, log: LogContext, old?: Value): Value {
  const tagged = isJsonObject(json) ? taggedForm(json) : undefined;
  const items = tagged?.tag === "#tup" ? tagged.items : json;
  if (isJsonArray(items)) {
    if (!tagged && (old instanceof FiniteSet || old instanceof LazySet))
      return setOf(items.map((item) => givenValue(item, log)));
    const sequence = old instanceof Fn && isSequence(old) ? old : undefined;
    return tupleOf(items.map((item, i) => givenValue(item, log, partOf(sequence, i + 1))));
  }
  const entry = (key: Value, item: Json): [Value, Value] => [key, givenValue(item, log, partOf(old, key))];
  if (tagged?.tag === "#map")
    return fnOf(tagged.pairs.map(([key, item]) => entry(keyOf(key, old, log) ?? givenValue(key, log), item)));
  if (isJsonObject(json) && !tagged && !("#decimal" in json))
    return fnOf(Object.entries(json).map(([key, item]) => entry(keyOf(key, old, log) ?? key, item)));
  if (json === null && log.null === undefined)
    throw new Fault("null is no TLA+ value. If it stands for a constant of the spec, name that with --null.");
  return fromJson(json, { arrays: "sequence", null: log.null, text: (text) => log.modelValues.get(text) ?? text });
}

/** One entry of `init`. */
export interface Replacement {
  readonly path: LoggedPath;
  readonly value: Json;
  readonly place: Place;
}

function replaced(lazy: Value, keys: readonly Json[], json: Json, log: LogContext): Value {
  const old = lazy instanceof LazyFn && (keys.length > 0 || isJsonObject(json)) ? forced(lazy) : lazy;
  if (keys.length === 0) return givenValue(json, log, old);
  const key = keyOf(keys[0], old, log);
  if (key === undefined) throw new Fault(`There is no such part of ${brief(old)}.`);
  return except(old, key, replaced(lookUp(old, key) as Value, keys.slice(1), json, log));
}

/** The state that the run starts in, given an initial state of the spec. The replacements are made in order. */
export function startFrom(initial: State, replacements: readonly Replacement[], log: LogContext): State {
  const state = initial.slice();
  for (const { path, value, place } of replacements) {
    try {
      state[path.slot] = replaced(state[path.slot], path.keys, value, log);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      throw new TracecalError("trace", `"init" cannot set ${path.text}. ${error.message}`, place);
    }
  }
  return state;
}

/** Some element of a set, if one can be found without listing the set. */
function sampleOf(set: SetValue): Value | undefined {
  if (set instanceof FiniteSet) return set.size > 0 ? set.at(0) : undefined;
  const { structure } = set.rule;
  let candidates: (Value | undefined)[] = [0, 1, "", tupleOf([]), EMPTY_SET];
  if (structure?.kind === "within") candidates = [...structure.sets.map(sampleOf), ...candidates];
  if (structure?.kind === "functions") {
    const pairs = structure.domain.items.map((key) => [key, sampleOf(structure.range(key))] as const);
    if (pairs.every((pair): pair is [Value, Value] => pair[1] !== undefined)) candidates = [fnOf(pairs)];
  }
  return candidates.find((value) => value !== undefined && has(set, value));
}

function oneOf(set: Value): Value {
  const sample = sampleOf(asSet(set));
  return sample === undefined ? set : new FiniteSet([sample]);
}

/**
 * Init, with one value in place of each choice `x \in S` where all of x is replaced and nothing else in Init reads x.
 * The other values would give the same start, and they may be infinitely many.
 */
export function withoutReplacedChoices(init: Action, replaced: readonly number[]): Action {
  const read = new Set(
    nodesOf(init)
      .flatMap(termsOf)
      .flatMap((term) => [...reachOf(term).slots]),
  );
  const isFree = (slot: number): boolean =>
    replaced.includes(slot) && !read.has(slot) && assignmentsOf(init, slot) === 1;
  return rewrite(init, (node) => {
    if (node.kind !== "choose" || !isFree(node.slot)) return node;
    const set = hostTerm(oneOf, [node.set], node.set.span);
    return { ...node, set, choices: set };
  });
}
