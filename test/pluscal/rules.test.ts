import { expect, test } from "vitest";
import { textOf } from "../../src/base/source.js";
import { lower, refusal } from "./lowered.js";

const needs = (reason: string) => `This statement needs a label because ${reason}.`;
const inside = (text: string) => `--algorithm A { variables count = 0; ${text} }`;
const PROCEDURE = "procedure Work(n) { w: return }";

test.each([
  ["process (P = 1) { skip }", "skip", needs("it comes first")],
  ["{ a: skip; while (count) skip }", "while", needs("it is a while loop")],
  ["{ a: count := 1; count := 2 }", "count := 2", needs("count is already assigned in this step")],
  ["{ a: if (TRUE) count := 1; count := 2 }", "count := 2", needs("count is already assigned in this step")],
  ["{ a: goto a; skip }", "skip", needs("it follows a goto")],
  [`${PROCEDURE} { a: call Work(1); skip }`, "skip", needs("it follows a call")],
  [`${PROCEDURE} { a: n := 1; call Work(1) }`, "call Work(1)", needs("n is already assigned in this step")],
  ["procedure F(n) { f: n := 1; return } { a: skip }", "return", needs("n is already assigned in this step")],
  ["{ a: if (TRUE) { b: count := 1 }; skip }", "skip", needs("the if statement before it contains a label")],
  ["{ a: either goto a or count := 1; skip }", "skip", needs("the either statement before it contains a goto")],
  ["{ a: with (v = 1) { b: skip } }", "b", "A with statement cannot contain a label."],
  [
    "{ with (v = 1) { count := 1; count := 2 } }",
    "count := 2",
    needs("count is already assigned in this step, but a with statement cannot contain one"),
  ],
  ["{ a: count := 1 || count[1] := 2 }", "count[1] := 2", "count is assigned twice in one statement."],
  ["{ a: with (v = 1) v := 2 }", "v", "v is bound by a with, so it cannot be assigned."],
  ["{ a: return }", "return", "A return can only stand in a procedure."],
  ["{ a: skip; a: skip }", "a", "There is already a label named a."],
  ["{ Done: skip }", "Done", "Done cannot be a label, since PlusCal gives it a meaning of its own."],
  ["process (P = 1) variables count = 1; { a: skip }", "count", "There is already a variable named count."],
  ["{ start: goto strat }", "strat", "There is no label in this body named strat. Did you mean start?"],
  ["{ a: cuont := 1 }", "cuont", "There is no variable of the algorithm named cuont. Did you mean count?"],
  [`${PROCEDURE} { a: call Wrok(1) }`, "Wrok", "There is no procedure named Wrok. Did you mean Work?"],
  [`${PROCEDURE} { a: call Work() }`, "call Work()", "Work takes 1 argument, but is given 0."],
  ["macro Send() { skip } { a: Sned() }", "Sned", "There is no macro named Sned. Did you mean Send?"],
  ["macro M() { M() } { a: M() }", "M", "A macro can only use the macros that are defined before it."],
  ["macro M() { b: skip } { a: M() }", "b", "A macro cannot contain a label."],
  [
    "macro M(v) { v := 1 } { a: M(1 + 2) }",
    "1 + 2",
    "The macro assigns to v, so this must be a variable or a part of one.",
  ],
])("%s", (text, at, message) => {
  expect(refusal(inside(text))).toEqual({ code: "pluscal", at, message });
});

test("an unknown option", () => {
  expect(refusal(inside("{ skip }"), "(* PlusCal options (terminaton) *)").message).toBe(
    "There is no PlusCal option named terminaton. Did you mean termination?",
  );
});

test("macros that double at each level stop at a limit", () => {
  const macros = Array.from({ length: 40 }, (_, i) => `macro M${i + 1}() { M${i}(); M${i}() }`).join(" ");
  expect(refusal(inside(`macro M0() { skip } ${macros} { a: M40() }`)).code).toBe("limit");
});

function labelsOf(text: string, before?: string) {
  const labels = [...lower(inside(text), before).operators.values()].filter(({ origin }) => origin?.role === "label");
  return labels.map(({ name, span }) => `${name}: ${textOf(span).replace(/;$/, "")}`);
}

test("a uniprocess algorithm with no label gets the fewest that it needs, procedures first", () => {
  expect(labelsOf("procedure F() { return } { count := 1; count := 2; while (count) call F(); print 1 }")).toEqual([
    "Lbl_1: return",
    "Lbl_2: count := 1",
    "Lbl_3: count := 2",
    "Lbl_4: while",
  ]);
});

test("the label option adds them anywhere, processes first, around the names in use", () => {
  const text = "procedure F() { return } process (P = 1) { L1: call F(); skip }";
  expect(labelsOf(text, "(* PlusCal options (-label, -labelRoot L) *)")).toEqual(["L3: return", "L1: L1", "L2: skip"]);
});
