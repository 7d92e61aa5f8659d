import { describe, expect, test } from "vitest";
import { placeOf, textOf } from "../../src/base/source.js";
import { parseModules } from "../../src/syntax/parse.js";
import { failure, moduleText, show, source, unitsOf } from "./show.js";

const algorithm = (text) => unitsOf(`(* --algorithm A ${text} *)`)[0].algorithm;

describe("statements", () => {
  test.each([
    [
      "a:+ x[1].f := 1 || y := (p || q); b:- when x; print x; assert y",
      '[(assign [(x [1 "f"] 1) (y [] (|| p q))] (a +)) (await x (b -)) (print x) (assert y)]',
    ],
    ["if (a) if (b) skip; else return", "[(if a [(if b [skip] [return])] [])]"],
    ["if (a) { skip }; else if (b) goto Done", "[(if a [skip] [(if b [(goto Done)] [])])]"],
    [
      "either if (a) skip or either skip or return or goto a",
      "[(either [[(if a [skip] [])] [(either [[skip] [return] [(goto a)]])]])]",
    ],
    [
      "l: { M(); call P(1, 2) } while (a) with (x \\in S; y = 1,) skip",
      "[(macro M [] l) (call P [1 2]) (while a [(with [(x (choice S)) (y 1)] [skip])])]",
    ],
    [
      "end: x := [print |-> r.call]; goto end",
      '[(assign [(x [] (record [(print (apply r "call"))]))] end) (goto end)]',
    ],
  ])("%j", (text, expected) => {
    expect(show(algorithm(`{ { ${text} } }`).body)).toBe(expected);
  });
});

describe("mistakes", () => {
  test.each([
    ["{ { x := 1\ny := 2 } }", "2:27 Missing `;` after `1`."],
    ["{ variables x = 1\ny = 2; { skip } }", "2:34 Missing `;` after `1`."],
    ["{ { x = 1 } }", "2:24 Expected `:=` after `x`, but found `=`. An assignment is written with `:=`, not `=`."],
    [
      "{ { if (x == 1) skip } }",
      "2:26 Expected an expression after `(`, but found `x`. To compare, write `=`, not `==`.",
    ],
    ["{ { whlie (x) { skip } } }", "2:30 Missing `;` after `)`. Or is `whlie` a misspelling of while?"],
    ["{ { awiat x > 1; } }", "2:22 `awiat` is not a keyword. Did you mean await?"],
    ["{ varaibles x; { skip } }", "2:20 `varaibles` is not a keyword. Did you mean variables?"],
    ["{ variable x;\nproces (P = 1) { skip } }", "3:1 `proces` is not a keyword. Did you mean process?"],
    ["{ { skip }", "2:29 Expected `}` after `}`, but found the end of the algorithm. The `{` on line 2 is not closed."],
    [
      "{ process (P = 1) { skip } }\nprocess (Q = 2) { skip } }",
      "2:45 This ends the algorithm, but a process follows it. Is there one } too many?",
    ],
    ["{ process (P) { skip } }", "2:29 A process needs an id, as in P = 0, or a set of ids: P \\in S."],
    ["{ { a: b: skip } }", "2:25 One statement has two labels, a and b."],
    ["{ { with (x) skip } }", "2:28 In a with statement, write x = value or x \\in set."],
    ["begin if x then skip end while end algorithm", "2:43 Expected `if` after `end`, but found `while`."],
    ["begin while x skip end while end algorithm", "2:32 Expected `do` after `x`, but found `skip`."],
    ["begin skip", "2:29 Expected `end` after `skip`, but found the end of the algorithm."],
  ])("%j", (text, expected) => {
    expect(failure(() => algorithm(text))).toBe(expected);
  });
});

test("C and P syntax give the same tree", () => {
  const c = algorithm(`{
    variables x = 0, y \\in {1}; z;
    define { skip == 1 }
    macro M(a) { a := 1 }
    procedure P(n = 0) variable m; { p: return }
    fair+ process (Q \\in S) variable v = 1; { q: while (x) { if (a) skip else if (b) M(x) else call P(1) } }
    fair process (R = 0) { r: either skip or with (w \\in S) await w }
  }`);
  const p = algorithm(`
    variables x = 0, y \\in {1}; z;
    define skip == 1 end define;
    macro M(a) begin a := 1 end macro;
    procedure P(n = 0) variable m; begin p: return; end procedure
    fair+ process Q \\in S variable v = 1;
    begin q: while x do if a then skip elsif b then M(x) else call P(1) end if end while end process;
    fair process R = 0 begin r: either skip; or with w \\in S do await w end with end either end process
  end algorithm`);
  expect(show(p)).toBe(show(c));
  expect(show([c.variables, c.definitions, c.procedures])).toBe(
    "[[(x 0) (y (choice (set [1]))) z] [(operator skip [] 1)] [(P [(n 0)] [m] [(return p)])]]",
  );
  expect(c.processes.map(({ fairness, many }) => [fairness, many])).toEqual([
    ["strong", true],
    ["weak", false],
  ]);
});

test("spans point into the file", () => {
  const [statement] = algorithm("{ {\n  l: x := 1 (* why *) + 2; \\* note\n} }").body;
  expect(placeOf(statement.span)).toMatchObject({ line: 3, column: 6 });
  expect(textOf(statement.span)).toBe("x := 1 (* why *) + 2");
});

test("options and fairness are read", () => {
  const [{ algorithm }] = unitsOf(
    "\\* PlusCal options (-wf, termination)\n(*****\n--fair\nalgorithm A { { skip } } “prose”\n*****)",
  );
  expect([algorithm.fair, show(algorithm.options)]).toEqual([true, "[wf termination]"]);
});

describe("the translation", () => {
  const comment = "(* --algorithm A { { skip } } *)";
  const block = (text) => `\\* BEGIN TRANSLATION (chksum)\n${text}\n\\* END TRANSLATION`;
  const outline = (units) => units.map((unit) => unit.name ?? unit.kind);

  test.each([
    ["is replaced, however broken", `${comment}\na == 1\n${block('(* " ====')}\nb == 2`, ["a", "algorithm", "b"]],
    ["may come first", `${block("t == 1")}\na == 1\n${comment}`, ["algorithm", "a"]],
    ["may be absent", `a == 1\n${comment}\nb == 2`, ["a", "algorithm", "b"]],
    [
      "stays without an algorithm",
      `(* Use --algorithm to start one. *)\n\\* --algorithm A {\n${block("t == 1")}`,
      ["t"],
    ],
  ])("%s", (_, text, expected) => {
    expect(outline(unitsOf(text))).toEqual(expected);
  });

  test("is used on request, even if the algorithm is broken", () => {
    expect(outline(unitsOf(`(* --algorithm A { “ *)\n${block("t == 1")}`, { useTranslation: true }))).toEqual(["t"]);
  });

  test("needs its last line", () => {
    expect(failure(() => unitsOf(`${comment}\n\\* BEGIN TRANSLATION`))).toMatch(/^3:1 .* has no .* END TRANSLATION/);
  });

  test("belongs to its own module", () => {
    const modules = parseModules(source(moduleText(comment) + moduleText(`${comment}\na == 1\n${block("t == 1")}`)));
    expect(modules.map(({ units }) => outline(units))).toEqual([["algorithm"], ["a", "algorithm"]]);
  });
});
