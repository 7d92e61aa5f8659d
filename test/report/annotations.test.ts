import { resolve } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorFinding, TracecalError } from "../../src/base/errors.js";
import { renderAnnotations } from "../../src/report/annotations.js";
import { combine } from "../../src/report/combine.js";
import { anyText, seeded } from "./any-text.js";
import { at, illegal, looping, resultOf, saying, valid } from "./findings.js";

test("only runs that did not pass are annotated, with their text escaped", () => {
  const run = { ...illegal, file: "a,b:c%.jsonl", message: "100%\n::warning::x" };
  expect(renderAnnotations(combine([valid, run]))).toBe(
    "::error file=a%2Cb%3Ac%25.jsonl,line=5,title=tracecal%3A illegal::100%25%0A::warning::x\n",
  );
  expect(renderAnnotations(valid)).toBe("");
});

test.each([
  ["a counterexample", looping, "file=Lock.tla,line=11,col=13,"],
  [
    "an error in the spec",
    resultOf(errorFinding(new TracecalError("name", "x", at("turns")))),
    "file=Lock.tla,line=3,col=27,",
  ],
  ["an error with no place", resultOf(errorFinding(new TracecalError("usage", "x"))), ""],
])("the line of %s", (_, result, place) => {
  expect(renderAnnotations(result).split("title=")[0]).toBe(`::error ${place}`);
});

test("paths start at the repository's root, unless they are outside it", () => {
  expect(renderAnnotations({ ...illegal, file: resolve("logs/run.jsonl") }, resolve("."))).toContain(
    "file=logs/run.jsonl,",
  );
  expect(renderAnnotations(illegal, resolve("elsewhere"))).toContain("file=run.jsonl,");
});

test("any text makes exactly one command", () => {
  const command = /^::error file=[^,:\r\n]*,line=1,title=tracecal%3A illegal::[^\r\n]*\n$/;
  fc.assert(
    fc.property(anyText, (text) => command.test(renderAnnotations({ ...saying(text), message: text }))),
    seeded,
  );
});
