// The kinds of TLA+ value. Integers, strings and Booleans are JavaScript's own, and the rest are the classes here.
//
// No class has a subclass. So code that runs at each step may test `value.constructor === Fn`, which V8 decides from the
// hidden class alone, where `instanceof` walks the prototypes.

import { isFlat, itemAt, type List, listed } from "./list.js";

/** A number while it is a safe integer and a bigint only beyond that, so that `===` compares integers. */
export type Integer = number | bigint;

/** An immutable TLA+ value. A lazy one may stand anywhere; comparing or hashing it spells it out. */
export type Value = boolean | Integer | string | ModelValue | FiniteSet | LazySet | Fn | LazyFn;

export type SetValue = FiniteSet | LazySet;

/** The values of a spec's variables, by slot. */
export type State = readonly Value[];

/** Equal to a model value of the same name and to nothing else. */
export class ModelValue {
  /** The two halves of the cached hash; `high` is 0 until it is known. */
  high = 0;
  low = 0;

  constructor(readonly name: string) {}
}

export class FiniteSet {
  high = 0;
  low = 0;
  /** The first item, if the items are consecutive small integers: finding one is then a subtraction. */
  readonly from: number | undefined;

  /** The items of `list` are sorted by `compare` and distinct; `setOf` sees to that. */
  constructor(public list: List) {
    // Reading past the ends of an array would put every call on V8's slow path.
    this.from = list.length > 0 ? firstIfConsecutive(list) : undefined;
  }

  get size(): number {
    return this.list.length;
  }

  /** The element at a position, counted from 0. */
  at(index: number): Value {
    return this.from === undefined ? itemAt(this.list, index) : this.from + index;
  }

  /** All the elements, in order. This may have to list a large set, which `size` and `at` never do. */
  get items(): readonly Value[] {
    return listed(this.list);
  }
}

function firstIfConsecutive(list: List): number | undefined {
  const first = isFlat(list) ? list[0] : list.first;
  if (typeof first !== "number") return undefined;
  if (list.length === 1) return first;
  const last = isFlat(list) ? list[list.length - 1] : list.last;
  return typeof last === "number" && last - first === list.length - 1 ? first : undefined;
}

/** A function with a finite domain. Tuples, sequences and records are functions too. */
export class Fn {
  high = 0;
  low = 0;

  /** Each item of `list` belongs to the element of `domain` at the same position. */
  constructor(
    readonly domain: FiniteSet,
    public list: List,
  ) {}

  get size(): number {
    return this.list.length;
  }

  /** The value for the key `domain.at(index)`. */
  at(index: number): Value {
    return itemAt(this.list, index);
  }

  /** All the values, in the order of their keys. This may have to list a large function, which `at` never does. */
  get values(): readonly Value[] {
    return listed(this.list);
  }
}

/** What a set is made from, for reading JSON as one of its elements. */
export type SetStructure =
  /** Each element is in one of these. */
  | { readonly kind: "within"; readonly sets: readonly SetValue[] }
  | { readonly kind: "functions"; readonly domain: FiniteSet; range(key: Value): SetValue }
  /** Its elements are integers or strings. */
  | { readonly kind: "atoms" }
  | { readonly kind: "sequences"; readonly base: SetValue }
  | { readonly kind: "subsets"; readonly base: SetValue };

export interface SetRule {
  has(value: Value): boolean;
  readonly structure?: SetStructure;
  /** An upper bound on the number of items; Infinity if they cannot be listed. */
  readonly bound: number;
  /** Undefined if it is not known. */
  readonly finite: boolean | undefined;
  /** The exact size, where it is known without listing the items. */
  count?(): Integer;
  /** In any order, or else as a set. Called only if `bound` is within the limit. */
  list(): Value[] | FiniteSet;
  /** A random item, where that needs no listing, from a way to pick in other sets and a stream of numbers in [0, 1). */
  pick?(pickIn: (set: SetValue) => Value, random: () => number): Value;
  text(): string;
}

/** A set known by its rule, such as Nat or SUBSET S, so that membership needs no enumeration. */
export class LazySet {
  /** Always 0: the hash is kept by what it is spelled out to. */
  readonly high = 0;
  readonly low = 0;
  forced: FiniteSet | undefined = undefined;

  constructor(readonly rule: SetRule) {}
}

/** A function that is computed where it is applied: it may be recursive, or have an infinite domain. */
export class LazyFn {
  readonly high = 0;
  readonly low = 0;
  forced: Fn | undefined = undefined;
  /** Results so far, under an atom itself or under the hash of any other key. */
  readonly known: Map<unknown, (readonly [Value, Value])[]> = new Map();

  constructor(
    readonly domain: SetValue,
    readonly compute: (key: Value) => Value,
  ) {}
}
