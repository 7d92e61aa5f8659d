// Refutes an event without trying any order, as when a read returns a value that nobody wrote.
//
// Let every event that may come before it happen in any order and any number of times, and every hidden step too. The
// states that this reaches include all that the search could reach. If they are few, and the event is possible in none,
// then nothing gets past it. This is cheap exactly where the search is slow: many unfinished events over few states.

import type { Occurrence } from "../events/occurrence.js";
import type { Feed } from "../order/stream-feed.js";
import type { Problem } from "../problem.js";
import type { Prefix } from "../search/prefix.js";
import { VisitedNodes } from "../search/visited.js";
import { dependenceOf } from "./persistent-sets.js";
import { Visible } from "./visible.js";

/** Tries at most `patience` steps, and a few more for each event. The feed has been read to its end. */
export function isNeverPossible({ run, effort }: Problem, feed: Feed, event: Occurrence, patience: number): boolean {
  const { resolver, stepper, hiddenSteps } = run;
  const { schedule } = feed;
  const inLineOrder = !schedule.timed && schedule.lanes.length === 1;
  const mayPrecede = (other: Occurrence): boolean =>
    other !== event && (inLineOrder ? other.due < event.due : other.start <= schedule.latest(event));
  const earlier = schedule.occurrences().filter(mayPrecede);
  if ([event, ...earlier].some(({ specialised: { signature } }) => signature.mode === "init" || signature.updates))
    return false;
  const dependence = dependenceOf(
    resolver,
    hiddenSteps ? [hiddenSteps.specialised] : [],
    feed.procsOrdered,
    new Visible(),
  );
  const writers = earlier.filter((other) => !dependence.isReadOnly(other));
  const distinct = [...new Map(writers.map((other) => [other.stepKey, other])).values()];
  const all = [...distinct, ...(hiddenSteps?.before(event, true) ?? [])];
  // A step that overwrites all that any step writes leads to nothing new after another step.
  const afterSteps = all.filter((step) => !dependence.overwritesAll(step));

  const visited = new VisitedNodes();
  const reached: Prefix[] = [];
  const reach = (prefixes: readonly Prefix[]): void => {
    for (const prefix of prefixes)
      if (visited.visit(prefix, prefix.state, [], 0, false, dependence.relevant) === "new") reached.push(prefix);
  };
  stepper.metError = false;
  resolver.log.guess = undefined;
  return effort.watch(() => {
    let left = patience + 4 * earlier.length;
    const everyWay = (from: Prefix, step: Occurrence): Prefix[] => {
      if (!step.details?.via.length) return stepper.successors(from, step);
      const search = stepper.via(from, step);
      let ways: Prefix[] = [];
      while (search && !search.done && search.reached.length <= left + 1) ways = ways.concat(search.next());
      if (search) left = search.done ? left - search.reached.length : -1;
      return ways;
    };
    reach(stepper.initial(resolver, event.event));
    const initial = reached.length;
    for (const [index, prefix] of reached.entries()) {
      const steps = index < initial ? all : afterSteps;
      left -= 1 + steps.length;
      if (left < 0 || everyWay(prefix, event).length > 0) return false;
      for (const step of steps) reach(everyWay(prefix, step));
      if (reached.length > index + left || left < 0) return false;
    }
    return !stepper.metError && !resolver.log.guess;
  });
}
