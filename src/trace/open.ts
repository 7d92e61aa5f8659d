import { types } from "node:util";
import { TracecalError } from "../base/errors.js";
import { type Json, jsonText } from "../base/json.js";
import type { Trace } from "./event.js";
import { EventKinds } from "./event-kinds.js";
import type { SpecNames } from "./formats/context.js";
import { EVENTS } from "./formats/events.js";
import { objectOf } from "./formats/format.js";
import { stampJson } from "./formats/stamp.js";
import { utf8Chunks } from "./io/encoding.js";
import { type ByteSource, openFile, spooled, streamChunks } from "./io/source.js";
import { Warnings } from "./messages.js";
import { type Input, Reading } from "./reading.js";
import type { Handover } from "./templates/learn.js";
import type { Adapter, TraceInput } from "./types.js";

export interface OpenOptions {
  readonly map?: Adapter;
  /** What messages call the trace. By default its path, "<stdin>" for a stream of bytes, or "<events>". */
  readonly name?: string;
  readonly handover?: Handover;
}

export interface OpenedTrace extends Trace {
  /** Tells later readings the names of the spec, which is known only once the header has been read. */
  useNames(names: SpecNames): void;
}

const NO_NAMES: SpecNames = { variables: new Set(), modelValues: new Set() };

type Items = Iterable<unknown> | AsyncIterable<unknown>;
type Given =
  | { readonly kind: "bytes"; readonly file: string; readonly source: ByteSource }
  | { readonly kind: "objects"; readonly file: string; readonly items: Items };

/** A Node stream says whether it carries objects, and anything else shows it by its first item. */
async function classify(input: Exclude<TraceInput, URL>, name: string | undefined): Promise<Given> {
  const bytes = async (chunks: AsyncIterable<unknown>, file = name ?? "<stdin>"): Promise<Given> => {
    return { kind: "bytes", file, source: await spooled(streamChunks(chunks as AsyncIterable<Uint8Array>, file)) };
  };
  const objects = (items: Items): Given => ({ kind: "objects", file: name ?? "<events>", items });
  if (typeof input === "string")
    return { kind: "bytes", file: name ?? input, source: await openFile(input, name ?? input) };
  if (typeof input !== "object" || input === null || !(Symbol.iterator in input || Symbol.asyncIterator in input)) {
    throw new TracecalError("usage", "a trace must be a path, a stream, or an iterable of events");
  }
  if (types.isUint8Array(input)) return bytes(prepend({ value: input }), name ?? "<bytes>");
  if (Symbol.iterator in input) return objects(input);
  if ("readableObjectMode" in input && !input.readableObjectMode) return bytes(input);
  const iterator = input[Symbol.asyncIterator]();
  const first = await iterator.next();
  return (types.isUint8Array(first.value) ? bytes : objects)(prepend(first, iterator));
}

async function* prepend(first: IteratorResult<unknown>, rest?: AsyncIterator<unknown>): AsyncIterable<unknown> {
  try {
    for (let next: typeof first | undefined = first; next && !next.done; next = await rest?.next()) yield next.value;
  } finally {
    await rest?.return?.();
  }
}

/** The trace as JSON in UTF-8. */
async function textOf(given: Given, map: Adapter | undefined, warnings: Warnings): Promise<ByteSource> {
  if (given.kind === "objects") {
    const { givenRecords, jsonLines } = await import("./adapter.js");
    return spooled(jsonLines(givenRecords(given.items), given.file, map));
  }
  const { file, source } = given;
  const text = { chunks: () => utf8Chunks(source.chunks(), warnings), close: () => source.close() };
  if (!map) return text;
  const { fileRecords, jsonLines } = await import("./adapter.js");
  return spooled(jsonLines(fileRecords(text.chunks(), file, warnings), file, map), text.close);
}

/** Opens a trace and reads it as far as its first event. The caller closes it. */
export async function openTrace(
  from: Exclude<TraceInput, URL>,
  { map, name, handover }: OpenOptions = {},
): Promise<OpenedTrace> {
  const given = await classify(from, name);
  const { file } = given;
  const warnings = new Warnings(file);
  const source = await textOf(given, map, warnings);
  let names = NO_NAMES;
  const input: Input = {
    file,
    warnings,
    names,
    kinds: new EventKinds(file),
    numbered: !!map,
    chunks: () => source.chunks(),
  };
  const opening = new Reading(input);
  try {
    for await (const _ of opening.batches(1)) break;
  } catch (error) {
    await source.close();
    throw error;
  }
  const { header, format = EVENTS } = opening;
  const { stamps = "none", clocked = false } = opening.context.ordering ?? {};
  const stamp = (value: number, rest: number): Json | undefined =>
    stamps === "none" || value === Infinity ? undefined : stampJson({ kind: stamps, value, rest });
  return {
    file,
    header,
    stamped: stamps !== "none",
    clocked,
    warnings: warnings.texts,
    read: () => new Reading({ ...input, names, handover }).batches(),
    text: (event) => jsonText(objectOf(format.write(event, stamp))),
    useNames: (given) => {
      names = given;
    },
    close: () => source.close(),
  };
}
