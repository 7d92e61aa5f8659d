// What the modules share to define their operators.

import { asBoolean, asNumber } from "../expect.js";
import { Fault, MAX_ITEMS } from "../fault.js";
import { apply, fnOf } from "../functions.js";
import type { Callback, Context, Operator } from "../operator.js";
import type { Fn, Value } from "../value.js";

/** What parameters of these arities are given. */
type Arguments<Params extends readonly number[]> = {
  -readonly [I in keyof Params]: Params[I] extends 0 ? Value : Callback;
};

/** An operator that takes operators. `params` has the arity of each parameter. */
export function higherOrder<const Params extends readonly number[]>(
  name: string,
  params: Params,
  run: (this: Context, ...args: Arguments<Params>) => Value,
): Operator {
  return { name, params, run: run as Operator["run"] };
}

export function volatile(operator: Operator): Operator {
  return { ...operator, volatile: true };
}

export function stateful(operator: Operator): Operator {
  return { ...operator, volatile: true, stateful: true };
}

export function external(operator: Operator): Operator {
  return { ...operator, external: true };
}

/** A name that a spec may mention, but that stops the run if it is evaluated. */
export function refused(name: string, params: readonly number[], why: string): Operator {
  const run = (): never => {
    throw new Fault(`${name} is not supported: ${why}.`, "unsupported");
  };
  return { name, params, run };
}

/** An operator that would write a file. It writes nothing, warns, and gives what a successful write gives. */
export function unwritten(name: string, arity: number, result: Value = true): Operator {
  function run(this: Context): Value {
    this.warn(`${name} wrote nothing: a spec cannot write files.`);
    return result;
  }
  return { name, params: new Array<number>(arity).fill(0), volatile: true, run };
}

export function predicate(test: Callback): (value: Value) => boolean {
  return (value) => asBoolean(test(value));
}

/** Call this before building a result, with its size. */
export function checkSize(size: number, what: string): void {
  if (size <= MAX_ITEMS) return;
  throw new Fault(`${what} would have more than ${MAX_ITEMS.toLocaleString("en-US")} elements.`, "limit");
}

export function asCount(value: Value): number {
  const count = asNumber(value);
  if (count < 0) throw new Fault(`Expected a natural number, but the value is ${count}.`);
  return count;
}

/** A record whose field names are written in our own source. */
export function record(fields: Readonly<Record<string, Value>>): Fn {
  return fnOf(Object.entries(fields));
}

/** [x \in keys |-> fn[x]] */
export function restrict(fn: Value, keys: readonly Value[]): Fn {
  return fnOf(keys.map((key) => [key, apply(fn, key)]));
}
