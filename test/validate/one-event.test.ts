import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { outcome, systemAt, validated } from "./support.js";

const system = await systemAt("spec/Bakery.tla");
const recorded = readFileSync("traces/bakery.jsonl", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => JSON.parse(line));

/** A real recording, put in the order that explains it, so that each event has one place. */
const { explanation } = await validated(system, recorded, { steps: recorded.length });
const run = explanation.steps.slice(0, 160).map(({ event: { line } }) => {
  const { start, end, ...event } = recorded[line - 1];
  return event;
});
const verdict = async (events) => outcome(await validated(system, events));
const nextOf = (at) => run.findIndex(({ proc }, i) => i > at && proc === run[at].proc);
const where = (wanted) => run.flatMap((event, at) => (wanted(event, at) && nextOf(at) >= 0 ? [at] : []));

test("the run itself is valid", async () => {
  expect(await verdict(run)).toBe("valid");
});

test("a changed write is caught at its own line", async () => {
  const writes = where(({ action }) => ["raised", "drawn", "lowered", "left"].includes(action));
  expect(writes.length).toBeGreaterThan(20);
  for (const at of writes) {
    const [[path, value]] = Object.entries(run[at].state);
    expect(await verdict(run.with(at, { ...run[at], state: { [path]: value + 1 } }))).toBe(`illegal at ${at + 1}`);
  }
});

test("a changed read is caught at its own line, unless the cell was being written", async () => {
  const seen = new Set();
  for (const at of where(({ action }) => action === "scan")) {
    const { state } = run[at];
    const last = run.slice(0, at).findLast(({ proc }) => proc === state.j);
    const writing = ["drawing", "cs"].includes(last?.action);
    const changed = [...run.slice(0, at), { ...run[at], state: { ...state, seen: state.seen + 1 } }];
    expect(await verdict(changed)).toBe(writing ? "valid" : `illegal at ${at + 1}`);
    seen.add(writing);
  }
  expect(seen.size).toBe(2);
});

const straight = (event) => !["scan", "L2", "L3"].includes(event.action);

test("a dropped event is caught by its process's next event at the latest", async () => {
  for (const at of where(straight)) {
    const { verdict, line } = await validated(system, run.toSpliced(at, 1));
    expect(verdict).toBe("illegal");
    expect(Math.min(Math.max(line, at + 1), nextOf(at))).toBe(line);
  }
});

test("two swapped events of one process are caught at the first", async () => {
  for (const at of where(straight)) {
    expect(await verdict(run.with(at, run[nextOf(at)]).with(nextOf(at), run[at]))).toBe(`illegal at ${at + 1}`);
  }
});
