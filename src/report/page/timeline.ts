import { visible } from "../escape.js";
import {
  type Extent,
  extentsOf,
  hasStamps,
  isFault,
  isUnfinished,
  lanesOf,
  type PageMoment,
  type TimelineLane,
} from "../moments.js";
import { button, el, fill, reveal, setCurrent } from "./dom.js";

export interface Timeline {
  readonly element: HTMLElement;
  show(current: number): void;
}

/** Column 1 holds the lanes' names. */
function placed<E extends HTMLElement>(element: E, { from, to }: Extent, row: number, rows = 1): E {
  element.style.gridArea = `${row} / ${from + 2} / span ${rows} / ${to + 2}`;
  return element;
}

function barOf(moment: PageMoment, numbered: boolean, onClick: () => void): HTMLElement {
  const { kind, label, step, event } = moment;
  const text = `${isFault(moment) ? "✗ " : ""}${step?.index === 0 ? "start" : label}${isUnfinished(moment) ? " …" : ""}`;
  const number = numbered && step !== undefined && step.index > 0 && el("small", "", `${step.index} `);
  const isUnlogged = !numbered && event === undefined && step?.index !== 0;
  const bar = button(`moment ${kind}${isUnlogged ? " unlogged" : ""}`, onClick, el("span", "", number, text));
  bar.title = visible(event ? `${label}, ${event.file}:${event.line}` : label);
  // The arrow keys move between bars, so Tab need not stop at a thousand of them.
  bar.tabIndex = -1;
  return bar;
}

function laneName({ proc }: TimelineLane, alone: boolean): string {
  if (proc !== undefined) return `proc ${proc}`;
  return alone ? "steps" : "no process";
}

/** `loop` is the index of the moment whose state the last one has again, or -1 if that is not shown. */
export function timelineOf(
  moments: readonly PageMoment[],
  loop: number | undefined,
  go: (index: number) => void,
): Timeline {
  const extents = extentsOf(moments);
  const lanes = lanesOf(moments, extents);
  const end = Math.max(...extents.map(({ to }) => to));
  // A counterexample's steps are spoken of by number, a trace's by their lines.
  const numbered = moments.every(({ event }) => event === undefined);
  const bars = moments.map((moment, i) => barOf(moment, numbered, () => go(i)));
  const backdrop: HTMLElement[] = [];
  const instants: HTMLElement[] = [];
  let row = 1;
  for (const lane of lanes) {
    const name = placed(
      el("div", "name", laneName(lane, lanes.length === 1)),
      { from: -1, to: 0 },
      row,
      lane.rows.length,
    );
    backdrop.push(name, placed(el("div", "lane"), { from: 0, to: end }, row, lane.rows.length));
    for (const members of lane.rows) {
      for (const i of members) {
        placed(bars[i], extents[i], row);
        const { at } = extents[i];
        if (at !== undefined) instants[i] = placed(el("div", "instant"), { from: at, to: at + 1 }, row);
      }
      row++;
    }
  }
  if (moments[0].step?.index === 0) placed(bars[0], extents[0], 1, Math.max(1, row - 1));
  if (loop !== undefined) {
    const stays = loop === moments.length - 1;
    const bracket = el("div", "loop", el("span", "", stays ? "↺ stays" : "↺ repeats"));
    backdrop.push(placed(bracket, { from: extents[stays ? loop : loop + 1].from, to: end }, Math.max(2, row)));
  }
  const grid = fill(el("div", hasStamps(moments) ? "lanes stamped" : "lanes"), [
    ...backdrop,
    ...bars,
    ...instants.flat(),
  ]);
  const element = el("div", "timeline", grid);
  return {
    element,
    show(current: number): void {
      const inset = grid.querySelector(".name")?.clientWidth ?? 0;
      grid.style.setProperty("--inset", `${inset}px`);
      setCurrent(bars, current);
      for (const [i, bar] of bars.entries()) bar.classList.toggle("later", i > current);
      reveal(element, bars[current], inset);
    },
  };
}
