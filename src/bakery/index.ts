export { BakeryLock } from "./locks/bakery.js";
export { type Cell, type Cells, type Reading, SharedCells } from "./locks/cells.js";
export { BlackWhiteLock, KExclusionLock, PriorityLock } from "./locks/variants.js";
export type { RecordOptions } from "./options.js";
export { recordLock } from "./record.js";
export type { LockStep as Step, Openings } from "./steps.js";
export { RecordedCells, type RecordedCellsOptions, Recording, type RecordingMemory } from "./threads/recording.js";
export type { Cue } from "./threads/stage.js";
