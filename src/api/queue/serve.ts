// `tracecal worker`. The searches run in threads, so this one is always free to renew BullMQ's locks: a lock that
// lapses means a dead worker, and BullMQ then hands the trace to another.

import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "bullmq";
import type { Tinypool } from "tinypool";
import { TracecalError } from "../../base/errors.js";
import { counted } from "../../base/phrases.js";
import type { Result } from "../../base/result.js";
import { loadAdapter } from "../../trace/adapter.js";
import type { LoadedSpec } from "../loaded-spec.js";
import type { WorkerOptions } from "../options.js";
import { statOf } from "../output.js";
import { startThreads } from "../pool.js";
import { errorResult, resultOf } from "../results.js";
import { loadSpec } from "../spec.js";
import { DEFAULT_SPEC } from "../validator.js";
import { DEFAULT_WAIT_SECONDS } from "./defaults.js";
import { fileDigest, type Identity, identityOf, type RollEntry } from "./identity.js";
import {
  briefly,
  LEASE_MS,
  leaseKey,
  PREFIX,
  RedisLink,
  type Reply,
  ROLL,
  repliesKey,
  TICK_MS,
  type TraceJob,
} from "./redis.js";

const LOCK_MS = 10_000;
const ROLL_MS = 5000;
/** A trace is an error once this many workers or threads have died over it. */
const MAX_DEATHS = 3;

/** One step, so that no reply is left behind a run that has just ended. */
const REPLY_IF_LEASED = `
  if redis.call("EXISTS", KEYS[1]) == 1 then
    redis.call("RPUSH", KEYS[2], ARGV[1])
    redis.call("PEXPIRE", KEYS[2], ARGV[2])
  end`;

function deadly({ index, name }: TraceJob, cause: string): string {
  const message = `This trace was given up after it had ended ${MAX_DEATHS} workers: ${cause}.`;
  const result = errorResult(new TracecalError("queue", message, { file: name }));
  return JSON.stringify({ index, result, printed: [], specFiles: [], usedSpec: false } satisfies Reply);
}

/** Gives a test that throws once a file has other contents than now. The threads read some of these files late. */
async function guardOf(files: readonly string[]): Promise<() => Promise<void>> {
  const stampOf = (file: string): number | undefined => statOf(file)?.ctimeMs;
  const known = await Promise.all(
    files.map(async (file) => ({ file, stamp: stampOf(file), digest: await fileDigest(file) })),
  );
  return async () => {
    for (const one of known) {
      const stamp = stampOf(one.file);
      if (stamp !== one.stamp && one.digest !== (await fileDigest(one.file).catch(() => undefined))) {
        throw new TracecalError("queue", "This file has changed, so the worker must be started again.", {
          file: one.file,
        });
      }
      one.stamp = stamp;
    }
  };
}

/** The jobs that one worker holds. */
class Jobs {
  done = 0;
  private readonly held: Map<Promise<void>, { readonly run: string; readonly unwanted: AbortController }> = new Map();
  private lastSuspect: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly link: RedisLink,
    private readonly pool: Tinypool,
    private readonly requireUnchanged: () => Promise<void>,
  ) {}

  /** A trace whose last worker died runs alone, so that a further death is held against no other trace. */
  async take(job: Job<TraceJob>): Promise<void> {
    const unwanted = new AbortController();
    const isSuspect = job.attemptsStarted > 1;
    const turn = Promise.allSettled(isSuspect ? [...this.held.keys()] : [this.lastSuspect]);
    const work = turn.then(() => this.answer(job, unwanted.signal));
    if (isSuspect) this.lastSuspect = work;
    this.held.set(work, { run: job.data.run, unwanted });
    await work.finally(() => this.held.delete(work));
  }

  /** Ends the searches of runs that have gone. */
  async dropUnwanted(): Promise<void> {
    const checks = [...this.held.values()].map(async ({ run, unwanted }) => {
      if (!(await this.link.redis.exists(leaseKey(run)))) unwanted.abort();
    });
    await Promise.all(checks);
  }

  private async answer(job: Job<TraceJob>, unwanted: AbortSignal): Promise<void> {
    const { redis } = this.link;
    const { run } = job.data;
    if (!(await redis.exists(leaseKey(run)))) return;
    await this.requireUnchanged();
    // The count is written before the search, since a worker that dies can write nothing.
    const deaths = job.attemptsStarted > 1 ? 1 + Number(job.progress) : 0;
    if (deaths > 0) await job.updateProgress(deaths);
    const reply = await this.search(job.data, deaths, unwanted);
    await this.requireUnchanged();
    await redis.eval(REPLY_IF_LEASED, 2, leaseKey(run), repliesKey(run), reply, LEASE_MS);
    this.done++;
  }

  private async search(job: TraceJob, earlierDeaths: number, unwanted: AbortSignal): Promise<string> {
    let cause = "they were killed, or ran out of memory";
    for (let deaths = earlierDeaths; deaths < MAX_DEATHS; deaths++) {
      try {
        return await this.pool.run(job, { signal: unwanted });
      } catch (error) {
        unwanted.throwIfAborted();
        cause = String(Object(error).message ?? error);
      }
    }
    return deadly(job, cause);
  }
}

/** Takes jobs until `signal` aborts, and then finishes those that it has. Gives their number. */
async function work(link: RedisLink, pool: Tinypool, identity: Identity, options: WorkerOptions): Promise<number> {
  const { signal, onNotice, jobs: threads = 1, queueWait = DEFAULT_WAIT_SECONDS } = options;
  const { queueName, traits, sources, adapterFiles } = identity;
  const { redis, bullmq, address } = link;
  const files = [...sources.map(({ file }) => resolve(file)), ...adapterFiles].filter(statOf);
  const requireUnchanged = await guardOf(files);
  const jobs = new Jobs(link, pool, requireUnchanged);
  const entry = JSON.stringify({ id: randomUUID(), host: hostname(), threads, queueName, traits } satisfies RollEntry);
  const enrol = async (): Promise<void> => {
    const now = await link.now();
    await redis.zadd(ROLL, now + ROLL_MS, entry);
    await Promise.all([redis.pexpire(ROLL, ROLL_MS), redis.zremrangebyscore(ROLL, 0, now)]);
  };
  await enrol().catch((error) => Promise.reject(link.fault("refused a command", error)));

  const ending = new AbortController();
  const worker = new bullmq.Worker<TraceJob>(queueName, (job) => jobs.take(job), {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads,
    lockDuration: LOCK_MS,
    stalledInterval: TICK_MS,
    runRetryDelay: TICK_MS,
    maxStalledCount: Number.MAX_SAFE_INTEGER,
  });
  // A job that is lost to any of these faults is added again by its run.
  worker.on("error", () => {});
  let isConnected = true;
  const connected = (now: boolean, text: string) => (): void => {
    if (isConnected !== now) onNotice?.(`Redis at ${address} ${text}`);
    isConnected = now;
  };
  redis.on("reconnecting", connected(false, "was lost; trying again")).on("ready", connected(true, "is back"));
  const beat = async (): Promise<never> => {
    for (;;) {
      await sleep(TICK_MS, undefined, { signal: ending.signal });
      await Promise.all([enrol(), jobs.dropUnwanted()]).catch(() => {});
    }
  };
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve, reject) => {
    stop = resolve;
    worker.on("failed", (_, error) => error instanceof TracecalError && reject(error));
  });
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) stop();
  onNotice?.(`ready: serving ${sources[0].file} at ${address} with ${counted(threads, "thread")}`);
  const beating = beat();
  try {
    await Promise.race([stopped, beating]);
    onNotice?.("stopping when the traces in hand are done");
    await Promise.race([worker.close(), link.watch(queueWait, ending.signal)]);
    return jobs.done;
  } finally {
    signal?.removeEventListener("abort", stop);
    ending.abort();
    const leftOvers = ["events", "meta", "stalled", "stalled-check"].map((key) => worker.toKey(key));
    await briefly(worker.close(true));
    await briefly(Promise.all([redis.zrem(ROLL, entry), redis.del(leftOvers), worker.disconnect()]));
  }
}

export async function serve(options: WorkerOptions): Promise<Result> {
  const { spec: given = DEFAULT_SPEC, map, jobs = 1, queue, signal, onNotice, queueWait, ...settings } = options;
  if (map !== undefined) await loadAdapter(map);
  const { config, constants, expressions, invariants, show, include, useTranslation } = settings;
  const reading = { config, constants, expressions, invariants, show, include, useTranslation };
  const spec = (await loadSpec(given, reading)) as LoadedSpec;
  const identity = identityOf(spec, options);
  const link = await RedisLink.open(queue);
  try {
    // The threads know the spec's files by absolute paths, which a run can tell from other text and put its own for.
    const { origin, options: located } = spec.recipe("validate", resolve);
    const pool = await startThreads("queue", { ...settings, ...located, spec: origin, map, jobs });
    // A thread that dies between two jobs is replaced.
    pool.on("error", () => {});
    const done = await work(link, pool, identity, options).finally(() => pool.destroy());
    return resultOf({ verdict: "ok", summary: `the worker has validated ${counted(done, "trace")}`, warnings: [] });
  } finally {
    link.redis.disconnect();
  }
}
