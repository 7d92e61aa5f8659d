import { expect, test } from "vitest";
import { compileModel } from "../../src/compile/compiled-model.js";
import { show } from "../../src/values/show.js";
import { modelOf } from "../model/support.js";

const systemOf = async (body) => compileModel(await modelOf(`EXTENDS Integers, TLC\n${body}`));

function extents({ actions }) {
  return actions.map(({ extent: { source, start, end } }) => source.text.slice(start, end).replace(/\s+/g, " "));
}

test("a step is named after the innermost definition that all of it goes through", async () => {
  const system = await systemOf(`VARIABLE x
Set(v) == x' = v
Up(self, k) == x < 5 /\\ Set(x + k)
Stay == UNCHANGED x
Init == x = 0
Next == (\\E p \\in {"a"}, k \\in 1..2 : Up(p, k)) \\/ (x = 0 /\\ (Stay \\/ Set(9)))`);
  const steps = system.transitions([0]).map(({ action, args, proc, state }) => [action.name, args, proc, state]);
  expect(steps).toEqual([
    ["Up", ["a", 1], "a", [1]],
    ["Up", ["a", 2], "a", [2]],
    ["Stay", [], undefined, [0]],
    ["Set", [9], undefined, [9]],
  ]);
  expect(extents(system)).toEqual(["Up(self, k) == x < 5 /\\ Set(x + k)", "Stay == UNCHANGED x", "Set(v) == x' = v"]);
});

test("a label's extent runs to the last statement before the next label", async () => {
  const system = await systemOf(`(* --algorithm A { variables x = 0, y = 0;
  macro Bump() { y := y + 1 }
  { a: x := 1;
       Bump(); \\* a comment
    b: while (x < 3) {
         x := x + 1;
    c:   if (y > 0) {
    d:     y := 0
         }
       }
  } } *)`);
  expect(extents(system).slice(0, 4)).toEqual([
    "a: x := 1; Bump()",
    "b: while (x < 3) { x := x + 1",
    "c: if (y > 0",
    "d: y := 0",
  ]);
});

test("a failed assertion stops `successors`, and is noted by `transitions`", async () => {
  const system = await systemOf(`VARIABLE x Init == x = 0 Next == Assert(x > 0, "too low") /\\ x' = {x}`);
  expect(() => system.successors([0], () => false)).toThrow("too low");
  expect(system.transitions([0]).map(({ state, failed }) => [show(state[0]), failed.message])).toEqual([
    ["{0}", "too low"],
  ]);
});

test("text from a spec stays text in the generated code", async () => {
  const text = String.raw`"\");throw 1;//${"${"}x}*/\\"`;
  const system = await systemOf(
    `VARIABLE x Init == x = 0 Next == x' = CHOOSE s \\in {t \\in {${text}} : t = ${text}} : TRUE`,
  );
  expect(system.transitions([0]).map(({ state }) => show(state[0]))).toEqual([text]);
});
