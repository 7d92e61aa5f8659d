import { asInteger, asString, wrongKind } from "../expect.js";
import { integerOf } from "../integers.js";
import { type NativeModule, operator } from "../operator.js";
import { setOf } from "../sets.js";
import { LazyFn, type Value } from "../value.js";
import { asCount, checkSize, record, refused, unwritten } from "./define.js";

const NO_PROGRAMS = "a spec cannot run a program";
const NO_FORMATS = "a spec can read files only with the Json and CSV modules";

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

export const ioUtils: NativeModule = {
  yields: true,
  operators: [
    operator("IOEnv", environment),
    operator("atoi", atoi),
    operator("zeroPadN", zeroPad),
    unwritten("IOSerialize", 3),
    unwritten("Serialize", 3, WRITTEN),
    refused("IODeserialize", [0, 0], NO_FORMATS),
    refused("Deserialize", [0, 0], NO_FORMATS),
    refused("IOExec", [0], NO_PROGRAMS),
    refused("IOEnvExec", [0, 0], NO_PROGRAMS),
    refused("IOExecTemplate", [0, 0], NO_PROGRAMS),
    refused("IOEnvExecTemplate", [0, 0, 0], NO_PROGRAMS),
  ],
};
