import { counted } from "../../base/phrases.js";
import type { Explanation, Finding } from "../../base/result.js";
import { placeOf } from "../../base/source.js";
import { brief } from "../../values/show.js";
import type { Outcome } from "../pass.js";
import type { Run } from "../run.js";
import type { Log } from "../step/log.js";
import type { Point } from "../step/point.js";
import { illegal, reasonsAt } from "./illegal.js";
import { lineOf } from "./last-writes.js";
import { refusalsOf } from "./refusals.js";
import { staged } from "./steps.js";
import { violated } from "./violated.js";

export type Account = Omit<Finding, "warnings" | "events" | "coverage">;

/** No explanation was found, but one may exist with a value that was never tried. */
function unsure(run: Run, { name, span, set, event }: NonNullable<Log["guess"]>, found: Account): Account {
  const text = `${name} is chosen from the infinite set ${brief(set)}, and ${event.shape.file}:${event.line} does not say which value it took.`;
  const hint = `Log a variable that ${name} is stored in, or pass it as an argument of a logged action. With the values tried, the trace would be ${found.verdict}: ${found.summary}.`;
  const explanation = { steps: [], ...found.explanation, reasons: [{ place: placeOf(span), text }], hints: [hint] };
  const summary = `no explanation of ${run.name} was found, but the log gives no value for ${name}, so there may be one`;
  return { verdict: "inconclusive", summary, file: event.shape.file, line: event.line, explanation };
}

function byChance({ name, system }: Run, { verdict, summary, explanation }: Account): Account {
  const hint = `Replace RandomElement and the like by \\E or by a constant. With the values drawn, the trace would be ${verdict}: ${summary}.`;
  return {
    verdict: "inconclusive",
    summary: `no explanation of ${name} was found, but ${system.model.name} makes random choices, so there may be one`,
    explanation: { steps: [], reasons: [], ...explanation, hints: [hint] },
  };
}

export function shown(run: Run, point: Point): Explanation {
  return { ...staged({ point }, run.steps, run.traces), reasons: [], hints: [] };
}

function lacking(run: Run, point: Point): Account {
  const missing = run.required.filter((_, i) => (point.marks & (1 << i)) === 0);
  const summary = `${run.name} is a behaviour of ${run.system.model.name}, but it lacks the required ${missing.join(" and ")}`;
  return { verdict: "violated", summary, property: missing[0], explanation: shown(run, point) };
}

/** The search ran into a limit. */
function stopped(run: Run, { limit, deadEnd, depth }: Outcome & { kind: "limit" }): Account {
  const where = deadEnd ? `, and had found no way past ${lineOf(deadEnd.blamed)}` : "";
  const summary = `the search of ${run.name} stopped at ${limit}. It had explained ${counted(depth, "event")}${where}`;
  const advice = run.hidden.includes("*")
    ? "Name only the unlogged actions in --hidden, or log more actions, or raise the limit."
    : run.hidden.length > 0
      ? `Log some of the hidden actions (${run.hidden.join(", ")}), or raise the limit.`
      : "Raise the limit, or narrow the search: log actions, arguments and state, and stamp events closely.";
  const scene = deadEnd
    ? staged({ point: deadEnd.point, event: deadEnd.blamed.event }, run.steps, run.traces)
    : { steps: [] };
  const reasons = deadEnd ? reasonsAt(deadEnd, refusalsOf(deadEnd.item, deadEnd.point)) : [];
  return { verdict: "inconclusive", summary, explanation: { ...scene, reasons, hints: [advice] } };
}

/** The account of any outcome but `valid`. */
export function failure(run: Run, outcome: Exclude<Outcome, { kind: "again" | "explained" }>): Account {
  if (outcome.kind === "limit") return stopped(run, outcome);
  // Read first: looking for hints takes steps of its own, which may guess too.
  const { guess } = run.forms.log;
  const { hasDrawn } = run.system;
  const sure = (found: Account): Account =>
    guess ? unsure(run, guess, found) : hasDrawn ? byChance(run, found) : found;
  if (outcome.kind === "stuck") return sure(illegal(run, outcome.deadEnds));
  return sure(outcome.kind === "broken" ? violated(run, outcome.breach) : lacking(run, outcome.point));
}
