import type { Event, Trace } from "../../trace/event.js";
import type { ResolvedKind } from "../events/occurrence.js";
import { Occurrence } from "../events/occurrence.js";
import type { Resolver } from "../events/resolver.js";
import { addClocks, chainsByClock, inClockOrder } from "./clocks.js";
import { type Floating, FloatingEvents } from "./floating.js";
import { append, packIntervals } from "./intervals.js";
import { rankWithoutStamps } from "./ranks.js";
import { Lane, Schedule } from "./schedule.js";
import type { Feed } from "./stream-feed.js";

export interface OrderOptions {
  readonly stamps: boolean;
  readonly clocks: boolean;
  /** Lines of different processes may come in any order. */
  readonly byProcess: boolean;
}

/** The start and end of each event, one after the other. Stamps that a double cannot hold are replaced by their ranks. */
function timesOf(events: readonly Event[]): Float64Array {
  const value = (i: number): number => (i % 2 ? events[i >> 1].end : events[i >> 1].start);
  const times = new Float64Array(events.length * 2);
  for (let i = 0; i < times.length; i++) times[i] = value(i);
  if (events.every(({ startRest, endRest }) => startRest === 0 && endRest === 0)) return times;
  const rest = (i: number): number => (i % 2 ? events[i >> 1].endRest : events[i >> 1].startRest);
  const order = (a: number, b: number): number => (value(a) === value(b) ? rest(a) - rest(b) : value(a) - value(b));
  const sorted = Array.from(times.keys()).sort(order);
  let rank = 0;
  for (const [at, i] of sorted.entries()) {
    if (at > 0 && order(sorted[at - 1], i) !== 0) rank++;
    if (value(i) !== Infinity) times[i] = rank;
  }
  return times;
}

function arrangeByClocks(schedule: Schedule, chains: readonly (readonly Occurrence[])[]): void {
  for (const chain of chains) {
    const lane = schedule.addLane(chain[0]);
    // The clocks may have put the lines in another order, and serials must rise along a lane.
    const serials = chain.map(({ serial }) => serial).sort((a, b) => a - b);
    for (const [i, occurrence] of chain.entries()) {
      occurrence.serial = serials[i];
      // Events of other lanes may wait for it to be skipped, however early they start.
      if (occurrence.unfinished) occurrence.start = -Infinity;
      if (schedule.timed) append(lane, occurrence);
      else lane.occurrences.push(occurrence);
    }
  }
  addClocks(schedule);
}

function arrangeByStamps(
  schedule: Schedule,
  owned: readonly Occurrence[][],
  loose: readonly Occurrence[],
  float: boolean,
): void {
  const floating: Floating[] = [];
  const chains = [...owned, ...loose.map((occurrence) => [occurrence])].map((chain) => {
    // This makes the starts rise along each process, so that sorting by them keeps its line order.
    const lane = new Lane();
    for (const occurrence of chain) append(lane, occurrence);
    const [last, previous] = [chain[chain.length - 1], chain.at(-2)];
    if (!float || !last.unfinished || previous?.unfinished) return chain;
    last.floats = true;
    floating.push({ occurrence: last, after: previous && previous.due >= last.start ? previous : undefined });
    return chain.slice(0, -1);
  });
  packIntervals(schedule, chains.slice(0, owned.length), chains.slice(owned.length).flat());
  if (floating.length > 0) schedule.floating = new FloatingEvents(floating, schedule);
}

async function* batchesOf(traces: readonly Trace[]): AsyncIterator<readonly [file: number, readonly Event[]]> {
  for (const [file, trace] of traces.entries()) for await (const batch of trace.read()) yield [file, batch];
}

/** Any number of files in any order, all read before the search starts. */
export class WholeFeed implements Feed {
  readonly schedule: Schedule;
  ended = false;
  procsOrdered = true;
  private read: Event[] = [];
  private kinds: ResolvedKind[] = [];
  events = 0;
  unfinished = 0;
  /** The serials of each process's events, by file and lane. */
  private readonly owned: Map<string, number[]> = new Map();
  /** Those with no process. */
  private readonly loose: number[] = [];
  private readonly batches: AsyncIterator<readonly [number, readonly Event[]]>;

  constructor(
    traces: readonly Trace[],
    private readonly resolver: Resolver,
    private readonly ordering: OrderOptions,
    /** Whether unfinished events that nothing waits for are kept out of the lanes. */
    private readonly float: boolean,
  ) {
    this.schedule = new Schedule(ordering.stamps);
    this.batches = batchesOf(traces);
  }

  async more(): Promise<boolean> {
    const { done, value } = await this.batches.next();
    if (done) {
      this.arrange();
      return true;
    }
    const [file, batch] = value;
    for (const event of batch) {
      this.read.push(event);
      this.kinds.push(this.resolver.of(event));
      const lane = this.ordering.byProcess ? event.kind.lane : "";
      const key = `${file} ${lane}`;
      if (lane !== undefined && !this.owned.has(key)) this.owned.set(key, []);
      (lane === undefined ? this.loose : this.owned.get(key))?.push(this.events);
      this.events++;
      if (event.end === Infinity) this.unfinished++;
    }
    return true;
  }

  private arrange(): void {
    const { schedule, ordering, read, kinds } = this;
    const times = timesOf(read);
    const make = (i: number): Occurrence => new Occurrence(read[i], kinds[i], i, times[2 * i], times[2 * i + 1]);
    const owned = [...this.owned.values()].map((serials) => serials.map(make));
    const loose = this.loose.map(make);
    const procs = owned.flatMap((chain) => [...new Set(chain.map(({ kind }) => kind.proc))]);
    const named = procs.filter((proc) => proc !== undefined);
    this.procsOrdered = new Set(named).size === named.length;
    if (ordering.clocks) arrangeByClocks(schedule, [...owned.map(inClockOrder), ...chainsByClock(loose)]);
    else if (ordering.stamps) arrangeByStamps(schedule, owned, loose, this.float);
    else
      for (const chain of [...owned, ...loose.map((occurrence) => [occurrence])])
        schedule.addLane(chain[0]).occurrences = chain;
    if (!ordering.stamps) rankWithoutStamps(schedule);
    schedule.size = read.length;
    schedule.watermark = Infinity;
    this.read = [];
    this.kinds = [];
    this.ended = true;
  }

  drain(): Promise<boolean> {
    return this.more();
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }
}
