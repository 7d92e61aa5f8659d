import { expect, test } from "vitest";
import { compileModel } from "../../src/compile/compiled-model.js";
import { Level } from "../../src/model/facts.js";
import { pairUp, substitute } from "../../src/model/substitute.js";
import { show } from "../../src/values/show.js";
import { modelOf } from "./support.js";

const FILES = {
  Main: `EXTENDS IOUtils, Json
CONSTANT Nodes
VARIABLE x
Init == x = 0
Next == x' = x
Home == IOEnv.HOME
Far == <<Home>>
to == "hidden"`,
  "Main.cfg": "CONSTANT Nodes = {a, b}",
};

const resolve = (model, text, names = [], level = Level.action) =>
  model.expression({ file: "text", text }, { what: "The text", level, names });

test("an expression sees the spec, the model values, the standard modules and its own names", async () => {
  const model = await modelOf(FILES);
  const { term, locals } = resolve(model, String.raw`<<Cardinality(Nodes) + to, Nodes \ {a}>>`, ["to"]);
  const closed = substitute(term, pairUp(locals, [resolve(model, "40").term]));
  expect(show(compileModel(model).evaluator(closed)())).toBe("<<42, {b}>>");
});

test.each([
  ["x' = Nodez", Level.action, 6, "Nodez is not defined. Did you mean Nodes?"],
  ["x = (1", Level.action, 7, "Expected `)`"],
  ["1 = x'", Level.state, 5, "The text must be a state predicate or function"],
  ["TRUE /\\ <>(x = 1)", Level.action, 9, "The text must be an action"],
])("%s is refused with a position in the text", async (text, level, column, message) => {
  const model = await modelOf(FILES);
  const position = expect.objectContaining({ file: "text", line: 1, column });
  expect(() => resolve(model, text, [], level)).toThrow(
    expect.objectContaining({ position, message: expect.stringContaining(message) }),
  );
});

test.each([
  ["x' = x", undefined],
  ["x' = Far", "IOEnv"],
  ['LET F(G(_)) == G("f") IN F(JsonDeserialize)', "JsonDeserialize"],
  ['LET C == INSTANCE IOUtils IN C!Deserialize("f", 0)', "Deserialize"],
])("%s reaches %s", async (text, name) => {
  expect(resolve(await modelOf(FILES), text).external?.operator.name).toBe(name);
});
