import type { JsonObject } from "../../base/json.js";
import type { EventKinds } from "../event-kinds.js";
import { fieldSpans, type JsonReader } from "../json/parser.js";
import { refuse, type Warnings } from "../messages.js";
import { field } from "./fields.js";
import { readStamp, type Stamp, type StampKind } from "./stamp.js";

/** What orders the events of a trace. The first event decides. */
export interface Ordering {
  readonly line: number;
  readonly stamps: StampKind;
  readonly clocked: boolean;
}

/** The names of the spec, for a format that writes them in a way of its own. */
export interface SpecNames {
  readonly variables: Pick<ReadonlySet<string>, "has">;
  readonly modelValues: Pick<ReadonlySet<string>, "has">;
}

/** What a format needs to know, beside the record itself, to make an event of it. */
export class RecordContext {
  /** Where the record starts. */
  line = 0;
  at = 0;
  ordering: Ordering | undefined = undefined;
  version: 1 | 2 = 1;
  private tagsBefore = 0;

  constructor(
    readonly kinds: EventKinds,
    readonly warnings: Warnings,
    readonly names: SpecNames,
    private readonly json: JsonReader,
  ) {}

  /** Notes that a record starts at the reader. */
  begin(): void {
    ({ line: this.line, at: this.at, hasTags: this.tagsBefore } = this.json);
  }

  /** Whether the record has a "#has" anywhere. */
  get tagged(): boolean {
    return this.json.hasTags !== this.tagsBefore;
  }

  stamp(record: JsonObject, name: string): Stamp | undefined {
    const json = field(record, name);
    if (json === undefined) return undefined;
    return readStamp(name, json, typeof json === "number" && this.json.sawDecimal ? this.written(name) : undefined);
  }

  /** Refuses an event that is not ordered by the same means as the first. */
  checkOrdering(stamps: StampKind, clocked: boolean, stampFields: string): void {
    this.ordering ??= { line: this.line, stamps, clocked };
    const first = this.ordering;
    const differ = (has: boolean, what: string, fields: string): never =>
      refuse(
        `this event has ${has ? "" : "no "}${fields}, but the one at line ${first.line} has${has ? " none" : ""}: ` +
          `give ${what} on every event or on none`,
      );
    if ((stamps === "none") !== (first.stamps === "none")) differ(stamps !== "none", "stamps", stampFields);
    if (stamps !== first.stamps) {
      refuse(`this stamp is a ${stamps}, but the one at line ${first.line} is a ${first.stamps}: use one kind`);
    }
    if (clocked !== first.clocked) differ(clocked, "a vector clock", '"vc"');
  }

  private written(name: string): string | undefined {
    const span = fieldSpans(this.json, this.at).findLast(({ key }) => key === name);
    return span && this.json.bytes.toString("latin1", span.from, span.to).trim();
  }
}
