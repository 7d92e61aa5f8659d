import { asSet, itemsOf } from "../expect.js";
import { Fault } from "../fault.js";
import { tupleOf } from "../functions.js";
import { cardinality } from "../lazy-sets.js";
import { type Context, type NativeModule, operator } from "../operator.js";
import { setOf } from "../sets.js";
import { FiniteSet, LazySet, type Value } from "../value.js";
import { asCount, checkSize, volatile } from "./define.js";

export function randomElement(this: Context, set: Value): Value {
  if (set instanceof LazySet && set.rule.finite && set.rule.pick) {
    return set.rule.pick(
      (part) => randomElement.call(this, part),
      () => this.random(),
    );
  }
  const items = itemsOf(set);
  if (items.length === 0) throw new Fault("The empty set has no element to pick.");
  return items[Math.floor(this.random() * items.length)];
}

/** As in TLC, asking for more elements than there are gives them all. */
function randomSubset(this: Context, count: Value, set: Value): Value {
  const wanted = asCount(count);
  const size = cardinality(asSet(set));
  if (wanted >= size) return set;
  checkSize(wanted, "This random subset");
  // A set much larger than the sample is never listed. Few picks repeat, so few rounds are needed.
  if (set instanceof LazySet && set.rule.pick && size > 4 * wanted) {
    let picked: readonly Value[] = [];
    while (picked.length < wanted) {
      const more = Array.from({ length: wanted - picked.length }, () => randomElement.call(this, set));
      picked = setOf([...picked, ...more]).items;
    }
    return new FiniteSet(picked);
  }
  let missing = wanted;
  const keep = (_: Value, i: number, all: readonly Value[]): boolean =>
    this.random() * (all.length - i) < missing && missing-- > 0;
  return new FiniteSet(itemsOf(set).filter(keep));
}

function randomSetOfSubsets(this: Context, count: Value, average: Value, set: Value): Value {
  const [picks, size, items] = [asCount(count), asCount(average), itemsOf(set)];
  if (size > items.length) throw new Fault(`Subsets of ${items.length} elements cannot have ${size} on average.`);
  checkSize(picks, "This random set of subsets");
  const pick = (): Value => new FiniteSet(items.filter(() => this.random() * items.length < size));
  return setOf(Array.from({ length: picks }, pick));
}

function testRandomSetOfSubsets(this: Context, count: Value, average: Value, set: Value): Value {
  return tupleOf(Array.from({ length: 5 }, () => cardinality(randomSetOfSubsets.call(this, count, average, set))));
}

export const randomization: NativeModule = {
  operators: [
    operator("RandomSubset", randomSubset),
    operator("RandomSetOfSubsets", randomSetOfSubsets),
    operator("TestRandomSetOfSubsets", testRandomSetOfSubsets),
  ].map(volatile),
};
