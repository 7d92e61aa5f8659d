import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { TracecalError } from "../../src/base/errors.js";
import { textOf } from "../../src/base/source.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { readSpec } from "../../src/model/files/read-spec.js";
import { resolveModel } from "../../src/model/resolve.js";
import { show } from "../../src/values/show.js";

/** Writes files to a new folder. A name without an extension is a module, whose body starts on line 2. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "tracecal-model-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    const isModule = !name.includes(".");
    const path = join(folder, isModule ? `${name}.tla` : name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isModule ? `---- MODULE ${basename(name)} ----\n${text}\n====\n` : text);
  }
  return folder;
}

/** The model of the module Main; a string is its body. */
export async function modelOf(files, { constants = {}, ...options } = {}) {
  const spec = await readSpec("Main", { from: folderOf(typeof files === "string" ? { Main: files } : files) });
  return resolveModel(spec, { purpose: "check", constants: new Map(Object.entries(constants)), ...options });
}

/** The value of Main's definition Test, in TLA+ notation. */
export async function valueOfTest(files, options?) {
  const model = await modelOf(files, options);
  return show(compileModel(model).evaluator(model.named("Test"))());
}

/** "code File:line: message" of the error that some work ends in. */
export async function faultOf(work) {
  const error = await work.then(
    () => new Error("Expected an error."),
    (thrown) => thrown,
  );
  if (!(error instanceof TracecalError)) throw error;
  const { code, position, message } = error;
  const place = position ? ` ${basename(position.file)}:${position.line}` : "";
  return `${code}${place}: ${withoutFolder(message)}`;
}

export function withoutFolder(text) {
  return text.replace(/\S*tracecal-model-\w+[\\/]/g, "");
}

/** Each property as "name: its text". */
export function texts(properties) {
  return properties.map(({ name, term }) => `${name}: ${textOf(term.span)}`);
}
