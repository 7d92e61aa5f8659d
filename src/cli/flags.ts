import { type Command, InvalidArgumentError, Option } from "commander";
import type { SpecOptions } from "../api/options.js";
import { DEFAULT_WAIT_SECONDS } from "../api/queue/defaults.js";

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = /^\d+(e\d+)?$/i.test(text) ? Number(text) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };
}

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds above 0.");
}

/** Refuses the next flag in the place of a file name that was left out. */
export function fileName(text: string): string {
  if (text !== "" && !text.startsWith("-")) return text;
  throw new InvalidArgumentError("It must be a file name.");
}

/** Where standard output is the default, "-" says the same. */
export function fileOrStandardOutput(text: string): string {
  return text === "-" ? text : fileName(text);
}

/** For a flag that repeats and also takes `a,b`. */
function names(text: string, earlier: readonly string[] = []): string[] {
  const listed = text.split(",").map((name) => name.trim());
  if (listed.some((name) => name.startsWith("-")))
    throw new InvalidArgumentError("It must be a name, or several with commas.");
  return [...earlier, ...listed.filter((name) => name !== "")];
}

/** An empty name, as from an unset shell variable, must not silently check less. */
function someNames(text: string, earlier: readonly string[] = []): string[] {
  const all = names(text, earlier);
  if (all.length > earlier.length) return all;
  throw new InvalidArgumentError("It must be a name.");
}

type ConstantFlag = readonly [name: string, expression: string];

function assignment(text: string, earlier: readonly ConstantFlag[] = []): ConstantFlag[] {
  const match = /^\s*(\w+)\s*=(.*\S.*)$/s.exec(text);
  if (match) return [...earlier, [match[1], match[2]]];
  throw new InvalidArgumentError("It must be NAME=EXPRESSION, such as N=3.");
}

export interface SpecFlags {
  readonly config?: string;
  readonly const?: readonly ConstantFlag[];
  readonly invariant?: readonly string[];
  readonly include?: readonly string[];
  readonly useTranslation?: boolean;
}

export function withIncludeFlag(command: Command): Command {
  const folders = (text: string, earlier: string[] = []): string[] => [...earlier, fileName(text)];
  return command.option("-I, --include <folder>", "also look for modules here (repeats)", folders);
}

export function withSpecFlags(command: Command): Command {
  command
    .option("--config <file>", "the TLC config to use in place of the one beside the spec", fileName)
    .option("--const <name=expr>", "set a constant to a TLA+ expression (repeats)", assignment)
    .option("--invariant <name>", "check this invariant too (repeats)", someNames);
  return withIncludeFlag(command).option("--use-translation", "read the TLA+ translation, not the PlusCal algorithm");
}

/** How traces are read and searched. A worker and the runs that it serves must agree on these. */
export function withTraceFlags(command: Command): Command {
  return command
    .option("--hidden <actions>", "actions that may happen without being logged: a,b or '*'", names)
    .option("--split-by <field>", "events with one value in this field are a run of their own")
    .option("--map <file.mjs>", "its default export turns one record into events", fileName)
    .option("--null <name>", "the constant that null stands for inside state and args")
    .option("--require <action>", "the run must contain this action (repeats)", someNames)
    .option("--no-shortcuts", "search with no reduction, symmetry or forgetting: a slow second opinion");
}

export function queueWaitOption(description: string): Option {
  return new Option("--queue-wait <seconds>", `${description} (default: ${DEFAULT_WAIT_SECONDS})`).argParser(seconds);
}

export function withLimitFlags(command: Command): Command {
  const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  return command
    .option("--max-states <n>", "past this many states the verdict is inconclusive", wholeNumber(1))
    .option("--timeout <seconds>", "past this time the verdict is inconclusive", seconds)
    .option("--show <expr>", "print this TLA+ expression in the last state of a failure (repeats)", repeated);
}

export function withSearchFlags(command: Command): Command {
  return withLimitFlags(command)
    .option("--strict", "a pass with a warning, or with an event that never finished, is an error")
    .option("--html <file>", "write a report page", fileName);
}

/** Flags as the API's options. Only two of them go by another name there. */
export function optionsOf<Flags extends SpecFlags>(flags: Flags): Omit<Flags, "const" | "invariant"> & SpecOptions {
  const { const: assignments, invariant, ...same } = flags;
  return { ...same, expressions: assignments && Object.fromEntries(assignments), invariants: invariant };
}

export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
