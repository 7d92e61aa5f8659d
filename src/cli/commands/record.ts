import type { Command } from "commander";
import { guardOutput, statOf, writeOutput } from "../../api/output.js";
import { resultOf } from "../../api/results.js";
import { LOCK_NAMES, type RecordOptions } from "../../bakery/options.js";
import { examples, fileOrStandardOutput, wholeNumber } from "../flags.js";
import type { CliSession } from "../session.js";

type RecordFlags = RecordOptions & { readonly output?: string };

async function* asText(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  const decoder = new TextDecoder();
  for await (const chunk of chunks) yield decoder.decode(chunk);
}

async function run(lock: string, { output = "-", ...options }: RecordFlags, session: CliSession): Promise<void> {
  const { recordLock, recordLogs } = await import("../../bakery/record.js");
  if (output === "-") return session.writeTrace(asText(recordLock(lock, options)));
  if (/[/\\]$/.test(output) || statOf(output)?.isDirectory()) await recordLogs(lock, output, options);
  else {
    guardOutput(output, "trace");
    await writeOutput(output, asText(recordLock(lock, options)), session.interruption());
  }
  session.result = resultOf({ verdict: "ok", summary: `recorded ${lock} in ${output}`, warnings: [], file: output });
}

export function addRecord(program: Command, session: CliSession): void {
  program
    .command("record")
    .description("run a real lock and write its trace")
    .argument("<lock>", `${LOCK_NAMES.join(", ")}, or a .mjs file that exports a lock class`)
    .option("--procs <n>", "threads, or processes for messages (default: 3)", wholeNumber(1))
    .option("--rounds <n>", "entries by each of them (default: 20)", wholeNumber(1))
    .option("--seed <n>", "decides the noise and the crashes (default: 1)", wholeNumber(0))
    .option("--torn", "write cells in pieces, so that readers see garbage")
    .option("--crashes <n>", "kill and restart a thread or process this many times", wholeNumber(0))
    .option("--k <n>", "for k-exclusion: how many may be inside (default: 2)", wholeNumber(1))
    .option("--stamps", "for messages: log start and end beside the vector clocks")
    .option(
      "-o, --output <file>",
      "where to write the trace (default: standard output); for messages, a folder gets a log for each process",
      fileOrStandardOutput,
    )
    .addHelpText(
      "after",
      examples(
        "tracecal record bakery --procs 4 --torn -o run.jsonl",
        "tracecal record no-choosing | tracecal validate -",
        "tracecal record messages --procs 4 --crashes 2 -o run.jsonl",
      ),
    )
    .action((lock: string, flags: RecordFlags) => run(lock, flags, session));
}
