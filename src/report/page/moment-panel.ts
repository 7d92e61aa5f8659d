import { grouped } from "../../base/phrases.js";
import type { LoggedEvent, Step } from "../../base/result.js";
import type { Excerpt } from "../excerpt.js";
import type { PageMoment } from "../moments.js";
import type { RunDetail } from "../page-data.js";
import { type Content, el } from "./dom.js";
import type { SpecPane } from "./spec-pane.js";

function titleOf({ kind, label, proc, step }: PageMoment): string {
  const what = proc === undefined ? label : `proc ${proc}, ${label}`;
  if (step === undefined) return `${kind === "refused" ? "✗ Cannot happen next" : "Not reached"}: ${what}`;
  return `${kind === "broken" ? "✗ " : ""}${step.index === 0 ? "Initial state" : `Step ${grouped(step.index)}: ${what}`}`;
}

function eventBlock({ file, line, text, start, end }: LoggedEvent): HTMLElement {
  const unfinished = start !== undefined && end === undefined;
  return el(
    "div",
    "event",
    el("span", "place", `${file}:${line}${unfinished ? " (never finished)" : ""}`),
    el("pre", "", text),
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

function changesTable({ changes }: Step): Content[] {
  const rows = changes.map(({ name, before, value }) =>
    el("tr", "", el("th", "", name), el("td", "", el("span", "faint", before), " → ", el("b", "", value))),
  );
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
    el("tr", changed.has(name) ? "changed" : "", el("th", "", name), el("td", "", value)),
  );
  return el("table", "state", ...rows);
}

/** What happened at one moment, then `account`, then the state that `steps` lead to. */
export function momentPanel(moment: PageMoment, steps: readonly Step[], account: readonly Content[]): Content[] {
  const { step, event } = moment;
  return [
    el("h2", "", titleOf(moment)),
    event && eventBlock(event),
    ...account,
    ...(step && step.index > 0 ? changesTable(step) : []),
    steps.length > 0 && el("h3", "", step ? "State" : "State after the last step explained"),
    stateTable(steps, step?.changes ?? []),
  ];
}
