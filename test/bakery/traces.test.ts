import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { ROOT } from "../api/scratch.js";
import { readTrace, taking, ticketsOf } from "./recording.js";

const pathOf = (file) => join(ROOT, "traces", file);
const eventsOf = (file) => readTrace(pathOf(file)).slice(1);
const readme = readFileSync(pathOf("README.md"), "utf8").replace(/ +/g, " ");
const listed = [...readme.matchAll(/^\| (\S+\.jsonl) \| `.*?` \| (\w+)(?: at line (\d+))? \|/gm)].map(
  ([, file, verdict, line]) => ({ file, verdict, line: line && Number(line) }),
);

test("the README lists every recording", () => {
  expect(new Set(readdirSync(pathOf(".")))).toEqual(new Set(["README.md", ...listed.map(({ file }) => file)]));
});

test.each(listed)("$file is $verdict", async ({ file, verdict, line }) => {
  const result = await validateTrace(pathOf(file));
  expect([result.verdict, result.line, result.warnings]).toEqual([verdict, line, []]);
});

test.each([
  ["k-exclusion.jsonl", { invariants: ["MutualExclusion"] }],
  ["no-choosing.jsonl", { spec: "broken/NoChoosing" }],
  ["no-tiebreak.jsonl", { spec: "broken/NoTiebreak" }],
])("%s has two inside, given %o", async (file, options) => {
  const result = await validateTrace(pathOf(file), options);
  expect(result).toMatchObject({ verdict: "violated", property: "MutualExclusion" });
});

test("bakery.jsonl has accesses that overlap, and waiting", () => {
  const events = eventsOf("bakery.jsonl");
  expect(events.some((event, i) => i > 0 && event.start < events[i - 1].end)).toBe(true);
  expect(taking(events, "L3").length).toBeGreaterThan(3 * taking(events, "cs").length);
});

test("torn.jsonl has a ticket wider than 32 bits", () => {
  expect(Math.max(...ticketsOf(eventsOf("torn.jsonl")))).toBeGreaterThan(2 ** 32);
});

test("crashes.jsonl has accesses that never ended", () => {
  expect(eventsOf("crashes.jsonl").filter((event) => event.end === undefined)).toHaveLength(2);
});
