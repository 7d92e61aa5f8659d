import { asBoolean } from "./expect.js";
import { domainOf } from "./functions.js";
import { STRING } from "./lazy-sets.js";
import { type Operator, operator } from "./operator.js";
import { functionSet, powerSet, product } from "./product-sets.js";
import { BOOLEAN, difference, intersection, isSubset, union, unionOfAll } from "./sets.js";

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
