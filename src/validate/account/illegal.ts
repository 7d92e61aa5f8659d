import { counted } from "../../base/phrases.js";
import type { Reason } from "../../base/result.js";
import { placeOf } from "../../base/source.js";
import type { Run } from "../run.js";
import type { DeadEnd } from "../search/progress.js";
import type { Account } from "./findings.js";
import { hintsAt } from "./hints.js";
import { lineOf } from "./last-writes.js";
import { difference, reasonFor } from "./reasons.js";
import { type Refusal, refusalsOf } from "./refusals.js";
import { staged } from "./steps.js";
import { wrongLabel } from "./wrong-label.js";

const MOST_REASONS = 3;

/** The refusals that came closest, one for each place in the spec. */
export function reasonsAt({ point, item }: DeadEnd, refusals: readonly Refusal[]): Reason[] {
  const ranked = refusals.toSorted((a, b) => b.depth - a.depth);
  const moment = { system: item.plan.system, state: point?.state };
  const telling = ranked.filter((refusal) => refusal.kind !== "other-taker" && !wrongLabel(moment, refusal));
  const candidates = telling.length > 0 ? telling : ranked;
  // Of a named action only the furthest try matters; without a name, each action that could have been meant.
  const close = item.plan.outline.targets
    ? candidates.filter(({ depth }) => depth === candidates[0].depth)
    : candidates;
  const reasons = new Map<string, Reason>();
  for (const refusal of close.slice(0, 50)) {
    const reason = reasonFor(item, point, refusal);
    const key = `${reason.place.line}:${reason.place.column}`;
    if (!reasons.has(key)) reasons.set(key, reason);
    if (reasons.size === MOST_REASONS) break;
  }
  const still = point && reasons.size === 0 ? difference(item, point, point.state, "no step") : undefined;
  const place = still && placeOf(item.plan.system.model.variables[still.slot].span);
  return still && place ? [{ place, text: still.text }] : [...reasons.values()];
}

export function illegal(run: Run, deadEnds: readonly DeadEnd[]): Account {
  const tried = deadEnds.map((deadEnd) => ({ deadEnd, refusals: refusalsOf(deadEnd.item, deadEnd.point) }));
  const depthOf = ({ refusals }: (typeof tried)[number]): number => Math.max(-1, ...refusals.map(({ depth }) => depth));
  const { deadEnd, refusals } = tried.reduce((best, one) => (depthOf(one) > depthOf(best) ? one : best));
  const { point, item, blamed, pending, depth } = deadEnd;
  const { shape, line } = blamed.event;
  const where = lineOf(blamed);
  const order = pending.some((other) => other.form.shape.lane !== shape.lane)
    ? ", in any order that the trace allows"
    : "";
  const summary =
    item.plan.outline.mode === "init"
      ? `${where} is not an initial state of ${run.system.model.name}`
      : depth === 0
        ? `${where} cannot be the first step of ${run.system.model.name}`
        : `${where} cannot follow the ${counted(depth, "event")} before it${order}`;
  const earlier =
    blamed === item ? [] : [`Its process must first take ${lineOf(item)}, which is the step that is refused.`];
  const explanation = {
    ...staged({ point, event: blamed.event, pending: pending.map(({ event }) => event) }, run.steps, run.traces),
    reasons: reasonsAt(deadEnd, refusals),
    hints: [...earlier, ...hintsAt(deadEnd, run.forms, run.stepper, run.hidden)],
  };
  return { verdict: "illegal", summary, file: shape.file, line, explanation };
}
