import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { json } from "../cli/run.js";
import { adding, COUNTER, lines, scratch } from "./scratch.js";

const TABLE = `---- MODULE Table ----
EXTENDS Naturals, TLC
VARIABLE f
Zeros == [k \\in 1..2 |-> 0]
Odd == [Zeros EXCEPT ![9] = 1]
Init == f = Zeros
Put(k) == f' = [f EXCEPT ![k] = 1]
Spoil == f' = Odd
Count == TLCSet(1, TLCGetOrDefault(1, 0) + 1) /\\ TLCGet(1) = 1 /\\ UNCHANGED f
Next == Spoil \\/ Count \\/ \\E k \\in 1..4 : Put(k)
====`.replace("TLC\n", "TLC, TLCExt\n");

const put = (key: number) => ({ action: "Put", args: [key] });
const [SPOIL, COUNT] = [{ action: "Spoil" }, { action: "Count" }];
const EVENTS = [put(3), put(1), put(4), SPOIL, put(2), SPOIL, COUNT, COUNT];

test.each(["runs", "runs --jobs 2", "runs --coverage", "all.jsonl --split-by run"])(
  "validate %s gives each run its own warnings",
  (words) => {
    const cwd = scratch({
      "Table.tla": TABLE,
      "all.jsonl": lines(...EVENTS.map((event, run) => ({ ...event, run }))),
      ...Object.fromEntries(EVENTS.map((event, i) => [`runs/${i}.jsonl`, lines(event)])),
    });
    const { results } = json(cwd, `validate ${words} --spec Table.tla --strict`);
    const keys = results.map(({ warnings }) =>
      warnings.map((text) => /(?:since|state in) (\w+)/.exec(text)?.[1]).join(),
    );
    expect(keys).toEqual(["3", "", "4", "9", "", "9", "registers", "registers"]);
    expect(results.map(({ verdict }) => verdict)).toEqual(keys.map((key) => (key ? "error" : "valid")));
  },
);

test("the page of --jobs is that of one thread", () => {
  const runs = Array.from({ length: 50 }, (_, i) => [`runs/${i}.jsonl`, lines(...adding(i === 30 ? 3 : 2))]);
  const cwd = scratch({ ...COUNTER, ...Object.fromEntries(runs) });
  const [alone, shared] = [1, 2].map((jobs) => ({
    result: json(cwd, `validate runs --spec Counter.tla --html page.html --jobs ${jobs}`),
    page: readFileSync(join(cwd, "page.html"), "utf8"),
  }));
  expect(alone.result.results.filter(({ explanation }) => explanation)).toHaveLength(21);
  expect(shared).toEqual(alone);
});
