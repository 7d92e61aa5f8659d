import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "../../src/syntax/limits.js";
import { readSource } from "../../src/syntax/read-source.js";

const folder = mkdtempSync(join(tmpdir(), "tracecal-source-"));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content) {
  const file = join(folder, "M.tla");
  writeFileSync(file, content);
  return readSource(file).text;
}

const TEXT = "\\* déjà vu\n\nx ≜ 1\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\ufeff${TEXT}`],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["a Latin-1 line in UTF-8", Buffer.concat([Buffer.from("\\* déjà vu\n", "latin1"), Buffer.from("\nx ≜ 1\n")])],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CRLF converted twice", TEXT.replaceAll("\n", "\r\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
])("reads %s", (_, content) => {
  expect(read(content)).toBe(TEXT);
});

test("says why a file cannot be used", () => {
  expect(() => readSource(join(folder, "absent.tla"))).toThrow("absent.tla: there is no such file");
  expect(() => readSource(folder)).toThrow("it is a folder");
  expect(() => read(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 0, 0]))).toThrow("it is binary");
  expect(() => read(" ".repeat(MAX_SOURCE_BYTES + 1))).toThrow("larger than the limit of 8 MB");
});
