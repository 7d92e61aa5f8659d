import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { errorResult, resultOf } from "../api/results.js";
import { TracecalError } from "../base/errors.js";
import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import { depthAsLimit } from "../base/stack.js";
import { addCheck } from "./commands/check.js";
import { addNew } from "./commands/new.js";
import { addRecord } from "./commands/record.js";
import { addSimulate } from "./commands/simulate.js";
import { addValidate } from "./commands/validate.js";
import { addWorker } from "./commands/worker.js";
import { examples } from "./flags.js";
import { againWithMoreStack, ranOutOfStack } from "./more-stack.js";
import { CliSession, EXIT_CODES } from "./session.js";
import { STDERR, STDOUT, write } from "./terminal.js";

const EXIT_HELP = `
Exit status: 0 valid or ok; 1 illegal, violated or deadlock; 2 error; 3 inconclusive.
Run tracecal <command> --help for a command's flags.`;

function programOf(session: CliSession): Command {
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
  for (const add of [addValidate, addCheck, addRecord, addSimulate, addNew, addWorker]) add(program, session);
  return program;
}

/** Runs the command that the words name. A mistake in them throws a TracecalError. */
async function runCommand(words: readonly string[], session: CliSession): Promise<void> {
  const program = programOf(session);
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    if (error.code === "commander.help") throw new TracecalError("usage", "Name one of the commands.");
    const command = program.commands.find((known) => known.name() === program.args[0]);
    // Commander quotes the word that it refuses, and a URL may hold a password.
    const cause = error.message
      .replace(/(rediss?:\/\/).*(?=')/s, "$1…")
      .replace(/^error: /, "")
      .replace(/\n\((.*)\)$/, ". $1")
      .replace(/([^.?])$/, "$1.");
    throw new TracecalError("usage", `${cause} See tracecal ${command ? `${command.name()} ` : ""}--help.`);
  }
}

/** Whatever was thrown, without a stack trace unless TRACECAL_DEBUG asks for one. */
function faultResult(thrown: unknown): Result {
  const error = depthAsLimit(thrown);
  if (error instanceof TracecalError) return errorResult(error);
  if (process.env.TRACECAL_DEBUG) write(STDERR, `${Object(error).stack ?? error}\n`);
  const cause = error instanceof Error ? error.message : String(error);
  return resultOf({
    verdict: "error",
    summary: `unexpected fault: ${cause} (TRACECAL_DEBUG=1 shows where)`,
    warnings: [],
  });
}

/** Settles only if the command cannot: something threw outside it, or it waits for what will never come. */
function derailment(): Promise<never> {
  return new Promise((_, reject) => {
    process.on("uncaughtException", reject);
    process.once("beforeExit", () => reject(new Error("a promise was left that nothing can settle")));
  });
}

async function attempt(words: readonly string[], session: CliSession): Promise<number> {
  try {
    await Promise.race([runCommand(words, session), derailment()]);
  } catch (error) {
    session.result = faultResult(error);
  }
  session.status.clear();
  if (session.result && session.isRepeatable && ranOutOfStack(session.result)) {
    const status = await againWithMoreStack(words, session.stdin);
    if (status !== undefined) return status;
  }
  return session.finish();
}

/** The result itself could not be printed, as to a full disk. */
function unwritten(error: Error): number {
  try {
    write(STDERR, `error: the result cannot be written: ${error.message}\n`);
  } catch {
    // The exit status is all that is left to say it with.
  }
  return EXIT_CODES.error;
}

/** Runs the command line and gives the exit status. All output has been written by then. */
export function run(words: readonly string[]): Promise<number> {
  // Known before parsing, so that a mistake in the other words is reported as JSON too.
  const json = words.slice(0, words.includes("--") ? words.indexOf("--") : undefined).includes("--json");
  return attempt(words, new CliSession(json)).catch(unwritten);
}
