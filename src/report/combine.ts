import { counted, grouped } from "../base/phrases.js";
import type { Coverage, Covered, Result } from "../base/result.js";
import { plainText } from "./text.js";
import { WORST_FIRST } from "./words.js";

function added(lists: readonly (readonly Covered[])[]): Covered[] {
  const sums = new Map<string, Covered>();
  for (const list of lists) {
    // Expansions of one macro share a name and a place, and stay apart by their order.
    const repeats = new Map<string, number>();
    for (const entry of list) {
      const { file, line, column, endLine, endColumn } = entry.place;
      const spot = JSON.stringify([entry.name, file, line, column, endLine, endColumn]);
      const repeat = (repeats.get(spot) ?? 0) + 1;
      repeats.set(spot, repeat);
      sums.set(spot + repeat, { ...entry, count: entry.count + (sums.get(spot + repeat)?.count ?? 0) });
    }
  }
  return [...sums.values()];
}

function addedCoverage(all: readonly Coverage[]): Coverage {
  return { actions: added(all.map(({ actions }) => actions)), branches: added(all.map(({ branches }) => branches)) };
}

/** The result of several runs: the worst verdict, with events and coverage added up. */
export function combine(results: readonly Result[]): Result {
  const tally = WORST_FIRST.map((verdict) => ({
    verdict,
    count: results.filter((result) => result.verdict === verdict).length,
  })).filter(({ count }) => count > 0);
  const events = results.reduce((sum, result) => sum + (result.events ?? 0), 0);
  const unfinished = results.reduce((sum, result) => sum + (result.unfinished ?? 0), 0);
  const unfinishedText = unfinished > 0 ? ` (${grouped(unfinished)} unfinished)` : "";
  const coverages = results.flatMap(({ coverage }) => coverage ?? []);
  const parts = tally.map(({ verdict, count }) => `${grouped(count)} ${verdict}`).join(", ");
  const unit = results.some(({ name }) => name !== undefined) ? "run" : "trace";
  const finding = {
    verdict: tally[0]?.verdict ?? "valid",
    summary: `${counted(results.length, unit)}${tally.length > 1 ? ` (${parts})` : ""}, ${counted(events, "event")}${unfinishedText}`,
    warnings: [...new Set(results.flatMap(({ warnings }) => warnings))],
    events,
    ...(results.some((result) => result.unfinished !== undefined) && { unfinished }),
    ...(coverages.length > 0 && { coverage: addedCoverage(coverages) }),
    results,
  };
  return { ...finding, message: plainText(finding) };
}
