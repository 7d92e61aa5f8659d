import { describe, expect, test } from "vitest";
import { textOf } from "../../src/base/source.js";
import { parseExpression } from "../../src/syntax/parse.js";
import { expr, source } from "./show.js";

describe("precedence", () => {
  test.each([
    ["1 + 2 * 3 - 4", "(+ 1 (- (* 2 3) 4))"],
    ["a - b - c + d", "(+ (- (- a b) c) d)"],
    ["-a ^ 2 + b", "(+ (-. (^ a 2)) b)"],
    ["~a = b /\\ c /\\ d => e", "(=> (/\\ (~ (= a b)) c d) e)"],
    ["A \\X B \\X C", "(\\X A B C)"],
    ["(A \\X B) \\X C", "(\\X (\\X A B) C)"],
    ["SUBSET S \\ T", "(\\ (SUBSET S) T)"],
    ["DOMAIN f \\cup 1..n", "(\\cup (DOMAIN f) (.. 1 n))"],
    ["f[x].a'[1, 2]", '(apply (\' (apply (apply f x) "a")) (tuple [1 2]))'],
    ["UNCHANGED x /\\ []<>p", "(/\\ (UNCHANGED x) ([] (<> p)))"],
    ["a :> 1 @@ b :> 2 @@ c", "(@@ (@@ (:> a 1) (:> b 2)) c)"],
    ["a ++ b ^+", "(++ a (^+ b))"],
    ["1 + IF a THEN b ELSE c + 2", "(+ 1 (if a b (+ c 2)))"],
    ["a /\\ \\E x \\in S : b \\/ c", "(/\\ a (bind exists [([x] S)] (\\/ b c)))"],
    ["a /\\ one:: b /\\ two(x):: c", "(/\\ a (label one [] b) (label two [x] c))"],
  ])("%j", (text, expected) => {
    expect(expr(text)).toBe(expected);
  });
});

describe("spellings", () => {
  test.each([
    ["a \\land b /\\ c ∧ d", "(/\\ a b c d)"],
    ["a \\union b ∪ c", "(\\cup (\\cup a b) c)"],
    [
      "<<a /= b, a ≠ b, a =< b, a \\geq b, \\lnot a, a \\circ b>>",
      "(tuple [(# a b) (# a b) (<= a b) (>= a b) (~ a) (\\o a b)])",
    ],
    [
      "∀ x ∈ ℕ : ⟨x⟩ ∉ [y ∈ 1‥2 ↦ y]",
      "(bind forall [([x] Nat)] (\\notin (tuple [x]) (bind function [([y] (.. 1 2))] y)))",
    ],
    ["S\\T", "(\\ S T)"],
    ["<<\\b101, \\o17, \\hFf, 12345678901234567890>>", "(tuple [5 15 255 12345678901234567890])"],
    ['"a\\"\\\\\\t\\n(*"', '"a\\"\\\\\\t\\n(*"'],
    ["1st + a (* x (* y *) *) \\* z", "(+ 1st a)"],
    [
      "<<1.5, Op!2, \\EE x : x>>",
      "(tuple [(unsupported a real number) (Op [])!2 (unsupported the temporal quantifier \\EE)])",
    ],
  ])("%j", (text, expected) => {
    expect(expr(text)).toBe(expected);
  });
});

describe("forms", () => {
  test.each([
    ["{x \\in S : x \\in T}", "(bind filter [([x] S)] (\\in x T))"],
    ["{(x \\in S) : x \\in T}", "(bind map (\\in x S) [([x] T)])"],
    ["{<<a, b>> \\in S : a}", "(bind filter [([a b] tuple S)] a)"],
    ["{a + b : a, b \\in S, <<c, d>> \\in T}", "(bind map (+ a b) [([a] S) ([b] S) ([c d] tuple T)])"],
    ["{x \\in S, {}}", "(set [(\\in x S) (set [])])"],
    ["[a |-> 1, NEW |-> r.IF]", '(record [(a 1) (NEW (apply r "IF"))])'],
    ["[a : S, b : T]", "(record-set [(a S) (b T)])"],
    ["[S -> [x, y \\in T |-> x]]", "(function-set S (bind function [([x] T) ([y] T)] x))"],
    ["[f EXCEPT ![a].b = @ + 1, ![c, d] = (2)]", '(except f [([a "b"] (+ @ 1)) ([(tuple [c d])] 2)])'],
    ["CHOOSE x : x", "(bind choose [[x]] x)"],
    ["CASE a -> 1 [] b -> []c [] OTHER -> 3", "(case [(a 1) (b ([] c))] 3)"],
    [
      "LET RECURSIVE F(_) F(x) == x g[n \\in S] == n IN F(g)",
      "(let [(recursive [(F 1)]) (operator F [(x 0)] x) (function g [([n] S)] n)] (F g))",
    ],
    ["Fold(+, LAMBDA a, b : a, \\cup, -1, -.)", "(Fold + (lambda [a b] a) \\cup (-. 1) -.)"],
    ["I(1)!J!Op(2) + I!+(1, 2)", "(+ ((I [1])!(J [])!Op 2) ((I [])!+ 1 2))"],
    ["[][A]_<<x, y>> /\\ <<A>>_I!v", "(/\\ ([] (square A (tuple [x y]))) (angle A (I [])!v))"],
    ["WF_v(i)(A(i))", "(weak (v i) (A i))"],
    ["WF_vars(A(1)) /\\ SF_<<x>>(B)", "(/\\ (weak vars (A 1)) (strong (tuple [x]) B))"],
  ])("%j", (text, expected) => {
    expect(expr(text)).toBe(expected);
  });
});

describe("bulleted lists", () => {
  test.each([
    ["/\\ \\/ a\n   \\/ b\n/\\ c", "(/\\ (\\/ a b) c)"],
    ["/\\ a => b\n/\\ c", "(/\\ (=> a b) c)"],
    ["/\\ a\n/\\ b\n=> c", "(=> (/\\ a b) c)"],
    ["/\\ \\E x \\in S : a\n/\\ b", "(/\\ (bind exists [([x] S)] a) b)"],
    ["/\\ \\E x \\in S : a\n /\\ b", "(/\\ (bind exists [([x] S)] (/\\ a b)))"],
    ["/\\ IF a THEN /\\ b\n             /\\ c\n   ELSE d\n/\\ e", "(/\\ (if a (/\\ b c) d) e)"],
    ["CASE a -> /\\ b\n          /\\ c\n  [] d -> e", "(case [(a (/\\ b c)) (d e)])"],
    ["/\\ CASE a -> b\n/\\ c", "(/\\ (case [(a b)]) c)"],
    ["\t/\\ a \\/ b\n        /\\ c", "(/\\ (\\/ a b) c)"],
    ['"😀" = ∧ a ∨ b\n      ∧ c', '(= "😀" (/\\ (\\/ a b) c))'],
    ["/\\ a\n\\* note\n\n/\\ b", "(/\\ a b)"],
  ])("%j", (text, expected) => {
    expect(expr(text)).toBe(expected);
  });
});

test("a span covers the parentheses of its operands", () => {
  const product = parseExpression(source(" (a + b) * f[(c)] "));
  expect([product, ...product.args].map(({ span }) => textOf(span))).toEqual(["(a + b) * f[(c)]", "a + b", "f[(c)]"]);
});
