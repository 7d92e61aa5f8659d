// JSON numbers, read so that a whole number keeps every digit and no other number is ever taken for a whole one.

import { TracecalError } from "../../base/errors.js";
import type { Json, JsonObject } from "../../base/json.js";
import { MAX_DIGITS, MAX_EXPONENT } from "../limits.js";

const NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** A number written out with no exponent. `fraction` has no zeros at its end. */
export interface Decimal {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

function tooLarge(): never {
  throw new TracecalError("limit", `a number is past the limit of ${MAX_DIGITS} digits or exponent ${MAX_EXPONENT}`);
}

export function parseDecimal(text: string): Decimal | undefined {
  const parts = NUMBER.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  if (whole.length + fraction.length > MAX_DIGITS || Math.abs(Number(exponent)) > MAX_EXPONENT) tooLarge();
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const split = Math.max(0, point);
  let end = digits.length;
  while (end > split && digits[end - 1] === "0") end--;
  return { negative: sign === "-", whole: digits.slice(0, split) || "0", fraction: digits.slice(split, end) };
}

/** From here on every double is a whole number. */
const NO_FRACTIONS = 2 ** 52;

/** A number with a fraction that is too large for a double to have one. It matches no value of a spec. */
class HugeFraction {
  readonly "#decimal": string;

  constructor(text: string) {
    this["#decimal"] = text;
  }

  /** Lets an adapter compute with it. */
  valueOf(): number {
    return Number(this["#decimal"]);
  }
}

/** The number without its sign and fraction, or undefined if it has no fraction. */
function truncated(text: string): number | undefined {
  const [, whole, fraction = "", exponent = "0"] = NUMBER.exec(text)?.slice(1) ?? [];
  const point = Math.max(0, whole.length + Number(exponent));
  const digits = whole + fraction;
  return /[1-9]/.test(digits.slice(point)) ? Number(digits.slice(0, point)) : undefined;
}

/** The double next to one that is not negative. */
function neighbour(number: number, step: 1n | -1n): number {
  const bits = new BigInt64Array(Float64Array.of(number).buffer);
  bits[0] += step;
  return new Float64Array(bits.buffer)[0];
}

/**
 * The value of a JSON number. A whole one keeps every digit, however it is written. Where the nearest double to any other
 * is whole, as it is for 1.00000000000000000001, it becomes the next double on its own side.
 */
export function exactNumber(text: string): Json {
  const rounded = Number(text);
  if (Number.isFinite(rounded) && !Number.isInteger(rounded)) return rounded;
  const size = Math.abs(rounded);
  const below = truncated(text);
  if (below !== undefined) {
    if (size === Infinity) tooLarge();
    if (below >= NO_FRACTIONS) return new HugeFraction(text) as unknown as JsonObject;
    return (text[0] === "-" ? -1 : 1) * neighbour(size, below < size ? -1n : 1n);
  }
  if (size <= Number.MAX_SAFE_INTEGER) return rounded + 0; // -0 + 0 is 0
  const { negative, whole } = parseDecimal(text) as Decimal;
  return negative ? -BigInt(whole) : BigInt(whole);
}
