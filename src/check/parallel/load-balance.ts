// Load balancing between two levels of a parallel search: which worker sends how many waiting states to which, and the
// form in which states travel.

import { forced } from "../../values/expect.js";
import { FiniteSet, Fn, ModelValue, type State, type Value } from "../../values/value.js";

/** A level of fewer states is left to the first thread: synchronising would take longer than exploring it. */
export const MIN_SHARED_LEVEL = 256;
/** Handing a state over costs about as much as exploring it, so shares may differ by this much. */
const SLACK = 1.1;

export interface Transfer {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** How the waiting states are evened out before a level. Every thread works out the same. */
export function transfers(waiting: readonly number[]): Transfer[] {
  const total = waiting.reduce((sum, count) => sum + count);
  if (total < MIN_SHARED_LEVEL) {
    return waiting.flatMap((count, from) => (from > 0 && count > 0 ? [{ from, to: 0, count }] : []));
  }
  const share = Math.ceil(total / waiting.length);
  if (Math.max(...waiting) <= share * SLACK) return [];
  const surplus = waiting.map((count) => count - share);
  const moves: Transfer[] = [];
  for (const from of surplus.keys()) {
    for (const to of surplus.keys()) {
      const count = Math.min(surplus[from], -surplus[to]);
      if (count <= 0) continue;
      moves.push({ from, to, count });
      surplus[from] -= count;
      surplus[to] += count;
    }
  }
  return moves;
}

/** A value whose parts are given by their places among the earlier items. */
type SerialisedValue =
  | Exclude<Value, object>
  | readonly ["model", string]
  | readonly ["set", readonly number[]]
  | readonly ["function", number, readonly number[]];

/** States as plain data for another thread. What they share, they share there too. */
export interface SerialisedStates {
  readonly items: readonly SerialisedValue[];
  readonly states: readonly (readonly number[])[];
}

export function serialise(states: readonly State[]): SerialisedStates {
  const items: SerialisedValue[] = [];
  const places = new Map<Value, number>();
  const itemOf = (value: ReturnType<typeof forced>): SerialisedValue => {
    if (value instanceof Fn) return ["function", placeOf(value.domain), value.values.map(placeOf)];
    if (value instanceof FiniteSet) return ["set", value.items.map(placeOf)];
    return value instanceof ModelValue ? ["model", value.name] : value;
  };
  const placeOf = (value: Value): number => {
    const place = places.get(value) ?? items.push(itemOf(forced(value))) - 1;
    places.set(value, place);
    return place;
  };
  return { items, states: states.map((state) => state.map(placeOf)) };
}

export function deserialise(
  { items, states }: SerialisedStates,
  modelValues: ReadonlyMap<string, ModelValue>,
): State[] {
  const values: Value[] = [];
  const valuesAt = (places: readonly number[]): Value[] => places.map((place) => values[place]);
  for (const item of items) {
    if (typeof item !== "object") values.push(item);
    else if (item[0] === "model") values.push(modelValues.get(item[1]) ?? new ModelValue(item[1]));
    else if (item[0] === "set") values.push(new FiniteSet(valuesAt(item[1])));
    else values.push(new Fn(values[item[1]] as FiniteSet, valuesAt(item[2])));
  }
  return states.map(valuesAt);
}
