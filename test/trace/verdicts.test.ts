import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { exactNumber } from "../../src/trace/json/numbers.js";
import { scratch } from "../api/scratch.js";
import { piped, readText, refusal } from "./read.js";

const specOf = (body, config = "") =>
  join(scratch({ "S.tla": `---- MODULE S ----\nEXTENDS Integers\n${body}\n====\n`, "S.cfg": config }), "S.tla");
const outcome = async (text, options) => {
  const { verdict, line } = await validateTrace(piped(text), options);
  return [verdict, line].join(" ").trim();
};

describe("a number with a fraction", () => {
  const SET = "VARIABLE x\nInit == x = 0\nSet(v) == x' = v\nNext == \\E v \\in {0, 1, -1, 2^52, 2^70} : Set(v)";
  const NEARLY_WHOLE = [
    "1.00000000000000000001",
    "0.99999999999999999999",
    "-1.00000000000000000001",
    "100000000000000000001e-20",
    "1e-400",
    "4503599627370495.9",
    "4503599627370496.1",
    "1180591620717411303424.5",
  ];

  test.each(NEARLY_WHOLE)("%s matches no integer, on any path", async (number) => {
    const spec = specOf(SET);
    for (const line of ['{"action":"Set","state":{"x":#}}\n', '{"action":"Set","args":[#]}\n']) {
      const [good, bad] = [line.replace("#", "1.0"), line.replace("#", number)];
      expect(await outcome(bad, { spec })).toBe("illegal 1");
      expect(await outcome(good.repeat(50) + bad, { spec })).toBe("illegal 51");
      expect(await outcome(bad, { spec, map: (record) => record })).toBe("illegal 1");
    }
  });

  test.each([
    ["1.00000000000000000001", 1.0000000000000002],
    ["-0.99999999999999999999", -0.9999999999999999],
    ["1.000000000000000000000", 1],
    ["0e999", 0],
    ["12e20", 1200000000000000000000n],
  ])("%s is read as %s", (text, value) => expect(exactNumber(text)).toBe(value));

  test.each(["1.00000000000000000001", "4503599627370496.1"])("%s is no constant or counter", async (number) => {
    const spec = specOf(`CONSTANT N\n${SET}`);
    const header = `{"trace":1,"constants":{"N":[${number}]}}\n{"action":"Set"}`;
    await expect(validateTrace(piped(header), { spec })).rejects.toThrow(/Cannot use the value given for N/);
    expect(await refusal(readText(`{"vc":{"a":${number}}}`))).toContain("must be a whole number");
  });

  test("is still a stamp, and an adapter can compute with it", async () => {
    const line = '{"start":4503599627370496.25,"took":1e-400}';
    const stamps = async (map) => (await readText(line, { map })).events.map((e) => [e.start, e.startRest]);
    expect(await stamps(undefined)).toEqual([[2 ** 52, 0.25]]);
    expect(await stamps(({ start }) => ({ start }))).toEqual([[2 ** 52, 0.25]]);
    expect(await stamps(({ start }) => ({ start: start / 2 }))).toEqual([[2 ** 51, 0]]);
  });
});

describe("ITF", () => {
  const itf = (...states) => `{"vars":[],"states":[${states.map((state) => JSON.stringify(state)).join(",\n")}]}`;

  test("a qualified name is the longest ending that the spec declares", async () => {
    const spec = specOf("VARIABLES a_n, n\nInit == a_n = 1 /\\ n = 2\nNext == UNCHANGED <<a_n, n>>");
    expect(await outcome(itf({ "main::a::n": 1, "main::b::n": 2 }), { spec })).toBe("valid");
    expect(await outcome(itf({ "main::a::n": 2 }), { spec })).toBe("illegal 1");
    await expect(outcome(itf({ "b::n": 2, "c::n": 2 }), { spec })).rejects.toThrow("b::n and c::n would both be");
    await expect(outcome(itf({ "b::m": 2 }), { spec })).rejects.toThrow("has no variable b::m");
  });

  test("a model value may have Apalache's prefix, and a string keeps it", async () => {
    const body = `CONSTANT P\nVARIABLES f, s\nInit == f = [p \\in P |-> {p}] /\\ s = "ModelValue_s"\nNext == UNCHANGED <<f, s>>`;
    const spec = specOf(body, "CONSTANT P = {p1}");
    const state = (p) => ({ f: { "#map": [[p, { "#set": [p] }]] }, s: "ModelValue_s" });
    expect(await outcome(itf(state("ModelValue_p1")), { spec })).toBe("valid");
    expect(await outcome(itf(state("ModelValue_p2")), { spec })).toBe("illegal 1");
    const given = itf({ ...state("ModelValue_q"), P: { "#set": ["ModelValue_q"] } }).replace("{", '{"params":["P"],');
    expect(await outcome(given, { spec })).toBe("valid");
  });

  test("what stands beside an #unserializable value is still compared", async () => {
    const spec = specOf("VARIABLE r\nInit == r = [all |-> Nat, f |-> <<Int, 1>>]\nNext == UNCHANGED r");
    const state = (n) => ({ r: { all: { "#unserializable": "Nat" }, f: [{ "#unserializable": "Int" }, n] } });
    expect(await validateTrace(piped(itf(state(1), state(1))), { spec })).toMatchObject({
      verdict: "valid",
      warnings: [
        '<stdin>:1: the trace gives r, or a part of it, as "#unserializable", so that is not compared with the spec',
      ],
    });
    expect(await outcome(itf(state(1), state(2)), { spec })).toBe("illegal 2");
  });
});

test.each([
  ["[a |-> 1, b |-> 2]", '{"b":2,"a":1}'],
  ["[a |-> 1, b |-> 2]", "[b |-> 2, a |-> 1]"],
  ["{1, 2}", "{2, 1}"],
  ["<<1, {2, 3}>>", "1, {2, 3}"],
  ["{1, 2}", "1..2"],
])("a path reaches the key %s as %s", async (key, written) => {
  const spec = specOf(`VARIABLE f\nInit == f = [k \\in {${key}} |-> 0]\nNext == f' = [f EXCEPT ![${key}] = 1]`);
  const logged = (value) => outcome(JSON.stringify({ state: { [`f[${written}]`]: value } }), { spec });
  expect([await logged(1), await logged(2)]).toEqual(["valid", "illegal 1"]);
});

describe("TLC's -dumpTrace json", () => {
  const spec = "test/trace/samples/Post.tla";
  const dump = JSON.stringify(JSON.parse(readFileSync("test/trace/samples/post.tlc.json", "utf8")));

  test("a counterexample whose keys are tuples, records, sets and Booleans breaks the invariant here too", async () => {
    for (const text of [dump, JSON.stringify(JSON.parse(dump).counterexample, null, 1)]) {
      const result = await validateTrace(piped(text, 7), { spec });
      expect(result).toMatchObject({ verdict: "violated", property: "Few", events: 3, warnings: [] });
    }
  });

  test.each([
    ["5 :> 2", "5 :> 3"],
    ["1..4", "1..3"],
    ['"TRUE":1', '"TRUE":0'],
  ])("changing %s makes it illegal", async (from, to) => {
    expect(await outcome(dump.replaceAll(from, to), { spec })).toBe("illegal 1");
  });

  test("a string key that looks like another value is still a string", async () => {
    const spec = specOf(`VARIABLE f\nInit == f = [k \\in {"TRUE", "<<1>>", "1..2"} |-> 0]\nNext == f' = f`);
    expect(await outcome('{"state":[[1,{"f":{"TRUE":0,"<<1>>":0,"1..2":0}}]]}', { spec })).toBe("valid");
  });

  test("a missing state is refused", async () => {
    expect(await refusal(readText('{"state":[[1,{}],\n[3,{}]]}'))).toBe(
      "trace 2: state 2 of TLC's trace must be [2,{…}], not [3,{}]",
    );
  });
});
