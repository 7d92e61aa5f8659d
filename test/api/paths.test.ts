import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { loadSpec, validateTrace, validateTraces } from "../../src/index.js";
import { adding, COUNTER, lines, scratch } from "./scratch.js";

const FILES = {
  ...COUNTER,
  "Counter.cfg": `${COUNTER["Counter.cfg"]}INVARIANT BelowTwo\n`,
  "runs/a.jsonl": lines(...adding(1)),
  "runs/b.jsonl": lines(...adding(2)),
};

test("a file: URL stands for a spec, a trace or a folder", async () => {
  const folder = scratch(FILES);
  const url = (name: string) => pathToFileURL(join(folder, name));
  const spec = url("Counter.tla");
  expect(await validateTrace(url("runs/a.jsonl"), { spec })).toMatchObject({ verdict: "valid" });
  for (const given of [spec, await loadSpec(spec)]) {
    const { results } = await validateTraces([url("runs")], { spec: given, jobs: 2 });
    expect(results.map(({ verdict }) => verdict)).toEqual(["valid", "violated"]);
  }
  await expect(loadSpec(new URL("data:,Counter"))).rejects.toMatchObject({ code: "usage" });
});

test("a loaded spec keeps its config when the working folder changes", async () => {
  const [before, folder] = [process.cwd(), scratch(FILES)];
  onTestFinished(() => process.chdir(before));
  process.chdir(folder);
  const spec = await loadSpec("Counter.tla");
  process.chdir("runs");
  for (const jobs of [1, 2]) {
    const { results } = await validateTraces(["."], { spec, jobs, constants: { Limit: 2 } });
    expect(results.map(({ property }) => property)).toEqual([undefined, "BelowTwo"]);
  }
});

test("a config that is removed after loading is missed", async () => {
  const folder = scratch(FILES);
  const spec = await loadSpec(join(folder, "Counter.tla"), { constants: { Limit: 2 } });
  rmSync(join(folder, "Counter.cfg"));
  await expect(validateTrace(adding(2), { spec })).rejects.toThrow("Cannot find the config");
});
