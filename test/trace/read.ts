import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, onTestFinished } from "vitest";
import { TracecalError } from "../../src/base/errors.js";
import { openTrace } from "../../src/trace/open.js";

export function tempPath(name) {
  const folder = mkdtempSync(join(tmpdir(), "tracecal-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

export function saved(content, name = "run.jsonl") {
  const path = tempPath(name);
  writeFileSync(path, content);
  return path;
}

/** A stream of the content, in chunks of this size. */
export function piped(content, size = 65536) {
  const bytes = Buffer.from(content);
  function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  return Readable.from(chunks(), { objectMode: false, highWaterMark: 0 });
}

export async function eventsOf(trace) {
  const events = [];
  for await (const batch of trace.read()) events.push(...batch);
  return events;
}

export async function readAll(input, options = {}) {
  const trace = await openTrace(input, { name: "run", ...options });
  try {
    const events = await eventsOf(trace);
    return { ...trace, events, texts: events.map(trace.text), lines: events.map((event) => event.line) };
  } finally {
    await trace.close();
  }
}

export const readText = (content, options = {}) => readAll(piped(content), options);

/** The error that a reading ends in, as "code line: message". */
export async function refusal(reading) {
  const error = await reading.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TracecalError);
  return `${error.code} ${error.position?.line ?? "-"}: ${error.message}`;
}
