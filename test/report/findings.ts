import type { Coverage, Finding, LoggedEvent, Result, Step } from "../../src/base/result.js";
import { type Place, placeOf, type Source } from "../../src/base/source.js";
import { plainText } from "../../src/report/text.js";

export const spec: Source = {
  file: "Lock.tla",
  text: `---- MODULE Lock ----
(* --algorithm Lock {
  variables held = FALSE, turns = 0;
  process (p \\in {1, 2}) {
    take: await ~held;
          held := TRUE;
    give: held := FALSE;
          goto take;
  }
} *)
Finishes == <>(turns = 1)
====
`,
};

/** The place of the first `text` in a source. */
export function at(text: string, source = spec): Place {
  const start = source.text.indexOf(text);
  if (start < 0) throw new Error(`no ${text} in ${source.file}`);
  return placeOf({ source, start, end: start + text.length });
}

export function resultOf(finding: Finding): Result {
  return { ...finding, message: plainText(finding) };
}

export function event(line: number, proc: string, action: string, start?: number, end?: number): LoggedEvent {
  return { file: "run.jsonl", line, text: `{"proc":${proc},"action":"${action}"}`, proc, action, start, end };
}

const places = { take: at("take: await ~held;\n          held := TRUE;"), give: at("give: held := FALSE;") };

/** Odd steps take the lock and even ones give it back. */
export function step(index: number, proc: string, logged?: LoggedEvent): Step {
  const [action, before, value] =
    index % 2 ? (["take", "FALSE", "TRUE"] as const) : (["give", "TRUE", "FALSE"] as const);
  const state = [
    { name: "held", value },
    { name: "turns", value: "0" },
  ];
  if (index === 0) return { index, changes: [], state };
  const changes = [{ name: "held", before, value }];
  return { index, action, proc, args: [proc], onlySelf: true, place: places[action], event: logged, changes, state };
}

export const coverage: Coverage = {
  actions: [
    { name: "take", place: places.take, count: 1200 },
    { name: "give", place: places.give, count: 0 },
  ],
  branches: [],
};

export const valid = resultOf({
  verdict: "valid",
  summary: "good.jsonl, 4 events",
  file: "good.jsonl",
  events: 4,
  warnings: [],
});

export const illegalExplanation = {
  steps: [
    step(0, ""),
    step(1, "1", event(2, "1", "take", 0, 10)),
    step(2, "1", event(3, "1", "give", 20, 50)),
    step(3, "2", event(4, "2", "take", 30, 60)),
  ],
  event: event(5, "1", "take", 70, 9000),
  pending: [event(6, "2", "give", 9500)],
  reasons: [{ place: at("~held"), text: "~held is false: held is TRUE." }],
  hints: ["An unlogged give would explain it: try --hidden give."],
};

export const illegal = resultOf({
  verdict: "illegal",
  summary: "run.jsonl:5 cannot follow the 3 events before it",
  file: "run.jsonl",
  line: 5,
  events: 5,
  warnings: [],
  explanation: illegalExplanation,
});

export const looping = resultOf({
  verdict: "violated",
  summary: "Finishes is false of a behaviour that repeats 2 steps for ever",
  warnings: [],
  explanation: {
    steps: ["", "1", "1", "2", "2"].map((proc, index) => step(index, proc)),
    loop: 2,
    reasons: [{ place: at("<>(turns = 1)"), text: "turns is never 1." }],
    hints: [],
  },
});

/** An illegal trace of a million events, of which the explanation holds the last `count`. */
export function long(count: number): Result {
  const steps = Array.from({ length: count }, (_, i) => {
    const index = 1_000_000 - count + i;
    const proc = String(Math.ceil(index / 2) % 16);
    return step(index, proc, event(index + 1, proc, index % 2 ? "take" : "give", 10 * i, 10 * i + 45));
  });
  const last = event(1_000_001, "1", "take", 10 * count, 10 * count + 45);
  return resultOf({ ...illegal, explanation: { ...illegalExplanation, steps, event: last, pending: [] } });
}

/** A result that has `text` wherever a log or a spec can put some. */
export function saying(text: string): Result {
  const place = { file: text, line: 1, column: 1, endLine: 1, endColumn: 3, text };
  const logged = { file: text, line: 1, text, proc: text, action: text };
  const shown = { name: text, value: text };
  const steps = [1, 2].map((index) => ({
    ...logged,
    index,
    args: [text, text],
    place,
    event: logged,
    changes: [{ ...shown, before: text }],
    state: [shown],
  }));
  const entries = [{ name: text, place, count: 1 }];
  return resultOf({
    verdict: "illegal",
    summary: text,
    file: text,
    line: 1,
    warnings: [text],
    coverage: { actions: entries, branches: entries },
    explanation: { steps, event: logged, pending: [logged], reasons: [{ place, text }], hints: [text] },
  });
}
