import { compileModel } from "../../src/compile/compiled-model.js";
import { readSpec } from "../../src/model/files/read-spec.js";
import { resolveModel } from "../../src/model/resolve.js";
import { openTrace } from "../../src/trace/open.js";
import { validate } from "../../src/validate/validate.js";
import { writeSpec } from "../check/support.js";

export async function systemAt(path, settings = {}) {
  return compileModel(resolveModel(await readSpec(path), { purpose: "validate", ...settings }));
}

/** The module M, with `body` from its line 3. */
export function systemOf(body, config = "") {
  return systemAt(writeSpec(body, config));
}

/** Hands out a few events at a time, so that a short trace is streamed like a long one. */
function trickling(trace, size) {
  async function* read() {
    for await (const batch of trace.read())
      for (let at = 0; at < batch.length; at += size) yield batch.slice(at, at + size);
  }
  return { ...trace, read };
}

/** Validates one run, given as one list of events for each file. The files are called a, b, c… */
export async function merged(system, parts, options = {}, { batch = 500, ...shortcuts } = {}) {
  const traces = [];
  try {
    for (const [i, events] of parts.entries())
      traces.push(trickling(await openTrace(events, { name: "abcdefgh"[i] }), batch));
    return await validate(system, traces, options, shortcuts);
  } finally {
    await Promise.all(traces.map((trace) => trace.close()));
  }
}

export function validated(system, events, options = {}, shortcuts = {}) {
  return merged(system, [events], options, shortcuts);
}

/** "illegal at 3", "violated Inv at 2", "valid". */
export function outcome({ verdict, property, line }) {
  return [verdict, property, line && `at ${line}`].filter(Boolean).join(" ");
}

export function reasonsOf({ explanation }) {
  return explanation.reasons.map(({ place, text }) => `${place.line}: ${text}`);
}
