import { counted, grouped } from "../base/phrases.js";
import type { Coverage, Covered, Explanation, Finding, Result, Shown, Step } from "../base/result.js";
import { where } from "../base/source.js";
import { visible, withoutCommands } from "./escape.js";
import { aligned, codeFrame, inColour, noColour, type Paint, shortPlace, widthOf } from "./terminal-layout.js";
import { actionText, checkedText, loopText, passed, slownessText, takenText, toneOf } from "./words.js";

const STEPS_BEFORE = 6;
const MAX_WIDTH = 110;
/** A step whose name and arguments are wider than this has its changes below it, and not off the screen beside it. */
const MAX_LEAD = 70;
const BELOW = " ".repeat(6);

/** As many items on a line as fit. The lines after the first are indented to match it. */
function flowed(lead: string, indent: number, items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items.map(visible)) {
    const last = lines.at(-1);
    if (last !== undefined && indent + widthOf(`${last}, ${item}`) <= MAX_WIDTH)
      lines[lines.length - 1] = `${last}, ${item}`;
    else lines.push(item);
  }
  return lines.map((line, i) => (i === 0 ? lead : " ".repeat(indent)) + line);
}

function stepRows(steps: readonly Step[], label: (step: Step) => string, paint: Paint): string[][] {
  const cells = aligned(
    steps.map((step) =>
      [label(step), step.proc === undefined ? "" : `proc ${step.proc}`, actionText(step)].map(visible),
    ),
  );
  return steps.map(({ changes }, i) => {
    const [name, proc, action] = cells[i];
    const who = proc === "" ? "" : `${proc}  `;
    const lead = `  ${paint("faint", name)}  ${who}${paint("bold", action)}`;
    const width = widthOf(`  ${name}  ${who}${action}  `);
    const items = changes.map(
      ({ name, before, value, difference }) => `${name}: ${difference ?? `${before} -> ${value}`}`,
    );
    if (items.length === 0) return [`${lead}  (no change)`];
    return width > MAX_LEAD ? [lead, ...flowed(BELOW, BELOW.length, items)] : flowed(`${lead}  `, width, items);
  });
}

function stateLines(title: string, state: readonly Shown[], paint: Paint): string[] {
  const names = aligned(state.map(({ name }) => [visible(name)]));
  return [paint("bold", title), ...state.map(({ value }, i) => `  ${names[i][0]} = ${paint("plain", value)}`)];
}

/** The last few steps of a trace's explanation, as paragraphs. */
function lastSteps(steps: readonly Step[], paint: Paint): string[][] {
  const last = steps.filter(({ index }) => index > 0).slice(-STEPS_BEFORE);
  if (last.length === 0) return steps.map(({ state }) => stateLines("Initial state:", state, paint));
  const files = new Set(steps.flatMap(({ event }) => event?.file ?? []));
  const label = ({ event }: Step): string => {
    if (event === undefined) return "unlogged";
    return files.size > 1 ? `${event.file}:${event.line}` : `line ${event.line}`;
  };
  return [[paint("bold", "The last steps explained:"), ...stepRows(last, label, paint).flat()]];
}

/** A whole counterexample, as paragraphs. */
function behaviour(steps: readonly Step[], loop: number | undefined, paint: Paint): string[][] {
  const [first, ...rest] = steps;
  if (first === undefined) return [];
  const title =
    first.index === 0 ? "Initial state:" : `State after step ${grouped(first.index)} (earlier steps are left out):`;
  const last = rest.at(-1) ?? first;
  const rows = stepRows(rest, ({ index }) => String(index).padStart(String(last.index).length), paint).flatMap(
    (row, i) => (rest[i].index - 1 === loop ? [paint("unsure", "  The loop starts here:"), ...row] : row),
  );
  return [
    stateLines(title, first.state, paint),
    ...(rest.length > 0 ? [[paint("bold", "Steps:"), ...rows], stateLines("Last state:", last.state, paint)] : []),
    loop === undefined ? [] : [paint("unsure", loopText(loop, last.index))],
  ];
}

function section(kind: string, entries: readonly Covered[], paint: Paint): string[] {
  if (entries.length === 0) return [];
  const counts = entries.map(({ count }) => (count > 0 ? grouped(count) : "never"));
  const width = counts.reduce((most, count) => Math.max(most, count.length), 0);
  const places = aligned(entries.map(({ place }) => [visible(shortPlace({ file: place.file, line: place.line }))]));
  return [
    paint("bold", `Coverage: ${takenText(kind, entries)}`),
    ...entries.map(({ name, count }, i) => {
      const tone = count > 0 ? "plain" : "unsure";
      return `  ${paint(tone, counts[i].padStart(width))}  ${paint("faint", places[i][0])}  ${paint(tone, name)}`;
    }),
  ];
}

function coverageParagraphs({ actions, branches }: Coverage, paint: Paint): string[][] {
  return [section("actions", actions, paint), section("branches", branches, paint)];
}

type Paragraphs = readonly (readonly string[])[];

/** A finding, or several with their summary. */
type Findings = Finding & { readonly results?: readonly Finding[] };

function headline({ verdict, summary }: Finding, paint: Paint): string {
  return `${paint(toneOf(verdict), `${verdict}:`)} ${paint("plain", summary)}`;
}

function explained({ event, reasons, hints, steps, loop, shown, enabled }: Explanation, paint: Paint): Paragraphs {
  const ofTrace = event !== undefined || steps.some((step) => step.event !== undefined);
  return [
    event ? codeFrame(event, paint) : [],
    ...reasons.map(({ place, text }) => [
      paint("place", shortPlace(place)),
      ...codeFrame(place, paint),
      paint("plain", text),
    ]),
    hints.map((hint) => `${paint("unsure", "hint:")} ${paint("plain", hint)}`),
    ...(ofTrace ? lastSteps(steps, paint) : behaviour(steps, loop, paint)),
    enabled ? [`${paint("bold", "Enabled there:")} ${paint("plain", enabled.join("; ") || "no action")}`] : [],
    shown ? stateLines("In the last state:", shown, paint) : [],
  ];
}

function one(finding: Finding, paint: Paint): Paragraphs {
  const { verdict, summary, position, explanation } = finding;
  const [checked, slow] = [checkedText(finding), slownessText(finding)];
  const opening = [headline(finding, paint), ...(slow ? [`${paint("unsure", "note:")} ${paint("plain", slow)}`] : [])];
  if (passed(verdict)) return [checked ? [...opening, paint("plain", checked)] : opening];
  return [
    opening,
    position
      ? [...(summary.includes(where(position)) ? [] : [paint("place", where(position))]), ...codeFrame(position, paint)]
      : [],
    ...(explanation ? explained(explanation, paint) : []),
  ];
}

/** With more runs than this, those that passed are only counted. */
const MAX_LISTED_PASSES = 20;
const MAX_LISTED_FAILURES = 100;
const MAX_EXPLAINED_FAILURES = 20;

/** A line for each run, then the first failures in full. The summary comes last, where the eye lands. */
function several(findings: Findings, runs: readonly Finding[], notes: Paragraphs, paint: Paint): Paragraphs {
  const failed = runs.filter(({ verdict }) => !passed(verdict));
  const listed = runs.length > MAX_LISTED_PASSES ? failed.slice(0, MAX_LISTED_FAILURES) : runs;
  const unlisted = failed.length - MAX_LISTED_FAILURES;
  const failures = failed
    .slice(0, MAX_EXPLAINED_FAILURES)
    .map((run) => one(run, paint))
    .filter((paragraphs) => paragraphs.flat().length > 1);
  return [
    listed.map((run) => headline(run, paint)),
    unlisted > 0 ? [`and ${counted(unlisted, "more failure")}, which --json and --junit list`] : [],
    ...failures.flatMap((paragraphs) => [[paint("faint", "-".repeat(72))], ...paragraphs]),
    failures.length > 0 ? [paint("faint", "-".repeat(72))] : [],
    ...notes,
    [headline(findings, paint)],
  ];
}

function written(findings: Findings, notes: Paragraphs, paint: Paint): string {
  const paragraphs = findings.results
    ? several(findings, findings.results, notes, paint)
    : [...one(findings, paint), ...notes];
  const text = paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
  return withoutCommands(text);
}

/** The text that becomes `Result.message`: no colour, warnings or coverage, and no line end at its end. */
export function plainText(finding: Findings): string {
  return written(finding, [], noColour);
}

/** The text for a terminal, with warnings and coverage. It has no line end at its end. */
export function renderText(result: Result, { colour }: { readonly colour: boolean }): string {
  const paint = colour ? inColour : noColour;
  const warnings = result.warnings.map((warning) => `${paint("unsure", "warning:")} ${paint("plain", warning)}`);
  return written(result, [warnings, ...(result.coverage ? coverageParagraphs(result.coverage, paint) : [])], paint);
}
