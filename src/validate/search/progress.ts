import type { Cut, Item, Schedule } from "../order/schedule.js";
import type { Point } from "../step/point.js";

/** An explanation that keeps every property, and the event that it cannot go on with. */
export interface DeadEnd {
  readonly point: Point | undefined;
  /** How many events it has used. */
  readonly depth: number;
  readonly item: Item;
  /** The event that the verdict names: `item`, or a later one of its process that ends before it does. */
  readonly blamed: Item;
  /** The next events of each lane. */
  readonly pending: readonly Item[];
}

const MOST_DEAD_ENDS = 8;
const PENDING_IN_A_LANE = 3;

/** How far the explanations that keep every property have got. */
export class Progress {
  /** The `due` of the furthest event that one of them has reached. */
  due = -Infinity;
  private serial = -1;
  furthest: Item | undefined = undefined;
  deadEnds: DeadEnd[] = [];
  /** The number of states that had been visited when it last got further. */
  since = 0;
  /** How many events it had used by then. */
  depth = 0;

  reach(item: Item, states: number, depth: number): void {
    if (item.due < this.due || (item.due === this.due && item.serial <= this.serial)) return;
    this.due = item.due;
    this.serial = item.serial;
    this.furthest = item;
    this.since = states;
    this.depth = depth;
    if (this.deadEnds.length > 0) this.deadEnds = [];
  }

  /** The due event, next in `lane`, has no step from here that keeps every property. */
  stuck(point: Point | undefined, cut: Cut, lane: number, schedule: Schedule): void {
    const next = (index: number, count: number): Item[] =>
      Array.from({ length: count }, (_, ahead) => schedule.lanes[index].at(cut[index] + ahead)).filter(
        (item) => item !== undefined,
      );
    const item = schedule.head(cut, lane);
    if (item?.serial !== this.serial || this.deadEnds.length >= MOST_DEAD_ENDS) return;
    const own = next(lane, PENDING_IN_A_LANE).filter((other) => schedule.timed && other.due === item.due);
    const blamed = own.reduce((first, other) => (other.event.end < first.event.end ? other : first), item);
    const depth = cut.reduce((sum, count) => sum + count, 0);
    this.deadEnds.push({
      point,
      depth,
      item,
      blamed,
      pending: cut.flatMap((_, index) => next(index, PENDING_IN_A_LANE)),
    });
  }
}
