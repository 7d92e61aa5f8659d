import { asSet } from "../expect.js";
import { Fault } from "../fault.js";
import { cardinality, finiteness } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { brief } from "../show.js";
import type { Value } from "../value.js";

function isFiniteSet(set: Value): boolean {
  const finite = finiteness(asSet(set));
  if (finite === undefined) throw new Fault(`Cannot tell whether ${brief(set)} is finite.`);
  return finite;
}

export const finiteSets: NativeModule = {
  operators: [operator("IsFiniteSet", isFiniteSet), operator("Cardinality", cardinality)],
};
