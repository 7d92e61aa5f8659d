import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { adding, COUNTER, lines, ROOT, scratch } from "../api/scratch.js";
import { BIN, ENV, json, shell } from "./run.js";

const HEADER = { trace: 1, spec: "Counter.tla" };
const FILES = { ...COUNTER, "good.jsonl": lines(HEADER, ...adding(2)), "bad.jsonl": lines(HEADER, ...adding(3)) };
const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");

test.each([
  ["validate good.jsonl", 0, "valid"],
  ["validate - < bad.jsonl", 1, "illegal"],
  ["validate good.jsonl --invariant BelowTwo", 1, "violated"],
  ["validate good.jsonl --require Add,Reset", 1, "violated"],
  ["validate good.jsonl bad.jsonl", 1, "illegal"],
  ["validate good.jsonl absent.jsonl bad.jsonl", 2, "error"],
  ["check Counter --const Limit=1 --invariant BelowTwo", 0, "ok"],
  ["check Counter --const 'Limit = 10^9' --max-states 1e3", 3, "inconclusive"],
])("%s exits with %i", (words, status, verdict) => {
  expect(json(scratch(FILES), words)).toMatchObject({ status, verdict, warnings: [] });
});

test.each([
  ["", "Name one of the commands"],
  ["valdate good.jsonl", "Did you mean validate?"],
  ["validate", "missing required argument"],
  ["validate good.jsonl --hiden a", "Did you mean --hidden?"],
  ["validate good.jsonl --const Limit", "NAME=EXPRESSION"],
  ["validate good.jsonl --timeout 5m", "seconds"],
  ["validate good.jsonl --shard 3/2", "I/N"],
  ["validate good.jsonl --invariant ''", "must be a name"],
  ["validate good.jsonl --html --coverage", "must be a file name"],
  ["validate good.jsonl --merge --shard 1/2", "cannot be split"],
  ["validate good.jsonl Counter.tla", "Did you mean --spec Counter.tla?"],
  ["check Counter Bakery", "too many arguments"],
  ["record bakry", "Did you mean bakery?"],
  ["new my-lock", "cannot name a module"],
])("'%s' is a usage error", (words, cause) => {
  const refusal = { status: 2, verdict: "error", code: "usage", message: expect.stringContaining(cause) };
  expect(json(scratch(FILES), words)).toMatchObject(refusal);
});

test("a header's spec counts from the trace's folder, and is blamed when it is not there", () => {
  const folder = scratch({
    ...FILES,
    "runs/up.jsonl": lines({ trace: 1, spec: "../Counter.tla" }, ...adding(1)),
    "runs/lost.jsonl": lines({ trace: 1, spec: "Absent.tla" }, ...adding(1)),
  });
  expect(json(folder, "validate runs").results).toMatchObject([
    { verdict: "error", file: "runs/lost.jsonl", line: 1 },
    { verdict: "valid" },
  ]);
});

test("-I finds modules, and new takes them along", () => {
  const folder = scratch({
    "lib/Counter.tla": COUNTER["Counter.tla"],
    "MC.tla": "---- MODULE MC ----\nEXTENDS Counter\n====",
    "MC.cfg": "CONSTANT Limit <- [MC] Four",
  });
  expect(json(folder, "new out/Copy --from MC -I lib").verdict).toBe("ok");
  expect(readdirSync(join(folder, "out"))).toEqual(["Copy.cfg", "Copy.tla", "Counter.tla"]);
  expect(read(folder, "out/Copy.cfg")).toBe("CONSTANT Limit <- [Copy] Four");
  expect(json(folder, "check MC --config /dev/null --const Limit=4 -I lib").distinctStates).toBe(5);
});

test("new renames the module and the algorithm, and writes nothing if one file exists", () => {
  const folder = scratch({ "Taken.check.cfg": "mine" });
  expect(json(folder, "new Taken").message).toContain("Taken.check.cfg: This file exists already");
  expect(readdirSync(folder)).toEqual(["Taken.check.cfg", "node_modules"]);
  json(folder, "new Mine --from SimplifiedBakery");
  expect(read(folder, "Mine.tla")).toMatch(/MODULE Mine -.*algorithm Mine\b/s);
});

describe("the terminal", () => {
  test("results go to standard output, and errors to standard error", () => {
    const folder = scratch(FILES);
    expect(shell(folder, "tracecal validate bad.jsonl")).toMatchObject({
      stdout: expect.stringMatching(/^illegal: /),
      stderr: "",
    });
    expect(shell(folder, "tracecal validate absent")).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/^error: /),
    });
  });

  test("NO_COLOR wins over FORCE_COLOR", () => {
    const coloured = (env: string) =>
      shell(scratch(FILES), `${env} tracecal validate good.jsonl`).stdout.includes("\u001b[");
    expect(["", "FORCE_COLOR=1", "FORCE_COLOR=1 NO_COLOR=1"].map(coloured)).toEqual([false, true, false]);
  });

  test("GitHub annotations stay out of the JSON", () => {
    const { stdout, stderr } = shell(scratch(FILES), "GITHUB_ACTIONS=true tracecal validate bad.jsonl --json");
    expect(JSON.parse(stdout).line).toBe(4);
    expect(stderr).toMatch(/^::error file=bad\.jsonl,line=4/);
  });

  test.runIf(process.platform === "linux")("a result that cannot be written is an error", () => {
    const run = shell(scratch(), "tracecal check SimplifiedBakery --max-states 1 > /dev/full");
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringMatching(/^error: the result cannot be written: ENOSPC/),
    ]);
  });

  test("a reader that leaves early ends the run quietly", () => {
    const run = shell(scratch(), "tracecal record bakery --rounds 100000000 | head -c 8");
    expect(run).toEqual({ status: 0, stdout: '{"trace"', stderr: "" });
  });

  test.each([
    [
      "logs",
      'export default (record) => { console.log("noise"); setInterval(() => {}, 1000); return record; }',
      "valid",
    ],
    ["never answers", "export default () => new Promise(() => {});", "error"],
    [
      "throws later",
      'export default () => new Promise(() => setTimeout(() => { throw new Error("late"); }));',
      "error",
    ],
  ])("an adapter that %s leaves one JSON object and no stack trace", (_, adapter, verdict) => {
    const folder = scratch({ ...FILES, "map.mjs": adapter });
    const { stdout, stderr } = shell(folder, "tracecal validate good.jsonl --map map.mjs --json");
    expect(JSON.parse(stdout).verdict).toBe(verdict);
    expect(stdout + stderr).not.toMatch(/\bat .*:\d+:\d+/);
  });
});

describe("output files", () => {
  test.each([
    "validate good.jsonl --html good.jsonl",
    "validate good.jsonl --junit Counter.cfg",
    "validate --html bad.jsonl good.jsonl",
    "validate good.jsonl --html link.html",
    "validate good.jsonl --html hard.html",
    "validate good.jsonl --html same --junit ./same",
    "check Counter --invariant BelowTwo -o Counter.tla",
    "check Counter --invariant BelowTwo -o hard.html",
    "simulate Counter -o Counter.cfg",
    "record bakery -o Counter.tla",
  ])("%s overwrites nothing", (words) => {
    const folder = scratch(FILES);
    shell(folder, "ln -s good.jsonl link.html; ln Counter.tla hard.html");
    expect(json(folder, words)).toMatchObject({ status: 2, code: "usage" });
    expect(Object.fromEntries(Object.keys(FILES).map((name) => [name, read(folder, name)]))).toEqual(FILES);
  });

  test("an error replaces the reports of an earlier run", () => {
    const folder = scratch({ ...FILES, "out/r.xml": "old" });
    expect(json(folder, "validate absent.jsonl --junit out/r.xml --html pages/r.html").status).toBe(2);
    expect(read(folder, "out/r.xml")).toContain("<error");
    expect(read(folder, "pages/r.html")).toContain("absent.jsonl");
  });

  test("a counterexample finds its spec from another folder", () => {
    const folder = scratch(FILES);
    json(folder, "check Counter --invariant BelowTwo -o out/bug.jsonl");
    expect(json(join(folder, "out"), "validate bug.jsonl --invariant BelowTwo")).toMatchObject({
      property: "BelowTwo",
    });
  });

  test("an interrupted recording leaves the old file and nothing else", async () => {
    const cwd = join(scratch({ "out/run.jsonl": "old" }), "out");
    const child = spawn(process.execPath, [BIN, "record", "bakery", "--rounds", "1e8", "-o", "run.jsonl"], {
      cwd,
      env: ENV,
    });
    const exit = once(child, "exit");
    try {
      await expect.poll(() => readdirSync(cwd), { timeout: 60_000 }).toHaveLength(2);
    } finally {
      child.kill("SIGINT");
    }
    expect(await exit).toEqual([null, "SIGINT"]);
    expect([readdirSync(cwd), read(cwd, "run.jsonl")]).toEqual([["run.jsonl"], "old"]);
  });
});

describe("recursion", () => {
  const DEEP = `---- MODULE Deep ----
EXTENDS Naturals
CONSTANT N
VARIABLE x
RECURSIVE Sum(_)
Sum(n) == IF n = 0 THEN 0 ELSE n + Sum(n - 1)
Init == x = 0
Next == x' = Sum(N)
====`;

  test("may go deeper than Node's own stack, with the trace on standard input too", () => {
    const folder = scratch({ "Deep.tla": DEEP, "run.jsonl": lines({ state: { x: 450_015_000 } }) });
    expect(json(folder, "check Deep --const N=30000")).toMatchObject({ status: 0, distinctStates: 2 });
    expect(json(folder, "validate - --spec Deep --const N=30000 < run.jsonl")).toMatchObject({ status: 0, events: 1 });
  });

  test("that never ends is an error at its place", () => {
    expect(json(scratch({ "Deep.tla": DEEP }), "check Deep --const N=-1")).toMatchObject({ status: 2, line: 6 });
  });
});

test("coverage adds up over traces and threads, and shows a tie, a read during a write and a failure", () => {
  const counts = (words: string) => {
    const { actions, branches } = json(ROOT, `validate ${words} --coverage`).coverage;
    return [/^Fail$/, /a\[2\] < b\[2\] is true$/, /"number" \\in unsteady\[k\] is true$/].map(
      (name) => [...actions, ...branches].find((entry) => name.test(entry.name)).count,
    );
  };
  const files = ["bakery", "torn", "crashes"].map((name) => `traces/${name}.jsonl`);
  const alone = files.map(counts);
  const sums = [0, 1, 2].map((entry) => alone.reduce((sum, one) => sum + one[entry], 0));
  expect([alone[0][0], Math.min(...sums) > 0]).toEqual([0, true]);
  expect(counts(`${files.join(" ")} --jobs 2`)).toEqual(sums);
  expect(shell(ROOT, `tracecal validate ${files[0]} --coverage`).stdout).toMatch(
    /never +spec\/Bakery\.tla:\d+ +Fail\n/,
  );
});
