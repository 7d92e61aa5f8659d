import type { Occurrence } from "../events/occurrence.js";
import type { Lane, Schedule } from "./schedule.js";

// Without stamps, an event's rank only says what to try first and which event to blame.

function byLine(a: Occurrence, b: Occurrence): number {
  return a.event.line - b.event.line || a.serial - b.serial;
}

/** In the order of the lines, as far as the clocks allow. */
function byClocks(schedule: Schedule): Occurrence[] {
  const cut = schedule.lanes.map(() => 0);
  const ranked: Occurrence[] = [];
  for (;;) {
    let first: { item: Occurrence; lane: number } | undefined;
    for (let lane = 0; lane < cut.length; lane++) {
      const item = schedule.head(cut, lane);
      if (item && schedule.blocker(item, cut) < 0 && (!first || byLine(item, first.item) < 0)) first = { item, lane };
    }
    if (!first) return ranked;
    ranked.push(first.item);
    cut[first.lane]++;
  }
}

/** Logs that follow one another say nothing by their lines, so guess that all ran side by side from start to end. */
function sideBySide(lanes: readonly Lane[]): Occurrence[] {
  const shares = lanes.flatMap(({ items }) => items.map((item, i) => ({ item, share: (i + 1) / items.length })));
  return shares.sort((a, b) => a.share - b.share || byLine(a.item, b.item)).map(({ item }) => item);
}

function isUnbroken({ items }: Lane): boolean {
  return items[items.length - 1].serial - items[0].serial === items.length - 1;
}

export function rankWithoutStamps(schedule: Schedule): void {
  const { lanes } = schedule;
  const all = lanes.flatMap(({ items }) => items);
  const clocked = all.some(({ needs }) => needs);
  const ranked = clocked ? byClocks(schedule) : lanes.every(isUnbroken) ? sideBySide(lanes) : all.sort(byLine);
  for (const [rank, item] of ranked.entries()) {
    item.start = 0;
    item.due = rank;
  }
}
