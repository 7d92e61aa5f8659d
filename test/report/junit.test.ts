import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { combine } from "../../src/report/combine.js";
import { renderJUnit } from "../../src/report/junit.js";
import { anyText, seeded } from "./any-text.js";
import { illegal, saying, valid } from "./findings.js";

/** Throws unless the XML is well-formed. */
function parse(xml: string) {
  const elements: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on("text", (text) => text.trim() && Object.assign(elements[elements.length - 1], { text }));
  parser.write(xml).close();
  return elements;
}

test("each run is a test case, and an inconclusive one does not pass", () => {
  const unsure = { ...valid, verdict: "inconclusive", file: undefined, warnings: ["a < b"] } as const;
  const totals = { name: "tracecal", tests: "3", failures: "1", errors: "1" };
  expect(parse(renderJUnit(combine([valid, illegal, unsure])))).toEqual([
    { tag: "testsuites", ...totals },
    { tag: "testsuite", ...totals },
    { tag: "testcase", classname: "tracecal", name: "good.jsonl", file: "good.jsonl" },
    { tag: "testcase", classname: "tracecal", name: "run.jsonl", file: "run.jsonl", line: "5" },
    { tag: "failure", type: "illegal", message: illegal.summary, text: illegal.message },
    { tag: "testcase", classname: "tracecal", name: "trace 3" },
    { tag: "error", type: "inconclusive", message: valid.summary, text: valid.message },
    { tag: "system-err", text: "warning: a < b" },
  ]);
});

test("the file is well-formed, with the same elements, for any text", () => {
  const property = fc.property(anyText, (text) => {
    const tags = parse(renderJUnit({ ...saying(text), message: text })).map(({ tag }) => tag);
    expect(tags).toEqual(["testsuites", "testsuite", "testcase", "failure", "system-err"]);
  });
  fc.assert(property, seeded);
});
