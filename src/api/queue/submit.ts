// `validate --queue`. A job may be done twice or vanish with Redis, so the run alone keeps count: it takes the first
// reply for each trace, and adds again any job that has neither a reply nor a place in the queue.

import { randomUUID } from "node:crypto";
import { realpathSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import { uptime } from "../../base/budget.js";
import { TracecalError } from "../../base/errors.js";
import type { Result } from "../../base/result.js";
import { combine } from "../../report/combine.js";
import type { ValidatorOptions } from "../judge.js";
import type { LoadedSpec } from "../loaded-spec.js";
import { type Sources, statOf } from "../output.js";
import { errorResult, resultOf } from "../results.js";
import { isOutside } from "../trace-files.js";
import { fileOf, type GivenTrace, nameOf, VALID_RUNS_ON_A_PAGE, Validator } from "../validator.js";
import { DEFAULT_WAIT_SECONDS } from "./defaults.js";
import { fileDigest, type Identity, identityOf, type RollEntry, whyUnserved } from "./identity.js";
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

const POLL_MS = 20;
/** A run keeps only enough jobs in the queue to feed the workers, so that runs at the same time take turns. */
const JOBS_AHEAD = { least: 128, perThread: 8 } as const;
const JOBS_AT_ONCE = 64;

type QueueOptions = ValidatorOptions & { readonly queue: string };

interface QueuedTrace {
  readonly index: number;
  readonly file: string;
  readonly name: string;
  readonly isDefaultSpec: boolean;
}

/** What the parts of one run share. */
interface Submission {
  readonly link: RedisLink;
  readonly options: QueueOptions;
  readonly validator: Validator;
  readonly isOnly: boolean;
  readonly stop: AbortSignal;
  settle(index: number, result: Result): void;
}

function refusal(name: string, cause: string): Result {
  return errorResult(new TracecalError("queue", cause, { file: name }));
}

/** The result as this machine would have worded it, which may know the files of the spec by other names. */
function localised({ result, specFiles }: Reply, { sources }: Identity): Result {
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const names = new Map(specFiles.map((file, i) => [inJson(file), inJson(sources[i].file)]));
  if ([...names].every(([theirs, ours]) => theirs === ours)) return result;
  const patterns = [...names.keys()].map((file) => file.replace(/\W/g, "\\$&"));
  const anyName = new RegExp(`(?:${patterns.join("|")})(?!\\.?[\\w/-])`, "g");
  const renamed: Result = JSON.parse(JSON.stringify(result).replace(anyName, (file) => names.get(file) ?? file));
  const reworded = ({ message: _, ...finding }: Result): Result => resultOf(finding);
  return renamed.results ? combine(renamed.results.map(reworded)) : reworded(renamed);
}

/** The traces of one spec, on their way through its queue. */
class Share {
  /** Whether some result was found with the spec, so that the page should list it. */
  usedSpec = false;
  private readonly id = randomUUID();
  private readonly queue: Queue<TraceJob>;
  private readonly sent: Map<number, TraceJob> = new Map();
  private taken = 0;
  private validRuns = 0;
  private threads = 0;
  private unservedTicks = 0;

  constructor(
    private readonly run: Submission,
    readonly identity: Identity,
    readonly traces: readonly QueuedTrace[],
  ) {
    const { bullmq, redis } = run.link;
    this.queue = new bullmq.Queue(identity.queueName, { connection: redis, prefix: PREFIX, skipMetasUpdate: true });
    // A lost connection is mended, and any other fault also fails the command that met it.
    this.queue.on("error", () => {});
  }

  /** Ends when all traces have results or the run is stopped. If no worker serves them, it gives the reason. */
  async finish(): Promise<string | undefined> {
    const { stop, options } = this.run;
    for (let nextTick = 0; !stop.aborted && (this.taken < this.traces.length || this.sent.size > 0); ) {
      if (uptime() >= nextTick) {
        const why = await this.tick();
        if (why && this.unservedTicks * TICK_MS > 1000 * (options.queueWait ?? DEFAULT_WAIT_SECONDS)) return why;
        if (why && this.unservedTicks === 2) options.onNotice?.(`waiting for a worker. ${why}`);
        nextTick = uptime() + TICK_MS;
      }
      await this.collect();
      if (!(await this.feed())) await sleep(POLL_MS);
    }
    return undefined;
  }

  /** Without the lease a worker gives up the traces that it has begun, and sends no reply. */
  async withdraw(): Promise<void> {
    const { queue, id } = this;
    const jobs = [...this.sent.values()].map((job) => this.jobId(job));
    const locks = jobs.map((job) => queue.toKey(`${job}:lock`));
    const { redis } = this.run.link;
    await redis.del(leaseKey(id), repliesKey(id), ...locks);
    await Promise.all(jobs.map((job) => queue.remove(job)));
    // BullMQ's own log and counter, which nobody reads.
    await redis.del(queue.toKey("events"), queue.toKey("id"));
    if ((await queue.getWaitingCount()) === 0) await redis.del(queue.toKey("marker"));
  }

  private jobId({ index }: TraceJob): string {
    return `${this.id}-${index}`;
  }

  /** Renews the lease, restores lost jobs and counts the workers. If there is none, it says why. */
  private async tick(): Promise<string | undefined> {
    const { link } = this.run;
    await link.redis.set(leaseKey(this.id), "", "PX", LEASE_MS);
    const jobs = [...this.sent.values()];
    const present = await Promise.all(jobs.map((job) => link.redis.exists(this.queue.toKey(this.jobId(job)))));
    // A worker replies before its job goes, so one that was gone and has no reply by now is lost.
    await this.collect();
    await this.add(jobs.filter(({ index }, i) => !present[i] && this.sent.has(index)));

    const roll = await link.redis.zrangebyscore(ROLL, await link.now(), "+inf");
    const workers = roll.map((entry): RollEntry => JSON.parse(entry));
    const ours = workers.filter(({ queueName }) => queueName === this.identity.queueName);
    this.threads = ours.reduce((sum, { threads }) => sum + threads, 0);
    this.unservedTicks = ours.length > 0 ? 0 : this.unservedTicks + 1;
    return ours.length > 0 ? undefined : whyUnserved(this.identity, workers);
  }

  private async collect(): Promise<void> {
    const { link, options } = this.run;
    const texts = await link.redis.lrange(repliesKey(this.id), 0, -1);
    if (texts.length > 0) await link.redis.ltrim(repliesKey(this.id), texts.length, -1);
    for (const text of texts) {
      const reply: Reply = JSON.parse(text);
      if (!this.sent.delete(reply.index)) continue;
      const result = localised(reply, this.identity);
      this.usedSpec ||= reply.usedSpec;
      this.validRuns += (result.results ?? [result]).filter(({ verdict }) => verdict === "valid").length;
      for (const line of reply.printed) options.print?.(line);
      this.run.settle(reply.index, result);
    }
  }

  /** Hands out the next few traces. False if there was no room, or none is left. */
  private async feed(): Promise<boolean> {
    const room = this.threads > 0 ? JOBS_AHEAD.least + JOBS_AHEAD.perThread * this.threads - this.sent.size : 0;
    const first = this.taken;
    const end = Math.min(this.traces.length, first + Math.min(room, JOBS_AT_ONCE));
    const jobs: TraceJob[] = [];
    // Large files take a while to digest, and workers should not wait for a whole batch of them.
    for (const until = uptime() + POLL_MS; this.taken < end && uptime() < until; ) {
      const trace = this.traces[this.taken++];
      const job = await this.jobFor(trace);
      if ("verdict" in job) this.run.settle(trace.index, job);
      else jobs.push(job);
    }
    await this.add(jobs);
    return this.taken > first;
  }

  private async add(jobs: readonly TraceJob[]): Promise<void> {
    if (jobs.length === 0 || this.run.stop.aborted) return;
    for (const job of jobs) this.sent.set(job.index, job);
    const opts = { removeOnComplete: true, removeOnFail: true };
    await this.queue.addBulk(jobs.map((data) => ({ name: "trace", data, opts: { ...opts, jobId: this.jobId(data) } })));
  }

  /** The job for a trace, or its result if it can have no job. */
  private async jobFor({ index, file, name, isDefaultSpec }: QueuedTrace): Promise<TraceJob | Result> {
    const { options, validator, isOnly } = this.run;
    if (statOf(file)?.isFile() === false) return refusal(name, "Only a regular file can be given to a worker.");
    const digest = await fileDigest(file).catch(() => undefined);
    if (digest === undefined) return validator.attempt({ name, trace: file }, isOnly);
    const direct = relative(".", file);
    // An absolute path may reach the current folder through a link.
    const path = isOutside(direct) ? relative(".", join(realpathSync(dirname(file)), basename(file))) : direct;
    if (isOutside(path)) return refusal(name, "This file is outside the current folder, so no worker will read it.");
    const wanted = this.validRuns < VALID_RUNS_ON_A_PAGE ? "all" : "failures";
    const asked = { coverage: options.coverage === true, steps: options.html === undefined ? "none" : wanted } as const;
    return { run: this.id, index, path: path.replaceAll(sep, "/"), digest, name, ...asked, isDefaultSpec, isOnly };
  }
}

/** Without --spec the headers say which spec, and so which queue, each trace belongs to. */
async function sharesOf(traces: readonly GivenTrace[], run: Submission): Promise<Share[]> {
  const { validator, options, stop } = run;
  const groups = new Map<string, { spec: LoadedSpec; traces: QueuedTrace[] }>();
  for (const [index, trace] of traces.entries()) {
    if (options.spec === undefined) await setImmediate();
    if (stop.aborted) return [];
    const found = await validator.specFor(trace).catch(() => undefined);
    if (found === undefined) {
      run.settle(index, await validator.attempt(trace, run.isOnly));
      continue;
    }
    const { spec, isDefaultSpec } = found;
    const group = groups.get(spec.file) ?? { spec, traces: [] };
    groups.set(spec.file, group);
    group.traces.push({ index, file: fileOf(trace) as string, name: nameOf(trace) as string, isDefaultSpec });
  }
  return [...groups.values()].map(({ spec, traces }) => new Share(run, identityOf(spec, options), traces));
}

function vet(traces: readonly GivenTrace[], { map, follow }: QueueOptions): void {
  const refuse = (cause: string): never => {
    throw new TracecalError("usage", cause);
  };
  if (follow) refuse("A trace that is still growing (--follow) cannot be given to a worker (--queue).");
  if (traces.some((trace) => fileOf(trace) === undefined)) refuse("Only files can be given to workers (--queue).");
  if (map !== undefined && typeof map !== "string") refuse("With a queue, map must be the path of a module.");
}

/**
 * Has workers validate the files. Results keep their order. After an interrupt there are results only for the files
 * that were done. If Redis or the workers are lost midway, each of the others is an error.
 */
export async function inQueue(
  traces: readonly GivenTrace[],
  options: QueueOptions,
  sources: Sources,
  isOnly: boolean = false,
): Promise<Result[]> {
  vet(traces, options);
  const { signal, interrupt } = options;
  const validator = new Validator(options, sources);
  await validator.prepare();
  const link = await RedisLink.open(options.queue);
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const ended = new Promise((resolve) => ending.signal.addEventListener("abort", resolve));
  const results: (Result | undefined)[] = traces.map(() => undefined);
  const progress = { states: 0, events: 0, traces: 0 };
  const settle = (index: number, result: Result): void => {
    results[index] = result;
    progress.events += result.events ?? 0;
    progress.traces++;
    options.onProgress?.({ ...progress });
  };
  const giveUp = ({ traces }: Share, error: TracecalError): void => {
    if (progress.traces === 0 && shares.length === 1) throw error;
    for (const { index, name } of traces) results[index] ??= refusal(name, `Not validated. ${error.message}`);
  };
  const finish = async (share: Share): Promise<void> => {
    const why = await share.finish();
    const unserved = `No worker at ${link.address} serves ${share.identity.sources[0].file} with these settings.`;
    if (why) giveUp(share, new TracecalError("queue", `${unserved} ${why}`));
  };
  let shares: Share[] = [];
  let finishing: Promise<void>[] = [];
  for (const cause of [signal, interrupt]) cause?.addEventListener("abort", end);
  if (signal?.aborted || interrupt?.aborted) end();
  try {
    shares = await sharesOf(traces, { link, options, validator, isOnly, stop: ending.signal, settle });
    finishing = shares.map(finish);
    await Promise.race([
      ended,
      Promise.all(finishing),
      link.watch(options.queueWait ?? DEFAULT_WAIT_SECONDS, ending.signal),
    ]).catch((error) => {
      const fault = Object(error).name === "ReplyError" ? link.fault("refused a command", error) : error;
      if (!(fault instanceof TracecalError)) throw fault;
      for (const share of shares) giveUp(share, fault);
    });
  } finally {
    for (const cause of [signal, interrupt]) cause?.removeEventListener("abort", end);
    end();
    await briefly(Promise.allSettled(finishing));
    await briefly(Promise.all(shares.map((share) => share.withdraw())));
    link.redis.disconnect();
  }
  signal?.throwIfAborted();
  const used = shares.filter(({ usedSpec }) => usedSpec).flatMap(({ identity }) => identity.sources);
  for (const source of used) sources.set(source.file, source);
  return results.filter((result) => result !== undefined);
}
