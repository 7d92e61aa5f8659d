// The elements of a set and the values of a function, in one of two forms.
//
// A short list is always an array, which is the quickest to read and to copy. A long one is an array until it is first
// edited, and from then on a tree that shares structure with its other versions. Nothing that a spec can observe
// depends on the form.

import {
  leaf,
  type Sameness,
  type Tree,
  type TreeEdit,
  treeAgreement,
  treeInsert,
  treeItem,
  treeItems,
  treeJoin,
  treeOf,
  treeRemove,
  treeReplace,
  treeSlice,
} from "./tree.js";
import type { Value } from "./value.js";

export type List = readonly Value[] | Tree;

/** A set or a function. An edit takes this in place of the list, so that the old version can become a tree too. */
interface Holder {
  list: List;
}

/** Up to this length, copying an array costs no more than copying a path of a tree. */
export const MAX_FLAT = 128;

export function isFlat(list: List): list is readonly Value[] {
  return Array.isArray(list);
}

/** The item at a position, counted from 0, which must be within the list. */
export function itemAt(list: List, index: number): Value {
  return isFlat(list) ? list[index] : treeItem(list, index);
}

/** Only this many trees keep their listing, or a search would hold a whole copy for each version that it remembers. */
const MAX_LISTINGS = 16;
const listedTrees: Tree[] = [];

function listAnew(tree: Tree): readonly Value[] {
  if (listedTrees.push(tree) > MAX_LISTINGS) (listedTrees.shift() as Tree).listing = undefined;
  tree.listing = treeItems(tree);
  return tree.listing;
}

/** The list as an array. For a tree, this takes time in proportion to its length. */
export function listed(list: List): readonly Value[] {
  return isFlat(list) ? list : (list.listing ?? listAnew(list));
}

/** The list as a tree. A long list stays one, so that what is made from it, or cached on it, is shared. */
export function asTree(holder: Holder): Tree {
  const { list } = holder;
  if (!isFlat(list)) return list;
  const tree = treeOf(list);
  if (list.length > MAX_FLAT) holder.list = tree;
  return tree;
}

function flatIfShort(tree: Tree): List {
  return tree.length > MAX_FLAT ? tree : treeItems(tree);
}

/** For a few values, a literal is several times quicker than `slice` or `toSpliced`. */
function copyOf(items: readonly Value[]): Value[] {
  if (items.length === 2) return [items[0], items[1]];
  if (items.length === 3) return [items[0], items[1], items[2]];
  return items.length === 4 ? [items[0], items[1], items[2], items[3]] : items.slice();
}

export function flatReplaced(items: readonly Value[], index: number, item: Value): Value[] {
  const copy = copyOf(items);
  copy[index] = item;
  return copy;
}

function flatInserted(items: readonly Value[], index: number, item: Value): Value[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return index === 0 ? [item, items[0]] : [items[0], item];
  return items.length === 2 && index === 2 ? [items[0], items[1], item] : items.toSpliced(index, 0, item);
}

function flatRemoved(items: readonly Value[], index: number): Value[] {
  if (items.length === 1) return [];
  if (items.length === 2) return [items[1 - index]];
  if (items.length > 4) return items.toSpliced(index, 1);
  const [first, second] = [items[index < 1 ? 1 : 0], items[index < 2 ? 2 : 1]];
  return items.length === 3 ? [first, second] : [first, second, items[index < 3 ? 3 : 2]];
}

const MAX_CHAIN = 64;

/** Notes how a tree was made, which is quicker to read back than to find out by comparing the two. */
function noting(before: Tree, index: number, growth: TreeEdit["growth"], after: Tree): Tree {
  if (!before.edit || before.edit.depth === MAX_CHAIN) before.edit = { index, growth, previous: undefined, depth: 0 };
  after.edit = { index, growth, previous: before.edit, depth: before.edit.depth + 1 };
  return after;
}

export function longReplaced(holder: Holder, index: number, item: Value): List {
  const tree = asTree(holder);
  return noting(tree, index, 0, treeReplace(tree, index, item));
}

export function inserted(holder: Holder, index: number, item: Value): List {
  const { list } = holder;
  if (isFlat(list) && list.length < MAX_FLAT) return flatInserted(list, index, item);
  const tree = asTree(holder);
  return noting(tree, index, 1, treeInsert(tree, index, item));
}

export function removed(holder: Holder, index: number): List {
  const { list } = holder;
  if (isFlat(list) && list.length <= MAX_FLAT) return flatRemoved(list, index);
  const tree = asTree(holder);
  return flatIfShort(noting(tree, index, -1, treeRemove(tree, index)));
}

/** The items from `from` up to but not including `to`. */
export function sliced(holder: Holder, from: number, to: number): List {
  const { list } = holder;
  if (from >= to) return [];
  if (isFlat(list) && to - from <= MAX_FLAT) return list.slice(from, to);
  return flatIfShort(treeSlice(asTree(holder), from, to));
}

/** Neither list may be empty. */
export function joined(a: Holder, b: Holder): List {
  if (a.list.length + b.list.length <= MAX_FLAT) return listed(a.list).concat(listed(b.list));
  return treeJoin(asTree(a), asTree(b));
}

/** The edit that turned `before` into `after`, if it is known that there was just one. */
export function soleEdit(before: List, after: List): TreeEdit | undefined {
  if (isFlat(before) || isFlat(after) || before.edit === undefined) return undefined;
  return after.edit?.previous === before.edit ? after.edit : undefined;
}

const MAX_EDITS_UNDONE = 8;

/**
 * How many items from position `j` of `b` are known to be those from position `i` of `a`, because a few edits lead
 * from `a` to `b` and none touched them.
 */
function untouched(a: Tree, i: number, b: Tree, j: number): number {
  let position = j;
  let count = b.length - j;
  for (let edit = b.edit, undone = 0; edit?.previous && undone < MAX_EDITS_UNDONE; edit = edit.previous, undone++) {
    const isBefore = edit.growth < 0 ? edit.index <= position : edit.index < position;
    if (isBefore) position -= edit.growth;
    else count = Math.min(count, edit.index - position);
    if (edit.previous === a.edit) return position === i ? count : 0;
  }
  return 0;
}

/**
 * How many items in a row, up to `most`, are the same from position `i` of `a` and position `j` of `b`. Items are the
 * same if they are `===`, or if `same` says so. What two versions share is passed unread.
 */
export function agreement(a: List, i: number, b: List, j: number, most: number = a.length, same?: Sameness): number {
  const enough = Math.min(a.length - i, b.length - j, most);
  if (enough <= 0) return 0;
  const left = isFlat(a) ? leaf(a) : a;
  const right = isFlat(b) ? leaf(b) : b;
  const known = untouched(left, i, right, j);
  if (known >= enough) return enough;
  if (!same && treeItem(left, i + known) !== treeItem(right, j + known)) return known;
  return Math.min(enough, known + treeAgreement(left, i + known, right, j + known, enough - known, same));
}
