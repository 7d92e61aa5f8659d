import { TracecalError } from "../../base/errors.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Lane, Schedule } from "./schedule.js";

/** Beyond this many lanes, one whose process is idle is given to a new process. */
const PLENTY_OF_LANES = 16;

/** Adds an event with stamps to the end of a lane, and lets the lane's order tighten the intervals. */
export function append(lane: Lane, item: Occurrence): void {
  const { items } = lane;
  const last = items.length > 0 ? items[items.length - 1] : undefined;
  if (last && last.start > item.start) {
    if (last.start > item.due) {
      const { kind, line } = item.event;
      const message = `This event ends before line ${last.event.line} starts, but one process's events happen in their line order.`;
      throw new TracecalError("trace", message, { file: kind.file, line });
    }
    item.start = last.start;
  }
  for (let i = items.length - 1; i >= 0 && items[i].due > item.due; i--) items[i].due = item.due;
  items.push(item);
}

/** Puts events with stamps in lanes, as few as it can. They come roughly by their start. */
export class IntervalLanes {
  private readonly byOwner: Map<string, Lane> = new Map();
  /** By lane. */
  private readonly owners: (string | undefined)[] = [];
  /** For each process that has lately lost its lane, when its last event there was due. */
  private readonly evicted: Map<string, number> = new Map();

  constructor(private readonly schedule: Schedule) {}

  /**
   * `owner` is undefined for an event that has no process order. False if its process comes back, in another lane, so
   * early that the stamps alone do not keep its order. That cannot happen if the events are sorted.
   */
  add(item: Occurrence, owner: string | undefined): boolean {
    const lane = owner === undefined ? undefined : this.byOwner.get(owner);
    if (!lane && owner !== undefined && item.start <= (this.evicted.get(owner) ?? -Infinity)) return false;
    append(lane ?? this.assign(item, owner), item);
    return true;
  }

  private assign(item: Occurrence, owner: string | undefined): Lane {
    const { schedule, owners, evicted } = this;
    const { lanes } = schedule;
    const dueOf = ({ items }: Lane): number => items[items.length - 1].due;
    const plenty = lanes.length >= PLENTY_OF_LANES;
    const free = lanes.findIndex(
      (lane, i) => (plenty || (owner === undefined && owners[i] === undefined)) && dueOf(lane) < item.start,
    );
    const lane = free < 0 ? schedule.addLane(item) : lanes[free];
    const index = free < 0 ? lanes.length - 1 : free;
    const former = owners[index];
    if (former !== undefined) {
      this.byOwner.delete(former);
      evicted.set(former, dueOf(lane));
    }
    owners[index] = owner;
    if (owner !== undefined) this.byOwner.set(owner, lane);
    return lane;
  }

  /** No event starts before the watermark, so what was due before it need not be remembered. */
  forget(): void {
    for (const [owner, due] of this.evicted) if (due < this.schedule.watermark) this.evicted.delete(owner);
  }
}
