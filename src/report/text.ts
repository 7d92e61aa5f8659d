import type { Explanation, Finding, Result } from "../base/result.js";
import { where } from "../base/source.js";
import { codeFrame } from "./frame.js";
import { inColour, noColour, type Paint, toneOf } from "./paint.js";
import { shortPlace } from "./short-place.js";
import { coverageParagraphs } from "./text-coverage.js";
import { behaviour, lastSteps } from "./text-steps.js";
import { passed } from "./words.js";

type Paragraphs = readonly (readonly string[])[];

/** A finding, or several with their summary. */
type Account = Finding & { readonly results?: readonly Finding[] };

function headline({ verdict, summary }: Finding, paint: Paint): string {
  return `${paint(toneOf(verdict), `${verdict}:`)} ${paint("plain", summary)}`;
}

function explained({ event, reasons, hints, steps, loop }: Explanation, paint: Paint): Paragraphs {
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
  ];
}

function one(finding: Finding, paint: Paint): Paragraphs {
  const { verdict, summary, position, explanation } = finding;
  if (passed(verdict)) return [[headline(finding, paint)]];
  return [
    [headline(finding, paint)],
    position
      ? [...(summary.includes(where(position)) ? [] : [paint("place", where(position))]), ...codeFrame(position, paint)]
      : [],
    ...(explanation ? explained(explanation, paint) : []),
  ];
}

/** A line for each run, then the failures in full. The summary comes last, where the eye lands. */
function several(account: Account, runs: readonly Finding[], notes: Paragraphs, paint: Paint): Paragraphs {
  const failures = runs.map((run) => one(run, paint)).filter((paragraphs) => paragraphs.flat().length > 1);
  return [
    runs.map((run) => headline(run, paint)),
    ...failures.flatMap((paragraphs) => [[paint("faint", "-".repeat(72))], ...paragraphs]),
    failures.length > 0 ? [paint("faint", "-".repeat(72))] : [],
    ...notes,
    [headline(account, paint)],
  ];
}

function written(account: Account, notes: Paragraphs, paint: Paint): string {
  const paragraphs = account.results
    ? several(account, account.results, notes, paint)
    : [...one(account, paint), ...notes];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** The account that becomes `Result.message`: no colour, warnings or coverage, and no line end at its end. */
export function plainText(finding: Account): string {
  return written(finding, [], noColour);
}

/** The account for a terminal, with warnings and coverage. It has no line end at its end. */
export function renderText(result: Result, { colour }: { readonly colour: boolean }): string {
  const paint = colour ? inColour : noColour;
  const warnings = result.warnings.map((warning) => `${paint("unsure", "warning:")} ${paint("plain", warning)}`);
  return written(result, [warnings, ...(result.coverage ? coverageParagraphs(result.coverage, paint) : [])], paint);
}
