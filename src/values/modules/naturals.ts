import { add, atMost, divide, less, modulo, multiply, power, subtract } from "../integers.js";
import { NAT, range } from "../lazy-sets.js";
import { type NativeModule, operator } from "../operator.js";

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
