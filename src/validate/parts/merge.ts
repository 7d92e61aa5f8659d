// Merges the prefixes of independent parts into one behaviour of the whole spec, by taking their steps again.
//
// The due event of the whole trace is taken next, after whatever must come before it: the earlier steps of its part, and
// the earlier events of its lane. Nothing is taken sooner than it is needed, so if any merge keeps the order of the
// trace, this one does. Each step is a real one, checked against every property, so the result relies on no part.

import type { Occurrence } from "../events/occurrence.js";
import { type Cut, FINISHED, type Schedule } from "../order/schedule.js";
import type { Problem } from "../problem.js";
import { lastPrefixes, Prefix, SKIPPED } from "../search/prefix.js";

const EVENTS_IN_A_TURN = 4096;
/** A merge has no budget to ask in the middle of an event, so it gives up on a `via` that reaches more states. */
const MAX_VIA_STATES = 10_000;
const NONE = -1;

/** Where a merge stopped. */
export interface Merged {
  readonly prefix: Prefix;
  readonly cut: Cut;
  /** The lane of the due event, which is in no part's prefix, or FINISHED. */
  readonly lane: number;
}

export class Merge {
  /** The steps of each part, without its initial state and the steps of a `via`, which come with their event. */
  private readonly steps: Prefix[][];
  /** By serial: the part whose prefix has the event, and the event's lane. */
  private readonly partOf: Int32Array;
  private readonly laneOf: Int32Array;
  private readonly after: ReadonlyMap<Occurrence, Occurrence | undefined>;

  constructor(
    private readonly problem: Problem,
    private readonly schedule: Schedule,
    prefixes: readonly (Prefix | undefined)[],
  ) {
    this.steps = prefixes.map((prefix) =>
      lastPrefixes(prefix, Infinity)
        .slice(1)
        .filter(({ occurrence }) => occurrence.kind.logged),
    );
    this.partOf = new Int32Array(schedule.size).fill(NONE);
    this.laneOf = new Int32Array(schedule.size).fill(NONE);
    for (const [part, steps] of this.steps.entries())
      for (const { occurrence } of steps) this.partOf[occurrence.serial] = part;
    for (const [lane, { occurrences }] of schedule.lanes.entries())
      for (const { serial } of occurrences) this.laneOf[serial] = lane;
    this.after = new Map(schedule.floating?.events.map(({ occurrence, after }) => [occurrence, after]));
  }

  private stepAgain(from: Prefix, occurrence: Occurrence, choice: number): Prefix | undefined {
    const { stepper } = this.problem.run;
    const isChosen = (step: Prefix): boolean => step.choice === choice;
    if (!occurrence.details?.via.length) return stepper.successors(from, occurrence).find(isChosen);
    const search = stepper.via(from, occurrence);
    let step: Prefix | undefined;
    while (!step && search && !search.done && search.reached.length < MAX_VIA_STATES)
      step = search.next().find(isChosen);
    return step;
  }

  /**
   * Goes on until the due event is in no part's prefix, and then takes what is left of the part `last`, if one is given.
   * Undefined if the parts' orders contradict the order of some process, or a step does not go as it did in its part.
   */
  async from(initial: Prefix, last?: number): Promise<Merged | undefined> {
    const { schedule, steps, partOf, laneOf, problem } = this;
    const cut: Cut = [];
    const taken = steps.map(() => 0);
    const status = new Uint8Array(schedule.size);
    const [WAITING, DONE] = [1, 2];
    let prefix = initial;

    /** An event that must come before this one and has not been taken. */
    const predecessorOf = (occurrence: Occurrence): Occurrence | undefined => {
      const [part, lane] = [partOf[occurrence.serial], laneOf[occurrence.serial]];
      const inLane = lane === NONE ? this.after.get(occurrence) : schedule.head(cut, lane);
      if (inLane && inLane !== occurrence && status[inLane.serial] !== DONE) return inLane;
      const inPart = steps[part][taken[part]].occurrence;
      return inPart === occurrence ? undefined : inPart;
    };
    const take = (wanted: Occurrence, latest: number): boolean => {
      const stack = [wanted];
      while (stack.length > 0) {
        const occurrence = stack[stack.length - 1];
        const part = partOf[occurrence.serial];
        if (part === NONE) return false;
        status[occurrence.serial] = WAITING;
        const predecessor = predecessorOf(occurrence);
        if (predecessor && status[predecessor.serial] === WAITING) return false;
        if (predecessor) {
          stack.push(predecessor);
          continue;
        }
        const { action, choice } = steps[part][taken[part]++];
        if (occurrence.start > latest || (action !== SKIPPED && occurrence.notBefore > latest)) return false;
        const next =
          action === SKIPPED
            ? new Prefix(prefix, occurrence, SKIPPED, prefix.state)
            : this.stepAgain(prefix, occurrence, choice);
        if (!next) return false;
        prefix = next;
        if (laneOf[occurrence.serial] !== NONE) cut[laneOf[occurrence.serial]]++;
        status[occurrence.serial] = DONE;
        stack.pop();
      }
      return true;
    };

    for (let turn = 1; ; turn++) {
      if (turn % EVENTS_IN_A_TURN === 0) await problem.effort.check(0, 0, schedule.size, prefix.index);
      const lane = schedule.dueLane(cut);
      const due = lane === FINISHED ? undefined : schedule.head(cut, lane);
      const latest = due ? schedule.latest(due) : Infinity;
      if (due && partOf[due.serial] !== NONE) {
        if (!take(due, latest)) return undefined;
        continue;
      }
      const left = last === undefined ? undefined : steps[last].at(-1)?.occurrence;
      const complete = !left || status[left.serial] === DONE || take(left, latest);
      return complete ? { prefix, cut, lane } : undefined;
    }
  }
}
