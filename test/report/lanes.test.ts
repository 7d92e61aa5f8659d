import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Finding, LoggedEvent } from "../../src/base/result.js";
import { detailOf } from "../../src/report/html.js";
import { extentsOf, lanesOf, momentsOf, openingOf, type PageMoment } from "../../src/report/moments.js";
import { seeded } from "./any-text.js";
import { event, illegal, illegalExplanation, looping } from "./findings.js";

const momentOf = (logged?: LoggedEvent): PageMoment => ({
  kind: "step",
  label: "a",
  proc: logged?.proc,
  event: logged,
});

describe("moments", () => {
  const { steps } = illegalExplanation;
  const ending = (last?: LoggedEvent) => ({ steps, event: last, reasons: [], hints: [] });

  test.each<[string, Finding, string, number]>([
    ["an illegal event", illegal, "step step step step refused pending", 4],
    [
      "an illegal event equal to the one before",
      { ...illegal, explanation: ending(steps[3].event) },
      "step step step step refused",
      4,
    ],
    [
      "a broken invariant",
      { ...illegal, verdict: "violated", explanation: ending(steps[2].event) },
      "step step broken step",
      2,
    ],
    ["a deadlock", { ...illegal, verdict: "deadlock", explanation: ending() }, "step step step broken", 3],
    ["a loop", looping, "step step step step step", 4],
    ["a valid trace", { ...illegal, verdict: "valid", explanation: ending() }, "step step step step", 3],
    ["a search that gave up", { ...illegal, verdict: "inconclusive" }, "step step step step pending pending", 3],
  ])("of %s", (_, finding, kinds, opening) => {
    const detail = detailOf(finding, 100_000);
    const moments = detail ? momentsOf(finding.verdict, detail) : [];
    expect([moments.map(({ kind }) => kind).join(" "), openingOf(moments)]).toEqual([kinds, opening]);
  });
});

test("bars keep every order and overlap of their stamps, and never collide in a row", () => {
  const intervals = fc.array(fc.tuple(fc.nat(2), fc.nat(30), fc.nat(10)), { maxLength: 12 });
  const property = fc.property(intervals, (all) => {
    const moments = all.map(([proc, start, length], i) => momentOf(event(i, String(proc), "a", start, start + length)));
    const extents = extentsOf(moments);
    for (const [i, [, start, length]] of all.entries()) {
      for (const [j, [, otherStart]] of all.entries()) {
        if (start + length !== otherStart) expect(extents[i].to < extents[j].from).toBe(start + length < otherStart);
      }
    }
    const rows = lanesOf(moments, extents).flatMap((lane) => lane.rows);
    expect(rows.flat().sort((a, b) => a - b)).toEqual([...all.keys()]);
    for (const row of rows)
      expect(row.slice(1).every((next, k) => extents[row[k]].to <= extents[next].from)).toBe(true);
  });
  fc.assert(property, seeded);
});

test("an unlogged step follows the starts before it, and an unfinished event reaches its process's next", () => {
  const moments = [event(1, "1", "a", 0), undefined, event(2, "2", "a", 5), event(3, "1", "a", 9, 12)].map(momentOf);
  expect(extentsOf(moments).map(({ from, to }) => [from, to])).toEqual([
    [0, 4],
    [1, 2],
    [3, 7],
    [5, 6],
  ]);
});

test("lanes are in numeric order", () => {
  const moments = ["10", "9", "2"].map((proc, i) => momentOf(event(i, proc, "a")));
  expect(lanesOf(moments, extentsOf(moments)).map(({ proc }) => proc)).toEqual(["2", "9", "10"]);
});
