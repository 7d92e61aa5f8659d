import { specEqual } from "../compare.js";
import { asString } from "../expect.js";
import { tupleOf } from "../functions.js";
import { type Callback, type Context, type NativeModule, operator } from "../operator.js";
import { show } from "../show.js";
import { ModelValue, type Value } from "../value.js";
import { higherOrder, refused, stateful, volatile } from "./define.js";
import { registerKey, set } from "./tlc.js";

const INSIDE_TLC = "it depends on the inner workings of TLC";

function assertEqual(this: Context, a: Value, b: Value): Value {
  const same = specEqual(a, b);
  if (!same) this.print(`AssertEq failed: ${show(a)} # ${show(b)}`);
  return same;
}

function getOrDefault(this: Context, key: Value, otherwise: Value): Value {
  return this.registers.get(registerKey(key)) ?? otherwise;
}

function getAndSet(this: Context, key: Value, op: Callback, value: Value, otherwise: Value): Value {
  const old = getOrDefault.call(this, key, otherwise);
  set.call(this, key, op(old, value));
  return old;
}

export const tlcExt: NativeModule = {
  yields: true,
  operators: [
    volatile(operator("AssertEq", assertEqual)),
    stateful(operator("TLCGetOrDefault", getOrDefault)),
    stateful(higherOrder("TLCGetAndSet", [0, 2, 0, 0], getAndSet)),
    operator("TLCModelValue", (name) => new ModelValue(asString(name))),
    operator("TLCNoOp", (value) => value),
    operator("TLCCache", (value, _key) => value),
    refused("AssertError", [0, 0], INSIDE_TLC),
    ...["Trace", "CounterExample"].map((name) => refused(name, [], INSIDE_TLC)),
    ...["ToTrace", "TLCDefer", "PickSuccessor", "TLCFP", "TLCEvalDefinition"].map((name) =>
      refused(name, [0], INSIDE_TLC),
    ),
  ],
};

/** The register in which `check` leaves how often each `_POSSIBLE` predicate was true. */
function possibleCounts(this: Context): Value {
  return getOrDefault.call(this, "s:_possible", tupleOf([]));
}

export const possible: NativeModule = { operators: [stateful(operator("_Counts", possibleCounts))] };
