import { expect, test } from "vitest";
import { loadAdapter } from "../../src/trace/adapter.js";
import { openTrace } from "../../src/trace/open.js";
import { eventsOf, readAll, readText, refusal, saved } from "./read.js";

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
  expect(map({ n: 4 })).toEqual({ proc: 4 });
  expect(await refusal(loadAdapter("no/such.mjs"))).toBe("file -: cannot read no/such.mjs: there is no such file");
  expect(await refusal(loadAdapter(saved("export const map = 1;", "a.mjs")))).toMatch(/^adapter .*default export/);
  expect(await refusal(loadAdapter(saved("throw Error('boom');", "a.mjs")))).toMatch(/^adapter .*boom/);
});
