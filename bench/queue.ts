// The benchmark of `--queue`, on a Redis and workers of its own. docs/many-traces.md has the figures and the method.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { linkSync, mkdirSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join, resolve } from "node:path";
import { first, inLineOrder, write, writeRepeated } from "./bakery-traces.js";
import { BIN, recorded, type Setting } from "./jobs.js";
import { type Contender, CPU_CLOCK, median, runOnce, WALL_CLOCK } from "./measure.js";
import { aligned, type Column, markdown, measure } from "./table.js";

const SHORT = { traces: 5000, events: 100 } as const;
/** Each takes about a second. */
const LONG = { traces: 20, events: 700_000 } as const;
const ROUNDS = 300;

const ONE_WORKER: Column = { title: "one worker", ratio: "one ÷ two", inverse: true };

interface Service {
  /** Ends the process, and gives the processor time of its whole life in seconds. */
  stop(): Promise<number>;
}

async function startService([command, ...words]: readonly string[], cwd: string, ready: string): Promise<Service> {
  const child = spawn(command, words, { cwd });
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);
  const closed = once(child, "close").finally(() => process.off("exit", kill));
  let output = "";
  await new Promise<void>((isReady, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        if (output.includes(ready)) isReady();
      });
    }
    closed.then(() => fail(new Error(`${command} did not start:\n${output}`)), fail);
  });
  return {
    async stop() {
      const before = CPU_CLOCK();
      child.kill("SIGTERM");
      await closed;
      return CPU_CLOCK() - before;
    },
  };
}

async function startRedis(cwd: string): Promise<Service & { readonly url: string }> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const command = ["redis-server", "--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
  return { url: `redis://127.0.0.1:${port}`, ...(await startService(command, cwd, "Ready to accept connections")) };
}

function startWorker(url: string, cwd: string): Promise<Service> {
  return startService([process.execPath, resolve(BIN), "worker", "--spec", "Bakery", "--queue", url], cwd, "ready: ");
}

/** Fills a folder with one trace under many names, and gives the command that validates them. */
function manyOf(trace: string, count: number, cwd: string): (url?: string) => Contender {
  const folder = `${count}-traces`;
  mkdirSync(join(cwd, folder));
  for (let i = 0; i < count; i++) linkSync(trace, join(cwd, folder, `${i}.jsonl`));
  const command = [process.execPath, resolve(BIN), "validate", folder, "--spec", "Bakery"];
  const expect = new RegExp(`^valid: ${count.toLocaleString("en")} traces`, "m");
  return (url) => ({ command: url ? [...command, "--queue", url] : command, cwd, expect });
}

/** The processor time for each trace, of every process from its start to its exit. */
async function costTable(validate: (url?: string) => Contender, runs: number, cwd: string): Promise<string> {
  const samples: number[][] = [];
  for (let i = 0; i < runs; i++) {
    const alone = (await runOnce(validate(), CPU_CLOCK)).seconds;
    const server = await startRedis(cwd);
    const service = await startWorker(server.url, cwd);
    const run = (await runOnce(validate(server.url), CPU_CLOCK)).seconds;
    const worker = await service.stop();
    const redis = await server.stop();
    samples.push([alone, run, worker, redis, run + worker + redis - alone]);
  }
  const milliseconds = samples[0].map((_, i) => (1000 * median(samples.map((sample) => sample[i]))) / SHORT.traces);
  return aligned(
    ["processor time for each trace", "without a queue", "the run", "the worker", "Redis", "added by the queue"],
    [[`${SHORT.traces.toLocaleString("en")} short traces`, ...milliseconds.map((one) => `${one.toFixed(2)} ms`)]],
  );
}

/** The elapsed time of a run whose workers are waiting for it. Each set of workers has a database to itself. */
async function speedUpTable(validate: (url: string) => Contender, runs: number, cwd: string): Promise<string> {
  const redis = await startRedis(cwd);
  const [one, two] = [`${redis.url}/1`, `${redis.url}/2`];
  const workers = await Promise.all([one, two, two].map((url) => startWorker(url, cwd)));
  const race = { ours: validate(two), others: [[ONE_WORKER, validate(one)] as const] };
  const name = `${LONG.traces} long traces on two workers`;
  const row = await measure({ name, prepare: async () => race }, runs, WALL_CLOCK);
  for (const service of [...workers, redis]) await service.stop();
  return markdown([row]);
}

export async function queueTables(setting: Setting, runs: number): Promise<string> {
  if (process.platform !== "linux" || spawnSync("redis-server", ["--version"]).error) {
    return "Not measured: this needs Linux and redis-server.";
  }
  const cwd = setting.scratch;
  const recording = await recorded(4, ROUNDS, setting);
  const short = write(join(cwd, "queue-short.jsonl"), first(SHORT.events, inLineOrder(recording)));
  const times = Math.max(1, Math.round(LONG.events / recording.events.length));
  const long = writeRepeated(join(cwd, "queue-long.jsonl"), recording, times);
  console.error("Measuring the cost of a job");
  const cost = await costTable(manyOf(short, SHORT.traces, cwd), runs, cwd);
  console.error("Measuring two workers against one");
  return `${cost}\n\n${await speedUpTable(manyOf(long, LONG.traces, cwd), runs, cwd)}`;
}
