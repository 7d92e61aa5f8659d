import { cellsIn } from "../../compile/involved.js";
import { messageText } from "../../compile/runtime.js";
import { whyFalse } from "../../compile/why-false.js";
import type { Run } from "../run.js";
import type { Breach } from "../step/point.js";
import type { Account } from "./findings.js";
import { lastWrites, lineOf } from "./last-writes.js";
import { staged } from "./steps.js";

export function violated(run: Run, { broken, point }: Breach): Account {
  const { system } = run;
  const { task, parent, state } = point;
  const moment = broken.kind === "state" ? { system, state } : { system, state: parent?.state ?? state, next: state };
  const { reason, term } = whyFalse(
    moment,
    broken.kind === "assert" ? broken.assert.condition() : broken.property.term,
  );
  const writes = lastWrites(cellsIn(moment, term), broken.kind === "state" ? point : parent);
  const said = broken.kind === "assert" ? `${messageText(broken.assert.message).replace(/\.?$/, ".")} ` : "";
  const property = broken.kind === "assert" ? "assert" : broken.property.name;
  const subject = broken.kind === "assert" ? "an assert fails" : `${property} is false`;
  const { logged } = task.form;
  const preposition = broken.kind === "state" ? "after" : "at";
  const when =
    !parent && point.index === 0
      ? `in the initial state of ${task.event.shape.file}`
      : `${preposition} ${logged ? "" : "an unlogged step before "}${lineOf(task)}`;
  const scene = staged({ point, event: logged ? task.event : undefined }, run.steps, run.traces);
  const explanation = { ...scene, reasons: [{ ...reason, text: said + reason.text + writes }], hints: [] };
  const line = logged || point.index > 0 ? { line: task.event.line } : {};
  return {
    verdict: "violated",
    summary: `${subject} ${when}`,
    file: task.event.shape.file,
    ...line,
    property,
    explanation,
  };
}
