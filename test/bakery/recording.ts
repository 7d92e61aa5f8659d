import { readFileSync } from "node:fs";
import { join } from "node:path";
import { recordLock } from "../../src/bakery/record.js";
import { lines, scratch } from "../api/scratch.js";

const saved = (text) => join(scratch({ "run.jsonl": text }), "run.jsonl");
export const saveTrace = (records) => saved(lines(...records));

export function readTrace(file) {
  return readFileSync(file, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** A fresh recording, as a file and parsed. */
export async function record(name, options = {}) {
  let text = "";
  for await (const chunk of recordLock(name, options)) text += chunk;
  const file = saved(text);
  const [header, ...events] = readTrace(file);
  return { file, header, events };
}

export const taking = (events, action) => events.filter((event) => event.action === action);
export const ticketsOf = (events) => taking(events, "drawn").map((event) => event.state[`number[${event.proc}]`]);
