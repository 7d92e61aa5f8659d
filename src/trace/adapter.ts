import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { TracecalError } from "../base/errors.js";
import { importModule } from "../base/import-module.js";
import type { Json } from "../base/json.js";
import { isPlainHeader } from "./formats/header.js";
import { enterItf } from "./formats/itf.js";
import { PAUSE, withPauses } from "./io/pauses.js";
import { Records } from "./json/records.js";
import { serialise } from "./json/serialise.js";
import { causeOf, clip, placed, type Warnings } from "./messages.js";
import type { Adapter } from "./types.js";

/** Loads the module that `--map` names. This runs its code, so the name must come from the user, never from a trace. */
export async function loadAdapter(file: string): Promise<Adapter> {
  if (!existsSync(file)) throw new TracecalError("file", `cannot read ${file}: there is no such file`, { file });
  let module: { readonly default?: unknown };
  try {
    const url = pathToFileURL(resolve(file)).href;
    module = await importModule(url);
  } catch (error) {
    throw new TracecalError("adapter", `cannot load the adapter ${file}: ${causeOf(error)}`, { file });
  }
  // A module that was compiled to CommonJS has its default export one level down.
  const adapter = [module.default, (module.default as typeof module | undefined)?.default].find(
    (exported) => typeof exported === "function",
  );
  if (adapter) return adapter as Adapter;
  const message = `the adapter ${file} must have a function as its default export: export default (record) => event`;
  throw new TracecalError("adapter", message, { file });
}

// Events that a program gives as objects, or that an adapter makes, are written as JSON Lines and read like a file.
// So there is one meaning of an event, and a second reading runs no code of the user's.

export interface Located {
  readonly record: unknown;
  readonly line: number;
}

/** Records in runs that can be taken without waiting. */
export type Runs = AsyncIterable<Iterable<Located>>;

const CHUNK_CHARACTERS = 64 * 1024;

export async function* fileRecords(chunks: AsyncIterable<Uint8Array>, file: string, warnings: Warnings): Runs {
  const records = new Records(file, warnings, false, enterItf);
  function* run(): Iterable<Located> {
    while (records.seek()) {
      const { line } = records.json;
      const record = records.parse();
      if (record === undefined) return;
      yield { record, line };
    }
  }
  for await (const _ of records.fill(chunks)) yield run();
}

export async function* givenRecords(items: Iterable<unknown> | AsyncIterable<unknown>): Runs {
  let line = 0;
  function* run(some: Iterable<unknown>): Iterable<Located> {
    for (const record of some) yield { record, line: ++line };
  }
  if (Symbol.iterator in items) yield run(items);
  else for await (const item of items) yield run([item]);
}

function shown(value: unknown): string {
  try {
    return clip(serialise(value), 200);
  } catch {
    return clip(inspect(value, { breakLength: Infinity }), 200);
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The lines for what an adapter returned. */
function adaptedLines(result: unknown, line: number): string {
  const isList = typeof result === "object" && result !== null && Symbol.iterator in result;
  let text = "";
  for (const event of isList ? (result as Iterable<unknown>) : [result]) {
    if (event === undefined || event === null || event === false) continue;
    const json = serialise(event);
    if (json[0] !== "{") throw new Error(`it returned ${shown(event)}, not an event, a list of events or nothing`);
    text += `${line} ${json}\n`;
  }
  return text;
}

/** With an adapter, each line starts with the number of the line that its record came from. */
export async function* jsonLines(runs: Runs, file: string, map: Adapter | undefined): AsyncGenerator<Uint8Array> {
  let text = "";
  function* flush(): Iterable<Uint8Array> {
    const chunk = Buffer.from(text);
    text = "";
    if (chunk.length > 0) yield chunk;
  }
  try {
    for await (const run of withPauses(runs)) {
      if (run === PAUSE) {
        yield* flush();
        continue;
      }
      for (const { record, line } of run) {
        try {
          if (map) {
            const result = isPlainHeader(record as Json) ? record : map(record as never);
            text += adaptedLines(isThenable(result) ? await result : result, line);
          } else if (Array.isArray(record)) refuseArray();
          else text += `${serialise(record)}\n`;
        } catch (error) {
          if (!map) throw placed(error, file, line);
          const message = `the adapter failed on the record ${shown(record)}: ${causeOf(error)}`;
          throw new TracecalError("adapter", message, { file, line });
        }
        if (text.length >= CHUNK_CHARACTERS) yield* flush();
      }
    }
  } catch (error) {
    yield* flush();
    throw error;
  }
  yield* flush();
}

/** In a file this would be a list of events, and the positions of those after it would be wrong. */
function refuseArray(): never {
  throw new TracecalError("trace", "an event must be an object, not an array");
}
