import type { PageData } from "../page-data.js";
import { coverageCard } from "./coverage.js";
import { button, el, fill, setCurrent } from "./dom.js";
import { type Keys, type Stage, showRun } from "./run-view.js";
import { SpecPane } from "./spec-pane.js";
import { headline } from "./verdict.js";

function showPage(data: PageData): void {
  const spec = new SpecPane(data.listings);
  const stage: Stage = { top: el("section", "top card"), panel: el("section", "panel card"), spec };
  stage.panel.ariaLive = "polite";
  const choices = data.runs.map((run, i) => button("run", () => choose(i), ...headline(run)));
  let keys: Keys = new Map();

  function choose(index: number): void {
    setCurrent(choices, index);
    keys = showRun(data.runs[index], stage);
  }

  const notices = [...data.omissions, ...data.warnings.map((warning) => `Warning: ${warning}`)];
  fill(document.body, [
    el("h1", "", ...headline(data)),
    fill(
      el("ul", "notices card"),
      notices.map((notice) => el("li", "", notice)),
    ),
    data.several && fill(el("nav", "runs card"), choices),
    stage.top,
    el("main", "", el("div", "left", stage.panel, data.coverage && coverageCard(data.coverage, spec)), spec.element),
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
