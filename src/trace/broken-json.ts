import { TracecalError } from "../base/errors.js";
import { CR, endsLine, LF, OPEN_BRACE, SPACE } from "./ascii.js";
import { brief, clip } from "./messages.js";
import type { JsonFault, Window } from "./window.js";

const SHOWN = 200;

/** What stands at the fault, in words. */
function found({ bytes, end }: Window, at: number): string {
  if (at >= end) return "the end of the file";
  if (bytes[at] === LF || bytes[at] === CR) return "the end of the line";
  return brief(/^[\p{L}\d]+|^./su.exec(bytes.toString("utf8", at, Math.min(end, at + 20)))?.[0] ?? "");
}

/** Whether the window stands at a record that has its opening brace on a line of its own. */
function isPrettyPrinted({ bytes, at, end }: Window): boolean {
  return /^\{[ \t]*[\r\n]/.test(bytes.toString("latin1", at, Math.min(end, at + SHOWN)));
}

/** Where the text before `at` ends, white space aside. */
function textEnd({ bytes, at: start }: Window, at: number): number {
  let end = at;
  while (end > start && bytes[end - 1] <= SPACE) end--;
  return end;
}

/**
 * Whether the record that the window stands at is sound up to the fault and simply stops there. A broken line that
 * swallowed the whole lines after it is not.
 */
export function stopsShort(window: Window, { at }: JsonFault): boolean {
  const { bytes } = window;
  if (at === window.at || (bytes[at] !== 0 && bytes[at] !== LF && bytes[at] !== CR)) return false;
  if (bytes[window.at] === OPEN_BRACE && isPrettyPrinted(window)) return true;
  return !/[\r\n]\{/.test(bytes.toString("latin1", window.at, textEnd(window, at)));
}

/** The error for a fault in the record that the window stands at. */
export function brokenJson(window: Window, fault: JsonFault, file: string): TracecalError {
  const { bytes, end } = window;
  let { line, at: lineStart } = window;
  for (let at = lineStart; at < fault.at; at++) {
    if (endsLine(bytes, at)) line++;
    if (bytes[at] !== LF && bytes[at] !== CR) continue;
    lineStart = at + 1;
    // In JSON Lines the parser notices a missing brace only on a later line, which is not the one to blame.
    if (bytes[lineStart] === OPEN_BRACE && bytes[window.at] === OPEN_BRACE && !isPrettyPrinted(window)) {
      return new TracecalError("trace", "broken JSON: the line ends before its object does", {
        file,
        line: window.line,
      });
    }
  }
  const before = bytes.toString("utf8", Math.max(lineStart, fault.at - SHOWN), fault.at).trim();
  const after = before ? ` after ${before.length > 30 ? `…${before.slice(-30)}` : before}` : "";
  const text = clip(bytes.toString("utf8", lineStart, Math.min(end, lineStart + 4 * SHOWN)).split(/[\r\n]/)[0], SHOWN);
  const message = `broken JSON: expected ${fault.expected}${after}, but found ${found(window, fault.at)}`;
  return new TracecalError("trace", message, { file, line, text });
}
