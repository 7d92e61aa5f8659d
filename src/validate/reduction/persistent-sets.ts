// Partial-order reduction by persistent sets (Godefroid 1996).
//
// From each state only some events are tried: the due one, and each that may come before it and depends on one that is
// tried. The rest commute with those, so a behaviour that gets past the due event can be reordered to begin with one of
// them. The reordered behaviour is as legal, but it may differ in a property that is not visible; see visible.ts.

import type { State } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import type { PreparedSpec } from "../events/prepared-spec.js";
import type { Resolver } from "../events/resolver.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import type { Cut, Schedule } from "../order/schedule.js";
import type { Feed } from "../order/stream-feed.js";
import type { Prefix, Violation } from "../search/prefix.js";
import type { Reliance, Strategy } from "../shortcuts.js";
import { Dependence } from "./dependence.js";
import type { Visible } from "./visible.js";

const MAX_UNCOVERED = 8;
const MAX_CACHED = 64;
const dependences = new WeakMap<PreparedSpec, Map<string, Dependence>>();

/** The traces of one program mostly have the same kinds of event, so what is worked out for one serves the next. */
export function dependenceOf(
  { specialisations, spec }: Resolver,
  hidden: readonly SpecialisedAction[],
  procsOrdered: boolean,
  visible: Visible,
): Dependence {
  const logged = [...specialisations];
  const make = (): Dependence => new Dependence(logged, hidden, spec.slots.size, procsOrdered, visible);
  if (visible.rounds > 0) return make();
  const known = dependences.get(spec) ?? new Map<string, Dependence>();
  dependences.set(spec, known);
  const key = `${procsOrdered} ${logged.map(({ id }) => id).sort()} ${hidden.map(({ id }) => id)}`;
  const dependence = known.get(key) ?? make();
  if (known.size >= MAX_CACHED) known.clear();
  known.set(key, dependence);
  return dependence;
}

/** What to try from one state. */
export interface PersistentSet {
  readonly lanes: number[];
  /** Among the optional steps that were offered. */
  readonly optional: Occurrence[];
}

export class Reduction {
  private readonly schedule: Schedule;
  private known: Dependence | undefined = undefined;
  /** How many specialised actions `known` is for. */
  private actions = 0;

  constructor(
    private readonly feed: Feed,
    private readonly resolver: Resolver,
    private readonly hidden: readonly SpecialisedAction[],
    private readonly strategy: Pick<Strategy, "visible" | "scanned">,
    private readonly relied: Reliance,
  ) {
    this.schedule = feed.schedule;
  }

  get dependence(): Dependence {
    return this.actions === this.resolver.specialisations.size && this.known ? this.known : this.update();
  }

  /** Takes account of the kinds of event that have been read since it was last called. */
  update(): Dependence {
    const { resolver, relied } = this;
    if (this.known && this.actions === resolver.specialisations.size) return this.known;
    const before = this.known?.relevant;
    this.known = dependenceOf(resolver, this.hidden, this.feed.procsOrdered, this.strategy.visible);
    this.actions = resolver.specialisations.size;
    if (relied.ordersLeftOut && this.known.relevant.some((now, slot) => now && !before?.[slot]))
      relied.historyRead = true;
    return this.known;
  }

  meet(violation: Violation): void {
    const { uncovered } = this.relied;
    if (!this.strategy.visible.covers(violation) && uncovered.push(violation) > MAX_UNCOVERED)
      uncovered.splice(MAX_UNCOVERED / 2, 1);
  }

  /** Whether the lane has an event that may come before the due one, and whose order with `occurrence` matters. */
  private laneConflicts(
    occurrence: Occurrence,
    isNext: boolean,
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
      if (ahead > 0 && ahead >= this.strategy.scanned) return !isNext || dependence.dependent(occurrence);
      if (dependence.conflict(occurrence, isNext ? state : undefined, other, ahead === 0 ? state : undefined))
        return true;
      this.relied.ordersLeftOut = true;
    }
  }

  /**
   * Starts with the lane of the due event, and adds each lane, and each `optional` step, that depends on a chosen one.
   * Optional steps are hidden steps and floating events: no lane holds them, and they may happen now or never.
   */
  persistentSet(
    cut: Cut,
    dueLane: number,
    latest: number,
    state: State,
    optional: readonly Occurrence[],
  ): PersistentSet {
    const { schedule, relied } = this;
    const lanes = [dueLane];
    const isChosen = cut.map((_, lane) => lane === dueLane);
    const chosen: Occurrence[] = [];
    let rest = optional;
    let blocked = false;
    for (let i = 0, j = 0; i < lanes.length || j < chosen.length; ) {
      const isNext = i < lanes.length;
      const occurrence = isNext ? (schedule.head(cut, lanes[i++]) as Occurrence) : chosen[j++];
      const blocker = schedule.blocker(occurrence, cut);
      if (blocker >= 0) {
        // Nothing in this lane happens before the next event of that one does.
        blocked = relied.ordersLeftOut = true;
        if (!isChosen[blocker]) lanes.push(blocker);
        isChosen[blocker] = true;
        continue;
      }
      for (let lane = 0; lane < cut.length && lanes.length < cut.length; lane++) {
        if (isChosen[lane] || !this.laneConflicts(occurrence, isNext, lane, cut, dueLane, latest, state)) continue;
        lanes.push(lane);
        isChosen[lane] = true;
      }
      if (rest.length === 0) continue;
      const depends = (other: Occurrence): boolean =>
        this.dependence.conflict(occurrence, isNext ? state : undefined, other, undefined);
      const independent: Occurrence[] = [];
      for (const other of rest) (depends(other) ? chosen : independent).push(other);
      rest = independent;
    }
    if (rest.length > 0) relied.ordersLeftOut = true;
    return { lanes: blocked ? lanes.filter((lane) => schedule.isReady(cut, lane, latest)) : lanes, optional: chosen };
  }

  /** Whether an event with these steps from here may be taken with no alternative tried. The caller then does so. */
  takesAtOnce(occurrence: Occurrence, steps: readonly Prefix[]): boolean {
    const { schedule } = this;
    // An assert that fails now may hold after another event.
    const failsAssert = (step: Prefix): boolean =>
      step.violation?.prefix === step && step.violation.broken.kind === "assert";
    if (steps.length === 0 || steps.some(failsAssert)) return false;
    const allSeen = schedule.watermark === Infinity || schedule.latest(occurrence) < schedule.watermark;
    const safe = this.dependence.isSafe(occurrence, allSeen);
    this.relied.ordersLeftOut ||= safe;
    return safe;
  }
}
