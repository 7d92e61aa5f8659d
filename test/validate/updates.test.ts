import { expect, test } from "vitest";
import { outcome, systemOf, validated } from "./support.js";

/** A spec in which x starts as `before` and its one step makes it `after`. */
async function verdicts(before, after, ...lists) {
  const system = await systemOf(
    `CONSTANT Nil\nVARIABLE x\nInit == x = (${before})\nStep == x' = (${after})\nNext == Step`,
    "CONSTANT Nil = Nil INIT Init NEXT Next",
  );
  const update = ([op, args = [], path = []]) => ({ op, path, args });
  return Promise.all(
    lists.map(async (list) => outcome(await validated(system, [{ event: "Step", x: list.map(update) }]))),
  );
}

test.each([
  ["1", "2", ["Update", [2]], ["Update", [3]]],
  ["<<>>", "<<2, 1>>", ["Update", [[2, 1]]], ["Update", [[1, 2]]]],
  ["{}", "{1, 2}", ["Update", [[2, 1]]], ["Update", [[1]]]],
  ["[i \\in 0..1 |-> [f |-> 0]]", "[x EXCEPT ![1].f = 5]", ["Update", [5], [1, "f"]], ["Update", [5], [0, "f"]]],
  ["1", "1", ["Unchanged"], ["Add", [1]]],
  ["1", "4", ["Add", [3]], ["Sub", [3]]],
  ["4", "1", ["Sub", [3]], ["Unchanged"]],
  ["{1}", "{1, 2}", ["AddElement", [2]], ["AddElement", [1]]],
  ["{}", "{[to |-> {1}]}", ["AddElement", [{ to: [1] }]], ["AddElement", [{ to: [] }]]],
  ["{1}", "1..3", ["AddElements", [[3, 2]]], ["AddElements", [[2]]]],
  ["{1, 2}", "{2}", ["RemoveElement", [1]], ["RemoveElement", [2]]],
  ["{1, 2}", "{}", ["Clear"], ["RemoveElement", [2]]],
  ["<<1>>", "<<1, 2>>", ["AppendElement", [2]], ["AppendElement", [1]]],
  ['"m" :> 1', '"m" :> 2', ["AddToBag", ["m"]], ["AddToBag", ["n"]]],
  ["<<>>", '"m" :> 1', ["AddElementToBag", ["m"]], ["ClearBag"]],
  ['"m" :> 1', "<<>>", ["RemoveFromBag", ["m"]], ["RemoveFromBag", ["n"]]],
  ['"m" :> 1', '"m" :> 0', ["RemoveElementFromBag", ["m"]], ["ClearBag"]],
  ['"m" :> 2', "<<>>", ["ClearBag"], ["RemoveFromBag", ["m"]]],
  ["[a |-> 1, b |-> 1]", "[x EXCEPT !.b = 2]", ["SetKey", ["b", 2]], ["SetKey", ["a", 2]]],
  ["[a |-> 1, b |-> 1]", "[x EXCEPT !.b = Nil]", ["ResetKey", ["b"]], ["ResetKey", ["a"]]],
  ["[a |-> 1, b |-> 1]", "[x EXCEPT !.b = 2]", ["UpdateRec", [{ b: 2, c: 3 }]], ["UpdateRec", [{ a: 2, b: 2 }]]],
  ["1", "2", ["Add", [1]], ["AddElement", [2]]],
])("from %s to %s is %j and not %j", async (before, after, right, wrong) => {
  expect(await verdicts(before, after, [right], [wrong])).toEqual(["valid", "illegal at 1"]);
});

test("updates apply in turn, and Init and InitRec go back to the initial value", async () => {
  const away = ["Update", [9], ["a"]];
  const lists = [
    [away, ["Init"]],
    [away, ["InitRec"]],
    [away, ["Init", [], ["a"]]],
    [["Init"], away],
  ];
  expect(await verdicts("[a |-> 1]", "x", ...lists)).toEqual(["valid", "valid", "valid", "illegal at 1"]);
});
