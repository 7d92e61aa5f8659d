import type { NativeModule } from "../operator.js";
import { refused } from "./define.js";

export const statistics: NativeModule = {
  extends: ["Naturals"],
  yields: true,
  operators: [refused("ChiSquare", [0, 0, 0], "it needs real numbers")],
};
