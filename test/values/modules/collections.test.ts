import { examples } from "./evaluate.js";

const PAIR = "LAMBDA a, b : <<a, b>>";

examples(
  "Folds",
  `
  MapThenFoldSet(${PAIR}, 0, LAMBDA x : -x, LAMBDA s : Cardinality(s), {1, 2}) ==> <<-2, <<-1, 0>>>>
  MapThenFoldSet(${PAIR}, 0, LAMBDA x : x, LAMBDA s : 9, {1}) ==> evaluation: The fold chose 9, which is not in {1}.`,
);

examples(
  "Functions",
  String.raw`
  <<Restrict(<<5, 6>>, {2}), Range(<<6, 5, 6>>)>> ==> <<(2 :> 6), {5, 6}>>
  Restrict(<<5>>, {2}) ==> evaluation: 2 is not in the domain of <<5>>, which is {1}.
  <<RestrictDomain(<<6, 1>>, LAMBDA x : x > 1), RestrictValues(<<6, 1>>, LAMBDA x : x > 1)>> ==> <<(2 :> 1), <<6>>>>
  <<IsRestriction(<<5>>, <<5, 6>>), IsRestriction(<<6>>, <<5, 6>>), IsRestriction(<<5>>, <<>>)>> ==> <<TRUE, FALSE, FALSE>>
  Pointwise(<<1, 2>>, <<10, 20>>, LAMBDA a, b : a - b) ==> <<-9, -18>>
  Inverse(<<"b", "a">>, {1, 2}, {"a", "b", "c"}) ==> [a |-> 2, b |-> 1, c |-> 1]
  AntiFunction(<<"b", "a">>) ==> [a |-> 2, b |-> 1]
  <<IsInjective(<<1, 2>>), IsInjective(<<1, 1>>)>> ==> <<TRUE, FALSE>>
  <<Injection({1, 2}, {5, 6}), Injection({1, 2}, {5})>> ==> <<{<<5, 6>>, <<6, 5>>}, {}>>
  <<<<1, 2>> \in Injection(1..2, 1..5000), <<1, 1>> \in Injection(1..2, 1..5000)>> ==> <<TRUE, FALSE>>
  Cardinality(Surjection(1..3, 1..2)) ==> 6
  <<Bijection({1}, {5}), Bijection({1}, {5, 6})>> ==> <<{<<5>>}, {}>>
  <<ExistsInjection({1}, {}), ExistsSurjection({1}, {}), ExistsSurjection({1, 2}, {1}), ExistsBijection({}, {})>> ==> <<FALSE, FALSE, TRUE, TRUE>>
  FoldFunction(${PAIR}, 0, <<5, 6>>) ==> <<6, <<5, 0>>>>
  FoldFunctionOnSet(${PAIR}, 0, <<5, 6>>, {2}) ==> <<6, 0>>
  <<SumFunction(<<5, 5>>), SumFunctionOnSet(<<5, 6>>, {2})>> ==> <<10, 6>>`,
);

examples(
  "FiniteSetsExt",
  String.raw`
  <<FoldSet(${PAIR}, 0, {1, 2}), ReduceSet(${PAIR}, {1}, 0)>> ==> <<<<2, <<1, 0>>>>, <<1, 0>>>>
  <<SumSet(1..4), ProductSet(1..4), MapThenSumSet(LAMBDA x : 3, 1..4)>> ==> <<10, 24, 12>>
  <<FlattenSet({{1}, {2}}), SymDiff({1, 2}, {2, 3}), Quantify(1..5, LAMBDA x : x > 3)>> ==> <<{1, 2}, {1, 3}, 2>>
  <<kSubset(2, 1..3), kSubset(0, {}), kSubset(2, {1})>> ==> <<{{1, 2}, {1, 3}, {2, 3}}, {{}}, {}>>
  <<Cardinality(kSubset(20, 1..40)), {1} \in kSubset(20, 1..40), 1..20 \in kSubset(20, 1..40)>> ==> <<137846528820, FALSE, TRUE>>
  <<Min({3, -1}), Max({3, -1})>> ==> <<-1, 3>>
  Max({}) ==> evaluation: The empty set has no Max.
  Min({1, "a"}) ==> evaluation: Expected an integer, but the value is "a".
  <<Choices({{1, 2}, {2}}), Choices({})>> ==> <<{{2}, {1, 2}}, {{}}>>
  ChooseUnique(1..3, LAMBDA x : x > 2) ==> 3
  ChooseUnique(1..3, LAMBDA x : x > 1) ==> evaluation: ChooseUnique needs exactly one element of {1, 2, 3} to pass, but 2 do.`,
);

examples(
  "SequencesExt",
  String.raw`
  <<ToSet(<<2, 1, 2>>), ToBag(<<"a", "a">>), SetToSeq({2, 1})>> ==> <<{1, 2}, [a |-> 2], <<1, 2>>>>
  <<SetToSeqs({1, 2}), SetToSortSeq(1..3, LAMBDA a, b : a > b)>> ==> <<{<<1, 2>>, <<2, 1>>}, <<3, 2, 1>>>>
  SetToAllKPermutations({1, 2}) ==> {<<>>, <<1>>, <<2>>, <<1, 2>>, <<2, 1>>}
  <<TupleOf({7}, 2), SeqOf({7}, 2), BoundedSeq({}, 1)>> ==> <<{<<7, 7>>}, {<<>>, <<7>>, <<7, 7>>}, {<<>>}>>
  <<<<1, 2>> \in SeqOf(Nat, 2), <<1, 2>> \in SeqOf(Nat, 1)>> ==> <<TRUE, FALSE>>
  <<Contains(<<1>>, 1), Contains(<<1>>, 2)>> ==> <<TRUE, FALSE>>
  <<IsSorted(<<1, 2>>, LAMBDA a, b : a < b), IsSorted(<<1, 2, 3>>, LAMBDA a, b : a + 1 = b)>> ==> <<TRUE, FALSE>>
  <<Reverse(<<1, 2>>), Remove(<<1, 2, 1>>, 1), ReplaceAll(<<1, 2, 1>>, 1, 3)>> ==> <<<<2, 1>>, <<2>>, <<3, 2, 3>>>>
  <<SelectInSeq(<<0, 5, 5>>, LAMBDA x : x > 0), SelectLastInSeq(<<0, 5, 5>>, LAMBDA x : x > 0), SelectInSeq(<<>>, LAMBDA x : x)>> ==> <<2, 3, 0>>
  <<SelectInSubSeq(<<5, 5, 5, 5>>, 2, 3, LAMBDA x : x > 0), SelectLastInSubSeq(<<5, 5, 5, 5>>, 2, 3, LAMBDA x : x > 0)>> ==> <<2, 3>>
  <<InsertAt(<<1>>, 1, 9), InsertAt(<<1>>, 2, 9), ReplaceAt(<<1, 2>>, 2, 9), RemoveAt(<<1, 2>>, 1)>> ==> <<<<9, 1>>, <<1, 9>>, <<1, 9>>, <<2>>>>
  InsertAt(<<1>>, 3, 9) ==> evaluation: 1..2 is not within the domain of <<1>>, which is 1..1.
  <<RemoveFirst(<<1, 2, 1>>, 1), RemoveFirstMatch(<<1, 2>>, LAMBDA x : x > 5)>> ==> <<<<2, 1>>, <<1, 2>>>>
  <<Cons(1, <<2>>), Snoc(1, <<2>>), Front(<<1, 2>>), Last(<<1, 2>>)>> ==> <<<<1, 2>>, <<2, 1>>, <<1>>, 2>>
  <<SeqMod(6, 3), SeqMod(7, 3)>> ==> <<3, 1>>
  FoldSeq(${PAIR}, 0, <<5, 6>>) ==> <<6, <<5, 0>>>>
  FoldLeft(${PAIR}, 0, <<5, 6>>) ==> <<<<0, 5>>, 6>>
  FoldRight(${PAIR}, <<5, 6>>, 0) ==> <<5, <<6, 0>>>>
  FoldLeftDomain(${PAIR}, 0, <<5, 6>>) ==> <<<<0, 1>>, 2>>
  FoldRightDomain(${PAIR}, <<5, 6>>, 0) ==> <<1, <<2, 0>>>>
  <<FlattenSeq(<<<<1>>, <<>>, <<2>>>>), FlattenSeq(<<"a", "b">>), FlattenSeq(<<>>)>> ==> <<<<1, 2>>, "ab", <<>>>>
  Zip(<<1, 2>>, <<3>>) ==> <<<<1, 3>>>>
  Interleave(<<1, 2>>, <<3, 4>>) ==> <<<<1>>, <<3>>, <<2>>, <<4>>>>
  Interleave(<<1>>, <<>>) ==> evaluation: Interleave needs two sequences of the same length.
  <<IsPrefix(<<1>>, <<1, 2>>), IsPrefix("ab", "a"), IsStrictPrefix(<<1>>, <<1>>)>> ==> <<TRUE, FALSE, FALSE>>
  <<IsSuffix(<<2>>, <<1, 2>>), IsSuffix("ab", "b"), IsStrictSuffix("b", "ab")>> ==> <<TRUE, FALSE, TRUE>>
  <<Prefixes(<<1, 2>>), Suffixes(<<1, 2>>)>> ==> <<{<<>>, <<1>>, <<1, 2>>}, {<<>>, <<2>>, <<1, 2>>}>>
  <<CommonPrefixes({<<1, 2>>, <<1, 3>>}), LongestCommonPrefix({"abc", "abd"})>> ==> <<{<<>>, <<1>>}, "ab">>
  SubSeqs("abc") ==> {"", "a", "ab", "abc", "b", "bc", "c"}
  AllSubSeqs(<<1, 2, 3>>) \ SubSeqs(<<1, 2, 3>>) ==> {<<1, 3>>}
  <<IndexFirstSubSeq(<<2, 3>>, <<1, 2, 3>>), ReplaceSubSeqAt(2, "X", "bc", "abcd")>> ==> <<2, "aXd">>
  IndexFirstSubSeq("x", "a") ==> evaluation: "x" does not occur in "a".
  <<ReplaceFirstSubSeq("X", "a", "baa"), ReplaceFirstSubSeq("X", "", "a"), ReplaceFirstSubSeq("X", "b", "a")>> ==> <<"bXa", "Xa", "a">>
  <<ReplaceAllSubSeqs("X", "aa", "aaaaa"), ReplaceAllSubSeqs("X", "", "ab"), ReplaceAllSubSeqs(<<>>, <<1>>, <<1, 2, 1>>)>> ==> <<"XXa", "XaXb", <<2>>>>`,
);

examples(
  "BagsExt",
  `
  <<BagAdd([a |-> 1], "a"), BagAdd(<<>>, "a")>> ==> <<[a |-> 2], [a |-> 1]>>
  <<BagRemove([a |-> 2], "a"), BagRemove([a |-> 1], "a"), BagRemove([a |-> 1], "b")>> ==> <<[a |-> 1], <<>>, [a |-> 1]>>
  BagRemoveAll([a |-> 2, b |-> 1], "a") ==> [b |-> 1]
  FoldBag(${PAIR}, 0, 7 :> 2) ==> <<<<0, 7>>, 7>>
  MapThenFoldBag(LAMBDA a, b : a + b, 0, LAMBDA x : -x, LAMBDA s : 0, 3 :> 2 @@ 4 :> 1) ==> -10
  <<SumBag(3 :> 2 @@ 4 :> 1), ProductBag(3 :> 2 @@ 4 :> 1)>> ==> <<10, 36>>`,
);

examples(
  "Apalache",
  `
  <<MkSeq(2, LAMBDA i : -i), FunAsSeq(<<5, 6>>, 1, 2), SetAsFun({<<"a", 1>>})>> ==> <<<<-1, -2>>, <<5>>, [a |-> 1]>>
  <<ApaFoldSet(${PAIR}, 0, {1}), ApaFoldSeqLeft(${PAIR}, 0, <<6, 5>>), Expand({1})>> ==> <<<<0, 1>>, <<<<0, 6>>, 5>>, {1}>>
  Gen(3) ==> unsupported: Gen is not supported: it needs a symbolic checker.`,
);
