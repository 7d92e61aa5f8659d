import { expect, test } from "vitest";
import { combine } from "../../src/report/combine.js";
import { pageData, renderHtml } from "../../src/report/html.js";
import { at, coverage, illegal, illegalExplanation, long, saying, spec, step, valid } from "./findings.js";

const LIMIT = 2_000_000;
const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const wide = "<中\u0001".repeat(200);

test("a long explanation keeps the steps before the fault, and the first of them has the whole state", () => {
  const steps = pageData(long(20_000), [spec]).runs[0].detail?.steps ?? [];
  expect([steps.length, steps[0].index, steps[999].index]).toEqual([1000, 999_000, 999_999]);
  expect(steps.slice(0, 2).map(({ state }) => state.map(({ name }) => name))).toEqual([["held", "turns"], ["held"]]);
});

test("a state too large to show is cut, and says so", () => {
  const steps = [{ ...step(1, "1"), state: times(1200, (i) => ({ name: `v${i}`, value: "x".repeat(1000) })) }];
  const { detail } = pageData({ ...illegal, explanation: { ...illegalExplanation, steps } }, [spec]).runs[0];
  expect(detail).toMatchObject({ shortened: true, reasons: [{ text: "~held is false: held is TRUE." }] });
});

test("a huge spec is shown around the places that matter", () => {
  const source = { file: "Big.tla", text: times(100_000, (i) => `Def${i + 1} == ${i}`).join("\n") };
  const reasons = [{ place: at("Def70000 ", source), text: "" }];
  const unused = { file: "Unused.tla", text: "x" };
  const { listings } = pageData({ ...illegal, explanation: { ...illegalExplanation, reasons } }, [source, unused]);
  expect(listings.map(({ file }) => file)).toEqual(["Big.tla"]);
  const lines = new Map(listings[0].lines);
  expect([1, 35_000, 69_900, 70_000].map((line) => lines.get(line))).toEqual([
    "Def1 == 0",
    undefined,
    "Def69900 == 69899",
    "Def70000 == 69999",
  ]);
});

test("of many runs the failures come first, and the page says what it leaves out", () => {
  const { runs, omissions } = pageData(combine([...times(10_000, () => valid), illegal]), [spec]);
  expect(runs[0]).toMatchObject({ verdict: "illegal", detail: { event: { line: 5 } } });
  expect(omissions).toEqual([`The page lists ${runs.length.toLocaleString("en")} of 10,001 traces, the worst first.`]);
});

test("the page stays under 2 MB when every part of it is too large", () => {
  const entries = times(2000, (i) => ({ ...coverage.actions[0], name: `a${i}` }));
  const run = long(300);
  const result = {
    ...saying(wide),
    message: '"'.repeat(100_000),
    results: times(5000, () => run),
    warnings: times(1000, () => wide.slice(0, 100)),
    coverage: { actions: entries, branches: entries },
  };
  const bytes = Buffer.byteLength(renderHtml(result, [{ file: spec.file, text: times(500, () => wide).join("\n") }]));
  expect(bytes).toBeLessThan(LIMIT);
  expect(bytes).toBeGreaterThan(LIMIT / 2);
});

test("text cannot add an element or end the data", () => {
  const tags = (text: string) => renderHtml(saying(text), [{ file: text, text }]).match(/<[/!a-z][\w-]*/gi);
  expect(tags("</script></title></pre></noscript><!--<img src=x>")).toEqual(tags("plain"));
});

test("the page has what was checked and what was slow", () => {
  const result = { ...valid, checked: ["invariant Safe", "deadlock"], slowInvariant: "Safe" };
  expect([result, valid].map((one) => pageData(one, [spec]).runs[0].remarks)).toEqual([
    ["checked: invariant Safe; deadlock", "Most of the time went to Safe, which is slow to evaluate."],
    undefined,
  ]);
});
