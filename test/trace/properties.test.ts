import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { TracecalError } from "../../src/base/errors.js";
import { EventKinds } from "../../src/trace/event-kinds.js";
import { JsonReader } from "../../src/trace/json/parser.js";
import { Warnings } from "../../src/trace/messages.js";
import { Reading } from "../../src/trace/reading.js";
import { piped, readAll } from "./read.js";

const RUNS = { seed: 1, numRuns: 1000 };
const pick = fc.constantFrom;

const value = fc.oneof(
  fc.nat(2000).map(String),
  pick(
    "-0",
    '[{"#has":[1]}]',
    "1.00000000000000000001",
    "1.0",
    "1e2",
    "999999999",
    "4294967297",
    "9007199254740993",
    '"é"',
    '"a\\n"',
    "[1,\n2]",
    "null",
  ),
  fc.json({ maxDepth: 2 }),
);
const digits = (minLength, maxLength) => fc.string({ unit: pick(..."0123456789"), minLength, maxLength });
const fraction = fc.oneof(
  pick(""),
  digits(1, 18).map((text) => `.${text}`),
);
const count = fc.tuple(pick(1, 4, 9), digits(0, 20), fraction).map((parts) => parts.join(""));
const time = fc.tuple(pick(0, 1), fraction, pick("Z", "Z", "+01:00")).map((p) => `"2026-12-21T09:00:0${p.join("")}"`);
const interval = (stamp, last) =>
  fc.tuple(stamp, pick("same", "null", last)).map(([start, end]) => ({ start, end: end === "same" ? start : end }));
const ORDERINGS = [
  pick({}, { start: "null" }),
  interval(fc.oneof(fc.nat().map(String), count, count.map(JSON.stringify), pick("-5", "1e3")), "1e30"),
  interval(time, '"2027-01-01T00:00:00Z"'),
  fc.nat(5).map((n) => ({ vc: `{"a":${n}}` })),
];

/** Traces with few kinds, so that most lines meet a template. */
const traces = fc
  .tuple(pick(...ORDERINGS), pick(":", ": "), pick(",", ", ", ",\r\n "), pick("\n", "\r\n", "\n\n", "array"))
  .chain(([ordering, colon, comma, between]) => {
    const object = (fields) => `{${fields.map(([key, text]) => `"${key}"${colon}${text}`).join(comma)}}`;
    const kinds = [
      (a) => [
        ["proc", 1],
        ["action", '"go"'],
        ["state", object([["x", a]])],
      ],
      (a, b) => [
        ["proc", 12],
        [
          "state",
          object([
            ["x", a],
            ["f[1]", b],
            ["y", a],
          ]),
        ],
      ],
      (a, b) => [
        ["action", '"go"'],
        ["before", b === "null" ? b : object([["x", a]])],
      ],
      (a, b) => [
        [
          "with",
          object([
            ["n", a],
            ["m", b],
          ]),
        ],
        ["where", '"n = m"'],
        ["proc", 1],
        ["via", '["A"]'],
      ],
      (a, b) => [
        ["proc", 1],
        ["with", object([["n", a]])],
        ["before", object([["x", b]])],
      ],
      (a) => [
        ["proc", 1],
        ["via", `[{"action":"A","args":[${a}]}]`],
      ],
      (a, b) => [
        ["msg", a],
        ["action", '"gone"'],
        ["args", `[${b}]`],
      ],
      (a, b) => [
        ["proc", 1],
        [
          "state",
          object([
            ["x", a],
            ["x", b],
          ]),
        ],
      ],
    ];
    const line = fc
      .tuple(pick(...kinds), value, value, ordering)
      .map(([kind, a, b, order]) => object([...kind(a, b), ...Object.entries(order)]));
    const lines = fc.array(line, { minLength: 8, maxLength: 20 }).chain((all) => pick(all, ['{"trace":2}', ...all]));
    return lines.map((all) => (between === "array" ? `[${all.join(",\n")}]` : all.join(between)));
  });

const OTHER_FORMATS = [
  '{"counterexample":{"action":[],"state":[[1,{"f":{"<<[a |-> 1..2], (0 :> b)>>":1}}],\n[2,{"f":[]}]]},"vars":["f"]}',
  '{"trace":1,"spec":"A","constants":{"N":[1]},"hidden":["a"],"order":"process"}\n{"proc":1,"state":{"f[<<1,\\"a\\">>].b":1}}',
  '{"#meta":{},"params":["N"],"vars":["x"],"states":[{"x":{"#set":[1]},"N":[2]},\n{"x":2}],"loop":0}',
  '{"clock":1,"x":[{"op":"SetKey","path":[1],"args":[1,2]}],"event":"A","event_args":[1],"logger":"a"}\n{"clock":2}',
];

const insertion = fc.oneof(
  pick(...'{}[]",:\n\r\0\\-.e09 ', "", "null", "\ufeff").map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 2 }),
);
const mutated = (contents, minLength) =>
  fc
    .tuple(contents, fc.array(fc.tuple(fc.nat(), fc.nat(2), insertion), { minLength, maxLength: 2 }))
    .map(([content, edits]) =>
      edits.reduce((bytes, [place, removed, added]) => {
        const at = place % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
      }, Buffer.from(content)),
    );

/** All that a reading gives. With `unlearned` at Infinity it uses the general path alone. */
async function outcome(bytes, unlearned, size = 65536) {
  const warnings = new Warnings("run");
  const input = {
    file: "run",
    warnings,
    kinds: new EventKinds("run"),
    names: { variables: new Set(), modelValues: new Set() },
    numbered: false,
    furthest: { events: 0 },
    chunks: () => piped(bytes, size),
  };
  const events = [];
  try {
    for await (const batch of new Reading(input, unlearned).batches(7)) events.push(...batch);
    return { events, warnings: warnings.texts };
  } catch (error) {
    if (!(error instanceof TracecalError)) throw error;
    return { events, error: `${error.position.line} ${error.message}` };
  }
}

test("templates give the same events, warnings and errors as the general path", async () => {
  await fc.assert(
    fc.asyncProperty(mutated(traces, 0), pick(37, 65536), async (bytes, size) => {
      expect(await outcome(bytes, 0, size)).toEqual(await outcome(bytes, Infinity, size));
    }),
    RUNS,
  );
});

test("a warning from within a line of a known kind has its own line number", async () => {
  const bytes = Buffer.from('{"proc":1,\n"msg":"a"}\n{"proc":1,\n"msg":"ñ"}', "latin1");
  expect((await outcome(bytes, 0)).warnings).toEqual(["run:4: a string is not UTF-8, and is read as Latin-1"]);
});

test("lines of a known kind skip the general path", async () => {
  const lookups = vi.spyOn(EventKinds.prototype, "get");
  const line = (n) => `{"proc":${n % 2},"state":{"x":"v${n}"},"start":${n},"end":${n}.5,"took":${n}}\n`;
  const { events } = await outcome(Array.from({ length: 500 }, (_, n) => line(n)).join(""), 0);
  expect([events.length, lookups.mock.calls.length]).toEqual([500, 2]);
  lookups.mockRestore();
});

test("a log with another path on each line is read by templates too", async () => {
  const lookups = vi.spyOn(EventKinds.prototype, "get");
  const states = (n) => [`{"f[${n}]":1}`, `{ "x" : ${n}, "g.a[\\"k${n}\\"]":"v"}`, "{}", `{"f[k${n}]":[],"f[true]":0}`];
  const lines = Array.from({ length: 800 }, (_, n) => states(n).map((state) => `{"action":"go","state":${state}}\n`));
  const log = lines.flat().join("");
  const { events } = await outcome(log, 0);
  expect([events.length, lookups.mock.calls.length]).toEqual([3200, 2052]);
  lookups.mockRestore();
  const read = async (text, unlearned) =>
    JSON.stringify(await outcome(text, unlearned), (key, item) =>
      ["index", "original"].includes(key) ? undefined : item,
    );
  for (const state of ['{"f[k1]":1,"f[k1]":2}', '{"f[":1}', '{"#map":[["x",1]]}']) {
    const text = `${log}{"action":"go","state":${state}}`;
    expect((await read(text, 0)).slice(-50_000)).toBe((await read(text, Infinity)).slice(-50_000));
  }
});

test("the parser agrees with JSON.parse on what is JSON and on its value", () => {
  const rounded = (json) =>
    JSON.stringify(json, (_, item) => (typeof item === "bigint" || item?.["#decimal"] ? Number(item) : item));
  const tried = (parse) => {
    try {
      return rounded(parse());
    } catch {
      return "refused";
    }
  };
  fc.assert(
    fc.property(mutated(fc.json({ stringUnit: "binary" }), 0), (bytes) => {
      const text = `[${bytes}]`;
      fc.pre(!/e[+-]?\d{3}/i.test(text));
      const json = new JsonReader();
      json.push(Buffer.from(text));
      const ours = tried(() => json.value(0));
      expect(json.at === json.end ? ours : "refused").toBe(tried(() => JSON.parse(text)));
    }),
    RUNS,
  );
});

test("any input gives events or a TracecalError", async () => {
  const texts = fc.oneof(traces, pick(...OTHER_FORMATS));
  const files = fc.oneof(
    texts,
    texts,
    texts.map((text) => gzipSync(text)),
    texts.map((text) => Buffer.from(text, "utf16le")),
  );
  await fc.assert(
    fc.asyncProperty(
      mutated(files, 1),
      pick(undefined, (record) => record),
      async (bytes, map) => {
        const result = await readAll(piped(bytes, 50), { map }).catch((error) => error);
        if (!result.events?.length) expect(result).toBeInstanceOf(TracecalError);
      },
    ),
    RUNS,
  );
});
