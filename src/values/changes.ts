// The difference between two versions of a set, a function or a sequence.
//
// Both versions are walked in order, as in a merge, and each stretch that they share is passed in one jump. If one was
// made from the other by a few edits, the cost is that of the edits. Any two values get a right answer.

import { compare } from "./compare.js";
import { agreement, soleEdit } from "./list.js";
import type { FiniteSet, Fn, Value } from "./value.js";

/** Each list is in the order of values. */
export interface SetChanges {
  readonly added: Value[];
  readonly removed: Value[];
}

/** The keys that were added and removed, and those whose value is no longer the same object. It may still be equal. */
export interface FnChanges extends SetChanges {
  readonly changed: Value[];
}

/** How many elements in a row are the same, from position `i` of `a` and position `j` of `b`. */
function commonElements(a: FiniteSet, i: number, b: FiniteSet, j: number): number {
  if (a.from === undefined || b.from === undefined) return agreement(a.list, i, b.list, j);
  return a.from + i === b.from + j ? Math.min(a.size - i, b.size - j) : 0;
}

/** Is told of a stretch of elements that both sets have, by where it starts in each. False ends the walk. */
type OnCommon = (i: number, j: number, count: number) => boolean;

function walk(before: FiniteSet, after: FiniteSet, changes: SetChanges, limit: number, onCommon?: OnCommon): boolean {
  const { added, removed } = changes;
  let i = 0;
  let j = 0;
  while (i < before.size && j < after.size) {
    let common = commonElements(before, i, after, j);
    if (common === 0) {
      const old = before.at(i);
      const fresh = after.at(j);
      const order = compare(old, fresh);
      if (order === 0) common = 1;
      else if (order < 0) removed.push(before.at(i++));
      else added.push(after.at(j++));
      if (added.length + removed.length > limit) return false;
    }
    if (common > 0 && onCommon?.(i, j, common) === false) return false;
    i += common;
    j += common;
  }
  if (added.length + removed.length + (before.size - i) + (after.size - j) > limit) return false;
  while (i < before.size) removed.push(before.at(i++));
  while (j < after.size) added.push(after.at(j++));
  return true;
}

/** Undefined if there are more than `limit` changes. */
export function setChanges(before: FiniteSet, after: FiniteSet, limit: number = Infinity): SetChanges | undefined {
  const edit = limit > 0 ? soleEdit(before.list, after.list) : undefined;
  if (edit?.growth === 1) return { added: [after.at(edit.index)], removed: [] };
  if (edit?.growth === -1) return { added: [], removed: [before.at(edit.index)] };
  const changes: SetChanges = { added: [], removed: [] };
  return walk(before, after, changes, limit) ? changes : undefined;
}

/** Undefined if there are more than `limit` changes. The keys of a sequence are its positions, which Tail moves. */
export function fnChanges(before: Fn, after: Fn, limit: number = Infinity): FnChanges | undefined {
  const edit = limit > 0 ? soleEdit(before.list, after.list) : undefined;
  if (edit?.growth === 0 && before.domain === after.domain)
    return { added: [], removed: [], changed: [after.domain.at(edit.index)] };
  if (edit?.growth === 1 && soleEdit(before.domain.list, after.domain.list)?.index === edit.index)
    return { added: [after.domain.at(edit.index)], removed: [], changed: [] };
  const changes: FnChanges = { added: [], removed: [], changed: [] };
  const { added, removed, changed } = changes;
  const findChanged: OnCommon = (i, j, count) => {
    for (let done = 0; done < count; done++) {
      done += agreement(before.list, i + done, after.list, j + done, count - done);
      if (done < count && changed.push(after.domain.at(j + done)) > limit) return false;
    }
    return true;
  };
  const complete = walk(before.domain, after.domain, changes, limit, findChanged);
  return complete && added.length + removed.length + changed.length <= limit ? changes : undefined;
}

/** The new sequence begins with `kept` elements of the old one, namely those that follow its first `dropped`. */
export interface SequenceChanges {
  readonly dropped: number;
  readonly kept: number;
}

/** Finds what Append, Tail, both together, or a SubSeq that keeps one end have left in place. */
export function sequenceChanges(before: Fn, after: Fn): SequenceChanges {
  let best: SequenceChanges = { dropped: 0, kept: 0 };
  const shrinkage = before.size - after.size;
  // Where elements repeat, a wrong guess is refuted only by reading on, so the likeliest comes first.
  for (const dropped of shrinkage > 0 ? [shrinkage, 0, 1] : [0, 1]) {
    const kept = agreement(before.list, dropped, after.list, 0);
    if (kept > best.kept) best = { dropped, kept };
    if (kept === Math.min(before.size - dropped, after.size)) break;
  }
  return best;
}
