// The command line of `npm run bench`. docs/performance.md has the method.

import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { checkJob, GROUPS, type Setting, traceJobs } from "./jobs.js";
import { CPU_CLOCK, WALL_CLOCK } from "./measure.js";
import { queueTables } from "./queue.js";
import { type Job, markdown, measure, type Row } from "./table.js";

interface Flags {
  readonly group?: readonly string[];
  readonly only: string;
  readonly runs?: number;
  readonly cpu?: boolean;
  readonly rounds: number;
  readonly baseline?: string;
  readonly keep?: string;
  readonly spec?: string;
  readonly check?: string;
  readonly config?: string;
}

const USUAL_RUNS = 3;
const ALL_GROUPS = [...Object.keys(GROUPS), "queue"];

/** npm runs the benchmark in the project's root, but the paths are the caller's. */
function given(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a positive whole number.");
  return Number(text);
}

function scratchFolder(keep: string | undefined): string {
  if (keep !== undefined) mkdirSync(keep, { recursive: true });
  const folder = mkdtempSync(join(keep ?? tmpdir(), "tracecal-bench-"));
  if (keep !== undefined) console.error(`The inputs are kept in ${folder}`);
  else process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  process.once("SIGINT", () => process.exit(130));
  return folder;
}

async function printTable(title: string, jobs: readonly Job[], { only, runs, cpu }: Flags): Promise<void> {
  const rows: Row[] = [];
  for (const job of jobs.filter(({ name }) => new RegExp(only).test(name))) {
    console.error(`Measuring ${job.name}`);
    rows.push(await measure(job, runs ?? job.runs ?? USUAL_RUNS, cpu ? CPU_CLOCK : WALL_CLOCK));
  }
  if (rows.length > 0) console.log(`\n## ${title}\n\n${markdown(rows)}`);
}

async function bench(traces: readonly string[], flags: Flags): Promise<void> {
  const { group, rounds, baseline, keep, check, config } = flags;
  const setting: Setting = { scratch: scratchFolder(keep), baseline, rounds };
  const spec = flags.spec?.endsWith(".tla") ? given(flags.spec) : flags.spec;
  console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  const hasOwnInputs = traces.length > 0 || check !== undefined;
  for (const name of group ?? (hasOwnInputs ? [] : ALL_GROUPS)) {
    if (name in GROUPS) await printTable(name, await GROUPS[name](setting), flags);
    else if (new RegExp(flags.only).test(name)) {
      console.log(`\n## ${name}\n\n${await queueTables(setting, flags.runs ?? USUAL_RUNS)}`);
    }
  }
  const ofTraces = traces.flatMap((trace) => traceJobs(given(trace), spec, setting));
  await printTable("your traces", ofTraces, flags);
  if (check) await printTable("your model", [checkJob(check, config, setting)], flags);
}

await new Command("npm run bench --")
  .description("Times whole processes, and prints medians, peak memory and ratios. docs/performance.md has the method.")
  .argument("[traces...]", "validate these, instead of its own inputs")
  .addOption(new Option("--group <names...>", "only these tables").choices(ALL_GROUPS))
  .option("--only <pattern>", "only the jobs whose name matches", "")
  .option("--runs <n>", `how often each contender runs (${USUAL_RUNS} for most jobs)`, positive)
  .option("--cpu", "measure processor time and not elapsed time, for a busy Linux machine")
  .option("--rounds <n>", "the rounds of its own recording", positive, 11_000)
  .option("--baseline <script>", "compare with another build, such as old/dist/tracecal.cjs", given)
  .option("--keep <folder>", "write the inputs below this folder, and leave them there", given)
  .option("--spec <spec>", "the spec of the traces")
  .option("--check <file>", "check this model", given)
  .option("--config <file>", "the config of that model", given)
  .action(bench)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    // Exiting also ends any server or worker that is still running.
    process.exit(1);
  });
