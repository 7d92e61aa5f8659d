import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { TracecalError } from "../base/errors.js";
import { packageFile } from "../base/package-file.js";
import { addCheck } from "./commands/check.js";
import { addNew } from "./commands/new.js";
import { addRecord } from "./commands/record.js";
import { addSimulate } from "./commands/simulate.js";
import { addValidate } from "./commands/validate.js";
import { examples } from "./flags.js";
import type { Session } from "./session.js";
import { STDERR, STDOUT, write } from "./terminal.js";

const EXIT_HELP = `
Exit status: 0 valid or ok; 1 illegal, violated or deadlock; 2 error; 3 inconclusive.
Run tracecal <command> --help for a command's flags.`;

function programOf(session: Session): Command {
  const program = new Command("tracecal")
    .description("Check that traces of running code are legal behaviours of its PlusCal or TLA+ spec.")
    .option("--json", "print the result, or the error, as one JSON object")
    .option("-V, --version", "print the version")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => write(STDOUT, text),
      writeErr: (text) => write(STDERR, `${text}\n`),
      outputError: () => {},
    })
    .addHelpText(
      "after",
      examples(
        "tracecal record bakery | tracecal validate -",
        "tracecal validate run.jsonl --spec Queue.tla",
        "tracecal check Bakery",
      ),
    )
    .addHelpText("after", EXIT_HELP)
    .on("option:version", () => {
      write(STDOUT, `${JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version}\n`);
      throw new CommanderError(0, "commander.version", "");
    });
  for (const add of [addValidate, addCheck, addRecord, addSimulate, addNew]) add(program, session);
  return program;
}

/** Runs the command that the words name. A mistake in them throws a TracecalError. */
export async function runCommand(words: readonly string[], session: Session): Promise<void> {
  const program = programOf(session);
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    if (error.code === "commander.help") throw new TracecalError("usage", "Name one of the commands.");
    const command = program.commands.find((known) => known.name() === program.args[0]);
    const cause = error.message
      .replace(/^error: /, "")
      .replace(/\n\((.*)\)$/, ". $1")
      .replace(/([^.?])$/, "$1.");
    throw new TracecalError("usage", `${cause} See tracecal ${command ? `${command.name()} ` : ""}--help.`);
  }
}
