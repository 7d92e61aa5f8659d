import { asNumber, asSequence, asString } from "../expect.js";
import { Fault } from "../fault.js";
import { tupleOf } from "../functions.js";
import { sequenceSet } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { brief } from "../show.js";
import type { Value } from "../value.js";
import { checkSize, higherOrder, predicate } from "./define.js";

export function length(sequence: Value): number {
  return typeof sequence === "string" ? sequence.length : asSequence(sequence).length;
}

export function concat(left: Value, right: Value): Value {
  checkSize(length(left) + length(right), "This sequence");
  if (typeof left === "string") return left + asString(right);
  const [first, second] = [asSequence(left), asSequence(right)];
  if (first.length === 0) return right;
  return second.length === 0 ? left : tupleOf([...first, ...second]);
}

export function subSequence(sequence: Value, first: Value, last: Value): Value {
  const [size, from, to] = [length(sequence), asNumber(first), asNumber(last)];
  if (from > to) return typeof sequence === "string" ? "" : tupleOf([]);
  if (from < 1 || to > size) {
    throw new Fault(`${from}..${to} is not within the domain of ${brief(sequence)}, which is 1..${size}.`);
  }
  return typeof sequence === "string"
    ? sequence.slice(from - 1, to)
    : tupleOf(asSequence(sequence).slice(from - 1, to));
}

function head(sequence: Value): Value {
  const items = asSequence(sequence);
  if (items.length === 0) throw new Fault("The empty sequence has no Head.");
  return items[0];
}

function tail(sequence: Value): Value {
  if (length(sequence) === 0) throw new Fault("The empty sequence has no Tail.");
  return typeof sequence === "string" ? sequence.slice(1) : tupleOf(asSequence(sequence).slice(1));
}

export function append(sequence: Value, item: Value): Value {
  return tupleOf([...asSequence(sequence), item]);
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
