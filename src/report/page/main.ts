import { grouped } from "../../base/phrases.js";
import type { Coverage, Covered } from "../../base/result.js";
import type { Headline, PageData } from "../page-data.js";
import { takenText, toneOf } from "../words.js";
import { button, type Content, el, fill, setCurrent } from "./dom.js";
import { type KeyBindings, type PageAreas, showRun } from "./run-view.js";
import { SpecPane } from "./spec-pane.js";

function headline({ verdict, summary }: Headline): Content[] {
  const tone = toneOf(verdict);
  const sign = { good: "✓", unsure: "?", bad: "✗" }[tone];
  return [el("span", `verdict ${tone}`, `${sign} ${verdict}`), " ", summary];
}

function table(kind: string, entries: readonly Covered[], spec: SpecPane): Content[] {
  if (entries.length === 0) return [];
  const rows = entries.map(({ name, place, count }) =>
    el(
      "tr",
      count > 0 ? "" : "never",
      el("td", "count", count > 0 ? grouped(count) : "never"),
      el("td", "", name),
      el("td", "at", spec.link(place)),
    ),
  );
  return [el("h3", "", takenText(kind, entries)), fill(el("table"), rows)];
}

function coverageCard({ actions, branches }: Coverage, spec: SpecPane): HTMLElement {
  const tables = [...table("actions", actions, spec), ...table("branches", branches, spec)];
  return el("section", "coverage card", el("h2", "", "Coverage"), ...tables);
}

function showPage(data: PageData): void {
  const spec = new SpecPane(data.listings);
  const areas: PageAreas = { top: el("section", "top card"), panel: el("section", "panel card"), spec };
  areas.panel.ariaLive = "polite";
  const choices = data.runs.map((run, i) => button("run", () => choose(i), ...headline(run)));
  const remarks = el("div", "remarks card");
  let keys: KeyBindings = new Map();

  function choose(index: number): void {
    setCurrent(choices, index);
    fill(remarks, data.runs[index].remarks?.map((remark) => el("p", "", remark)) ?? []);
    keys = showRun(data.runs[index], areas);
  }

  const notices = [...data.omissions, ...data.warnings.map((warning) => `Warning: ${warning}`)];
  fill(document.body, [
    el("h1", "", ...headline(data)),
    fill(
      el("ul", "notices card"),
      notices.map((notice) => el("li", "", notice)),
    ),
    data.several && fill(el("nav", "runs card"), choices),
    remarks,
    areas.top,
    el("main", "", el("div", "left", areas.panel, data.coverage && coverageCard(data.coverage, spec)), spec.element),
  ]);
  if (data.runs.length > 0) choose(0);

  document.addEventListener("keydown", (event) => {
    const move = keys.get(event.key);
    if (move === undefined || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    move();
  });
}

showPage(JSON.parse(document.getElementById("data")?.textContent ?? ""));
