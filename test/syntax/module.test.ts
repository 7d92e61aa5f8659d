import { describe, expect, test } from "vitest";
import { parseModules } from "../../src/syntax/parse.js";
import { failure, moduleText, show, source, unitsOf } from "./show.js";

describe("units", () => {
  test.each([
    [
      "CONSTANTS N, F(_, _), _ + _, -. _, _ ^+ VARIABLES x, y",
      "[(constants [(N 0) (F 2) (+ 2) (-. 1) (^+ 1)]) (variables [x y])]",
    ],
    [
      "a ++ b == a -. a == a a ^* == a F(G(_), _ * _) == 1",
      "[(operator ++ [(a 0) (b 0)] a) (operator -. [(a 0)] a) (operator ^* [(a 0)] a) (operator F [(G 1) (* 2)] 1)]",
    ],
    ["LOCAL f[x \\in S] == x LOCAL INSTANCE N", "[(function f [([x] S)] x local) (instance (N []) local)]"],
    ["I(a) == INSTANCE N WITH x <- a, + <- F, G <- \\cup", "[(named-instance I [(a 0)] (N [(x a) (+ F) (G \\cup)]))]"],
    ["ASSUME a AXIOM Named == b ---- THEOREM c LEMMA L == d", "[(assume a) (theorem Named b) (theorem L d)]"],
    [
      "---- MODULE Inner ---- EXTENDS A, B x == 1 ==== y == 2",
      "[(module (Inner [A B] [(operator x [] 1)])) (operator y [] 2)]",
    ],
    [
      "THEOREM T == ASSUME NEW x \\in S, l:: ASSUME a PROVE b PROVE x\n<1> F(y) == y\n<1>1. CASE x\n  <2> PICK z : z BY ONLY <1>1, MODULE N DEFS F, ++\n  <2> QED PROOF OMITTED\n<1>. QED BY <1>1\nAfter == 1\nUSE DEF After",
      "[(theorem T (unsupported ASSUME … PROVE)) (operator After [] 1)]",
    ],
  ])("%j", (text, expected) => {
    expect(show(unitsOf(text))).toBe(expected);
  });
});

describe("mistakes", () => {
  test.each([
    ["Init = 1", "2:6 Expected `==` after `Init`, but found `=`. A definition is written with `==`, not `=`."],
    ["F(x) = 1", "2:6 Expected `==` after `)`, but found `=`. A definition is written with `==`, not `=`."],
    ["A := 1", "2:3 Expected `==` after `A`, but found `:=`. A definition is written with `==`, not `:=`."],
    [
      "A == IF x == 1 THEN 2 ELSE 3",
      "2:9 Expected an expression after `IF`, but found `x`. To compare, write `=`, not `==`.",
    ],
    ["A == IF x THEN 2\nB == 1", "3:1 Expected `ELSE` after `2`, but found `B`. Every IF needs an ELSE."],
    ["A == IF x THNE 2 ELSE 3", "2:11 `THNE` is not a keyword. Did you mean THEN?"],
    ["VARIABELS x, y", "2:1 `VARIABELS` is not a keyword. Did you mean VARIABLES?"],
    ["Extends Naturals", "2:1 `Extends` is not a keyword. Did you mean EXTENDS?"],
    [
      "A == 1\nEXTENDS Naturals",
      "3:1 Expected a definition, a declaration or the closing `====` after `1`, but found `EXTENDS`. EXTENDS must come first in a module, and only once.",
    ],
    ["VARIABLE x, IN", "2:13 Expected a name after `,`, but found `IN`. A keyword cannot be used as a name."],
    ["A == (1 + 2\nB == 3", "3:1 Expected `)` after `2`, but found `B`. The `(` on line 2 is not closed."],
    ["A == <<1, 2}", "2:12 Expected `>>` after `2`, but found `}`. The `<<` on line 2 is not closed."],
    [
      "A == 1)",
      "2:7 Expected a definition, a declaration or the closing `====` after `1`, but found `)`. It closes no bracket.",
    ],
    ["A == 1 +\nB == 2", "3:1 Expected an expression after `+`, but found `B`."],
    [
      "A == 1;",
      "2:7 Expected a definition, a declaration or the closing `====` after `1`, but found `;`. A TLA+ definition does not end in a semicolon.",
    ],
    ["A == x != 1", "2:9 Expected a name after `!`, but found `=`. Not equal is written `#` or `/=`."],
    [
      "A == a /\\ b \\/ c",
      "2:13 /\\ and \\/ have conflicting precedence. Add parentheses to say which applies first, or line up the bullets of a list in one column.",
    ],
    ["A == a = b = c", "2:12 Two uses of = have conflicting precedence. Add parentheses to say which applies first."],
    [
      "A == /\\ a #\n     /\\ b",
      "2:11 Expected an expression after `#`. The `/\\` on line 3 is not to the right of the `/\\` on line 2, so it ends that item.",
    ],
    ["A == a [] b -> c", "2:8 This `[]` belongs to no CASE. Check its indentation."],
    ["A == S \\unoin T", "2:8 There is no operator \\unoin. Did you mean \\union?"],
    ["A == 1 (* (* *)", "2:8 This comment is never closed. Comments nest, so each (* needs its own *)."],
    ["A == 1 *)", "2:9 Expected an expression after `*`, but found `)`. No comment is open here."],
    ['A == "text', '2:6 This string is never closed: it needs a straight " before the end of the line.'],
    ['A == "\\q"', '2:7 A backslash in a string must start one of \\" \\\\ \\t \\n \\f \\r.'],
    ["A == “text”", '2:6 The character “ (U+201C) is a typographic (smart) quote. Write a straight " instead.'],
    ["A ==\u00a01", "2:5 The character U+00A0 is a non-breaking space. Replace it with an ordinary space."],
    ["A == \u001b", "2:6 The character U+001B has no meaning outside a comment or a string."],
    ["A == [1, 2]", "2:6 Expected |->, :, -> or EXCEPT in these brackets, or _ after them. A tuple is <<a, b>>."],
    ["A == [a |-> 1, a |-> 2]", "2:16 The field a is given twice."],
    ["A == {x : 1 \\in S}", "2:11 Expected a bound name here, as in x \\in S or <<x, y>> \\in S."],
    ["A == \\A x \\in S, y : x", "2:18 y needs a set to range over here, as in y \\in S."],
    ["A == WF_v", "2:6 A fairness condition takes a subscript and one action, as in WF_vars(Next)."],
    [
      "--algorithm A { { skip } }",
      "2:1 Expected a definition, a declaration or the closing `====` after `----`, but found `--`. An algorithm goes inside a comment: (* --algorithm … *).",
    ],
  ])("%j", (text, expected) => {
    expect(failure(() => unitsOf(text))).toBe(expected);
  });
});

describe("around the module", () => {
  const names = (text) => parseModules(source(text)).map(({ name }) => name);
  const broken = "---- MODULE Other ----\nx == (\n====";

  test("prose is ignored, and later modules are read", () => {
    expect(names(`Notes "by “me (*\n${moduleText("")} more ' prose\n----MODULE N----\n======\n(* "`)).toEqual([
      "M",
      "N",
    ]);
  });

  test("a broken module after the first matters only if it is used", () => {
    expect(names(moduleText("") + broken)).toEqual(["M"]);
    expect(failure(() => names(moduleText("EXTENDS Other") + broken))).toMatch(/^6:1 Expected an expression/);
  });

  test("the first and last lines are needed", () => {
    expect(failure(() => names("\nMODULE M\n===="))).toMatch(/^2:1 There is no module here/);
    expect(failure(() => names("---- MODULE M ----\nx == 1\n"))).toMatch(
      /^2:6 The module has no last line. End it with ====/,
    );
  });
});
