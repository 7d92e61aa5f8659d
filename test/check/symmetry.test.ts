import { expect, test } from "vitest";
import { checked, valuesOf } from "./support.js";

const CONFIG = "INIT Init NEXT Next CHECK_DEADLOCK FALSE SYMMETRY Sym\n";
const graphs = (edges) => `CONSTANT V\nVARIABLE g\nSym == Permutations(V)\n${edges}`;

// The counts are those of unlabelled structures on four points.
test.each([
  ["graphs", 11, "Init == g = {}\nNext == \\E a, b \\in V : a # b /\\ g' = g \\cup {{a, b}}"],
  ["directed graphs", 218, "Init == g = {}\nNext == \\E a, b \\in V : a # b /\\ g' = g \\cup {<<a, b>>}"],
  ["functions", 19, "Init == g = [a \\in V |-> a]\nNext == \\E a, b \\in V : g' = [g EXCEPT ![a] = b]"],
  ["relations", 3044, "Init == g = [a \\in V |-> {}]\nNext == \\E a, b \\in V : g' = [g EXCEPT ![a] = @ \\cup {b}]"],
])("counts %s up to renaming", async (_, count, body) => {
  const result = await checked(graphs(body), `${CONFIG}CONSTANT V = {a, b, c, d}`);
  expect(result).toMatchObject({ verdict: "ok", distinctStates: count });
});

test("a union of two sets of permutations generates their product", async () => {
  const body = `CONSTANTS R, C\nVARIABLE m\nSym == Permutations(R) \\cup Permutations(C)
Init == m \\in [R \\X C -> BOOLEAN]\nNext == UNCHANGED m`;
  // The 3 by 3 Boolean matrices up to the order of rows and of columns.
  expect((await checked(body, `${CONFIG}CONSTANTS R = {a, b, c} C = {d, e, f}`)).distinctStates).toBe(36);
});

test("a counterexample is a real behaviour", async () => {
  const body = graphs(`Init == g = <<>>\nNext == \\E a \\in V : g' = Append(g, a)
Inv == Cardinality({g[i] : i \\in DOMAIN g}) < 3`);
  const result = await checked(body, `${CONFIG}CONSTANT V = {a, b, c} INVARIANT Inv`);
  expect(valuesOf(result, "g")).toEqual(["<<>>", "<<a>>", "<<a, b>>", "<<a, b, c>>"]);
});

const TOKEN = graphs(`Init == g \\in V\nNext == g' \\in V \\ {g}\nSpec == Init /\\ [][Next]_g /\\ WF_g(Next)
Visits == \\A a \\in V : []<>(g = a)\nMoves == []<><<Next>>_g`);

test("a loop that exists only up to a permutation is no failure", async () => {
  const result = await checked(TOKEN, "SPECIFICATION Spec SYMMETRY Sym CONSTANT V = {a, b} PROPERTY Visits");
  expect(result).toMatchObject({ verdict: "ok", distinctStates: 2, warnings: [] });
});

test("liveness that holds under symmetry comes with a warning", async () => {
  const result = await checked(TOKEN, "SPECIFICATION Spec SYMMETRY Sym CONSTANT V = {a, b} PROPERTY Moves");
  expect(result).toMatchObject({ verdict: "ok", distinctStates: 1 });
  expect(result.warnings).toEqual(["SYMMETRY can hide a liveness failure of Moves: check once more without it."]);
});

test.each(["3", "{3}", "Permutations({1, 2})", "{[a \\in V |-> CHOOSE b \\in V : TRUE]}"])(
  "refuses %s",
  async (set) => {
    const body = `CONSTANT V\nVARIABLE g\nSym == ${set}\nInit == g = 0\nNext == UNCHANGED g`;
    const result = await checked(body, `${CONFIG}CONSTANT V = {a, b}`);
    expect(result).toMatchObject({ verdict: "error", code: "config" });
  },
);
