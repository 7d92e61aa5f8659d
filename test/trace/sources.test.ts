import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, readlinkSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openTrace } from "../../src/trace/open.js";
import { eventsOf, piped, readAll, refusal, saved, tempPath } from "./read.js";

// More than a spool keeps in memory.
const COUNT = 30_000;
const record = (n) => ({ proc: n % 3, args: [n], note: "x".repeat(200) });
function* records() {
  for (let n = 0; n < COUNT; n++) yield record(n);
}
const TEXT = [...records()].map((event) => `${JSON.stringify(event)}\n`).join("");

const INPUTS = {
  file: () => saved(TEXT),
  gzip: () => saved(gzipSync(TEXT)),
  stream: () => piped(TEXT),
  "web stream": () => new Blob([TEXT]).stream(),
  generator: records,
  "async generator": async function* () {
    yield* records();
  },
};

/** The trace files and spools that this process has open, where the system tells. */
function openFiles() {
  if (!existsSync("/proc/self/fd")) return [];
  const links = readdirSync("/proc/self/fd").map((fd) => `/proc/self/fd/${fd}`);
  return links.filter((link) => existsSync(link) && readlinkSync(link).includes("tracecal-"));
}

test.each(Object.keys(INPUTS))("%s: can be read again, left half way, and read twice at once", async (kind) => {
  const before = openFiles();
  const trace = await openTrace(INPUTS[kind]());
  for await (const batch of trace.read()) {
    expect(batch.length).toBeLessThanOrEqual(1000);
    break;
  }
  for (const events of [...(await Promise.all([eventsOf(trace), eventsOf(trace)])), await eventsOf(trace)]) {
    expect(events.length).toBe(COUNT);
    expect(events.findIndex((event, n) => event.args[0] !== n || event.line !== n + 1)).toBe(-1);
  }
  await trace.close();
  expect(openFiles()).toEqual(before);
});

test.skipIf(process.platform === "win32")("a named pipe is read like a file", async () => {
  const path = tempPath("fifo");
  execFileSync("mkfifo", [path]);
  const [, trace] = await Promise.all([writeFile(path, TEXT), readAll(path)]);
  expect(trace.events.length).toBe(COUNT);
});

test("a file that grows gives every reading the same events", async () => {
  const path = saved('{"proc":1}\n');
  const trace = await openTrace(path);
  appendFileSync(path, '{"proc":2}\n');
  expect([trace.file, (await eventsOf(trace)).length]).toEqual([path, 1]);
  await trace.close();
});

test("sources that stall give their events so far, and can be closed", async () => {
  const stream = new PassThrough();
  stream.write('{"proc":1}\n');
  async function* stalling() {
    yield { proc: 1 };
    await new Promise(() => {});
  }
  for (const [input, file] of [
    [stream, "<stdin>"],
    [stalling(), "<events>"],
  ]) {
    const trace = await openTrace(input);
    const { value } = await trace.read()[Symbol.asyncIterator]().next();
    expect([trace.file, value.map(trace.text)]).toEqual([file, ['{"proc":1}']]);
    await trace.close();
  }
  expect(stream.destroyed).toBe(true);
});

test("closing stops a generator that has no end", async () => {
  let stopped = false;
  function* endless() {
    try {
      for (;;) yield { proc: 1 };
    } finally {
      stopped = true;
    }
  }
  await (await openTrace(endless())).close();
  expect(stopped).toBe(true);
});

test("the events before a fault are handed over, and every reading meets the fault", async () => {
  const trace = await openTrace([{ proc: 1 }, { proc: 2 }, { args: [Number.NaN] }]);
  for (const _ of [1, 2]) {
    const batches = trace.read()[Symbol.asyncIterator]();
    expect((await batches.next()).value.length).toBe(2);
    expect(await refusal(batches.next())).toBe("trace 3: NaN cannot be logged: JSON has no such number");
  }
  await trace.close();
});

test("a program's values become JSON with ITF's tags", async () => {
  const state = {
    s: new Set([1n]),
    m: new Map([[1, [undefined]]]),
    big: 2n ** 64n,
    gone: undefined,
    b: Buffer.from([7]),
  };
  const trace = await readAll([
    { trace: 1, constants: new Map([["N", 2]]) },
    { proc: 1n, state, start: new Date(1500), end: undefined, vc: new Map([[1, 2n]]) },
  ]);
  expect([trace.header.constants, trace.lines]).toEqual([new Map([["N", 2]]), [2]]);
  expect(trace.texts).toEqual([
    '{"proc":1,"state":{"s":{"#set":[1]},"m":{"#map":[[1,[null]]]},"big":18446744073709551616,"b":[7]},' +
      '"start":"1970-01-01T00:00:01.5Z","vc":{"1":2}}',
  ]);
});

const circular = [];
circular.push(circular);

test.each([
  ["a missing file", "no/such.jsonl", "file -: cannot read run: there is no such file"],
  ["a folder", tmpdir(), "it is a folder"],
  ["one event", { proc: 1 }, "usage -: a trace must be"],
  ["no events", [], "no events"],
  ["a value that contains itself", [{ args: circular }], /^limit 1: .*contains itself/],
  ["a promise", [{ args: [Promise.resolve()] }], "await it"],
  ["a list among events", [{ proc: 1 }, [{ proc: 2 }]], "trace 2: an event must be an object"],
  ["undefined among events", [{ proc: 1 }, undefined], "trace 2: an event must be a JSON object"],
])("%s is refused", async (_, input, message) => {
  expect(await refusal(readAll(input))).toMatch(message);
});
