import { asInteger, wrongKind } from "../expect.js";
import { apply } from "../functions.js";
import { integerOf } from "../integers.js";
import { type NativeModule, operator } from "../operator.js";
import type { Value } from "../value.js";
import { record } from "./define.js";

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
