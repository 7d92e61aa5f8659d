// jest runs a test, and all that it requires, in a realm of its own that cannot import.
const { createReadStream, readFileSync, writeFileSync } = require("node:fs");
const { pathToFileURL } = require("node:url");
const { gzipSync } = require("node:zlib");
const tracecal = require("tracecal");
const { recordLock } = require("tracecal/bakery");
const { Recorder } = require("tracecal/recorder");
require("tracecal/jest");

const spec = "Counter.tla";
const ADD = '{"action":"Add"}\n';
jest.setTimeout(120_000);

test("a run conforms", async () => {
  const recorder = new Recorder();
  for (let count = 1; count <= process.env.ADDS; count++) recorder.record({ action: "Add", state: { count } });
  await expect(recorder).toConformTo(spec, { strict: true });
});

test("the asymmetric matcher throws", () => {
  expect(() => expect([{ action: "Add" }]).toEqual(expect.not.toConformTo(spec))).toThrow("asymmetric");
});

test("bytes, streams and URLs of Node's realm are known", async () => {
  writeFileSync("one.jsonl.gz", gzipSync(ADD));
  for (const trace of [readFileSync("one.jsonl.gz"), createReadStream("one.jsonl.gz"), pathToFileURL("one.jsonl.gz")]) {
    await expect(trace).toConformTo(pathToFileURL(spec), { html: "page.html", junit: "junit.xml" });
  }
});

test("an adapter is imported, and threads are started", async () => {
  await expect([{ n: 1 }]).toConformTo(spec, { map: "adapter.mjs" });
  writeFileSync("a.jsonl", ADD);
  writeFileSync("b.jsonl", ADD.repeat(3));
  const { results } = await tracecal.validateTraces(["a.jsonl", "b.jsonl"], { spec, jobs: 2 });
  expect(results.map(({ verdict }) => verdict)).toEqual(["valid", "illegal"]);
  expect(await tracecal.checkModel("Bakery", { workers: 2 })).toMatchObject({ verdict: "ok", distinctStates: 3789 });
  await expect(recordLock("bakery", { rounds: 2 })).toConformTo("Bakery");
});

test("every entry point throws the one TracecalError", async () => {
  expect(() => new Recorder().record({ args: [Number.NaN] })).toThrow(tracecal.TracecalError);
  await expect(tracecal.validateTrace("absent.jsonl")).rejects.toMatchObject({ name: "TracecalError", code: "file" });
});

test("fake timers do not stop a validation", async () => {
  jest.useFakeTimers();
  try {
    expect((await tracecal.validateTraces([[{ action: "Add" }], [{ action: "Add" }]], { spec })).verdict).toBe("valid");
  } finally {
    jest.useRealTimers();
  }
});
