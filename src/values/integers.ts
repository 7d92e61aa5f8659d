// Exact arithmetic. It uses numbers while results are safe integers, which is nearly always, and bigints beyond.

import { asInteger } from "./expect.js";
import { Fault } from "./fault.js";
import type { Integer, Value } from "./value.js";

const SAFE = Number.MAX_SAFE_INTEGER;
/** Runaway growth is refused here, while multiplying is still quick. */
const MAX_BITS = 1 << 20;

export function integerOf(value: bigint): Integer {
  return value >= -SAFE && value <= SAFE ? Number(value) : value;
}

function big(value: Value): bigint {
  return BigInt(asInteger(value));
}

function bitsOf(value: bigint): number {
  return value.toString(32).length * 5;
}

function refuseAbove(bits: number): void {
  if (bits > MAX_BITS) throw new Fault("This integer would have more than a million bits.", "limit");
}

export function add(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= SAFE) return a + b;
  return integerOf(big(a) + big(b));
}

export function subtract(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= SAFE) return a - b;
  return integerOf(big(a) - big(b));
}

export function multiply(a: Value, b: Value): Integer {
  // Adding 0 turns -0 into 0.
  if (typeof a === "number" && typeof b === "number" && Math.abs(a * b) <= SAFE) return a * b + 0;
  refuseAbove(bitsOf(big(a)) + bitsOf(big(b)));
  return integerOf(big(a) * big(b));
}

/** Rounds down. */
export function divide(a: Value, b: Value): Integer {
  if (b === 0) throw new Fault("Division by zero.");
  if (typeof a === "number" && typeof b === "number" && a >= 0 && b > 0) return (a - (a % b)) / b;
  const [x, y] = [big(a), big(b)];
  return integerOf(x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n));
}

export function modulo(a: Value, b: Value): Integer {
  if (asInteger(b) <= 0) throw new Fault(`The right side of % must be positive, but it is ${b}.`);
  if (typeof a === "number" && typeof b === "number" && a >= 0) return a % b;
  const y = big(b);
  return integerOf(((big(a) % y) + y) % y);
}

export function power(a: Value, b: Value): Integer {
  const [base, exponent] = [big(a), big(b)];
  if (exponent < 0n) throw new Fault(`The exponent must not be negative, but it is ${exponent}.`);
  if (base === 0n && exponent === 0n) throw new Fault("0^0 is undefined.");
  if (base > 1n || base < -1n) refuseAbove((base < 0n ? -base : base).toString(2).length * Number(exponent) * 0.5);
  return integerOf(base ** exponent);
}

export function less(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : asInteger(a) < asInteger(b);
}

export function atMost(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a <= b : asInteger(a) <= asInteger(b);
}
