import type { Result, Verdict } from "../base/result.js";
import { markupLine, markupLines } from "./escape.js";

/** `inconclusive` is an error and not a skip, so that no dashboard shows it as passing. */
const OUTCOMES: Readonly<Record<Verdict, "failure" | "error" | undefined>> = {
  valid: undefined,
  ok: undefined,
  illegal: "failure",
  violated: "failure",
  deadlock: "failure",
  error: "error",
  inconclusive: "error",
};

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${markupLine(String(value))}"`))
    .join("");
}

function testCase({ verdict, summary, message, warnings, name, file, line }: Result, position: number): string[] {
  const title = [file, name].filter((part) => part !== undefined).join(": ") || `trace ${position + 1}`;
  const outcome = OUTCOMES[verdict];
  const notes = warnings.map((warning) => markupLine(`warning: ${warning}`)).join("\n");
  return [
    `    <testcase${attributes({ classname: "tracecal", name: title, file, line })}>`,
    ...(outcome
      ? [`      <${outcome}${attributes({ type: verdict, message: summary })}>${markupLines(message)}</${outcome}>`]
      : []),
    ...(notes ? [`      <system-err>${notes}</system-err>`] : []),
    "    </testcase>",
  ];
}

/** A JUnit XML file with a test case for each run. */
export function renderJUnit(result: Result): string {
  const runs = result.results ?? [result];
  const count = (outcome: string): number => runs.filter(({ verdict }) => OUTCOMES[verdict] === outcome).length;
  const totals = attributes({
    name: "tracecal",
    tests: runs.length,
    failures: count("failure"),
    errors: count("error"),
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    ...runs.flatMap(testCase),
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}
