import { TracecalError } from "./errors.js";
import type { Place, Span } from "./source.js";

/** The stack of a thread that we start: sixteen times Node's own, for specs that recurse deeply. */
export const STACK_MB = 16;

/** V8 gives this error no code, so this is the one place that reads its message. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === "RangeError" && message.includes("call stack");
}

/** The stack ran out. The command line answers this by running again with a larger one. */
export class StackOverflowError extends TracecalError {
  override readonly limit = "stack";

  constructor(message: string, at?: Span | Place) {
    super("limit", message, at);
  }
}

/** Every stage walks definitions by recursion, so a very long chain of them can exhaust the stack. */
export function depthAsLimit(error: unknown, file?: string): unknown {
  if (!isStackOverflow(error)) return error;
  const cause = "The spec's definitions or values are nested too deeply to follow.";
  return new StackOverflowError(cause, file === undefined ? undefined : { file });
}
