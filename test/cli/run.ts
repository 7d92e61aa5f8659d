import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../api/scratch.js";

export const BIN = join(ROOT, "dist/tracecal.cjs");

/** Without what would change the output under CI or in a terminal. */
export const ENV = {
  ...process.env,
  GITHUB_ACTIONS: undefined,
  GITHUB_WORKSPACE: undefined,
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
};

/** Runs a line of bash in which `tracecal` is the built command. */
export function shell(cwd: string, line: string) {
  const script = `tracecal() { "$NODE" "$BIN" "$@"; }; set -o pipefail; ${line}`;
  const env = { ...ENV, NODE: process.execPath, BIN };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd, env, encoding: "utf8", input: "" });
  return { status, stdout, stderr };
}

/** The exit status and the object that `tracecal WORDS --json` prints. */
export function json(cwd: string, words: string) {
  const { status, stdout } = shell(cwd, `tracecal ${words} --json`);
  return { status, ...JSON.parse(stdout) };
}
