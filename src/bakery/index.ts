export { BakeryLock } from "./locks/bakery.js";
export { BlackWhiteLock } from "./locks/black-white.js";
export type { Cell, Cells, Reading } from "./locks/cells.js";
export { KExclusionLock } from "./locks/k-exclusion.js";
export { PriorityLock } from "./locks/priority.js";
export { SharedCells } from "./locks/shared-cells.js";
export type { Step } from "./steps.js";
