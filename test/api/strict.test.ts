import { join } from "node:path";
import { expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { Recorder } from "../../src/record/recorder.js";
import { json } from "../cli/run.js";
import { adding, COUNTER, lines, scratch } from "./scratch.js";

const FILES = {
  ...COUNTER,
  "good.jsonl": lines(...adding(1)),
  "misspelt.jsonl": lines({ action: "Add", stat: { count: 7 } }),
  "bare.jsonl": lines({ action: "Add" }, { action: "Add", count: 7 }),
  "beside.jsonl": lines({ action: "Add", count: 7, state: { count: 1 } }),
  "open.jsonl": lines({ proc: 1, action: "Add", start: 1, end: 2 }, { proc: 2, action: "Add", start: 3 }),
  "bad.jsonl": lines({ action: "Add", stat: 1, args: [9] }),
};

test.each([
  ["good.jsonl", 0, "valid", "is a behaviour"],
  ["misspelt.jsonl", 2, "error", 'there is a warning: misspelt.jsonl:1: the field "stat" is ignored'],
  ["bare.jsonl", 2, "error", 'bare.jsonl:2: the field "count" is ignored. To have the variable of that name checked'],
  ["beside.jsonl", 0, "valid", "is a behaviour"],
  ["open.jsonl", 2, "error", "because 1 event never finished"],
  ["bad.jsonl", 1, "illegal", "bad.jsonl:1"],
])("with --strict %s has status %i", (file, status, verdict, text) => {
  const result = json(scratch(FILES), `validate ${file} --spec Counter.tla --strict`);
  expect(result).toMatchObject({ status, verdict, summary: expect.stringContaining(text) });
});

test("of many traces each is judged by itself", () => {
  const result = json(scratch(FILES), "validate good.jsonl misspelt.jsonl --spec Counter.tla --strict --jobs 2");
  expect([result.status, ...result.results.map(({ verdict }) => verdict)]).toEqual([2, "valid", "error"]);
});

test("a strict check fails if it checked nothing, and not for want of a counterexample", () => {
  const cwd = scratch(FILES);
  expect(json(cwd, "check Counter.tla --strict")).toMatchObject({ status: 2, code: "strict" });
  const checked = json(cwd, "check Counter.tla --strict --const Limit=1 --invariant BelowTwo -o bug.jsonl");
  expect(checked).toMatchObject({ status: 0, verdict: "ok" });
});

test.each([undefined, "run.jsonl"])(
  "a recorded undefined is a warning, and so fails a strict test: %s",
  async (name) => {
    const folder = scratch(COUNTER);
    const spec = join(folder, "Counter.tla");
    const recorder = new Recorder({ file: name && join(folder, name) });
    for (const _ of [1, 2])
      recorder.stepSync(
        { action: "Add" },
        () => undefined,
        (count) => ({ state: { count } }),
      );
    recorder.close();
    const warning = expect.stringContaining(":1: the recorder was given undefined for state.count");
    expect(await validateTrace(recorder, { spec })).toMatchObject({ verdict: "valid", warnings: [warning] });
    await expect(validateTrace(recorder, { spec, strict: true })).rejects.toMatchObject({
      code: "strict",
      message: warning,
    });
  },
);
