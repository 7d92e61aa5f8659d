import { expect, test } from "vitest";
import { allocate } from "../../src/check/int-collections.js";
import { shell } from "../cli/run.js";
import { writeSpec } from "./support.js";

test.each([
  ["a model without end", "x = [i \\in 1..200 |-> 0]", "\\E k \\in 1..200 : x' = [x EXCEPT ![k] = @ + 1]"],
  ["one set that is too large to list", "x \\in SUBSET (1..20)", "x' = x"],
  ["one function that is too large to build", "x = 0", "x' = [i \\in 1..1000000 |-> <<i, {x}>>]"],
])("%s is inconclusive in a small heap", (_, init, next) => {
  const path = writeSpec(`VARIABLE x\nInit == ${init}\nNext == ${next}`, "INIT Init NEXT Next");
  const { status, stdout } = shell(".", `NODE_OPTIONS=--max-old-space-size=48 tracecal check '${path}'`);
  expect([status, stdout]).toEqual([3, expect.stringContaining("inconclusive: stopped at the limit of memory")]);
});

test("a table that cannot be had is a limit, not a fault", () => {
  expect(() => allocate(2 ** 40)).toThrow("stopped at the limit of the machine's memory");
});
