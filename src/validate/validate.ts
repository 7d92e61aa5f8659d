import { TracecalError } from "../base/errors.js";
import { counted, grouped } from "../base/phrases.js";
import type { Finding } from "../base/result.js";
import { placeOf } from "../base/source.js";
import type { CompiledModel } from "../compile/index.js";
import { AssertionFailure } from "../compile/index.js";
import { whyFalse } from "../explain/why-false.js";
import { keepsStateInRegisters } from "../model/uses.js";
import type { Trace } from "../trace/event.js";
import { Fault } from "../values/fault.js";
import { decide, type Ending } from "./decide.js";
import type { Diagnosis } from "./diagnosis/diagnosis.js";
import { preparedSpecOf } from "./events/prepared-spec.js";
import { Effort } from "./problem.js";
import { Run, type RunSettings } from "./run.js";
import type { Prefix } from "./search/prefix.js";
import { FIRST_STRATEGY, NO_SHORTCUTS, type Strategy } from "./shortcuts.js";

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

function valid({ name, fromStart, system: { model } }: Run, { events, unfinished }: Ending["counts"]): string {
  const properties = new Set([...model.invariants, ...model.actionProperties].map((property) => property.name));
  const kept =
    properties.size === 0
      ? ""
      : ` and keeps ${properties.size === 1 ? [...properties][0] : `its ${properties.size} invariants`}`;
  const open = unfinished > 0 ? `, ${grouped(unfinished)} unfinished` : "";
  return `${name} (${counted(events, "event")}${open}) is a behaviour of ${model.name}${kept}${fromStart}`;
}

function witnessIn({ result }: Ending): Prefix | undefined {
  return "outcome" in result && result.outcome.kind === "witness" ? result.outcome.prefix : undefined;
}

/** The prefix that a result is about. */
function prefixIn({ result }: Ending): Prefix | undefined {
  if ("limit" in result) return result.deadEnd?.prefix;
  const { outcome } = result;
  switch (outcome.kind) {
    case "stuck":
      return outcome.deadEnds[0]?.prefix;
    case "violated":
      return outcome.prefix.violation?.prefix;
    default:
      return outcome.prefix;
  }
}

async function diagnosisOf(run: Run, ending: Ending, withSteps: boolean): Promise<Diagnosis> {
  const file = run.traces.length === 1 ? { file: run.name } : {};
  const witness = witnessIn(ending);
  if (!witness) return { ...file, ...(await import("./diagnosis/diagnosis.js")).failure(run, ending.result) };
  const steps = withSteps && { explanation: (await import("./diagnosis/diagnosis.js")).shown(run, witness) };
  return { verdict: "valid", summary: valid(run, ending.counts), ...file, ...steps };
}

/** What makes a `valid` prove less than it seems to. */
function doubtsAbout({ required, name, system }: Run, ending: Ending): string[] {
  const { result, counts } = ending;
  const witness = witnessIn(ending);
  if (!witness || !("relied" in result)) return [];
  const doubts = required.flatMap((action, i) =>
    witness.finishedMarks & (1 << i)
      ? []
      : [`Only an unfinished event meets --require ${action}, and such an event may never have happened.`],
  );
  if (counts.unfinished === counts.events)
    doubts.unshift(
      `No event of ${name} finished: each has a start and no end, so it may never have happened and nothing was checked. Log an end for each call that returns.`,
    );
  const { error } = result.relied;
  if (error) doubts.push(`A step that this trace does not need has no value: ${error.message}`);
  if (system.hasRegisters && keepsStateInRegisters(system.model))
    doubts.push(
      `${system.model.name} keeps state in registers. A search cannot undo a TLCSet, so a step may have seen what an abandoned one wrote. Keep that value in a variable.`,
    );
  return doubts;
}

async function search(run: Run, options: RunSettings, shortcuts: Partial<Strategy>): Promise<Finding> {
  const strategy = {
    ...FIRST_STRATEGY,
    whole: !run.streams,
    ...(options.shortcuts === false ? NO_SHORTCUTS : shortcuts),
  };
  const ending = await decide({ run, effort: new Effort(options), isPart: false }, strategy);
  const { events, unfinished } = ending.counts;
  const coverage = run.tally && { coverage: run.tally.coverage(prefixIn(ending)) };
  const diagnosis = await diagnosisOf(run, ending, options.steps !== undefined && !options.onlyFailures);
  return { ...diagnosis, events, unfinished, ...coverage, warnings: [...doubtsAbout(run, ending), ...warningsOf(run)] };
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
  options: RunSettings,
  shortcuts: Partial<Strategy> = {},
): Promise<Finding> {
  const { model } = system;
  if (!model.next)
    throw new TracecalError("config", `${model.name} has no next-state relation to validate against.`, {
      file: model.sources[0].file,
    });
  try {
    const run = new Run(system, traces, options);
    const assumption = falseAssumption(run);
    return assumption ? { ...assumption, warnings: warningsOf(run) } : await search(run, options, shortcuts);
  } catch (error) {
    if (error instanceof Fault) throw new TracecalError("evaluation", error.message, { file: model.sources[0].file });
    if (!(error instanceof AssertionFailure)) throw error;
    const message = `An Assert failed inside an expression, which leaves the step undefined: ${error.message}`;
    throw new TracecalError("evaluation", message, placeOf(error.span));
  }
}
