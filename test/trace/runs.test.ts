import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { validateTrace, validateTraces } from "../../src/index.js";
import { lines } from "../api/scratch.js";
import { json, shell } from "../cli/run.js";
import { withJob } from "./job.js";

const brief = ({ results }) => results.map(({ name, verdict, line, events }) => [name, verdict, line, events]);
const step = (job, action) => ({ job, action });

describe("splitBy", () => {
  const LOG = [step("a", "Start"), step(7, "Start"), step("7", "Done"), step(7, "Fail"), step("a", "Done")];
  const EXPECTED = [
    ["a", "valid", undefined, 2],
    ["7", "illegal", 4, 3],
  ];

  test("each key is a run, with the lines of the file", () => {
    const { folder, path } = withJob({ "log.jsonl": lines(...LOG) });
    const result = json(folder, "validate log.jsonl --spec Job.tla --split-by job --junit out.xml");
    expect([result.status, brief(result)]).toEqual([1, EXPECTED]);
    expect(result.message).toMatch(
      /^illegal: job 7: log.jsonl:4 .*illegal: 2 runs \(1 illegal, 1 valid\), 5 events$/ms,
    );
    expect(readFileSync(path("out.xml"), "utf8")).toContain('name="log.jsonl: 7"');
  });

  test("the key may be nested, or stay in the record that an adapter was given", async () => {
    const { spec } = withJob();
    const nested = LOG.map(({ job, action }) => ({ action, request: { ids: [job] } }));
    expect(brief(await validateTrace(nested, { spec, splitBy: "request.ids.0" }))).toEqual(EXPECTED);
    const adapted = await validateTrace(LOG, { spec, splitBy: "job", map: ({ action }) => ({ action }) });
    expect([brief(adapted), adapted.warnings]).toEqual([EXPECTED, []]);
    const renamed = await validateTrace(LOG, { spec, splitBy: "job", map: ({ action }) => ({ action, job: "one" }) });
    expect(brief(renamed)).toEqual([["one", "illegal", 2, 5]]);
  });

  test("a session spans files only when they are merged", () => {
    const stamped = (action, start) => lines({ ...step("a", action), start, end: start });
    const { folder } = withJob({ "1.jsonl": stamped("Start", 1), "2.jsonl": stamped("Done", 2) });
    const verdicts = (flags) =>
      brief(json(folder, `validate 1.jsonl 2.jsonl --spec Job.tla --split-by job ${flags}`)).map((run) => run[1]);
    expect(["--merge", "", "--jobs 2"].map(verdicts)).toEqual([["valid"], ["valid", "illegal"], ["valid", "illegal"]]);
  });

  test("a mistake in one session does not stop the others", async () => {
    const result = await validateTrace([step("a", "Strat"), step("b", "Start")], {
      spec: withJob().spec,
      splitBy: "job",
    });
    expect(brief(result)).toEqual([
      ["a", "error", 1, undefined],
      ["b", "valid", undefined, 1],
    ]);
  });

  test("an event without the field is an error at its line", async () => {
    const validation = validateTrace([step("a", "Start"), step(null, "Done")], {
      spec: withJob().spec,
      splitBy: "job",
    });
    await expect(validation).rejects.toThrow('<events>:2: this event has no field "job", so --split-by cannot tell');
  });

  test("the text for many runs has the failures and a count", async () => {
    const { spec } = withJob();
    const sessions = (wrong) => Array.from({ length: 500 }, (_, n) => step(n, n < wrong ? "Done" : "Start"));
    const text = async (wrong) => (await validateTrace(sessions(wrong), { spec, splitBy: "job" })).message;
    expect(await text(0)).toBe("valid: 500 runs, 500 events");
    expect(await text(1)).not.toMatch(/^valid/m);
    const many = await text(300);
    expect(many).toContain("and 200 more failures");
    expect(many.match(/^illegal: job/gm).length).toBe(100 + 20);
  });
});

describe("names", () => {
  test("runs in memory can have them", async () => {
    const { spec } = withJob();
    const wrong = [{ action: "Done" }];
    expect((await validateTrace(wrong, { spec, name: "seed 7" })).summary).toMatch(/^seed 7:1 /);
    const named = [
      { name: "first", trace: wrong },
      { name: "second", trace: [{ action: "Typo" }] },
    ];
    const { results } = await validateTraces(named, { spec });
    expect(results.map(({ file, verdict }) => [file, verdict])).toEqual([
      ["first", "illegal"],
      ["second", "error"],
    ]);
  });

  test("a file's name does not move the folder from which its header counts", async () => {
    const { path } = withJob({ "run.jsonl": lines({ trace: 1, spec: "Job.tla" }, { action: "Start" }) });
    expect(await validateTrace(path("run.jsonl"), { name: "a/b" })).toMatchObject({ verdict: "valid", file: "a/b" });
  });
});

describe("with no spec named", () => {
  const CAUSE =
    "No spec was named, so the bundled Bakery was used. If the trace is of another spec, name that with --spec";

  test.each([[{ action: "Start" }], [{ state: { phase: 1 } }]])("%j gets an error that says so", async (event) => {
    await expect(validateTrace([event])).rejects.toThrow(CAUSE);
    await expect(validateTrace([event], { spec: "Bakery" })).rejects.not.toThrow(CAUSE);
  });

  test("a first event that is illegal gets a hint", async () => {
    const { explanation } = await validateTrace([{ proc: 1, state: { pc: "idle" } }]);
    expect(explanation.hints[0]).toContain(CAUSE);
  });
});

describe("a recorder's spec", () => {
  const RECORD = `import { Recorder } from "tracecal/recorder";
const recorder = new Recorder({ file: "out/run.jsonl", spec: process.argv[2] });
recorder.record({ action: "Start" });`;

  test.each([
    ["Job.tla", "../Job.tla"],
    ["Job", "../Job"],
    ["../Job.tla", "../Job.tla"],
    ["Both.tla", "Both.tla"],
    ["Bakery", "Bakery"],
    ["Later.tla", "Later.tla"],
  ])("%s is written as %s", (given, written) => {
    const { folder, path } = withJob({ "record.mjs": RECORD, "Both.tla": "", "out/Both.tla": "", "Bakery.tla": "" });
    expect(shell(folder, `"$NODE" record.mjs ${given}`).stderr).toBe("");
    expect(JSON.parse(readFileSync(path("out/run.jsonl"), "utf8").split("\n")[0]).spec).toBe(written);
  });

  test("is looked for in the current folder if the trace's has none", () => {
    const { folder } = withJob({ "out/run.jsonl": lines({ trace: 1, spec: "Job.tla" }, { action: "Start" }) });
    expect(json(folder, "validate out/run.jsonl").verdict).toBe("valid");
  });
});
