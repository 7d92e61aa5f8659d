import { expect, test } from "vitest";
import { textOf } from "../../src/base/source.js";
import { lower } from "./lowered.js";

const r = String.raw;
const uniprocess = (body: string) => lower(`--algorithm A { variables x = 0, y = 0; { ${body} } }`);

test.each([
  ["x := 1; y := x", r`x' = 1 /\ y' = x' /\ pc' = "Done"`],
  ["x := y || y := x", r`x' = y /\ y' = x /\ pc' = "Done"`],
  ["x[1].f := 2 || x[y, 2] := @", r`x' = [x EXCEPT ![1].f = 2, ![y, 2] = @] /\ pc' = "Done" /\ UNCHANGED <<y>>`],
  ["skip", r`pc' = "Done" /\ UNCHANGED <<x, y>>`],
  ["x := 1; await x > y; print x", r`x' = 1 /\ x' > y /\ PrintT(x') /\ pc' = "Done" /\ UNCHANGED <<y>>`],
  ["assert x", r`Assert(x, "Failure of assertion at line 3, column 49.") /\ pc' = "Done" /\ UNCHANGED <<x, y>>`],
  ["if (y) x := 1; y := x", r`(IF y THEN x' = 1 ELSE UNCHANGED <<x>>) /\ y' = x' /\ pc' = "Done"`],
  ["either x := 1 or y := x", r`((x' = 1 /\ UNCHANGED <<y>>) \/ (y' = x /\ UNCHANGED <<x>>)) /\ pc' = "Done"`],
  ["with (u \\in x, v = u) x := v; y := x", r`(\E u \in x : LET v == u IN x' = v) /\ y' = x' /\ pc' = "Done"`],
  ["if (x) goto a", r`(IF x THEN pc' = "a" ELSE pc' = "Done") /\ UNCHANGED <<x, y>>`],
  ["with (u \\in x) goto a", r`(\E u \in x : pc' = "a") /\ UNCHANGED <<x, y>>`],
  [
    "while (x) x := 1; y := 1",
    r`IF x THEN x' = 1 /\ pc' = "a" /\ UNCHANGED <<y>> ELSE y' = 1 /\ pc' = "Done" /\ UNCHANGED <<x>>`,
  ],
  ["x := 1; y := [x |-> x.x]", r`x' = 1 /\ y' = [x |-> x'.x] /\ pc' = "Done"`],
])("a: %s", (body, action) => {
  uniprocess(`a: ${body}`).defines("a", r`pc = "a" /\ ${action}`);
});

test("labels inside a loop and a branch lead on to the right place", () => {
  const { defines } = uniprocess("a: while (TRUE) { either { b: skip } or skip; c: skip }");
  defines("a", r`pc = "a" /\ (pc' = "b" \/ pc' = "c") /\ UNCHANGED <<x, y>>`);
  defines("b", r`pc = "b" /\ pc' = "c" /\ UNCHANGED <<x, y>>`);
  defines("c", r`pc = "c" /\ pc' = "a" /\ UNCHANGED <<x, y>>`);
});

test("a uniprocess algorithm in P syntax", () => {
  const { defines, names, units } = lower(r`--algorithm A variables x \in S, y; begin a: skip; b: skip; end algorithm`);
  expect(names).toBe("vars Init a b Terminating Next Spec Termination");
  expect(units[0]).toMatchObject({ kind: "constants", names: [{ name: "defaultInitValue" }] });
  defines("vars", "<<pc, x, y>>");
  defines("Init", r`x \in S /\ y = defaultInitValue /\ pc = "a"`);
  defines("Terminating", r`pc = "Done" /\ UNCHANGED vars`);
  defines("Next", r`a \/ b \/ Terminating`);
  defines("Spec", r`Init /\ [][Next]_vars`);
  defines("Termination", r`<>(pc = "Done")`);
});

test("one endless step needs no pc, and keeps its label unless the module has that name", () => {
  const algorithm = "--algorithm A { variables x = 0; { a: while (TRUE) x := 1 } }";
  expect(lower(algorithm).names).toBe("vars Init a Next Spec");
  lower(algorithm).defines("a", "x' = 1");
  lower(algorithm).defines("vars", "<<x>>");
  lower(algorithm, "", r`Inv == \A a \in {} : a`).defines("Next", "x' = 1");
});

test("a TRUE in extra parentheses keeps pc and Termination, as it does for the translator", () => {
  const loop = (condition: string) =>
    `--algorithm A variables x = 0; begin a: while ${condition} do skip end while end algorithm`;
  expect(lower(loop("TRUE")).names).toBe("vars Init a Next Spec");
  expect(lower(loop("(TRUE)")).names).toBe("vars Init a Terminating Next Spec Termination");
  lower(loop("(TRUE)")).defines("vars", "<<pc, x>>");
});

test("an endless loop cannot terminate unless it has goto Done", () => {
  expect(uniprocess("a: while (TRUE) { b: skip }").names).toBe("vars Init a b Next Spec");
  expect(uniprocess("a: while (TRUE) goto Done").names).toBe("vars Init a Terminating Next Spec Termination");
});

test("each conjunct points at the text that it came from", () => {
  const { operators } = lower(r`--algorithm A { variables x = 0, y = 0; macro Set(v) { v := 1 }
    { a: await x > 0; Set(x); with (u \in 1..2) y := u; goto a } }`);
  const [guard, wait, set, choice, jump] = operators.get("a").body.args;
  const texts = [guard, wait, set, choice.bounds[0].set, choice.body, jump].map(({ span }) => textOf(span));
  expect(texts).toEqual(["a", "x > 0", "v := 1", "1..2", "y := u", "goto a"]);
});

test("a macro may bind a name that its argument binds too", () => {
  const algorithm = "--algorithm A { variable x; macro M(e) { with (i = 1) x := <<i, e>> } { a: M({i : i \\in S}) } }";
  lower(algorithm).defines("a", String.raw`pc = "a" /\ (LET i_1 == 1 IN x' = <<i_1, {i : i \in S}>>) /\ pc' = "Done"`);
});

test("before version 1.5 an algorithm that loops for ever still has pc", () => {
  const variablesOf = (options) =>
    lower("--algorithm A { variable x; { a: while (TRUE) x := 1 } }", options).variables.map(({ name }) => name);
  expect([variablesOf(""), variablesOf("\\* PlusCal options (version 1.4)")]).toEqual([["x"], ["pc", "x"]]);
});
