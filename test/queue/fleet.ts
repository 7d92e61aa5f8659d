import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { Redis } from "ioredis";
import { expect, onTestFinished, vi } from "vitest";
import { adding, COUNTER, lines, scratch } from "../api/scratch.js";
import { BIN, ENV } from "../cli/run.js";

/** How each password begins. */
export const SECRET = "s3cret";

/** The limit only guards against a hang. */
export const until = <T>(holds: () => T | Promise<T>) => vi.waitUntil(holds, { timeout: 200_000, interval: 20 });

/** A process that lasts no longer than the test. */
export function start(cwd: string, command: string, words: string[]) {
  const child = spawn(command, words, { cwd, env: ENV, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([status, signal]) => ({ status: status ?? signal, ...output }));
  const end = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await end("SIGKILL")));
  let hasEnded = false;
  child.on("close", () => (hasEnded = true));
  const says = async (text: string) => {
    await until(() => hasEnded || (output.stdout + output.stderr).includes(text));
    expect(output.stdout + output.stderr).toContain(text);
  };
  return { ended, end, says, output };
}

export const tracecal = (cwd: string, words: string) => start(cwd, process.execPath, [BIN, ...words.split(" ")]);

/** A port of the loopback interface, on which this server listens and never answers. */
export async function silentPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { port: Object(server.address()).port, close: () => new Promise((resolve) => server.close(resolve)) };
}

/** A Redis of the test's own, and the commands that use it. */
export async function startRedis({ password = "", settings = "--appendonly no" } = {}) {
  const { port, close } = await silentPort();
  await close();
  const folder = scratch();
  const words = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--requirepass", password];
  const launch = async () => {
    const server = start(folder, "redis-server", [...words, ...settings.split(" ")]);
    await server.says("Ready to accept connections");
    return server;
  };
  let server = await launch();
  const client = new Redis(port, "127.0.0.1", { password, maxRetriesPerRequest: null }).on("error", () => {});
  onTestFinished(() => client.disconnect());
  const url = `redis://${password && `:${encodeURIComponent(password)}@`}127.0.0.1:${port}`;
  /** Every job, lock, lease and reply has the id of its run in its key. */
  const keysOfRuns = () => client.keys("*-*-*-*-*");
  return {
    url,
    port,
    client,
    kill: () => server.end("SIGKILL"),
    async restart() {
      server = await launch();
    },
    validate: (cwd: string, words: string, wait = 200) =>
      tracecal(cwd, `validate ${words} --json --queue ${url} --queue-wait ${wait}`),
    async worker(cwd: string, words: string) {
      const worker = tracecal(cwd, `worker --queue ${url} ${words}`.trim());
      await worker.says("ready: ");
      return worker;
    },
    keysOfRuns,
    /** A worker removes a job just after its reply, and so perhaps just after the run has ended. */
    isTidy: () => until(async () => (await keysOfRuns()).length === 0),
    /** Spares a test the wait for the locks of a worker that is known to be dead. */
    async lapseLocks(job = "*") {
      for (const key of await client.keys(`${job}:lock`)) await client.del(key);
    },
  };
}

/** The exit status, the result, and the reports that were written. These are removed, so no other run can show them. */
export async function outcome(cwd: string, run: ReturnType<typeof tracecal>) {
  const { status, stdout, stderr } = await run.ended;
  expect(stderr).not.toContain(SECRET);
  const report = (name: string) => {
    const text = existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : undefined;
    rmSync(join(cwd, name), { force: true });
    return text;
  };
  return { status, result: JSON.parse(stdout), junit: report("out.xml"), page: report("out.html") };
}

export const alone = (cwd: string, words: string) => outcome(cwd, tracecal(cwd, `validate ${words} --json`));

export const verdicts = ({ result }: { result: { results: { verdict: string }[] } }) =>
  result.results.map(({ verdict }) => verdict);

/**
 * Lets a trace act on the worker. `hold` blocks the thread, with no turn of its event loop, while the file "held"
 * exists. Each record with `do` is noted in the file "seen".
 */
const ADAPTER = `
  import { appendFileSync, existsSync } from "node:fs";
  export default (record) => {
    if (!record.do) return record;
    appendFileSync("seen", record.do + "\\n");
    if (record.do === "kill") process.kill(process.pid, "SIGKILL");
    if (record.do === "exit") process.exit(1);
    if (record.do === "crash") return new Promise(() => setTimeout(() => { throw new Error("out of turn"); }));
    while (existsSync("held")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  };`;

export const SETTINGS = "--spec Counter.tla --map acts.mjs";
export const RUN = `runs ${SETTINGS} --coverage --junit out.xml --html out.html`;

export const release = (cwd: string) => rmSync(join(cwd, "held"));

/** Counter, the adapter, and so many traces in runs/. Every seventh is illegal. `acts` gives some of them a `do`. */
export function tree(count: number, acts: Record<number, string> = {}): Record<string, string> {
  const traces = Array.from({ length: count }, (_, i) => [
    `runs/${String(i).padStart(4, "0")}.jsonl`,
    lines(...adding(i % 7 === 6 ? 3 : 1 + (i % 2)), ...(acts[i] ? [{ do: acts[i] }] : [])),
  ]);
  return { ...COUNTER, "acts.mjs": ADAPTER, ...Object.fromEntries(traces) };
}

export const seen = (cwd: string) =>
  existsSync(join(cwd, "seen")) ? readFileSync(join(cwd, "seen"), "utf8").trim().split("\n") : [];

export function expectRefusal(ended: { status: unknown; stdout: string; stderr: string }, text: string) {
  expect([ended.status, ended.stdout + ended.stderr]).toEqual([2, expect.stringContaining(text)]);
}
