import type { Command } from "commander";
import type { CheckOptions } from "../../api/options.js";
import {
  examples,
  fileName,
  optionsOf,
  type SpecFlags,
  wholeNumber,
  withSearchFlags,
  withSpecFlags,
} from "../flags.js";
import type { CliSession } from "../session.js";

export function addCheck(program: Command, session: CliSession): void {
  const command = program
    .command("check")
    .description("explore every behaviour of a finite model")
    .argument("<spec>", "a .tla file or a bundled spec; <Spec>.check.cfg is preferred to <Spec>.cfg");
  withSearchFlags(withSpecFlags(command))
    .option("-o, --output <file>", "write the counterexample as a trace", fileName)
    .option("--workers <n>", "share the search among this many threads", wholeNumber(1))
    .addHelpText(
      "after",
      examples(
        "tracecal check Bakery",
        "tracecal check Queue.tla --const Capacity=2 --invariant NeverOverfull",
        "tracecal check broken/NoChoosing -o bug.jsonl --html bug.html",
      ),
    )
    .action(async (spec: string, flags: SpecFlags & CheckOptions) => {
      const { runCheck } = await import("../../api/check.js");
      const { onProgress, print } = session.status;
      const options = { ...optionsOf(flags), onProgress, print };
      session.result = await session.untilInterrupt((interrupt) => runCheck(spec, options, interrupt));
    });
}
