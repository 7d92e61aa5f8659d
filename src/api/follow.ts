// Validates a run while it is being written.
//
// A trace in line order is searched once, as its lines arrive. No behaviour that fails on the first lines can explain
// more of them, so the first fault is final.
//
// With stamps or clocks a late line may belong before a fault. So the input is frozen at what has come, validated from
// its top, and advanced when it has changed; a fault is only suspected until the input ends. A trace in line order falls
// back on this if its search has to read it whole.

import { setTimeout as sleep } from "node:timers/promises";
import { uptime } from "../base/budget.js";
import type { Result } from "../base/result.js";
import { POLL_MS } from "../trace/io/growing.js";
import { isInLineOrder, type OpenedTrace } from "../trace/open.js";
import type { ValidateOptions } from "./options.js";
import { errorResult } from "./results.js";

const PROGRESS_MS = 250;

/** Validates the events so far. */
type Judge = (options: ValidateOptions) => Promise<Result>;

/** Announces each failure once, and says when it is gone. */
class Suspicions {
  private standing = new Map<string, string>();

  constructor(private readonly notify: (text: string) => void) {}

  update(result: Result, announce: boolean): void {
    const failures = (result.results ?? [result]).filter(({ verdict }) => verdict !== "valid");
    const byPlace = new Map(failures.map((run) => [JSON.stringify([run.name, run.file, run.line, run.verdict]), run]));
    for (const [place, headline] of this.standing) {
      if (byPlace.has(place)) continue;
      this.standing.delete(place);
      this.notify(`withdrawn after later lines: ${headline}`);
    }
    for (const [place, { verdict, summary }] of announce ? byPlace : []) {
      if (this.standing.has(place)) continue;
      this.standing.set(place, `${verdict}: ${summary}`);
      this.notify(`suspected, unless a late line explains it: ${verdict}: ${summary}`);
    }
  }
}

/** Whether no line can change this result, wherever in the order that line belongs. */
function isBeyondRepair(result: Result): boolean {
  const { verdict, code, line, results } = result;
  if (results) return results.some(isBeyondRepair);
  const isFalseAssumption = verdict === "violated" && line === undefined;
  // A step that has no value matters only while there is no witness, which a late line may bring.
  return isFalseAssumption || (verdict === "error" && code !== "evaluation");
}

async function watch(traces: readonly OpenedTrace[], judge: Judge, options: ValidateOptions): Promise<Result> {
  const growths = traces.flatMap(({ growth }) => growth ?? []);
  const faultsAreFinal = traces.length === 1 && isInLineOrder(traces[0]);
  const suspicions = new Suspicions((text) => options.onNotice?.(text));
  const searchesAsLinesCome = faultsAreFinal && options.splitBy === undefined;
  if (!searchesAsLinesCome) for (const growth of growths) growth.freeze();
  for (;;) {
    const started = uptime();
    let result = await judge(options);
    if (growths.every(({ complete }) => complete)) {
      suspicions.update(result, false);
      return result;
    }
    // A required action may still come.
    const mayLackRequired = (result.results ?? [result]).some(
      ({ verdict }) => verdict === "violated" || verdict === "inconclusive",
    );
    if (mayLackRequired && options.require?.length) result = await judge({ ...options, require: undefined });
    if (isBeyondRepair(result) || (result.verdict !== "valid" && faultsAreFinal)) return result;
    suspicions.update(result, true);
    for (const growth of growths) growth.freeze();
    // Resting as long as the work took leaves half of a core to the program that is being watched.
    await sleep(uptime() - started, undefined, { signal: options.signal }).catch(() => {});
    while (!growths.map((growth) => growth.advance()).includes(true)) await sleep(POLL_MS);
  }
}

/** The verdict at the first fault that is final, or else at the end of the input. `options.signal` ends the input. */
export async function follow(traces: readonly OpenedTrace[], judge: Judge, options: ValidateOptions): Promise<Result> {
  const events = (): number => traces.reduce((sum, trace) => sum + trace.eventsRead(), 0);
  const ticker = setInterval(() => options.onProgress?.({ states: 0, events: events() }), PROGRESS_MS).unref();
  try {
    return await watch(
      traces,
      (given) => judge({ ...given, signal: undefined, onProgress: undefined }).catch(errorResult),
      options,
    );
  } finally {
    clearInterval(ticker);
  }
}
