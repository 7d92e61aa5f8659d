import { types } from "node:util";
import { TracecalError } from "../base/errors.js";
import { type Json, type JsonObject, jsonText } from "../base/json.js";
import { editDistance } from "../base/phrases.js";

const MAX_WARNINGS = 100;
const MAX_CACHED_FIELDS = 1000;
/** No known field is nearly this long. */
const MAX_MISSPELT_LENGTH = 16;
/** The field in which an adapter's event has the key of its record, for `--split-by`. */
export const INHERITED_KEY = "#key";

/** The warnings of one trace. Each is given once, however many lines or readings meet its cause. */
export class Warnings {
  readonly texts: string[] = [];
  private readonly given = new Set<string>();

  private advisedVersion2 = false;

  /** Whether the input may still get longer, and so complete what is cut off now. */
  growing = (): boolean => false;

  /** `keyField` is the field that `--split-by` names, which is not ignored whatever the format makes of it. */
  constructor(
    private readonly file: string,
    private readonly keyField?: string,
  ) {}

  cutOff(line: number | undefined, message: string): void {
    if (!this.growing()) this.add(line, message);
  }

  add(line: number | undefined, message: string): void {
    if (this.given.has(message)) return;
    this.given.add(message);
    this.texts.push(`${this.file}${line === undefined ? "" : `:${line}`}: ${message}`);
  }

  /** Says of the first such field, and of no other, that version 1 gives it no meaning. */
  needsVersion2(line: number | undefined, field: string): void {
    if (this.advisedVersion2) return;
    this.advisedVersion2 = true;
    this.add(line, `"${field}" has no meaning in format version 1. It needs a header with "trace":2`);
  }

  /** There may be no end of distinct fields, so these are bounded. */
  ignoredField(line: number | undefined, field: string, why: string): void {
    const isKey = field === this.keyField?.split(".")[0] || field === INHERITED_KEY;
    if (!isKey && this.texts.length < MAX_WARNINGS) this.add(line, `the field ${brief(field)} is ignored${why}`);
  }

  /** The recorder lists the values that it was given as undefined. */
  undefinedValues(line: number, record: JsonObject): void {
    const paths = record["#undefined"];
    if (!Array.isArray(paths) || this.texts.length >= MAX_WARNINGS) return;
    const advice = "so the log does not say what it was. Log null for a value that is meant to be absent";
    this.add(line, `the recorder was given undefined for ${clip(paths.join(", "), 120)}, ${advice}`);
  }

  /** Warns of the fields of a record that look like a misspelling of one that it lacks. */
  misspelt(line: number | undefined, record: JsonObject, known: readonly string[]): void {
    for (const field of Object.keys(record)) {
      const meant = meantField(field, record, known);
      if (meant) this.ignoredField(line, field, `. Did you mean "${meant}"?`);
    }
  }
}

/** Logs repeat their fields on every line, so the known names near each are worked out once. */
const nearNames = new WeakMap<readonly string[], Map<string, readonly string[]>>();

export function meantField(field: string, record: JsonObject, known: readonly string[]): string | undefined {
  // A single letter, such as the "v" that several loggers add, is no attempt at "vc".
  if (field.length < 2 || field.length > MAX_MISSPELT_LENGTH || known.includes(field)) return undefined;
  const cache = nearNames.get(known) ?? new Map<string, readonly string[]>();
  let near = cache.get(field);
  if (!near) {
    near = known.filter((name) => editDistance(field.toLowerCase(), name) <= 1);
    if (cache.size < MAX_CACHED_FIELDS) nearNames.set(known, cache.set(field, near));
  }
  return near.find((name) => !Object.hasOwn(record, name));
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A value, short enough for a message. */
export function brief(json: Json): string {
  return clip(jsonText(json), 80);
}

/** A fault in a record. The reader, which knows the line, adds the position. */
export function refuse(message: string): never {
  throw new TracecalError("trace", message);
}

/** Gives an error that has no position this one. */
export function placed(error: unknown, file: string, line: number): unknown {
  if (!(error instanceof TracecalError) || error.position) return error;
  return new TracecalError(error.code, error.message, { file, line });
}

export function causeOf(error: unknown): string {
  return types.isNativeError(error) ? error.message : String(error);
}
