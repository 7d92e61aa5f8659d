import { grouped } from "../../base/phrases.js";
import type { Coverage, Covered } from "../../base/result.js";
import { takenText } from "../words.js";
import { type Child, el, fill } from "./dom.js";
import type { SpecPane } from "./spec-pane.js";

function table(kind: string, entries: readonly Covered[], spec: SpecPane): Child[] {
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

export function coverageCard({ actions, branches }: Coverage, spec: SpecPane): HTMLElement {
  const tables = [...table("actions", actions, spec), ...table("branches", branches, spec)];
  return el("section", "coverage card", el("h2", "", "Coverage"), ...tables);
}
