import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch } from "../api/scratch.js";
import { json } from "../cli/run.js";

const MIB = 2 ** 20;

const spec = (definitions: string, next: string) =>
  `---- MODULE S ----\nEXTENDS Integers, FiniteSets\nVARIABLE x\n${definitions}\nInit == x = 0\nNext == ${next}\n====\n`;
const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth);
const chain = (length: number) => `D0 == x ${Array.from({ length }, (_, i) => `D${i + 1} == D${i} + 1`).join(" ")}`;
const STEP = '{"action":"Next"}\n';

function validate(file: string, content: string | Buffer) {
  const folder = scratch({ "S.tla": spec("", "x' = x"), "run.jsonl": STEP, [file]: content });
  return json(folder, "validate run.jsonl --spec S");
}

const swelling = () => Buffer.concat([gzipSync(`${STEP}{"note":"`), ...Array(4096).fill(gzipSync("a".repeat(MIB)))]);

test.each([
  ["a long line", "run.jsonl", 2, "16 MiB", () => `${STEP}{"note":"${"a".repeat(16 * MIB)}"}\n`],
  ["gzip that swells to 4 GiB", "run.jsonl", 2, "16 MiB", swelling],
  ["deep JSON", "run.jsonl", 2, "256 levels", () => `${STEP}{"state":{"x":${nested("[", "", "]", 1e5)}}}\n`],
  ["a large spec", "S.tla", undefined, "8 MB", () => spec(`(* ${"x".repeat(9 * MIB)} *)`, "x' = x")],
  ["a deep expression", "S.tla", 6, "500 levels", () => spec("", `x' = ${nested("(", "1", ")", 1e5)}`)],
  ["a deep constant", "S.cfg", 1, "500 levels", () => `CONSTANT A = ${nested("{", "", "}", 1e5)}`],
  ["a huge set", "S.tla", 6, "2,000,000", () => spec("", "x' = Cardinality({s \\in SUBSET (1..40) : s # {}})")],
  ["a huge number", "S.tla", 6, "million bits", () => spec("", "x' = 10^(10^10)")],
])("%s is refused with its place and the limit", (_, file, line, limit, content) => {
  const result = validate(file, content());
  expect([result.status, result.code, result.file, result.line]).toEqual([2, "limit", file, line]);
  expect(result.summary).toContain(limit);
  expect(result.message.length).toBeLessThan(1000);
});

test.each([
  ["a line of 15 MiB", "run.jsonl", () => `{"action":"Next","note":"${"a".repeat(15 * MIB)}"}\n`],
  ["JSON 250 deep", "run.jsonl", () => `{"action":"Next","note":${nested("[", "", "]", 250)}}\n`],
  ["an expression 490 deep", "S.tla", () => spec("", `x' = ${nested("{", "x", "}", 490)}`)],
  ["a chain of definitions longer than Node's own stack", "S.tla", () => spec(chain(3000), "x' = D3000")],
])("%s is within the limits", (_, file, content) => {
  expect(validate(file, content()).verdict).toBe("valid");
});
