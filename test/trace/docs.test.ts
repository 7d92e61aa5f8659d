import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { validateTrace } from "../../src/index.js";
import { loadAdapter } from "../../src/trace/adapter.js";
import { UPDATE_OPS } from "../../src/trace/formats/update-list.js";
import { manual } from "../api/manual.js";
import { lines, ROOT, scratch } from "../api/scratch.js";
import { expectSession } from "../cli/session.js";
import { readText, saved } from "./read.js";

const guide = manual("instrumenting.md");
const format = manual("trace-format.md");

test.each(guide.blocks("console"))("docs/instrumenting.md, example %#", (block) => {
  const folder = scratch(guide.files);
  symlinkSync(join(ROOT, "node_modules/csv-parse"), join(folder, "node_modules/csv-parse"));
  expectSession(folder, block);
});

test("the traces in docs/trace-format.md open, and it lists every update operation", async () => {
  const traces = await Promise.all(format.blocks("jsonl").map((text) => readText(text)));
  expect(traces.map(({ events }) => events.length)).toEqual([2, 1, 1, 4, 2, 2, 1, 2, 2, 1]);
  expect(traces.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(Object.keys(UPDATE_OPS).filter((op) => !format.text.includes(`\`${op}\``))).toEqual([]);
});

test("the adapter in docs/trace-format.md pairs calls", async () => {
  const log = lines({ client: 1, call: "Get", time: 1 }, { client: 2, call: "Put", time: 2 }, { client: 1, time: 3 });
  const { header, texts } = await readText(log, { map: await loadAdapter(saved(format.files["calls.mjs"], "a.mjs")) });
  expect(header.constants).toEqual(new Map([["Clients", { "#set": [1, 2] }]]));
  expect(texts).toEqual(['{"proc":1,"action":"Get","start":1,"end":3}', '{"proc":2,"action":"Put","start":2}']);
});

test.each([
  ["before.jsonl", '"term":1', '"term":2'],
  ["where.jsonl", "east", "north"],
  ["via.jsonl", '"max":8', '"max":1'],
  ["observe.jsonl", '"term":2', '"term":3'],
  ["has.jsonl", "west", "north"],
  ["init.jsonl", '"known":8', '"known":7'],
])("%s in docs/trace-format.md is valid, and illegal with another %s", async (name, from, to) => {
  const folder = scratch({ ...format.files, "changed.jsonl": format.files[name].replace(from, to) });
  const verdict = async (file) =>
    (await validateTrace(join(folder, file), { spec: join(folder, "Terms.tla") })).verdict;
  expect([await verdict(name), await verdict("changed.jsonl")]).toEqual(["valid", "illegal"]);
});
