import { type ChildProcess, fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, closeSync, existsSync, mkdirSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import { packageFile } from "../../base/package-file.js";
import { type Life, planLives } from "../faults.js";
import type { LockRun } from "../options.js";
import { BAKERY_OPENINGS, headerLine, stepsOfARound } from "../steps.js";
import { type LoggedLine, wholeLines } from "./clocked-log.js";

// What the supervisor and its processes say to each other. None of it is part of the lock.

/** The descriptor on which a process finds its log open. */
export const LOG_FD = 4;

/** The supervisor sends these in turn, each once the one before is reported done. */
export interface Orders {
  readonly listen: { readonly run: LockRun; readonly life: Life; readonly key: string; readonly origin: bigint };
  readonly dial: { readonly ports: ReadonlyMap<number, number> };
  readonly run: Record<string, never>;
}

export interface Reports {
  readonly listen: { readonly port: number };
  readonly dial: Record<string, never>;
  /** A doomed process has come to the step at which it is to be killed. */
  readonly run: { readonly doomed: boolean };
}

/** A processor's process, from the outside. */
class ProcessorProcess {
  private readonly process: ChildProcess;
  private readonly ended: Promise<unknown>;
  private killed = false;

  constructor(log: number, onLoss: (reason: string) => void) {
    this.process = fork(packageFile("dist/processor.worker.js"), {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc", log],
    });
    this.ended = new Promise<string>((resolve) => {
      this.process.on("error", (error) => resolve(error.message));
      this.process.once("exit", (code, signal) => resolve(signal ?? `exit status ${code}`));
    }).then((reason) => this.killed || onLoss(reason));
  }

  async order<Name extends keyof Orders>(message: Orders[Name]): Promise<Reports[Name]> {
    this.process.send(message);
    return (await once(this.process, "message"))[0];
  }

  async kill(): Promise<void> {
    this.killed = true;
    this.process.kill("SIGKILL");
    await this.ended;
  }
}

/** Starts the processes, introduces them to each other, and kills and restarts them as planned. */
class Supervisor {
  private readonly children = new Map<number, ProcessorProcess>();
  private readonly ports = new Map<number, number>();
  private readonly key = randomUUID();
  private readonly origin = process.hrtime.bigint();
  /** Restarts go one at a time, so that every port that a newcomer dials belongs to a live peer. */
  private restarts: Promise<unknown> = Promise.resolve();
  private stopped = false;

  constructor(
    private readonly run: LockRun,
    private readonly logs: readonly number[],
    private readonly onLoss: (error: Error) => void,
  ) {}

  async supervise(): Promise<void> {
    const plans = planLives(this.run, this.run.rounds, stepsOfARound(BAKERY_OPENINGS));
    const children = await Promise.all(plans.map(([life]) => this.start(life)));
    await Promise.all(children.map((child, i) => this.introduce(child, (peer) => peer <= i)));
    await Promise.all(children.map((child, i) => this.follow(child, plans[i].slice(1))));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([...this.children.values()].map((child) => child.kill()));
  }

  private async start(life: Life): Promise<ProcessorProcess> {
    if (this.stopped) throw new Error("the run has been stopped");
    const { run, key, origin } = this;
    const child = new ProcessorProcess(this.logs[life.me - 1], (reason) => {
      this.onLoss(new Error(`the process of processor ${life.me} ended unasked (${reason})`));
    });
    this.children.set(life.me, child);
    this.ports.set(life.me, (await child.order<"listen">({ run, life, key, origin })).port);
    return child;
  }

  private async introduce(child: ProcessorProcess, isPeer: (proc: number) => boolean): Promise<void> {
    await child.order<"dial">({ ports: new Map([...this.ports].filter(([proc]) => isPeer(proc))) });
  }

  private async follow(child: ProcessorProcess, [next, ...later]: readonly Life[]): Promise<void> {
    if (!(await child.order<"run">({})).doomed) return;
    const restarted = this.restarts.then(async () => {
      await child.kill();
      const successor = await this.start(next);
      await this.introduce(successor, (peer) => peer !== next.me);
      return successor;
    });
    this.restarts = restarted;
    await this.follow(await restarted, later);
  }
}

/** Runs the distributed bakery to its end. Processor i appends to the open file `logs[i - 1]`. */
function runProcesses(run: LockRun, logs: readonly number[]): Promise<void> {
  let supervisor: Supervisor;
  return new Promise<void>((resolve, reject) => {
    supervisor = new Supervisor(run, logs, reject);
    supervisor.supervise().then(resolve, reject);
  }).finally(() => supervisor.stop());
}

const headerOf = (run: LockRun): string => headerLine("Bakery", { N: run.procs });

function pathsIn(folder: string, run: LockRun): string[] {
  return Array.from({ length: run.procs }, (_, i) => join(folder, `proc-${i + 1}.jsonl`));
}

function create(folder: string, paths: readonly string[]): number[] {
  const taken = paths.find((path) => existsSync(path));
  if (taken !== undefined) throw new TracecalError("file", `${taken} exists already; name another folder`);
  try {
    mkdirSync(folder, { recursive: true });
    return paths.map((path) => openSync(path, "ax+"));
  } catch (error) {
    throw new TracecalError("file", `cannot write the logs in ${folder}: ${(error as Error).message}`);
  }
}

/** Runs the processes, each with its own log in `folder`, and gives the paths. */
export async function separateLogs(run: LockRun, folder: string): Promise<string[]> {
  const paths = pathsIn(folder, run);
  const logs = create(folder, paths);
  try {
    for (const log of logs) appendFileSync(log, headerOf(run));
    await runProcesses(run, logs);
    return paths;
  } finally {
    for (const log of logs) closeSync(log);
  }
}

/** Runs the processes, and joins their logs into one trace. */
export async function* joinedLogs(run: LockRun): AsyncIterable<Uint8Array> {
  const folder = mkdtempSync(join(tmpdir(), "tracecal-"));
  const logs = create(folder, pathsIn(folder, run));
  try {
    // The files live on while they are open, and an interrupted run leaves nothing on disk.
    rmSync(folder, { recursive: true });
    await runProcesses(run, logs);
    const events = logs
      .flatMap((log) => wholeLines(log).split("\n").slice(0, -1))
      .map((line) => ({ line, time: (JSON.parse(line) as Required<LoggedLine>).time }))
      .sort((a, b) => a.time - b.time);
    yield Buffer.from(headerOf(run));
    yield Buffer.from(events.map(({ line }) => `${line}\n`).join(""));
  } finally {
    for (const log of logs) closeSync(log);
  }
}
