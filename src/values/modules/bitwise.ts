import { asInteger, wrongKind } from "../expect.js";
import { integerOf } from "../integers.js";
import { type NativeModule, type Operator, operator } from "../operator.js";
import type { Value } from "../value.js";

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
