import { asInteger, asString, wrongKind } from "../expect.js";
import { Fault } from "../fault.js";
import { apply } from "../functions.js";
import { integerOf } from "../integers.js";
import { type Context, type NativeModule, operator } from "../operator.js";
import { setOf } from "../sets.js";
import { brief } from "../show.js";
import { LazyFn, type Value } from "../value.js";
import { readText } from "./data-files.js";
import { asCount, checkSize, external, record, refused, unwritten } from "./define.js";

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
