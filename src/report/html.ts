import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packageFile } from "../base/package-file.js";
import { grouped } from "../base/phrases.js";
import type { Covered, Explanation, Finding, LoggedEvent, Result, Shown, Step } from "../base/result.js";
import { type Place, type Source, where } from "../base/source.js";
import { clipped, markupLine, markupLines } from "./escape.js";
import { excerptOf } from "./excerpt.js";
import type { Headline, PageData, PageEvent, PageRun, PageStep, RunDetail, SpecListing } from "./page-data.js";
import { checkedText, slownessText, WORST_FIRST } from "./words.js";

/** JSON that cannot end, or open a comment in, the script element that holds it. */
function embedded(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

function bytesOf(data: unknown): number {
  return Buffer.byteLength(embedded(data));
}

/** The first of `make(size)`, `make(size / 2)`, … `make(0)` that takes at most `bytes` in the page. */
function fitted<T>(bytes: number, size: number, make: (size: number) => T): T | undefined {
  const data = make(size);
  if (bytesOf(data) <= bytes) return data;
  return size === 0 ? undefined : fitted(bytes, Math.floor(size / 2), make);
}

/** As many of the first items as take at most `bytes` in the page. */
function firstFitting<T>(bytes: number, items: readonly T[]): readonly T[] {
  let used = 0;
  const over = items.findIndex((item) => {
    used += bytesOf(item) + 1;
    return used > bytes;
  });
  return over < 0 ? items : items.slice(0, over);
}

const MAX_LINE = 1000;

/** The numbers of the lines within `reach` of a wanted one, in order. */
function near(wanted: readonly number[], reach: number, count: number): number[] {
  const numbers: number[] = [];
  for (const line of wanted) {
    const first = Math.max(line - reach, (numbers.at(-1) ?? 0) + 1);
    for (let number = first; number <= Math.min(line + reach, count); number++) numbers.push(number);
  }
  return numbers;
}

/** The first source and those that a place is in. If they pass `bytes`, only the lines around the places. */
function listingsOf(sources: readonly Source[], places: readonly Place[], bytes: number): SpecListing[] | undefined {
  const files = [...new Map(sources.map(({ file, text }) => [file, text]))].flatMap(([file, text], i) => {
    const wanted = new Set(places.flatMap((place) => (place.file === file ? (place.line ?? 1) : [])));
    if (i === 0) wanted.add(1);
    return wanted.size === 0
      ? []
      : { file, lines: text.trimEnd().split("\n"), wanted: [...wanted].sort((a, b) => a - b) };
  });
  const longest = files.reduce((most, { lines }) => Math.max(most, lines.length), 0);
  return fitted(bytes, longest, (reach) =>
    files.map(({ file, lines, wanted }) => ({
      file,
      lines: near(wanted, reach, lines.length).map((number) => [number, clipped(lines[number - 1], MAX_LINE)] as const),
    })),
  );
}

const MAX_STEPS = 1000;
const MAX_TEXT = 4000;

function withoutText({ text: _, ...place }: Place): Place {
  return place;
}

const VERSION_2_FIELD = /"(?:before|where|with|via)":/;
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]/g;

/** Cuts them out of an event's JSON. Parsing it would round the integers that are beyond 2^53. */
function version2Fields(json: string): Shown[] | undefined {
  if (!VERSION_2_FIELD.test(json)) return undefined;
  const fields: Shown[] = [];
  let [depth, start] = [0, 1];
  for (const { 0: token, index } of json.matchAll(JSON_TOKEN)) {
    if (token === "{" || token === "[") depth++;
    if (token === "}" || token === "]") depth--;
    const endsField = depth === 0 || (depth === 1 && token === ",");
    if (!endsField) continue;
    const [, name, value] = /^"(before|where|with|via)":(.*)$/s.exec(json.slice(start, index)) ?? [];
    if (name) fields.push({ name, value: value.startsWith('"') ? JSON.parse(value) : value });
    start = index + 1;
  }
  return fields;
}

/** A smaller `size` keeps fewer steps, and once they are few, shorter texts and lists as well. */
function cut(
  { steps, loop, event, pending = [], reasons, hints, shown, enabled }: Explanation,
  size: number,
): RunDetail {
  let shortened = false;
  const text = (whole: string): string => clipped(whole, Math.min(MAX_TEXT, (size + 1) * 100));
  const list = <T>(items: readonly T[]): readonly T[] => {
    const most = (size + 1) * 10;
    shortened ||= items.length > most;
    return items.slice(0, most);
  };
  const pair = ({ name, value }: Shown): Shown => ({ name: text(name), value: text(value) });
  const logged = (whole: LoggedEvent): PageEvent => ({
    ...whole,
    text: text(whole.text),
    args: whole.args && list(whole.args).map(text),
    fields: version2Fields(whole.text)?.map(pair),
  });
  const step = (whole: Step, before: Step | undefined): PageStep => ({
    ...whole,
    args: whole.args?.map(text),
    place: whole.place && withoutText(whole.place),
    event: whole.event && logged(whole.event),
    changes: list(whole.changes).map(({ name, before, value, difference }) => ({
      name: text(name),
      before: text(before),
      value: text(value),
      difference: difference && text(difference),
    })),
    state: list(whole.state)
      .filter(({ name, value }, i) => before?.state[i]?.name !== name || before.state[i].value !== value)
      .map(({ name, value }) => ({ name, value: text(value) })),
  });
  const detail = {
    steps: steps.slice(-Math.max(1, size)).map((whole, i, kept) => step(whole, kept[i - 1])),
    loop,
    event: event && logged(event),
    pending: list(pending).map(logged),
    reasons: list(reasons).map((reason) => ({
      place: withoutText(reason.place),
      text: text(reason.text),
      excerpt: excerptOf(reason.place),
    })),
    hints: list(hints).map(text),
    shown: shown && list(shown).map(pair),
    enabled: enabled && list(enabled).map(text),
  };
  return { ...detail, shortened };
}

/** As much of a finding's explanation as fits in `bytes`, from the fault backwards. An error's place is its reason. */
export function detailOf({ explanation, position, summary }: Finding, bytes: number): RunDetail | undefined {
  const cause = position && { place: position, text: summary.replace(`${where(position)}: `, "") };
  const reasons = [...(cause ? [cause] : []), ...(explanation?.reasons ?? [])];
  const whole = { steps: [], hints: [], ...explanation, reasons };
  return fitted(bytes, MAX_STEPS, (size) => cut(whole, size));
}

/** Bytes for each part. With the script, the style and the frame around them they come to less than 2,000,000. */
const MAX_BYTES = {
  details: 1_000_000,
  headlines: 200_000,
  listings: 400_000,
  covered: 100_000,
  warnings: 50_000,
} as const;
const MIN_RUN_BYTES = 100_000;
const MAX_SENTENCE = 2000;

function headlineOf({ verdict, summary }: Finding): Headline {
  return { verdict, summary: clipped(summary, MAX_SENTENCE) };
}

function outlineOf(finding: Finding): PageRun {
  const remarks = [checkedText(finding), slownessText(finding)].flatMap((text) =>
    text ? clipped(text, MAX_SENTENCE) : [],
  );
  return { ...headlineOf(finding), ...(remarks.length > 0 && { remarks }) };
}

/** Each run in turn may take an even share of what is left, or enough to be of use while that lasts. */
function runsOf(findings: readonly Finding[]): PageRun[] {
  let left: number = MAX_BYTES.details;
  return firstFitting(MAX_BYTES.headlines, findings.map(outlineOf)).map((outline, i) => {
    const share = Math.max(MIN_RUN_BYTES, left / (findings.length - i));
    const leftOut = left < share || (findings[i].verdict === "valid" && !findings[i].explanation);
    const detail = leftOut ? undefined : detailOf(findings[i], share);
    if (detail) left -= bytesOf({ detail });
    return { ...outline, detail };
  });
}

function placesIn({ detail }: PageRun): Place[] {
  return [...(detail?.steps ?? []), ...(detail?.reasons ?? [])].flatMap(({ place }) => place ?? []);
}

/** What the page shows of a result, within a fixed size whatever the result holds. */
export function pageData(result: Result, sources: readonly Source[]): PageData {
  const omissions: string[] = [];
  const noted = <T>(kind: string, total: number, kept: readonly T[]): readonly T[] => {
    if (kept.length < total) omissions.push(`The page lists ${grouped(kept.length)} of ${grouped(total)} ${kind}.`);
    return kept;
  };
  const covered = (kind: string, all: readonly Covered[]): readonly Covered[] =>
    noted(
      kind,
      all.length,
      firstFitting(
        MAX_BYTES.covered,
        all.map((entry) => ({ ...entry, place: withoutText(entry.place) })),
      ),
    );
  const rank = ({ verdict }: Finding): number => WORST_FIRST.indexOf(verdict);

  const findings = (result.results ?? [result]).toSorted((a, b) => rank(a) - rank(b));
  const runs = noted("traces, the worst first", findings.length, runsOf(findings));
  const sentences = result.warnings.map((warning) => clipped(warning, MAX_SENTENCE));
  const warnings = noted("warnings", sentences.length, firstFitting(MAX_BYTES.warnings, sentences));
  const coverage = result.coverage && {
    actions: covered("actions", result.coverage.actions),
    branches: covered("branches", result.coverage.branches),
  };
  const entries = coverage ? [...coverage.actions, ...coverage.branches] : [];
  const listings = listingsOf(
    sources,
    [...runs.flatMap(placesIn), ...entries.map(({ place }) => place)],
    MAX_BYTES.listings,
  );
  if (listings === undefined) omissions.push("The spec is too large to show.");
  const several = result.results !== undefined;
  return { ...headlineOf(result), runs, several, warnings, coverage, listings: listings ?? [], omissions };
}

function allowed(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** The report page: one file under 2 MB that loads nothing. `sources` are the spec's files, the main one first. */
export function renderHtml(result: Result, sources: readonly Source[]): string {
  // The build bundles these from page/.
  const script = readFileSync(packageFile("dist/report-page.js"), "utf8");
  const style = readFileSync(packageFile("dist/report-page.css"), "utf8");
  const policy = [
    "default-src 'none'",
    `script-src ${allowed(script)}`,
    `style-src ${allowed(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markupLine(clipped(`${result.verdict}: ${result.summary}`, 200))} - tracecal</title>
<style>${style}</style>
</head>
<body>
<noscript><pre>${markupLines(clipped(result.message, 8000))}</pre></noscript>
<script type="application/json" id="data">${embedded(pageData(result, sources))}</script>
<script>${script}</script>
</body>
</html>
`;
}
