import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { adapterForTrace, loadAdapter } from "../../src/trace/adapter.js";
import { openTrace } from "../../src/trace/open.js";
import { eventsOf, piped, readAll, readText, refusal, saved } from "./read.js";

const LOG = '{"n":0}\n\n{"n":2}\n{"n":1}\n';
const repeat = ({ n }) => (n === 0 ? undefined : n === 1 ? { proc: 1 } : [{ proc: 2 }, null, { proc: 3 }]);

test.each([
  ["plain", repeat],
  ["async", async (record) => repeat(record)],
])("%s adapter: events keep their record's line", async (_, map) => {
  const texts = ['{"proc":2}', '{"proc":3}', '{"proc":1}'];
  expect(await readText(LOG, { map })).toMatchObject({ texts, lines: [3, 3, 4] });
  expect(await readAll([{ n: 0 }, { n: 2 }, { n: 1 }], { map })).toMatchObject({ texts, lines: [2, 2, 3] });
});

test("an adapter meets each record once, however often the trace is read", async () => {
  let calls = 0;
  const trace = await openTrace(saved("{}\n".repeat(20_000)), { map: () => ({ proc: 1, args: [++calls] }) });
  await eventsOf(trace);
  const events = await eventsOf(trace);
  await trace.close();
  expect([calls, events.length]).toEqual([20_000, 20_000]);
  expect(events.findIndex((event) => event.args[0] !== event.line)).toBe(-1);
});

test("the header may come from the adapter or from the log", async () => {
  const fromAdapter = await readText(LOG, { map: ({ n }) => (n === 0 ? { trace: 1, spec: "A" } : { proc: n }) });
  expect(fromAdapter.header).toEqual({ line: 1, spec: "A" });
  const fromLog = await readText(`{"trace":1,"spec":"B"}\n${LOG}`, { map: ({ n }) => ({ proc: n }) });
  expect([fromLog.header.spec, fromLog.lines]).toEqual(["B", [2, 4, 5]]);
});

test("records may be arrays, hold large integers, and be cut off", async () => {
  const trace = await readText('["A",9007199254740993]\n["B', { map: ([action, start]) => ({ action, start }) });
  expect(trace.texts).toEqual(['{"action":"A","start":9007199254740993}']);
  expect(trace.warnings).toEqual(["run:2: the last line is cut off, and is left out"]);
});

test.each([
  [({ n }) => (n === 0 ? null : n.a.b), /^adapter 3: the adapter failed on the record \{"n":2\}: Cannot read/],
  [() => Promise.reject("down"), 'adapter 1: the adapter failed on the record {"n":0}: down'],
  [() => "Send", /^adapter 1: .*it returned "Send", not an event/],
  [({ n }) => ({ start: 1, end: 2 - n }), 'trace 3: "end" (0) is before "start" (1)'],
  [() => undefined, "trace -: the trace has no events: the adapter returned none"],
])("a faulty adapter %# is reported at the record", async (map, message) => {
  expect(await refusal(readText(LOG, { map }))).toMatch(message);
});

test("an adapter is a module's default export", async () => {
  const map = await loadAdapter(saved("export default ({ n }) => ({ proc: n });", "my map.mjs"));
  expect(map.default({ n: 4 })).toEqual({ proc: 4 });
  expect(await refusal(loadAdapter("no/such.mjs"))).toBe("file -: cannot read no/such.mjs: there is no such file");
  expect(await refusal(loadAdapter(saved("export const map = 1;", "a.mjs")))).toMatch(/^adapter .*default export/);
  expect(await refusal(loadAdapter(saved("throw Error('boom');", "a.mjs")))).toMatch(/^adapter .*boom/);
});

test.each([
  [
    "export default (record) =>\n  record.a.b;",
    `the adapter failed on the record {"n":0}: Cannot read properties of undefined (reading 'b')`,
  ],
  [
    "export default () => {};\nexport const header = () => { throw Error('no'); };",
    "the adapter's header cannot be used: no",
  ],
  ["export default () => {};\nexport const end = () => { throw Error('no'); };", "the adapter's end() failed: no"],
])("an adapter's file that throws is named with its line, %#", async (text, message) => {
  const file = saved(text, "my map.mjs");
  const told = await refusal(readText(LOG, { map: await loadAdapter(file) }));
  expect(told.replace(/^.*?: /, "")).toBe(`${message} (thrown at ${file}:2)`);
});

describe('input = "lines"', () => {
  const map = { input: "lines", default: (line) => ({ args: [line] }) };
  const linesOf = async (input) => (await readAll(input, { map })).events.map(({ line, args }) => [line, ...args]);
  const TEXT = "é=1\n\n{broken\nlast";
  const EXPECTED = [
    [1, "é=1"],
    [2, ""],
    [3, "{broken"],
    [4, "last"],
  ];

  test.each([
    ["LF", TEXT],
    ["a final line end", `${TEXT}\n`],
    ["CRLF and a byte order mark", `\ufeff${TEXT.replaceAll("\n", "\r\n")}\r\n`],
    ["CR", TEXT.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["Latin-1", Buffer.from(TEXT, "latin1")],
    ["gzip", gzipSync(TEXT)],
  ])("each line is a record, with %s", async (_, content) => {
    for (const input of [saved(content), piped(content, 1)]) expect(await linesOf(input)).toEqual(EXPECTED);
  });

  test("strings in memory are lines", async () => expect(await linesOf(TEXT.split("\n"))).toEqual(EXPECTED));

  test("a line has a limit", async () => {
    expect(await refusal(linesOf(piped(`a\n${"x".repeat(17 * 2 ** 20)}`)))).toMatch(/^limit 2: the line is longer/);
  });
});

describe("an adapter's header and end", () => {
  async function header(records) {
    const seen = [];
    for await (const { n } of records) seen.push(n);
    return { trace: 2, constants: { N: new Set(seen) } };
  }
  const records = () => [{ n: 0 }, { n: 2 }, { n: 1 }];
  async function* later() {
    yield* records();
  }

  test.each([
    ["a file", () => saved(LOG)],
    ["a pipe", () => piped(LOG, 3)],
    ["an array", records],
    ["an iterator", () => records().values()],
    ["an async iterator", later],
  ])("a header function reads %s first, and the adapter still gets every record", async (_, input) => {
    const map = { header, default: ({ n }) => ({ before: { x: n } }), end: async () => [{ action: false }] };
    const trace = await readAll(input(), { map });
    expect(trace.header).toEqual({ version: 2, constants: new Map([["N", { "#set": [0, 2, 1] }]]) });
    expect(trace.texts).toEqual([...[0, 2, 1].map((n) => `{"before":{"x":${n}}}`), '{"action":false}']);
    expect(trace.lines[3]).toBe(trace.lines[2]);
  });

  test("a header function may stop early", async () => {
    const first = async (all) => {
      for await (const { n } of all) return { trace: 1, spec: `S${n}` };
    };
    for (const input of [piped(LOG, 3), later()]) {
      const trace = await readAll(input, { map: { header: first, default: ({ n }) => ({ proc: n }) } });
      expect([trace.header.spec, trace.events.length]).toEqual(["S0", 3]);
    }
  });

  test("the adapter's header wins over the log's, field by field", async () => {
    const map = { header: { trace: 1, spec: "A" }, default: repeat };
    expect((await readText(`{"trace":1,"spec":"B","null":"Nil"}\n${LOG}`, { map })).header).toEqual({
      line: 1,
      spec: "A",
      null: "Nil",
    });
  });

  test.each([
    [{ header: () => Promise.reject(Error("down")) }, "adapter -: the adapter's header cannot be used: down"],
    [{ header: () => "A" }, 'header cannot be used: it is "A", not an object'],
    [{ header: { trace: 3 } }, "header cannot be used: the trace has format version 3"],
    [{ end: () => 7 }, "adapter -: the adapter's end() failed: it returned 7"],
  ])("faulty export %# is named", async (exports, message) => {
    expect(await refusal(readText(LOG, { map: { default: repeat, ...exports } }))).toContain(message);
  });

  test("a fault in the log is the log's, though the header meets it", async () => {
    expect(await refusal(readText(`${LOG}oops\n`, { map: { header, default: repeat } }))).toMatch(/^trace 5: /);
  });

  test.each([
    [{ input: "text" }, 'must have "lines" as its input or none, not "text"'],
    [{ header: 1 }, "an object or a function as its header"],
    [{ end: [] }, "a function as its end"],
  ])("the export %j is refused", async (exports, message) => {
    expect(await refusal(loadAdapter({ default: repeat, ...exports }))).toContain(message);
  });

  test("a module with end() starts afresh for each trace", async () => {
    const file = saved("let n = 0; export default () => void n++; export const end = () => ({ proc: n });", "a.mjs");
    const loaded = await loadAdapter(file);
    for (const _ of [1, 2]) {
      expect((await readText(LOG, { map: await adapterForTrace(file, loaded) })).texts).toEqual(['{"proc":3}']);
    }
  });
});

test.each([
  "ts=2026-01-01T00:00:00Z level=info",
  "2026-01-01 10:00:00 INFO started",
  "[INFO] started",
  "(node:12) DeprecationWarning: something is old",
  'info: {"action":"A"}',
  '{"action":"A"} took 3 ms',
  "{:type :invoke, :f :read}",
  '"a","b"',
  '{"action":"A"',
])("the stray line %s is quoted whole, with the way out", async (stray) => {
  for (const map of [undefined, (record) => record]) {
    const error = await readText(`{"proc":1}\n${stray}\n{"proc":1}\n`, { map }).catch((thrown) => thrown);
    expect(error.position).toEqual({ file: "run", line: 2, text: stray });
    expect(error.message).toContain('--map with an adapter that exports input = "lines"');
  }
});
