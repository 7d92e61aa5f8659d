import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { scratch } from "../api/scratch.js";
import {
  alone,
  expectRefusal,
  outcome,
  SETTINGS,
  seen,
  silentPort,
  startRedis,
  tracecal,
  tree,
  until,
  verdicts,
} from "./fleet.js";

const RUN = `runs ${SETTINGS} --coverage --junit out.xml --html out.html`;
const release = (cwd: string) => rmSync(join(cwd, "held"));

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
  await until(async () => (await redis.keysOfRuns()).length === 0);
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
  expect(await redis.keysOfRuns()).toEqual([]);
});

test("a trace that kills workers is an error, and those in the threads beside it are not", async () => {
  const redis = await startRedis();
  const cwd = scratch(tree(6, { 1: "kill", 4: "crash", 5: "exit" }));
  const run = redis.validate(cwd, RUN);
  for (let deaths = 0; deaths < 3; deaths++) {
    const worker = await redis.worker(cwd, `${SETTINGS} --jobs 3`);
    expect((await worker.ended).status).toBe("SIGKILL");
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

test.each([
  ["nothing", "--appendonly no", false],
  ["an old snapshot", "--appendonly no", true],
  ["everything", "--appendonly yes --appendfsync always", false],
])("no result is lost or counted twice when Redis restarts with %s", async (_, settings, snapshot) => {
  const redis = await startRedis({ settings });
  const cwd = scratch({ ...tree(300, { 150: "hold" }), held: "" });
  const worker = await redis.worker(cwd, SETTINGS);
  const run = redis.validate(cwd, RUN);
  await until(async () => (await redis.keysOfRuns()).length > 2);
  if (snapshot) await redis.client.save();
  await until(() => seen(cwd).length === 1);
  await redis.kill();
  await worker.says("was lost");
  release(cwd);
  await redis.restart();
  expect(await outcome(cwd, run)).toEqual(await alone(cwd, RUN));
  await until(async () => (await redis.keysOfRuns()).length === 0);
  expect((await worker.end("SIGTERM")).status).toBe(0);
});

test("a Redis that stays away ends the run, which keeps the results that it has", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(2, { 1: "hold" }), held: "" });
  const worker = await redis.worker(cwd, `${SETTINGS} --queue-wait 1`);
  const run = redis.validate(cwd, RUN, 3);
  await until(async () => seen(cwd).length === 1 && (await redis.client.keys("*:replies")).length === 0);
  await redis.kill();
  const found = await outcome(cwd, run);
  expect([found.status, ...verdicts(found)]).toEqual([2, "valid", "error"]);
  expect(found.result.results[1].summary).toContain(`Redis at 127.0.0.1:${redis.port} was lost`);
  expectRefusal(await worker.end("SIGTERM"), "was lost: no answer in 1 s");
});

test.each(["SIGINT", "SIGTERM"] as const)("%s leaves no job behind, and frees the worker", async (signal) => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(300, { 2: "hold" }), held: "" });
  const worker = await redis.worker(cwd, SETTINGS);
  const run = redis.validate(cwd, RUN);
  await until(async () => seen(cwd).length === 1 && (await redis.client.keys("*:replies")).length === 0);
  await run.end(signal);
  expect(await redis.keysOfRuns()).toEqual([]);
  const found = await outcome(cwd, run);
  expect([found.status, ...verdicts(found)]).toEqual([3, "valid", "valid", "inconclusive"]);
  expect((await redis.validate(cwd, `runs/0000.jsonl ${SETTINGS}`).ended).status).toBe(0);
  await worker.end("SIGTERM");
  expect(await redis.client.keys("*")).toEqual([]);
});

test("the jobs of a run that was killed are dropped when its lease ends", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(20, { 0: "hold", 1: "hold" }), held: "" });
  await redis.worker(cwd, SETTINGS);
  const run = redis.validate(cwd, RUN);
  await until(() => seen(cwd).length === 1);
  await run.end("SIGKILL");
  const [lease] = await redis.client.keys("tracecal:run:*");
  expect(await redis.client.pexpire(lease, 1, "LT")).toBe(1);
  await until(async () => (await redis.keysOfRuns()).length === 0);
  expect(seen(cwd)).toEqual(["hold"]);
});

test("a Redis that cannot be used is a clear error, and no output holds the password", async () => {
  const redis = await startRedis({ password: "s3cret/@" });
  const cwd = scratch(tree(1));
  const [closed, silent] = [await silentPort(), await silentPort()];
  await closed.close();
  const at = (port: number, password = "s3cret") => `redis://:${password}@127.0.0.1:${port}`;
  const refusals = [
    [`--queue ${at(closed.port)}`, `Redis at 127.0.0.1:${closed.port} cannot be used: connect ECONNREFUSED`],
    [`--queue ${at(silent.port)}`, "cannot be used: no answer in 5 s"],
    [`--queue ${at(redis.port)}`, "cannot be used: WRONGPASS"],
    [`--queue redis://127.0.0.1:${redis.port}`, "cannot be used: NOAUTH"],
    [`--queue ${redis.url}/99`, "DB index is out of range"],
    [`--queue ${at(closed.port, "s3cret/@")}`, "takes a URL of the form"],
    [`--queue ${redis.url} --queu=${redis.url}`, "unknown option"],
  ];
  const tries = refusals.flatMap(([flags, text]) => [
    [`validate runs --junit out.xml ${flags}`, text],
    [`worker ${flags}`, text],
  ]);
  for (const [words, text] of [...tries, [`validate runs ${redis.url}`, "Put --queue before it"]]) {
    const ended = await tracecal(cwd, `${words} ${SETTINGS}`).ended;
    expectRefusal(ended, text);
    expect(JSON.stringify(ended)).not.toContain("s3cret");
  }

  const worker = await redis.worker(cwd, SETTINGS);
  const found = await outcome(cwd, redis.validate(cwd, RUN));
  expect(found.status).toBe(0);
  await redis.client.config("SET", "maxmemory", "1");
  const full = await redis.validate(cwd, RUN).ended;
  expectRefusal(full, "refused a command: OOM");
  expect(JSON.stringify([found, full, await worker.end("SIGTERM")])).not.toContain("s3cret");
});

test.each([
  ["- ", "Only files can be given to workers"],
  ["runs --merge ", "cannot be shared among workers"],
  ["runs --follow ", "still growing"],
  ["runs --jobs 2 ", "give --jobs to them"],
])("validate %s--queue is refused", async (words, text) => {
  const redis = await startRedis();
  expectRefusal(await redis.validate(scratch(tree(1)), words + SETTINGS).ended, text);
});

test("a worker with a mistake in its spec does not start", async () => {
  const redis = await startRedis();
  const cwd = scratch(tree(1));
  writeFileSync(join(cwd, "Counter.tla"), "---- MODULE Counter ----\nInit == nothing\n====\n");
  expectRefusal(await tracecal(cwd, `worker --queue ${redis.url} ${SETTINGS}`).ended, "Counter.tla:2");
});
