import { examples } from "./evaluate.js";

examples(
  "Bitwise",
  `
  <<12 & 10, 12 | 10, 12 ^^ 10, shiftR(12, 2), Not(10), Not(0)>> ==> <<8, 14, 6, 3, 5, 0>>
  (2^64) | 1 ==> 18446744073709551617
  (-1) & 1 ==> evaluation: Expected a natural number, but the value is -1.`,
);

examples(
  "Combinatorics",
  `
  <<factorial[0], factorial[25], choose(5, 2), choose(5, 5)>> ==> <<1, 15511210043330985984000000, 10, 1>>
  choose(2, 3) ==> 0
  factorial[10^9] ==> limit: This product would have more than 10000 factors.`,
);

examples(
  "DyadicRationals",
  `
  <<IsDyadicRational(Half(One)), IsDyadicRational([num |-> 1, den |-> 3])>> ==> <<TRUE, FALSE>>
  <<Add(Half(One), Half(One)) = One, Half(Zero) = Zero>> ==> <<TRUE, TRUE>>
  <<PrettyPrint(Add(Half(One), Half(Half(One)))), PrettyPrint(Zero), PrettyPrint(Add(One, One))>> ==> <<"3/4", "0", "2/1">>
  Half([num |-> 1, den |-> 3]) ==> evaluation: Expected a dyadic rational, but the value is [den |-> 3, num |-> 1].`,
);

examples(
  "VectorClocks",
  `
  IsCausalOrder(<<[a |-> 1], [b |-> 1], [a |-> 1, b |-> 2]>>, LAMBDA e : e) ==> TRUE
  IsCausalOrder(<<[a |-> 1, b |-> 1], [a |-> 1]>>, LAMBDA e : e) ==> FALSE
  CausalOrder(<<[a |-> 1, b |-> 1], [a |-> 1]>>, LAMBDA e : e, LAMBDA e : "a", LAMBDA c : DOMAIN c) ==> <<[a |-> 1], [a |-> 1, b |-> 1]>>`,
);

examples("Statistics", "ChiSquare(1, 2, 3) ==> unsupported: ChiSquare is not supported: it needs real numbers.");
