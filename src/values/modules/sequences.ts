import { asNumber, asSequence, asSequenceFn, asString } from "../expect.js";
import { Fault } from "../fault.js";
import { tupleOf } from "../functions.js";
import { sequenceSet } from "../lazy-sets.js";
import { inserted, joined, removed, sliced } from "../list.js";
import { type NativeModule, operator } from "../operator.js";
import { brief } from "../show.js";
import type { Value } from "../value.js";
import { checkSize, higherOrder, predicate } from "./define.js";

export function length(sequence: Value): number {
  return typeof sequence === "string" ? sequence.length : asSequenceFn(sequence).size;
}

export function concat(left: Value, right: Value): Value {
  checkSize(length(left) + length(right), "This sequence");
  if (typeof left === "string") return left + asString(right);
  const [first, second] = [asSequenceFn(left), asSequenceFn(right)];
  if (first.size === 0) return right;
  if (second.size === 0) return left;
  return second.size === 1 ? append(first, second.at(0)) : tupleOf(joined(first, second));
}

export function subSequence(sequence: Value, first: Value, last: Value): Value {
  const [size, from, to] = [length(sequence), asNumber(first), asNumber(last)];
  if (from > to) return typeof sequence === "string" ? "" : tupleOf([]);
  if (from < 1 || to > size) {
    throw new Fault(`${from}..${to} is not within the domain of ${brief(sequence)}, which is 1..${size}.`);
  }
  return typeof sequence === "string"
    ? sequence.slice(from - 1, to)
    : tupleOf(sliced(asSequenceFn(sequence), from - 1, to));
}

function head(sequence: Value): Value {
  const fn = asSequenceFn(sequence);
  if (fn.size === 0) throw new Fault("The empty sequence has no Head.");
  return fn.at(0);
}

function tail(sequence: Value): Value {
  if (length(sequence) === 0) throw new Fault("The empty sequence has no Tail.");
  return typeof sequence === "string" ? sequence.slice(1) : tupleOf(removed(asSequenceFn(sequence), 0));
}

export function append(sequence: Value, item: Value): Value {
  const fn = asSequenceFn(sequence);
  return tupleOf(inserted(fn, fn.size, item));
}

/** As in TLC, a string is a sequence to every operator that does not need one of its characters as a value. */
export const sequences: NativeModule = {
  operators: [
    operator("Seq", sequenceSet),
    operator("Len", length),
    operator("\\o", concat),
    operator("Append", append),
    operator("Head", head),
    operator("Tail", tail),
    operator("SubSeq", subSequence),
    higherOrder("SelectSeq", [0, 1], (sequence, test) => tupleOf(asSequence(sequence).filter(predicate(test)))),
  ],
};
