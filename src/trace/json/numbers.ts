import { TracecalError } from "../../base/errors.js";
import { MAX_DIGITS, MAX_EXPONENT } from "../limits.js";

/** A number written out with no exponent. `fraction` has no zeros at its end. */
export interface Decimal {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

function pastLimit(): never {
  throw new TracecalError("limit", `a number is past the limit of ${MAX_DIGITS} digits or exponent ${MAX_EXPONENT}`);
}

export function parseDecimal(text: string): Decimal | undefined {
  const parts = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  if (whole.length + fraction.length > MAX_DIGITS || Math.abs(Number(exponent)) > MAX_EXPONENT) pastLimit();
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const split = Math.max(0, point);
  let end = digits.length;
  while (end > split && digits[end - 1] === "0") end--;
  return { negative: sign === "-", whole: digits.slice(0, split) || "0", fraction: digits.slice(split, end) };
}

/** The value of a JSON number: a whole one keeps every digit, however it is written. */
export function exactNumber(text: string): number | bigint {
  const rounded = Number(text);
  if (Math.abs(rounded) <= Number.MAX_SAFE_INTEGER) return rounded + 0; // -0 + 0 is 0
  const decimal = parseDecimal(text);
  if (!decimal || decimal.fraction) return Number.isFinite(rounded) ? rounded : pastLimit();
  return decimal.negative ? -BigInt(decimal.whole) : BigInt(decimal.whole);
}
