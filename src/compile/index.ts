// The compiler turns terms and actions into JavaScript functions. This is all of it that other folders may use.

export { CompiledModel, compileModel } from "./compiled-model.js";
export { type CompiledAction, compileAction, compileOpen, type Notes } from "./entries.js";
export { changedSlots, conjunctsOfProperties, type PropertyConjunct, slotBit } from "./properties/conjunct.js";
export { type Broken, Invariants } from "./properties/invariants.js";
export { HEAP_LIMIT, LimitReached, limitOf, type Watchdog, watchdog } from "./runtime/limits.js";
export { messageText } from "./runtime/operations.js";
export { Program } from "./script/program.js";
export { AssertionFailure, type Emit, isEvaluationError, type Transition, type TransitionSystem } from "./system.js";
