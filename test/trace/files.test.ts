import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { MAX_NESTING, MAX_RECORD_BYTES } from "../../src/trace/limits.js";
import { piped, readAll, readText, refusal, saved } from "./read.js";

const LINES = [
  '{"proc":0,"action":"Send","args":[0,"señal 🙂"]}',
  '{"proc":1,"state":{"holder":1}}',
  '{"proc":1,"action":"Send"}',
];
const CLEAN = `${LINES.join("\n")}\n`;
const RECORDS = LINES.map((line) => JSON.parse(line));
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each([
  ["clean", CLEAN, [1, 2, 3]],
  ["no final newline", CLEAN.trim(), [1, 2, 3]],
  ["a byte order mark on each part", LINES.map((line) => `\ufeff${line}\n`).join(""), [1, 2, 3]],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n"), [1, 2, 3]],
  ["CR", CLEAN.replaceAll("\n", "\r"), [1, 2, 3]],
  ["blank lines", `\n${LINES.join("\n \t\n")}\n\n`, [2, 4, 6]],
  ["UTF-16", utf16(`\ufeff${CLEAN}`), [1, 2, 3]],
  ["UTF-16 with no mark", utf16(CLEAN), [1, 2, 3]],
  ["big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16(), [1, 2, 3]],
  ["gzip", gzipSync(CLEAN), [1, 2, 3]],
  ["gzip with padding", Buffer.concat([gzipSync(CLEAN), Buffer.alloc(20)]), [1, 2, 3]],
  ["gzip of UTF-16", gzipSync(utf16(`\ufeff${CLEAN}`)), [1, 2, 3]],
  ["gzip of three members", Buffer.concat(LINES.map((line) => gzipSync(`${line}\n`))), [1, 2, 3]],
  ["an array on one line", JSON.stringify(RECORDS), [1, 1, 1]],
  ["a pretty array", JSON.stringify(RECORDS, null, 2), [2, 10, 16]],
  ["pretty objects", RECORDS.map((record) => JSON.stringify(record, null, "\t")).join("\n"), [1, 9, 15]],
])("%s", (_, content, lines) => {
  test("reads as the clean file does", async () => {
    expect(await readAll(saved(content))).toMatchObject({ texts: LINES, lines, warnings: [] });
  });
  test("reads the same when it arrives byte by byte", async () => {
    expect(await readAll(piped(content, 1))).toMatchObject({ texts: LINES, lines, warnings: [] });
  });
});

test("a last line cut off at any byte is a warning", async () => {
  const last = Buffer.from('{"proc":-1.5e3,"args":[true,null,"é\\u00e9\\n"],"state":{"x":{}}}');
  for (let length = 1; length < last.length; length++) {
    for (const after of ["", "\r\n", "\0\0\0"]) {
      const trace = await readText(Buffer.concat([Buffer.from(CLEAN), last.subarray(0, length), Buffer.from(after)]));
      expect(trace).toMatchObject({ texts: LINES, warnings: ["run:4: the last line is cut off, and is left out"] });
    }
  }
});

test("an array or a pretty object that is cut off is a warning", async () => {
  const array = await readText(`[\n${LINES.join(",\n")},`);
  expect(array).toMatchObject({ texts: LINES, warnings: ["run:4: the file is cut off before its closing bracket"] });
  const pretty = await readText(`${CLEAN}{\n  "proc": 1,\n`);
  expect(pretty).toMatchObject({ texts: LINES, warnings: ["run:4: the last line is cut off, and is left out"] });
});

test("gzip that is cut off gives the events before the cut, and damaged gzip is refused", async () => {
  const packed = gzipSync(CLEAN.repeat(20_000));
  const { events, warnings } = await readText(packed.subarray(0, -8));
  expect([events.length, warnings]).toEqual([60_000, ["run: the gzip data is cut off; it is read up to the cut"]]);
  packed[packed.length - 6] ^= 1;
  expect(await refusal(readText(packed))).toContain("the gzip data is damaged");
});

test("a string in a legacy code page is read with a warning", async () => {
  const trace = await readText(Buffer.from('{"proc":1}\n{"args":["señal"]}', "latin1"));
  expect(trace.events[1].args).toEqual(["señal"]);
  expect(trace.warnings).toEqual(["run:2: a string is not UTF-8, and is read as Latin-1"]);
});

test.each([
  [`Run of today\n${CLEAN}`, "trace 1: this line is not JSON"],
  [`${CLEAN}{"action":}\n${CLEAN}`, 'trace 4: broken JSON: expected a value after {"action":, but found "}"'],
  [`${CLEAN}{"action":}`, "trace 4: broken JSON"],
  [`${CLEAN}{"proc":1\n${CLEAN}`, "trace 4: broken JSON: the line ends before its object does"],
  [`${CLEAN}{"args":\n${LINES[0]}\n`, "trace 4: broken JSON: the line ends before its object does"],
  [`${CLEAN}{"action":"Se\n${CLEAN}`, "trace 4: broken JSON: expected the closing quote"],
  [`${CLEAN}\0\0\n${CLEAN}`, "trace 4: broken JSON"],
  ['{\n  "proc": 1,\n  "action" "A"\n}', 'trace 3: broken JSON: expected ":"'],
  ["{'proc':1}", "a field name in double quotes"],
  ['{"proc":01}', "broken JSON"],
  ['{"action":"a\\qb"}', "JSON escape"],
  [`[${LINES.join("\n")}]`, 'trace 2: broken JSON: expected "," or "]"'],
  ["PK\x03\x04....", "a zip archive"],
  ["{\0\0\0", "UTF-32"],
])("broken input %# is refused at its line, however it is split", async (content, message) => {
  expect(await refusal(readText(content))).toContain(message);
  expect(await refusal(readAll(piped(content, 1)))).toContain(message.split("expected")[0]);
});

describe("limits", () => {
  const nested = (levels) => `{"args":${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}}`;
  const long = (bytes) => `{"args":["${"x".repeat(bytes - 13)}"]}`;

  test("input at a limit is read", async () => {
    expect((await readText(`${nested(MAX_NESTING)}\n${long(MAX_RECORD_BYTES)}`)).lines).toEqual([1, 2]);
  });

  test("an array on one line may be longer than a record may", async () => {
    expect((await readText(`[${Array(5).fill(long(MAX_RECORD_BYTES / 4))}]`)).events.length).toBe(5);
  });

  test.each([
    ["nesting", () => nested(MAX_NESTING + 1), "nested deeper"],
    ["nesting without end", () => `{"args":${"[".repeat(1e6)}`, "nested deeper"],
    ["a long line", () => long(MAX_RECORD_BYTES + 1), "16 MiB"],
    ["a long number", () => `{"args":[${"9".repeat(1e6)}]}`, "100000 digits"],
    ["a large exponent", () => '{"args":[1e999999999]}', "exponent"],
  ])("%s is refused", async (_, line, message) => {
    expect(await refusal(readText(CLEAN + line()))).toMatch(new RegExp(`^limit 4: .*${message}`));
  });

  test.each([
    ['{"args":["', "x"],
    ["", " "],
  ])("gzip that swells to gigabytes is refused", async (start, filler) => {
    const members = [gzipSync(CLEAN + start), ...Array(4096).fill(gzipSync(filler.repeat(2 ** 20)))];
    expect(await refusal(readText(Buffer.concat(members)))).toMatch(/^limit 4: .*16 MiB/);
  });
});
