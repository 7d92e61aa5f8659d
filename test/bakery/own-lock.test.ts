import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { RecordedCells, Recording } from "../../src/bakery/index.js";
import { runOf } from "../../src/bakery/options.js";
import { recordThreads } from "../../src/bakery/threads/runner.js";
import { validateTrace } from "../../src/index.js";
import { scratch } from "../api/scratch.js";
import { record, taking } from "./recording.js";

const lockFile = (body: string, more = "", parent = "BakeryLock") => {
  const code = `import { ${parent} } from "tracecal/bakery"; export default class extends ${parent} { ${body} }\n${more}`;
  return join(scratch({ "lock.mjs": code }), "lock.mjs");
};

test("an access that falls inside another's is logged as overlapping it", async () => {
  const recording = new Recording(2);
  const second = new RecordedCells(recording.memory, 2);
  const first = new RecordedCells(recording.memory, 1, {
    during: (step) => step === "drawn" && second.read("peek", "number", 1),
  });
  first.write("drawn", "number", 7);
  let text = "";
  for await (const chunk of recording.trace([Promise.resolve(), Promise.resolve()])) text += chunk;
  expect(text.trim().split("\n")).toEqual([
    '{"trace":1,"constants":{"N":2}}',
    '{"proc":1,"action":"drawing","start":0,"end":0}',
    '{"proc":1,"action":"drawn","state":{"number[1]":7},"start":1,"end":4}',
    '{"proc":2,"action":"peek","state":{"seen":7},"start":2,"end":3}',
  ]);
});

test("a subclass of a variant is recorded with that variant's steps, through crashes", async () => {
  const { file, events } = await record(pathToFileURL(lockFile("", "", "BlackWhiteLock")), { rounds: 4, crashes: 3 });
  expect(taking(events, "Fail")).toHaveLength(3);
  expect(await validateTrace(file, { spec: "BlackWhiteBakery" })).toMatchObject({ verdict: "valid" });
});

test.each([
  ["awaitNotAhead(j) { this.cells.read('L3', 'number', j); }", "illegal"],
  ["", "valid"],
])("a scene forces its race on a wrong lock, and is given up for a right one: %s", async (body, verdict) => {
  const scene = 'export const scene = [{ proc: 1, step: "cs" }, { proc: 2, step: "cs" }];';
  const { file } = await record(lockFile(body, scene), { procs: 2, rounds: 1 });
  expect((await validateTrace(file, { spec: "Bakery" })).verdict).toBe(verdict);
});

test.each([
  ["draw() { throw new Error('no tickets'); }", "", /The lock threw in thread \d: no tickets/],
  ["draw() { this.cells.read('two words', 'number', 1); }", "", /A step is a label/],
  ["ticketAfter() {}", "", /: drawn writes undefined to number, and a cell holds a whole number\.$/],
  ["draw() { this.cells.read('scan', 'rank', 1); }", "", /: scan uses the cell rank, but the cells are choosing, /],
  ["(", "", /The lock cannot be loaded/],
  ["", "export const scene = [1];", /A scene must be/],
])("a mistake in the lock's file is an error that names it: %s%s", async (body, more, message) => {
  const file = lockFile(body, more);
  await expect(record(file)).rejects.toMatchObject({
    code: "usage",
    position: { file },
    message: expect.stringMatching(message),
  });
});

test("a lock that gets stuck gives the steps that it took, and then an error", async () => {
  const file = lockFile("enter() { this.waitWhile('L2', 'choosing', 1, () => true); }");
  let text = "";
  const reading = async () => {
    for await (const chunk of recordThreads(runOf(file, { procs: 1 }), 1)) text += chunk;
  };
  await expect(reading()).rejects.toMatchObject({
    position: { file },
    message: expect.stringContaining("The lock is stuck: no thread has taken a step for 1 s."),
  });
  expect(text.trim().split("\n").slice(1)).toEqual(['{"proc":1,"action":"L2","state":{"seen":0},"start":0,"end":1}']);
});
