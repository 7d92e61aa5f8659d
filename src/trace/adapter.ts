// Events that a program gives as objects, or that an adapter makes, are written as JSON Lines and read like a file.
// So there is one meaning of an event, and a second reading runs no code of the user's.

import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { TracecalError } from "../base/errors.js";
import { importModule } from "../base/import-module.js";
import { isJsonObject, type Json } from "../base/json.js";
import type { Header } from "./event.js";
import { isPlainHeader, readHeader } from "./formats/header.js";
import { PAUSE, withPauses } from "./io/pauses.js";
import { JsonReader } from "./json/parser.js";
import { serialise } from "./json/serialise.js";
import type { RecordBatches } from "./log-records.js";
import { causeOf, clip, placed, refuse, type Warnings } from "./messages.js";
import type { Adapter, AdapterModule } from "./types.js";

const CHUNK_CHARACTERS = 64 * 1024;

/** How many traces each module that keeps state has served. */
const served = new Map<string, number>();

/** The file of each adapter that was loaded from one. */
const files = new WeakMap<AdapterModule, string>();

/** What an adapter threw, with the innermost line of its file that the stack names. */
function causeIn(file: string | undefined, error: unknown): string {
  if (file === undefined || !existsSync(file)) return causeOf(error);
  const path = realpathSync(file);
  const names = [path, pathToFileURL(path).href];
  const frames = String(Object(error).stack).split("\n");
  const frame = frames.find((text) => /^\s+at /.test(text) && names.some((name) => text.includes(name)));
  const line = frame?.match(/:(\d+):\d+\)?$/)?.[1];
  return line === undefined ? causeOf(error) : `${causeOf(error)} (thrown at ${file}:${line})`;
}

function checked(exports: Partial<AdapterModule>, file?: string): AdapterModule {
  const { default: toEvents, input, header, end } = exports;
  const fail = (rule: string): never => {
    const subject = file === undefined ? "the adapter" : `the adapter ${file}`;
    throw new TracecalError("adapter", `${subject} must ${rule}`, file === undefined ? undefined : { file });
  };
  if (typeof toEvents !== "function") fail("have a function as its default export: export default (record) => event");
  if (input !== undefined && input !== "lines") fail(`have "lines" as its input or none, not ${shown(input)}`);
  if (header !== undefined && Object(header) !== header) fail("have an object or a function as its header");
  if (end !== undefined && typeof end !== "function") fail("have a function as its end");
  return exports as AdapterModule;
}

async function imported(file: string, url: string): Promise<AdapterModule> {
  if (!existsSync(file)) throw new TracecalError("file", `cannot read ${file}: there is no such file`, { file });
  let module: Partial<AdapterModule>;
  try {
    module = await importModule(url);
  } catch (error) {
    // Node keeps the place of a syntax error in an ES module to itself.
    const help = Object(error).name === "SyntaxError" ? `. For its line, run node ${file}` : "";
    throw new TracecalError("adapter", `cannot load the adapter ${file}: ${causeIn(file, error)}${help}`, { file });
  }
  // A module that was compiled to CommonJS has its exports one level down.
  const adapter = checked(typeof module.default === "object" ? Object(module.default) : module, file);
  files.set(adapter, file);
  return adapter;
}

/** The adapter that `--map` names. This runs its code, so the name must come from the user, never from a trace. */
export async function loadAdapter(map: string | Adapter | AdapterModule): Promise<AdapterModule> {
  if (typeof map === "string") return imported(map, pathToFileURL(resolve(map)).href);
  return checked(typeof map === "function" ? { default: map } : map);
}

/**
 * The adapter for one trace. A module with `input`, `header` or `end` tends to keep what belongs to one log, such as its
 * columns or its open calls, so each trace gets an instance of its own.
 */
export async function adapterForTrace(
  map: string | Adapter | AdapterModule,
  loaded: AdapterModule,
): Promise<AdapterModule> {
  const keepsState = (loaded.input ?? loaded.header ?? loaded.end) !== undefined;
  if (typeof map !== "string" || !keepsState) return loaded;
  const url = pathToFileURL(resolve(map)).href;
  const earlier = served.get(url) ?? 0;
  served.set(url, earlier + 1);
  return earlier === 0 ? loaded : imported(map, `${url}?trace=${earlier}`);
}

/** The header that the adapter exports. `records` reads the log from its top. */
export async function adapterHeader(
  adapter: AdapterModule,
  records: () => RecordBatches,
  file: string,
  warnings: Warnings,
): Promise<Header> {
  const all = {
    async *[Symbol.asyncIterator](): AsyncIterator<never> {
      for await (const batch of records()) {
        for (const { record } of batch) if (!isPlainHeader(record as Json)) yield record as never;
      }
    },
  };
  try {
    const given = await (typeof adapter.header === "function" ? adapter.header(all) : adapter.header);
    if (given === undefined || given === null) return {};
    const json = new JsonReader();
    json.push(Buffer.from(serialise(given)));
    const header = json.value(0);
    if (!isJsonObject(header)) return refuse(`it is ${shown(given)}, not an object`);
    return readHeader({ trace: 1, ...header }, undefined, warnings);
  } catch (error) {
    const isOfTheLog = error instanceof TracecalError && error.position !== undefined;
    if (isOfTheLog) throw error;
    throw new TracecalError("adapter", `the adapter's header cannot be used: ${causeIn(files.get(adapter), error)}`, {
      file,
    });
  }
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

/** The lines for what an adapter returned. Each starts with the number of the line that its record came from. */
function adaptedLines(result: unknown, line: number, inherited?: object): string {
  const isList = typeof result === "object" && result !== null && Symbol.iterator in result;
  let text = "";
  for (const event of isList ? (result as Iterable<unknown>) : [result]) {
    // `text && event` is a natural way to skip a blank line.
    if (event === undefined || event === null || event === false || event === "") continue;
    const json = serialise(event);
    if (json[0] !== "{") throw new Error(`it returned ${shown(event)}, not an event, a list of events or nothing`);
    const fields = inherited && json !== "{}" ? `${serialise(inherited).slice(0, -1)},${json.slice(1)}` : json;
    text += `${line} ${fields}\n`;
  }
  return text;
}

/**
 * The records as JSON Lines. `inherit` gives further fields for the events of a record, which is how `--split-by`
 * finds a key that the adapter did not copy.
 */
export async function* jsonLines(
  batches: RecordBatches,
  file: string,
  adapter?: AdapterModule,
  inherit?: (record: unknown) => object | undefined,
): AsyncGenerator<Uint8Array> {
  let text = "";
  let lastLine = 1;
  function* flush(): Iterable<Uint8Array> {
    const chunk = Buffer.from(text);
    text = "";
    if (chunk.length > 0) yield chunk;
  }
  try {
    for await (const batch of withPauses(batches)) {
      if (batch === PAUSE) {
        yield* flush();
        continue;
      }
      for (const { record, line } of batch) {
        lastLine = line;
        try {
          if (adapter) {
            const result = isPlainHeader(record as Json) ? record : adapter.default(record as never);
            text += adaptedLines(isThenable(result) ? await result : result, line, inherit?.(record));
          } else text += plainLine(record);
        } catch (error) {
          if (!adapter) throw placed(error, file, line);
          const message = `the adapter failed on the record ${shown(record)}: ${causeIn(files.get(adapter), error)}`;
          throw new TracecalError("adapter", message, { file, line });
        }
        if (text.length >= CHUNK_CHARACTERS) yield* flush();
      }
    }
    if (adapter) text += await closingLines(adapter, file, lastLine);
  } catch (error) {
    yield* flush();
    throw error;
  }
  yield* flush();
}

/** The events of `end()` have no record, so they take the line of the last one. */
async function closingLines(adapter: AdapterModule, file: string, line: number): Promise<string> {
  try {
    return adaptedLines(await adapter.end?.(), line);
  } catch (error) {
    throw new TracecalError("adapter", `the adapter's end() failed: ${causeIn(files.get(adapter), error)}`, { file });
  }
}

function plainLine(record: unknown): string {
  // In a file this would be a list of events, and the positions of those after it would be wrong.
  if (Array.isArray(record)) refuse("an event must be an object, not an array");
  return `${serialise(record)}\n`;
}
