import { expect, test } from "vitest";
import { faultOf, modelOf, valueOfTest } from "./support.js";

const withIntegers = (body) => `EXTENDS Integers, Sequences\n${body}`;

test.each([
  ["RECURSIVE", "RECURSIVE F(_) F(n) == IF n = 0 THEN 1 ELSE n * F(n - 1) Test == F(5)", "120"],
  [
    "mutual recursion",
    "RECURSIVE E(_), O(_) E(n) == n = 0 \\/ O(n - 1) O(n) == n # 0 /\\ E(n - 1) Test == <<E(4), O(4)>>",
    "<<TRUE, FALSE>>",
  ],
  [
    "recursion in a LET that uses the names around it",
    "G(k) == LET d == k + 1 RECURSIVE F(_) F(n) == IF n = 0 THEN k ELSE d + F(n - 1) IN F(3) Test == G(10)",
    "43",
  ],
  [
    "mutual recursion in a LET, with a name between the two",
    `G(a, b) == LET RECURSIVE P(_), Q(_)
                    P(n) == IF n = 0 THEN a ELSE Q(n - 1)
                    c == b * 2
                    Q(n) == IF n = 0 THEN c ELSE LET R(m) == P(m) IN R(n - 1)
                IN <<P(2), P(3)>>
     Test == G(1, 5)`,
    "<<1, 10>>",
  ],
  ["a recursive function", "f[n \\in Nat] == IF n < 2 THEN n ELSE f[n - 1] + f[n - 2] Test == f[40]", "102334155"],
  ["a function of two arguments in a LET", "Test == LET f[a, b \\in 1..2] == a * 10 + b IN f[2, 1]", "21"],
  ["a LAMBDA", "Twice(F(_), x) == F(F(x)) Test == \\E k \\in {3} : Twice(LAMBDA x : x * k, 1) = 9", "TRUE"],
  [
    "operators as arguments",
    "Use(F(_, _), a, b) == F(a, b) Test == <<Use(+, 1, 2), Use(\\cup, {1}, {2})>>",
    "<<3, {1, 2}>>",
  ],
  ["an operator parameter used in a LET", "M(F(_)) == LET G(x) == F(x) + 1 IN G(1) Test == M(LAMBDA x : x * 5)", "6"],
  ["a defined operator passed to a native one", "Big(x) == x > 1 Test == SelectSeq(<<1, 2, 3>>, Big)", "<<2, 3>>"],
  ["an infix definition", "a ++ b == a * 10 + b Test == 1 ++ 2", "12"],
  ["nested @", "Test == [<<<<1>>, 5>> EXCEPT ![1] = [@ EXCEPT ![1] = @ + 1], ![2] = @ * 2]", "<<<<2>>, 10>>"],
  ["a tuple binder", "Test == {a - b : <<a, b>> \\in {<<5, 2>>, <<1, 1>>}}", "{0, 3}"],
  ["a label", "Op(x) == (one:: x + 1) * (two:: (deep:: x) - 1) Test == <<Op(5)!one, Op(5)!two!deep>>", "<<6, 5>>"],
  [
    "positions in a list",
    "Op == /\\ 1 < 2\n      /\\ /\\ 3 > 4\nTest == <<Op!1, Op!2!1!>>, Op!: >>",
    "<<TRUE, 4, FALSE>>",
  ],
  [
    "a position under a binder",
    "Op(k) == \\A a, b \\in 1..2, c \\in {k} : a - b = c Test == <<Op(7)!2, Op(1)!(5, 4, 1), Op(1)!(5, 3, 1)!1>>",
    "<<{7}, TRUE, 2>>",
  ],
  ["a label under a binder", "Op == {in(b, a):: a - b : a \\in {}, b \\in {}} Test == Op!in(1, 5)", "4"],
  [
    "a position in a LET, and one of its definitions",
    "Op(k) == LET F(a) == a + k IN {F(a) : a \\in {1}} Test == <<Op(10)!1!(2), Op(10)!F(3), Op(10)!F(3)!2>>",
    "<<12, 13, 10>>",
  ],
  [
    "positions in a record and a CASE",
    "Op == CASE FALSE -> 1 [] OTHER -> [b |-> 2, a |-> 3] Test == <<Op!1!1, Op!2!2!1>>",
    "<<FALSE, 2>>",
  ],
  ["a subexpression as an argument", "Op(k) == {a - k : a \\in {}} Do(F(_, _)) == F(1, 5) Test == Do(Op!@)", "4"],
  ["positions in a chain", "Op(x) == x /\\ FALSE /\\ TRUE Test == <<Op(TRUE)!2, Op(TRUE)!1!1>>", "<<TRUE, TRUE>>"],
  ["named facts", "ASSUME A == 1 < 2 THEOREM T == 2 < 1 Test == <<A, T>>", "<<TRUE, FALSE>>"],
  ["a name that is bound before it is defined", "A == {x : x \\in {1}} x == 2 Test == <<A, x>>", "<<{1}, 2>>"],
  ["an unused unbounded CHOOSE", "None == CHOOSE x : x \\notin Nat Test == IF TRUE THEN 1 ELSE None", "1"],
])("%s", async (_, body, value) => {
  expect(await valueOfTest(withIntegers(body))).toBe(value);
});

test.each([
  ["Total == 1\nA == Totl", "4: Totl is not defined. Did you mean Total?"],
  ["A == Cardinality({})", "3: Cardinality is not defined here. Add FiniteSets to EXTENDS."],
  ["A == B\nB == 1", "3: B is used before it is defined. Move its definition up, or declare it RECURSIVE."],
  ["A == 1\nA == 2", "4: A is already defined, at line 3."],
  ["Len(s) == 1", "3: Len is already defined, in a standard module."],
  ["VARIABLE x\nA == \\E x \\in {} : x", "4: x is already defined, at line 3."],
  ["F(a) == a\nA == F(1, 2)", "4: F takes 1 argument, not 2."],
  ["F(a) == a\nA == F", "4: F takes 1 argument, not 0."],
  ["A == SelectSeq(<<>>, Append)", "3: Append takes 2 arguments, but here it must take 1 argument."],
  ["A == SelectSeq(<<>>, 1)", "3: Expected an operator that takes 1 argument: its name, or a LAMBDA."],
  ["A == Len(LAMBDA x : x)", "3: A LAMBDA can only be passed where an operator is expected."],
  ["A == @", "3: @ has a meaning only in the new value of an EXCEPT."],
  ["A == \\A set \\in {}, y \\in set : y", "3: set is not defined. Did you mean Seq?"],
  ["RECURSIVE F(_)", "3: F is declared RECURSIVE but never defined."],
  ["RECURSIVE F(_)\nF(a, b) == a", "4: F is declared RECURSIVE with 1 argument but defined with 2 arguments."],
])("refuses %j", async (body, fault) => {
  expect(await faultOf(modelOf(withIntegers(body)))).toBe(`name Main.tla:${fault}`);
});

test.each([
  ["\\A x : x", "An unbounded quantifier cannot be evaluated: write x \\in a set."],
  ["Op!3", "Op!3 names no subexpression, or one that is not supported."],
  ["TRUE -+-> TRUE", "The operator -+-> is not supported."],
])("%s is refused when it is evaluated", async (text, message) => {
  expect(await faultOf(valueOfTest(`Op == {1} Test == ${text}`))).toBe(`unsupported Main.tla:2: ${message}`);
});

test("a spec's own definition wins over a community module's", async () => {
  expect(await valueOfTest("EXTENDS Functions A == Range(<<7>>) Range(f) == 1 Test == <<A, Range(0)>>")).toBe(
    "<<{7}, 1>>",
  );
});

test("PlusCal's assert and procedures need no EXTENDS", async () => {
  const model = await modelOf(`(* --algorithm A { procedure P() { p: assert TRUE; return } { a: call P() } } *)`);
  expect(model.variables.map(({ name }) => name)).toEqual(["pc", "stack"]);
});
