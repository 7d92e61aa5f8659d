import { Budget } from "../base/budget.js";
import { TracecalError } from "../base/errors.js";
import { counted } from "../base/phrases.js";
import type { Finding } from "../base/result.js";
import { placeOf } from "../base/source.js";
import type { CompiledModel } from "../compile/index.js";
import { AssertionFailure, watchdog } from "../compile/index.js";
import { whyFalse } from "../explain/why-false.js";
import type { Trace } from "../trace/event.js";
import { Fault } from "../values/fault.js";
import type { Diagnosis } from "./diagnosis/diagnosis.js";
import { preparedSpecOf } from "./events/prepared-spec.js";
import { type Outcome, Pass } from "./pass.js";
import { Run, type RunOptions } from "./run.js";
import { FIRST_STRATEGY, type Strategy } from "./strategy.js";

type Verdict = Exclude<Outcome, { kind: "again" }>;

function falseAssumption({ system }: Run): Diagnosis | undefined {
  const broken = preparedSpecOf(system).falseAssumption;
  if (!broken) return undefined;
  const explanation = { steps: [], reasons: [whyFalse({ system }, broken.term).reason], hints: [] };
  return {
    verdict: "violated",
    summary: `an ASSUME of ${system.model.name} is false with these constants`,
    property: broken.name,
    explanation,
  };
}

function valid({ name, system: { model } }: Run, events: number): string {
  const properties = new Set([...model.invariants, ...model.actionProperties].map((property) => property.name));
  const kept =
    properties.size === 0
      ? ""
      : ` and keeps ${properties.size === 1 ? [...properties][0] : `its ${properties.size} invariants`}`;
  return `${name} (${counted(events, "event")}) is a behaviour of ${model.name}${kept}`;
}

async function diagnosisOf(run: Run, outcome: Verdict, events: number, withSteps: boolean): Promise<Diagnosis> {
  const file = run.traces.length === 1 ? { file: run.name } : {};
  if (outcome.kind !== "explained")
    return { ...file, ...(await import("./diagnosis/diagnosis.js")).failure(run, outcome) };
  const steps = withSteps && { explanation: (await import("./diagnosis/diagnosis.js")).shown(run, outcome.prefix) };
  return { verdict: "valid", summary: valid(run, events), ...file, ...steps };
}

async function search(run: Run, options: RunOptions, shortcuts: Partial<Strategy>): Promise<Omit<Finding, "warnings">> {
  const { traces, ordering, tally } = run;
  const budget = new Budget(options);
  const guard = watchdog(options.timeout);
  const streams =
    traces.length === 1 &&
    !ordering.clocks &&
    ordering.stamps === traces[0].stamped &&
    ordering.stamps === ordering.byProcess;
  let strategy: Strategy = { ...FIRST_STRATEGY, whole: !streams, ...shortcuts };
  for (;;) {
    const pass = new Pass(run, strategy, budget, guard);
    const outcome = await pass.outcome();
    if (outcome.kind === "again") {
      strategy = { ...strategy, ...outcome.change };
      continue;
    }
    const { prefix } =
      outcome.kind === "broken"
        ? outcome.violation
        : "prefix" in outcome
          ? outcome
          : (pass.search.progress.deadEnds[0] ?? {});
    const coverage = tally && { coverage: tally.coverage(prefix) };
    return {
      ...(await diagnosisOf(run, outcome, pass.events, options.steps !== undefined && !options.onlyFailures)),
      events: pass.events,
      ...coverage,
    };
  }
}

function warningsOf({ system, traces, resolver }: Run): string[] {
  const ignored =
    "A null in the trace was taken to say nothing. If it stands for a constant of the spec, name that with --null.";
  const own = [...traces.flatMap((trace) => trace.warnings), ...(resolver.log.sawNull ? [ignored] : [])];
  return [...own, ...system.model.warnings, ...system.warnings];
}

/**
 * Whether a run, logged in one trace or in several, is a behaviour of the spec that keeps its invariants.
 * `shortcuts` changes how the first pass searches, never the verdict.
 */
export async function validate(
  system: CompiledModel,
  traces: readonly Trace[],
  options: RunOptions,
  shortcuts: Partial<Strategy> = {},
): Promise<Finding> {
  const { model } = system;
  if (!model.next)
    throw new TracecalError("config", `${model.name} has no next-state relation to validate against.`, {
      file: model.sources[0].file,
    });
  try {
    const run = new Run(system, traces, options);
    return { ...(falseAssumption(run) ?? (await search(run, options, shortcuts))), warnings: warningsOf(run) };
  } catch (error) {
    if (error instanceof Fault) throw new TracecalError("evaluation", error.message, { file: model.sources[0].file });
    if (!(error instanceof AssertionFailure)) throw error;
    const message = `An Assert failed inside an expression, which leaves the step undefined: ${error.message}`;
    throw new TracecalError("evaluation", message, placeOf(error.span));
  }
}
