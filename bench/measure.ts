// Times whole processes and watches their memory.

import { spawn } from "node:child_process";
import { createReadStream, readFileSync } from "node:fs";

/** One process to time. Its output must contain `expect`, so that a quick wrong answer is never counted. */
export interface Contender {
  readonly command: readonly string[];
  readonly expect?: RegExp;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** A file to pipe to it. */
  readonly input?: string;
  /** For one that takes too long to run as often as the others. */
  readonly maxRuns?: number;
}

export interface Figures {
  readonly seconds: number;
  /** It ended without a verdict. */
  readonly inconclusive: boolean;
  /** Undefined where there is no /proc, or the process was too brief to be seen. */
  readonly megabytes: number | undefined;
}

const LOOK_EVERY_MS = 25;

function peakOf(pid: number | undefined): number | undefined {
  try {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1];
    return kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}

/** Seconds since some fixed moment. */
export type Clock = () => number;

export const WALL_CLOCK: Clock = () => performance.now() / 1000;

const TICKS_PER_SECOND = 100;

/** The processor time, user and system, of all the child processes that have ended. It needs Linux. */
export const CPU_CLOCK: Clock = () => {
  const afterName = readFileSync("/proc/self/stat", "latin1").split(") ").at(-1) as string;
  const [childrenUser, childrenSystem] = afterName.split(" ").slice(13, 15).map(Number);
  return (childrenUser + childrenSystem) / TICKS_PER_SECOND;
};

export async function runOnce(contender: Contender, clock: Clock = WALL_CLOCK): Promise<Figures> {
  const { command, expect, cwd, env, input } = contender;
  const started = clock();
  const child = spawn(command[0], command.slice(1), { cwd, env: { ...process.env, ...env } });
  if (input) createReadStream(input).pipe(child.stdin);
  else child.stdin.end();
  let output = "";
  let megabytes: number | undefined;
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const looking = setInterval(() => (megabytes = peakOf(child.pid) ?? megabytes), LOOK_EVERY_MS);
  const ended = new Promise((resolve, reject) => child.once("close", resolve).once("error", reject));
  const status = await ended.finally(() => clearInterval(looking));
  const seconds = clock() - started;
  if (expect ? !expect.test(output) : status !== 0)
    throw new Error(`${command.join(" ")} did not give the expected answer:\n${output.slice(-2000)}`);
  return { seconds, megabytes, inconclusive: /^inconclusive/m.test(output) };
}

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A contender's median time and highest peak, and its time in each round that it ran in. */
export interface Standing extends Figures {
  readonly rounds: readonly number[];
}

/** The median of the ratios within a round. Dividing two medians could set one's slow spell against the other's quick one. */
export function ratioOf(a: Standing, b: Standing): number {
  if (a.rounds.length !== b.rounds.length) return a.seconds / b.seconds;
  return median(a.rounds.map((seconds, round) => seconds / b.rounds[round]));
}

/** The contenders take turns, so that a slow spell of the machine falls on all alike. */
export async function race(contenders: readonly Contender[], runs: number, clock: Clock): Promise<Standing[]> {
  const all = contenders.map((): Figures[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [i, contender] of contenders.entries()) {
      if (run < (contender.maxRuns ?? runs)) all[i].push(await runOnce(contender, clock));
    }
  }
  return all.map((figures) => {
    const peaks = figures.flatMap(({ megabytes }) => megabytes ?? []);
    const rounds = figures.map(({ seconds }) => seconds);
    return {
      rounds,
      seconds: median(rounds),
      inconclusive: figures.some(({ inconclusive }) => inconclusive),
      megabytes: peaks.length > 0 ? Math.max(...peaks) : undefined,
    };
  });
}
