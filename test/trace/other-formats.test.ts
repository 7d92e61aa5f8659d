import { describe, expect, test } from "vitest";
import { piped, readAll, readText, refusal } from "./read.js";

describe("ITF", () => {
  const states = [
    { "#meta": { index: 0 }, x: { "#bigint": "1" }, "mbt::actionTaken": "init" },
    { "#meta": { index: 1 }, x: { "#set": [] }, "mbt::actionTaken": "step" },
  ];
  const texts = ['{"x":{"#bigint":"1"}}', '{"x":{"#set":[]}}'];

  test("each state is an event on its own line, and the first is initial", async () => {
    const file = JSON.stringify({ "#meta": { format: "ITF" }, vars: ["x"], states, loop: 0 }, null, 1);
    const trace = await readAll(piped(file, 1));
    expect(trace).toMatchObject({ texts, lines: [9, 18], warnings: [], stamped: false });
    expect(trace.events.map((event) => event.kind.role)).toEqual(["initial", "step"]);
  });

  test("the states may come before the fields that mark the format", async () => {
    expect((await readText(JSON.stringify({ states, vars: ["x"] }))).texts).toEqual(texts);
  });

  test("an event with a field named states is not ITF", async () => {
    expect((await readText('{"states":[{}],"proc":1}')).texts).toEqual(['{"proc":1}']);
  });

  test("parameters are constants, and their arrays stay sequences", async () => {
    const trace = await readText('{"params":["C"],"vars":["x"],"states":[{"x":1,"C":{"#map":[[1,{"#set":[[2]]}]]}}]}');
    expect(trace.texts).toEqual(['{"x":1}']);
    expect(trace.header.constants).toEqual(new Map([["C", { "#map": [[1, { "#set": [{ "#tup": [2] }] }]] }]]));
  });

  test.each([
    ['{"vars":[],"states":[]}', "no events"],
    ['{"vars":[],"states":[{},\n3]}', "trace 2: an event must be a JSON object"],
    ['{"vars":[],"states":[{}]}\n{"vars":[],"states":[{}]}', "trace 2: nothing may follow an ITF trace"],
  ])("%j is refused", async (content, message) => {
    expect(await refusal(readText(content))).toContain(message);
  });
});

describe("update lists", () => {
  test("a line gives an action, updates, a stamp and a lane", async () => {
    const line =
      '{"clock":7,"f":[{"op":"SetKey","path":["a",1],"args":["k",2]},{"op":"Clear","path":[],"args":[]}],' +
      '"event":"Put","event_args":["a"],"logger":"L"}';
    const { events, texts, stamped } = await readText(line);
    expect([texts, stamped]).toEqual([[line], true]);
    expect(events[0]).toMatchObject({
      kind: { proc: undefined, lane: "L", action: "Put", role: "step", paths: [] },
      args: ["a"],
      updates: [
        { variable: "f", op: "SetKey", path: ["a", 1], args: ["k", 2] },
        { variable: "f", op: "Clear", path: [], args: [] },
      ],
      start: 7,
      end: 7,
    });
  });

  test("Stuttering is no step, and a bare line is any step", async () => {
    const { events, warnings } = await readText('{"event":"Stuttering","sender":"s","desc":"idle"}\n{}');
    expect(events.map(({ kind }) => [kind.role, kind.action, kind.lane])).toEqual([
      ["stutter", undefined, "s"],
      ["step", undefined, undefined],
    ]);
    expect(warnings).toEqual([]);
  });

  test.each(["state", "clock", "trace", "logger", "__proto__"])("a variable may be named %s", async (variable) => {
    const { events } = await readText(`{"${variable}":[{"op":"Add","path":[],"args":[1]}]}`);
    expect(events[0].updates).toEqual([{ variable, op: "Add", path: [], args: [1] }]);
  });

  test("a field that lists no updates gets a warning", async () => {
    expect((await readText('{"event":"A","x":3,"clok":1}')).warnings).toEqual([
      'run:1: the field "x" is ignored: it lists no updates',
      'run:1: the field "clok" is ignored. Did you mean "clock"?',
    ]);
  });

  test.each([
    [
      '{"x":[{"op":"AddElemnt","args":[1]}]}',
      'trace 1: unknown update operation "AddElemnt". Did you mean AddElement?',
    ],
    ['{"x":[{"op":"toString"}]}', "unknown update operation"],
    ['{"x":[{"op":"SetKey","args":[1]}]}', 'SetKey on "x" takes 2 arguments, not 1'],
    ['{"x":[{"op":"Clear","path":"a"}]}', '"path" must be an array'],
    ['{"x":[{"op":"Clear"},4]}', 'an update of "x" must be an object'],
    ['{"x":[{"op":"Clear","map":"f"}]}', "only a trace spec defines"],
    ['{"event":"__exception","desc":"disk full"}', 'the program logged an exception: "disk full"'],
    ['{"event":"A","clock":1}\n{"event":"B"}', 'trace 2: this event has no "clock"'],
    ['{"event":"A"}\n{"msg":"hello"}', "trace 2: this record has no known field"],
  ])("%j is refused", async (content, message) => {
    expect(await refusal(readText(content))).toContain(message);
  });
});
