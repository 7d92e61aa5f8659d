import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, createWriteStream, renameSync, truncateSync, writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { validateTrace, validateTraces } from "../../src/index.js";
import { Recorder } from "../../src/record/recorder.js";
import { Reading } from "../../src/trace/reading.js";
import { lines } from "../api/scratch.js";
import { BIN, ENV } from "../cli/run.js";
import { withJob } from "./job.js";

const [START, FAIL, DONE] = ["Start", "Fail", "Done"].map((action) => lines({ action }));
const at = (action, start) => lines({ action, start, end: start });
const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 10 });

/** Follows a file or a stream that starts with this text. */
function following(medium, text, options = {}) {
  const { spec, path } = withJob({ "run.log": text });
  const file = path("run.log");
  const stream = new PassThrough();
  stream.write(text);
  const controller = new AbortController();
  const notices = [];
  let events = 0;
  const result = validateTrace(medium === "file" ? file : stream, {
    spec,
    name: "run",
    follow: true,
    signal: controller.signal,
    onNotice: (notice) => notices.push(notice),
    onProgress: (progress) => {
      events = progress.events;
    },
    ...options,
  });
  onTestFinished(() => controller.abort());
  return {
    file,
    stream,
    notices,
    result,
    add: (more) => (medium === "file" ? appendFileSync(file, more) : stream.write(more)),
    reaches: (count) => eventually(() => expect(events).toBe(count)),
    stop: () => {
      controller.abort();
      return result;
    },
  };
}

describe.each(["file", "pipe"])("following a %s", (medium) => {
  test("in line order it waits for a half-written line, and ends at the first fault", async () => {
    const run = following(medium, `${START}{"action":"Do`);
    await run.reaches(1);
    run.add(`ne"}\n${FAIL}{"act`);
    expect(await run.result).toMatchObject({ verdict: "illegal", line: 3, events: 3, warnings: [] });
  });

  test("an interrupt gives the verdict of the events so far, and only then is a required action missed", async () => {
    const run = following(medium, START, { require: ["Done"] });
    const other = following(medium, START + DONE, { require: ["Done"] });
    await Promise.all([run.reaches(1), other.reaches(2)]);
    expect([await run.stop(), await other.stop()]).toMatchObject([{ verdict: "violated" }, { verdict: "valid" }]);
  });

  test.each([undefined, (record) => record])(
    "with stamps a fault is suspected, and a late line withdraws it %#",
    async (map) => {
      const run = following(medium, at("Done", 5), { map, require: ["Fail"] });
      await eventually(() => expect(run.notices).toEqual([expect.stringMatching(/^suspected.* illegal: run:1 /)]));
      run.add(at("Start", 1));
      await eventually(() => expect(run.notices[1]).toMatch(/^withdrawn.* illegal: run:1 /));
      run.add(at("Fail", 6));
      await eventually(() => expect(run.notices[2]).toMatch(/^suspected.* illegal: run:3 /));
      expect(await run.stop()).toMatchObject({ verdict: "illegal", line: 3 });
      expect(run.notices.length).toBe(3);
    },
  );

  test("an adapter gets no half line, and its end() is called at an interrupt", async () => {
    const map = { input: "lines", default: (action) => ({ action }), end: () => ({ action: "Done" }) };
    const run = following(medium, "Start\nFa", { map });
    await run.reaches(1);
    expect(await run.stop()).toMatchObject({
      verdict: "valid",
      events: 2,
      warnings: ["run:2: the last line is cut off, and is left out"],
    });
  });

  test("sessions are followed together", async () => {
    const run = following(medium, lines({ job: "a", action: "Start" }), { splitBy: "job" });
    await run.reaches(1);
    run.add(lines({ job: "b", action: "Start" }, { job: "a", action: "Start" }));
    expect((await run.result).results).toMatchObject([
      { name: "a", line: 3 },
      { name: "b", verdict: "valid" },
    ]);
  });

  test.each([START, "", at("Done", 1)])("a timeout is inconclusive %#", async (text) => {
    const { verdict, summary } = await following(medium, text, { timeout: 0.3 }).result;
    expect([verdict, summary]).toEqual(["inconclusive", expect.stringContaining("the limit of 0.3 s")]);
  });
});

test.each([
  [START + DONE, "valid"],
  [at("Done", 2), "illegal"],
])("the end of a pipe gives the verdict %#", async (text, verdict) => {
  const run = following("pipe", text);
  run.stream.end();
  expect((await run.result).verdict).toBe(verdict);
});

test("a long pipe that is read again and again keeps every event", async () => {
  const padded = (n) => lines({ action: n % 2 ? "Fail" : "Start", start: n, end: n, note: "x".repeat(20_000) });
  const run = following("pipe", padded(0));
  for (let n = 1; n < 300; n++) {
    run.add(padded(n));
    if (n % 130 === 0) await run.reaches(n + 1);
  }
  run.stream.end();
  expect(await run.result).toMatchObject({ verdict: "valid", events: 300, warnings: [] });
});

describe.each([START, at("Start", 1)])("a file that changes under the reader %#", (text) => {
  test.each([
    ["truncated", (file) => truncateSync(file)],
    [
      "truncated and written again",
      (file) => writeFileSync(file, text.replace("Start", "Fail").repeat(3), { flag: "r+" }),
    ],
    ["moved or removed", (file) => renameSync(file, `${file}.1`)],
    [
      "replaced",
      (file) => {
        writeFileSync(`${file}.new`, text);
        renameSync(`${file}.new`, file);
      },
    ],
  ])("is said to be %s", async (what, change) => {
    const run = following("file", text);
    await run.reaches(1);
    change(run.file);
    await expect(run.result).rejects.toThrow(`run was ${what} while it was being followed`);
  });
});

test("a step that a recorder fills in later is read as it ends up", async () => {
  const { spec, path } = withJob();
  const recorder = new Recorder({ file: path("run.jsonl") });
  let finish = () => {};
  const work = () => new Promise((resolve) => (finish = resolve));
  const step = recorder.step({ action: "Done" }, work);
  const controller = new AbortController();
  const onProgress = () => finish();
  const result = validateTrace(recorder, {
    spec,
    follow: true,
    signal: controller.signal,
    onProgress,
    onNotice: () => controller.abort(),
  });
  await step;
  expect(await result).toMatchObject({ verdict: "illegal", line: 1 });
  recorder.close();
});

test("several runs cannot be followed, but the parts of one can", async () => {
  const { spec, path } = withJob({ "a.jsonl": at("Done", 2), "b.jsonl": at("Fail", 9) });
  const files = [path("a.jsonl"), path("b.jsonl")];
  await expect(validateTraces(files, { spec, follow: true })).rejects.toThrow("--follow watches one run");
  const controller = new AbortController();
  const answers = [() => appendFileSync(files[1], at("Start", 1)), () => controller.abort()];
  const onNotice = () => answers.shift()?.();
  const result = await validateTraces(files, { spec, follow: true, merge: true, signal: controller.signal, onNotice });
  expect(result).toMatchObject({ verdict: "illegal", file: files[1], line: 1 });
});

describe("the command line", () => {
  /** An adapter that says "seen" for each record, after so many turns of the event loop that the search is idle again. */
  const LOUD = `const after = (turns) => (turns > 0 ? setImmediate(after, turns - 1) : console.log("seen"));
export default (record) => { after(100); return record; };`;

  function started(words, files = {}) {
    const { folder, path } = withJob({ "loud.mjs": LOUD, ...files });
    if (words.includes("fifo")) execFileSync("mkfifo", [path("fifo")]);
    const child = spawn(process.execPath, [BIN, "validate", "--spec", "Job.tla", ...words.split(" ")], {
      cwd: folder,
      env: ENV,
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (output[name] += text));
    return { child, path, output, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
  }

  test("announces a suspected fault on standard error, and Ctrl-C gives the verdict", async () => {
    const { child, output, ended } = started("- --follow --json");
    child.stdin.write(at("Done", 2));
    await eventually(() => expect(output.stderr).toMatch(/^suspected/));
    child.kill("SIGINT");
    const { status, stdout } = await ended;
    expect([status, JSON.parse(stdout).line]).toEqual([1, 1]);
  });

  test("ends at a fault in a named pipe that stays open", async () => {
    const { path, ended } = started("fifo --follow");
    const writer = createWriteStream(path("fifo"));
    writer.write(DONE);
    expect(await ended).toMatchObject({ status: 1, stdout: expect.stringMatching(/^illegal: fifo:1 /) });
    writer.destroy();
  });

  test("Ctrl-C says how far a validation got that waits for input", async () => {
    const { child, output, ended } = started("- --map loud.mjs");
    child.stdin.write(START);
    await eventually(() => expect(output.stderr).toContain("seen"));
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 3, stdout: expect.stringMatching(/^inconclusive: .*an interrupt/) });
  });

  test("Ctrl-C ends a single step that would take days, however early in the run", async () => {
    const endless = `---- MODULE Job ----
EXTENDS Naturals, TLC
VARIABLE n
Init == n = 0
Tick == n' = n + 1
Check == UNCHANGED n /\\ PrintT("busy") /\\ \\A i, j, k \\in 1..99999 : i + j + k > n
Next == Tick \\/ Check
====`;
    const { child, output, ended } = started("run.jsonl --map late.mjs", {
      "Job.tla": endless,
      "run.jsonl": lines({ action: "Tick" }, { action: "Check" }),
      // The command listens for Ctrl-C once the event loop has turned.
      "late.mjs": "await new Promise(setImmediate); export default (record) => record;",
    });
    await eventually(() => expect(output.stderr).toContain("busy"));
    child.kill("SIGINT");
    const stdout = expect.stringMatching(/^inconclusive: .*an interrupt\. It had explained 1 event\n/);
    expect(await ended).toMatchObject({ status: 3, stdout });
  });

  test("Ctrl-C keeps the results of the traces that were done", async () => {
    const { child, output, ended } = started("a.jsonl - b.jsonl --map loud.mjs --json", {
      "a.jsonl": DONE,
      "b.jsonl": START,
    });
    child.stdin.write(START);
    await eventually(() => expect(output.stderr).toBe("seen\nseen\n"));
    child.kill("SIGINT");
    const { results } = JSON.parse((await ended).stdout);
    expect(results.map(({ verdict }) => verdict)).toEqual(["illegal", "inconclusive", "inconclusive"]);
    expect(results[2].summary).toBe("stopped at an interrupt, with 1 trace not validated");
  });
});

test("a trace in line order is searched once, however many times it grows", async () => {
  const read = vi.spyOn(Reading.prototype, "batches");
  onTestFinished(() => read.mockRestore());
  const run = following("file", START);
  for (const [i, line] of [FAIL, START, DONE].entries()) {
    await run.reaches(i + 1);
    run.add(line);
  }
  expect(await run.stop()).toMatchObject({ verdict: "valid", events: 4 });
  // One reading finds the header.
  expect(read).toHaveBeenCalledTimes(2);
});

test.each([{}, { shortcuts: false }, { hidden: ["Fail"] }])(
  "a broken invariant ends the following, with %j",
  async (options) => {
    const run = following("pipe", START, { invariants: ["NotDone"], ...options });
    await run.reaches(1);
    run.add(DONE);
    expect(await run.result).toMatchObject({ verdict: "violated", line: 2 });
  },
);

test("a step that has no value is only suspected while a late line may give it one", async () => {
  const { spec } = withJob({
    "Job.tla": `---- MODULE Job ----
EXTENDS Sequences
VARIABLE q
Init == q = <<>>
Start == q' = <<1>>
Done == Head(q) = 1 /\\ q' = <<>>
Next == Start \\/ Done
====`,
  });
  const run = following("pipe", at("Done", 2), { spec });
  await eventually(() => expect(run.notices).toEqual([expect.stringMatching(/^suspected.* error: /)]));
  run.stream.end(at("Start", 1));
  expect((await run.result).verdict).toBe("valid");
});
