import { equal } from "../compare.js";
import { asNumber, asSequence, asString, itemsOf } from "../expect.js";
import { Fault } from "../fault.js";
import { tupleOf } from "../functions.js";
import { indices, powerSet } from "../lazy-sets.js";
import { type Operator, operator } from "../operator.js";
import { setOf } from "../sets.js";
import { brief } from "../show.js";
import type { Value } from "../value.js";
import { checkSize } from "./define.js";
import { concat, length, subSequence } from "./sequences.js";

/** Whether `part` stands in `whole` after `skipped` items. */
function occursAt(part: Value, whole: Value, skipped: number): boolean {
  if (typeof whole === "string") return skipped >= 0 && whole.startsWith(asString(part), skipped);
  const [wanted, items] = [asSequence(part), asSequence(whole)];
  if (skipped < 0 || skipped + wanted.length > items.length) return false;
  return wanted.every((item, i) => equal(item, items[skipped + i]));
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

export function splice(sequence: Value, skipped: number, dropped: number, inserted: Value): Value {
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
export const SUBSEQUENCE_OPERATORS: readonly Operator[] = [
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
