import { TracecalError } from "../../base/errors.js";
import type { Item, Lane, Schedule } from "./schedule.js";

/** Beyond this many lanes, one whose process has long been idle is given to a new process. */
const PLENTY_OF_LANES = 32;

/** Adds an event with stamps to the end of a lane, and lets the lane's order tighten the intervals. */
export function append(lane: Lane, item: Item): void {
  const { items } = lane;
  const last = items.length > 0 ? items[items.length - 1] : undefined;
  if (last && last.start > item.start) {
    if (last.start > item.due) {
      const { shape, line } = item.event;
      const message = `This event ends before line ${last.event.line} starts, but one process's events happen in their line order.`;
      throw new TracecalError("trace", message, { file: shape.file, line });
    }
    item.start = last.start;
  }
  for (let i = items.length - 1; i >= 0 && items[i].due > item.due; i--) items[i].due = item.due;
  items.push(item);
}

/** Puts events with stamps in lanes, as few as it can. They come roughly by their start. */
export class IntervalLanes {
  private readonly byOwner: Map<string, Lane> = new Map();
  private readonly owners: Map<Lane, string | undefined> = new Map();

  constructor(private readonly schedule: Schedule) {}

  /** `owner` is undefined for an event that has no process order. */
  add(item: Item, owner: string | undefined): void {
    append((owner === undefined ? undefined : this.byOwner.get(owner)) ?? this.assign(item, owner), item);
  }

  private assign(item: Item, owner: string | undefined): Lane {
    const { schedule, owners } = this;
    const plenty = schedule.lanes.length >= PLENTY_OF_LANES;
    const isFree = (lane: Lane): boolean => {
      const { due } = lane.items[lane.items.length - 1];
      // The old owner may come back, in another lane, so its events here must precede all that are to come.
      if (owners.get(lane) !== undefined) return plenty && due < schedule.watermark;
      return (plenty || owner === undefined) && due < item.start;
    };
    const lane = schedule.lanes.find(isFree) ?? schedule.addLane();
    const evicted = owners.get(lane);
    if (evicted !== undefined) this.byOwner.delete(evicted);
    owners.set(lane, owner);
    if (owner !== undefined) this.byOwner.set(owner, lane);
    return lane;
  }
}
