import { expect, test } from "vitest";
import { compareFamily, FAMILIES } from "./reference-comparison.js";

// TRACECAL_TRACES=100000 makes a long run. Runs with different values of TRACECAL_SEED share no spec.
const TRACES = Number(process.env.TRACECAL_TRACES ?? 1200);
const FIRST_SEED = Number(process.env.TRACECAL_SEED ?? 0) * 1_000_000;

const reached = new Set();

test.each(Object.keys(FAMILIES))(
  "the product agrees with the reference on %s",
  async (family) => {
    const { tally, taken, reproducers } = await compareFamily(family, TRACES * FAMILIES[family].share, FIRST_SEED);
    if (process.env.TRACECAL_TRACES) console.log(family, JSON.stringify(tally), JSON.stringify(taken));
    for (const shortcut of Object.keys(taken)) reached.add(shortcut);
    expect(tally.disagree, reproducers.join("\n\n")).toBe(0);
    expect(Math.min(tally.valid, tally.illegal)).toBeGreaterThan(tally.traces / 20);
    expect(tally.inconclusive + tally.error + tally.tooLarge).toBeLessThan(tally.traces / 20);
  },
  Math.max(120_000, 100 * TRACES),
);

// Agreement says something about a shortcut only if the traces take it.
test("between them, those traces reach each shortcut", () => {
  const decisive = ["reduction", "symmetry", "parts", "floating", "steering"].flatMap((shortcut) =>
    ["valid", "illegal", "violated"].map((verdict) => `${shortcut}, ${verdict}`),
  );
  const wanted = [
    ...decisive,
    "never possible",
    "overwrites",
    "own hidden steps",
    "unobservable",
    "dropped nodes",
    "straight on",
  ];
  expect(wanted.filter((shortcut) => !reached.has(shortcut))).toEqual([]);
});
