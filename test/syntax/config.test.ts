import { describe, expect, test } from "vitest";
import { parseConfig } from "../../src/syntax/parse.js";
import { failure, show, source } from "./show.js";

test("constants", () => {
  const { constants } = parseConfig(
    source(
      'CONSTANTS N = -3 S = {a, "b", {TRUE}, {}} (* c *) IF = [M] IF\nCONSTANT Nat <- [M] Small + <- Plus I!Op <- *',
    ),
  );
  expect(constants.map(show)).toEqual([
    "(N value (literal -3))",
    "(S value (set [(model-value a) (literal b) (set [(literal value)]) (set [])]))",
    "(IF M value (model-value IF))",
    "(Nat M override Small)",
    "(+ override Plus)",
    "(I!Op override *)",
  ]);
});

test("every section, singular and plural", () => {
  const config = parseConfig(
    source(`SPECIFICATION Spec INIT I NEXT N \\* INVARIANT Off
  INVARIANT A INVARIANTS B C PROPERTY PROPERTIES P CONSTRAINTS K ACTION_CONSTRAINT L ACTION-CONSTRAINTS M
  POSTCONDITION Z _POSSIBLE X Y _PERIODIC T SYMMETRY S VIEW V ALIAS W CHECK_DEADLOCK FALSE`),
  );
  expect(Object.entries(config).map(([key, value]) => `${key} ${show(value)}`)).toEqual([
    "constants []",
    "specification Spec",
    "init I",
    "next N",
    "invariants [A B C]",
    "properties [P]",
    "constraints [K]",
    "actionConstraints [L M]",
    "postconditions [Z]",
    "possibilities [X Y]",
    "periodic T",
    "symmetry S",
    "view V",
    "alias W",
    "checkDeadlock false",
  ]);
});

describe("mistakes", () => {
  test.each([
    ["SPECIFICATION Spec\nINVARIENT Inv", "2:1 `INVARIENT` is not a keyword. Did you mean INVARIANT?"],
    ["CONSTANT N = 1\nSPECIFICATON Spec", "2:1 `SPECIFICATON` is not a keyword. Did you mean SPECIFICATION?"],
    [
      "CONSTANT N == 1",
      "1:12 Expected `=`, `<-` or `(` after `N`, but found `==`. A constant gets its value with `=`.",
    ],
    ["CONSTANT N\nINIT Init", "2:1 Expected `=`, `<-` or `(` after `N`, but found `INIT`."],
    [
      "CONSTANT S = 1..3",
      "1:15 Expected a keyword such as CONSTANT, SPECIFICATION or INVARIANT after `1`, but found `..`. A config takes numbers, strings, names and sets of them. Define anything else in the spec: Name <- Definition.",
    ],
    [
      "CONSTANT S = <<1>>",
      "1:14 Expected `{`, a name, a number or a string after `=`, but found `<<`. A config takes numbers, strings, names and sets of them. Define anything else in the spec: Name <- Definition.",
    ],
    ["CONSTANT S = {1, 2\nINIT Init", "2:1 Expected `}` after `2`, but found `INIT`. The `{` on line 1 is not closed."],
    [
      "INIT Init, Other",
      "1:10 Expected a keyword such as CONSTANT, SPECIFICATION or INVARIANT after `Init`, but found `,`. Entries are separated by spaces or lines, not commas.",
    ],
    ["INIT A INIT B", "1:13 INIT is given twice. A config takes one."],
    ["CHECK_DEADLOCK no", "1:16 CHECK_DEADLOCK takes TRUE or FALSE."],
    ["INVARIANT A _RL_REWARD B", "1:13 _RL_REWARD is not supported in a config."],
  ])("%j", (text, expected) => {
    expect(failure(() => parseConfig(source(text)))).toBe(expected);
  });
});
