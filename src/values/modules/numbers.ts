// Naturals, Integers and Reals.

import { add, atMost, divide, less, modulo, multiply, power, subtract } from "../integers.js";
import { INT, NAT, range } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";
import { refused } from "./define.js";

export const naturals: NativeModule = {
  operators: [
    operator("Nat", () => NAT),
    operator("+", add),
    operator("-", subtract),
    operator("*", multiply),
    operator("^", power),
    operator("\\div", divide),
    operator("%", modulo),
    operator("<", less),
    operator("<=", atMost),
    operator(">", (a, b) => less(b, a)),
    operator(">=", (a, b) => atMost(b, a)),
    operator("..", range),
  ],
};

export const integers: NativeModule = {
  extends: ["Naturals"],
  operators: [operator("Int", () => INT), operator("-.", (a) => subtract(0, a))],
};

const WHY = "there are no real numbers here, only integers";

export const reals: NativeModule = {
  extends: ["Integers"],
  operators: [refused("Real", [], WHY), refused("Infinity", [], WHY), refused("/", [0, 0], WHY)],
};
