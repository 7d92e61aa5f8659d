import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { check } from "../../src/check/check.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { readSpec } from "../../src/model/files/read-spec.js";
import { resolveModel } from "../../src/model/resolve.js";

const root = mkdtempSync(join(tmpdir(), "tracecal-check-"));
afterAll(() => rmSync(root, { recursive: true }));

/** Writes the module M, with `body` from its line 3, and gives its path. `others` are more files by name. */
export function writeSpec(body, config, others = {}) {
  const folder = mkdtempSync(join(root, "spec-"));
  const module = `---- MODULE M ----\nEXTENDS Integers, Sequences, FiniteSets, TLC\n${body}\n====\n`;
  for (const [name, text] of Object.entries({ "M.tla": module, "M.cfg": config, ...others })) {
    writeFileSync(join(folder, name), text);
  }
  return join(folder, "M.tla");
}

export async function systemAt(path, options = {}) {
  return compileModel(resolveModel(await readSpec(path), { purpose: "check" }), options);
}

/** Without limits it checks twice, the second time with a memo of steps from the start, and requires one result. */
export async function checked(body, config, limits = undefined, others = {}) {
  const path = writeSpec(body, config, others);
  const result = await check(await systemAt(path), limits);
  if (!limits) expect(await check(await systemAt(path), { memoFrom: 0 })).toEqual(result);
  return result;
}

/** The values that one variable takes in a counterexample, in TLA+ notation. */
export function valuesOf(result, variable) {
  return result.explanation.steps.map(({ state }) => state.find(({ name }) => name === variable).value);
}
