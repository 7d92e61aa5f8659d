import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  /** How many bytes of byte order mark to skip. */
  readonly mark: number;
}

const SAMPLE_BYTES = 1024;

/** Tells the encoding from a file's first bytes. UTF-16 without a mark shows in the zero half of its ASCII letters. */
export function detectEncoding(head: Uint8Array): Encoding {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return { name: "utf-8", mark: 3 };
  if (head[0] === 0xff && head[1] === 0xfe) return { name: "utf-16le", mark: 2 };
  if (head[0] === 0xfe && head[1] === 0xff) return { name: "utf-16be", mark: 2 };
  const length = Math.min(head.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = head.indexOf(0); at >= 0 && at < length; at = head.indexOf(0, at + 1)) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= length / 16) return { name: "utf-8", mark: 0 };
  return { name: zeros[1] > zeros[0] ? "utf-16le" : "utf-16be", mark: 0 };
}

/** The text of a whole file. A line that is not UTF-8 is Latin-1, so one old comment does not spoil the rest. */
export function decode(bytes: Buffer): string {
  const { name, mark } = detectEncoding(bytes);
  const body = bytes.subarray(mark);
  if (name !== "utf-8") return new TextDecoder(name).decode(body);
  if (isUtf8(body)) return body.toString("utf8");
  return body.toString("latin1").replace(/[^\r\n]+/g, (line: string, at: number): string => {
    const raw = body.subarray(at, at + line.length);
    return isUtf8(raw) ? raw.toString("utf8") : line;
  });
}
