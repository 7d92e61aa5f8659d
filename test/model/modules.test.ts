import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { bundledSpecs } from "../../src/model/files/find-spec.js";
import { readSpec } from "../../src/model/files/read-spec.js";
import { faultOf, folderOf, modelOf, texts, valueOfTest, withoutFolder } from "./support.js";

const Lib = "EXTENDS Naturals CONSTANT K LOCAL Hidden == K * 2 Get == Hidden + 1 Add(x) == x + K";
const Mid = "EXTENDS Naturals CONSTANT M L(k) == INSTANCE Lib WITH K <- k + M";
const Ops = "CONSTANT F(_, _) Get == F(7, 2)";

test.each([
  ["a named instance", "I == INSTANCE Lib WITH K <- 3 Test == <<I!Get, I!Add(1)>>", "<<7, 4>>"],
  ["an implicit substitution", "K == 4 INSTANCE Lib Test == Get", "9"],
  ["an instance with parameters", "I(K) == INSTANCE Lib Test == <<I(1)!Get, I(I(2)!Get)!Add(10)>>", "<<3, 15>>"],
  ["an instance within an instance", "A(m) == INSTANCE Mid WITH M <- m Test == A(10)!L(1)!Add(100)", "111"],
  ["an instance in a LET", "Test == {LET K == x I == INSTANCE Lib IN I!Get : x \\in {1, 2}}", "{3, 5}"],
  ["an instance's operator as an argument", "I(K) == INSTANCE Lib Do(G(_)) == G(1) Test == Do(I(5)!Add)", "6"],
  [
    "operator constants",
    "EXTENDS Naturals I == INSTANCE Ops WITH F <- - J(k) == INSTANCE Ops WITH F <- LAMBDA a, b : a * k Test == <<I!Get, J(3)!Get>>",
    "<<5, 21>>",
  ],
  ["an instance of a standard module", "N == INSTANCE Sequences Test == N!Len(<<4>>)", "1"],
  ["a LOCAL name used again", "INSTANCE Lib WITH K <- 1 Hidden == 0 Test == <<Get, Hidden>>", "<<3, 0>>"],
  [
    "a nested module, which sees the names before it",
    "Base == 5\n---- MODULE In ----\nCONSTANT C\nGet == <<Base, C>>\n====\nI == INSTANCE In WITH C <- 6 Test == I!Get",
    "<<5, 6>>",
  ],
])("%s", async (_, Main, value) => {
  expect(await valueOfTest({ Main, Lib, Mid, Ops })).toBe(value);
});

test.each([
  ["I == INSTANCE Lib", "Lib has a constant K, which is not defined here. Add WITH K <- …"],
  ["I == INSTANCE Lib WITH k <- 1", "Lib has no constant or variable k. Did you mean K?"],
  ["I == INSTANCE Lib WITH K <- 1, K <- 2", "WITH gives K twice."],
  ["I == INSTANCE Lib WITH K <- Nowhere", "Nowhere is not defined."],
  ["I == INSTANCE Lib WITH K <- 1 A == I!Gett", "The instance I has no definition Gett. Did you mean Get?"],
  ["I == INSTANCE Lib WITH K <- 1 A == I!Hidden", "The instance I has no definition Hidden."],
  ["I == INSTANCE Lib WITH K <- 1 A == I", "I is an instance: name one of its definitions, as I!Op."],
  ["I(K) == INSTANCE Lib A == I!Get", "I takes 1 argument, not 0."],
  ["F == 1 INSTANCE Ops", "F takes no arguments, but here it must take 2 arguments."],
  ["Get(x) == x INSTANCE Lib WITH K <- 1", "Get is defined twice, at line 2 and at Lib.tla:2."],
  ["EXTENDS Sequence", "Cannot find the module Sequence. Did you mean Sequences?"],
  ["A == LET I == INSTANCE Lob IN 1", "Cannot find the module Lob. Did you mean Lib?"],
])("refuses %j", async (Main, message) => {
  expect(await faultOf(modelOf({ Main, Lib, Ops }))).toBe(`name Main.tla:2: ${message}`);
});

test("a diamond declares and assumes once", async () => {
  const Base = "VARIABLE x ASSUME TRUE Init == x = 0 Next == x' = x";
  const model = await modelOf({ Main: "EXTENDS A, B", A: "EXTENDS Base", B: "EXTENDS Base VARIABLE y", Base });
  expect(model.variables.map(({ name }) => name)).toEqual(["x", "y"]);
  expect([model.assumptions.length, model.warnings]).toEqual([1, []]);
});

test("of two imported definitions the first holds, with a warning", async () => {
  const files = { Main: "EXTENDS A, B", A: "Test == 1", B: "Test == 2" };
  expect(await valueOfTest(files)).toBe("1");
  expect((await modelOf(files)).warnings.map(withoutFolder)).toEqual([
    "Main.tla:2: Test is defined twice, at A.tla:2 and at B.tla:2. The first one is used.",
  ]);
});

test("a LOCAL INSTANCE is not passed on", async () => {
  const fault = await faultOf(modelOf({ Main: "EXTENDS A Test == 1 + 1", A: "LOCAL INSTANCE Naturals" }));
  expect(fault).toBe("name Main.tla:2: + is not defined here. Add Naturals to EXTENDS.");
});

test("assumptions are those of the root and what it extends, without axioms", async () => {
  const Main = "EXTENDS A INSTANCE B ASSUME Own == {} = {} AXIOM FALSE";
  const model = await modelOf({ Main, A: "ASSUME TRUE", B: "ASSUME FALSE" });
  expect(texts(model.assumptions)).toEqual(["ASSUME: TRUE", "Own: {} = {}"]);
});

test("an error in an unused definition of an instance is found", async () => {
  const fault = await faultOf(modelOf({ Main: "I == INSTANCE A WITH C <- 1", A: "CONSTANT C\nBad == Nowhere" }));
  expect(fault).toBe("name A.tla:3: Nowhere is not defined.");
});

test("modules that use each other are refused", async () => {
  const fault = await faultOf(modelOf({ Main: "EXTENDS A", A: "I == INSTANCE Main" }));
  expect(fault).toBe("name A.tla:2: The module Main depends on itself: Main -> A -> Main.");
});

test("a chain of 40 modules that each instantiate the next twice stays small", async () => {
  const link = (i) =>
    `EXTENDS Naturals CONSTANT C A == INSTANCE M${i} WITH C <- C + C B == INSTANCE M${i} Get == A!Get`;
  const chain = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`M${i}`, link(i + 1)]));
  const Main = "I == INSTANCE M0 WITH C <- 1 Test == I!Get";
  expect(await valueOfTest({ Main, ...chain, M40: "CONSTANT C Get == C" })).toBe(String(2 ** 40));
});

test("a module is looked for in the file, beside it, on the include path, then among ours", async () => {
  const from = folderOf({
    "Main.tla": "---- MODULE Main ----\nEXTENDS A, Bags, C, TLC\n====\n---- MODULE A ----\n====",
    A: "",
    Bags: "",
    "lib/Bags": "",
    "lib/C": "",
  });
  const { modules } = await readSpec("Main.tla", { from, include: [join(from, "lib")] });
  const files = [...modules.values()].map(({ source }) => source.file);
  expect(files).toEqual(["Main.tla", "Main.tla", "Bags.tla", "lib/C.tla"].map((file) => join(from, file)));
});

test("a spec is a file of the user's, or else a bundled one", async () => {
  expect(bundledSpecs()).toContain("Bakery");
  expect((await readSpec("Bakery", { from: folderOf({}) })).bundled).toBe(true);
  expect((await readSpec("Bakery", { from: folderOf({ Bakery: "" }) })).bundled).toBe(false);
  expect(await faultOf(readSpec("Bakry"))).toBe("file: Cannot find the spec Bakry. Did you mean Bakery?");
});

test.each([
  ["Quorum", "QuorumSystem({1, 2})", "{{{1, 2}}, {{1}, {1, 2}}, {{2}, {1, 2}}}"],
  ["RealTime", "LET Spec == RTnow(<<>>) /\\ RTBound(TRUE, now, 1, 2) IN 1 + 1", "2"],
  ["TLAPS, FiniteSetTheorems, ShiViz", "LET How == <<SMT, IsaT(5), Host, _TETrace>> IN Cardinality({1})", "1"],
])("%s can be extended", async (modules, text, value) => {
  const behaviour = "Init == TRUE Next == TRUE";
  expect(await valueOfTest(`EXTENDS ${modules} ${behaviour} Test == ${text}`)).toBe(value);
});

test("a name that the environment lacks is reported without the values of the others", async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("0_FIRST", "private");
  const fault = await faultOf(valueOfTest("EXTENDS IOUtils Test == IOEnv.NOT_SET"));
  expect(fault).toMatch(/"NOT_SET" is not in the domain of .*"0_FIRST"/);
  expect(fault).not.toContain("private");
});

test("a Java class that would override a module is not run, and there is a warning", async () => {
  const { warnings } = await modelOf({ Main: "Test == 1", "Main.class": "" });
  expect(warnings.map(withoutFolder)).toEqual([
    "Main.tla:1: TLC takes operators from Main.class. Here they keep their TLA+ definitions.",
  ]);
});
