import { dirname } from "node:path";
import { types } from "node:util";
import { TracecalError } from "../base/errors.js";
import { type Json, jsonText } from "../base/json.js";
import type { Event, Header, Trace } from "./event.js";
import { EventKinds } from "./event-kinds.js";
import type { SpecNames } from "./formats/context.js";
import { EVENTS } from "./formats/events.js";
import { objectOf } from "./formats/format.js";
import { stampJson } from "./formats/stamp.js";
import { utf8Chunks } from "./io/encoding.js";
import { type ByteSource, type Growth, openFile, spooled, streamChunks, untilStopped } from "./io/source.js";
import type { Items, RecordBatches } from "./log-records.js";
import { Warnings } from "./messages.js";
import { type Input, Reading } from "./reading.js";
import type { Handover } from "./templates/learn.js";
import type { Adapter, AdapterModule, TraceInput } from "./types.js";

interface OpenOptions {
  readonly map?: Adapter | AdapterModule;
  /** What messages call the trace. By default its path, "<stdin>" for a stream of bytes, or "<events>". */
  readonly name?: string;
  readonly handover?: Handover;
  /** The field by which the trace will be split. */
  readonly splitBy?: string;
  /** Follow the input as it grows, until this fires. */
  readonly stop?: AbortSignal;
}

export interface OpenedTrace extends Trace {
  /** Tells later readings the names of the spec, which is known only once the header has been read. */
  useNames(names: SpecNames): void;
  /** As `read`, but also shows each event with the record that it was made from. */
  readWithRecords(onRecord: (event: Event, record: Json) => void): AsyncIterable<readonly Event[]>;
  readonly growth: Growth | undefined;
  /** The folder from which a path in the header counts. */
  readonly folder: string;
  /** How far the furthest reading has got. */
  eventsRead(): number;
}

/** Whether each line's event follows those of all lines before it. */
export function isInLineOrder({ stamped, clocked, header }: Trace): boolean {
  return !stamped && !clocked && header.order === undefined;
}

const NO_NAMES: SpecNames = { variables: new Set(), modelValues: new Set() };

type Given =
  | { readonly kind: "bytes"; readonly file: string; readonly source: ByteSource }
  | { readonly kind: "objects"; readonly file: string; readonly items: Items };

/** A Node stream says whether it carries objects, and anything else shows it by its first item. */
async function classify(input: Exclude<TraceInput, URL>, { name, stop }: OpenOptions): Promise<Given> {
  const bytes = async (chunks: AsyncIterable<unknown>, file = name ?? "<stdin>"): Promise<Given> => {
    return { kind: "bytes", file, source: await spooled(streamChunks(chunks as AsyncIterable<Uint8Array>, file)) };
  };
  const objects = (items: Items): Given => ({ kind: "objects", file: name ?? "<events>", items });
  if (typeof input === "string")
    return { kind: "bytes", file: name ?? input, source: await openFile(input, name ?? input, stop) };
  if (typeof input !== "object" || input === null || !(Symbol.iterator in input || Symbol.asyncIterator in input)) {
    throw new TracecalError("usage", "a trace must be a path, a stream, or an iterable of events");
  }
  if (types.isUint8Array(input)) return bytes(prepend({ value: input }), name ?? "<bytes>");
  if (Symbol.iterator in input) return objects(input);
  const items = await untilStopped(input, stop);
  if ("readableObjectMode" in input && !input.readableObjectMode) return bytes(items);
  const iterator = items[Symbol.asyncIterator]();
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

/** The records of a log, for an adapter's header and then for the adapter itself. */
async function recordsOf(
  given: Given,
  adapter: AdapterModule,
  warnings: Warnings,
  stop: AbortSignal | undefined,
): Promise<Record<"ahead" | "rest", () => RecordBatches>> {
  const { givenRecords, jsonRecords, lineRecords, withLookAhead } = await import("./log-records.js");
  if (given.kind === "objects") {
    const items = typeof adapter.header === "function" ? withLookAhead(given.items) : undefined;
    return { ahead: () => givenRecords(items?.ahead() ?? []), rest: () => givenRecords(items?.rest() ?? given.items) };
  }
  const records = (): RecordBatches => {
    const chunks = utf8Chunks(given.source.chunks(), warnings);
    return (adapter.input === "lines" ? lineRecords : jsonRecords)(chunks, given.file, warnings, stop);
  };
  return { ahead: records, rest: records };
}

/** The trace as JSON in UTF-8, and the header of its adapter. */
async function textOf(
  given: Given,
  { map, splitBy, stop }: OpenOptions,
  warnings: Warnings,
): Promise<{ source: ByteSource; header?: Header }> {
  const close = async (): Promise<void> => (given.kind === "bytes" ? given.source.close() : undefined);
  if (given.kind === "bytes" && !map) {
    const { growth } = given.source;
    if (stop && growth) warnings.growing = () => !growth.complete;
    return { source: { chunks: () => utf8Chunks(given.source.chunks(), warnings), close, growth } };
  }
  const { adapterHeader, jsonLines } = await import("./adapter.js");
  if (given.kind === "objects" && !map) {
    const { givenRecords } = await import("./log-records.js");
    return { source: await spooled(jsonLines(givenRecords(given.items), given.file)) };
  }
  try {
    const adapter = typeof map === "function" ? { default: map } : (map as AdapterModule);
    const { ahead, rest } = await recordsOf(given, adapter, warnings, stop);
    const header = await adapterHeader(adapter, ahead, given.file, warnings);
    const inherit = splitBy === undefined ? undefined : (await import("./split.js")).keyField(splitBy);
    return { source: await spooled(jsonLines(rest(), given.file, adapter, inherit), close), header };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Opens a trace and reads it as far as its first event. The caller closes it. */
export async function openTrace(from: Exclude<TraceInput, URL>, options: OpenOptions = {}): Promise<OpenedTrace> {
  const { map, handover, splitBy } = options;
  const given = await classify(from, options);
  const { file } = given;
  const warnings = new Warnings(file, splitBy);
  const { source, header: adapterHeader } = await textOf(given, options, warnings);
  let names = NO_NAMES;
  const input: Input = {
    file,
    warnings,
    names,
    kinds: new EventKinds(file),
    numbered: !!map,
    header: adapterHeader,
    furthest: { events: 0 },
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
    readWithRecords: (onRecord) => new Reading({ ...input, names, onRecord }).batches(),
    growth: source.growth,
    freeze: () => {
      if (options.stop) source.growth?.freeze();
    },
    folder: typeof from === "string" ? dirname(from) : ".",
    eventsRead: () => input.furthest.events,
    text: (event) => jsonText(objectOf(format.write(event, stamp))),
    useNames: (given) => {
      names = given;
    },
    close: () => source.close(),
  };
}
