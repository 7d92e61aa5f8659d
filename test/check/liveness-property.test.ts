import fc from "fast-check";
import { expect, test } from "vitest";
import { checked, valuesOf } from "./support.js";

const STATES = [0, 1, 2];
const LONGEST = 6;

const states = fc.subarray(STATES);
const edges = fc.subarray(
  STATES.flatMap((from) => STATES.map((to) => [from, to])),
  { maxLength: 5 },
);
const action = fc.constantFrom("A", "B");
const fairness = fc.tuple(fc.constantFrom("WF", "SF"), action);
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.oneof(
      { weight: 4, arbitrary: fc.tuple(fc.constant("in"), states) },
      { weight: 1, arbitrary: fc.tuple(fc.constantFrom("WF", "SF", "often", "only"), action) },
    ),
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom("~", "[]", "<>"), tie("formula")) },
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom("/\\", "\\/", "=>", "<=>", "~>"), tie("formula"), tie("formula")),
    },
  ),
}));
const systems = fc.record({
  initial: fc.subarray(STATES, { minLength: 1 }),
  A: edges,
  B: edges,
  fair: fc.array(fairness, { maxLength: 3 }),
  property: formula,
});

function text([op, a, b]) {
  if (op === "in") return `(x \\in {${a}})`;
  if (op === "WF" || op === "SF") return `${op}_x(${a})`;
  if (op === "often") return `([]<><<${a}>>_x)`;
  if (op === "only") return `(<>[][${a}]_x)`;
  return b ? `(${text(a)} ${op} ${text(b)})` : `(${op}${text(a)})`;
}

const allows = (pairs, from, to) => pairs.some((pair) => pair[0] === from && pair[1] === to);

/** The meaning of a formula at a position of the behaviour that goes through `path` and then back to `loop`. */
function holds(system, path, loop, [op, a, b], at) {
  const from = (start) => [...path.keys()].slice(Math.min(start, loop));
  const inner = (part, position = at) => holds(system, path, loop, part, position);
  const after = (i) => path[i + 1] ?? path[loop];
  const taken = (i) => after(i) !== path[i] && allows(system[a], path[i], after(i));
  const enabled = (i) => system[a].some(([source, target]) => source === path[i] && target !== source);
  const meanings = {
    in: () => a.includes(path[at]),
    WF: () => from(loop).some((i) => taken(i) || !enabled(i)),
    SF: () => from(loop).some(taken) || !from(loop).some(enabled),
    often: () => from(loop).some(taken),
    only: () => from(loop).every((i) => taken(i) || after(i) === path[i]),
    "~": () => !inner(a),
    "[]": () => from(at).every((i) => inner(a, i)),
    "<>": () => from(at).some((i) => inner(a, i)),
    "/\\": () => inner(a) && inner(b),
    "\\/": () => inner(a) || inner(b),
    "=>": () => !inner(a) || inner(b),
    "<=>": () => inner(a) === inner(b),
    "~>": () => inner(["[]", ["=>", a, ["<>", b]]]),
  };
  return meanings[op]();
}

function refutes(system, path, loop) {
  const step = (from, to) => from === to || allows(system.A, from, to) || allows(system.B, from, to);
  return (
    system.initial.includes(path[0]) &&
    path.every((state, i) => step(state, path[i + 1] ?? path[loop])) &&
    system.fair.every((condition) => holds(system, path, loop, condition, 0)) &&
    !holds(system, path, loop, system.property, 0)
  );
}

function* pathsFrom(path) {
  yield path;
  if (path.length === LONGEST) return;
  for (const state of STATES) if (state !== path.at(-1)) yield* pathsFrom([...path, state]);
}

test("agrees with trying every short lasso, and each counterexample is one", async () => {
  const seen = { ok: 0, violated: 0 };
  const agrees = fc.asyncProperty(systems, async (system) => {
    const steps = (pairs) => ["FALSE", ...pairs.map(([from, to]) => `(x = ${from} /\\ x' = ${to})`)].join(" \\/ ");
    // The disjunction keeps every property away from the safety checker.
    const body = `VARIABLE x\nA == ${steps(system.A)}\nB == ${steps(system.B)}
Spec == ${[`x \\in {${system.initial}}`, "[][A \\/ B]_x", ...system.fair.map(text)].join(" /\\ ")}
Prop == ${text(system.property)} \\/ <>FALSE`;
    const result = await checked(body, "SPECIFICATION Spec PROPERTY Prop CHECK_DEADLOCK FALSE");
    seen[result.verdict]++;
    if (result.verdict === "ok") {
      const paths = system.initial.flatMap((state) => [...pathsFrom([state])]);
      expect(paths.find((path) => path.some((_, loop) => refutes(system, path, loop)))).toBeUndefined();
      return;
    }
    expect(result.verdict).toBe("violated");
    const path = valuesOf(result, "x").map(Number);
    const { loop } = result.explanation;
    expect(path.at(-1)).toBe(path[loop]);
    expect(refutes(system, loop === path.length - 1 ? path : path.slice(0, -1), loop)).toBe(true);
  });
  await fc.assert(agrees, { seed: 1974, numRuns: 400 });
  expect(Math.min(seen.ok, seen.violated)).toBeGreaterThan(80);
});
