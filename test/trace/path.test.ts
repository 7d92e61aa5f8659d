import { expect, test } from "vitest";
import { parsePath } from "../../src/trace/formats/path.js";

test.each([
  ["x", "x", []],
  ["2pc_state", "2pc_state", []],
  ["f[2][-1]", "f", [2, -1]],
  ["r.a[k].b", "r", ["a", "k", "b"]],
  ["f[rm-0][10.0.0.1:80][007]", "f", ["rm-0", "10.0.0.1:80", "007"]],
  ['f["1"]["a]\\""]', "f", ["1", 'a]"']],
  ["f[TRUE][false]", "f", [true, false]],
  ["f[ 1, a ][<<1, <<>>>>][[2]]", "f", [[1, "a"], [1, []], [2]]],
  ['f[{"a":"]"}].b[[a |-> 1, b |-> 2]][ {} ]', "f", ['{"a":"]"}', "b", "[a |-> 1, b |-> 2]", "{}"]],
  ['f[1, {2, 3}][<<1, {}>>]["{"]', "f", ["<<1, {2, 3}>>", "<<1, {}>>", "{"]],
  ["f[9007199254740993]", "f", [9007199254740993n]],
])("%s is a path", (text, variable, keys) => {
  expect(parsePath(text)).toEqual({ text, variable, keys });
});

test.each(["", "7", "[1]", "f[", "f[]", "f[1]]", "f.", "a b", "f[1,]", "f[{1]", 'f["\\q"]', `f${"[".repeat(9000)}`])(
  "bad path %# is refused",
  (text) => expect(() => parsePath(text)).toThrow("is not a path"),
);
