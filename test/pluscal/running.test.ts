import { expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { compileModel } from "../../src/compile/compiled-model.js";
import { modelOf } from "../model/support.js";

async function run(algorithm, config = "") {
  const Main = `EXTENDS Integers\n(* --${algorithm} *)\nDone == <>(x = 1)`;
  const printed = [];
  const model = await modelOf({ Main, "Main.cfg": `SPECIFICATION Spec ${config}` });
  const { verdict } = await check(compileModel(model, { print: (text) => printed.push(text) }), {});
  return { verdict, printed: [...new Set(printed)].sort() };
}

test.each([
  [
    "a recursive call gets its own variables back",
    `{ variable x = 1;
       procedure Fact(n) variable m = n; { if (n > 1) { call Fact(n - 1); x := x * m }; return }
       { call Fact(4); print x } }`,
    ["24"],
  ],
  [
    "a tail call returns to the first caller",
    `variable x = 0;
     procedure Odd(k) begin x := x + k; call Even(k - 1); return end procedure;
     procedure Even(j) begin if j = 0 then return else call Odd(j - 1); return end if end procedure;
     begin call Odd(5); print <<x, stack>> end algorithm`,
    ["<<9, <<>>>>"],
  ],
  [
    "a multiple assignment reads the old values, and the next statement the new",
    "{ variables x = 1, f = <<2, 3>>; { f[x] := f[2] || f[2] := @ + x || x := f[1]; print <<x, f>> } }",
    ["<<2, <<3, 4>>>>"],
  ],
  [
    "a macro does not capture its argument",
    "{ variable x; macro M(e) { with (i \\in {10}) x := i + e } { with (i \\in {1, 2}) M(i); print x } }",
    ["11", "12"],
  ],
  [
    "self in a single process is its id, also in a procedure",
    `{ variable x = 0;
       procedure Say() { s: print <<"in", self>>; return }
       process (P = 7) { a: print self; call Say() } }`,
    ["7", '<<"in", 7>>'],
  ],
  [
    "two processes may use the same names",
    `{ variable x = 0;
       process (P \\in {1}) variable v = "p"; { a: print <<v, pc[self]>> }
       process (Q = 2) variable v = "q"; { a: print <<v, pc[2]>> } }`,
    ['<<"p", "a_">>', '<<"q", "a">>'],
  ],
])("%s", async (_, algorithm, printed) => {
  expect(await run(`algorithm A ${algorithm}`)).toEqual({ verdict: "ok", printed });
});

// The flag goes up and down for ever, so a step that waits for it is enabled again and again, but not for good.
test.each([
  ["fair process (P = 1) { a: await up; x := 1 }", "violated"],
  ["fair process (P = 1) { a:+ await up; x := 1 }", "ok"],
  ["fair+ process (P = 1) { a: await up; x := 1 }", "ok"],
  ["fair+ process (P = 1) { a:- x := 1 }", "violated"],
  ["fair+ process (P = 1) { a: call Wait() }", "ok"],
  ["fair process (P = 1) { a: call Wait() }", "violated"],
  ["process (P = 1) { a: x := 1 }", "violated"],
])("%s gets through: %s", async (process, verdict) => {
  const algorithm = `algorithm A { variables x = 0, up = FALSE;
    procedure Wait() { w: await up; x := 1; return }
    fair process (Flag = 0) { f: while (TRUE) up := ~up }
    ${process} }`;
  expect((await run(algorithm, "PROPERTY Done")).verdict).toBe(verdict);
});
