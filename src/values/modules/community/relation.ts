import { asBoolean, itemsOf } from "../../expect.js";
import { apply, tupleOf } from "../../functions.js";
import { type NativeModule, operator } from "../../operator.js";
import type { Value } from "../../value.js";
import { higherOrder } from "../define.js";
import { Adjacency } from "./graphs.js";

type Related = (a: Value, b: Value) => boolean;
type RelationProperty = (related: Related, items: readonly Value[]) => boolean;

/** Both come from one set, so `===` tells them apart. */
function ofPairs(test: (related: Related, a: Value, b: Value) => boolean): RelationProperty {
  return (related, items) => items.every((a) => items.every((b) => test(related, a, b)));
}

function allOf(...properties: RelationProperty[]): RelationProperty {
  return (related, items) => properties.every((property) => property(related, items));
}

const reflexive: RelationProperty = (related, items) => items.every((a) => related(a, a));
const irreflexive: RelationProperty = (related, items) => !items.some((a) => related(a, a));
const antiSymmetric = ofPairs((related, a, b) => a === b || !(related(a, b) && related(b, a)));
const comparable = ofPairs((related, a, b) => a === b || related(a, b) || related(b, a));
const transitive: RelationProperty = (related, items) =>
  items.every((a) => items.every((b) => !related(a, b) || items.every((c) => !related(b, c) || related(a, c))));

const PROPERTIES: Readonly<Record<string, RelationProperty>> = {
  IsReflexive: reflexive,
  IsIrreflexive: irreflexive,
  IsSymmetric: ofPairs((related, a, b) => related(a, b) === related(b, a)),
  IsAntiSymmetric: antiSymmetric,
  IsAsymmetric: allOf(irreflexive, antiSymmetric),
  IsTransitive: transitive,
  IsStrictlyPartiallyOrdered: allOf(irreflexive, antiSymmetric, transitive),
  IsPartiallyOrdered: allOf(reflexive, antiSymmetric, transitive),
  IsStrictlyTotallyOrdered: allOf(irreflexive, antiSymmetric, transitive, comparable),
  IsTotallyOrdered: allOf(reflexive, antiSymmetric, transitive, comparable),
};

/** A relation is a function from pairs to Booleans. */
function relatedBy(relation: Value): Related {
  return (a, b) => asBoolean(apply(relation, tupleOf([a, b])));
}

export const relation: NativeModule = {
  extends: ["Naturals", "FiniteSets"],
  yields: true,
  operators: [
    ...Object.entries(PROPERTIES).flatMap(([name, holds]) => [
      operator(name, (r, set) => holds(relatedBy(r), itemsOf(set))),
      higherOrder(`${name}Under`, [2, 0], (op, set) => holds((a, b) => asBoolean(op(a, b)), itemsOf(set))),
    ]),
    operator("TransitiveClosure", (r, set) => new Adjacency(set, relatedBy(r)).closure("beyond")),
    operator("ReflexiveTransitiveClosure", (r, set) => new Adjacency(set, relatedBy(r)).closure("reach")),
    operator("IsConnected", (r, set) => new Adjacency(set, relatedBy(r)).isConnected()),
  ],
};
