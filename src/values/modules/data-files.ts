import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { asString } from "../expect.js";
import { Fault } from "../fault.js";
import type { Context } from "../operator.js";
import { brief } from "../show.js";
import type { Value } from "../value.js";

const MAX_BYTES = 256 * 2 ** 20;

/** TLC reads from where it was started, which may be the spec's folder, this one, or the root of the spec's project. */
function locate({ directory }: Context, name: string): string | undefined {
  const folders = [directory, "."];
  for (let folder = resolve(directory); folder !== dirname(folder); folder = dirname(folder))
    folders.push(dirname(folder));
  return folders.map((folder) => resolve(folder, name)).find((path) => existsSync(path));
}

/** The text of a file that a spec names, or undefined if there is none. */
export function readText(context: Context, name: Value, charset: string = "utf-8"): string | undefined {
  const path = locate(context, asString(name));
  if (path === undefined) return undefined;
  const status = statSync(path);
  if (!status.isFile()) throw new Fault(`${brief(name)} is not a regular file.`);
  if (status.size > MAX_BYTES) throw new Fault(`${brief(name)} is larger than ${MAX_BYTES / 2 ** 20} MB.`, "limit");
  try {
    return new TextDecoder(charset, { fatal: true }).decode(readFileSync(path));
  } catch (error) {
    throw new Fault(`Cannot read ${brief(name)}: ${(error as Error).message}.`);
  }
}

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}
