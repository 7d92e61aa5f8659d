// One pass over a trace. Each record is first tried against the templates of earlier lines. If none fits, the general
// parser reads it and its format turns it into an event.

import { TracecalError } from "../base/errors.js";
import type { Json, JsonObject } from "../base/json.js";
import type { Event, Header } from "./event.js";
import type { EventKinds } from "./event-kinds.js";
import { RecordContext, type SpecNames } from "./formats/context.js";
import { EVENTS } from "./formats/events.js";
import { recordObject } from "./formats/fields.js";
import type { Format } from "./formats/format.js";
import { checkRepeated, isHeader, readHeader } from "./formats/header.js";
import { enterEnvelope, formatOf } from "./formats/recognise.js";
import { Records } from "./json/records.js";
import { placed, type Warnings } from "./messages.js";
import { type Handover, KnownLines } from "./templates/learn.js";
import { Templates } from "./templates/match.js";

export const BATCH_SIZE = 500;

/** What all readings of one trace share. */
export interface Input {
  readonly file: string;
  readonly warnings: Warnings;
  readonly kinds: EventKinds;
  readonly names: SpecNames;
  /** Whether each record follows the number of its line. */
  readonly numbered: boolean;
  readonly handover?: Handover;
  /** The header that an adapter exports. Its fields win over those of a header in the log. */
  readonly header?: Header;
  /** Is shown each event with its record. Templates make no record, so then they are not used. */
  readonly onRecord?: (event: Event, record: Json) => void;
  /** How many events the furthest reading has handed out. */
  readonly furthest: { events: number };
  /** UTF-8, from the top. */
  chunks(): AsyncIterable<Uint8Array>;
}

export class Reading {
  /** The one in the log. */
  private ownHeader: Header = {};
  format: Format | undefined = undefined;
  readonly context: RecordContext;
  private readonly records: Records<Format>;
  private known: KnownLines;
  private templates: Templates | undefined = undefined;

  /** The first `unlearned` events leave no template: learning would cost a short trace more than it saves. */
  constructor(
    private readonly input: Input,
    private unlearned: number = 20,
  ) {
    this.records = new Records(input.file, input.warnings, input.numbered, enterEnvelope);
    this.context = new RecordContext(input.kinds, input.warnings, input.names, this.records.json);
    this.context.version = this.header.version ?? 1;
    this.known = input.handover?.known ?? new KnownLines(1);
    if (input.handover) input.handover.known = undefined;
  }

  get header(): Header {
    return { ...this.ownHeader, ...this.input.header };
  }

  async *batches(size: number = BATCH_SIZE): AsyncGenerator<readonly Event[]> {
    const { furthest } = this.input;
    let events = 0;
    for await (const _ of this.records.fill(this.input.chunks())) {
      for (let full = true; full; ) {
        const batch: Event[] = [];
        try {
          this.take(batch, size);
        } catch (error) {
          // The events before a fault come first, so that the outcome never depends on where a chunk ends.
          if (batch.length > 0) yield batch;
          throw placed(error, this.input.file, this.context.line);
        }
        full = batch.length === size;
        events += batch.length;
        furthest.events = Math.max(furthest.events, events);
        if (batch.length > 0) yield batch;
      }
    }
    if (this.format === undefined) this.refuseEmpty();
    // A line that fits a template is not checked again, so one that earned a warning must not be passed on.
    const { handover, warnings } = this.input;
    if (handover && warnings.texts.length === 0 && !this.known.full) handover.known = this.known;
  }

  private take(batch: Event[], size: number): void {
    const { records, context } = this;
    const { json } = records;
    while (batch.length < size && records.seek()) {
      if (this.templates?.read(json, batch, size, !records.inList())) {
        records.taken();
        continue;
      }
      context.begin();
      const record = records.parse();
      if (record === undefined) return;
      const event = this.eventOf(record);
      if (!event) continue;
      this.input.onRecord?.(event, record);
      batch.push(event);
    }
  }

  /** Undefined for a header. */
  private eventOf(json: Json): Event | undefined {
    const { context } = this;
    const { envelope } = this.records;
    if (envelope) {
      if (!this.format) this.ownHeader = envelope.format.header?.(json, context) ?? {};
      this.format = envelope.format;
      return this.format.read(json, context);
    }
    const record = recordObject(json);
    if (!isHeader(record, context.version)) {
      this.format ??= formatOf(record);
      const event = this.format.read(record, context);
      if (this.format === EVENTS && !this.input.onRecord) this.learn(record, event);
      return event;
    }
    const header = readHeader(record, context.line, context.warnings);
    if (this.format || this.ownHeader.line) checkRepeated(this.ownHeader, header);
    else this.ownHeader = header;
    context.version = this.header.version ?? 1;
    return undefined;
  }

  private learn(record: JsonObject, { kind, details }: Event): void {
    const { context } = this;
    if (this.known.version !== context.version) this.known = new KnownLines(context.version);
    const { known } = this;
    // A template has no holes for these, so the lines that have them stay on the general path.
    const fitsNoTemplate = context.tagged || details?.viaArgs.some((args) => args !== undefined);
    if (fitsNoTemplate || !context.ordering || (known.root.isEmpty && this.unlearned-- > 0)) return;
    this.templates ??= new Templates(known, context.kinds, context.ordering);
    this.templates.learn(this.records.json, context.at, record, kind);
  }

  private refuseEmpty(): never {
    const { file, warnings, numbered } = this.input;
    const ifHeader = this.ownHeader.line ? ", only a header" : "";
    const why = numbered ? ": the adapter returned none" : ifHeader;
    const notes = warnings.texts.map((text) => ` (${text})`).join("");
    throw new TracecalError("trace", `the trace has no events${why}${notes}`, { file });
  }
}
