import { expect, test } from "vitest";
import { codeFrame, noColour } from "../../src/report/terminal-layout.js";
import { at } from "./findings.js";

const frame = (text: string, marked: string) => codeFrame(at(marked, { file: "A.tla", text }), noColour);

test.each([
  ["tabs", "\t\tx :=\tbad;", "bad", "x := bad;", "     ^^^"],
  ["wide characters", 'x = "中文" + "字"', '"字"', 'x = "中文" + "字"', "             ^^^^"],
  ["characters beyond 16 bits", "𝒙 😀 bad", "bad", "𝒙 😀 bad", "     ^^^"],
  ["combining marks", "e\u0301 ∈ bad", "bad", "e\u0301 ∈ bad", "    ^^^"],
  ["escapes", "\u001b bad\u202e", "bad\u202e", "\\u001b bad\\u202e", "       ^^^^^^^^^"],
  ["several lines", "a /\\ b  \n  /\\ c\nd", "b  \n  /\\ c", "a /\\ b", "     ^ (to line 2)"],
])("carets stay under their text with %s", (_, text, marked, line, carets) => {
  expect(frame(text, marked)).toEqual([`  1 | ${line}`, `    | ${carets}`]);
});

test("a place past the end of the line has one caret", () => {
  expect(codeFrame({ file: "A.tla", line: 10, column: 4, text: "x +" }, noColour)).toEqual([
    "  10 | x +",
    "     |    ^",
  ]);
});

test("a line of ordinary length is never cut", () => {
  const text = `${"a".repeat(110)} bad`;
  expect(frame(text, "bad")[0]).toBe(`  1 | ${text}`);
});

test("a very long line is cut around the place", () => {
  expect(frame(`${"a".repeat(100_000)}bad${"z".repeat(100_000)}`, "bad")).toEqual([
    `  1 | …${"a".repeat(40)}bad${"z".repeat(40)}…`,
    `    | ${" ".repeat(41)}^^^`,
  ]);
});
