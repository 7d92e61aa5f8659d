// Operators written in TypeScript: the interface that the standard modules implement, and TLA+'s own operators.

import { asBoolean } from "./expect.js";
import { domainOf } from "./functions.js";
import { functionSet, powerSet, product, STRING } from "./lazy-sets.js";
import { BOOLEAN, difference, intersection, isSubset, union, unionOfAll } from "./sets.js";
import type { Value } from "./value.js";

/** An operator passed as an argument, such as the test of SelectSeq. */
export type Callback = (...args: Value[]) => Value;

/** What the few impure operators may touch. Each transition system has its own. */
export interface Context {
  /** The folder of the spec, against which a file that it reads is found. */
  readonly directory: string;
  /** TLCSet's registers and the figures that a search offers to TLCGet, such as "level". */
  readonly registers: Map<number | string, Value>;
  print(text: string): void;
  warn(text: string): void;
  /** Seeded, in [0, 1). */
  random(): number;
}

/** An operator written in TypeScript. It throws a Fault where it has no result. */
export interface Operator {
  readonly name: string;
  /** The arity of each parameter: 0 takes a Value, more takes a Callback. */
  readonly params: readonly number[];
  /** It has an effect, or its result may differ from call to call, so it is never hoisted or cached. */
  readonly volatile?: boolean;
  /** It is volatile even within a constant definition, which otherwise gets its value once, as in TLC. */
  readonly stateful?: boolean;
  /** It reads a file or an environment variable. */
  readonly external?: boolean;
  readonly run: (this: Context, ...args: never[]) => Value;
}

export interface NativeModule {
  /** The modules whose names it passes on. */
  readonly extends?: readonly string[];
  /**
   * A name that comes through this module, from those it extends too, gives way to any other meaning that the spec has
   * for it. Releases of such a module differ in what they define and pass on, and a spec may be written for any of them.
   */
  readonly yields?: boolean;
  readonly operators: readonly Operator[];
}

/** An operator whose parameters are all values, as many as `run` declares. */
export function operator(name: string, run: (this: Context, ...args: Value[]) => Value): Operator {
  return { name, params: new Array<number>(run.length).fill(0), run };
}

/** [S -> T] */
export const FUNCTION_SET: Operator = operator("->", functionSet);

export const POWER_SET: Operator = operator("SUBSET", powerSet);

/** The operators of TLA+ itself that evaluate all their arguments. `\X` takes any number of them. */
export const BUILT_INS: readonly Operator[] = [
  operator("BOOLEAN", () => BOOLEAN),
  operator("STRING", () => STRING),
  operator("<=>", (a, b) => asBoolean(a) === asBoolean(b)),
  operator("\\cup", union),
  operator("\\cap", intersection),
  operator("\\", difference),
  operator("\\subseteq", isSubset),
  POWER_SET,
  operator("UNION", unionOfAll),
  operator("DOMAIN", domainOf),
  { name: "\\X", params: [0, 0], run: product },
];
