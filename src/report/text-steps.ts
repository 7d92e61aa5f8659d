import { grouped } from "../base/phrases.js";
import type { Shown, Step } from "../base/result.js";
import { aligned, widthOf } from "./columns.js";
import type { Paint } from "./paint.js";
import { visible } from "./visible.js";
import { actionText, loopText } from "./words.js";

const STEPS_BEFORE = 6;
const LINE = 110;

/** As many items on a line as fit. The lines after the first are indented to match it. */
function flowed(lead: string, indent: number, items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items.map(visible)) {
    const last = lines.at(-1);
    if (last !== undefined && indent + widthOf(`${last}, ${item}`) <= LINE)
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
    const lead = `  ${paint("faint", name)}  ${who}${paint("bold", action)}  `;
    const items = changes.map(({ name, before, value }) => `${name}: ${before} -> ${value}`);
    return flowed(lead, widthOf(`  ${name}  ${who}${action}  `), items.length > 0 ? items : ["(no change)"]);
  });
}

function stateLines(title: string, state: readonly Shown[], paint: Paint): string[] {
  const names = aligned(state.map(({ name }) => [visible(name)]));
  return [paint("bold", title), ...state.map(({ value }, i) => `  ${names[i][0]} = ${paint("plain", value)}`)];
}

/** The last few steps of a trace's explanation, as paragraphs. */
export function lastSteps(steps: readonly Step[], paint: Paint): string[][] {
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
export function behaviour(steps: readonly Step[], loop: number | undefined, paint: Paint): string[][] {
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
