// The instances of `\A x \in S : P` that a step may have made false: the elements that it added to S, and those for
// which it changed something that P reads, in a direction that can hurt. The two versions of each root are compared
// along its path, which costs what the step changed, and each key that differs is traced back to the x that uses it.
//
// A key that a function has gained hurts nobody: P was true without the value there.

import { fnChanges, sequenceChanges, setChanges } from "../../values/changes.js";
import { equal } from "../../values/compare.js";
import { isSequence } from "../../values/expect.js";
import { lookUp } from "../../values/functions.js";
import { elementsAgreeing } from "../../values/index-scan.js";
import { subtract } from "../../values/integers.js";
import { EMPTY_SET, has, setOf } from "../../values/sets.js";
import { FiniteSet, Fn, type Value } from "../../values/value.js";
import type { Direction, Key, PathStep, Read, Reads } from "./reads.js";

/** A root before and after the step. */
export type Versions = readonly [before: Value, after: Value];

/** A key on a path that tells which elements take that path, and its value. */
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

  private add(clue: Clue): boolean {
    if (!clue) return false;
    const [key, value] = clue;
    if (key.kind === "field") {
      for (const element of elementsAgreeing(this.set, [[key.field, value]])) this.elements.push(element);
    } else if (key.kind === "element") {
      const isInteger = typeof value === "number" || typeof value === "bigint";
      const element = key.offset !== 0 && isInteger ? subtract(value, key.offset) : value;
      if (has(this.set, element)) this.elements.push(element);
    }
    return this.elements.length < this.set.size;
  }

  private compareEnds({ direction, member }: Read, before: Value, after: Value, clue: Clue): boolean {
    if (!(before instanceof FiniteSet && after instanceof FiniteSet)) {
      return isHarmless(before, after, direction) || this.add(clue);
    }
    const { added = [], removed = [] } = setChanges(before, after) ?? {};
    const harmful = [...(direction <= 0 ? added : []), ...(direction >= 0 ? removed : [])];
    if (harmful.length === 0) return true;
    return clue ? this.add(clue) : harmful.every((element) => this.add(clueFrom(member, element)));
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

function isIndexed({ path: [first] }: Read): boolean {
  return first?.kind === "element" && first.offset === 0;
}

/**
 * Tail moves every element of a sequence. If x serves only to index one sequence, and ranges over all its positions,
 * an element that has merely moved is as good as it was. This gives how many such elements the new sequence starts with.
 */
function movedUp(domain: FiniteSet, indexed: readonly (Versions | undefined)[]): number | undefined {
  const [before, after] = indexed[0] ?? [];
  if (!(before instanceof Fn && after instanceof Fn && isSequence(before) && isSequence(after))) return undefined;
  if (!indexed.every((other) => other?.[0] === before && other[1] === after)) return undefined;
  const { dropped, kept } = sequenceChanges(before, after);
  return dropped > 0 && domain.from === 1 && domain.size === before.size ? kept : undefined;
}

/** `versions` has an entry for each read, which is undefined if its root is known to be the same. */
export function affectedElements(
  { reads, onlyIndexes }: Reads,
  [before, after]: readonly [FiniteSet, FiniteSet],
  versions: readonly (Versions | undefined)[],
): FiniteSet {
  const affected = new Affected(after);
  const { elements } = affected;
  const mayMove = onlyIndexes && after.from === 1;
  const moved = mayMove
    ? movedUp(
        before,
        versions.filter((_, i) => isIndexed(reads[i])),
      )
    : undefined;
  for (let i = 0; i < reads.length; i++) {
    const pair = versions[i];
    if (!pair || (moved !== undefined && isIndexed(reads[i]))) continue;
    if (!affected.compare(reads[i], 0, pair[0], pair[1], undefined)) return after;
  }
  if (moved !== undefined) for (let position = moved + 1; position <= after.size; position++) elements.push(position);
  else if (before !== after) for (const element of setChanges(before, after)?.added ?? []) elements.push(element);
  return elements.length === 0 ? EMPTY_SET : setOf(elements);
}
