import type { Span } from "../base/source.js";
import type { Statement } from "../syntax/algorithm-tree.js";
import type { Name } from "../syntax/tree.js";
import type { Routine } from "./routine.js";
import { flatten } from "./statements.js";

/** Where a statement ends or, if a label cuts it, where its head does. */
function endBefore(next: number, statement: Statement): number {
  if (statement.span.end <= next) return statement.span.end;
  return "condition" in statement ? statement.condition.span.end : 0;
}

/** The text from a label up to the next one. A label that was added inside a macro keeps to its own statement. */
export function extentOf({ span }: Name, { written, steps }: Routine): Span {
  if (span.start < (written[0].label ?? written[0]).span.start) return span;
  const next = Math.min(...steps.map(({ label }) => label.span.start).filter((start) => start > span.start));
  const own = flatten(written).filter((statement) => statement.span.start >= span.start && statement.span.start < next);
  return { ...span, end: own.reduce((end, statement) => Math.max(end, endBefore(next, statement)), span.end) };
}
