// Lanes for events with stamps. Events whose intervals do not meet are ordered anyway, so they can share a lane, as in
// the greedy colouring of an interval graph. The cost of a step grows with the number of lanes.

import { TracecalError } from "../../base/errors.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Lane, Schedule } from "./schedule.js";

/** Beyond this many lanes, one whose process is idle is given to a new process. */
const PLENTY_OF_LANES = 16;

/**
 * Adds an event with stamps to the end of a lane, and lets the lane's order tighten the intervals: starts and dues both
 * rise along a lane. An unfinished event may never have happened, so its start holds up nothing and is lowered instead.
 */
export function append(lane: Lane, occurrence: Occurrence): void {
  const { occurrences } = lane;
  let before = occurrences.length - 1;
  while (before >= 0 && occurrences[before].start > occurrence.start && occurrences[before].unfinished) before--;
  if (before >= 0 && occurrences[before].start > occurrence.start) {
    if (occurrences[before].start > occurrence.due) {
      const { kind, line } = occurrence.event;
      const message = `This event ends before line ${occurrences[before].event.line} starts, but one process's events happen in their line order.`;
      throw new TracecalError("trace", message, { file: kind.file, line });
    }
    occurrence.start = occurrences[before].start;
  }
  for (let i = before + 1; i < occurrences.length; i++) occurrences[i].start = occurrence.start;
  for (let i = occurrences.length - 1; i >= 0 && occurrences[i].due > occurrence.due; i--)
    occurrences[i].due = occurrence.due;
  occurrences.push(occurrence);
}

/** Puts events with stamps in lanes, as few as it can. They come roughly by their start. */
export class IntervalLanes {
  private readonly byOwner: Map<string, Lane> = new Map();
  /** By lane. */
  private readonly owners: (string | undefined)[] = [];
  /** For each process that has lately lost its lane, when its last event there was due. */
  private readonly evicted: Map<string, number> = new Map();

  constructor(
    private readonly schedule: Schedule,
    private readonly plenty: number = PLENTY_OF_LANES,
  ) {}

  /**
   * `owner` is undefined for an event that has no process order. False if its process comes back, in another lane, so
   * early that the stamps alone do not keep its order, or if it starts before the unfinished event that won its process
   * a lane behind others. Neither can happen if the events are sorted.
   */
  add(occurrence: Occurrence, owner: string | undefined): boolean {
    const lane = owner === undefined ? undefined : this.byOwner.get(owner);
    if (!lane && owner !== undefined && occurrence.start <= (this.evicted.get(owner) ?? -Infinity)) return false;
    const last = lane?.occurrences[lane.occurrences.length - 1];
    if (last && last.start > occurrence.start && last.unfinished) return false;
    append(lane ?? this.assign(occurrence, owner), occurrence);
    return true;
  }

  private assign(occurrence: Occurrence, owner: string | undefined): Lane {
    const { schedule, owners, evicted } = this;
    const { lanes } = schedule;
    const dueOf = ({ occurrences }: Lane): number => occurrences[occurrences.length - 1].due;
    const plenty = lanes.length >= this.plenty;
    const free = lanes.findIndex(
      (lane, i) => (plenty || (owner === undefined && owners[i] === undefined)) && dueOf(lane) < occurrence.start,
    );
    const lane = free < 0 ? schedule.addLane(occurrence) : lanes[free];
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

/** Lays out chains whose starts rise, and events that are in no chain. With `tight`, any idle lane is used again. */
export function packIntervals(
  schedule: Schedule,
  chains: readonly (readonly Occurrence[])[],
  loose: readonly Occurrence[],
  tight: boolean = false,
): void {
  const owned = chains.flatMap((chain, index) => {
    const owner = String(index);
    return chain.map((occurrence): readonly [Occurrence, string | undefined] => [occurrence, owner]);
  });
  const all = owned.concat(loose.map((occurrence) => [occurrence, undefined]));
  const lanes = new IntervalLanes(schedule, tight ? 0 : PLENTY_OF_LANES);
  for (const [occurrence, owner] of all.sort(([a], [b]) => a.start - b.start)) lanes.add(occurrence, owner);
}
