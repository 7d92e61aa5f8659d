// Bitwise, Combinatorics and DyadicRationals.

import { asInteger, wrongKind } from "../../expect.js";
import { Fault } from "../../fault.js";
import { apply } from "../../functions.js";
import { divide, integerOf, multiply } from "../../integers.js";
import { NAT } from "../../lazy-sets.js";
import { type NativeModule, type Operator, operator } from "../../operator.js";
import { type Integer, LazyFn, type Value } from "../../value.js";
import { asCount, record } from "../define.js";

function bits(value: Value): bigint {
  return asInteger(value) >= 0 ? BigInt(asInteger(value)) : wrongKind("a natural number", value);
}

function binary(name: string, op: (a: bigint, b: bigint) => bigint): Operator {
  return operator(name, (a, b) => integerOf(op(bits(a), bits(b))));
}

/** Flips the bits up to the highest one that is set. */
function not(value: Value): Value {
  const set = bits(value);
  return set === 0n ? 0 : integerOf(BigInt.asUintN(set.toString(2).length, ~set));
}

export const bitwise: NativeModule = {
  yields: true,
  operators: [
    binary("&", (a, b) => a & b),
    binary("|", (a, b) => a | b),
    binary("^^", (a, b) => a ^ b),
    binary("shiftR", (a, b) => a >> b),
    operator("Not", not),
  ],
};

/** Each factor costs time in proportion to the digits so far. */
const MAX_FACTORS = 10_000;

function checkFactors(count: number): void {
  if (count > MAX_FACTORS) throw new Fault(`This product would have more than ${MAX_FACTORS} factors.`, "limit");
}

function factorial(n: Value): Integer {
  const last = asCount(n);
  checkFactors(last);
  let product: Integer = 1;
  for (let i = 2; i <= last; i++) product = multiply(product, i);
  return product;
}

/** For 0 <= k <= n. */
export function binomial(n: number, k: number): Integer {
  const factors = Math.min(k, n - k);
  checkFactors(factors);
  let product: Integer = 1;
  for (let i = 0; i < factors; i++) product = divide(multiply(product, n - i), i + 1);
  return product;
}

function choose(n: Value, k: Value): Integer {
  return asCount(k) > asCount(n) ? 0 : binomial(asCount(n), asCount(k));
}

export const combinatorics: NativeModule = {
  extends: ["Naturals"],
  yields: true,
  operators: [operator("factorial", () => new LazyFn(NAT, factorial)), operator("choose", choose)],
};

function part(rational: Value, field: "num" | "den"): bigint {
  return BigInt(asInteger(apply(rational, field)));
}

function isDyadic(rational: Value): boolean {
  const den = part(rational, "den");
  return den > 0n && (den & (den - 1n)) === 0n;
}

function parts(rational: Value): [num: bigint, den: bigint] {
  return isDyadic(rational) ? [part(rational, "num"), part(rational, "den")] : wrongKind("a dyadic rational", rational);
}

function reduced(num: bigint, den: bigint): Value {
  const lowestBit = num & -num;
  const common = num === 0n || lowestBit > den ? den : lowestBit;
  return record({ num: integerOf(num / common), den: integerOf(den / common) });
}

function sum(p: Value, q: Value): Value {
  const [[a, b], [c, d]] = [parts(p), parts(q)];
  return reduced(a * d + c * b, b * d);
}

function half(rational: Value): Value {
  const [num, den] = parts(rational);
  return reduced(num, den * 2n);
}

function prettyPrint(rational: Value): Value {
  const [num, den] = parts(rational);
  return den === 1n && (num === 0n || num === 1n) ? `${num}` : `${num}/${den}`;
}

export const dyadicRationals: NativeModule = {
  yields: true,
  operators: [
    operator("IsDyadicRational", isDyadic),
    operator("Zero", () => reduced(0n, 1n)),
    operator("One", () => reduced(1n, 1n)),
    operator("Add", sum),
    operator("Half", half),
    operator("PrettyPrint", prettyPrint),
  ],
};
