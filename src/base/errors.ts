import type { Finding } from "./result.js";
import { type Place, placeOf, type Span, where } from "./source.js";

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
  | "queue" // Redis, the workers or their copy of a trace
  | "strict" // it would pass without --strict
  | "usage";

const BRAND = Symbol.for("tracecal.TracecalError");

/** Input that cannot be used. `message` is the cause alone; the report adds the position and a code frame. */
export class TracecalError extends Error {
  override readonly name: string = "TracecalError";
  readonly code: ErrorCode;
  readonly position: Place | undefined;
  /** With the code `limit`: "stack" if a larger stack might help. */
  declare readonly limit?: "stack";

  constructor(code: ErrorCode, message: string, at?: Span | Place) {
    super(message);
    this.code = code;
    this.position = at && "source" in at ? placeOf(at) : at;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

// Each CommonJS entry point has its own copy of the class, and `instanceof` must know the errors of all of them.
Object.defineProperty(TracecalError, Symbol.hasInstance, {
  value(this: object, error: unknown): boolean {
    if (this === TracecalError) return BRAND in Object(error);
    return Function.prototype[Symbol.hasInstance].call(this, error);
  },
});

export function errorFinding({ code, limit, message, position }: TracecalError): Finding {
  const cause = message
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
  const finding = { verdict: "error", summary: cause, warnings: [], code, ...(limit && { limit }) } as const;
  if (position === undefined) return finding;
  const { file, line } = position;
  const summary =
    line === undefined && (cause.startsWith(`${file} `) || cause.includes(` ${file}: `))
      ? cause
      : `${where(position)}: ${cause}`;
  return { ...finding, summary, file, ...(line !== undefined && { line }), position };
}
