// FUZZ_RUNS=5000 FUZZ_SEED=2 npx vitest run test/fuzz searches for longer, and elsewhere.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkModel, loadSpec, type Result, simulate, TracecalError, validateTrace } from "../../src/index.js";
import { ROOT, scratch } from "../api/scratch.js";
import { mutatedSource, mutatedTrace } from "./mutations.js";

const SETTINGS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 40),
  endOnFailure: true,
};
const TIME = { timeout: 4000 * SETTINGS.numRuns };
const LIMITS = { maxStates: 300 };

const BAKERY = ["spec/Bakery", "traces/no-increment.jsonl", "illegal"];
const MAIL = ["test/fuzz/samples/Mail", "test/fuzz/samples/mail.jsonl", "valid"];
const BANK = ["test/fuzz/samples/Bank", "test/fuzz/samples/bank.jsonl", "valid"];

const read = (file: string) => readFileSync(join(ROOT, file), "utf8");

/** The verdict, or the code of the error. Anything else that is thrown fails the test. */
async function outcome(run: Promise<Result>): Promise<string> {
  const ending = await run.catch((error) => {
    if (!(error instanceof TracecalError)) throw error;
    expect(error.message).toMatch(/\.(tla|cfg|jsonl?|ndjson)\b/);
    return error;
  });
  expect(ending.message).not.toMatch(
    /(?<!0 is )\bundefined\b(?!:)|\[object |is not a function\b.*\bjs\b|Cannot read prop/,
  );
  return ending instanceof TracecalError ? ending.code : ending.verdict;
}

/** Tries mutations of one file. Some must be refused and some reach a verdict, or the test would prove little. */
async function fuzz(file: string, mutations: fc.Arbitrary<Buffer>, attempt: () => Promise<string[]>): Promise<void> {
  const seen = new Set<string>();
  const asText = mutations.map((bytes) => bytes.toString("latin1"));
  const property = fc.asyncProperty(asText, async (text) => {
    writeFileSync(file, text, "latin1");
    for (const ending of await attempt()) seen.add(ending);
  });
  await fc.assert(property, SETTINGS);
  const verdicts = [...seen].filter((ending) => /^(valid|ok|illegal|violated|deadlock|inconclusive)$/.test(ending));
  expect([verdicts.length > 0, seen.size > verdicts.length]).toEqual([true, true]);
}

test.for([BAKERY, MAIL, BANK].flatMap((sample) => [".tla", ".cfg"].map((ending) => [sample[0] + ending, ...sample])))(
  "any change to %s ends in a verdict or a typed error",
  TIME,
  async ([changed, stem, trace, verdict]) => {
    const folder = scratch(
      Object.fromEntries([`${stem}.tla`, `${stem}.cfg`].map((file) => [basename(file), read(file)])),
    );
    const spec = join(folder, `${basename(stem)}.tla`);
    const attempt = async () => {
      const loaded = loadSpec(spec);
      const runs = [
        (spec) => validateTrace(join(ROOT, trace), { ...LIMITS, spec, coverage: true }),
        (spec) => checkModel(spec, LIMITS),
        (spec) => simulate(spec, { steps: 10, seed: 1 }),
      ];
      return Promise.all(runs.map((run) => outcome(loaded.then(run))));
    };
    expect((await attempt())[0]).toBe(verdict);
    await fuzz(join(folder, basename(changed)), mutatedSource(read(changed)), attempt);
  },
);

test.for(
  [
    BAKERY,
    MAIL,
    BANK,
    [MAIL[0], "test/fuzz/samples/mail.itf.json", "valid"],
    [MAIL[0], "test/fuzz/samples/mail.ndjson", "valid"],
  ].map(([stem, trace, verdict]) => [trace, stem, verdict]),
)("any change to %s ends in a verdict or a typed error", TIME, async ([trace, stem, verdict]) => {
  const folder = scratch({ [basename(trace)]: read(trace) });
  const file = join(folder, basename(trace));
  const spec = await loadSpec(join(ROOT, stem));
  const attempt = async () => [
    await outcome(validateTrace(file, { ...LIMITS, spec, html: join(folder, "report.html") })),
    await outcome(validateTrace(file, { ...LIMITS, spec, hidden: "*" })),
  ];
  expect((await attempt())[0]).toBe(verdict);
  await fuzz(file, mutatedTrace(read(trace)), attempt);
});
