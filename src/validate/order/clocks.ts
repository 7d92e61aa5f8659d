// Vector clocks: one event precedes another if its clock is smaller in some entry and larger in none.

import { TracecalError } from "../../base/errors.js";
import type { Occurrence } from "../events/occurrence.js";
import type { Schedule } from "./schedule.js";

function atMost(a: Occurrence, b: Occurrence): boolean {
  for (const [proc, count] of a.event.vc ?? []) if (count > (b.event.vc?.get(proc) ?? 0)) return false;
  return true;
}

function precedes(a: Occurrence, b: Occurrence): boolean {
  return atMost(a, b) && !atMost(b, a);
}

function refuse({ event }: Occurrence, message: string): never {
  throw new TracecalError("trace", message, { file: event.kind.file, line: event.line });
}

function sum({ event }: Occurrence): number {
  let total = 0;
  for (const count of event.vc?.values() ?? []) total += Number(count);
  return total;
}

/** Counters beyond 2^53 blur the sums, so where those are equal the clocks themselves decide. */
function byClock(a: Occurrence, b: Occurrence): number {
  return sum(a) - sum(b) || Number(precedes(b, a)) - Number(precedes(a, b));
}

/** One process's events in the order of their clocks. Those with equal clocks keep their line order. */
export function inClockOrder(occurrences: readonly Occurrence[]): readonly Occurrence[] {
  return occurrences.every((occurrence, i) => i === 0 || atMost(occurrences[i - 1], occurrence))
    ? occurrences
    : occurrences.toSorted(byClock);
}

/** Lanes for events that have a clock and no process. */
export function chainsByClock(occurrences: readonly Occurrence[]): Occurrence[][] {
  const chains: Occurrence[][] = [];
  for (const occurrence of occurrences.toSorted(byClock)) {
    const chain = chains.find((one) => precedes(one[one.length - 1], occurrence));
    if (chain) chain.push(occurrence);
    else chains.push([occurrence]);
  }
  return chains;
}

/** Tells each event how much of every other lane its clock puts before it. */
export function addClocks({ lanes, timed }: Schedule): void {
  for (const { occurrences } of lanes) {
    const back = occurrences.findIndex((occurrence, i) => i > 0 && !atMost(occurrences[i - 1], occurrence));
    if (back > 0)
      refuse(
        occurrences[back],
        `This vector clock is neither before nor after the one that its process logged at line ${occurrences[back - 1].event.line}.`,
      );
  }
  for (const own of lanes) {
    let needs: readonly number[] = lanes.map(() => 0);
    for (const occurrence of own.occurrences) {
      const before = needs;
      const now = lanes.map((lane, index) => {
        let count = before[index];
        while (lane !== own && count < lane.occurrences.length && precedes(lane.occurrences[count], occurrence))
          count++;
        const cause = lane.occurrences[count - 1];
        if (timed && cause && cause.start > occurrence.due) {
          const { kind, line } = cause.event;
          refuse(
            occurrence,
            `The vector clock puts this event after ${kind.file}:${line}, but it ends before that one starts.`,
          );
        }
        return count;
      });
      if (now.some((count, index) => count !== before[index])) needs = now;
      occurrence.needs = needs;
    }
  }
}
