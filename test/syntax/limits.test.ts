import { expect, test } from "vitest";
import { MAX_NESTING, MAX_TOKENS } from "../../src/syntax/limits.js";
import { parseConfig, parseExpression } from "../../src/syntax/parse.js";
import { failure, source, unitsOf } from "./show.js";

const nested = (open, middle, close) => (n) => open.repeat(n) + middle + close.repeat(n);
const expression = (text) => parseExpression(source(text));
const statements = (text) => unitsOf(`(* --algorithm A { { ${text} } } *)`);

test.each([
  ["parentheses", expression, nested("(", "1", ")")],
  ["functions", expression, nested("[x \\in ", "S", " |-> 1]")],
  ["bounds that share a set", expression, nested("\\A x, y \\in ", "S", " : x")],
  ["definitions", expression, (n) => nested("LET a == ", "1", " IN a")(n / 2)],
  ["prefix operators", expression, nested("~ ", "a", "")],
  ["ELSE IF", expression, nested("IF a THEN b ELSE ", "c", "")],
  ["a sum", expression, nested("1 + ", "1", "")],
  ["selectors", expression, nested("", "f", "[1]")],
  ["modules", unitsOf, nested("---- MODULE N ----\n", "", "====\n")],
  ["statements", statements, nested("if (a) ", "skip", "")],
  [
    "elsif",
    (text) => unitsOf(`(* --algorithm A begin if ${text} end if end algorithm *)`),
    nested("a then skip elsif ", "a then skip", ""),
  ],
  ["sets in a config", (text) => parseConfig(source(`CONSTANT S = ${text}`)), nested("{", "", "}")],
])("%s may nest up to the limit", (_, parse, text) => {
  expect(failure(() => parse(text(MAX_NESTING - 5)))).toBe("no error");
  expect(failure(() => parse(text(10_000)))).toContain(`nested more than ${MAX_NESTING} levels`);
});

test("chains inside chains add up", () => {
  const tail = " + 1".repeat(MAX_NESTING - 100);
  expect(failure(() => expression(`(1${tail})${tail}`))).toContain("nested more than");
});

test("long conjunctions and lists stay flat", () => {
  expect(expression(`a${" /\\ a".repeat(10_000)}`).args).toHaveLength(10_001);
  expect(expression("\\/ a\n".repeat(10_000)).args).toHaveLength(10_000);
});

test("the number of tokens is limited", () => {
  expect(failure(() => expression("1,".repeat(MAX_TOKENS)))).toContain(`limit of ${MAX_TOKENS} names and symbols`);
});
