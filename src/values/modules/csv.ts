import { asSequence, asString } from "../expect.js";
import { Fault } from "../fault.js";
import { fnOf, tupleOf } from "../functions.js";
import { type Context, type NativeModule, operator } from "../operator.js";
import { brief } from "../show.js";
import type { Value } from "../value.js";
import { linesOf, readText } from "./data-files.js";
import { external, unwritten } from "./define.js";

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
