import fc from "fast-check";
import { expect, test } from "vitest";
import { compileModel } from "../../src/compile/compiled-model.js";
import { withEarlyTests } from "../../src/compile/steps/early-tests.js";
import { modelOf } from "../model/support.js";

const STATES = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => [x, y]));

// The division has a value only behind its guard, or where the set is not empty.
const guard = fc.constantFrom(
  "x # y",
  "y < 2",
  "k # y",
  "j < k",
  "k # x /\\ x # 1",
  "x # 0 /\\ 2 \\div x = 1",
  "m < 2",
  `k < x /\\ Assert(x > 0, "unguarded")`,
);
const step = fc.constantFrom(
  "x' = k /\\ UNCHANGED y",
  "UNCHANGED x /\\ y' = j",
  "x' = j /\\ y' = k",
  "UNCHANGED <<x, y>>",
);
const set = fc.constantFrom("0..2", "1..x", "y..2");
const disjunct = fc.record({ guards: fc.array(guard, { maxLength: 3 }), step, outer: set, inner: set });

function textOf({ guards, step, outer, inner }, n) {
  const needsElement = outer === "1..x" ? ["2 \\div x > 0"] : [];
  return `B${n}(j, k) == LET m == j + y IN ${[...needsElement, ...guards, step].join(" /\\ ")}
A${n} == \\E j \\in ${outer} : \\E k \\in ${inner} : B${n}(j, k)`;
}

test("testing guards before their quantifiers changes no step that is taken or allowed", async () => {
  const property = fc.asyncProperty(fc.array(disjunct, { minLength: 1, maxLength: 3 }), async (disjuncts) => {
    const model = await modelOf(`EXTENDS Naturals, TLC VARIABLES x, y Init == x = 0 /\\ y = 0
${disjuncts.map(textOf).join("\n")}
Next == ${disjuncts.map((_, n) => `A${n}`).join(" \\/ ")}`);
    const system = compileModel(model);
    const [plain, early] = [model.next, withEarlyTests(model.next)].map((term) => system.predicate(term));
    for (const state of STATES) {
      const allowed = STATES.filter((next) => plain(state, next));
      const taken = new Set();
      system.successors(state, (next) => void taken.add(next.join()));
      expect(STATES.filter((next) => early(state, next))).toEqual(allowed);
      expect([...taken].sort()).toEqual(allowed.map(String));
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});

test("a false guard spares a billion choices", async () => {
  const model = await modelOf(`EXTENDS Naturals VARIABLE x Init == x = 1000
Set(i) == x = 0 /\\ x' = i Next == \\E i, j, k \\in 1..x : Set(i + j + k)`);
  const system = compileModel(model);
  expect(system.successors([1000], () => true)).toBe(false);
  expect(system.predicate(withEarlyTests(model.next))([1000], [3])).toBe(false);
});
