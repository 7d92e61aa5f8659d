import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { TracecalError } from "../base/errors.js";
import { type JsonObject, jsonText } from "../base/json.js";
import type { Result } from "../base/result.js";
import type { Source } from "../base/source.js";
import { depthAsLimit } from "../base/stack.js";
import { withoutCommands } from "../report/escape.js";
import { errorResult, strictResult, usable } from "./results.js";

const PIECE = 1 << 16;

// A forgotten file name, as in `--html traces/*.jsonl`, must not cost the file that follows the flag.
const INPUT_NAMES = {
  trace: /\.(tla|cfg|[cm]?[jt]s)$/i,
  report: /\.(tla|cfg|[cm]?[jt]s|jsonl?|ndjson|log|gz)$/i,
};

const CAUSES = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EROFS", "the file system is read-only"],
  ["ENOSPC", "the disk is full"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EEXIST", "a part of the path is not a folder"],
]);

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** An error of the file system as ours; any other as it is. */
export function writeFault(error: unknown, file: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined || code === undefined) return error;
  return new TracecalError("file", `The file cannot be written: ${CAUSES.get(code) ?? message}.`, { file });
}

/** Refuses an output that would replace one of the inputs, under any name, or a file that is named like an input. */
export function guardOutput(file: string, kind: keyof typeof INPUT_NAMES, inputs: Iterable<string> = []): void {
  const existing = statOf(file);
  if (existing?.isDirectory()) throw new TracecalError("file", "This is a folder; name a file to write.", { file });
  if (!existing?.isFile()) return;
  const isSame = (other: Stats | undefined): boolean => other?.ino === existing.ino && other.dev === existing.dev;
  if ([...inputs].some((input) => isSame(statOf(input)))) {
    throw new TracecalError("usage", "This file is an input, so it will not be overwritten.", { file });
  }
  if (INPUT_NAMES[kind].test(realpathSync(file))) {
    throw new TracecalError("usage", `This file looks like an input, so no ${kind} will be written over it.`, { file });
  }
}

/** JSON Lines, in pieces that are worth a system call. */
export function* traceText(records: Iterable<JsonObject>): Iterable<string> {
  let piece = "";
  for (const record of records) {
    piece += `${jsonText(record)}\n`;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

type Pieces = Iterable<string> | AsyncIterable<string>;

async function pour(descriptor: number, text: Pieces): Promise<void> {
  try {
    for await (const piece of text) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** A device or pipe may lead to a CI runner. */
async function* fitForALog(text: Pieces): AsyncIterable<string> {
  for await (const piece of text) yield withoutCommands(piece);
}

/** What an adapter logs must end up neither inside the result nor as a command to a CI runner. */
export async function redirectConsole(print: (text: string) => void): Promise<void> {
  const { Writable } = await import("node:stream");
  const write = (text: unknown, _: string, done: () => void): void => {
    print(withoutCommands(String(text)));
    done();
  };
  globalThis.console = new console.Console(new Writable({ write }));
}

async function replace(target: string, mode: number | undefined, text: Pieces, signal?: AbortSignal): Promise<void> {
  mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.tracecal-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(draft, "wx", mode);
  const discard = (): void => rmSync(draft, { force: true });
  signal?.addEventListener("abort", discard);
  try {
    await pour(descriptor, text);
    signal?.throwIfAborted();
    renameSync(draft, target);
  } finally {
    signal?.removeEventListener("abort", discard);
    discard();
  }
}

/** Writes a file whole or not at all, making its folder if need be. A device or pipe is written in place. */
export async function writeOutput(file: string, text: Pieces, signal?: AbortSignal): Promise<void> {
  const existing = statOf(file);
  try {
    if (existing === undefined) return await replace(file, undefined, text, signal);
    const isStream = !existing.isFile() || /^\/dev\/(std|fd\/)/.test(file);
    if (isStream) return await pour(openSync(file, "a"), fitForALog(text));
    accessSync(file, constants.W_OK);
    await replace(realpathSync(file), existing.mode, text, signal);
  } catch (error) {
    throw writeFault(error, file);
  }
}

interface Destinations {
  readonly html?: string;
  readonly junit?: string;
  readonly output?: string;
}

/** The text of each spec and config that a run has read, by file. */
export type Sources = Map<string, Source>;

/**
 * Runs a search and writes the reports that were asked for. Unusable input gets its reports too, before it is thrown,
 * so that one left by an earlier run is never taken for this run's.
 */
export async function withReports(
  { html, junit, output, strict }: Destinations & { readonly strict?: boolean },
  inputs: readonly unknown[],
  search: (sources: Sources) => Promise<Result>,
): Promise<Result> {
  const files = inputs.filter((input) => typeof input === "string");
  const outputs = [html, junit, output].filter((file) => file !== undefined);
  if (new Set(outputs.map((file) => resolve(file))).size < outputs.length) {
    throw new TracecalError("usage", "Two outputs have been given the same file.");
  }
  for (const file of outputs) guardOutput(file, file === output ? "trace" : "report", files);
  const sources: Sources = new Map();
  const found = await search(sources).catch((error) => errorResult(depthAsLimit(error, [...sources.keys()][0])));
  const result = strict ? strictResult(found) : found;
  for (const file of outputs) guardOutput(file, file === output ? "trace" : "report", sources.keys());
  if (junit !== undefined) await writeOutput(junit, [(await import("../report/junit.js")).renderJUnit(result)]);
  if (html !== undefined) {
    const { renderHtml } = await import("../report/html.js");
    await writeOutput(html, [renderHtml(result, [...sources.values()])]);
  }
  return usable(result);
}
