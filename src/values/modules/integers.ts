import { subtract } from "../integers.js";
import { INT } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";

export const integers: NativeModule = {
  extends: ["Naturals"],
  operators: [operator("Int", () => INT), operator("-.", (a) => subtract(0, a))],
};
