// The link to Redis, and what runs and workers keep there. BullMQ holds the jobs. Beside them a run has a lease and a
// list of replies, and the workers have a roll. These three expire, so a process that dies leaves them only briefly.

import { setTimeout as sleep } from "node:timers/promises";
import type { Redis, RedisOptions } from "ioredis";
import { TracecalError } from "../../base/errors.js";
import type { Result } from "../../base/result.js";

/** All that a worker is told of a trace. It names no code and no spec. */
export interface TraceJob {
  readonly run: string;
  readonly index: number;
  /** From the current folder, with "/" on every system. */
  readonly path: string;
  readonly digest: string;
  /** What messages call the trace. */
  readonly name: string;
  readonly coverage: boolean;
  /** Whose last steps the page wants. */
  readonly steps: "none" | "failures" | "all";
  /** Neither a flag nor the header named a spec. */
  readonly isDefaultSpec: boolean;
  /** The run has no other trace. */
  readonly isOnly: boolean;
}

export interface Reply {
  readonly index: number;
  readonly result: Result;
  readonly printed: readonly string[];
  /** What the result calls the files of the spec. */
  readonly specFiles: readonly string[];
  /** False if the trace failed before the spec was needed. */
  readonly usedSpec: boolean;
}

export const PREFIX = "tracecal";
export const ROLL = `${PREFIX}:workers`;
export const leaseKey = (run: string): string => `${PREFIX}:run:${run}`;
export const repliesKey = (run: string): string => `${PREFIX}:run:${run}:replies`;

/** How often a lease or an entry of the roll is renewed. */
export const TICK_MS = 1000;
export const LEASE_MS = 30_000;
/** A Redis always has this long to answer, however short a wait was asked for. */
const ANSWER_MS = 5000;
const RECONNECT_MS = 250;
const FAREWELL_MS = 3000;

async function libraries(): Promise<[typeof import("bullmq"), { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test(Object(error).code)) throw error;
    const advice = "Install them beside tracecal with: npm install bullmq@6 ioredis@6";
    throw new TracecalError("usage", `--queue needs the packages bullmq and ioredis. ${advice}`);
  }
}

/** A URL that cannot be read is not quoted, since there is no telling which part of it is the password. */
function serverAt(text: string): RedisOptions & { readonly address: string } {
  try {
    const { protocol, username, password, hostname, port, pathname, search, hash } = new URL(text);
    if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname + search + hash)) throw new URIError();
    return {
      address: `${hostname}:${port || 6379}`,
      host: hostname.replace(/^\[|\]$/g, ""),
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      tls: protocol === "rediss:" ? {} : undefined,
    };
  } catch {
    const form = "redis://[[user]:password@]host[:port][/database], or rediss:// for TLS";
    throw new TracecalError("usage", `--queue takes a URL of the form ${form}. Percent-encode signs in the password.`);
  }
}

/** Waits for the work, unless it takes too long. It does not matter how it ends. */
export async function briefly(work: Promise<unknown>, milliseconds: number = FAREWELL_MS): Promise<void> {
  const done = new AbortController();
  await Promise.race([work, sleep(milliseconds, undefined, { signal: done.signal })]).catch(() => {});
  done.abort();
}

/** One connection. Once it has been made it is mended for ever, and commands wait for that. */
export class RedisLink {
  private constructor(
    readonly bullmq: typeof import("bullmq"),
    readonly redis: Redis,
    /** The host and port, which are all of the URL that may be printed. */
    readonly address: string,
  ) {}

  static async open(url: string): Promise<RedisLink> {
    const [bullmq, { Redis }] = await libraries();
    const { address, ...server } = serverAt(url);
    const patient = { maxRetriesPerRequest: null, retryStrategy: () => RECONNECT_MS, keepAlive: ANSWER_MS };
    const link = new RedisLink(bullmq, new Redis({ ...server, ...patient, disconnectTimeout: 0 }), address);
    let problem: unknown = `no answer in ${ANSWER_MS / 1000} s`;
    const outcome = new Promise((resolve) => link.redis.once("ready", resolve).on("error", resolve));
    await briefly(
      outcome.then((error) => (problem = error)),
      ANSWER_MS,
    );
    if (problem === undefined) return link;
    link.redis.disconnect();
    throw link.fault("cannot be used", problem);
  }

  /** A server may quote the command that it refuses, and so the password, or the start of it. */
  fault(what: string, cause: unknown): TracecalError {
    const { password } = this.redis.options;
    const text = String(Object(cause).message || Object(cause).code || cause).replace(/,? with args.*|\.$/s, "");
    const safe = password ? text.replaceAll(password, "***") : text;
    return new TracecalError("queue", `Redis at ${this.address} ${what}: ${safe}.`);
  }

  /** By the server's clock, which all machines share. */
  async now(): Promise<number> {
    const [seconds, microseconds] = await this.redis.time();
    return 1000 * Number(seconds) + Math.floor(Number(microseconds) / 1000);
  }

  /** Rejects once Redis has not answered for so long. Ticks are counted, so a process may be suspended meanwhile. */
  async watch(wait: number, until: AbortSignal): Promise<never> {
    const seconds = Math.max(wait, ANSWER_MS / 1000);
    for (let missed = 0; missed * TICK_MS < 1000 * seconds; ) {
      if (missed++ === 0) {
        const answered = (): number => (missed = 0);
        this.redis.ping().then(answered, answered);
      }
      await sleep(TICK_MS, undefined, { signal: until });
    }
    throw this.fault("was lost", `no answer in ${seconds} s (--queue-wait)`);
  }
}
