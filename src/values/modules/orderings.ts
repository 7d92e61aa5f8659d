import { asBoolean } from "../expect.js";
import type { Callback } from "../operator.js";
import type { Value } from "../value.js";
import { checkSize } from "./define.js";

export function countArrangements(items: number, size: number): number {
  let count = size > items ? 0 : 1;
  for (let i = 0; i < size && count > 0; i++) count *= items - i;
  return count;
}

/** Every way to list `size` different ones of the items, in lexicographic order. */
export function arrangements(items: readonly Value[], size: number = items.length): Value[][] {
  if (size > items.length) return [];
  checkSize(countArrangements(items.length, size), "This set of permutations");
  const all: Value[][] = [];
  const extend = (chosen: Value[], left: readonly Value[]): void => {
    if (chosen.length === size) all.push(chosen);
    else for (let i = 0; i < left.length; i++) extend([...chosen, left[i]], left.toSpliced(i, 1));
  };
  extend([], items);
  return all;
}

/** An insertion sort, so that ties and partial orders come out as they do in TLC. */
export function sortBy(items: readonly Value[], before: Callback): Value[] {
  const sorted: Value[] = [];
  for (const item of items) {
    let place = sorted.length;
    while (place > 0 && asBoolean(before(item, sorted[place - 1]))) place--;
    sorted.splice(place, 0, item);
  }
  return sorted;
}
