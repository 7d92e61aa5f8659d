// A persistent list: a B+ tree whose branches count their items, so that an item is found by its position.
//
// An edit copies the path from the root to one leaf and shares every other node with the old version. All leaves are
// at one depth. A node that overflows is cut in halves, and one that empties is dropped, but thin nodes are not
// refilled: the height is still logarithmic in the number of insertions (Sen and Tarjan, "Deletion without
// rebalancing").
//
// No library is used because what makes steps cheap needs the nodes themselves. They cache hashes and membership
// tests, and comparisons skip the nodes that two versions share. Immutable.js has neither sorted collections nor quick
// insertion into a list, sorted-btree and functional-red-black-tree cannot drop a sequence's head without renumbering
// it, and none of them has a place for a cache on a node.

import type { SetValue, Value } from "./value.js";

/** The most items in a leaf, and the most children of a branch. */
const WIDTH = 32;

const NONE: readonly never[] = [];

/** The hash of a node's items in two lanes, and the factors that move a hash past that many items. */
export interface TreeHash {
  readonly high: number;
  readonly low: number;
  readonly highShift: number;
  readonly lowShift: number;
}

/** One item replaced, inserted or removed. The edits that led to a tree form a chain, which holds on to no tree. */
export interface TreeEdit {
  readonly index: number;
  readonly growth: 0 | 1 | -1;
  /** Undefined at the start of a chain, where `index` and `growth` mean nothing. */
  readonly previous: TreeEdit | undefined;
  readonly depth: number;
}

/** A node, which is never empty. */
export class Tree {
  hash: TreeHash | undefined = undefined;
  /** A set that is known to hold all the items. */
  within: SetValue | undefined = undefined;
  /** All the items in one array, while this is among the trees that were listed last. */
  listing: readonly Value[] | undefined = undefined;
  /** For a root, the edit that made it. */
  edit: TreeEdit | undefined = undefined;

  constructor(
    /** 0 for a leaf. */
    readonly height: number,
    readonly length: number,
    readonly first: Value,
    readonly last: Value,
    /** A leaf's items. */
    readonly items: readonly Value[],
    /** A branch's children. Those of an interval are made when they are first needed: see `opened`. */
    public children: readonly Tree[],
    /** For each child, the number of items up to its end. */
    public ends: readonly number[],
  ) {}
}

export function leaf(items: readonly Value[]): Tree {
  return new Tree(0, items.length, items[0], items[items.length - 1], items, NONE, NONE);
}

function endsOf(children: readonly Tree[]): number[] {
  let count = 0;
  return children.map((child) => (count += child.length));
}

function branch(children: readonly Tree[], ends: readonly number[] = endsOf(children)): Tree {
  const last = children.length - 1;
  return new Tree(children[0].height + 1, ends[last], children[0].first, children[last].last, NONE, children, ends);
}

function chunks<Part>(parts: readonly Part[], node: (parts: Part[]) => Tree): Tree[] {
  const nodes: Tree[] = [];
  for (let i = 0; i < parts.length; i += WIDTH) nodes.push(node(parts.slice(i, i + WIDTH)));
  return nodes;
}

export function treeOf(items: readonly Value[]): Tree {
  let level = chunks(items, leaf);
  while (level.length > 1) level = chunks(level, branch);
  return level[0];
}

export function countUp(from: number, length: number): number[] {
  const items: number[] = [];
  for (let i = 0; i < length; i++) items.push(from + i);
  return items;
}

function intervalNode(from: number, length: number, height: number): Tree {
  return height === 0
    ? leaf(countUp(from, length))
    : new Tree(height, length, from, from + length - 1, NONE, NONE, NONE);
}

/** Consecutive integers, in constant time. Every long sequence has such a domain, and few are ever looked into. */
export function interval(from: number, length: number): Tree {
  let height = 0;
  for (let capacity = WIDTH; capacity < length; capacity *= WIDTH) height++;
  return intervalNode(from, length, height);
}

function openInterval(tree: Tree): Tree {
  const step = WIDTH ** tree.height;
  const children: Tree[] = [];
  for (let start = 0; start < tree.length; start += step) {
    children.push(intervalNode((tree.first as number) + start, Math.min(step, tree.length - start), tree.height - 1));
  }
  tree.children = children;
  tree.ends = endsOf(children);
  return tree;
}

/** A branch, with its `children` and `ends` in place. */
export function opened(tree: Tree): Tree {
  return tree.children === NONE ? openInterval(tree) : tree;
}

/** Which child of a branch holds a position. The last child also takes the position past the end. */
function childAt(tree: Tree, index: number): number {
  const { ends } = opened(tree);
  let low = 0;
  let high = ends.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ends[middle] > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The number of a branch's items before a child. */
export function startOf(tree: Tree, child: number): number {
  return child === 0 ? 0 : tree.ends[child - 1];
}

export function treeItem(tree: Tree, index: number): Value {
  let node = tree;
  let rest = index;
  while (node.height > 0) {
    const child = childAt(node, rest);
    rest -= startOf(node, child);
    node = node.children[child];
  }
  return node.items[rest];
}

function pushItems(tree: Tree, all: Value[]): void {
  if (tree.height === 0) for (let i = 0; i < tree.length; i++) all.push(tree.items[i]);
  else if (tree.children === NONE) for (let i = 0; i < tree.length; i++) all.push((tree.first as number) + i);
  else for (const child of tree.children) pushItems(child, all);
}

export function treeItems(tree: Tree): Value[] {
  const all: Value[] = [];
  pushItems(tree, all);
  return all;
}

/** The node itself, or its halves if it has overflowed. */
function fitted(tree: Tree): Tree[] {
  const { items, children } = tree;
  if (items.length > WIDTH) return [leaf(items.slice(0, items.length >> 1)), leaf(items.slice(items.length >> 1))];
  if (children.length <= WIDTH) return [tree];
  return [branch(children.slice(0, children.length >> 1)), branch(children.slice(children.length >> 1))];
}

/** A root that has not overflowed, and that has more than one child if it is a branch. */
function rooted(tree: Tree): Tree {
  if (tree.items.length > WIDTH || tree.children.length > WIDTH) return branch(fitted(tree));
  return tree.children.length === 1 ? rooted(tree.children[0]) : tree;
}

/** A copy of a branch with one child replaced. The child may have overflowed, and so may the result. */
function withChild(tree: Tree, at: number, child: Tree): Tree {
  if (child.items.length > WIDTH || child.children.length > WIDTH) {
    return branch(tree.children.toSpliced(at, 1, ...fitted(child)));
  }
  const growth = child.length - tree.children[at].length;
  const children = tree.children.slice();
  children[at] = child;
  if (growth === 0) return branch(children, tree.ends);
  const ends = tree.ends.slice();
  for (let i = at; i < ends.length; i++) ends[i] += growth;
  return branch(children, ends);
}

export function treeReplace(tree: Tree, index: number, item: Value): Tree {
  if (tree.height === 0) {
    const items = tree.items.slice();
    items[index] = item;
    return leaf(items);
  }
  const at = childAt(tree, index);
  return withChild(tree, at, treeReplace(tree.children[at], index - startOf(tree, at), item));
}

function insert(tree: Tree, index: number, item: Value): Tree {
  if (tree.height === 0) return leaf(tree.items.toSpliced(index, 0, item));
  const at = childAt(tree, index);
  return withChild(tree, at, insert(tree.children[at], index - startOf(tree, at), item));
}

export function treeInsert(tree: Tree, index: number, item: Value): Tree {
  return rooted(insert(tree, index, item));
}

function remove(tree: Tree, index: number): Tree {
  if (tree.height === 0) return leaf(tree.items.toSpliced(index, 1));
  const at = childAt(tree, index);
  const child = tree.children[at];
  if (child.length === 1) return branch(tree.children.toSpliced(at, 1));
  return withChild(tree, at, remove(child, index - startOf(tree, at)));
}

/** The tree must have another item. */
export function treeRemove(tree: Tree, index: number): Tree {
  return rooted(remove(tree, index));
}

function slice(tree: Tree, from: number, to: number): Tree {
  if (from <= 0 && to >= tree.length) return tree;
  if (tree.height === 0) return leaf(tree.items.slice(Math.max(from, 0), to));
  const first = childAt(tree, from);
  const last = childAt(tree, to - 1);
  const part = (at: number): Tree => slice(tree.children[at], from - startOf(tree, at), to - startOf(tree, at));
  const children = tree.children.slice(first, last + 1);
  children[0] = part(first);
  if (last > first) children[last - first] = part(last);
  return branch(children);
}

/** The items from `from` up to but not including `to`, of which there must be some. */
export function treeSlice(tree: Tree, from: number, to: number): Tree {
  return rooted(slice(tree, from, to));
}

/** Merges the nodes along the seam. The result is as high as the higher tree, and may have overflowed. */
function join(a: Tree, b: Tree): Tree {
  const height = Math.max(a.height, b.height);
  if (height === 0) return leaf(a.items.concat(b.items));
  const left = a.height === height ? opened(a).children : [a];
  const right = b.height === height ? opened(b).children : [b];
  return branch(left.slice(0, -1).concat(fitted(join(left[left.length - 1], right[0])), right.slice(1)));
}

export function treeJoin(a: Tree, b: Tree): Tree {
  return rooted(join(a, b));
}

export type Sameness = (a: Value, b: Value) => boolean;

/**
 * How many items in a row are the same, from position `i` of `a` and `j` of `b`. A node that both trees have at that
 * place is passed unread. The count may stop anywhere at or past `enough`.
 */
export function treeAgreement(a: Tree, i: number, b: Tree, j: number, enough: number, same?: Sameness): number {
  if (a === b && i === j) return a.length - i;
  const height = Math.max(a.height, b.height);
  if (height === 0) return flatAgreement(a.items, i, b.items, j, enough, same);
  const left = a.height === height ? a : branch([a]);
  const right = b.height === height ? b : branch([b]);
  const most = Math.min(a.length - i, b.length - j, enough);
  let x = childAt(left, i);
  let y = childAt(right, j);
  let count = 0;
  while (count < most) {
    const inLeft = i + count - startOf(left, x);
    const inRight = j + count - startOf(right, y);
    if (left.children[x] === right.children[y] && inLeft === inRight) count = left.ends[x] - i;
    else count += treeAgreement(left.children[x], inLeft, right.children[y], inRight, most - count, same);
    const leftEnded = i + count === left.ends[x];
    const rightEnded = j + count === right.ends[y];
    if (!leftEnded && !rightEnded) break;
    if (leftEnded) x++;
    if (rightEnded) y++;
  }
  return count;
}

function flatAgreement(
  a: readonly Value[],
  i: number,
  b: readonly Value[],
  j: number,
  enough: number,
  same: Sameness | undefined,
): number {
  const most = Math.min(a.length - i, b.length - j, enough);
  let count = 0;
  while (count < most && (a[i + count] === b[j + count] || same?.(a[i + count], b[j + count]))) count++;
  return count;
}
