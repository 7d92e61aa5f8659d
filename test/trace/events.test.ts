import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readAll, readText, refusal } from "./read.js";

test("the stored sample of format version 1 opens whole", async () => {
  const trace = await readAll(fileURLToPath(new URL("samples/version-1.jsonl", import.meta.url)));
  expect(trace).toMatchObject({ stamped: true, clocked: true, warnings: [] });
  expect(trace.header).toEqual({
    line: 1,
    spec: "Token.tla",
    constants: new Map(Object.entries({ Nodes: [0, 1], Route: { "#tup": [1, 0] } })),
    hidden: ["Drop"],
    null: "Nobody",
    order: "process",
  });
  const path = (text, variable, ...keys) => ({ text, variable, keys });
  const kind = { file: "run", role: "step" };
  expect(trace.events).toMatchObject([
    {
      kind: {
        ...kind,
        proc: "0",
        lane: "0",
        action: "Send",
        paths: [path("holder", "holder"), path("inbox[1]", "inbox", 1)],
      },
      line: 2,
      values: [null, { "#set": [{ from: 0 }] }],
      args: [0, 1],
      ...{ start: 1.7978e18, startRest: 1, end: 1.7978e18, endRest: 2 },
      vc: new Map([["0", 1]]),
    },
    {
      kind: {
        ...kind,
        proc: "1",
        lane: "1",
        paths: [path("log.seen[a]", "log", "seen", "a"), path("total", "total")],
      },
      line: 3,
      values: [{ "#map": [[1, { "#bigint": "9007199254740993" }]] }, 9007199254740993n],
      ...{ start: 1.7978e18, startRest: 3, end: Infinity, endRest: 0 },
      vc: new Map(Object.entries({ 0: 1, 1: 1 })),
    },
  ]);
});

test('events of one kind share it, and 1, 1.0 and "1" are one process', async () => {
  const { events } = await readText(
    '{"proc":1,"state":{"x":1}}\n{"state":{"x":2},"proc":"1"}\n{"proc":1.0,"state":{"x":3}}',
  );
  expect(new Set(events.map((event) => event.kind)).size).toBe(1);
  expect(events.map((event) => event.values)).toEqual([[1], [2], [3]]);
});

test("whole numbers keep every digit however they are written", async () => {
  const { events } = await readText('{"args":[1.0,1e3,-0,9007199254740991,9007199254740993.0,-1e20,0.5,25e-1]}');
  expect(events[0].args).toEqual([1, 1000, 0, 9007199254740991, 9007199254740993n, -(10n ** 20n), 0.5, 2.5]);
});

test("names that JavaScript gives a meaning are plain data", async () => {
  const line = '{"proc":"constructor","state":{"__proto__":{"__proto__":{"a":1}}},"vc":{"__proto__":1}}';
  const { events, texts } = await readText(line);
  expect(texts).toEqual([line]);
  expect(Object.getPrototypeOf(events[0].values[0])).toBe(Object.prototype);
  expect(await refusal(readText('{"__proto__":{"proc":1}}'))).toContain("no known field");
});

test("null is an absent field, and a logger's fields are ignored, its trace id too", async () => {
  const trace = await readText(
    '{"v":0,"trace":"4bf9","event":"x","proc":1,"action":null,"state":null,"start":null,"vc":null}',
  );
  expect(trace).toMatchObject({ texts: ['{"proc":1}'], warnings: [], header: {}, stamped: false, clocked: false });
});

test("a misspelt field gets one warning", async () => {
  const { warnings } = await readText(
    '{"trace":1,"hiden":[],"map":"x.mjs"}\n{"proc":1,"staet":{}}\n{"proc":2,"staet":{}}',
  );
  expect(warnings).toEqual([
    'run:1: the field "hiden" is ignored. Did you mean "hidden"?',
    'run:1: the field "map" is ignored: a header never names code to run. Use --map',
    'run:2: the field "staet" is ignored. Did you mean "state"?',
  ]);
});

test("concatenated logs may repeat their header", async () => {
  const log = (constants) => `{"trace":1,"constants":${constants},"hidden":"a, b"}\n{"proc":1}\n`;
  const { header, lines } = await readText(log('{"N":2,"M":1}') + log('{"M":1,"N":2}'));
  expect([header.hidden, lines]).toEqual([
    ["a", "b"],
    [2, 4],
  ]);
});

test.each([
  ["9007199254740992", "9007199254740993"],
  ['"1797800000000000000"', '{"#bigint":"1797800000000000001"}'],
  ["1797800000.000000001", "1797800000.000000002"],
  ["-1797800000000000002", "-1797800000000000001"],
  ["1e30", "1000000000000000000000000000001"],
  ['"2026-12-21T10:00:00.000000001+01:00"', '"2026-12-21t09:00:00.000000002z"'],
  ['"1969-12-31 23:59:59.999999999Z"', '"1969-12-31T19:00:00-05:00"'],
])("the stamp %s is before %s", async (early, late) => {
  expect((await readText(`{"start":${early},"end":${late}}`)).stamped).toBe(true);
  expect(await refusal(readText(`{"start":${late},"end":${early}}`))).toMatch(/^trace 1: "end" .* is before "start"/);
});

test("one stamp is the same however it is written", async () => {
  const { events } = await readText(["1.1", "11e-1", '"1.10"'].map((stamp) => `{"start":${stamp}}\n`).join(""));
  expect(new Set(events.map((event) => `${event.start} ${event.startRest}`)).size).toBe(1);
});

test("a time is shown in UTC with its nanoseconds", async () => {
  const { texts } = await readText('{"start":"2026-12-21T10:00:00.000000001+01:00","end":"2026-12-21T09:00:01Z"}');
  expect(texts).toEqual(['{"start":"2026-12-21T09:00:00.000000001Z","end":"2026-12-21T09:00:01Z"}']);
});

test.each([
  ["", "trace -: the trace has no events"],
  ["[]", "trace -: the trace has no events"],
  ['{"trace":1}', "trace -: the trace has no events, only a header"],
  ['{"trace":3,"spec":7}', "trace 1: the trace has format version 3"],
  ['{"trace":0}', 'trace 1: "trace" is the format version'],
  ['{"trace":1,"spec":"run.mjs"}', "never names code"],
  ['{"trace":1,"order":"line"}', 'trace 1: "order" must be "process"'],
  ['{"trace":1,"hidden":[1]}', '"hidden" must be an array of action names'],
  ['{"spec":"Token"}', 'A header needs "trace":1'],
  ['{"proc":1}\n{"trace":1,"spec":"A"}', "trace 2: a header must come before the first event"],
  [
    '{"trace":1,"spec":"A"}\n{"proc":1}\n{"trace":1,"spec":"B"}',
    'trace 3: this header and the one at line 1 differ in "spec"',
  ],
  ['{"msg":"hello","logger":"main"}', /^trace 1: this record has no known field.*--map/],
  ['{"proc":1}\n{"acton":"A"}', /^trace 2: .*Did you mean "action"/],
  ['{"proc":1}\n{}', "trace 2: this record has no known field"],
  ['{"proc":1}\n42', "trace 2: an event must be a JSON object, not 42"],
  ['{"action":3}', 'trace 1: "action" must be a name, not 3'],
  ['{"args":{"to":1}}', '"args" must be an array'],
  ['{"state":"ready"}', '"state" must be an object'],
  ['{"state":{"f[1":0}}', 'trace 1: "f[1" is not a path'],
  ['{"start":5,"end":4}', 'trace 1: "end" (4) is before "start" (5)'],
  ['{"end":4}', 'an "end" but no "start"'],
  ['{"start":1}\n{"proc":1}', 'trace 2: this event has no "start", but the one at line 1 has'],
  ['{"proc":1}\n{"start":1}', 'trace 2: this event has "start", but the one at line 1 has none'],
  ['{"start":1}\n{"start":"2026-01-01T00:00:00Z"}', "trace 2: this stamp is a time"],
  ['{"start":1,"end":"2026-01-01T00:00:00Z"}', "use one kind"],
  ['{"start":"2026-02-30T00:00:00Z"}', "does not exist"],
  ['{"start":"2026-02-03T00:00:00"}', "no zone"],
  ['{"start":"noon"}', "RFC 3339"],
  ['{"start":1e40}', "31 digits"],
  ['{"vc":[1,2]}', '"vc" must be an object'],
  ['{"vc":{"a":-1}}', 'the counter of "a"'],
  ['{"vc":{"a":1.5}}', 'the counter of "a"'],
  ['{"vc":{"a":1}}\n{"proc":1}', 'trace 2: this event has no "vc"'],
])("%j is refused", async (content, message) => {
  expect(await refusal(readText(content))).toMatch(message);
});
