import { TracecalError } from "../base/errors.js";
import type { Place } from "../base/source.js";

/** Of one line, or of one record where a file is an array or is pretty-printed; as UTF-8, after decompression. */
export const MAX_RECORD_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 256;
export const MAX_DIGITS = 100_000;
export const MAX_EXPONENT = 308;

export const TOO_DEEP = `values are nested deeper than the limit of ${MAX_NESTING} levels`;

export function tooLong(what: string, at?: Place): TracecalError {
  return new TracecalError("limit", `${what} is longer than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MiB`, at);
}
