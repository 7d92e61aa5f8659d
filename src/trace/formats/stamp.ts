// Stamps as double-doubles (Dekker 1971): the nearest double and the exact rest. That keeps nanoseconds since 1970
// apart, and a comparison needs no bigint.

import type { Json } from "../../base/json.js";
import { type Decimal, parseDecimal } from "../json/numbers.js";
import { brief, refuse } from "../messages.js";
import { untag } from "./fields.js";

/** A "time" counts nanoseconds since 1970. "none" is the stamp of an event that has none. */
export type StampKind = "none" | "number" | "time";

/** Stamps compare by `value`, then by `rest`. */
export interface Stamp {
  readonly kind: StampKind;
  readonly value: number;
  readonly rest: number;
}

export const UNSTAMPED: Stamp = { kind: "none", value: 0, rest: 0 };
export const NEVER: Stamp = { kind: "none", value: Infinity, rest: 0 };

/** Two doubles hold 106 bits, which is a little more than this. */
const MAX_STAMP_DIGITS = 31;
const TIME = /^(\d{4})-(\d\d)-(\d\d)[Tt ](\d\d):(\d\d):(\d\d)(?:[.,](\d+))? ?(?:([Zz])|([+-])(\d\d)(?::?(\d\d))?)?$/;

export function precedes(a: Stamp, b: Stamp): boolean {
  return a.value < b.value || (a.value === b.value && a.rest < b.rest);
}

/** The sum of two doubles with nothing lost, given that `large` is 0 or not the smaller. */
function exactSum(kind: StampKind, large: number, small: number): Stamp {
  const value = large + small;
  return { kind, value, rest: small - (value - large) };
}

function ofInteger(kind: StampKind, integer: bigint): Stamp {
  const value = Number(integer);
  return { kind, value, rest: Number(integer - BigInt(value)) };
}

function ofDecimal({ negative, whole, fraction }: Decimal): Stamp {
  const integer = ofInteger("number", BigInt(whole));
  const size = exactSum("number", integer.value, integer.rest + Number(`0.${fraction}`));
  return negative ? { kind: "number", value: 0 - size.value, rest: 0 - size.rest } : size;
}

function ofTime(field: string, text: string, parts: RegExpExecArray): Stamp {
  const [year, month, day, hour, minute, second] = parts.slice(1, 7).map(Number);
  const [fraction = "", utc, sign, zoneHours = "0", zoneMinutes = "0"] = parts.slice(7);
  if (!utc && !sign) refuse(`"${field}" is a time with no zone: add Z or an offset such as +01:00 to ${brief(text)}`);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const zoneExists = Number(zoneHours) < 24 && Number(zoneMinutes) < 60;
  if (date.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second > 60 || !zoneExists) {
    refuse(`"${field}" is a time that does not exist: ${brief(text)}`);
  }
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const seconds = date.getTime() / 1000 + (hour * 60 + minute - zone) * 60 + second;
  return ofInteger("time", BigInt(seconds) * 1_000_000_000n + BigInt(fraction.slice(0, 9).padEnd(9, "0")));
}

/** `written` is the text of a number that may have lost digits when it was parsed. */
export function readStamp(field: string, json: Json, written?: string): Stamp {
  if (typeof json === "number" && written === undefined) return { kind: "number", value: json, rest: 0 };
  const plain = untag(untag(json, "#bigint"), "#decimal");
  const text = written ?? (typeof plain === "object" ? "" : String(plain));
  const decimal = parseDecimal(text);
  if (decimal && decimal.whole.length <= MAX_STAMP_DIGITS) return ofDecimal(decimal);
  if (decimal) refuse(`"${field}" is past the limit of ${MAX_STAMP_DIGITS} digits for a stamp`);
  const parts = TIME.exec(text);
  if (parts) return ofTime(field, text, parts);
  return refuse(`"${field}" must be a number or an RFC 3339 time such as "2026-01-31T09:00:00.5Z", not ${brief(json)}`);
}

/** A stamp as a trace would give it. Times are in UTC. */
export function stampJson({ kind, value, rest }: Stamp): Json {
  if (!Number.isInteger(value)) return value;
  const integer = BigInt(value) + BigInt(Math.trunc(rest));
  if (kind !== "time") return integer;
  const nanoseconds = ((integer % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n;
  const fraction = `.${String(nanoseconds).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return new Date(Number((integer - nanoseconds) / 1_000_000n)).toISOString().replace(".000", fraction);
}
