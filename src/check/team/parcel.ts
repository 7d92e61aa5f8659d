import { forced } from "../../values/expect.js";
import { FiniteSet, Fn, ModelValue, type State, type Value } from "../../values/value.js";

/** A value whose parts are given by their places among the earlier items. */
type Item =
  | Exclude<Value, object>
  | readonly ["model", string]
  | readonly ["set", readonly number[]]
  | readonly ["function", number, readonly number[]];

/** States as plain data for another thread. What they share, they share there too. */
export interface Parcel {
  readonly items: readonly Item[];
  readonly states: readonly (readonly number[])[];
}

export function pack(states: readonly State[]): Parcel {
  const items: Item[] = [];
  const places = new Map<Value, number>();
  const itemOf = (value: ReturnType<typeof forced>): Item => {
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

export function unpack({ items, states }: Parcel, modelValues: ReadonlyMap<string, ModelValue>): State[] {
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
