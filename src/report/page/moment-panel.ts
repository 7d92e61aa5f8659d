import { grouped } from "../../base/phrases.js";
import type { Change, Shown, Step } from "../../base/result.js";
import { clipped } from "../escape.js";
import type { Excerpt } from "../excerpt.js";
import type { PageMoment } from "../moments.js";
import type { PageEvent, RunDetail } from "../page-data.js";
import { type Content, el } from "./dom.js";
import type { SpecPane } from "./spec-pane.js";

const MAX_UNFOLDED = 200;
const MAX_TITLE = 120;

/** Long text shows its beginning, and the rest on a click. */
function folded(text: string): Content {
  if (text.length <= MAX_UNFOLDED) return text;
  return el("details", "", el("summary", "", el("span", "", clipped(text, MAX_UNFOLDED / 2))), text);
}

function pairsTable(classes: string, pairs: readonly Shown[]): HTMLElement {
  return el(
    "table",
    classes,
    ...pairs.map(({ name, value }) => el("tr", "", el("th", "", name), el("td", "", folded(value)))),
  );
}

function titleOf({ kind, label, proc, step }: PageMoment): string {
  const what = clipped(proc === undefined ? label : `proc ${proc}, ${label}`, MAX_TITLE);
  if (step === undefined) return `${kind === "refused" ? "✗ Cannot happen next" : "Not reached"}: ${what}`;
  return `${kind === "broken" ? "✗ " : ""}${step.index === 0 ? "Initial state" : `Step ${grouped(step.index)}: ${what}`}`;
}

function eventBlock({ file, line, text, start, end, fields }: PageEvent): HTMLElement {
  const unfinished = start !== undefined && end === undefined;
  return el(
    "div",
    "event",
    el("span", "place", `${file}:${line}${unfinished ? " (never finished)" : ""}`),
    el("pre", "", folded(text)),
    fields && pairsTable("fields", fields),
  );
}

function excerptBlock({ before, marked, after }: Excerpt): HTMLElement {
  return el("pre", "", before, marked !== undefined && el("mark", "", marked || " "), after);
}

export function reasonBlocks({ reasons, hints }: RunDetail, spec: SpecPane): Content[] {
  return [
    ...reasons.map(({ place, excerpt, text }) =>
      el("div", "reason", spec.link(place), excerpt && excerptBlock(excerpt), el("p", "", text)),
    ),
    ...hints.map((hint) => el("p", "hint", el("b", "", "Hint: "), hint)),
  ];
}

/** What else is known of the state at the fault. */
export function contextBlocks({ shown, enabled }: RunDetail): Content[] {
  return [
    ...(shown ? [el("h3", "", "In the last state"), pairsTable("shown", shown)] : []),
    ...(enabled ? [el("h3", "", "Enabled there"), el("p", "enabled", enabled.join("; ") || "No action.")] : []),
  ];
}

function changeCell({ before, value, difference }: Change): HTMLElement {
  if (difference !== undefined) return el("td", "", el("b", "", difference));
  return el("td", "", el("span", "faint", folded(before)), " → ", el("b", "", folded(value)));
}

function changesTable({ changes }: Step): Content[] {
  const rows = changes.map((change) => el("tr", "", el("th", "", change.name), changeCell(change)));
  return [
    el("h3", "", "What changed"),
    rows.length > 0 ? el("table", "changes", ...rows) : el("p", "faint", "Nothing."),
  ];
}

/** The state after the last of `steps`, each of which lists only what differs from the one before. */
function stateTable(steps: readonly Step[], changes: Step["changes"]): HTMLElement {
  const state = new Map(steps.flatMap((step) => step.state.map(({ name, value }) => [name, value] as const)));
  const changed = new Set(changes.map(({ name }) => name.split(/[.[]/)[0]));
  const rows = [...state].map(([name, value]) =>
    el("tr", changed.has(name) ? "changed" : "", el("th", "", name), el("td", "", folded(value))),
  );
  return el("table", "state", ...rows);
}

/** One moment, and the state that `steps` lead to. At the fault its reasons come first, however long the event is. */
export function momentPanel(
  moment: PageMoment,
  steps: readonly Step[],
  fault?: { readonly reasons: readonly Content[]; readonly context: readonly Content[] },
): Content[] {
  const { step, event } = moment;
  return [
    el("h2", "", titleOf(moment)),
    ...(fault?.reasons ?? []),
    event && eventBlock(event),
    ...(fault?.context ?? []),
    ...(step && step.index > 0 ? changesTable(step) : []),
    steps.length > 0 && el("h3", "", step ? "State" : "State after the last step explained"),
    stateTable(steps, step?.changes ?? []),
  ];
}
