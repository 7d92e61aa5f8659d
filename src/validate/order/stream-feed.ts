import type { Event, Trace } from "../../trace/event.js";
import { Occurrence } from "../events/occurrence.js";
import type { Resolver } from "../events/resolver.js";
import { IntervalLanes } from "./intervals.js";
import { type Lane, Schedule } from "./schedule.js";

/** Fills a schedule. Both methods return false if the trace cannot be read this way after all. */
export interface Feed {
  readonly schedule: Schedule;
  /** How many events have been read. */
  readonly events: number;
  /** How many of them have no `end`. */
  readonly unfinished: number;
  more(): Promise<boolean>;
  /** Reads one more batch without keeping it, once the verdict needs no more than a look for mistakes. */
  drain(): Promise<boolean>;
  readonly ended: boolean;
  /** Whether events with one `proc` are always in line order, as they are unless it is in two files. */
  readonly procsOrdered: boolean;
  close(): Promise<void>;
}

/** Events may be out of order by about this many batches without a second pass. */
const LOOK_AHEAD = 4;

/** One file, in line order or roughly sorted by `start`, read only as far as the search has got. */
export class StreamFeed implements Feed {
  readonly schedule: Schedule;
  events = 0;
  unfinished = 0;
  ended = false;
  readonly procsOrdered: boolean = true;
  private readonly batches: AsyncIterator<readonly Event[]>;
  private readonly intervals: IntervalLanes;
  private readonly line: Lane | undefined;
  private readonly earliest: number[] = [];
  /** Stamps too long for a double are counted from the first one. */
  private origin: number | undefined = undefined;

  constructor(
    trace: Trace,
    private readonly resolver: Resolver,
    /** With more lanes than this that end in an unfinished event, it is better to read the whole trace. */
    private readonly maxUnfinished: number,
  ) {
    this.schedule = new Schedule(trace.stamped);
    this.batches = trace.read()[Symbol.asyncIterator]();
    this.intervals = new IntervalLanes(this.schedule);
    this.line = trace.stamped ? undefined : this.schedule.addLane();
  }

  private async next(): Promise<readonly Event[]> {
    const { done, value } = await this.batches.next();
    if (done) this.ended = true;
    else if (this.schedule.timed) for (const { end } of value) if (end === Infinity) this.unfinished++;
    return done ? [] : value;
  }

  /** NaN if a double cannot hold the stamp exactly. */
  private time(value: number, rest: number): number {
    this.origin ??= Math.abs(value) > Number.MAX_SAFE_INTEGER ? value : 0;
    const offset = value - this.origin;
    if (rest === 0 && this.origin === 0) return value;
    return value === Infinity || (offset + this.origin === value && offset + rest - offset === rest)
      ? offset + rest
      : NaN;
  }

  private unfinishedLanes(): number {
    return this.schedule.lanes.filter(({ occurrences }) => occurrences[occurrences.length - 1].unfinished).length;
  }

  private addIntervals(batch: readonly Event[]): boolean {
    const { schedule, resolver, intervals, earliest } = this;
    let least = Infinity;
    for (const event of batch) {
      const start = this.time(event.start, event.startRest);
      const end = this.time(event.end, event.endRest);
      if (!(start >= schedule.watermark && end >= start)) return false;
      if (start < least) least = start;
      if (!intervals.add(new Occurrence(event, resolver.of(event), schedule.size++, start, end), event.kind.lane))
        return false;
      if (end === Infinity && this.unfinishedLanes() > this.maxUnfinished) return false;
    }
    if (earliest.push(least) > LOOK_AHEAD) earliest.shift();
    if (earliest.length === LOOK_AHEAD) schedule.watermark = Math.min(...earliest);
    intervals.forget();
    return true;
  }

  async more(): Promise<boolean> {
    const { schedule, resolver, line } = this;
    const batch = await this.next();
    this.events += batch.length;
    if (line) {
      for (const event of batch)
        line.occurrences.push(new Occurrence(event, resolver.of(event), schedule.size, 0, schedule.size++));
      schedule.watermark = schedule.size;
    } else if (batch.length > 0 && !this.addIntervals(batch)) return false;
    if (this.ended) schedule.watermark = Infinity;
    return true;
  }

  async drain(): Promise<boolean> {
    const batch = await this.next();
    this.events += batch.length;
    for (const event of batch) this.resolver.of(event).specialisedFor(event);
    return (
      !this.schedule.timed || batch.every((event) => this.time(event.start, event.startRest) >= this.schedule.watermark)
    );
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }
}
