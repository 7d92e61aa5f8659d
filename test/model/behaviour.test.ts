import { expect, test } from "vitest";
import { textOf } from "../../src/base/source.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { faultOf, modelOf, texts, withoutFolder } from "./support.js";

const COUNTER = "EXTENDS Naturals VARIABLE x Init == x = 0 Next == x' = x + 1 Small == x < 9";
const counter = (more, config, options?) =>
  modelOf(
    {
      Main: `${COUNTER}\n${more}`,
      "Main.cfg": config,
      Counter: `${COUNTER} Spec == Init /\\ [][Next]_x /\\ WF_x(Next)`,
    },
    options,
  );
const VALIDATE = { purpose: "validate" };
const SHAPE = "The specification Spec must have the form Init /\\ [][Next]_vars /\\ Fairness, but";

test("a specification is taken apart through definitions and LETs", async () => {
  const more = "Step == [Next]_x Safe(I) == I /\\ []Step Spec == LET F == WF_x(Next) IN Safe(Init) /\\ F /\\ <>Small";
  const { init, next, fairness } = await counter(more, "");
  expect([init, next, ...fairness].map(({ span }) => textOf(span))).toEqual(["Init", "Next", "WF_x(Next)", "<>Small"]);
});

test("a conjunct that is reached twice counts once", async () => {
  const { fairness } = await counter(
    "Safe == Init /\\ [][Next]_x Live == Safe /\\ WF_x(Next) Spec == Safe /\\ Live",
    "",
  );
  expect(fairness.map(({ span }) => textOf(span))).toEqual(["WF_x(Next)"]);
});

test("a very long chain of definitions is past a limit", async () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => `D${i + 1} == D${i}`).join("\n");
  expect(await faultOf(counter(`D0 == Small ${chain}`, "INVARIANT D20000"))).toMatch(
    /^limit Main.tla.*: The spec's definitions or values are nested too deeply to follow.$/,
  );
});

test("without Spec, Init and Next are the behaviour", async () => {
  const { init, next } = await modelOf(COUNTER);
  expect([init.definition.name, next.definition.name]).toEqual(["Init", "Next"]);
});

test("a property that is another module's Spec is split by level", async () => {
  const model = await counter("C == INSTANCE Counter WITH x <- x + 0 P == C!Spec /\\ []Small", "PROPERTY P");
  const { initialProperties, invariants, actionProperties, temporalProperties } = model;
  expect([initialProperties, invariants, actionProperties, temporalProperties].map(texts)).toEqual([
    ["P: Init"],
    ["P: Small"],
    ["P: [Next]_x"],
    ["P: WF_x(Next)"],
  ]);
});

test("a constant \\A distributes over safety properties", async () => {
  const model = await counter("P == \\A k \\in {2, 3} : [](x # k) /\\ [][x' # x + k]_x", "PROPERTY P", VALIDATE);
  const system = compileModel(model);
  const [invariant, step] = [...model.invariants, ...model.actionProperties].map(({ term }) => system.predicate(term));
  expect([0, 1, 2, 3, 4].map((x) => invariant([x]))).toEqual([true, true, false, false, true]);
  expect([0, 1, 2, 3, 4].map((x) => step([0], [x]))).toEqual([true, true, false, false, true]);
});

test("validate leaves out what only serves a search", async () => {
  const config = "CONSTRAINT None SYMMETRY None VIEW None PROPERTY P INVARIANT Small";
  const options = { ...VALIDATE, invariants: ["Init", "Small"] };
  const model = await counter("P == <>Small /\\ [](Small => []Small)", config, options);
  expect(model).toMatchObject({ constraints: [], temporalProperties: [], symmetry: undefined, checkDeadlock: false });
  expect(model.invariants.map(({ name }) => name)).toEqual(["Small", "Init"]);
  expect(model.warnings.map(withoutFolder)).toEqual([
    "Main.tla:3: This part of P is not checked: it is neither []P nor [][A]_v.",
  ]);
});

test.each([
  ["Init /\\ [][Next]_x /\\ []Small", "this conjunct is not fairness. Move it into Init and Next"],
  ["Init /\\ [][Next]_x /\\ [][Small']_x", "this is a second conjunct [][A]_v"],
  ["\\E k \\in {1} : Init /\\ [][Next]_x", "it has no conjunct [][Next]_vars"],
  ["Init /\\ \\A k \\in {1} : [][Next]_x", "its [][Next]_vars is inside another formula"],
  ["[][Next]_x", "it has no initial predicate"],
])("the specification %s is refused", async (text, cause) => {
  expect(await faultOf(counter(`Spec == ${text}`, "", VALIDATE))).toBe(`unsupported Main.tla:3: ${SHAPE} ${cause}.`);
});

const TWICE = "name Main.tla:3: This looks at the next state, so it cannot be primed again.";

test.each([
  [
    "P == x' > 0",
    "INVARIANT P",
    "config Main.tla:3: The invariant P must be a state predicate or function, but this part of it looks at the next state.",
  ],
  [
    "P == [][Next]_x",
    "INIT Init NEXT P",
    "config Main.tla:3: The next-state relation P must be an action, but this part of it is temporal.",
  ],
  [
    "ASSUME x = 1",
    "",
    "config Main.tla:3: An assumption must be a constant, but this part of it depends on a variable.",
  ],
  ["P == (x')' = 1", "NEXT P", TWICE],
  ["F(a) == a' P == F(x') = 1", "NEXT P", TWICE],
  ["P == LET a == x' IN UNCHANGED a", "NEXT P", TWICE],
  ["", "INVARIANT Smal", "config Main.cfg:1: The invariant Smal is not defined in Main. Did you mean Small?"],
  ["P(a) == a", "INVARIANT P", "config Main.cfg:1: The invariant P takes 1 argument, but must take none."],
  ["", "SPECIFICATION Init NEXT Next", "config Main.cfg:1: Give either SPECIFICATION, or INIT and NEXT, not both."],
  [
    "",
    "PROPERTY Next",
    'config Main.tla:2: Next has a bare action as a conjunct. Write [][A]_vars for "every step is an A step".',
  ],
])("refuses %j with %j", async (more, config, fault) => {
  expect(await faultOf(counter(more, config))).toBe(fault);
});

test("an action passed to an operator that asks if it is ENABLED makes a state predicate", async () => {
  expect(texts((await counter("Can(A) == ENABLED A P == Can(Next)", "INVARIANT P")).invariants)).toEqual(["P: P"]);
});

test("only a module without variables may lack a behaviour", async () => {
  expect((await modelOf("ASSUME TRUE")).next).toBeUndefined();
  expect(await faultOf(modelOf("VARIABLE x"))).toBe(
    "config Main.tla:1: Main defines neither Spec, nor Init and Next. Name its behaviour with SPECIFICATION in a config.",
  );
});

test("check warns of a conjunct of the specification that is not fairness", async () => {
  const { warnings } = await modelOf("VARIABLE x\nSpec == x = 0 /\\ [][x' = 1]_x /\\ [](x = 1 => [](x = 1))");
  expect(warnings.map(withoutFolder)).toEqual([
    "Main.tla:3: This conjunct of Spec is not fairness. As in TLC, only liveness is checked with it.",
  ]);
});
