import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { describe, expect, test, vi } from "vitest";
import { Recorder } from "../../src/record/recorder.js";
import { ROOT, scratch } from "../api/scratch.js";

const parsed = (text: string) =>
  text
    .split("\n")
    .filter((line) => line.trim() !== "")
    .map((line) => JSON.parse(line));
const stamp = expect.any(Number);

describe.each(["memory", "a file"])("in %s", (where) => {
  function open(options = {}) {
    const file = where === "memory" ? undefined : join(scratch(), "new/folder/run.jsonl");
    const recorder = new Recorder({ ...options, file });
    return { recorder, logged: () => parsed(file ? readFileSync(file, "utf8") : recorder.text()) };
  }

  test("values are copied when they are recorded", () => {
    const { recorder, logged } = open({ spec: "Queue.tla", constants: { Ids: new Set([1]) } });
    const items = [1];
    recorder.record({ proc: 1, state: { items, map: new Map([[1, "a"]]), bytes: Uint8Array.of(7), gone: undefined } });
    items.push(2);
    expect(logged()).toEqual([
      { trace: 1, spec: "Queue.tla", constants: { Ids: { "#set": [1] } } },
      {
        proc: 1,
        state: { items: [1], map: { "#map": [[1, "a"]] }, bytes: [7] },
        "#undefined": ["state.gone"],
        start: stamp,
        end: stamp,
      },
    ]);
  });

  test("a step's interval holds what happens during it", async () => {
    const { recorder, logged } = open();
    const result = await recorder.step({ proc: 1, action: "outer" }, async () => {
      await null;
      recorder.record({ proc: 2, action: "inner" });
      return 7;
    });
    const [outer, inner] = logged();
    expect(result).toBe(7);
    expect([outer.start < inner.start, inner.start === inner.end, inner.end < outer.end]).toEqual([true, true, true]);
  });

  test.each(["short", "long".repeat(100)])("a result adds to the event", (text) => {
    const { recorder, logged } = open();
    const outcome = (got) => ({ args: [1], state: { got } });
    recorder.stepSync({ action: "Get", state: { é: 1 } }, () => text, outcome);
    expect(logged()).toEqual([{ action: "Get", args: [1], state: { é: 1, got: text }, start: stamp, end: stamp }]);
  });

  test.each(["step", "stepSync"])("%s can be told what a throw means, and throws on", async (method) => {
    const { recorder, logged } = open();
    const meanings = { full: "no step", late: { action: "Timeout" }, stale: { state: { ok: false } }, lost: undefined };
    for (const [cause, meaning] of Object.entries(meanings)) {
      const event = { proc: 1, action: "Put", args: [cause], state: { n: 1 } };
      const work = () => {
        throw new Error(cause);
      };
      const attempt = async () =>
        recorder[method](event, work, undefined, (error) => error.message === cause && meaning);
      await expect(attempt()).rejects.toThrow(cause);
    }
    expect(logged()).toEqual([
      { proc: 1, action: "Timeout", start: stamp, end: stamp },
      { proc: 1, action: "Put", args: ["stale"], state: { n: 1, ok: false }, start: stamp, end: stamp },
      { proc: 1, action: "Put", args: ["lost"], state: { n: 1 }, start: stamp },
    ]);
  });

  test("a rejection counts as a throw, and a fault in the outcome does not", async () => {
    const { recorder, logged } = open();
    const noStep = () => "no step" as const;
    await expect(recorder.step({ action: "A" }, () => Promise.reject(1), undefined, noStep)).rejects.toBe(1);
    await expect(recorder.step({ action: "B" }, () => "{", JSON.parse, noStep)).rejects.toThrow(SyntaxError);
    expect(logged()).toEqual([{ action: "B", start: stamp }]);
  });

  test("values that stay undefined are listed", () => {
    const { recorder, logged } = open();
    const event = { proc: undefined, action: "Get", args: [1, undefined], state: { later: undefined } };
    recorder.stepSync(
      event,
      () => undefined,
      (got) => ({ state: { later: 1, got, reply: { got } } }),
    );
    expect(logged()[0]["#undefined"]).toEqual(["args[1]", "state.got", "state.reply.got"]);
  });

  test("an outcome that has lost its result is listed too", () => {
    const { recorder, logged } = open();
    for (const outcome of [{ args: undefined }, { state: undefined }, 7, [7], undefined]) {
      recorder.stepSync(
        { action: "Get", args: undefined },
        () => outcome,
        (result) => result as never,
      );
    }
    expect(logged().map((event) => event["#undefined"])).toEqual([
      ["args"],
      ["state"],
      ["state"],
      ["state"],
      undefined,
    ]);
  });

  test("format 2 is written when it is asked for", () => {
    const { recorder, logged } = open({ trace: 2, init: { n: 5 } });
    const event = { action: false, before: { n: 5 }, where: "n = a + b", with: { a: 2 }, via: ["Tick"] } as const;
    recorder.stepSync(
      event,
      () => 3,
      (b) => ({ with: { b } }),
    );
    expect(logged()).toEqual([
      { trace: 2, init: { n: 5 } },
      { ...event, with: { a: 2, b: 3 }, start: stamp, end: stamp },
    ]);
  });

  test("a step that throws or hangs has no end, and keeps its place", async () => {
    const { recorder, logged } = open();
    await expect(recorder.step({ action: "Throws" }, () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    void recorder.step({ action: "Hangs" }, () => new Promise(() => {}));
    recorder.record({ action: "Later" });
    recorder.close();
    expect(logged()).toEqual([
      { action: "Throws", start: stamp },
      { action: "Hangs", start: stamp },
      { action: "Later", start: stamp, end: stamp },
    ]);
    expect(() => recorder.record({ action: "Late" })).toThrow("closed");
  });
});

test("stamps rise under fake timers, and bigints keep their digits", () => {
  const recorder = new Recorder();
  vi.useFakeTimers();
  recorder.record({ args: [2n ** 64n] });
  recorder.record({ action: "b" });
  vi.useRealTimers();
  const [first, second] = recorder;
  expect(first.end).toBeLessThan(second.start as bigint);
  expect(recorder.text()).toContain("[18446744073709551616]");
});

test("what JSON cannot hold is refused", () => {
  const loop: object[] = [];
  loop.push(loop);
  for (const value of [loop, Number.NaN, Promise.resolve(), Symbol()]) {
    expect(() => new Recorder().record({ args: [value as object] })).toThrow("cannot be written as JSON");
  }
  expect(() => new Recorder().stepSync({ action: "a" }, async () => {})).toThrow("use step");
});

test("a killed process loses no event, and leaves its open step unfinished", () => {
  const cwd = scratch({
    "run.jsonl": "left from an earlier run\n",
    "dies.mjs": `import { Recorder } from "tracecal/recorder";
      const recorder = new Recorder({ file: "run.jsonl" });
      for (let i = 0; i < 1000; i++) await recorder.step({ args: [i] }, () => {});
      await recorder.step({ action: "Fatal" }, () => process.kill(process.pid, "SIGKILL"));`,
  });
  expect(spawnSync(process.execPath, ["dies.mjs"], { cwd }).signal).toBe("SIGKILL");
  const events = parsed(readFileSync(join(cwd, "run.jsonl"), "utf8"));
  expect(events.pop()).toEqual({ action: "Fatal", start: stamp });
  expect(events).toEqual(Array.from({ length: 1000 }, (_, i) => ({ args: [i], start: stamp, end: stamp })));
});

test("threads share a file and a clock", async () => {
  const folder = scratch({
    "thread.mjs": `import { workerData } from "node:worker_threads";
      import { Recorder } from "tracecal/recorder";
      const { file, proc, counter } = workerData;
      const recorder = new Recorder({ file, append: true });
      for (let i = 0; i < 3000; i++) {
        recorder.stepSync({ proc }, () => Atomics.add(counter, 0, 1), (count) => ({ state: { count } }));
      }`,
  });
  const file = join(folder, "run.jsonl");
  const counter = new Int32Array(new SharedArrayBuffer(4));
  new Recorder({ file, spec: "Counter" }).close();
  const threads = [1, 2, 3].map(
    (proc) => new Worker(join(folder, "thread.mjs"), { workerData: { file, proc, counter } }),
  );
  await Promise.all(threads.map((thread) => once(thread, "exit")));
  const [header, ...events] = parsed(readFileSync(file, "utf8"));
  events.sort((a, b) => a.state.count - b.state.count);
  expect(header).toEqual({ trace: 1, spec: "Counter" });
  expect(events.map(({ state }) => state.count)).toEqual(Array.from({ length: 9000 }, (_, i) => i));
  expect(events.filter((event, i) => i > 0 && !(event.end >= events[i - 1].start))).toEqual([]);
});

test("the built recorder is small and loads no package", () => {
  const files = new Set(["recorder.js"]);
  let text = "";
  for (const file of files) {
    text += readFileSync(join(ROOT, "dist", file), "utf8");
    for (const [, name] of text.matchAll(/"\.\/([\w.-]+\.js)"/g)) files.add(name);
  }
  expect(text.length).toBeLessThan(20_000);
  expect(text).not.toMatch(/from "(?!node:|\.\/)/);
});
