import { expect, test } from "vitest";
import { faultOf, modelOf, valueOfTest, withoutFolder } from "./support.js";

const spec = (Main, config, others = {}) => ({ Main, "Main.cfg": config, ...others });
const Lib = "CONSTANT K Limit == 3 Get == Limit";

test.each([
  ["values", "CONSTANT A, B Test == <<A, B>>", "A = -1 B = {a, b}", "<<-1, {a, b}>>"],
  ["a definition as a model value", "None == CHOOSE x : x # 1 Test == None", "None = None", "None"],
  ["an operator constant", "CONSTANT F(_) G(x) == {x} Test == F(1)", "F <- G", "{1}"],
  ["a definition with parameters", "F(x) == x Test == F(1) G(x) == {x}", "F <- G", "{1}"],
  [
    "an operator entry by entry",
    "CONSTANT F(_, _) Test == <<F(1, {}), F(2, {})>>",
    "F(1, {}) = a F(2, {}) = 5",
    "<<a, 5>>",
  ],
  [
    "a constant operator to a definition that uses it",
    "CONSTANT F(_) G(s) == IF s = {} THEN 0 ELSE <<F({})>> Test == F({1})",
    "F <- G",
    "<<0>>",
  ],
  ["a chain of overrides", "CONSTANT A, B Test == A", "A <- B B = 2", "2"],
  ["Nat", "EXTENDS Naturals Test == Nat Few == 0..1", "Nat <- Few", "{0, 1}"],
  ["Seq", "EXTENDS Sequences Test == Seq({1}) Short(S) == {<<>>}", "Seq <- Short", "{<<>>}"],
  ["Nat within a module", "EXTENDS Naturals Test == Nat Few == {7}", "Nat <- [Naturals] Few", "{7}"],
  [
    "within a module",
    "I == INSTANCE Lib WITH K <- 1 Five == 5 Test == <<I!Get, I!Limit>>",
    "Limit <- [Lib] Five",
    "<<5, 5>>",
  ],
  ["a value within a module", "I == INSTANCE Lib WITH K <- 1 Test == I!Get", "Limit = [Lib] 5", "5"],
  [
    "the outer name of an instance's definition alone",
    "INSTANCE Lib WITH K <- 1 Test == <<Get, Limit>>",
    "Limit = 5",
    "<<3, 5>>",
  ],
  [
    "a definition that an instance shares with the root, whose original stays in reach",
    "EXTENDS Lib I == INSTANCE Lib More == {I!Limit} Test == <<Get, I!Get>>",
    "K = 1 Limit <- More",
    "<<{3}, {3}>>",
  ],
])("a config sets %s", async (_, Main, constants, value) => {
  expect(await valueOfTest(spec(Main, `CONSTANTS ${constants}`, { Lib }))).toBe(value);
});

test.each([
  [
    "CONSTANT A, B",
    "",
    "Main.tla:2: The constants A, B have no value. Add CONSTANT A = … to the config, or pass --const A=…",
  ],
  ["Total == 1", "CONSTANT Totl <- Total", "Main.cfg:1: Main has no constant or definition Totl. Did you mean Total?"],
  ["CONSTANT C Total == 1", "CONSTANT C <- Totl", "Main.cfg:1: Totl is not defined. Did you mean Total?"],
  ["CONSTANT C F(x) == x", "CONSTANT C <- F", "Main.cfg:1: F cannot replace C: C takes no arguments and F 1 argument."],
  ["A == 1", "CONSTANT A <- [Lib] A", "Main.cfg:1: The spec uses no module Lib."],
  [
    "EXTENDS Naturals Few == {n \\in Nat : n < 3}",
    "CONSTANT Nat <- Few",
    "Main.cfg:1: What replaces Nat uses Nat itself, so it would never end. Define it without.",
  ],
])("refuses %j with %j", async (Main, config, fault) => {
  expect(await faultOf(modelOf(spec(Main, config)))).toBe(`config ${fault}`);
});

test("a value for an unknown name is a warning, unless it declares a model value", async () => {
  const { warnings } = await modelOf(spec("Total == 1", "CONSTANT a = a Totl = 2"));
  expect(warnings.map(withoutFolder)).toEqual([
    "Main.cfg:1: Main has no constant or definition Totl. Did you mean Total?",
  ]);
});

test("defaultInitValue is a model value", async () => {
  const Main = "(* --algorithm A { variable x; { skip } } *)\nTest == defaultInitValue";
  expect(await valueOfTest(Main)).toBe("defaultInitValue");
});

const settable = spec("CONSTANT Nodes, Size Limit == 3 Test == <<Nodes, Limit>>", "CONSTANT Nodes = {a} Size = 2");

test.each([
  [{ Nodes: { json: ["a"] } }, "<<{a}, 3>>"],
  [{ Nodes: { json: { "#tup": ["b"] } }, Limit: { json: 4 } }, '<<<<"b">>, 4>>'],
  [{ Nodes: { expression: "-1..Size - 2" } }, "<<{-1, 0}, 3>>"],
  [{ Nodes: { expression: "{n : n \\in {p, q}}" }, Limit: { expression: "Limit" } }, "<<{p, q}, Limit>>"],
])("given constants win over the config: %j", async (constants, value) => {
  expect(await valueOfTest(settable, { constants })).toBe(value);
});

test("a new model value that is one edit from a known name gets a warning", async () => {
  const { warnings } = await modelOf(settable, { constants: { Nodes: { expression: "{Sise, true}" } } });
  expect(warnings).toEqual([
    "--const Nodes: Sise is taken as a new model value. Did you mean Size?",
    "--const Nodes: true is taken as a new model value. Did you mean TRUE?",
  ]);
});

test("a header's constant that the spec lacks is a warning, unless it looks misspelt", async () => {
  const given = { json: 1, at: { file: "run.jsonl", line: 1 } };
  const { warnings } = await modelOf(settable, { constants: { K: given } });
  expect(warnings).toEqual(["run.jsonl:1: Main has no constant K, so its value is ignored."]);
  expect(await faultOf(modelOf(settable, { constants: { nodes: given } }))).toBe(
    "config run.jsonl:1: Main has no constant nodes. Did you mean Nodes?",
  );
});

test.each([
  [{ K: { expression: "1" } }, "config: Main has no constant K."],
  [{ Size: { json: 1.5 } }, "config: Cannot use the value given for Size: 1.5 is not an integer."],
])("refuses the given constants %j", async (constants, fault) => {
  expect(await faultOf(modelOf(settable, { constants }))).toBe(fault);
});

test("check prefers the .check.cfg, and validate never reads it", async () => {
  const Main = "CONSTANT Test VARIABLE x Init == x = 0 Next == x' = x";
  const files = spec(Main, "CONSTANT Test = 1", { "Main.check.cfg": "CONSTANT Test = 2" });
  expect([await valueOfTest(files, { purpose: "validate" }), await valueOfTest(files)]).toEqual(["1", "2"]);
});

test.each([
  ["F(1) = 2", "evaluation Main.tla:2: The config gives F(0) no value."],
  ["F(0, 1) = 2", "config Main.cfg:1: F takes 1 argument, not 2."],
  ["F(0) = 1 F(0) = 2", "config Main.cfg:1: F already has a value for these arguments."],
])("the entries %s are refused", async (entries, fault) => {
  expect(await faultOf(valueOfTest(spec("CONSTANT F(_) Test == F(0)", `CONSTANT ${entries}`)))).toBe(fault);
});

const withConfig = (config) =>
  `---- MODULE Main ----\nCONSTANT K Test == K\n====\n---- CONFIG Main ----\n${config}\n====\nIt's "free text.`;

test("a spec's own file may hold its config, and a .cfg wins over that", async () => {
  const files = { "Main.tla": withConfig("CONSTANT K = 1") };
  expect(await valueOfTest(files)).toBe("1");
  expect(await valueOfTest({ ...files, "Main.cfg": "CONSTANT K = 2" })).toBe("2");
});

test("a mistake in a config within a spec has its line in that file", async () => {
  expect(await faultOf(modelOf({ "Main.tla": withConfig("CONSTANT K <- Nope") }))).toBe(
    "config Main.tla:5: Nope is not defined.",
  );
});
