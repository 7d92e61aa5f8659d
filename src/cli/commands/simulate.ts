import type { Command } from "commander";
import type { SimulateOptions } from "../../api/options.js";
import { traceText } from "../../api/output.js";
import { examples, fileOrStandardOutput, optionsOf, type SpecFlags, wholeNumber, withSpecFlags } from "../flags.js";
import type { CliSession } from "../session.js";

export function addSimulate(program: Command, session: CliSession): void {
  const command = program
    .command("simulate")
    .description("write a random behaviour as a trace")
    .argument("<spec>", "a .tla file or a bundled spec; <Spec>.check.cfg is preferred to <Spec>.cfg")
    .option("--steps <n>", "the most steps to take (default: 100)", wholeNumber(0))
    .option("--seed <n>", "equal seeds give equal behaviours (default: random)", wholeNumber(0))
    .option("-o, --output <file>", "where to write the trace (default: standard output)", fileOrStandardOutput);
  withSpecFlags(command)
    .addHelpText(
      "after",
      examples(
        "tracecal simulate Bakery --steps 500 --seed 7 -o run.jsonl",
        "tracecal simulate Bakery | tracecal validate -",
      ),
    )
    .action(async (spec: string, flags: SpecFlags & SimulateOptions) => {
      const { simulate } = await import("../../api/simulate.js");
      const output = flags.output === "-" ? undefined : flags.output;
      const { trace, ...result } = await simulate(spec, { ...optionsOf(flags), output, print: session.status.print });
      if (output === undefined) await session.writeTrace(traceText(trace));
      session.result = result;
    });
}
