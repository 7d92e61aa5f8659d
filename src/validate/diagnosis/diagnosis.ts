// The diagnosis of a run that has no witness: its verdict in words, the reasons, and the last steps. The search has
// already decided the verdict, and nothing here can change it, except to `inconclusive` where the search relied on a
// guess.

import { counted } from "../../base/phrases.js";
import type { Explanation, Finding, Reason } from "../../base/result.js";
import { placeOf } from "../../base/source.js";
import { attempt, attemptInTime, quietly } from "../../explain/effort.js";
import { cellsIn } from "../../explain/moment.js";
import { requested } from "../../explain/show-step.js";
import { enabledActions } from "../../explain/why-disabled.js";
import { whyAssertFails, whyFalse } from "../../explain/why-false.js";
import { keepsStateInRegisters } from "../../model/uses.js";
import { isInLineOrder } from "../../trace/open.js";
import { brief } from "../../values/show.js";
import type { Stopped } from "../decide.js";
import type { Guess } from "../events/occurrence.js";
import type { PassOutcome } from "../pass.js";
import type { Run } from "../run.js";
import type { DeadEnd } from "../search/furthest.js";
import type { Prefix, Violation } from "../search/prefix.js";
import { mismatchBefore } from "../search/stepper.js";
import type { Decision } from "../solver.js";
import { adviceOnLimit, hintsAt } from "./hints.js";
import { reasonBefore, reasonsFor, type Stuck } from "./reasons.js";
import { type Miss, missesOf } from "./refusals.js";
import { lastWrites, lineOf, staged } from "./scene.js";

export type Diagnosis = Omit<Finding, "warnings" | "events" | "coverage">;

/** Of the states that an event's `via` reaches, so many of the nearest and of the furthest are looked at. */
const MAX_VIA_STATES = 4;
const MAX_VIA_TURNS = 5;

/** One try at the step of a dead end's event. */
interface Attempt extends Stuck {
  readonly deadEnd: DeadEnd;
  readonly misses: readonly Miss[];
}

/** The prefixes after which the event's own step was tried, the one with the most `via` steps first. */
function startsOf({ stepper }: Run, { occurrence, prefix }: DeadEnd): (Prefix | undefined)[] {
  const search = prefix && occurrence.details?.via.length ? stepper.via(prefix, occurrence) : undefined;
  if (!search) return [prefix];
  for (let turn = 0; turn < MAX_VIA_TURNS && !search.done; turn++) attempt(() => search.next());
  const sound = search.reached.filter(({ violation }) => violation === prefix?.violation);
  return sound.filter((_, i) => i < MAX_VIA_STATES || i >= sound.length - MAX_VIA_STATES).reverse();
}

function attemptsAt(run: Run, deadEnd: DeadEnd): Attempt[] {
  const { occurrence, prefix: origin } = deadEnd;
  const mayStart = !origin || mismatchBefore(occurrence, origin.state) < 0;
  return startsOf(run, deadEnd).map((from) => {
    if (origin) occurrence.startsAt(origin.state);
    const misses = mayStart ? attempt(() => missesOf(occurrence, from)) : undefined;
    return { deadEnd, occurrence, from, origin, misses: misses ?? [] };
  });
}

function bestAttempt(run: Run, deadEnds: readonly DeadEnd[]): Attempt {
  const depthOf = ({ misses }: Attempt): number => Math.max(-1, ...misses.map(({ depth }) => depth));
  const tried = deadEnds.flatMap((deadEnd) => attemptsAt(run, deadEnd));
  return tried.reduce((best, one) => (depthOf(one) > depthOf(best) ? one : best));
}

function reasonsAt(tried: Attempt): Reason[] {
  const { occurrence, origin, misses } = tried;
  const earlier = origin && attempt(() => reasonBefore(occurrence, origin));
  return earlier ? [earlier] : reasonsFor(tried, misses);
}

function onViaSteps({ from, origin }: Attempt): string[] {
  const taken = from && origin ? from.index - origin.index : 0;
  if (taken > 0) return [`This is after ${counted(taken, "unlogged step")} that its "via" allows.`];
  return [];
}

function illegal(run: Run, deadEnds: readonly DeadEnd[]): Diagnosis {
  const tried = bestAttempt(run, deadEnds);
  const { deadEnd, from: prefix } = tried;
  const { occurrence, blamed, pending, depth } = deadEnd;
  const { kind, line } = blamed.event;
  const where = lineOf(blamed);
  const hasOneOrder = run.traces.length === 1 && isInLineOrder(run.traces[0]);
  const overlaps = !hasOneOrder && pending.some((other) => other.kind.lane !== kind.lane);
  const order = overlaps ? ", in any order that the trace allows" : "";
  const summary =
    occurrence.specialised.signature.mode === "init"
      ? `${where} is not an initial state of ${run.system.model.name}`
      : depth === 0
        ? `${where} cannot be the first step of ${run.system.model.name}${run.fromStart}`
        : `${where} cannot follow the ${counted(depth, "event")} before it${order}${run.fromStart}`;
  const earlier =
    blamed === occurrence
      ? []
      : [`Its process must first take ${lineOf(occurrence)}, which is the step that is refused.`];
  const enabled = prefix && attemptInTime(() => enabledActions(run.system, prefix.state));
  const explanation = {
    ...staged({ prefix, event: blamed.event, pending: pending.map(({ event }) => event) }, run.steps, run.traces),
    reasons: reasonsAt(tried),
    hints: [...earlier, ...onViaSteps(tried), ...(attemptInTime(() => hintsAt(run, deadEnd)) ?? [])],
    ...(enabled && { enabled }),
    ...requested(run.system, prefix?.state),
  };
  return { verdict: "illegal", summary, file: kind.file, line, explanation };
}

function violated(run: Run, { broken, prefix }: Violation): Diagnosis {
  const { system } = run;
  const { occurrence, parent, state } = prefix;
  const moment = broken.kind === "state" ? { system, state } : { system, state: parent?.state ?? state, next: state };
  const { reason, term } =
    broken.kind === "assert" ? whyAssertFails(moment, broken.assert) : whyFalse(moment, broken.property.term);
  const writes = attempt(() => lastWrites(cellsIn(moment, term), broken.kind === "state" ? prefix : parent)) ?? "";
  const property = broken.kind === "assert" ? "assert" : broken.property.name;
  const subject = broken.kind === "assert" ? "an assert fails" : `${property} is false`;
  const { logged } = occurrence.kind;
  const preposition = broken.kind === "state" ? "after" : "at";
  const when =
    !parent && prefix.index === 0
      ? `in the initial state of ${occurrence.event.kind.file}`
      : `${preposition} ${logged ? "" : "an unlogged step before "}${lineOf(occurrence)}`;
  const scene = staged({ prefix, event: logged ? occurrence.event : undefined }, run.steps, run.traces);
  const explanation = {
    ...scene,
    reasons: [{ ...reason, text: reason.text + writes }],
    hints: [],
    ...requested(system, state),
  };
  const line = logged || prefix.index > 0 ? { line: occurrence.event.line } : {};
  return {
    verdict: "violated",
    summary: `${subject} ${when}${run.fromStart}`,
    file: occurrence.event.kind.file,
    ...line,
    property,
    explanation,
  };
}

/** No explanation was found, but one may exist with a value that was never tried. */
function unsure(run: Run, { name, span, set, event }: Guess, found: Diagnosis): Diagnosis {
  const text = `${name} is chosen from the infinite set ${brief(set)}, and ${event.kind.file}:${event.line} does not say which value it took.`;
  const logsValues = event.args !== undefined || event.values.length > 0;
  const advice = logsValues
    ? `The event logs values, but ${name} cannot be read off any of them. Log an argument or a variable that is ${name} itself, or choose it from a finite set.`
    : `Log a variable that ${name} is stored in, or pass it as an argument of a logged action.`;
  const hint = `${advice} With the values tried, the trace would be ${found.verdict}: ${found.summary}.`;
  const explanation = { steps: [], ...found.explanation, reasons: [{ place: placeOf(span), text }], hints: [hint] };
  const summary = `no explanation of ${run.name} was found, but the log gives no value for ${name}, so there may be one`;
  return { verdict: "inconclusive", summary, file: event.kind.file, line: event.line, explanation };
}

/** The spec's steps depend on more than its state, so the search may not have seen them all. */
function unrepeatable({ name, system }: Run, found: Diagnosis, cause: string, advice: string): Diagnosis {
  const hint = `${advice}, the trace would be ${found.verdict}: ${found.summary}.`;
  return {
    verdict: "inconclusive",
    summary: `no explanation of ${name} was found, but ${system.model.name} ${cause}, so there may be one`,
    explanation: { steps: [], reasons: [], ...found.explanation, hints: [hint] },
  };
}

export function shown(run: Run, prefix: Prefix): Explanation {
  return { ...quietly(run.system, () => staged({ prefix }, run.steps, run.traces)), reasons: [], hints: [] };
}

function lacking(run: Run, prefix: Prefix): Diagnosis {
  const missing = run.required.filter((_, i) => (prefix.marks & (1 << i)) === 0);
  const summary = `${run.name} is a behaviour of ${run.system.model.name}, but it lacks the required ${missing.join(" and ")}`;
  return {
    verdict: "violated",
    summary,
    property: missing[0],
    explanation: { ...shown(run, prefix), ...requested(run.system, prefix.state) },
  };
}

/** The search ran into a limit. */
function stopped(run: Run, { limit, deadEnd, depth }: Stopped): Diagnosis {
  const where = deadEnd ? `, and had found no way past ${lineOf(deadEnd.blamed)}` : "";
  const summary = `the search of ${run.name} stopped at ${limit}. It had explained ${counted(depth, "event")}${where}`;
  const advice = adviceOnLimit(run);
  const scene = deadEnd
    ? staged({ prefix: deadEnd.prefix, event: deadEnd.blamed.event }, run.steps, run.traces)
    : { steps: [] };
  const reasons = deadEnd ? reasonsAt(bestAttempt(run, [deadEnd])) : [];
  return {
    verdict: "inconclusive",
    summary,
    explanation: { ...scene, reasons, hints: [advice], ...requested(run.system, deadEnd?.prefix?.state) },
  };
}

function failed(run: Run, outcome: PassOutcome): Diagnosis {
  if (outcome.kind === "stuck") return illegal(run, outcome.deadEnds);
  const { violation } = outcome.prefix;
  return violation ? violated(run, violation) : lacking(run, outcome.prefix);
}

function diagnose(run: Run, result: Decision | Stopped): Diagnosis {
  if ("limit" in result) return stopped(run, result);
  // Read first: looking for hints takes steps of its own, which may draw too.
  const { hasDrawn } = run.system;
  const found = failed(run, result.outcome);
  if (result.relied.guess) return unsure(run, result.relied.guess, found);
  if (hasDrawn) {
    const advice = "Replace RandomElement and the like by \\E or by a constant. With the values drawn";
    return unrepeatable(run, found, "makes random choices", advice);
  }
  if (!keepsStateInRegisters(run.system.model)) return found;
  const advice = "A search cannot undo a TLCSet, so keep that value in a variable. With the registers as they were";
  return unrepeatable(run, found, "keeps state in registers", advice);
}

/** The diagnosis of any result but a witness. */
export function failure(run: Run, result: Decision | Stopped): Diagnosis {
  return quietly(run.system, () => diagnose(run, result));
}
