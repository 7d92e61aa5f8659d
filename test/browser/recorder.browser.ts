import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { COUNTER, scratch } from "../api/scratch.js";
import { open } from "./chromium.js";

const APP = `
  import { Recorder } from "tracecal/recorder";
  globalThis.run = async (stride) => {
    const recorder = new Recorder({ constants: { Limit: 5000 } });
    let count = 0;
    for (let i = 0; i < 500; i++) {
      recorder.record({ proc: 1, action: "Add", state: { count: ++count } });
      await recorder.step({ proc: 2, action: "Add" }, async () => (count += stride), (count) => ({ state: { count } }));
    }
    return recorder.text();
  };
  globalThis.toFile = () => new Recorder({ file: "run.jsonl" });`;

test("the recorder bundles for a browser, where a coarse clock still orders its events", async () => {
  const folder = scratch(COUNTER);
  const stdin = { contents: APP, resolveDir: folder };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false });
  const page = await open(`<!doctype html><script>${outputFiles[0].text}</script>`);
  const validated = async (text) =>
    validateTrace(Buffer.from(text), { spec: join(folder, "Counter.tla"), strict: true });

  const text = await page.evaluate("run(1)");
  expect(await validated(text)).toMatchObject({ verdict: "valid", events: 1000 });
  const starts = [...text.matchAll(/"start":(\d+)/g)].map(([, stamp]) => BigInt(stamp));
  expect(starts.filter((start, i) => i > 0 && start <= starts[i - 1])).toEqual([]);
  expect(await validated(await page.evaluate("run(2)"))).toMatchObject({ verdict: "illegal", line: 3 });
  await expect(page.evaluate("toFile()")).rejects.toThrow("A browser has no files");
});
