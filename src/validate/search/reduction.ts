import type { State } from "../../values/value.js";
import type { Cut, Item, Schedule } from "../order/schedule.js";
import type { Catalogue } from "../step/catalogue.js";
import type { Forms } from "../step/forms.js";
import type { Plan } from "../step/plan.js";
import type { Breach } from "../step/point.js";
import { Dependence } from "./dependence.js";
import type { Watch } from "./watch.js";

/** A lane with more concurrent events than this is taken to conflict, rather than read through. */
const MOST_SCANNED = 48;
const MOST_BREACHES = 8;

const MOST_KEPT = 64;
const dependences = new WeakMap<Catalogue, Map<string, Dependence>>();

/** The traces of one program mostly have the same kinds of event, so what is worked out for one serves the next. */
function dependenceOf(plans: readonly Plan[], catalogue: Catalogue, procsOrdered: boolean, watch: Watch): Dependence {
  if (watch.rounds > 0) return new Dependence(plans, catalogue.slots.size, procsOrdered, watch);
  const known = dependences.get(catalogue) ?? new Map<string, Dependence>();
  dependences.set(catalogue, known);
  const key = `${procsOrdered} ${plans.map(({ id }) => id).sort()}`;
  const dependence = known.get(key) ?? new Dependence(plans, catalogue.slots.size, procsOrdered, watch);
  if (known.size >= MOST_KEPT) known.clear();
  known.set(key, dependence);
  return dependence;
}

/**
 * Partial-order reduction. It keeps, for every explanation, one that gets as far and differs only in the order of
 * steps that cannot affect each other's legality. The two may still differ in a property, unless it is watched.
 */
export class Reduction {
  /** Some order has been left out. */
  used = false;
  private outdated = false;
  private known: Dependence | undefined = undefined;
  /** Some of the breaches that the search has met and that the watch does not cover: the first, and the latest. */
  readonly unwatched: Breach[] = [];
  private plans = 0;

  constructor(
    private readonly schedule: Schedule,
    private readonly forms: Forms,
    private readonly procsOrdered: () => boolean,
    readonly watch: Watch,
  ) {}

  /** Whether a variable that was taken for a history variable matters to some event that has been read since. */
  get stale(): boolean {
    if (this.used) this.update();
    return this.outdated;
  }

  get dependence(): Dependence {
    return this.update();
  }

  private update(): Dependence {
    const { plans, catalogue } = this.forms;
    if (!this.known || this.plans !== plans.size) {
      const before = this.known?.relevant;
      this.known = dependenceOf([...plans], catalogue, this.procsOrdered(), this.watch);
      this.plans = plans.size;
      if (this.used && this.known.relevant.some((now, slot) => now && !before?.[slot])) this.outdated = true;
    }
    return this.known;
  }

  meet(breach: Breach): void {
    const { unwatched } = this;
    if (!this.watch.covers(breach) && unwatched.push(breach) > MOST_BREACHES) unwatched.splice(MOST_BREACHES / 2, 1);
  }

  /** Whether the lane has an event that may come before the due one, and whose order with `item` matters. */
  private laneConflicts(item: Item, lane: number, cut: Cut, dueLane: number, latest: number, state: State): boolean {
    const events = this.schedule.lanes[lane];
    for (let ahead = 0; ; ahead++) {
      const other = events.at(cut[lane] + ahead);
      if (!other || other.start > latest || (other.needs && other.needs[dueLane] > cut[dueLane])) return false;
      const { dependence } = this;
      if (ahead === MOST_SCANNED) return dependence.sociable(item);
      if (dependence.conflict(item, state, other, ahead === 0 ? state : undefined)) return true;
      this.used = true;
    }
  }

  /**
   * Lanes enough to try next. An explanation that gets past the due event takes the next event of one of them before
   * any event that conflicts with it, so it could as well take that one first.
   */
  lanes(cut: Cut, dueLane: number, due: Item, state: State): number[] {
    const { schedule } = this;
    const latest = schedule.latest(due);
    const chosen = [dueLane];
    const isChosen = cut.map((_, lane) => lane === dueLane);
    let blocked = false;
    for (let i = 0; i < chosen.length; i++) {
      const item = schedule.head(cut, chosen[i]) as Item;
      const blocker = schedule.blocker(item, cut);
      if (blocker >= 0) {
        blocked = this.used = true;
        if (!isChosen[blocker]) chosen.push(blocker);
        isChosen[blocker] = true;
        continue;
      }
      for (let lane = 0; lane < cut.length && chosen.length < cut.length; lane++) {
        if (isChosen[lane] || !this.laneConflicts(item, lane, cut, dueLane, latest, state)) continue;
        chosen.push(lane);
        isChosen[lane] = true;
      }
    }
    const isReady = (lane: number): boolean => {
      const item = schedule.head(cut, lane) as Item;
      return item.start <= latest && schedule.blocker(item, cut) < 0;
    };
    return schedule.byDue(cut, blocked ? chosen.filter(isReady) : chosen);
  }

  /** Whether an event that can happen now does the same whenever it happens, and hinders nothing by happening now. */
  harmless(item: Item): boolean {
    const { schedule, dependence } = this;
    const allSeen = schedule.watermark === Infinity || schedule.latest(item) < schedule.watermark;
    return allSeen && dependence.isolated(item) && dependence.determined(item);
  }
}
