// CSV and IOUtils, and how a spec finds the files that it reads.

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { TextDecoder } from "node:util";
import { asInteger, asSequence, asString, wrongKind } from "../../expect.js";
import { Fault } from "../../fault.js";
import { apply, fnOf, tupleOf } from "../../functions.js";
import { integerOf } from "../../integers.js";
import { type Context, type NativeModule, operator } from "../../operator.js";
import { setOf } from "../../sets.js";
import { brief } from "../../show.js";
import { LazyFn, type Value } from "../../value.js";
import { asCount, checkSize, external, record, refused, unwritten } from "../define.js";

const MAX_BYTES = 256 * 2 ** 20;

/** TLC reads from where it was started, which may be the spec's folder, this one, or the root of the spec's project. */
function locate({ directory }: Context, name: string): string | undefined {
  const folders = [directory, "."];
  for (let folder = resolve(directory); folder !== dirname(folder); folder = dirname(folder))
    folders.push(dirname(folder));
  return folders.map((folder) => resolve(folder, name)).find((path) => existsSync(path));
}

/** For Java, and so for TLC, plain "UTF-16" is big-endian unless a byte order mark says otherwise. */
function decoded(bytes: Buffer, charset: string): string {
  const bigEndian = /^utf-?16$/i.test(charset) && !(bytes[0] === 0xff && bytes[1] === 0xfe);
  return new TextDecoder(bigEndian ? "utf-16be" : charset, { fatal: true }).decode(bytes);
}

/** The text of a file that a spec names, or undefined if there is none. */
export function readText(context: Context, name: Value, charset: string = "utf-8"): string | undefined {
  const path = locate(context, asString(name));
  if (path === undefined) return undefined;
  const status = statSync(path);
  if (!status.isFile()) throw new Fault(`${brief(name)} is not a regular file.`);
  if (status.size > MAX_BYTES) throw new Fault(`${brief(name)} is larger than ${MAX_BYTES / 2 ** 20} MB.`, "limit");
  try {
    return decoded(readFileSync(path), charset);
  } catch (error) {
    throw new Fault(`Cannot read ${brief(name)}: ${(error as Error).message}.`);
  }
}

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

/** As the module has it, a missing file has no records, and every field is a string. */
function read(this: Context, columns: Value, delimiter: Value, file: Value): Value {
  const names = asSequence(columns).map(asString);
  const rows = linesOf(readText(this, file) ?? "").map((line, i) => {
    const fields = line.split(asString(delimiter));
    if (fields.length === names.length) return fnOf(names.map((name, column) => [name, fields[column]]));
    throw new Fault(`Line ${i + 1} of ${brief(file)} has ${fields.length} fields, not ${names.length}.`);
  });
  return tupleOf(rows);
}

function countRecords(this: Context, file: Value): Value {
  return linesOf(readText(this, file) ?? "").length;
}

export const csv: NativeModule = {
  yields: true,
  operators: [
    external(operator("CSVRead", read)),
    external(operator("CSVRecords", countRecords)),
    unwritten("CSVWrite", 3),
    unwritten("CSVWriteRecord", 4),
  ],
};

const NO_PROGRAMS = "a spec cannot run a program";

/** What Serialize gives when it succeeds. */
export const WRITTEN: Value = record({ exitValue: 0, stdout: "", stderr: "" });

function atoi(text: Value): Value {
  const digits = asString(text);
  return /^[-+]?\d+$/.test(digits) ? integerOf(BigInt(digits)) : wrongKind("the digits of an integer", text);
}

function zeroPad(n: Value, width: Value): Value {
  checkSize(asCount(width), "This string");
  return String(asInteger(n)).padStart(asCount(width), "0");
}

/** Lazy, so that the message about a missing name shows none of the values, which may be secrets. */
function environment(): Value {
  return new LazyFn(setOf(Object.keys(process.env)), (name) => process.env[asString(name)] ?? "");
}

/** As in TLC, a missing file is no error: the result says so, as a program's would. */
function deserialize(this: Context, file: Value, options: Value): Value {
  const format = apply(options, "format");
  if (format !== "TXT") {
    throw new Fault(
      `Deserialize reads the format "TXT", not ${brief(format)}. JSON has its own module.`,
      "unsupported",
    );
  }
  const text = readText(this, file, asString(apply(options, "charset")));
  if (text === undefined) return record({ exitValue: 1, stdout: "", stderr: `There is no file ${brief(file)}.` });
  return record({ exitValue: 0, stdout: text, stderr: "" });
}

export const ioUtils: NativeModule = {
  yields: true,
  operators: [
    external(operator("IOEnv", environment)),
    operator("atoi", atoi),
    operator("zeroPadN", zeroPad),
    unwritten("IOSerialize", 3),
    unwritten("Serialize", 3, WRITTEN),
    refused("IODeserialize", [0, 0], "it reads TLC's own binary format"),
    external(operator("Deserialize", deserialize)),
    refused("IOExec", [0], NO_PROGRAMS),
    refused("IOEnvExec", [0, 0], NO_PROGRAMS),
    refused("IOExecTemplate", [0, 0], NO_PROGRAMS),
    refused("IOEnvExecTemplate", [0, 0, 0], NO_PROGRAMS),
  ],
};
