import { expect, test } from "vitest";
import { evaluated } from "./support.js";

// `Is` hides an equation from the compiler, and `At` an application, so the second of each pair runs through all.
const DEFINITIONS = `
INSTANCE Functions INSTANCE SequencesExt INSTANCE BagsExt
Is(a, b) == {a} = {b}
At(f, k) == <<f>>[1][k]
Msgs(n) == {[type |-> "ask", from |-> i % 7, id |-> i] : i \\in 1..n}
  \\cup {[type |-> "reply", id |-> i % 50, to |-> i % 3, value |-> i] : i \\in 1..n}
Pairs(n) == {<<i % 11, i>> : i \\in 1..n}
Table(n) == [k \\in {2 * i : i \\in 1..n} |-> k % 5]
Answers(m, id) == m.type = "reply" /\\ m.id = id`;

/** The expression for a few `x` at a small size, and at sizes around those where a value changes its form. */
function results(expression) {
  const each = `Each(n, x) == LET S == Msgs(n) f == Table(n) IN ${expression}`;
  return evaluated(
    "[n \\in {5, 128, 129, 1100}, x \\in {0, 2, 3, 49, 5000} |-> Each(n, x)]",
    `${DEFINITIONS}\n${each}`,
  );
}

test.each([
  ['\\E m \\in S : m.type = "ask" /\\ x = m.from', '\\E m \\in S : Is(m.type, "ask") /\\ Is(x, m.from)'],
  ["{m \\in S : Answers(m, x) /\\ m.to # 1}", '{m \\in S : Is(m.type, "reply") /\\ Is(m.id, x) /\\ m.to # 1}'],
  ["{m \\in S : m.id > 2 /\\ m.id = x + 1}", "{m \\in S : m.id > 2 /\\ Is(m.id, x + 1)}"],
  ["\\A m \\in S : Answers(m, x) => m.to < 2", '\\A m \\in S : Is(m.type, "reply") /\\ Is(m.id, x) => m.to < 2'],
  ["\\A m \\in S : m.id # x", "\\A m \\in S : ~Is(m.id, x)"],
  ["\\A m \\in S : m.id = x", "\\A m \\in S : Is(m.id, x)"],
  ["CHOOSE m \\in S : m.id = 1 + (x % 4)", "CHOOSE m \\in S : Is(m.id, 1 + (x % 4))"],
  ["{m.id = x : m \\in S}", "{Is(m.id, x) : m \\in S}"],
  ["{<<a, b>> \\in Pairs(n) : a = x}", "{<<a, b>> \\in Pairs(n) : Is(a, x)}"],
  ["\\E p \\in Pairs(n), k \\in 1..2 : p[1] = k /\\ p[2] = x", "\\E p \\in Pairs(n) : p[1] \\in 1..2 /\\ Is(p[2], x)"],
  ["\\E m \\in S : m.id < 0 /\\ m.id = f[x]", "FALSE"],
  ["[k \\in DOMAIN f \\ {x} |-> f[k]]", "[k \\in DOMAIN f \\ {x} |-> At(f, k)]"],
  ["[k \\in DOMAIN f \\cup {x} |-> IF k = x THEN 9 ELSE f[k]]", "(x :> 9) @@ f"],
  ["[k \\in DOMAIN f \\cup {x} |-> IF k \\in DOMAIN f THEN f[k] ELSE 9]", "f @@ (x :> 9)"],
  ["[k \\in DOMAIN f |-> IF x # k THEN f[k] ELSE f[k] + 1]", "[f EXCEPT ![x] = @ + 1]"],
  [
    "[k \\in DOMAIN f |-> IF k \\in {x, 4} THEN 8 ELSE IF k = 6 THEN 7 ELSE f[k]]",
    "[f EXCEPT ![x] = 8, ![4] = 8, ![6] = 7]",
  ],
  ["[k \\in DOMAIN f |-> IF k \\in DOMAIN Table(3) THEN f[k] ELSE 9]", "Table(3) @@ [k \\in DOMAIN f |-> 9]"],
  [
    "LET s == [i \\in 1..n |-> i] IN [i \\in 1..n + 1 |-> IF i = n + 1 THEN x ELSE s[i]]",
    "Append([i \\in 1..n |-> i], x)",
  ],
  ["[k \\in DOMAIN f \\cup {x} |-> f[k]][4] + Cardinality(DOMAIN [k \\in DOMAIN f \\cup {1} |-> f[k]])", "n + 5"],
  ["\\E m \\in {r \\in S : r.id > 2} : m.id = x", "\\E m \\in S : m.id > 2 /\\ Is(m.id, x)"],
  ["{<<a, b>> \\in {p \\in Pairs(n) : p[2] # 3} : a = x}", "{<<a, b>> \\in Pairs(n) : b # 3 /\\ Is(a, x)}"],
  ["\\A <<a, b>> \\in {p \\in Pairs(n) : p[2] # 3} : b = x => a > 2", "x \\notin {2, 49} \\/ x > n \\/ x % 11 > 2"],
  ['{m \\in S : m.id = x => m.type # "ask"}', '{m \\in S : Is(m.id, x) => ~Is(m.type, "ask")}'],
  ["\\E k \\in {x, 60}, m \\in S : m.id = k /\\ m.id > 48", "\\E k \\in {x, 60}, m \\in S : Is(m.id, k) /\\ m.id > 48"],
  ["Restrict(f, DOMAIN f \\ {x})", "[k \\in DOMAIN f \\ {x} |-> At(f, k)]"],
  ["BagAdd([k \\in 1..n |-> 1], x)", "[k \\in 1..n \\cup {x} |-> IF k = x /\\ x \\in 1..n THEN 2 ELSE 1]"],
  [
    "BagRemove([k \\in 1..n |-> 1 + (k % 2)], x)",
    "[k \\in 1..n \\ ({x} \\cap {2}) |-> IF k = x THEN 1 ELSE 1 + (k % 2)]",
  ],
  ["LET s == [i \\in 1..n |-> {i}] IN IsPrefix([s EXCEPT ![n] = {x}], Append([s EXCEPT ![n] = {3}], {}))", "x = 3"],
  ["LET s == [i \\in 1..n |-> {i}] IN IsSuffix(Tail([s EXCEPT ![2] = {x}]), s)", "x = 2"],
])("%s is %s at every size", async (idiom, plain) => {
  expect(await results(idiom)).toBe(await results(plain));
});

test("an error that the spec does reach is reported for a large set too", async () => {
  await expect(results("n < 1000 \\/ \\E m \\in S : m.id = f[1]")).rejects.toThrow("1 is not in the domain of");
  await expect(results("n < 1000 \\/ Restrict(f, DOMAIN f \\cup {1}) = f")).rejects.toThrow(
    "1 is not in the domain of",
  );
});
