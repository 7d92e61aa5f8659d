import { expect, test } from "vitest";
import { compareFamily, FAMILIES } from "./reference-comparison.js";

// TRACECAL_TRACES=100000 makes a long run. Runs with different values of TRACECAL_SEED share no spec.
const TRACES = Number(process.env.TRACECAL_TRACES ?? 1200);
const FIRST_SEED = Number(process.env.TRACECAL_SEED ?? 0) * 1_000_000;

const eitherWay = (...shortcuts) =>
  shortcuts.flatMap((shortcut) => ["valid", "illegal"].map((verdict) => `${shortcut}, ${verdict}`));

/** Agreement says something about a shortcut only if the traces take it. */
const MUST_REACH = {
  "single conflicts": [...eitherWay("reduction"), "own hidden steps"],
  appends: ["unobservable"],
  "interchangeable nodes": eitherWay("symmetry"),
  "linearizable objects": [...eitherWay("parts", "floating", "steering"), "never possible", "overwrites"],
};

test.each(Object.keys(FAMILIES))(
  "the product agrees with the reference on %s",
  async (family) => {
    const { tally, taken, reproducers } = await compareFamily(family, TRACES * FAMILIES[family].share, FIRST_SEED);
    if (process.env.TRACECAL_TRACES) console.log(family, JSON.stringify(tally), JSON.stringify(taken));
    expect(tally.disagree, reproducers.join("\n\n")).toBe(0);
    expect(Math.min(tally.valid, tally.illegal)).toBeGreaterThan(tally.traces / 20);
    expect(tally.inconclusive + tally.error + tally.tooLarge).toBeLessThan(tally.traces / 20);
    expect(Object.keys(taken)).toEqual(expect.arrayContaining(MUST_REACH[family] ?? []));
  },
  Math.max(120_000, 100 * TRACES),
);
