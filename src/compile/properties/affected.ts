// The instances of `\A x \in S : P` that a step may have made false: the elements that it added to S, and those for
// which it changed something that P reads, in a direction that can hurt. The two versions of each root are compared
// along its path, which costs what the step changed, and each key that differs is traced back to the x that uses it.
//
// A key that a function has gained hurts nobody: P was true without the value there.

import { fnChanges, sequenceChanges, setChanges } from "../../values/changes.js";
import { equal } from "../../values/compare.js";
import { isSequence } from "../../values/expect.js";
import { lookUp } from "../../values/functions.js";
import { elementsAgreeing, type Field } from "../../values/index-scan.js";
import { subtract } from "../../values/integers.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import { FiniteSet, Fn, type Value } from "../../values/value.js";
import type { Direction, Key, Link, PathStep, Read, Reads } from "./reads.js";

/** A root before and after the step. */
export type Versions = readonly [before: Value, after: Value];

/** A key that depends on x in a known way, and its value. It tells which elements are concerned. */
type Clue = readonly [key: Key, value: Value] | undefined;

function isScalar(value: Value): value is number | bigint | boolean {
  return typeof value !== "object" && typeof value !== "string";
}

function isHarmless(before: Value, after: Value, direction: Direction): boolean {
  const ordered = isScalar(before) && isScalar(after) && (typeof before === "boolean") === (typeof after === "boolean");
  if (!ordered || direction === 0) return equal(before, after);
  return direction > 0 ? after >= before : after <= before;
}

function clueFrom(step: PathStep, value: Value): Clue {
  return step.kind === "element" || step.kind === "field" ? [step, value] : undefined;
}

/** Collects the affected elements of one set. Each method returns false if it has to be all of them. */
class Affected {
  readonly elements: Value[] = [];

  constructor(private readonly set: FiniteSet) {}

  /** Adds the elements that fit all the clues. */
  private add(...clues: Clue[]): boolean {
    const fields: Field[] = [];
    for (const [key, value] of clues.filter((clue) => clue !== undefined)) {
      if (key.kind === "field") fields.push([key.field, value]);
      if (key.kind !== "element") continue;
      const isInteger = typeof value === "number" || typeof value === "bigint";
      const element = key.offset !== 0 && isInteger ? subtract(value, key.offset) : value;
      return !has(this.set, element) || this.elements.push(element) < this.set.size;
    }
    if (fields.length === 0) return false;
    for (const element of elementsAgreeing(this.set, fields)) this.elements.push(element);
    return this.elements.length < this.set.size;
  }

  /** Adds the elements that ask about a member of another set. A field that the member lacks rules out none. */
  private addAsking(asked: readonly Link[], member: Value): boolean {
    const clues: Clue[] = [];
    for (const { at, key } of asked) {
      const value = at === undefined ? member : lookUp(member, at);
      if (value === undefined) continue;
      if (key.kind === "fixed" && !equal(value, key.value)) return true;
      clues.push(clueFrom(key, value));
    }
    return this.add(...clues);
  }

  private compareEnds({ direction, asked }: Read, before: Value, after: Value, clue: Clue): boolean {
    if (!(before instanceof FiniteSet && after instanceof FiniteSet)) {
      return isHarmless(before, after, direction) || this.add(clue);
    }
    const { added = [], removed = [] } = setChanges(before, after) ?? {};
    const harmful = [...(direction <= 0 ? added : []), ...(direction >= 0 ? removed : [])];
    if (harmful.length === 0) return true;
    return clue ? this.add(clue) : harmful.every((member) => this.addAsking(asked, member));
  }

  /** Follows a read's path from `depth` on, through the parts that differ. */
  compare(read: Read, depth: number, before: Value, after: Value, clue: Clue): boolean {
    if (before === after) return true;
    if (depth === read.path.length) return this.compareEnds(read, before, after, clue);
    const step = read.path[depth];
    if (!(before instanceof Fn && after instanceof Fn)) return this.add(clue);
    if (step.kind === "operator") {
      const project = step.operator.run as (fn: Value) => Value;
      return this.compare(read, depth + 1, project(before), project(after), clue);
    }
    const compareAt = (key: Value): boolean => {
      const [old, now] = [lookUp(before, key), lookUp(after, key)];
      const known = clue ?? clueFrom(step, key);
      if (old === undefined) return true;
      return now === undefined ? this.add(known) : this.compare(read, depth + 1, old, now, known);
    };
    if (step.kind === "fixed") return compareAt(step.value);
    const { changed = [], removed = [] } = fnChanges(before, after) ?? {};
    return changed.every(compareAt) && removed.every(compareAt);
  }
}

/** The offset, if a read starts by applying its root to x or to x plus an offset. */
function offsetOf({ path: [first] }: Read): number | undefined {
  return first?.kind === "element" ? first.offset : undefined;
}

/**
 * Tail moves every element of a sequence. If x serves only to index one sequence, the body says of x what it said of
 * x + dropped, provided that this was in the set and that all the positions it reads have merely moved. This gives the
 * first and the last such x.
 */
function movedUp(
  before: FiniteSet,
  reads: readonly Read[],
  versions: readonly (Versions | undefined)[],
): readonly [number, number] | undefined {
  const indexed = versions.filter((_, i) => offsetOf(reads[i]) !== undefined);
  const [old, now] = indexed[0] ?? [];
  if (!(old instanceof Fn && now instanceof Fn && isSequence(old) && isSequence(now))) return undefined;
  if (before.from === undefined || !indexed.every((other) => other?.[0] === old && other[1] === now)) return undefined;
  const { dropped, kept } = sequenceChanges(old, now);
  if (dropped === 0) return undefined;
  const offsets = reads.flatMap((read) => offsetOf(read) ?? []);
  const first = Math.max(before.from - dropped, 1 - Math.min(...offsets));
  const last = Math.min(before.from + before.size - 1 - dropped, kept - Math.max(...offsets));
  return [first, last];
}

/** `versions` has an entry for each read, which is undefined if its root is known to be the same. */
export function affectedElements(
  { reads, onlyIndexes }: Reads,
  [before, after]: readonly [FiniteSet, FiniteSet],
  versions: readonly (Versions | undefined)[],
): FiniteSet {
  const affected = new Affected(after);
  const { elements } = affected;
  const { from, size } = after;
  const moved = onlyIndexes && from !== undefined ? movedUp(before, reads, versions) : undefined;
  for (let i = 0; i < reads.length; i++) {
    const pair = versions[i];
    if (!pair || (moved && offsetOf(reads[i]) !== undefined)) continue;
    if (!affected.compare(reads[i], 0, pair[0], pair[1], undefined)) return after;
  }
  if (moved && from !== undefined) {
    for (let x = from; x < Math.min(moved[0], from + size); x++) elements.push(x);
    for (let x = Math.max(moved[1] + 1, from); x < from + size; x++) elements.push(x);
  } else if (before !== after) for (const element of setChanges(before, after)?.added ?? []) elements.push(element);
  return elements.length === 0 ? EMPTY_SET : setOf(elements);
}
