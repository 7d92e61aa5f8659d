import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { readAll, refusal } from "./read.js";

const text = (path) => readFileSync(path, "utf8");
const conforms = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(text("docs/trace.schema.json")));
const stored = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".jsonl"))
    .map((name) => `${folder}/${name}`);

test.each(["traces", "test/trace/samples"].filter(existsSync).flatMap(stored))(
  "%s fits the schema and opens",
  async (file) => {
    const lines = text(file).trim().split("\n");
    expect(lines.filter((line) => !conforms(JSON.parse(line)))).toEqual([]);
    expect((await readAll(file)).warnings).toEqual([]);
  },
);

test.each([
  { proc: 1, args: null, state: null, vc: null, start: null, end: null, level: "info", trace: "4bf9" },
  { start: "2026-12-21T10:00:00.5+01:00" },
  { state: { 'f[1,"a"].b[c]': 0 }, vc: { a: "12" } },
])("the schema and the reader both accept %j", async (record) => {
  expect(conforms(record)).toBe(true);
  expect((await readAll([record])).events.length).toBe(1);
});

test.each([
  { trace: 3 },
  { trace: 2, init: [] },
  { trace: 1, spec: "run.mjs" },
  { trace: 1, order: "line" },
  { trace: 1, hidden: [1] },
  { trace: 1, constants: [] },
  { trace: 1, action: 1 },
  {},
  { msg: "hello", proc: null },
  { action: "" },
  { args: 1 },
  { state: [] },
  { state: { "f[": 1 } },
  { start: "noon" },
  { proc: 1, end: 1 },
  { vc: { a: -1 } },
])("the schema and the reader both refuse %j", async (record) => {
  expect(conforms(record)).toBe(false);
  expect(await refusal(readAll([record]))).toMatch(/^trace 1: /);
});
