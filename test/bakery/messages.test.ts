import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { recordLogs } from "../../src/bakery/record.js";
import { validateTrace, validateTraces } from "../../src/index.js";
import { scratch } from "../api/scratch.js";
import { BIN } from "../cli/run.js";
import { readTrace, record, taking } from "./recording.js";

const PATIENCE = { timeout: 60_000, interval: 100 };

function liveProcessors() {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state, ...command]) => command.join(" ").includes("processor.worker") && !state.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

const childrenOf = (pid) => liveProcessors().flatMap((child) => (child.parent === pid ? [child.pid] : []));

test.each([1, 2, 3])("a run with two processes killed is valid: seed %i", async (seed) => {
  const { file, events } = await record("messages", { procs: 4, rounds: 5, crashes: 2, seed });
  expect(childrenOf(process.pid)).toEqual([]);
  expect(taking(events, "Fail")).toHaveLength(2);
  expect(await validateTrace(file)).toMatchObject({ verdict: "valid", events: events.length, warnings: [] });
});

test("a run is valid when stamps bind as well, and writes are torn", async () => {
  const { file, events } = await record("messages", { rounds: 5, crashes: 4, stamps: true, torn: true });
  expect(events.every((event) => event.vc && event.start <= event.end)).toBe(true);
  expect((await validateTrace(file)).verdict).toBe("valid");
});

describe("in a folder", () => {
  test("each process has its own log, whose clock goes on through a restart", async () => {
    const folder = join(scratch(), "logs");
    const paths = await recordLogs("messages", folder, { procs: 2, rounds: 4, crashes: 3 });
    expect(readdirSync(folder)).toEqual(["proc-1.jsonl", "proc-2.jsonl"]);
    for (const [i, path] of paths.entries()) {
      const events = readTrace(path).slice(1);
      expect(events.map((event) => [event.proc, event.vc[i + 1]])).toEqual(events.map((_, n) => [i + 1, n + 1]));
    }
    expect((await validateTraces(paths, { merge: true })).verdict).toBe("valid");
  });

  test("no log is overwritten", async () => {
    const folder = join(scratch({ "logs/proc-2.jsonl": "precious" }), "logs");
    await expect(recordLogs("messages", folder)).rejects.toMatchObject({ code: "file" });
    expect(readdirSync(folder)).toEqual(["proc-2.jsonl"]);
    expect(readFileSync(join(folder, "proc-2.jsonl"), "utf8")).toBe("precious");
  });

  test("a lock on threads is refused", async () => {
    await expect(recordLogs("bakery", scratch())).rejects.toMatchObject({ code: "usage" });
  });
});

describe("a run that is cut short leaves no process and no file", () => {
  async function endlessRun() {
    const TMPDIR = mkdtempSync(join(scratch(), "tmp-"));
    const command = [BIN, "record", "messages", "--rounds", "1000000"];
    const parent = spawn(process.execPath, command, { stdio: "ignore", env: { ...process.env, TMPDIR } });
    onTestFinished(() => void parent.kill());
    await expect.poll(() => childrenOf(parent.pid), PATIENCE).toHaveLength(3);
    const children = childrenOf(parent.pid);
    const leftovers = () => [...liveProcessors().filter(({ pid }) => children.includes(pid)), ...readdirSync(TMPDIR)];
    return { parent, children, leftovers };
  }

  test.each(["SIGINT", "SIGKILL"])("when the parent gets %s", async (signal) => {
    const { parent, leftovers } = await endlessRun();
    parent.kill(signal);
    await expect.poll(leftovers, PATIENCE).toEqual([]);
  });

  test("when a processor's process dies unplanned", async () => {
    const { parent, children, leftovers } = await endlessRun();
    process.kill(children[0], "SIGKILL");
    expect(await once(parent, "exit")).toEqual([2, null]);
    expect(leftovers()).toEqual([]);
  });
});
