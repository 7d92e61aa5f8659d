import { expect, test } from "vitest";
import { scratch } from "../api/scratch.js";
import {
  alone,
  expectRefusal,
  outcome,
  RUN,
  release,
  SECRET,
  SETTINGS,
  seen,
  silentPort,
  startRedis,
  tracecal,
  tree,
  until,
  verdicts,
} from "./fleet.js";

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
  await redis.isTidy();
  expect((await worker.end("SIGTERM")).status).toBe(0);
});

test("a Redis that stays away ends the run, which keeps the results that it has", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(2, { 1: "hold" }), held: "" });
  const worker = await redis.worker(cwd, `${SETTINGS} --queue-wait 1`);
  const run = redis.validate(cwd, RUN, 5);
  await until(async () => seen(cwd).length === 1 && (await redis.client.keys("*:replies")).length === 0);
  await redis.kill();
  const stopped = worker.end("SIGTERM");
  const found = await outcome(cwd, run);
  expect([found.status, ...verdicts(found)]).toEqual([2, "valid", "error"]);
  expect(found.result.results[1].summary).toContain(`Redis at 127.0.0.1:${redis.port} was lost`);
  expectRefusal(await stopped, "was lost: no answer in 5 s");
});

test.each(["SIGINT", "SIGTERM"] as const)("%s leaves no job behind, and frees the worker", async (signal) => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(300, { 2: "hold" }), held: "" });
  const worker = await redis.worker(cwd, SETTINGS);
  const run = redis.validate(cwd, RUN);
  await until(async () => seen(cwd).length === 1 && (await redis.client.keys("*:replies")).length === 0);
  // A worker would drop the jobs too, so it is kept out of the way.
  void worker.end("SIGSTOP");
  await run.end(signal);
  expect(await redis.keysOfRuns()).toEqual([]);
  void worker.end("SIGCONT");
  const found = await outcome(cwd, run);
  expect([found.status, ...verdicts(found)]).toEqual([3, "valid", "valid", "inconclusive"]);
  expect((await redis.validate(cwd, `runs/0000.jsonl ${SETTINGS}`).ended).status).toBe(0);
  await worker.end("SIGTERM");
  // BullMQ's marker only wakes a worker, and may be set at any time.
  expect((await redis.client.keys("*")).filter((key) => !key.endsWith(":marker"))).toEqual([]);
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
  await redis.isTidy();
  expect(seen(cwd)).toEqual(["hold"]);
});

test("a Redis that cannot be used is a clear error, and no output holds the password", async () => {
  const redis = await startRedis({ password: `${SECRET}/@` });
  const cwd = scratch(tree(1));
  const [closed, silent] = [await silentPort(), await silentPort()];
  await closed.close();
  const at = (port: number, password = SECRET) => `redis://:${password}@127.0.0.1:${port}`;
  const refusals = [
    [`--queue ${at(closed.port)}`, `Redis at 127.0.0.1:${closed.port} cannot be used: connect ECONNREFUSED`],
    [`--queue ${at(silent.port)}`, "cannot be used: no answer in 5 s"],
    [`--queue ${at(redis.port)}`, "cannot be used: WRONGPASS"],
    [`--queue redis://127.0.0.1:${redis.port}`, "cannot be used: NOAUTH"],
    [`--queue ${redis.url}/99`, "DB index is out of range"],
    [`--queue ${at(closed.port, `${SECRET}/@`)}`, "takes a URL of the form"],
    [`--queue ${redis.url} --queu=${redis.url}`, "unknown option"],
  ];
  const tries = refusals.flatMap(([flags, text]) => [
    [`validate runs --junit out.xml ${flags}`, text],
    [`worker ${flags}`, text],
  ]);
  for (const [words, text] of [
    ...tries,
    [`validate runs ${redis.url}`, "Put --queue before it"],
    [redis.url, "unknown command"],
  ]) {
    const found = await outcome(cwd, tracecal(cwd, `${words} ${SETTINGS} --json`));
    expect([found.status, found.result.message]).toEqual([2, expect.stringContaining(text)]);
    expect(JSON.stringify(found)).not.toContain(SECRET);
  }

  const worker = await redis.worker(cwd, SETTINGS);
  const found = await outcome(cwd, redis.validate(cwd, RUN));
  expect(found.status).toBe(0);
  await redis.client.config("SET", "maxmemory", "1");
  const full = await redis.validate(cwd, RUN).ended;
  expectRefusal(full, "refused a command: OOM");
  expect(JSON.stringify([found, full, await worker.end("SIGTERM")])).not.toContain(SECRET);
});
