import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { lines, scratch } from "../api/scratch.js";
import {
  alone,
  expectRefusal,
  outcome,
  RUN,
  release,
  SETTINGS,
  seen,
  startRedis,
  tracecal,
  tree,
  until,
  verdicts,
} from "./fleet.js";

test("1,000 traces through two workers, one of them killed midway, give the results of one machine", async () => {
  const redis = await startRedis();
  const files = tree(1000, { 500: "hold", 501: "hold" });
  const [cwd, first, second] = [scratch(files), scratch({ ...files, held: "" }), scratch({ ...files, held: "" })];
  const [doomed] = await Promise.all([redis.worker(first, SETTINGS), redis.worker(second, SETTINGS)]);
  const run = redis.validate(cwd, RUN);
  await until(() => seen(first).length === 1 && seen(second).length === 1);
  await doomed.end("SIGKILL");
  release(second);
  const found = await outcome(cwd, run);
  expect(found.result.summary).toBe("1,000 traces (142 illegal, 858 valid), 1,713 events");
  expect(found).toEqual(await alone(cwd, RUN));
  await redis.isTidy();
});

test("a search that blocks its thread for longer than a lock lasts is done once, also after SIGTERM", async () => {
  const redis = await startRedis();
  const files = tree(1, { 0: "hold" });
  const [cwd, busy] = [scratch(files), scratch({ ...files, held: "" })];
  const worker = await redis.worker(busy, SETTINGS);
  const run = redis.validate(cwd, RUN);
  await until(() => seen(busy).length === 1);
  await redis.worker(cwd, SETTINGS);
  const ended = worker.end("SIGTERM");
  await sleep(14_000);
  release(busy);
  expect(verdicts(await outcome(cwd, run))).toEqual(["valid"]);
  expect([seen(busy), seen(cwd)]).toEqual([["hold"], []]);
  expect(await ended).toMatchObject({ status: 0, stdout: "ok: the worker has validated 1 trace\n" });
});

test("on SIGTERM a worker finishes the trace of each thread and takes no other", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(4, { 0: "hold", 1: "hold" }), held: "" });
  const worker = await redis.worker(cwd, `${SETTINGS} --jobs 2`);
  const run = redis.validate(cwd, RUN, 2);
  await until(() => seen(cwd).length === 2);
  const ended = worker.end("SIGTERM");
  await worker.says("stopping");
  release(cwd);
  expect(await ended).toMatchObject({ status: 0, stdout: "ok: the worker has validated 2 traces\n" });
  const found = await outcome(cwd, run);
  expect([found.status, ...verdicts(found)]).toEqual([2, "valid", "valid", "error", "error"]);
  expect(found.result.results[3].summary).toMatch(/^runs.0003.jsonl: Not validated\. .* No worker is connected/);
  await redis.isTidy();
});

test("a trace that kills workers is an error, and those in the threads beside it are not", async () => {
  const redis = await startRedis();
  const cwd = scratch(tree(6, { 1: "kill", 4: "crash", 5: "exit" }));
  const run = redis.validate(cwd, RUN);
  for (let deaths = 0; deaths < 3; deaths++) {
    const worker = await redis.worker(cwd, `${SETTINGS} --jobs 3`);
    const { status, stderr } = await worker.ended;
    expect(status, stderr).toBe("SIGKILL");
    await redis.lapseLocks();
  }
  await redis.worker(cwd, SETTINGS);
  const found = await outcome(cwd, run);
  expect(verdicts(found)).toEqual(["valid", "error", "valid", "valid", "error", "error"]);
  expect([1, 4, 5].map((i) => found.result.results[i].summary)).toEqual([
    expect.stringContaining("had ended 3 workers: they were killed"),
    expect.stringContaining("had ended 3 workers: out of turn"),
    expect.stringContaining("it called process.exit"),
  ]);
});

test("a worker ends if its spec was broken when a new thread had to load it", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(0), "runs/a.jsonl": lines({ do: "hold" }, { do: "crash" }), held: "" });
  const worker = await redis.worker(cwd, SETTINGS);
  redis.validate(cwd, RUN);
  await until(() => seen(cwd).length === 1);
  writeFileSync(join(cwd, "Counter.tla"), "no module");
  release(cwd);
  expectRefusal(await worker.ended, "Counter.tla: This file has changed");
});

test("a trace that two workers have done is counted once", async () => {
  const redis = await startRedis();
  const files = tree(2, { 0: "hold", 1: "hold" });
  const [cwd, slow, other] = [scratch(files), scratch({ ...files, held: "" }), scratch({ ...files, held: "" })];
  const takenForDead = await redis.worker(slow, SETTINGS);
  const run = redis.validate(cwd, RUN);
  await until(() => seen(slow).length === 1);
  await redis.worker(other, SETTINGS);
  await until(() => seen(other).length === 1);
  const heir = await redis.worker(cwd, SETTINGS);
  await redis.lapseLocks("*-0");
  await until(() => seen(cwd).length === 1);
  release(slow);
  for (const worker of [heir, takenForDead])
    expect((await worker.end("SIGTERM")).stdout).toContain("validated 1 trace");
  release(other);
  expect(await outcome(cwd, run)).toEqual(await alone(cwd, RUN));
});

test("a worker with a mistake in its spec does not start", async () => {
  const redis = await startRedis();
  const cwd = scratch(tree(1));
  writeFileSync(join(cwd, "Counter.tla"), "---- MODULE Counter ----\nInit == nothing\n====\n");
  expectRefusal(await tracecal(cwd, `worker --queue ${redis.url} ${SETTINGS}`).ended, "Counter.tla:2");
});
