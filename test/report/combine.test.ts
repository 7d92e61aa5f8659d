import { expect, test } from "vitest";
import type { Verdict } from "../../src/base/result.js";
import { combine } from "../../src/report/combine.js";
import { coverage, illegal, valid } from "./findings.js";

test("the worst verdict wins", () => {
  const order: Verdict[] = ["error", "violated", "illegal", "inconclusive", "valid"];
  const worstFrom = (i: number) =>
    combine(
      order
        .slice(i)
        .reverse()
        .map((verdict) => ({ ...valid, verdict })),
    ).verdict;
  expect(order.map((_, i) => worstFrom(i))).toEqual(order);
});

test("events, coverage and warnings are added up", () => {
  const runs = [{ ...valid, coverage, warnings: ["a"] }, { ...illegal, coverage, warnings: ["a", "b"] }, valid];
  const result = combine(runs);
  expect(result).toMatchObject({ events: 13, warnings: ["a", "b"], results: runs });
  expect(result.coverage?.actions.map(({ name, count }) => [name, count])).toEqual([
    ["take", 2400],
    ["give", 0],
  ]);
});

test("branches with one name and place, as a macro makes them, stay apart", () => {
  const branches = [3, 0].map((count) => ({ ...coverage.actions[0], count }));
  const run = { ...valid, coverage: { actions: [], branches } };
  expect(combine([run, run]).coverage?.branches.map(({ count }) => count)).toEqual([6, 0]);
});

test("the message has a line for each run, the failures in full and a summary", () => {
  const rule = "-".repeat(72);
  const lines = `${valid.message}\nillegal: ${illegal.summary}`;
  const summary = "illegal: 2 traces (1 illegal, 1 valid), 9 events";
  expect(combine([valid, illegal]).message).toBe([lines, rule, illegal.message, rule, summary].join("\n\n"));
  expect(combine([valid, valid]).message).toBe(`${valid.message}\n${valid.message}\n\nvalid: 2 traces, 8 events`);
});
