import { TracecalError } from "../base/errors.js";
import type { Place } from "../base/source.js";

/** Of one line, or of one record where a file is an array or is pretty-printed; as UTF-8, after decompression. */
export const MAX_RECORD_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 256;
export const MAX_DIGITS = 100_000;
export const MAX_EXPONENT = 308;
/** Each different text is compiled, which takes a millisecond or more. */
export const MAX_WHERE_TEXTS = 1000;
export const MAX_WHERE_LENGTH = 10_000;
export const MAX_VIA_ENTRIES = 32;
/** The largest `max` of an entry. */
export const MAX_VIA_STEPS = 1000;

export const TOO_DEEP = `values are nested deeper than the limit of ${MAX_NESTING} levels`;

export function pastLimit(message: string, at?: Place): TracecalError {
  return new TracecalError("limit", message, at);
}

export function tooLong(what: string, at?: Place): TracecalError {
  return pastLimit(`${what} is longer than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MiB`, at);
}
