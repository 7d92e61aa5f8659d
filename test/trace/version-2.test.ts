import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { Partly } from "../../src/trace/event.js";
import { readAll, readText, refusal } from "./read.js";

const ajv = new Ajv({ allowUnionTypes: true });
const isEvent = ajv
  .addSchema(JSON.parse(readFileSync("docs/trace.schema.json", "utf8")), "trace")
  .getSchema("trace#/definitions/event2");
const version2 = (...events) => readAll([{ trace: 2 }, ...events]);

describe("version 2", () => {
  test("names and texts go into the kind, and values stay with the event", async () => {
    const line = (n) =>
      `{"proc":1,"action":"A","via":["B",{"action":"C","args":[${n}],"proc":2,"max":3}],` +
      `"before":{"f[1]":${n}},"where":"x' = to","with":{"to":${n}}}`;
    const { events, texts, header } = await readText(`{"trace":2,"init":{"r.a":[4]}}\n${line(5)}\n${line(6)}`);
    expect(header.init).toEqual([{ path: { text: "r.a", variable: "r", keys: ["a"] }, value: [4] }]);
    expect(events[0].kind).toBe(events[1].kind);
    expect(events[0].kind.details).toEqual({
      before: [{ text: "f[1]", variable: "f", keys: [1] }],
      where: "x' = to",
      with: ["to"],
      via: [
        { action: "B", proc: "1", max: 1 },
        { action: "C", proc: "2", max: 3 },
      ],
    });
    expect(events[1].details).toEqual({ before: [6], with: [6], viaArgs: [undefined, [6]] });
    expect(texts).toEqual([line(5), line(6)]);
    expect(isEvent(JSON.parse(line(5)))).toBe(true);
  });

  test("events that differ in one detail are of different kinds", async () => {
    const details = [
      {},
      { before: { x: 1 } },
      { before: { y: 1 } },
      { where: "a" },
      { where: "b" },
      { where: "b", with: { b: 1 } },
      { via: ["B"] },
      { via: [{ action: "B", max: 2 }] },
      { via: [{ action: "B", proc: 2 }] },
      { args: [{ "#has": [] }] },
      { action: false },
    ];
    const { events } = await version2(...details.map((more) => ({ proc: 1, ...more })));
    expect(new Set(events.map(({ kind }) => kind)).size).toBe(details.length);
    expect(events.at(-1).kind).toMatchObject({ role: "stutter", action: undefined, proc: "1" });
  });

  test("#has is a tag at any depth, also on a line that fits a template", async () => {
    const plain = Array(40).fill({ state: { x: 1 } });
    const { events } = await version2(...plain, { state: { x: [{ "#has": new Set([{ "#has": { a: 1 } }]) }] } });
    expect(events[40].values).toStrictEqual([[new Partly([new Partly({ a: 1 })])]]);
    expect([events[39].kind.partial, events[40].kind.partial]).toEqual([undefined, true]);
  });

  test("a with that has no where gets a warning", async () => {
    expect((await version2({ action: "A", with: { a: 1 } })).warnings).toEqual([
      'run:2: the field "with" is ignored: it gives names to a "where", and this event has none',
    ]);
  });

  test.each([
    [{ before: 1 }, 'trace 2: "before" must be an object'],
    [{ before: { "f[": 1 } }, "is not a path"],
    [{ where: " " }, '"where" must be a TLA+ action in a string'],
    [{ where: "x".repeat(10_001) }, 'limit 2: "where" is longer than the limit of 10,000 characters'],
    [{ where: "a", with: [] }, '"with" must be an object'],
    [{ where: "a", with: { "a b": 1 } }, '"a b" in "with" is not a TLA+ name'],
    [{ via: "A" }, '"via" must be an array'],
    [{ via: [{ max: 1 }] }, 'an entry of "via" must be'],
    [{ via: [{ action: "A", maxx: 1 }] }, 'has no field "maxx". Did you mean max?'],
    [{ via: [{ action: "A", max: 1.5 }] }, '"max" must be a whole number from 0'],
    [{ via: [{ action: "A", max: 1001 }] }, 'limit 2: "max" is 1001, which is past the limit of 1,000 steps'],
    [{ via: Array(33).fill("A") }, 'limit 2: "via" is past the limit of 32 entries'],
    [{ action: true }, '"action" must be a name'],
  ])("the reader and the schema refuse event %#", async (event, message) => {
    expect(await refusal(version2(event))).toContain(message);
    expect(isEvent(event)).toBe(false);
  });

  test.each([
    [{ action: false, args: [1] }, 'so it has no "args"'],
    [{ args: [{ "#has": 1 }] }, '"#has" must be an object of entries or an array of elements, not 1'],
    [{ state: { x: { "#has": { "#tup": [] } } } }, '"#has" must be an object of entries'],
    [{ before: { x: { "#has": [], a: 1 } } }, '"#has" must be the only field'],
    [{ where: "a", with: { a: { "#has": [] } } }, '"with" takes whole values'],
    [{ trace: 2, init: { a: { "#has": [] } } }, '"init" takes whole values'],
    [{ trace: 2, init: { a: 1 } }, 'differ in "init"'],
    [{ trace: 1 }, 'differ in "trace"'],
  ])("%j is refused", async (record, message) => {
    expect(await refusal(version2(record))).toContain(message);
  });

  test("the line that passes the limit of different where texts is refused", async () => {
    const events = Array.from({ length: 1001 }, (_, n) => ({ where: `x = ${n}` }));
    expect(await refusal(version2(...events))).toMatch(/^limit 1002: .*1,000 different "where" texts.*"with"/);
  });
});

describe("version 1", () => {
  test("takes the new fields for a logger's, and says so once", async () => {
    const text = '{"action":"A"}\n{"action":"A","where":"kitchen"}\n{"action":"A","before":"noon","via":3}';
    const { texts, warnings } = await readText(text);
    expect(texts).toEqual(Array(3).fill('{"action":"A"}'));
    expect(warnings).toEqual(['run:2: "where" has no meaning in format version 1. It needs a header with "trace":2']);
  });

  test("takes #has for a field's name, and ignores init", async () => {
    const tagged = await readText(`${'{"state":{"x":1}}\n'.repeat(40)}{"state":{"x":{"#has":[1]}}}`);
    expect(tagged.events[40].values).toStrictEqual([{ "#has": [1] }]);
    expect(tagged.warnings).toEqual([expect.stringContaining('run:41: "#has" has no meaning')]);
    const started = await readText('{"trace":1,"init":{"x":1}}\n{"action":"A"}');
    expect([started.header, started.warnings]).toEqual([{ line: 1 }, [expect.stringContaining('"init" has no')]]);
  });

  test.each(['{"action":false}', '{"where":"x = 1"}'])("%s is refused with the way out", async (line) => {
    expect(await refusal(readText(line))).toContain('start the trace with {"trace":2}');
  });
});

test("what was learned of one version's lines is not applied to the other's", async () => {
  const handover = {};
  const text = '{"action":"A","where":"x = n","with":{"n":1}}\n'.repeat(40);
  const second = await readText(`{"trace":2}\n${text}`, { handover });
  const first = await readText(text, { handover });
  expect([second.events[39].details.with, first.events[39].details]).toEqual([[1], undefined]);
});
