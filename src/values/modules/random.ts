import { itemsOf } from "../expect.js";
import { Fault } from "../fault.js";
import type { Context } from "../operator.js";
import { LazySet, type Value } from "../value.js";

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
