import type { Command } from "commander";
import type { WorkerOptions } from "../../api/options.js";
import { redirectConsole } from "../../api/output.js";
import {
  examples,
  fileName,
  optionsOf,
  queueWaitOption,
  type SpecFlags,
  wholeNumber,
  withLimitFlags,
  withSpecFlags,
  withTraceFlags,
} from "../flags.js";
import type { CliSession } from "../session.js";
import { STDERR, write } from "../terminal.js";

async function run(flags: SpecFlags & WorkerOptions, session: CliSession): Promise<void> {
  if (flags.map !== undefined) await redirectConsole((text) => write(STDERR, text));
  const { runWorker } = await import("../../api/validate.js");
  const options = { ...optionsOf(flags), onNotice: session.status.print };
  session.result = await session.untilTerminated((signal) => runWorker({ ...options, signal }));
}

export function addWorker(program: Command, session: CliSession): void {
  const command = program
    .command("worker")
    .description("validate the traces that validate --queue hands out")
    .requiredOption("--queue <url>", "take traces from the Redis at this URL")
    .option("--spec <spec>", "a .tla file or a bundled spec (default: Bakery)", fileName);
  withLimitFlags(withTraceFlags(withSpecFlags(command)))
    .option("--jobs <n>", "validate this many traces at once, each in a thread", wholeNumber(1))
    .addOption(queueWaitOption("when stopping, wait this long for a lost Redis"))
    .addHelpText("after", examples("tracecal worker --queue redis://127.0.0.1:6379 --spec Queue.tla --jobs 4"))
    .action((flags: SpecFlags & WorkerOptions) => run(flags, session));
}
