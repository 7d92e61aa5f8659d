import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { transfers } from "../../src/check/parallel/load-balance.js";
import { checkModel, loadSpec } from "../../src/index.js";
import { json } from "../cli/run.js";
import { writeSpec } from "./support.js";

// Levels grow to thousands of states and shrink again, the table doubles, and each kind of value is handed over.
const BODY = `CONSTANTS Most, None
VARIABLES f, tag
Init == f = [i \\in 1..4 |-> 0] /\\ tag = <<None, {}, 2^70>>
Up(i) == f' = [f EXCEPT ![i] = @ + 1] /\\ tag' = [tag EXCEPT ![2] = {[odd |-> f'[1] % 2 = 1, name |-> "a"]}]
Never == tag[1] # None /\\ UNCHANGED <<f, tag>>
Next == (\\E i \\in 1..4 : Up(i)) \\/ Never
Small == \\A i \\in 1..4 : f[i] < Most
Stop == Next /\\ Small'
Whole == tag[1] = None /\\ tag[3] = 2^70
Late == f # <<9, 9, 9, 2>>
Undefined == 1 \\div (30 - f[1] - f[2] - f[3] - f[4]) >= 0
Grows == [][f'[1] + f[2] < 20]_f
Ends == <>(f[1] = 0)
Drawn == RandomElement(1..9)
Lucky == Drawn > 0`;
const specWith = (config) => writeSpec(BODY, `CONSTANTS Most = 11 None = None INIT Init ${config}`);
const BOUNDED = "NEXT Next CONSTRAINT Small";

test.each([2, 3])("%i workers count as one does, and give the same warnings", async (workers) => {
  const spec = specWith(`${BOUNDED} INVARIANT Whole`);
  const result = await checkModel(spec, { workers, constants: { Most: 17 } });
  expect(result).toMatchObject({ verdict: "ok", distinctStates: 17 ** 4, depth: 65 });
  expect(result.warnings).toEqual([expect.stringContaining("the action Never never fires")]);
});

test.each([
  ["violated", `${BOUNDED} INVARIANT Late`, {}],
  ["violated", `${BOUNDED} PROPERTY Grows`, {}],
  ["error", `${BOUNDED} INVARIANT Undefined`, {}],
  ["deadlock", "NEXT Stop", {}],
  ["inconclusive", BOUNDED, { maxStates: 11 ** 4 - 1 }],
])("%s for %s is reported as by one worker", async (verdict, config, limits) => {
  const spec = specWith(config);
  const resultWith = (workers) => checkModel(spec, { ...limits, workers }).catch((error) => error.result);
  const result = await resultWith(2);
  expect(result.verdict).toBe(verdict);
  expect(result).toEqual(await resultWith(1));
});

test.each([
  ["PROPERTY Ends", "the model has a liveness property"],
  ["INVARIANT Lucky", "the spec prints or draws at random"],
])("with %s one worker does the search, and says so", async (config, reason) => {
  const result = await checkModel(specWith(`${BOUNDED} ${config}`), { workers: 2, constants: { Most: 3 } });
  expect(result.distinctStates).toBe(81);
  expect(result.warnings).toContain(`One worker did the search, since ${reason}.`);
});

test("a loaded spec is checked as it was read, whatever its file says now", async () => {
  const path = specWith(`${BOUNDED} INVARIANT Late`);
  const spec = await loadSpec(path);
  writeFileSync(path, `---- MODULE M ----\nEXTENDS Integers, TLC\n${BODY.replace("9, 2>>", "9, 99>>")}\n====`);
  expect((await checkModel(spec, { workers: 2 })).verdict).toBe("violated");
});

test("a timeout and a signal stop all workers", async () => {
  const spec = specWith("NEXT Next");
  expect(json(".", `check '${spec}' --workers 2 --timeout 1`)).toMatchObject({ status: 3, verdict: "inconclusive" });
  const controller = new AbortController();
  const onProgress = ({ states }) => states > 1000 && controller.abort(new Error("enough"));
  await expect(checkModel(spec, { workers: 2, signal: controller.signal, onProgress })).rejects.toThrow("enough");
});

test("handing over leaves no thread with much more than its share", () => {
  const even = fc.property(fc.array(fc.nat(2000), { minLength: 2, maxLength: 6 }), (waiting) => {
    const after = [...waiting];
    for (const { from, to, count } of transfers(waiting)) {
      after[from] -= count;
      after[to] += count;
    }
    const total = waiting.reduce((sum, count) => sum + count);
    expect(Math.min(...after)).toBeGreaterThanOrEqual(0);
    if (total < 256) expect(after[0]).toBe(total);
    else expect(Math.max(...after)).toBeLessThanOrEqual(1.1 * Math.ceil(total / waiting.length));
  });
  fc.assert(even, { seed: 1 });
});
