import type { NativeModule } from "../operator.js";
import { refused } from "./define.js";

const WHY = "there are no real numbers here, only integers";

export const reals: NativeModule = {
  extends: ["Integers"],
  operators: [refused("Real", [], WHY), refused("Infinity", [], WHY), refused("/", [0, 0], WHY)],
};
