import { expect, test } from "vitest";
import { evaluated, evaluatedLate, table } from "./support.js";

const INTEGERS = table`
  <<7 \div 2, (-7) \div 2, 7 \div (-2), (-7) \div (-2), (-6) \div 2>> --> <<3, -4, -4, 3, -3>>
  <<7 % 3, (-7) % 3, (-6) % 3, 0 % 3>> --> <<1, 2, 0, 0>>
  <<-7 \div 2, -7 % 3, -2^2, 2 - 3 - 4, 2 * 3 % 4, 1 + 2 * 3>> --> <<-3, 2, -4, -5, 2, 7>>
  <<2^0, 0^3, (-2)^3, 0 * (-1), -0, -(-3)>> --> <<1, 0, -8, 0, 0, 3>>
  <<\b101, \o17, \hFF, 007>> --> <<5, 15, 255, 7>>
  <<1 < 2, 2 =< 2, 2 \leq 1, 3 \geq 3, 1 /= 1>> --> <<TRUE, TRUE, FALSE, TRUE, FALSE>>
  <<{0 * (-1), 0}, 3..1 = 7..2, Cardinality(-2..2), 0 \in Nat, -1 \in Nat>> --> <<{0}, TRUE, 5, TRUE, FALSE>>
  2^53 + 1 --> 9007199254740993
  <<(2^53 + 1) - 2 = 9007199254740991, 2^64 \div 2^63, -(2^64) % 7>> --> <<TRUE, 2, 5>>
  94906267 * 94906267 --> 9007199515875289
  {2^53, 2^53 + 1, 2^53 - 1, 2 * 2^52} --> {9007199254740991, 9007199254740992, 9007199254740993}
  <<2^70 \in Nat, 2^70 \in 1..2^71, Cardinality(1..2^70), Cardinality(2^70..2^70 + 1)>> --> <<TRUE, TRUE, 1180591620717411303424, 2>>
  <<[i \in {2^60, 2^60 + 1} |-> i % 2][2^60 + 1], (-(2^60) - 1) \div 2^60>> --> <<1, -2>>
`;

const LOGIC = table`
  <<FALSE /\ 1 \div 0 = 1, TRUE \/ 1 \div 0 = 1, FALSE => 1 \div 0 = 1>> --> <<FALSE, TRUE, TRUE>>
  <<TRUE <=> FALSE, FALSE \equiv FALSE, ~ 1 = 2, ~TRUE => FALSE>> --> <<FALSE, TRUE, TRUE, TRUE>>
  IF 1 = 1 THEN 1 ELSE 1 \div 0 --> 1
  CASE 1 > 2 -> "a" [] 2 > 1 -> "b" [] 3 > 1 -> "c" [] OTHER -> "d" --> "b"
  CASE 1 = 1 -> (CASE 1 = 2 -> 1 [] OTHER -> 2) [] OTHER -> 3 --> 2
  1 + IF 1 = 2 THEN 1 ELSE 2 + 3 --> 6
  <<\A i \in {} : FALSE, \E i \in {} : TRUE, \A i, j \in 1..2 : i + j < 4>> --> <<TRUE, FALSE, FALSE>>
  \E <<a, b>> \in (1..2) \X (3..4), c \in {6} : a + b = c --> TRUE
  \A i \in 0..1, j \in 1..2 : i # 0 /\ j \div i > 0 => j \in 1..2 --> TRUE
  \A i \in 1..2, j \in 1..2 : j = 2 /\ i = 2 => FALSE --> FALSE
  \E i \in 1..2, j \in 1..2 : j = 2 /\ i = 1 /\ 1 = 1 --> TRUE
  <<CHOOSE i \in {3, 1, 2} : i > 1, CHOOSE b \in BOOLEAN : TRUE>> --> <<2, FALSE>>
  CHOOSE s \in SUBSET (1..3) : 3 \in s \/ {1, 2} \subseteq s --> {3}
  CHOOSE s \in {<<1, 1>>, <<2>>, <<1, 0>>} : TRUE --> <<2>>
  CHOOSE f \in [1..2 -> 1..2] : f[1] # f[2] --> <<1, 2>>
  CHOOSE <<a, b>> \in (1..2) \X (1..2) : a > b --> <<2, 1>>
`;

const SETS = table`
  <<{2, 1, 2}, {1, 2} \cup {2, 3}, {1, 2} \cap {2, 3}, {1, 2} \ {2, 3}>> --> <<{1, 2}, {1, 2, 3}, {2}, {1}>>
  <<SUBSET {}, SUBSET {1, 2}, UNION {}, UNION {{1}, 2..3}>> --> <<{{}}, {{}, {1}, {2}, {1, 2}}, {}, {1, 2, 3}>>
  <<{i \in 1..5 : i % 2 = 0}, {i % 2 : i \in 1..5}, {i + j : i, j \in 1..2}>> --> <<{2, 4}, {0, 1}, {2, 3, 4}>>
  {<<a, b>> \in (1..2) \X (1..2) : a < b} --> {<<1, 2>>}
  {a - b : <<a, b>> \in {<<3, 1>>, <<5, 1>>}} --> {2, 4}
  LET i == 1 IN <<{i \in {1}}, {(i \in {2}) : j \in {1}}>> --> <<{TRUE}, {FALSE}>>
  <<{1} \X {2} \X {3}, ({1} \X {2}) \X {3}>> --> <<{<<1, 2, 3>>}, {<<<<1, 2>>, 3>>}>>
  <<[{} -> {}], [{1} -> {}], [{} -> Nat], {} \X {1}, [a : {}], Seq({})>> --> <<{<<>>}, {}, {<<>>}, {}, {}, {<<>>}>>
  <<1..3 = {3, 2, 1}, [1..2 -> {1}] = {1} \X {1}, [a : {1}] = [{"a"} -> {1}]>> --> <<TRUE, TRUE, TRUE>>
  Cardinality({1..2, {1, 2}, {i \in 1..5 : i < 3}, DOMAIN <<7, 8>>}) --> 1
  <<SUBSET {1} \in {{{}, {1}}}, 1..2000 \in {1..2000}, (1..2000) \ (2..2000)>> --> <<TRUE, TRUE, {1}>>
  <<{1, 2} \in SUBSET Nat, {-1} \in SUBSET Nat, {{1}} \in SUBSET SUBSET Int>> --> <<TRUE, FALSE, TRUE>>
  <<<<1, 2>> \in Seq(Nat), <<>> \in Seq({1}), (2 :> 1) \in Seq(Nat), <<<<1>>>> \in Seq(Seq(Nat))>> --> <<TRUE, TRUE, FALSE, TRUE>>
  <<<<1, 2>> \in [1..2 -> Nat], <<1>> \in [1..2 -> Nat], <<1, "a">> \in Nat \X STRING>> --> <<TRUE, FALSE, TRUE>>
  <<[a |-> 1] \in [a : Nat], [a |-> 1, b |-> 1] \in [a : Nat], [b |-> 1] \in [a : Nat] \cup [b : Nat]>> --> <<TRUE, FALSE, TRUE>>
  <<0 \in Nat \ {0}, 1 \in Nat \ {0}, -1 \in Int \ Nat, 4 \in {n \in Nat : n % 2 = 0}, -1 \in Nat \cup {-1}>> --> <<FALSE, TRUE, TRUE, TRUE, TRUE>>
  <<Nat \cap {-1, 1}, {-1, 1} \ Nat, {1, 2} \subseteq Nat, -3 \in UNION {Nat, {-3}}>> --> <<{1}, {-1}, TRUE, TRUE>>
  <<IsFiniteSet(Nat), IsFiniteSet(1..9), IsFiniteSet(Seq({1})), IsFiniteSet(SUBSET {1})>> --> <<FALSE, TRUE, FALSE, TRUE>>
  <<[i \in 1..40 |-> 0] \in [1..40 -> 0..9], 1..40 \in SUBSET (1..50), Cardinality(SUBSET (1..25))>> --> <<TRUE, TRUE, 33554432>>
  LET S == {n \in 0..2 : 2 \div n = 1} IN <<1 \in S, 2 \in S, {1, 2, 3} \ S>> --> <<FALSE, TRUE, {1, 3}>>
`;

const FUNCTIONS = table`
  <<[i \in 1..2 |-> i] = <<1, 2>>, [a |-> 1] = ("a" :> 1), [i \in {} |-> 1] = <<>>, [i \in {2} |-> 1] = <<1>>>> --> <<TRUE, TRUE, TRUE, FALSE>>
  <<[a |-> 1, b |-> 2] = [b |-> 2, a |-> 1], [a |-> 1] = [b |-> 1], (2 :> 5 @@ 1 :> 4) = <<4, 5>>>> --> <<TRUE, FALSE, TRUE>>
  <<DOMAIN [a |-> 1], DOMAIN <<>>, DOMAIN [i \in {1}, j \in {2} |-> 0]>> --> <<{"a"}, {}, {<<1, 2>>}>>
  <<[i, j \in 1..2 |-> i - j][2, 1], [i, j \in 1..2 |-> i - j][<<1, 2>>], [a |-> 7]["a"], ("a" :> 7).a>> --> <<1, -1, 7, 7>>
  [<<a, b>> \in {<<1, 2>>}, c \in {3} |-> a + b + c][<<1, 2>>, 3] --> 6
  [n \in Nat |-> n * 2][21] --> 42
  <<[[n \in Nat |-> n] EXCEPT ![2] = @ + 7][2], [[n \in Nat |-> n] EXCEPT ![2] = 0][3]>> --> <<9, 3>>
  [<<1, 2>> EXCEPT ![1] = @ + 1, ![1] = @ * 5] --> <<10, 2>>
  LET f == <<1, 2>> IN [f EXCEPT ![1] = f[2], ![2] = f[1]] --> <<2, 1>>
  [[a |-> <<1, [b |-> 2]>>] EXCEPT !.a[2].b = @ + 1, !["a"][1] = 0] --> [a |-> <<0, [b |-> 3]>>]
  [<<<<1, 2>>, <<2>>>> EXCEPT ![1] = [@ EXCEPT ![Len(@)] = @ + 5]] --> <<<<1, 7>>, <<2>>>>
  [<<1>> EXCEPT ![1] = LET F(k) == @ + k IN F(1) + F(2)] --> <<5>>
  [[i, j \in {1} |-> 0] EXCEPT ![1, 1] = 9] --> (<<1, 1>> :> 9)
  <<[<<1>> EXCEPT ![2] = 1 \div 0], [[a |-> <<1>>] EXCEPT !.a[3] = 5], [[a |-> 1] EXCEPT !.b = 2]>> --> <<<<1>>, [a |-> <<1>>], [a |-> 1]>>
  <<1 :> 1 @@ 1 :> 2, <<1>> @@ <<5, 6>>, <<>> @@ [a |-> 1]>> --> <<<<1>>, <<1, 6>>, [a |-> 1]>>
  LET f[n \in 0..5] == IF n = 0 THEN 1 ELSE n * f[n - 1] IN <<f[5], DOMAIN f, [f EXCEPT ![2] = 0][3]>> --> <<120, {0, 1, 2, 3, 4, 5}, 6>>
  LET f[s \in SUBSET (1..40)] == IF s = {} THEN 0 ELSE 1 + f[s \ {CHOOSE e \in s : TRUE}] IN f[1..40] --> 40
  LET f[n \in 1..3] == 6 \div (n - 1) IN f[3] --> 3
  [n \in 0..2 |-> 6 \div n][2] --> 3
  LET f == [i, j \in 0..1 |-> 6 \div j] g == [i \in 0..1 |-> [j \in 0..1 |-> 6 \div j]] IN <<f[0, 1], g[0][1], DOMAIN g>> --> <<6, 6, {0, 1}>>
`;

const SEQUENCES = table`
  <<Len(<<>>), Head(<<1, 2>>), Tail(<<1, 2>>), Append(<<>>, <<>>), <<1>> \o <<2>> \o <<>>>> --> <<0, 1, <<2>>, <<<<>>>>, <<1, 2>>>>
  <<SubSeq(<<1, 2, 3>>, 2, 3), SubSeq(<<1>>, 5, 4), SelectSeq(<<1, 2, 3>>, LAMBDA e : e # 2)>> --> <<<<2, 3>>, <<>>, <<1, 3>>>>
  <<Len([i \in 1..3 |-> 0]), Append(1 :> 5, 6), Tail([i \in {2, 1} |-> i])>> --> <<3, <<5, 6>>, <<2>>>>
  <<"ab" \o "c", Len("abc"), SubSeq("abc", 2, 3), Tail("abc"), "" \o "">> --> <<"abc", 3, "bc", "bc", "">>
  <<Len("a\"\\\n\t"), "a" \o "b" = "ab", "(* \\* *)" \in STRING>> --> <<5, TRUE, TRUE>>
  <<ToString(-1), ToString("a"), ToString(<<1, {2}>>), ToString([a |-> TRUE])>> --> <<"-1", "\"a\"", "<<1, {2}>>", "[a |-> TRUE]">>
  SortSeq(<<3, 1, 2>>, >) --> <<3, 2, 1>>
  [__proto__ |-> 1, constructor |-> 2].constructor --> 2
`;

const NAMES = table`
  LET unused == 1 \div 0 First(a, b) == a IN First(1, unused) --> 1
  LET Pick(c, a, b) == IF c THEN a ELSE b IN Pick(1 > 2, Head(<<>>), 2) --> 2
  LET Each(S, e) == \A i \in S : e IN Each({}, 1 \div 0 = 1) --> TRUE
  LET Has(S, e) == \E i \in S : i = e + 1 IN {i \in 1..3 : Has(1..3, i)} --> {1, 2}
  {LET d == i * 2 IN {d + j : j \in {0, 1}} : i \in 1..2} --> {{2, 3}, {4, 5}}
  LET Map(F(_), S) == {F(e) : e \in S} IN {Map(LAMBDA e : e + k, {1}) : k \in 1..2} --> {{2}, {3}}
  LET Twice(F(_), a) == F(F(a)) Four(G(_), a) == Twice(LAMBDA b : Twice(G, b), a) IN Four(LAMBDA n : n * 2, 1) --> 16
  LET Do(F(_, _)) == F(1, 1 \div 0) IN Do(LAMBDA a, b : a) --> 1
  LET Do(_ ** _) == 2 ** 3 IN <<Do( + ), Do(<), Do(..)>> --> <<5, TRUE, {2, 3}>>
  LET a (+) b == a * 10 + b a^+ == a + 1 IN 1 (+) 2 \oplus 3^+ --> 124
  LET RECURSIVE Sum(_, _) Sum(n, acc) == IF n = 0 THEN acc ELSE Sum(n - 1, acc + n) IN Sum(100, 0) --> 5050
  LET RECURSIVE Skip(_, _) Skip(n, bad) == IF n = 0 THEN 0 ELSE Skip(n - 1, bad \div 0) IN Skip(3, 1) --> 0
  LET fs == [k \in 1..2 |-> [n \in Nat |-> n + k]] IN <<fs[1][10], fs[2][10]>> --> <<11, 12>>
  LET Above(k) == {n \in Nat : n > k} a == Above(1) b == Above(5) IN <<3 \in a, 3 \in b>> --> <<TRUE, FALSE>>
  ∀ i ∈ {1} ∪ {2} : ¬(i ≥ 3) ∧ ⟨i⟩ ≠ ⟨⟩ ∧ [j ∈ 1‥2 ↦ j][i] ∈ ℕ --> TRUE
`;

test.each([...INTEGERS, ...LOGIC, ...SETS, ...FUNCTIONS, ...SEQUENCES, ...NAMES])("%s is %s", async (text, value) => {
  expect(await evaluated(text)).toBe(value);
  expect(await evaluatedLate(text)).toBe(value);
});

test.each([
  ["/\\ \\/ TRUE\n   \\/ FALSE\n/\\ FALSE", "FALSE"],
  ["\\/ /\\ FALSE\n   /\\ TRUE\n\\/ TRUE", "TRUE"],
  ["/\\ FALSE\n/\\ TRUE\n=> FALSE", "TRUE"],
  ["/\\ FALSE\n/\\ TRUE\n   => FALSE", "FALSE"],
  ["/\\ \\E i \\in {} : TRUE\n/\\ TRUE\n\\/ TRUE", "TRUE"],
  ["/\\ IF TRUE THEN TRUE ELSE TRUE\n/\\ FALSE", "FALSE"],
  ["/\\ IF TRUE THEN TRUE ELSE TRUE\n   /\\ FALSE", "TRUE"],
])("the columns of %j make it %s", async (text, value) => {
  expect(await evaluated(text)).toBe(value);
});

const BEFORE = "a \\prec b == a[1] < b[1] \\/ (a[1] = b[1] /\\ a[2] < b[2])";

test.each([
  ["<<<<1, 2>> \\prec <<1, 3>>, <<1, 3>> \\prec <<1, 2>>, <<0, 9>> \\prec <<1, 0>>>>", BEFORE, "<<TRUE, FALSE, TRUE>>"],
  ["{p \\in (1..2) \\X (1..2) : <<1, 2>> \\prec p}", BEFORE, "{<<2, 1>>, <<2, 2>>}"],
  ["Both(<<4, 5>>, 2)", "Both(t, i) == <<t[i], t[1], t, Len(t)>>", "<<5, 4, <<4, 5>>, 2>>"],
  ["Both(<<4, 5>>, <<6>>)", "Both(t, u) == <<t[2], u[1], [k \\in 1..2 |-> t[k] + t[1]]>>", "<<5, 6, <<8, 9>>>>"],
  ["First(<<1>>, <<1 \\div 0>>)", "First(t, u) == IF t[1] = 1 THEN 7 ELSE u[1]", "7"],
])("a tuple that is written out as an argument is read like any other: %s", async (text, definition, value) => {
  expect(await evaluated(text, definition)).toBe(value);
});
