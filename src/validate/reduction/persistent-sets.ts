import type { State } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import type { PreparedSpec } from "../events/prepared-spec.js";
import type { Resolver } from "../events/resolver.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import type { Cut, Schedule } from "../order/schedule.js";
import type { Violation } from "../search/prefix.js";
import { Dependence } from "./dependence.js";
import type { Watch } from "./visible.js";

/** A lane with more concurrent events than this is taken to conflict, rather than read through. */
const MAX_SCANNED = 48;
const MAX_VIOLATIONS = 8;

const MAX_KEPT = 64;
const dependences = new WeakMap<PreparedSpec, Map<string, Dependence>>();

/** The traces of one program mostly have the same kinds of event, so what is worked out for one serves the next. */
function dependenceOf(
  specialisations: readonly SpecialisedAction[],
  spec: PreparedSpec,
  procsOrdered: boolean,
  watch: Watch,
): Dependence {
  if (watch.rounds > 0) return new Dependence(specialisations, spec.slots.size, procsOrdered, watch);
  const known = dependences.get(spec) ?? new Map<string, Dependence>();
  dependences.set(spec, known);
  const key = `${procsOrdered} ${specialisations.map(({ id }) => id).sort()}`;
  const dependence = known.get(key) ?? new Dependence(specialisations, spec.slots.size, procsOrdered, watch);
  if (known.size >= MAX_KEPT) known.clear();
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
  /** Some of the violations that the search has met and that the watch does not cover: the first, and the latest. */
  readonly unwatched: Violation[] = [];
  private specialisations = 0;

  constructor(
    private readonly schedule: Schedule,
    private readonly resolver: Resolver,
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
    const { specialisations, spec } = this.resolver;
    if (!this.known || this.specialisations !== specialisations.size) {
      const before = this.known?.relevant;
      this.known = dependenceOf([...specialisations], spec, this.procsOrdered(), this.watch);
      this.specialisations = specialisations.size;
      if (this.used && this.known.relevant.some((now, slot) => now && !before?.[slot])) this.outdated = true;
    }
    return this.known;
  }

  meet(violation: Violation): void {
    const { unwatched } = this;
    if (!this.watch.covers(violation) && unwatched.push(violation) > MAX_VIOLATIONS)
      unwatched.splice(MAX_VIOLATIONS / 2, 1);
  }

  /** Whether the lane has an event that may come before the due one, and whose order with `item` matters. */
  private laneConflicts(
    item: Occurrence,
    lane: number,
    cut: Cut,
    dueLane: number,
    latest: number,
    state: State,
  ): boolean {
    const events = this.schedule.lanes[lane];
    for (let ahead = 0; ; ahead++) {
      const other = events.at(cut[lane] + ahead);
      if (!other || other.start > latest || (other.needs && other.needs[dueLane] > cut[dueLane])) return false;
      const { dependence } = this;
      if (ahead === MAX_SCANNED) return dependence.sociable(item);
      if (dependence.conflict(item, state, other, ahead === 0 ? state : undefined)) return true;
      this.used = true;
    }
  }

  /**
   * Lanes enough to try next. An explanation that gets past the due event takes the next event of one of them before
   * any event that conflicts with it, so it could as well take that one first.
   */
  lanes(cut: Cut, dueLane: number, due: Occurrence, state: State): number[] {
    const { schedule } = this;
    const latest = schedule.latest(due);
    const chosen = [dueLane];
    const isChosen = cut.map((_, lane) => lane === dueLane);
    let blocked = false;
    for (let i = 0; i < chosen.length; i++) {
      const item = schedule.head(cut, chosen[i]) as Occurrence;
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
      const item = schedule.head(cut, lane) as Occurrence;
      return item.start <= latest && schedule.blocker(item, cut) < 0;
    };
    return schedule.byDue(cut, blocked ? chosen.filter(isReady) : chosen);
  }

  /** Whether an event that can happen now does the same whenever it happens, and hinders nothing by happening now. */
  harmless(item: Occurrence): boolean {
    const { schedule, dependence } = this;
    const allSeen = schedule.watermark === Infinity || schedule.latest(item) < schedule.watermark;
    return allSeen && dependence.isolated(item) && dependence.determined(item);
  }
}
