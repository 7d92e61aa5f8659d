import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { modelOf, valueOfTest } from "./support.js";

const Flag = `VARIABLE up
Raise == ~up /\\ LET Set(v) == v' = TRUE IN Set(up)
CanRaise == ENABLED Raise
Can(A) == ENABLED A
Also == LET A == Raise IN Can(A)
Spec == ~up /\\ [][Raise]_up /\\ WF_up(Raise)`;

async function verdictOf(more, config) {
  const Main = `EXTENDS Naturals VARIABLE n
F == INSTANCE Flag WITH up <- n > 1
Next == n < 2 /\\ n' = n + 1
${more}`;
  const model = await modelOf({ Main, Flag, "Main.cfg": `${config} CHECK_DEADLOCK FALSE` });
  return (await check(compileModel(model), {})).verdict;
}

test("ENABLED within an instance is about the instance's own variables", async () => {
  const more = "Init == n = 0 P == F!CanRaise = (n < 2) /\\ F!Also = (n < 2)";
  expect(await verdictOf(more, "INVARIANT P")).toBe("ok");
});

test.each([
  ["WF_n(Next)", "ok"],
  ["WF_n(n = 0 /\\ Next)", "violated"],
])("fairness under a refinement mapping, given %s, is %s", async (fairness, verdict) => {
  expect(await verdictOf(`Spec == n = 0 /\\ [][Next]_n /\\ ${fairness} P == F!Spec`, "PROPERTY P")).toBe(verdict);
});

test("two variables of an instance stay two under ENABLED, even if they stand for one", async () => {
  const Main = "VARIABLE z Init == z = 0 Next == z' = z I == INSTANCE Two WITH x <- z, y <- z P == I!Can";
  const model = await modelOf({ Main, Two: "VARIABLES x, y Can == ENABLED (x' = 1 /\\ y' = 2)" });
  expect(compileModel(model).predicate(model.named("P"))([0])).toBe(true);
});

test("an action that is handed to an instance's ENABLED is about the outer variables", async () => {
  const more = "Init == n = 0 P == ~F!Can(n' = n /\\ F!Raise) Q == F!Can(n' = n /\\ F!Raise)";
  expect([await verdictOf(more, "INVARIANT P"), await verdictOf(more, "INVARIANT Q")]).toEqual(["ok", "violated"]);
});

test("\\subseteq gives a variable its value", async () => {
  const model = await modelOf("VARIABLE s Init == s \\subseteq {1} Next == s' \\subseteq s \\cup {2}");
  expect(await check(compileModel(model), {})).toMatchObject({ verdict: "ok", distinctStates: 4, depth: 2 });
});

test("a row of a recursive function may read itself", async () => {
  const Main = "EXTENDS Naturals f[i \\in 1..2] == [j \\in 1..3 |-> IF j = 1 THEN i ELSE f[i][j - 1] * 2] Test == f";
  expect(await valueOfTest(Main)).toBe("<<<<1, 2, 4>>, <<2, 4, 8>>>>");
});

test("membership in {x \\in S : P} asks P of that element alone", async () => {
  const Main = "Test == [s \\in {<<1>>, <<2>>, <<3>>} |-> s \\in {f \\in {<<>>, <<1>>, <<2>>} : f[1] = 1}]";
  expect(await valueOfTest(Main)).toBe("(<<1>> :> TRUE @@ <<2>> :> FALSE @@ <<3>> :> FALSE)");
});

test("a constant definition makes its random choice once", async () => {
  const Main = `EXTENDS TLC, Naturals, FiniteSets
Once == RandomElement(1..1000)
Each(i) == RandomElement(1..1000)
Test == <<Cardinality({Once : i \\in 1..20} \\cup {Once}), Cardinality({Each(i) : i \\in 1..20}) > 1>>`;
  expect(await valueOfTest(Main)).toBe("<<1, TRUE>>");
});

test("a constant definition reads a register each time", async () => {
  const Main = "EXTENDS TLC Get == TLCGet(1) Test == <<TLCSet(1, 5), Get, TLCSet(1, 6), Get>>";
  expect(await valueOfTest(Main)).toBe("<<TRUE, 5, TRUE, 6>>");
});

test("RECURSIVE exports a name that is then LOCAL, unless the spec has its own", async () => {
  const Lib = "EXTENDS Naturals\nRECURSIVE Sum(_)\nLOCAL Sum(n) == IF n = 0 THEN 0 ELSE n + Sum(n - 1)\nSix == Sum(3)";
  expect(await valueOfTest({ Lib, Main: "EXTENDS Lib\nI == INSTANCE Lib\nTest == <<Sum(2), I!Sum(4)>>" })).toBe(
    "<<3, 10>>",
  );
  expect(await valueOfTest({ Lib, Main: "EXTENDS Lib\nSum == 1\nTest == <<Sum, Six>>" })).toBe("<<1, 6>>");
});

test("of two extended definitions with different arities the first holds, and each module keeps its own", async () => {
  const files = { A: "F(a, b) == <<a, b>>", B: "F(a) == {a}\nG == F(2)", Main: "EXTENDS A, B\nTest == F(1, G)" };
  expect(await valueOfTest(files)).toBe("<<1, {2}>>");
  expect((await modelOf(files)).warnings).toEqual([expect.stringContaining("F is defined twice")]);
});

test("a community module's operator can be called beside a later one of another arity", async () => {
  const files = { A: "Max(a, b) == <<a, b>>", B: "EXTENDS A" };
  const Main = "EXTENDS FiniteSetsExt, A, B\nTest == Max(Max({1, 2}), 3)";
  expect(await valueOfTest({ ...files, Main })).toBe("<<2, 3>>");
  expect((await modelOf({ ...files, Main })).warnings).toEqual([]);
});

test("Apalache's := gives a variable its value, and IsABag is false of what is no function", async () => {
  const Main = `EXTENDS Apalache, Bags
VARIABLE x
Init == x := 0
Next == x' := 1
Test == <<IsABag({1}), IsABag(1), IsABag(<<2>>), 1 := 1, Repeat(LAMBDA all, i : <<all, i>>, 2, 0)>>`;
  expect((await modelOf(Main)).next.definition.body.form).toBe("equal");
  expect(await valueOfTest(Main)).toBe("<<FALSE, FALSE, TRUE, TRUE, <<<<0, 1>>, 2>>>>");
});
