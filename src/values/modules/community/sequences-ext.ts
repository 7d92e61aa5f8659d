import { equal, specEqual } from "../../compare.js";
import { asBoolean, asFn, asNumber, asSequence, asSequenceFn, asString, itemsOf } from "../../expect.js";
import { Fault } from "../../fault.js";
import { apply, except, tupleOf } from "../../functions.js";
import { modulo } from "../../integers.js";
import { functionSet, indices, lazyUnion, powerSet, range } from "../../lazy-sets.js";
import { agreement } from "../../list.js";
import { type Callback, type NativeModule, type Operator, operator } from "../../operator.js";
import { setOf } from "../../sets.js";
import { brief } from "../../show.js";
import type { Value } from "../../value.js";
import { bagOf } from "../bags.js";
import { checkSize, higherOrder, predicate } from "../define.js";
import { arrangements, countArrangements, sortBy } from "../orderings.js";
import { append, concat, length, subSequence } from "../sequences.js";
import { foldFunction, rangeOf } from "./functions.js";

/** Whether `part` stands in `whole` after `skipped` items. */
function occursAt(part: Value, whole: Value, skipped: number): boolean {
  if (typeof whole === "string") return skipped >= 0 && whole.startsWith(asString(part), skipped);
  const [wanted, items] = [asSequenceFn(part), asSequenceFn(whole)];
  if (skipped < 0 || skipped + wanted.size > items.size) return false;
  return agreement(wanted.list, 0, items.list, skipped, wanted.size, equal) === wanted.size;
}

/** How many items precede the first occurrence that is past `skipped` of them. */
function find(part: Value, whole: Value, skipped: number): number | undefined {
  for (let i = skipped; i + length(part) <= length(whole); i++) if (occursAt(part, whole, i)) return i;
  return undefined;
}

function isPrefix(part: Value, whole: Value): boolean {
  return occursAt(part, whole, 0);
}

function isSuffix(part: Value, whole: Value): boolean {
  return occursAt(part, whole, length(whole) - length(part));
}

function after(sequence: Value, skipped: number): Value {
  return subSequence(sequence, skipped + 1, length(sequence));
}

function cuts(sequence: Value): number[] {
  checkSize(length(sequence) ** 2 / 20, "These subsequences together");
  return Array.from({ length: length(sequence) + 1 }, (_, i) => i);
}

function prefixes(sequence: Value): Value[] {
  return cuts(sequence).map((size) => subSequence(sequence, 1, size));
}

function longestCommonPrefix(set: Value): Value {
  const [first, ...others] = itemsOf(set);
  if (first === undefined) throw new Fault("The empty set has no longest common prefix.");
  let prefix = first;
  for (const other of others) while (!isPrefix(prefix, other)) prefix = subSequence(prefix, 1, length(prefix) - 1);
  return prefix;
}

function contiguous(sequence: Value): Value {
  checkSize(length(sequence) ** 3 / 60, "These subsequences together");
  return setOf(cuts(sequence).flatMap((skipped) => prefixes(after(sequence, skipped))));
}

function scattered(sequence: Value): Value {
  const items = asSequence(sequence);
  const choices = itemsOf(powerSet(indices(items.length)));
  return setOf(choices.map((chosen) => tupleOf(itemsOf(chosen).map((i) => items[asNumber(i) - 1]))));
}

function firstIndex(part: Value, whole: Value): Value {
  const skipped = find(part, whole, 0);
  if (skipped === undefined) throw new Fault(`${brief(part)} does not occur in ${brief(whole)}.`);
  return skipped + 1;
}

function splice(sequence: Value, skipped: number, dropped: number, inserted: Value): Value {
  return concat(concat(subSequence(sequence, 1, skipped), inserted), after(sequence, skipped + dropped));
}

function replaceFirst(replacement: Value, part: Value, whole: Value): Value {
  const skipped = find(part, whole, 0);
  return skipped === undefined ? whole : splice(whole, skipped, length(part), replacement);
}

/** The empty sequence occurs before each item. */
function replaceAll(replacement: Value, part: Value, whole: Value): Value {
  if (equal(part, whole)) return replacement;
  if (equal(part, replacement)) return whole;
  let result = subSequence(whole, 1, 0);
  let done = 0;
  for (let at = find(part, whole, 0); at !== undefined && at < length(whole); ) {
    result = concat(concat(result, subSequence(whole, done + 1, at)), replacement);
    done = at + length(part);
    at = find(part, whole, Math.max(done, at + 1));
  }
  return concat(result, after(whole, done));
}

/** The operators of SequencesExt about parts of sequences. They work on strings too. */
const SUBSEQUENCE_OPERATORS: readonly Operator[] = [
  operator("IsPrefix", isPrefix),
  operator("IsStrictPrefix", (part, whole) => isPrefix(part, whole) && length(part) < length(whole)),
  operator("IsSuffix", isSuffix),
  operator("IsStrictSuffix", (part, whole) => isSuffix(part, whole) && length(part) < length(whole)),
  operator("Prefixes", (sequence) => setOf(prefixes(sequence))),
  operator("Suffixes", (sequence) => setOf(cuts(sequence).map((skipped) => after(sequence, skipped)))),
  operator("CommonPrefixes", (set) => setOf(itemsOf(set).length > 0 ? prefixes(longestCommonPrefix(set)) : [])),
  operator("LongestCommonPrefix", longestCommonPrefix),
  operator("SubSeqs", contiguous),
  operator("AllSubSeqs", scattered),
  operator("IndexFirstSubSeq", firstIndex),
  operator("ReplaceSubSeqAt", (i, replacement, part, whole) =>
    splice(whole, asNumber(i) - 1, length(part), replacement),
  ),
  operator("ReplaceFirstSubSeq", replaceFirst),
  operator("ReplaceAllSubSeqs", replaceAll),
];

function is(wanted: Value): (item: Value) => boolean {
  return (item) => specEqual(item, wanted);
}

function partialPermutations(set: Value): Value {
  const items = itemsOf(set);
  checkSize(3 * countArrangements(items.length, items.length), "This set of permutations");
  const sizes = Array.from({ length: items.length + 1 }, (_, size) => size);
  return setOf(sizes.flatMap((size) => arrangements(items, size).map(tupleOf)));
}

function boundedSequences(set: Value, longest: Value): Value {
  checkSize(asNumber(longest) ** 2 / 2, "The domains of these sequences");
  return lazyUnion(itemsOf(range(0, longest)).map((size) => functionSet(range(1, size), set)));
}

function isSorted(sequence: Value, before: Callback): boolean {
  const items = asSequence(sequence);
  return items.every((item, i) => items.slice(i + 1).every((later) => asBoolean(before(item, later))));
}

/** As in TLC, the result is an index into the whole sequence; 0 if nothing passes. */
function selectIn(
  search: "findIndex" | "findLastIndex",
  sequence: Value,
  from: Value,
  to: Value,
  test: Callback,
): number {
  const index = asSequence(subSequence(sequence, from, to))[search](predicate(test));
  return index < 0 ? 0 : index + asNumber(from);
}

function removeFirst(sequence: Value, test: (item: Value) => boolean): Value {
  const index = asSequence(sequence).findIndex(test);
  return index < 0 ? sequence : tupleOf(asSequence(sequence).toSpliced(index, 1));
}

function foldLeft(op: Callback, base: Value, sequence: Value): Value {
  return asSequence(sequence).reduce((result, item) => op(result, item), base);
}

function foldRight(op: Callback, sequence: Value, base: Value): Value {
  return asSequence(sequence).reduceRight((result, item) => op(item, result), base);
}

function positions(sequence: Value): Value {
  return tupleOf(indices(asSequence(sequence).length).items);
}

function flatten(sequences: Value): Value {
  const parts = asSequence(sequences);
  if (parts.length > 0 && typeof parts[0] === "string") return parts.reduce((all, part) => concat(all, part));
  checkSize(
    parts.reduce<number>((sum, part) => sum + length(part), 0),
    "This sequence",
  );
  return tupleOf(parts.flatMap((part) => asSequence(part)));
}

function zip(left: Value, right: Value): Value[][] {
  const others = asSequence(right);
  return asSequence(left)
    .slice(0, others.length)
    .map((item, i) => [item, others[i]]);
}

/** The module wraps each item in a tuple of its own, and gives two empty tuples for two empty sequences. */
function interleave(left: Value, right: Value): Value {
  if (length(left) !== length(right)) throw new Fault("Interleave needs two sequences of the same length.");
  if (length(left) === 0) return tupleOf([left, right]);
  return tupleOf(zip(left, right).flatMap((pair) => pair.map((item) => tupleOf([item]))));
}

export const sequencesExt: NativeModule = {
  extends: ["Sequences", "FiniteSetsExt", "Bags"],
  yields: true,
  operators: [
    operator("ToSet", rangeOf),
    operator("ToBag", (sequence) => bagOf(asFn(sequence).values.map((item) => [item, 1]))),
    operator("SetToSeq", (set) => tupleOf(itemsOf(set))),
    operator("SetToSeqs", (set) => setOf(arrangements(itemsOf(set)).map(tupleOf))),
    higherOrder("SetToSortSeq", [0, 2], (set, before) => tupleOf(sortBy(itemsOf(set), before))),
    operator("SetToAllKPermutations", partialPermutations),
    operator("TupleOf", (set, size) => functionSet(range(1, size), set)),
    operator("SeqOf", boundedSequences),
    operator("BoundedSeq", boundedSequences),
    operator("Contains", (sequence, item) => asSequence(sequence).some(is(item))),
    higherOrder("IsSorted", [0, 2], isSorted),
    operator("Reverse", (sequence) => tupleOf(asSequence(sequence).toReversed())),
    operator("Remove", (sequence, item) => tupleOf(asSequence(sequence).filter((other) => !specEqual(other, item)))),
    operator("ReplaceAll", (s, old, next) =>
      tupleOf(asSequence(s).map((item) => (specEqual(item, old) ? next : item))),
    ),
    higherOrder("SelectInSeq", [0, 1], (s, test) => selectIn("findIndex", s, 1, length(s), test)),
    higherOrder("SelectInSubSeq", [0, 0, 0, 1], (...args) => selectIn("findIndex", ...args)),
    higherOrder("SelectLastInSeq", [0, 1], (s, test) => selectIn("findLastIndex", s, 1, length(s), test)),
    higherOrder("SelectLastInSubSeq", [0, 0, 0, 1], (...args) => selectIn("findLastIndex", ...args)),
    operator("InsertAt", (sequence, i, item) => splice(sequence, asNumber(i) - 1, 0, tupleOf([item]))),
    operator("ReplaceAt", except),
    operator("RemoveAt", (sequence, i) => splice(sequence, asNumber(i) - 1, 1, subSequence(sequence, 1, 0))),
    operator("RemoveFirst", (sequence, item) => removeFirst(sequence, is(item))),
    higherOrder("RemoveFirstMatch", [0, 1], (sequence, test) => removeFirst(sequence, predicate(test))),
    operator("Cons", (item, sequence) => concat(tupleOf([item]), sequence)),
    operator("Snoc", (item, sequence) => append(sequence, item)),
    operator("Front", (sequence) => subSequence(sequence, 1, length(sequence) - 1)),
    operator("Last", (sequence) => apply(sequence, length(sequence))),
    operator("SeqMod", (a, b) => modulo(a, b) || b),
    higherOrder("FoldSeq", [2, 0, 0], foldFunction),
    higherOrder("FoldLeft", [2, 0, 0], foldLeft),
    higherOrder("FoldRight", [2, 0, 0], foldRight),
    higherOrder("FoldLeftDomain", [2, 0, 0], (op, base, sequence) => foldLeft(op, base, positions(sequence))),
    higherOrder("FoldRightDomain", [2, 0, 0], (op, sequence, base) => foldRight(op, positions(sequence), base)),
    operator("FlattenSeq", flatten),
    operator("Zip", (left, right) => tupleOf(zip(left, right).map(tupleOf))),
    operator("Interleave", interleave),
    ...SUBSEQUENCE_OPERATORS,
  ],
};
