import { appendFileSync, closeSync, existsSync, mkdirSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TracecalError } from "../../base/errors.js";
import type { Run } from "../options.js";
import { headerLine } from "../steps.js";
import { type Logged, wholeLines } from "./clocked-log.js";
import { runProcesses } from "./supervisor.js";

const headerOf = (run: Run): string => headerLine("Bakery", { N: run.procs });

function pathsIn(folder: string, run: Run): string[] {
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
export async function separateLogs(run: Run, folder: string): Promise<string[]> {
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
export async function* joinedLogs(run: Run): AsyncIterable<string> {
  const folder = mkdtempSync(join(tmpdir(), "tracecal-"));
  const logs = create(folder, pathsIn(folder, run));
  try {
    // The files live on while they are open, and an interrupted run leaves nothing on disk.
    rmSync(folder, { recursive: true });
    await runProcesses(run, logs);
    const events = logs
      .flatMap((log) => wholeLines(log).split("\n").slice(0, -1))
      .map((line) => ({ line, time: (JSON.parse(line) as Required<Logged>).time }))
      .sort((a, b) => a.time - b.time);
    yield headerOf(run);
    yield events.map(({ line }) => `${line}\n`).join("");
  } finally {
    for (const log of logs) closeSync(log);
  }
}
