import { TracecalError } from "../base/errors.js";
import type { Span } from "../base/source.js";
import { forced, itemsOf } from "../values/expect.js";
import { brief } from "../values/show.js";
import { FiniteSet, Fn, LazySet, ModelValue, type Value } from "../values/value.js";

const MOST_PERMUTATIONS = 50_000;

/** Takes the name of a model value to its image. One that is not listed stays. */
export type Permutation = ReadonlyMap<string, ModelValue>;

export function permutationsIn(set: Value, span: Span): Permutation[] {
  const refuse = (value: Value): never => {
    const wanted = "a set of permutations of model values, such as Permutations(S)";
    throw new TracecalError("config", `SYMMETRY needs ${wanted}, but found ${brief(value)}.`, span);
  };
  if (!(set instanceof FiniteSet || set instanceof LazySet)) refuse(set);
  return itemsOf(set).map((item) => {
    const fn = forced(item);
    if (!(fn instanceof Fn)) return refuse(item);
    const [keys, images] = [fn.domain.items, fn.values].map((values) =>
      values.map((value) => (value instanceof ModelValue ? value : refuse(item))),
    );
    const names = new Set(images.map(({ name }) => name));
    if (!keys.every(({ name }) => names.has(name))) refuse(item);
    return new Map(keys.map(({ name }, i) => [name, images[i]]));
  });
}

/** The group that some permutations generate, each member as the images of `moved`. */
export function groupOf(
  permutations: readonly Permutation[],
  moved: readonly ModelValue[],
  span: Span,
): ModelValue[][] {
  const keyOf = (images: readonly ModelValue[]): string => JSON.stringify(images.map(({ name }) => name));
  const then = (images: readonly ModelValue[], next: Permutation): ModelValue[] =>
    images.map((image) => next.get(image.name) ?? image);
  const group = new Map([[keyOf(moved), [...moved]]]);
  const generators: Permutation[] = [];
  for (const permutation of permutations) {
    if (group.has(keyOf(then(moved, permutation)))) continue;
    generators.push(permutation);
    for (const member of group.values()) {
      for (const product of generators.map((generator) => then(member, generator))) group.set(keyOf(product), product);
      if (group.size > MOST_PERMUTATIONS) {
        throw new TracecalError(
          "limit",
          `SYMMETRY gives more than the limit of ${MOST_PERMUTATIONS} permutations.`,
          span,
        );
      }
    }
  }
  return [...group.values()];
}
