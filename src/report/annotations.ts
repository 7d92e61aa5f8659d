import { isAbsolute, relative, sep } from "node:path";
import type { Result } from "../base/result.js";
import type { Place } from "../base/source.js";
import { clipped, visible } from "./escape.js";
import { passed } from "./words.js";

/** GitHub cuts a longer message without saying so. */
const MAX_MESSAGE = 4000;

function data(text: string): string {
  return text.split("\n").map(visible).join("\n").replace(/[%\n]/g, encodeURIComponent);
}

function property(text: string): string {
  return visible(text).replace(/[%:,]/g, encodeURIComponent);
}

/** GitHub finds a file only by its path from the repository's root. */
function inRepository(file: string, workspace: string | undefined): string {
  const path = workspace ? relative(workspace, file) : file;
  return (path.startsWith(`..${sep}`) || isAbsolute(path) ? file : path).replaceAll(sep, "/");
}

/** The failing line: of the trace or the unusable input where there is one, else of the property that broke. */
function failingPlace({ position, file, line, explanation }: Result): Partial<Place> {
  if (position) return position;
  return line === undefined ? (explanation?.reasons[0]?.place ?? { file }) : { file, line };
}

function annotation(run: Result, workspace: string | undefined): string {
  const { file, line, column } = failingPlace(run);
  const properties = Object.entries({
    file: file && inRepository(file, workspace),
    line,
    col: column,
    title: `tracecal: ${run.verdict}`,
  }).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${property(String(value))}`));
  return `::error ${properties.join(",")}::${data(clipped(run.message, MAX_MESSAGE))}\n`;
}

/** GitHub Actions workflow commands, a line for each run that did not pass. `workspace` is the repository's root. */
export function renderAnnotations(result: Result, workspace?: string): string {
  const failures = (result.results ?? [result]).filter(({ verdict }) => !passed(verdict));
  return failures.map((run) => annotation(run, workspace)).join("");
}
