import type { Event, Trace } from "../../trace/event.js";
import { Occurrence } from "../events/occurrence.js";
import type { Resolver } from "../events/resolver.js";
import { addClocks, chainsByClock } from "./clocks.js";
import { append, IntervalLanes } from "./intervals.js";
import { rankWithoutStamps } from "./ranks.js";
import { Lane, Schedule } from "./schedule.js";
import type { Feed } from "./stream-feed.js";

export interface Ordering {
  readonly stamps: boolean;
  readonly clocks: boolean;
  /** Lines of different processes may come in any order. */
  readonly byProcess: boolean;
}

/** Replaces stamps that a double cannot hold by their ranks, which keep their order. */
function rankStamps(items: readonly Occurrence[]): void {
  if (items.every(({ event }) => event.startRest === 0 && event.endRest === 0)) return;
  const value = (i: number): number => (i % 2 ? items[i >> 1].event.end : items[i >> 1].event.start);
  const rest = (i: number): number => (i % 2 ? items[i >> 1].event.endRest : items[i >> 1].event.startRest);
  const order = (a: number, b: number): number => (value(a) === value(b) ? rest(a) - rest(b) : value(a) - value(b));
  const sorted = Array.from({ length: items.length * 2 }, (_, i) => i).sort(order);
  let rank = 0;
  for (const [at, i] of sorted.entries()) {
    if (at > 0 && order(sorted[at - 1], i) !== 0) rank++;
    if (i % 2 === 0) items[i >> 1].start = rank;
    else items[i >> 1].due = value(i) === Infinity ? Infinity : rank;
  }
}

async function* batchesOf(traces: readonly Trace[]): AsyncIterator<readonly [file: number, readonly Event[]]> {
  for (const [file, trace] of traces.entries()) for await (const batch of trace.read()) yield [file, batch];
}

/** Any number of files in any order, all read before the search starts. */
export class WholeFeed implements Feed {
  readonly schedule: Schedule;
  ended = false;
  private readonly items: Occurrence[] = [];
  /** Each process's events, by file and lane; those with no process are left out. */
  private readonly owned: Map<string, Occurrence[]> = new Map();
  private readonly loose: Occurrence[] = [];
  private readonly batches: AsyncIterator<readonly [number, readonly Event[]]>;

  constructor(
    traces: readonly Trace[],
    private readonly resolver: Resolver,
    private readonly ordering: Ordering,
  ) {
    this.schedule = new Schedule(ordering.stamps);
    this.batches = batchesOf(traces);
  }

  get events(): number {
    return this.items.length;
  }

  get procsOrdered(): boolean {
    const procs = [...this.owned.values()].flatMap((chain) => [...new Set(chain.map(({ kind }) => kind.proc))]);
    const named = procs.filter((proc) => proc !== undefined);
    return new Set(named).size === named.length;
  }

  async more(): Promise<boolean> {
    const { done, value } = await this.batches.next();
    if (done) {
      this.arrange();
      return true;
    }
    const [file, batch] = value;
    for (const event of batch) {
      const item = new Occurrence(event, this.resolver.of(event), this.items.length, event.start, event.end);
      this.items.push(item);
      const lane = this.ordering.byProcess ? event.kind.lane : "";
      const key = `${file} ${lane}`;
      if (lane !== undefined && !this.owned.has(key)) this.owned.set(key, []);
      (lane === undefined ? this.loose : this.owned.get(key))?.push(item);
    }
    return true;
  }

  private arrange(): void {
    const { schedule, ordering, items } = this;
    if (ordering.stamps) rankStamps(items);
    if (ordering.stamps && !ordering.clocks) this.arrangeByStamps();
    else {
      const chains = ordering.clocks ? chainsByClock(this.loose) : this.loose.map((item) => [item]);
      for (const chain of [...this.owned.values(), ...chains]) {
        const lane = schedule.addLane(chain[0]);
        if (ordering.stamps) for (const item of chain) append(lane, item);
        else lane.items = chain;
      }
      if (ordering.clocks) addClocks(schedule);
      if (!ordering.stamps) rankWithoutStamps(schedule);
    }
    schedule.size = items.length;
    schedule.watermark = Infinity;
    this.ended = true;
  }

  private arrangeByStamps(): void {
    const owners: (string | undefined)[] = new Array(this.items.length);
    for (const [owner, chain] of this.owned) {
      // This makes the starts rise along each process, so that sorting keeps its line order.
      const lane = new Lane();
      for (const item of chain) {
        append(lane, item);
        owners[item.serial] = owner;
      }
    }
    const lanes = new IntervalLanes(this.schedule);
    for (const item of this.items.toSorted((a, b) => a.start - b.start)) lanes.add(item, owners[item.serial]);
  }

  skim(): Promise<boolean> {
    return this.more();
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }
}
