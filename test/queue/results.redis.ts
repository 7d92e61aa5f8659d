import { createHash } from "node:crypto";
import { cpSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Queue } from "bullmq";
import { expect, onTestFinished, test } from "vitest";
import { adding, COUNTER, lines, ROOT, scratch } from "../api/scratch.js";
import {
  alone,
  expectRefusal,
  outcome,
  release,
  SETTINGS,
  seen,
  start,
  startRedis,
  tree,
  until,
  verdicts,
} from "./fleet.js";

const REPORTS = "--coverage --junit out.xml --html out.html";

test("results and reports are those of one machine, whatever the worker calls its spec", async () => {
  const redis = await startRedis();
  const odd = {
    "runs/broken.jsonl": "{",
    "runs/misspelt.jsonl": lines({ action: "Add", stat: 1 }),
    "runs/other-spec.jsonl": lines({ trace: 1, spec: "Missing.tla", constants: { Limit: 3 } }, ...adding(3)),
    "runs/no-value.jsonl": lines({ trace: 1, constants: { Limit: "a" } }, ...adding(1)),
  };
  const cwd = scratch({ ...tree(60), ...odd });
  const moved = { "specs/Counter.tla": COUNTER["Counter.tla"], "my.cfg": COUNTER["Counter.cfg"] };
  const copy = scratch({ ...tree(60), ...odd, ...moved });
  await redis.worker(copy, "--spec specs/Counter --config my.cfg --show count+1 --jobs 2");
  for (const traces of [
    `runs missing.jsonl ${REPORTS}`,
    `./runs --strict --shard 2/3 ${REPORTS}`,
    `${cwd}/runs/0006.jsonl ${REPORTS}`,
    "runs/no-value.jsonl",
  ]) {
    const words = `${traces} --spec Counter.tla --show count+1`;
    const expected = await alone(cwd, words);
    expect(await outcome(cwd, redis.validate(cwd, words))).toEqual(expected);
    expect(expected.status).not.toBe(0);
  }
  await redis.isTidy();
});

test("a bundled spec, --require, --hidden and a limit give the results of one machine", async () => {
  const redis = await startRedis();
  const [cwd, copy] = [scratch(), scratch()];
  for (const folder of [cwd, copy]) cpSync(join(ROOT, "traces"), join(folder, "runs"), { recursive: true });
  for (const flags of ["--require cs", "--hidden ncs --max-states 50"]) {
    await redis.worker(copy, `--spec Bakery ${flags}`);
    const words = `runs --spec Bakery ${flags} ${REPORTS}`;
    const expected = await alone(cwd, words);
    expect(verdicts(expected)).toContain(flags.includes("--require") ? "illegal" : "inconclusive");
    expect(await outcome(cwd, redis.validate(cwd, words))).toEqual(expected);
  }
});

test("the run prints what the spec prints, and a worker has the stack for a deep recursion", async () => {
  const redis = await startRedis();
  const deep = "RECURSIVE Sum(_)\nSum(n) == IF n = 0 THEN 0 ELSE n + Sum(n - 1)";
  const cwd = scratch({
    ...tree(1),
    "Main.tla": `---- MODULE Main ----\nEXTENDS Counter, TLC\n${deep}\nASSUME PrintT(Sum(20000))\n====\n`,
    "Main.cfg": COUNTER["Counter.cfg"],
  });
  await redis.worker(cwd, "--spec Main.tla");
  const ended = await redis.validate(cwd, "runs --spec Main.tla").ended;
  expect(ended).toMatchObject({ status: 0, stderr: "200010000\n" });
});

test("the runs of a log are split by the worker", async () => {
  const redis = await startRedis();
  const log = lines(
    ...Array.from({ length: 30 }, (_, id) => adding(1 + (id % 3)).map((one) => ({ ...one, id }))).flat(),
  );
  const cwd = scratch({ ...COUNTER, "a.jsonl": log, "b.jsonl": log });
  const settings = "--spec Counter.tla --split-by id";
  await redis.worker(cwd, settings);
  for (const words of [`a.jsonl b.jsonl ${settings} ${REPORTS}`, `a.jsonl ${settings} ${REPORTS}`]) {
    const expected = await alone(cwd, words);
    expect(await outcome(cwd, redis.validate(cwd, words))).toEqual(expected);
  }
});

test("without --spec each trace goes to the workers of the spec that its header names, and to no others", async () => {
  const redis = await startRedis();
  const cwd = scratch({
    ...COUNTER,
    "runs/counter.jsonl": lines({ trace: 1, spec: "../Counter.tla" }, ...adding(2)),
    "runs/missing.jsonl": lines({ trace: 1, spec: "Missing.tla" }, ...adding(2)),
    "runs/unnamed.jsonl": lines(...adding(2)),
  });
  cpSync(join(ROOT, "traces/bakery.jsonl"), join(cwd, "runs/bakery.jsonl"));
  await redis.worker(cwd, "");
  const partly = await outcome(cwd, redis.validate(cwd, "runs", 2));
  expect(verdicts(partly)).toEqual(["valid", "error", "error", "error"]);
  expect(partly.result.results[1].summary).toMatch(/serves Counter.tla .* differs in its spec, config\.$/);

  await redis.worker(cwd, "--spec Counter.tla");
  const expected = await alone(cwd, `runs ${REPORTS}`);
  expect(expected.result.results[3].summary).toContain("No spec was named");
  expect(await outcome(cwd, redis.validate(cwd, `runs ${REPORTS}`))).toEqual(expected);
});

test("a worker reads only the run's own content, and only inside its folder", async () => {
  const redis = await startRedis();
  const secret = lines({ do: "read" }, ...adding(1));
  const outside = scratch({ "secret.jsonl": secret });
  const cwd = scratch({ ...tree(3), "runs/link.jsonl": secret, "runs/way/secret.jsonl": secret });
  const copy = scratch({ ...tree(3), "runs/0001.jsonl": lines(...adding(1)) });
  rmSync(join(copy, "runs/0002.jsonl"));
  symlinkSync(join(outside, "secret.jsonl"), join(copy, "runs/link.jsonl"));
  symlinkSync(outside, join(copy, "runs/way"));
  await redis.worker(copy, SETTINGS);
  const { result } = await outcome(cwd, redis.validate(cwd, `runs ${outside}/secret.jsonl ${SETTINGS}`));
  const absent = "has no such file inside its folder";
  const expected = ["is a behaviour", "whose content differs", absent, absent, absent, "outside the current folder"];
  expect(result.results.map(({ summary }) => summary)).toEqual(expected.map((text) => expect.stringContaining(text)));
  expect(seen(copy)).toEqual([]);
});

test("a job can make a worker neither leave its folder nor load a spec", async () => {
  const redis = await startRedis();
  const text = lines({ trace: 1, spec: "Counter.tla" }, { do: "read" }, ...adding(1));
  const [cwd, outside] = [scratch({ ...tree(0), "a.jsonl": text }), join(scratch({ "a.jsonl": text }), "a.jsonl")];
  await redis.worker(cwd, "--map acts.mjs");
  const [{ queueName }] = (await redis.client.zrange("tracecal:workers", "0", "0")).map((entry) => JSON.parse(entry));
  const queue = new Queue(queueName, { connection: redis.client, prefix: "tracecal" });
  onTestFinished(() => queue.close());
  await redis.client.set("tracecal:run:own", "");
  const digest = createHash("sha256").update(text).digest("hex");
  const summaryFor = async (path: string) => {
    await queue.add("trace", { run: "own", index: 0, path, digest, name: "a", steps: "none", spec: "Counter.tla" });
    return JSON.parse(await until(() => redis.client.lpop("tracecal:run:own:replies"))).result.summary;
  };
  for (const path of [outside, relative(cwd, outside), `runs/../${relative(cwd, outside)}`, "."]) {
    expect(await summaryFor(path)).toContain("has no such file inside its folder");
  }
  expect(seen(cwd)).toEqual([]);
  expect(await summaryFor("a.jsonl")).toContain("Bakery");
});

test("a spec that reads a file is refused, since the workers' copies may differ", async () => {
  const redis = await startRedis();
  const cwd = scratch({
    ...tree(1),
    "Main.tla": '---- MODULE Main ----\nEXTENDS Counter, Json\nStored == JsonDeserialize("limit.json")\n====\n',
    "Main.cfg": "CONSTANT Limit <- Stored",
    "limit.json": "2",
  });
  const words = "runs/0000.jsonl --spec Main.tla";
  expect((await alone(cwd, words)).status).toBe(0);
  await Promise.all([redis.worker(cwd, "--spec Main.tla"), redis.worker(cwd, "--spec Main.tla --const Limit=2")]);
  expectRefusal(await redis.validate(cwd, words).ended, "Main.tla:3:11: JsonDeserialize reads a file");
  expect((await redis.validate(cwd, `${words} --const Limit=2`).ended).status).toBe(0);
});

const MODULAR = {
  ...tree(1),
  "Main.tla": "---- MODULE Main ----\nEXTENDS Counter\n====\n",
  "Main.cfg": COUNTER["Counter.cfg"],
  "map.mjs": 'export { default } from "./acts.mjs";',
};

test("a worker that differs takes no job, and the run says in what", async () => {
  const redis = await startRedis();
  const settings = "--spec Main.tla --map map.mjs";
  const refused = (files: object, words = "") =>
    redis.validate(scratch({ ...MODULAR, ...files }), `runs ${settings} ${words}`.trim(), 0.5).ended;
  expectRefusal(await refused({}), "No worker is connected");
  expect(await redis.client.keys("*")).toEqual([]);

  const worker = await redis.worker(scratch(MODULAR), settings);
  const edited = (file: string, from: string, to: string) => ({ [file]: MODULAR[file].replace(from, to) });
  expectRefusal(await refused(edited("Counter.tla", "+ 1", "+ 2")), "differs in its spec.");
  expectRefusal(await refused(edited("Main.cfg", "2", "3")), "differs in its config.");
  expectRefusal(await refused(edited("acts.mjs", "20", "21")), "differs in its adapter (--map).");
  const flags = "--const Limit=3 --invariant BelowTwo --show count --use-translation --hidden Reset --null Nil";
  const more = `${flags} --require Add --split-by id --max-states 9 --timeout 9 --no-shortcuts`;
  expectRefusal(await refused({}, more), `differs in its ${more.match(/--[\w-]+/g)?.join(", ")}.`);
  expect((await worker.end("SIGTERM")).stdout).toContain("has validated 0 traces");
});

test("a worker of another version takes no job, and one without BullMQ says how to install it", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(1), "old/package.json": '{"version":"0.0.1","type":"module"}' });
  cpSync(join(ROOT, "dist"), join(cwd, "old/dist"), { recursive: true });
  const words = `old/dist/tracecal.cjs worker --queue ${redis.url} ${SETTINGS}`.split(" ");
  const oldWorker = () => start(cwd, "env", ["-u", "NODE_PATH", process.execPath, ...words]);
  expectRefusal(await oldWorker().ended, "npm install bullmq@6 ioredis@6");

  symlinkSync(join(ROOT, "node_modules"), join(cwd, "old/node_modules"));
  await oldWorker().says("ready: ");
  expectRefusal(await redis.validate(cwd, `runs ${SETTINGS}`, 0.5).ended, "differs in its version of tracecal.");
});

test("a worker whose config is edited ends, and gives no verdict", async () => {
  const redis = await startRedis();
  const [cwd, copy] = [scratch(tree(7)), scratch(tree(7))];
  const stale = await redis.worker(copy, SETTINGS);
  writeFileSync(join(copy, "Counter.cfg"), COUNTER["Counter.cfg"].replace("2", "3"));
  const run = redis.validate(cwd, `runs ${SETTINGS}`);
  expectRefusal(await stale.ended, "Counter.cfg: This file has changed");
  await redis.worker(cwd, SETTINGS);
  await redis.lapseLocks();
  expect(await outcome(cwd, run)).toEqual(await alone(cwd, `runs ${SETTINGS}`));
});

test("two runs at once do not mix", async () => {
  const redis = await startRedis();
  const cwd = scratch({ ...tree(300, { 0: "hold" }), held: "" });
  const words = [`runs ${SETTINGS} --coverage`, `runs ${SETTINGS} --shard 1/3`];
  const runs = words.map((some) => redis.validate(cwd, some));
  await redis.worker(cwd, SETTINGS);
  await until(async () => (await redis.client.keys("tracecal:*-0")).length === 2);
  release(cwd);
  for (const [i, run] of runs.entries()) expect(await outcome(cwd, run)).toEqual(await alone(cwd, words[i]));
});

test.each([
  ["run.mjs", 'import * as tracecal from "tracecal";'],
  ["run.cjs", 'const tracecal = require("tracecal");'],
])("%s can be both the worker and the run, and then ends by itself", async (file, load) => {
  const redis = await startRedis();
  const program = `${load}
    (async () => {
      const [queue, stop] = [process.argv[2], new AbortController()];
      const settings = { constants: { Limit: 1 }, invariants: ["BelowTwo"] };
      const worker = tracecal.runWorker({ queue, spec: "Counter.tla", ...settings, signal: stop.signal });
      const spec = await tracecal.loadSpec("Counter.tla", settings);
      const many = await tracecal.validateTraces(["runs"], { queue, queueWait: 200, spec });
      const one = await tracecal.validateTrace("runs/0000.jsonl", { queue, queueWait: 200, spec, name: "first" });
      stop.abort();
      const aborted = await tracecal.validateTraces(["runs"], { queue, spec, signal: stop.signal }).catch(String);
      console.log([many.summary, one.file, aborted, (await worker).summary].join("\\n"));
    })();`;
  const cwd = scratch({ ...tree(2), [file]: program });
  const stdout = [
    "2 traces (1 illegal, 1 valid), 3 events",
    "first",
    "AbortError: This operation was aborted",
    "the worker has validated 3 traces\n",
  ].join("\n");
  expect(await start(cwd, process.execPath, [file, redis.url]).ended).toEqual({ status: 0, stdout, stderr: "" });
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
