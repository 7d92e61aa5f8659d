import { type Place, placeOf, type Span } from "./source.js";

export type ErrorCode =
  | "file" // cannot be read or written
  | "syntax"
  | "name" // unknown, defined twice, or given the wrong number of arguments
  | "pluscal" // breaks a rule of PlusCal, such as where labels go
  | "config"
  | "evaluation"
  | "unsupported"
  | "limit" // input past a stated limit
  | "trace"
  | "adapter" // a --map module failed
  | "usage";

/** Input that cannot be used. `message` is the cause alone; the report adds the position and a code frame. */
export class TracecalError extends Error {
  override readonly name: string = "TracecalError";
  readonly code: ErrorCode;
  readonly position: Place | undefined;

  constructor(code: ErrorCode, message: string, at?: Span | Place) {
    super(message);
    this.code = code;
    this.position = at && "source" in at ? placeOf(at) : at;
  }
}

/** Every stage walks definitions by recursion, so a very long chain of them can exhaust the stack. */
export function depthAsLimit(error: unknown, file?: string): unknown {
  if (!(error instanceof RangeError && error.message.includes("call stack"))) return error;
  const cause = "The spec's definitions or values are nested too deeply to follow.";
  return new TracecalError("limit", cause, file === undefined ? undefined : { file });
}
