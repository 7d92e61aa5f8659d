import { grouped } from "../../base/phrases.js";
import type { Step } from "../../base/result.js";
import type { Place } from "../../base/source.js";
import { hasStamps, isFault, momentsOf, openingOf, type PageMoment } from "../moments.js";
import type { PageRun, RunDetail } from "../page-data.js";
import { loopText } from "../words.js";
import { button, el, fill } from "./dom.js";
import { contextBlocks, momentPanel, reasonBlocks } from "./moment-panel.js";
import type { SpecPane } from "./spec-pane.js";
import { timelineOf } from "./timeline.js";

/** The parts of the page that a run fills. */
export interface PageAreas {
  readonly top: HTMLElement;
  readonly panel: HTMLElement;
  readonly spec: SpecPane;
}

/** What each key does, by its name in a KeyboardEvent. */
export type KeyBindings = ReadonlyMap<string, () => void>;

function notesOn({ steps, shortened }: RunDetail, moments: readonly PageMoment[]): string {
  const first = steps[0]?.index ?? 0;
  const part = moments.some(isFault) ? "the part around the fault" : "the last part";
  return [
    first > 0 && `Only ${part} is shown: steps ${grouped(first)} to ${grouped(steps[steps.length - 1].index)}.`,
    shortened && "Long lists are cut to keep the page small.",
    hasStamps(moments) &&
      "Bars keep the stamps' order and overlaps, not their scale. ▲ is where the order found puts a step.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** An event that was not explained has no place of its own, but an earlier step of its action may. */
function placeOf({ step, event }: PageMoment, steps: readonly Step[]): Place | undefined {
  return (step ?? steps.find(({ action }) => action !== undefined && action === event?.action))?.place;
}

function showSteps(detail: RunDetail, moments: readonly PageMoment[], { top, panel, spec }: PageAreas): KeyBindings {
  const { steps, reasons } = detail;
  const opening = openingOf(moments);
  const last = moments.length - 1;
  const loop = detail.loop === undefined ? undefined : steps.findIndex(({ index }) => index === detail.loop);
  const loopsBack = loop !== undefined && loop >= 0 && loop < last;
  const ending = detail.loop !== undefined && el("p", "ending", `↺ ${loopText(detail.loop, steps.at(-1)?.index ?? 0)}`);
  const fault = { reasons: [...reasonBlocks(detail, spec), ending], context: contextBlocks(detail) };
  let current = opening;

  const moves = [
    { key: "Home", text: "First", to: () => 0 },
    { key: "ArrowLeft", text: "← Back", to: () => Math.max(0, current - 1) },
    {
      key: "ArrowRight",
      text: "Next →",
      to: () => (current === last && loopsBack ? loop + 1 : Math.min(last, current + 1)),
    },
    { key: "End", text: isFault(moments[opening]) ? "✗ Fault" : "Last", to: () => opening },
  ];
  const buttons = moves.map(({ text, to }) => button("move", () => go(to()), text));
  const timeline = timelineOf(moments, loop, go);

  function go(index: number): void {
    current = index;
    const atFault = index === opening;
    fill(panel, momentPanel(moments[index], steps.slice(0, index + 1), atFault ? fault : undefined));
    for (const [i, { to }] of moves.entries()) buttons[i].ariaDisabled = String(to() === index);
    spec.mark({ action: placeOf(moments[index], steps), faults: atFault ? reasons.map(({ place }) => place) : [] });
    timeline.show(index);
  }

  const help = el("span", "legend", "Keys: ← → Home End");
  fill(top, [el("div", "bar", ...buttons, el("span", "notes", notesOn(detail, moments)), help), timeline.element]);
  go(opening);
  return new Map(moves.map(({ key, to }) => [key, () => go(to())]));
}

export function showRun({ verdict, detail }: PageRun, areas: PageAreas): KeyBindings {
  const moments = detail ? momentsOf(verdict, detail) : [];
  if (detail && moments.length > 0) return showSteps(detail, moments, areas);
  const leftOut = el(
    "p",
    "",
    "The explanation is left out to keep the page small. Make a page for this trace alone, or use --json.",
  );
  fill(areas.top, []);
  fill(areas.panel, detail ? reasonBlocks(detail, areas.spec) : [leftOut]);
  areas.spec.mark({ faults: detail?.reasons.map(({ place }) => place) ?? [] });
  return new Map();
}
