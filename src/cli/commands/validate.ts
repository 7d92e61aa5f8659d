import { extname } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { ManyOptions } from "../../api/options.js";
import { redirectConsole, statOf } from "../../api/output.js";
import { TracecalError } from "../../base/errors.js";
import {
  examples,
  fileName,
  names,
  optionsOf,
  type SpecFlags,
  someNames,
  wholeNumber,
  withSearchFlags,
  withSpecFlags,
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
  session.result = await session.untilInterrupt((ctrlC) => {
    // Ctrl-C is the usual end of following, and cuts any other validation short.
    const [given, interrupt] = flags.follow ? [{ ...options, signal: ctrlC }] : [options, ctrlC];
    return isOneTrace ? validateOne(traces[0], given, interrupt) : validateMany(traces, given, interrupt);
  }, flags.follow);
}

export function addValidate(program: Command, session: CliSession): void {
  const command = program
    .command("validate")
    .description("is each trace a behaviour of the spec that keeps its invariants?")
    .argument("<trace...>", "files, folders of them, or - for standard input")
    .option("--spec <spec>", "a .tla file or a bundled spec (default: the trace's header, then Bakery)", fileName);
  withSpecFlags(command)
    .option("--hidden <actions>", "actions that may happen without being logged: a,b or '*'", names)
    .option("--merge", "the files are parts of one run")
    .option("--split-by <field>", "events with one value in this field are a run of their own")
    .option("--follow", "watch a growing file or a pipe, until a fault, its end or Ctrl-C")
    .option("--map <file.mjs>", "its default export turns one record into events", fileName)
    .option("--null <name>", "the constant that null stands for inside state and args")
    .option("--require <action>", "the run must contain this action (repeats)", someNames);
  withSearchFlags(command)
    .option("--no-shortcuts", "search with no reduction, symmetry or forgetting: a slow second opinion")
    .option("--coverage", "report which actions and branches of the spec were taken")
    .option("--junit <file>", "write a JUnit report", fileName)
    .option("--jobs <n>", "share the files among this many threads", wholeNumber(1))
    .option("--shard <i/n>", "take only the i-th of n equal shares of the files", shard)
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
