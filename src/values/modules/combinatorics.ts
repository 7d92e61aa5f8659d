import { Fault } from "../fault.js";
import { divide, multiply } from "../integers.js";
import { NAT } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { type Integer, LazyFn, type Value } from "../value.js";
import { asCount } from "./define.js";

/** Each factor costs time in proportion to the digits so far. */
const MOST_FACTORS = 10_000;

function checkFactors(count: number): void {
  if (count > MOST_FACTORS) throw new Fault(`This product would have more than ${MOST_FACTORS} factors.`, "limit");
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
