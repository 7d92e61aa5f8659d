// Compares the product with the reference on random runs, and cuts each disagreement down to a small reproducer.
import { randomAppends, randomBakery, randomObject, randomProtocol, randomSecret } from "./random-protocols.js";
import { dice, randomActions, randomAlgorithm, randomConflict, randomRace, randomSymmetric } from "./random-specs.js";
import { randomRun } from "./random-traces.js";
import { reference } from "./reference.js";
import { shortcutsTaken } from "./reference-spy.js";
import { merged, systemOf } from "./support.js";

/** The kinds of spec, each with its share of the traces. */
export const FAMILIES = {
  "plain actions": { make: randomActions, share: 0.18 },
  races: { make: randomRace, share: 0.1 },
  "single conflicts": { make: randomConflict, share: 0.13, perSpec: 12 },
  algorithms: { make: randomAlgorithm, share: 0.14 },
  "interchangeable nodes": { make: randomSymmetric, share: 0.08 },
  protocols: { make: randomProtocol, share: 0.06 },
  "linearizable objects": { make: randomObject, share: 0.19 },
  appends: { make: randomAppends, share: 0.08 },
  "late refutations": { make: randomSecret, share: 0.03, perSpec: 12 },
  bakeries: { make: randomBakery, share: 0.01 },
};

const TRACES_PER_SPEC = 25;
const MAX_REPRODUCERS = 5;
const MAX_STATES = 200_000;

/** With its thresholds turned down, a short trace takes every shortcut that a long one does. */
function randomShortcuts({ chance, pick }) {
  const low = { batch: pick([1, 2, 500]), window: pick([1, 2, 3]), stalled: pick([0, 0, 0, 3]), wide: pick([0, 1, 2]) };
  return {
    ...Object.fromEntries(Object.entries(low).filter(() => chance(0.75))),
    ...(chance(0.5) && { scanned: pick([1, 2]), unfinished: pick([0, 0, 1]) }),
    ...(chance(0.7) && { via: pick([0, 1]) }),
    ...(chance(0.1) && { reduce: false }),
    ...(chance(0.15) && { whole: true, order: pick(["earliest-echo", "earliest-start", "latest-echo"]) }),
  };
}

async function productResult(system, { files, options: { order, init, ...options } }, shortcuts) {
  const isVersion2 = init || /"(before|where|via|#has)"|"action":false/.test(JSON.stringify(files));
  const header = order || isVersion2 ? [{ trace: isVersion2 ? 2 : 1, order, init }] : [];
  const parts = files.map((events) => [...header, ...events]);
  try {
    const { verdict, file, line, property, summary } = await merged(
      system,
      parts,
      { ...options, maxStates: MAX_STATES },
      shortcuts,
    );
    return { verdict, at: line && `${file}:${line - header.length}`, property, summary };
  } catch (error) {
    return {
      verdict: error.code === "evaluation" ? "error" : "thrown",
      summary: error.code ? error.message : error.stack,
    };
  }
}

const allows = (right, result) =>
  Object.entries(right).every(([field, value]) => value === undefined || value === result[field]);

/** What both sides say of a run; undefined if it is too large for the reference. */
async function compare(systems, run, shortcuts, expected = reference(systems.finite, run.files, run.options)) {
  if (!expected) return undefined;
  const result = await productResult(systems.product, run, shortcuts);
  const agree = result.verdict === "inconclusive" || expected.some((right) => allows(right, result));
  return {
    expected,
    result,
    agree,
    taken: shortcutsTaken(result.verdict),
    kind: `${result.verdict} for ${expected[0].verdict}`,
  };
}

const without = (object, field) => Object.fromEntries(Object.entries(object).filter(([key]) => key !== field));

/** Runs that are a little simpler than this one. */
function* simpler({ files, options }, keepsArgs) {
  for (const option of Object.keys(options)) yield { files, options: without(options, option) };
  for (const field of [["start", "end"], ["vc"]])
    if (field[0] in files[0][0])
      yield { options, files: files.map((file) => file.map((e) => field.reduce(without, e))) };
  for (const [f, events] of files.entries())
    for (const [i, event] of [...events.entries()].reverse()) {
      const fewer = files.with(f, events.toSpliced(i, 1)).filter((file) => file.length > 0);
      if (fewer.length > 0) yield { files: fewer, options };
      const changed = (simple) => ({ files: files.with(f, events.with(i, simple)), options });
      for (const field of ["via", "before", "where"]) if (field in event) yield changed(without(event, field));
      if (event.args && !keepsArgs) yield changed(without(event, "args"));
      for (const path of Object.keys(event.state)) yield changed({ ...event, state: without(event.state, path) });
    }
}

async function reproducer(spec, systems, run, shortcuts, found) {
  for (const candidate of simpler(run, systems.finite !== systems.product)) {
    const outcome = await compare(systems, candidate, shortcuts);
    if (outcome && !outcome.agree && outcome.kind === found.kind)
      return reproducer(spec, systems, candidate, shortcuts, outcome);
  }
  return [
    spec.body,
    `config: ${spec.config}`,
    ...run.files.flatMap((events, f) => events.map((e, i) => `${"abcdefgh"[f]}:${i + 1} ${JSON.stringify(e)}`)),
    `options: ${JSON.stringify(run.options)}, shortcuts: ${JSON.stringify(shortcuts)}`,
    `product: ${JSON.stringify(found.result)}`,
    `reference: ${JSON.stringify(found.expected)}`,
  ].join("\n");
}

/** Compares `count` traces of one family. Each spec has a seed of its own, counted up from `firstSeed`. */
export async function compareFamily(family, count, firstSeed, maxReproducers = MAX_REPRODUCERS) {
  const tally = { traces: 0, valid: 0, illegal: 0, violated: 0, error: 0, inconclusive: 0, tooLarge: 0, disagree: 0 };
  const reproducers = [];
  const taken = {};
  for (let seed = firstSeed; tally.traces < count; seed++) {
    const random = dice(seed);
    const spec = FAMILIES[family].make(random);
    const product = await systemOf(spec.body, spec.config);
    const finite = (spec.finite ?? spec.body) === spec.body ? product : await systemOf(spec.finite, spec.config);
    const systems = { product, finite };
    let reported = false;
    for (let i = 0; i < (FAMILIES[family].perSpec ?? TRACES_PER_SPEC); i++) {
      const run = randomRun(finite, spec, random);
      const tries = [randomShortcuts(random), ...(random.chance(0.25) ? [{}] : [])];
      const expected = run && reference(finite, run.files, run.options);
      if (run && !expected) tally.tooLarge++;
      if (!expected) continue;
      const outcomes = [];
      for (const shortcuts of tries) outcomes.push(await compare(systems, run, shortcuts, expected));
      const wrong = outcomes.findIndex(({ agree }) => !agree);
      const gaveUp = outcomes.some(({ result }) => result.verdict === "inconclusive");
      tally.traces++;
      for (const name of outcomes.flatMap((outcome) => outcome.taken)) taken[name] = (taken[name] ?? 0) + 1;
      if (wrong < 0) tally[gaveUp ? "inconclusive" : outcomes[0].result.verdict]++;
      else tally.disagree++;
      if (wrong < 0 || reported || reproducers.length >= maxReproducers) continue;
      reported = true;
      const story = await reproducer(spec, systems, run, tries[wrong], outcomes[wrong]);
      reproducers.push(`${family}, seed ${seed}: ${outcomes[wrong].kind}\n${story}`);
    }
  }
  return { tally, taken, reproducers };
}
