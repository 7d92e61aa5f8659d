import { Budget, type InterruptibleLimits } from "../base/budget.js";
import { counted } from "../base/phrases.js";
import type { Finding, Result } from "../base/result.js";
import type { Model } from "../model/model.js";
import { combine } from "../report/combine.js";
import type { Trace } from "../trace/event.js";
import type { OpenedTrace } from "../trace/open.js";
import type { ValidateOptions } from "./options.js";
import { errorResult, resultOf } from "./results.js";

export interface ValidatorOptions extends ValidateOptions, InterruptibleLimits {
  /** A worker is always given its spec, also for a run in which nothing named one. */
  readonly isDefaultSpec?: boolean;
  /** The page has enough valid runs already. */
  readonly onlyFailures?: boolean;
  /** May refuse a model, before any of it is evaluated. */
  readonly vetModel?: (model: Model) => void;
}

/** Validates the parts of one run against the spec that their headers and the options give. */
export type RunValidator = (parts: readonly Trace[], options: ValidatorOptions) => Promise<Finding>;

/** The result for work that a limit or an interrupt cut short, outside any search. `limit` reads on from "at". */
export function stoppedAt(limit: string, progress: string, more: Partial<Finding> = {}): Result {
  return resultOf({ verdict: "inconclusive", summary: `stopped at ${limit}, ${progress}`, warnings: [], ...more });
}

export function stoppedReading(limit: string, traces: readonly OpenedTrace[]): Result {
  const events = traces.reduce((sum, trace) => sum + trace.eventsRead(), 0);
  const of = traces.length > 0 ? ` of ${traces.map(({ file }) => file).join(" + ")}` : "";
  const file = traces.length === 1 && { file: traces[0].file };
  return stoppedAt(limit, `after reading ${counted(events, "event")}${of}`, { events, ...file });
}

/** The last result of each session. It stands while the session gains no event, since lines in order never change. */
export type SessionResults = Map<string, { readonly events: number; readonly result: Result }>;

export async function judge(
  traces: readonly OpenedTrace[],
  validateRun: RunValidator,
  options: ValidatorOptions,
  known?: SessionResults,
): Promise<Result> {
  const { splitBy: field, onProgress } = options;
  if (field === undefined) return resultOf(await validateRun(traces, options));
  // The limits of states and time are for each run alone.
  const budget = new Budget({ signal: options.signal, interrupt: options.interrupt, onProgress });
  const { splitBy } = await import("../trace/split.js");
  const sessions = await splitBy(field, traces, async (events) =>
    budget.due(0) ? budget.pause({ states: 0, events }) : undefined,
  );
  if (typeof sessions === "string") return stoppedReading(sessions, traces);
  const results: Result[] = [];
  let done = 0;
  for (const [name, { parts, events }] of sessions) {
    const limit = budget.due(0) ? await budget.pause({ states: 0, events: done, traces: results.length }) : undefined;
    if (limit !== undefined) {
      return combine([
        ...results,
        stoppedAt(limit, `with ${counted(sessions.size - results.length, "run")} not validated`),
      ]);
    }
    const key = `${options.require === undefined} ${name}`;
    const earlier = known?.get(key);
    const result =
      earlier?.events === events ? earlier.result : named(await orError(validateRun(parts, options)), field, name);
    known?.set(key, { events, result });
    results.push(result);
    done += events;
  }
  return combine(results);
}

/** A mistake in one session's events is that session's result. One in the options would be every session's. */
async function orError(validation: Promise<Finding>): Promise<Finding> {
  try {
    return await validation;
  } catch (error) {
    const { message: _, ...finding } = errorResult(error);
    if (finding.code === "usage" || finding.code === "config") throw error;
    return finding;
  }
}

function named(finding: Finding, field: string, name: string): Result {
  return resultOf({ ...finding, summary: `${field} ${name}: ${finding.summary}`, name });
}
