import type { Place } from "../../base/source.js";
import { where } from "../../base/source.js";
import { offsetOf } from "../excerpt.js";
import type { SpecListing } from "../page-data.js";
import { button, type Content, el, fill, reveal, setCurrent } from "./dom.js";

export interface SpecMarks {
  /** The action that was taken. */
  readonly action?: Place;
  /** The conditions that are false. */
  readonly faults: readonly Place[];
}

function baseName(file: string): string {
  return file.replace(/^.*[/\\]/, "");
}

function covers({ file, line, endLine = line }: Place, inFile: string, number: number): boolean {
  return file === inFile && line !== undefined && endLine !== undefined && line <= number && number <= endLine;
}

/** The text of a line, with the parts that the places cover inside `mark` elements. */
function pieces(number: number, text: string, places: readonly Place[]): Content[] {
  const indent = text.length - text.trimStart().length;
  const ranges = places.map(({ line, column, endLine = line, endColumn }) => {
    const from = line === number && column ? offsetOf(text, column) : indent;
    return [from, endLine === number && endColumn ? Math.max(from + 1, offsetOf(text, endColumn)) : text.length];
  });
  const cuts = [...new Set([0, ...ranges.flat(), text.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, i) => {
    const piece = text.slice(cuts[i], end).replaceAll("\t", "    ");
    return ranges.some(([from, to]) => from < end && end <= to) ? el("mark", "", piece) : piece;
  });
}

/** The spec's files, one at a time. */
export class SpecPane {
  readonly element: HTMLElement = el("section", "spec card");
  private readonly code = el("div", "code");
  private readonly tabs: readonly HTMLElement[];
  private readonly listings: readonly SpecListing[];
  private listing: SpecListing | undefined;
  private rows: HTMLElement[] = [];
  private marks: SpecMarks = { faults: [] };

  constructor(listings: readonly SpecListing[]) {
    this.listings = listings;
    this.tabs = listings.map((listing) => button("tab", () => this.open(listing), this.nameOf(listing.file)));
    for (const [i, tab] of this.tabs.entries()) tab.title = listings[i].file;
    this.code.tabIndex = 0;
    this.element.hidden = listings.length === 0;
    const legend = el("span", "legend", "▶ this step   ✗ at fault");
    fill(this.element, [el("div", "bar", ...this.tabs, legend), this.code]);
    if (listings.length > 0) this.open(listings[0]);
  }

  mark(marks: SpecMarks): void {
    this.marks = marks;
    this.paint();
    this.goTo(marks.faults[0] ?? marks.action);
  }

  /** A place as a button that shows it here, or as plain text if its file is not in the page. */
  link(place: Place): HTMLElement {
    const { file, line } = place;
    if (!this.listings.some((listing) => listing.file === file)) return el("span", "place", where({ file, line }));
    const show = (): void => {
      this.goTo(place)?.classList.add("chosen");
      this.element.scrollIntoView({ block: "nearest" });
    };
    return button("place", show, where({ file: this.nameOf(file), line }));
  }

  /** Without its folder, unless that is needed to tell it from another. */
  private nameOf(file: string): string {
    const name = baseName(file);
    return this.listings.some((other) => other.file !== file && baseName(other.file) === name) ? file : name;
  }

  private goTo(place: Place | undefined): HTMLElement | undefined {
    this.code.querySelector(".chosen")?.classList.remove("chosen");
    const listing = this.listings.find(({ file }) => file === place?.file);
    if (listing === undefined) return undefined;
    if (listing !== this.listing) this.open(listing);
    const row = this.rows[listing.lines.findIndex(([number]) => number === place?.line)];
    if (row) reveal(this.code, row);
    return row;
  }

  private open(listing: SpecListing): void {
    this.listing = listing;
    setCurrent(this.tabs, this.listings.indexOf(listing));
    this.rows = listing.lines.map(() => el("div"));
    const isAfterGap = (i: number): boolean => listing.lines[i][0] > (i === 0 ? 1 : listing.lines[i - 1][0] + 1);
    fill(
      this.code,
      this.rows.flatMap((row, i) => [isAfterGap(i) && el("div", "gap", "⋮ lines left out"), row]),
    );
    this.paint();
  }

  private paint(): void {
    if (this.listing === undefined) return;
    const { file, lines } = this.listing;
    const { action } = this.marks;
    lines.forEach(([number, text], i) => {
      const faults = this.marks.faults.filter((place) => covers(place, file, number));
      const taken = action !== undefined && covers(action, file, number);
      const classes = `line${taken ? " taken" : ""}${faults.length > 0 ? " fault" : ""}`;
      const row = this.rows[i];
      if (classes === "line" && row.className === classes) return;
      const arrow = taken && action.line === number ? "▶" : "";
      row.className = classes;
      fill(row, [
        el("span", "sign", faults.length > 0 ? "✗" : arrow),
        el("span", "number", String(number)),
        el("code", "", ...pieces(number, text, faults)),
      ]);
    });
  }
}
