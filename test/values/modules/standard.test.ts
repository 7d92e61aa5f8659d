import { expect, test } from "vitest";
import { NATIVE_MODULES } from "../../../src/values/modules/index.js";
import { examples, using } from "./evaluate.js";

examples(
  "Sequences",
  String.raw`
  <<1, 2>> \in Seq(Nat) ==> TRUE
  <<Len(<<7, 8>>), Len("abc")>> ==> <<2, 3>>
  <<1>> \o <<>> \o <<2>> ==> <<1, 2>>
  "a" \o "b" ==> "ab"
  "a" \o <<1>> ==> evaluation: Expected a string, but the value is <<1>>.
  <<>> \o "a" ==> evaluation: Expected a sequence, but the value is "a".
  Append(1 :> 5, 6) ==> <<5, 6>>
  <<Head(<<4, 5>>), Tail(<<4, 5>>), Tail("ab")>> ==> <<4, <<5>>, "b">>
  Head(<<>>) ==> evaluation: The empty sequence has no Head.
  Tail("") ==> evaluation: The empty sequence has no Tail.
  <<SubSeq(<<4, 5, 6>>, 2, 3), SubSeq(<<4>>, 9, 2), SubSeq("abc", 2, 2)>> ==> <<<<5, 6>>, <<>>, "b">>
  SubSeq(<<4>>, 1, 2) ==> evaluation: 1..2 is not within the domain of <<4>>, which is 1..1.
  SelectSeq(<<3, 1, 2>>, LAMBDA x : x > 1) ==> <<3, 2>>
  SelectSeq(<<3>>, LAMBDA x : x) ==> evaluation: Expected TRUE or FALSE, but the value is 3.
  Len(2 :> 1) ==> evaluation: Expected a sequence, but the value is (2 :> 1).`,
);

examples(
  "FiniteSets",
  String.raw`
  <<IsFiniteSet({1}), IsFiniteSet(Nat)>> ==> <<TRUE, FALSE>>
  IsFiniteSet(Nat \ Int) ==> evaluation: Cannot tell whether (Nat \ Int) is finite.
  Cardinality(SUBSET (1..70)) ==> 1180591620717411303424
  Cardinality(Nat) ==> evaluation: Cannot list the elements of the infinite set Nat.`,
);

examples(
  "TLC",
  String.raw`
  3 :> 1 @@ 2 :> 2 @@ 3 :> 3 ==> (2 :> 2 @@ 3 :> 1)
  <<>> @@ 1 ==> evaluation: Expected a function, but the value is 1.
  Permutations({"a", "b"}) ==> {[a |-> "a", b |-> "b"], [a |-> "b", b |-> "a"]}
  Permutations(1..12) ==> limit: This set of permutations would have more than 2,000,000 elements.
  SortSeq(<<21, 10, 20>>, LAMBDA a, b : a \div 10 < b \div 10) ==> <<10, 21, 20>>
  Assert(TRUE, "no") ==> TRUE
  Assert(FALSE, <<"no", 1>>) ==> assertion: <<"no", 1>>
  {1} \in Any ==> TRUE
  ToString(<<1, {2}>>) ==> "<<1, {2}>>"
  <<TLCEval(SUBSET {1}), TLCEval(Nat)>> ==> <<{{}, {1}}, Nat>>
  <<TLCSet(1, 5), TLCGet(1)>> ==> <<TRUE, 5>>
  TLCGet(1) ==> evaluation: TLCGet(1) has no value: no TLCSet(1, …) came before it.
  TLCGet("spec") ==> unsupported: TLCGet("spec") is not supported here.
  TLCSet("pause", TRUE) ==> unsupported: TLCSet("pause", …) is not supported.
  <<TLCSet(1, 5), TLCSet("s:a", 6), TLCGet("all"), TLCGet("all:named")["s:a"]>> ==> <<TRUE, TRUE, <<<<5>>>>, <<6>>>>
  RandomElement([1..50 -> SUBSET (1..50)]) \in [1..50 -> SUBSET (1..50)] ==> TRUE
  RandomElement({}) ==> evaluation: The empty set has no element to pick.`,
);

test("Print and PrintT print", async () => {
  const { result, output } = await using("TLC");
  expect(result('<<Print("a", 1), PrintT({2})>>')).toBe("<<1, TRUE>>");
  expect(output).toEqual(['"a"  1', "{2}"]);
});

test("random picks reach every element", async () => {
  const { result } = await using("Randomization");
  const seen = (text: string) => [...new Set(Array.from({ length: 60 }, () => result(text)))].sort();
  expect(seen("RandomElement(SUBSET {1, 2})")).toEqual(["{1, 2}", "{1}", "{2}", "{}"]);
  expect(seen("RandomSubset(2, 1..3)")).toEqual(["{1, 2}", "{1, 3}", "{2, 3}"]);
});

examples(
  "Randomization",
  `
  Cardinality(RandomSubset(30, [1..40 -> BOOLEAN])) ==> 30
  Cardinality(RandomSubset(500, 1..3000)) ==> 500
  RandomSubset(5, {1, 2}) ==> {1, 2}
  RandomSubset(-1, {1}) ==> evaluation: Expected a natural number, but the value is -1.
  <<RandomSetOfSubsets(3, 2, {1, 2}), RandomSetOfSubsets(3, 0, {1, 2})>> ==> <<{{1, 2}}, {{}}>>
  RandomSetOfSubsets(1, 3, {1, 2}) ==> evaluation: Subsets of 2 elements cannot have 3 on average.
  TestRandomSetOfSubsets(3, 0, {1}) ==> <<1, 1, 1, 1, 1>>`,
);

examples(
  "Bags",
  String.raw`
  <<IsABag([a |-> 2]), IsABag([a |-> 0]), IsABag(EmptyBag)>> ==> <<TRUE, FALSE, TRUE>>
  <<SetToBag({"a"}), BagToSet([a |-> 2]), BagIn("b", [a |-> 2])>> ==> <<[a |-> 1], {"a"}, FALSE>>
  [a |-> 2] (+) [a |-> 1, b |-> 1] ==> [a |-> 3, b |-> 1]
  [a |-> 2, b |-> 1] (-) [a |-> 1, b |-> 4, c |-> 1] ==> [a |-> 1]
  BagUnion({[a |-> 2], [a |-> 1, b |-> 1]}) ==> [a |-> 3, b |-> 1]
  <<[a |-> 1] \sqsubseteq [a |-> 2], [a |-> 1] \sqsubseteq [b |-> 2]>> ==> <<TRUE, FALSE>>
  SubBag([a |-> 2]) ==> {<<>>, [a |-> 1], [a |-> 2]}
  SubBag([a |-> 2000, b |-> 2000]) ==> limit: This set of bags would have more than 2,000,000 elements.
  BagOfAll(LAMBDA x : "c", [a |-> 2, b |-> 1]) ==> [c |-> 3]
  <<BagCardinality([a |-> 2, b |-> 1]), CopiesIn("a", [a |-> 2]), CopiesIn("b", [a |-> 2])>> ==> <<3, 2, 0>>
  BagCardinality([a |-> "x"]) ==> evaluation: Expected a bag, but the value is [a |-> "x"].`,
);

examples(
  "TLCExt",
  `
  <<AssertEq(1, 1), AssertEq(1, 2), TLCNoOp(3), TLCCache(4, {}), TLCModelValue("m")>> ==> <<TRUE, FALSE, 3, 4, m>>
  <<TLCGetOrDefault(1, 7), TLCGetAndSet(1, LAMBDA a, b : a + b, 2, 5), TLCGet(1)>> ==> <<7, 5, 7>>
  Trace ==> unsupported: Trace is not supported: it depends on the inner workings of TLC.`,
);

examples("Reals", "1 / 2 ==> unsupported: / is not supported: there are no real numbers here, only integers.");

examples(
  "WellFoundedInduction",
  "IsWellFoundedOn({}, {}) ==> unsupported: IsWellFoundedOn is not supported: it only serves proofs.",
);

test.each([...NATIVE_MODULES.keys()])("%s and the modules that it extends define no name twice", async (name) => {
  const reached = new Set([name]);
  const names = [];
  for (const each of reached) {
    const module = await NATIVE_MODULES.get(each)();
    for (const parent of module.extends ?? []) reached.add(parent);
    names.push(...module.operators.map((operator) => operator.name));
  }
  expect(names).toEqual([...new Set(names)]);
});
