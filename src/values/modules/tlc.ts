import { asBoolean, asFiniteSet, asFn, asSequence, forced } from "../expect.js";
import { Fault } from "../fault.js";
import { apply, domainOf, fnOf, mergeFns, tupleOf } from "../functions.js";
import { boundOf, finiteness, infiniteSet } from "../lazy-sets.js";
import { type Context, type NativeModule, operator } from "../operator.js";
import { has, setOf, union } from "../sets.js";
import { brief, show } from "../show.js";
import { FiniteSet, Fn, LazyFn, LazySet, type Value } from "../value.js";
import { asCount, higherOrder, stateful, volatile } from "./define.js";
import { arrangements, sortBy } from "./orderings.js";
import { randomElement } from "./randomization.js";

const ANY: LazySet = infiniteSet(
  () => "Any",
  () => true,
);

/** `left @@ right` */
export function merge(left: Value, right: Value): Value {
  const [first, second] = [domainOf(left), domainOf(right)];
  if (!finiteness(first) || !finiteness(second)) {
    return new LazyFn(union(first, second), (key) => apply(has(first, key) ? left : right, key));
  }
  if (boundOf(first) === 0) return right;
  return mergeFns(asFn(left), asFn(right));
}

function permutations(set: Value): Value {
  const domain = asFiniteSet(set);
  return setOf(arrangements(domain.items).map((values) => new Fn(domain, values)));
}

function assert(condition: Value, message: Value): Value {
  if (asBoolean(condition)) return true;
  throw new Fault(typeof message === "string" ? message : show(message), "assertion");
}

function print(this: Context, output: Value, result: Value): Value {
  this.print(`${show(output)}  ${show(result)}`);
  return result;
}

function printT(this: Context, output: Value): Value {
  this.print(show(output));
  return true;
}

export function registerKey(key: Value): number | string {
  return typeof key === "string" ? key : asCount(key);
}

function isNamedRegister(key: number | string): boolean {
  return typeof key === "string" && key.startsWith("s:");
}

/** TLC gives each register's value in each of its workers. Here there is one. */
function allRegisters({ registers }: Context, wanted: (key: number | string) => boolean): Value {
  return fnOf([...registers].filter(([key]) => wanted(key)).map(([key, value]) => [key, tupleOf([value])]));
}

function get(this: Context, key: Value): Value {
  if (key === "all") return allRegisters(this, (name) => typeof name === "number");
  if (key === "all:named") return allRegisters(this, isNamedRegister);
  const value = this.registers.get(registerKey(key));
  if (value !== undefined) return value;
  if (typeof key === "string") throw new Fault(`TLCGet(${brief(key)}) is not supported here.`, "unsupported");
  throw new Fault(`TLCGet(${key}) has no value: no TLCSet(${key}, …) came before it.`);
}

export function set(this: Context, key: Value, value: Value): Value {
  const endsSearch = key === "exit" && value === true;
  if (typeof key !== "string" || isNamedRegister(key) || endsSearch) this.registers.set(registerKey(key), value);
  else if (value !== false) throw new Fault(`TLCSet(${brief(key)}, …) is not supported.`, "unsupported");
  return true;
}

function evaluate(value: Value): Value {
  const set = value instanceof LazyFn ? value.domain : value;
  return set instanceof LazySet && !finiteness(set) ? value : forced(value);
}

export const tlc: NativeModule = {
  operators: [
    operator(":>", (key, value) => new Fn(new FiniteSet([key]), [value])),
    operator("@@", merge),
    operator("Permutations", permutations),
    higherOrder("SortSeq", [0, 2], (sequence, before) => tupleOf(sortBy(asSequence(sequence), before))),
    operator("Assert", assert),
    operator("Any", () => ANY),
    operator("ToString", (value) => show(value)),
    operator("TLCEval", evaluate),
    volatile(operator("Print", print)),
    volatile(operator("PrintT", printT)),
    volatile(operator("JavaTime", () => Math.floor(Date.now() / 1000))),
    stateful(operator("TLCGet", get)),
    stateful(operator("TLCSet", set)),
    volatile(operator("RandomElement", randomElement)),
  ],
};
