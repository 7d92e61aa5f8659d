import { createReadStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  assertConforms,
  ConformanceError,
  checkModel,
  loadSpec,
  simulate,
  TracecalError,
  validateTrace,
  validateTraces,
} from "../../src/index.js";
import { Recorder } from "../../src/record/recorder.js";
import "../../src/api/vitest.js";
import { adding, COUNTER, lines, scratch } from "./scratch.js";

function counter(files = {}) {
  const folder = scratch({ ...COUNTER, ...files });
  return { spec: join(folder, "Counter.tla"), at: (name: string) => join(folder, name) };
}
const header = (Limit: unknown) => ({ trace: 1, constants: { Limit } });
const verdictOf = async (result: Promise<{ verdict: string }>) => (await result).verdict;

test("every kind of trace gives the same verdict", async () => {
  const { spec, at } = counter({ "run.jsonl": lines(...adding(3)) });
  const recorders = [new Recorder(), new Recorder({ file: at("recorded.jsonl") })];
  for (const recorder of recorders) for (const event of adding(3)) recorder.record(event);
  const later = (async function* () {
    yield* adding(3);
  })();
  for (const trace of [at("run.jsonl"), createReadStream(at("run.jsonl")), adding(3), later, ...recorders]) {
    expect(await validateTrace(trace, { spec })).toMatchObject({ verdict: "illegal", line: 3 });
  }
});

test("a call's constants win over the spec's, those over the header's, and those over the config's", async () => {
  const { spec: file } = counter();
  const [open, fixed] = [await loadSpec(file), await loadSpec(file, { constants: { Limit: 4 } })];
  const limit = async (first, options) => (await validateTrace([first, ...adding(9)], options)).line - 2;
  expect(await limit({ trace: 1 }, { spec: open })).toBe(2);
  expect(await limit(header(3), { spec: open })).toBe(3);
  expect(await limit(header(3), { spec: fixed })).toBe(4);
  expect(await limit(header(3), { spec: fixed, expressions: { Limit: "2 + 3" } })).toBe(5);
  expect(await limit({ trace: 1 }, { spec: open })).toBe(2);
});

test("one loaded spec serves validations at once, checks and simulations", async () => {
  const spec = await loadSpec(counter({ "Counter.check.cfg": "CONSTANT Limit = 7" }).spec);
  const verdicts = await Promise.all([1, 3, 2, 4].map((times) => verdictOf(validateTrace(adding(times), { spec }))));
  expect(verdicts).toEqual(["valid", "illegal", "valid", "illegal"]);
  expect(await checkModel(spec)).toMatchObject({ verdict: "ok", distinctStates: 8 });
  const { trace } = await simulate(spec, { steps: 30, seed: 5 });
  expect((await simulate(spec, { steps: 30, seed: 5 })).trace).toEqual(trace);
  expect(await validateTrace(trace)).toMatchObject({ verdict: "valid", events: 30 });
});

test("assertConforms throws the explanation", async () => {
  const { spec } = counter();
  const error = await assertConforms(adding(3), { spec }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConformanceError);
  expect(error.result).toEqual(await validateTrace(adding(3), { spec }));
  expect(error.message).toBe(error.result.message);
});

test("a mistake in a spec throws at loading, with a code, a position and a code frame", async () => {
  const { spec } = counter({ "Counter.tla": COUNTER["Counter.tla"].replace("count < Limit", "count < Limt") });
  const error = await loadSpec(spec).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TracecalError);
  expect(error).toMatchObject({ code: "name", position: { file: spec, line: 6, column: 22 } });
  expect(error.message).toMatch(/Counter\.tla:6:22.*Limit.*\^\^\^\^/s);
});

test("an error met during a search is thrown too", async () => {
  const options = { constants: { Limit: "many" } };
  const { spec } = counter();
  await expect(checkModel(spec, options)).rejects.toMatchObject({ code: "evaluation", position: { line: 6 } });
  await expect(validateTrace(adding(1), { spec, ...options })).rejects.toMatchObject({ code: "evaluation" });
});

test.each([
  [{ invariant: ["BelowTwo"] }, "Did you mean invariants?"],
  [{ invariants: "BelowTwo" }, "must be a list"],
  [{ timeout: Number.NaN }, "seconds above 0"],
  [{ spec: Promise.resolve() }, "await missing"],
  ["Counter.tla", "must be an object"],
])("the options %j are refused", async (options, cause) => {
  const refusal = { code: "usage", message: expect.stringContaining(cause) };
  await expect(validateTrace(adding(1), options as object)).rejects.toMatchObject(refusal);
});

test("a signal stops an endless search", async () => {
  const { spec } = counter();
  const constants = { Limit: 2n ** 60n };
  const endless = [
    (signal) => checkModel(spec, { constants, signal }),
    (signal) => simulate(spec, { constants, signal, steps: 2 ** 50 }),
    (signal) => validateTrace([{ state: { count: -1 } }], { spec, constants, signal, hidden: "*", maxStates: 2 ** 50 }),
  ];
  for (const search of endless) {
    await expect(search(AbortSignal.timeout(50))).rejects.toMatchObject({ name: "TimeoutError" });
  }
});

describe("many traces", () => {
  const runs = {
    "runs/a.jsonl": lines(...adding(2)),
    "runs/b.jsonl": "not JSON\n{}\n",
    "runs/deep/c.JSON": JSON.stringify([header(3), ...adding(3)]),
    "runs/e.jsonl": lines(...adding(3)),
    "runs/notes.md": "no trace",
  };

  test.each([1, 2])("on %i threads each has its own result and header", async (jobs) => {
    const { spec: file, at } = counter(runs);
    const spec = await loadSpec(file);
    const { verdict, results } = await validateTraces([at("runs"), at("runs/a.jsonl")], {
      spec,
      jobs,
      junit: at("r.xml"),
    });
    expect([verdict, ...results.map((result) => result.verdict)]).toEqual([
      "error",
      "valid",
      "error",
      "valid",
      "illegal",
    ]);
    expect(readFileSync(at("r.xml"), "utf8").match(/<testcase/g)).toHaveLength(4);
  });

  test("threads get a loaded spec's settings, and stop at a signal", async () => {
    const { spec: file, at } = counter(runs);
    const spec = await loadSpec(file, { constants: { Limit: 3 } });
    const files = [at("runs/a.jsonl"), at("runs/e.jsonl")];
    expect(await validateTraces(files, { spec, jobs: 2 })).toMatchObject({ verdict: "valid", events: 5 });
    const signal = AbortSignal.timeout(20);
    await expect(validateTraces(files, { spec, jobs: 2, signal })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("shards are even, and do not depend on the order given", async () => {
    const { spec, at } = counter(
      Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`${n}.jsonl`, lines(header(9), ...adding(n))])),
    );
    const share = async (order: number[], index: number, count: number) => {
      const { results } = await validateTraces(
        order.map((n) => at(`${n}.jsonl`)),
        { spec, shard: { index, count } },
      );
      return results.map(({ events }) => events);
    };
    expect(await share([5, 4, 3, 2, 1], 1, 2)).toEqual([1, 3, 5]);
    expect(await share([2, 1, 5, 3, 4], 2, 2)).toEqual([2, 4]);
    expect(await share([1], 2, 2)).toEqual([]);
  });

  test("a fault that all share is one error, and so is a folder without traces", async () => {
    const { spec, at } = counter({ ...runs, "empty/notes.md": "" });
    await expect(validateTraces([at("runs")], { spec: at("Absent.tla") })).rejects.toMatchObject({ code: "file" });
    await expect(validateTraces([at("empty")], { spec })).rejects.toThrow("holds no traces");
  });

  test("the parts of one run must agree on their constants", async () => {
    const { spec } = counter();
    const parts = (other) => [
      [header(2), adding(2)[1]],
      [header(other), { ...adding(1)[0], proc: 2 }],
    ];
    expect(await validateTraces(parts(2), { spec, merge: true })).toMatchObject({ verdict: "valid", events: 2 });
    await expect(validateTraces(parts(3), { spec, merge: true })).rejects.toThrow("Limit is 3 here and 2");
    expect(await verdictOf(validateTraces(parts(3), { spec, merge: true, constants: { Limit: 2 } }))).toBe("valid");
  });
});

describe("toConformTo", () => {
  test("cannot be used as an asymmetric matcher, which nothing would await", ({ expect: local }) => {
    for (const owner of [expect, expect.not, local, local.not]) {
      expect(() => expect(adding(1)).toEqual(owner.toConformTo("Bakery"))).toThrow("asymmetric matcher");
    }
  });

  test("passes and fails with the verdict, and .not the other way", async () => {
    const { spec } = counter();
    await expect(adding(2)).toConformTo(spec);
    await expect(adding(3)).not.toConformTo(spec);
    await expect(adding(2)).not.toConformTo(spec, { invariants: ["BelowTwo"] });
    await expect(expect(adding(3)).toConformTo(spec)).rejects.toThrow(/^illegal: .*count < Limit/s);
    await expect(expect(adding(2)).not.toConformTo(spec)).rejects.toThrow("expected the trace not to conform");
  });

  test.each([
    ["no events", new Recorder(), {}],
    ["inconclusive", [{ state: { count: -1 } }], { hidden: "*", maxStates: 5, constants: { Limit: 1e6 } }],
  ])("%s fails either way", async (cause, trace, options) => {
    const { spec } = counter();
    await expect(expect(trace).toConformTo(spec, options as object)).rejects.toThrow(cause);
    await expect(expect(trace).not.toConformTo(spec, options as object)).rejects.toThrow(cause);
  });
});
