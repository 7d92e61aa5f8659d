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
    let first: { occurrence: Occurrence; lane: number } | undefined;
    for (let lane = 0; lane < cut.length; lane++) {
      const occurrence = schedule.head(cut, lane);
      if (occurrence && schedule.blocker(occurrence, cut) < 0 && (!first || byLine(occurrence, first.occurrence) < 0))
        first = { occurrence, lane };
    }
    if (!first) return ranked;
    ranked.push(first.occurrence);
    cut[first.lane]++;
  }
}

/** Logs that follow one another say nothing by their lines, so guess that all ran side by side from start to end. */
function sideBySide(lanes: readonly Lane[]): Occurrence[] {
  const shares = lanes.flatMap(({ occurrences }) =>
    occurrences.map((occurrence, i) => ({ occurrence, share: (i + 1) / occurrences.length })),
  );
  return shares
    .sort((a, b) => a.share - b.share || byLine(a.occurrence, b.occurrence))
    .map(({ occurrence }) => occurrence);
}

function isUnbroken({ occurrences }: Lane): boolean {
  return occurrences[occurrences.length - 1].serial - occurrences[0].serial === occurrences.length - 1;
}

export function rankWithoutStamps(schedule: Schedule): void {
  const { lanes } = schedule;
  const all = lanes.flatMap(({ occurrences }) => occurrences);
  const clocked = all.some(({ needs }) => needs);
  const ranked = clocked ? byClocks(schedule) : lanes.every(isUnbroken) ? sideBySide(lanes) : all.sort(byLine);
  for (const [rank, occurrence] of ranked.entries()) {
    occurrence.start = 0;
    occurrence.due = rank;
  }
}
