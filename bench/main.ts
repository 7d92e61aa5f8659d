import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { type Job, Jobs } from "./jobs.js";
import { type Figures, race } from "./measure.js";

interface Flags {
  readonly spec?: string;
  readonly check?: string;
  readonly config?: string;
  readonly runs: number;
  readonly rounds: number;
  readonly only: string;
}

function shown({ seconds, megabytes, inconclusive }: Figures): string {
  const parts = [
    `${seconds.toPrecision(3)} s`,
    megabytes && `${Math.round(megabytes)} MB`,
    inconclusive && "inconclusive",
  ];
  return parts.filter(Boolean).join(", ");
}

async function row(job: Job, runs: number): Promise<string> {
  const { ours, others } = await job.prepare();
  const [own, ...figures] = await race([ours, ...Object.values(others)], job.runs ?? runs);
  const comparisons = Object.keys(others).map((name, i) => {
    const ratio = own.seconds / figures[i].seconds;
    const words = name === "TLC" ? `${(1 / ratio).toFixed(1)} times as fast as` : `${ratio.toFixed(2)} times`;
    return `${words} ${name} (${shown(figures[i])})`;
  });
  return `| ${job.name} | ${shown(own)} | ${comparisons.join("; ")} |`;
}

async function bench(traces: readonly string[], { spec, check, config, runs, rounds, only }: Flags): Promise<void> {
  // npm runs this in the project's root, but the paths are the caller's.
  const given = (path: string | undefined): string | undefined => path && resolve(process.env.INIT_CWD ?? ".", path);
  const scratch = mkdtempSync(join(tmpdir(), "tracecal-bench-"));
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true })).once("SIGINT", () => process.exit(130));
  const maker = new Jobs(scratch, spec?.endsWith(".tla") ? given(spec) : spec);
  const asked = traces.flatMap((trace) => maker.ofTrace(given(trace) ?? trace));
  if (check) asked.push(maker.ofModel(given(check) ?? check, given(config)));
  const jobs = asked.length > 0 ? asked : await maker.own(rounds);
  console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  console.log("| job | tracecal | against |\n| --- | --- | --- |");
  for (const job of jobs.filter(({ name }) => new RegExp(only).test(name))) console.log(await row(job, runs));
}

await new Command("npm run bench --")
  .description("Times whole processes, and prints medians, peak memory and ratios. docs/performance.md has the method.")
  .argument("[traces...]", "validate these, instead of recordings of its own")
  .option("--spec <spec>", "the spec of the traces")
  .option("--check <file>", "check this model")
  .option("--config <file>", "the config of that model")
  .option("--runs <n>", "how often each contender runs", Number, 5)
  .option("--rounds <n>", "the rounds of its own recording", Number, 11_000)
  .option("--only <pattern>", "only the jobs whose name matches", "")
  .action(bench)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
