#!/usr/bin/env node
// Starts the one script that the build makes of run.ts. Compiling that script is a third of a short run, so compiled
// code is kept between runs: by Node itself from 22.1 on, and before that in a file beside the script.
// This file is built as CommonJS, which starts sooner than a module.
import { accessSync, constants, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const SCRIPT = join(__dirname, "cli.cjs");
const CACHE = join(__dirname, `cli-${process.version}-${process.arch}.cache`);

type RunCommand = typeof import("./run.js").run;

/** V8 compares only the length of a source, so the cache opens with the whole text that it was compiled from. */
function cachedCode(source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(CACHE);
    return cache.subarray(0, source.length).equals(source) ? cache.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

function saveCode(source: Buffer, script: Script): void {
  const draft = `${CACHE}.${process.pid}-${Math.random()}`;
  try {
    accessSync(__dirname, constants.W_OK);
    writeFileSync(draft, Buffer.concat([source, script.createCachedData()]));
    renameSync(draft, CACHE);
  } catch {
    // A package that cannot be written to only starts more slowly.
    if (existsSync(draft)) rmSync(draft);
  }
}

const runWithOwnCache: RunCommand = async (words) => {
  const source = readFileSync(SCRIPT);
  const cachedData = cachedCode(source);
  const script = new Script(`(function (module, require, __filename) {${source}\n})`, { filename: SCRIPT, cachedData });
  const loaded = { exports: {} as { run: RunCommand } };
  script.runInThisContext()(loaded, require, SCRIPT);
  const status = await loaded.exports.run(words);
  // V8 compiles a function when it is first called, so the code is saved after a run that has called most of them.
  const wasTypical = words[0] === "validate" && status === 0 && !words.includes("--help") && !words.includes("-h");
  if (cachedData === undefined && wasTypical) saveCode(source, script);
  return status;
};

const runWithNodesCache: RunCommand = (words) => {
  require("node:module").enableCompileCache?.();
  return require(SCRIPT).run(words);
};

const needsOwnCache = !require("node:module").enableCompileCache && !process.env.NODE_DISABLE_COMPILE_CACHE;
// Exits at once: an open standard input, or an adapter's timer, must not keep the process alive.
(needsOwnCache ? runWithOwnCache : runWithNodesCache)(process.argv.slice(2)).then(process.exit);
