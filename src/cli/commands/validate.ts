import { extname } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { ManyOptions } from "../../api/options.js";
import { redirectConsole, statOf } from "../../api/output.js";
import { TracecalError } from "../../base/errors.js";
import type { Result } from "../../base/result.js";
import {
  examples,
  fileName,
  optionsOf,
  queueWaitOption,
  type SpecFlags,
  wholeNumber,
  withSearchFlags,
  withSpecFlags,
  withTraceFlags,
} from "../flags.js";
import type { CliSession } from "../session.js";
import { STDERR, terminalOf, write } from "../terminal.js";

const FLAG_FOR = new Map([
  [".tla", "--spec"],
  [".cfg", "--config"],
  [".mjs", "--map"],
]);

function shard(text: string): ManyOptions["shard"] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/4.");
}

async function run(paths: readonly string[], flags: SpecFlags & ManyOptions, session: CliSession): Promise<void> {
  for (const file of paths) {
    if (/^rediss?:\//.test(file)) throw new TracecalError("usage", "A Redis URL is no trace. Put --queue before it.");
    const flag = FLAG_FOR.get(extname(file));
    if (flag) throw new TracecalError("usage", `${file} is no trace. Did you mean ${flag} ${file}?`);
  }
  const { print } = session.status;
  // A log may be followed for days, and would fill another with lines of progress.
  const onProgress = flags.follow && !terminalOf(STDERR) ? undefined : session.status.onProgress;
  const options = { ...optionsOf(flags), onProgress, print, onNotice: print };
  const traces = paths.map((path) => (path === "-" ? session.stdin : path));
  if (flags.map !== undefined) await redirectConsole((text) => write(STDERR, text));
  const { validateOne, validateMany } = await import("../../api/validate.js");
  const isOneTrace =
    paths.length === 1 && flags.shard === undefined && (paths[0] === "-" || !statOf(paths[0])?.isDirectory());
  const validate = (ctrlC: AbortSignal): Promise<Result> => {
    // Ctrl-C is the usual end of following, and cuts any other validation short.
    const [given, interrupt] = flags.follow ? [{ ...options, signal: ctrlC }] : [options, ctrlC];
    return isOneTrace ? validateOne(traces[0], given, interrupt) : validateMany(traces, given, interrupt);
  };
  const isQueued = flags.queue !== undefined;
  session.result = await (isQueued
    ? session.untilTerminated(validate)
    : session.untilInterrupt(validate, flags.follow));
}

export function addValidate(program: Command, session: CliSession): void {
  const command = program
    .command("validate")
    .description("is each trace a behaviour of the spec that keeps its invariants?")
    .argument("<trace...>", "files, folders of them, or - for standard input")
    .option("--spec <spec>", "a .tla file or a bundled spec (default: the trace's header, then Bakery)", fileName);
  withTraceFlags(withSpecFlags(command))
    .option("--merge", "the files are parts of one run")
    .option("--follow", "watch a growing file or a pipe, until a fault, its end or Ctrl-C");
  withSearchFlags(command)
    .option("--coverage", "report which actions and branches of the spec were taken")
    .option("--junit <file>", "write a JUnit report", fileName)
    .option("--jobs <n>", "share the files among this many threads", wholeNumber(1))
    .option("--shard <i/n>", "take only the i-th of n equal shares of the files", shard)
    .option("--queue <url>", "share the files among workers, through the Redis at this URL")
    .addOption(queueWaitOption("give up after this long without a worker, or without a Redis that was lost"))
    .addHelpText(
      "after",
      examples(
        "tracecal record bakery | tracecal validate -",
        "tracecal validate run.jsonl --spec Queue.tla --const Capacity=2",
        "tracecal validate --merge node-*.jsonl --spec Token.tla --hidden Timeout",
        "tracecal validate traces/ --jobs 4 --coverage --junit traces.xml",
      ),
    )
    .action((paths: string[], flags: SpecFlags & ManyOptions) => run(paths, flags, session));
}
