import { expect, test } from "vitest";
import { evaluated, failureOf, stepsOf, table } from "./support.js";

// Each row is an expression, the part of it that the error marks, and the message.
test.each(table`
  1 + 6 \div (2 - 2) --> 6 \div (2 - 2) --> Division by zero.
  1 % (-2) --> 1 % (-2) --> The right side of % must be positive, but it is -2.
  2^(-1) --> 2^(-1) --> The exponent must not be negative, but it is -1.
  0^0 --> 0^0 --> 0^0 is undefined.
  1 + "a" --> 1 + "a" --> Expected an integer, but the value is "a".
  1 < {} --> 1 < {} --> Expected an integer, but the value is {}.
  TRUE /\ 1 --> 1 --> Expected TRUE or FALSE, but the value is 1.
  IF "yes" THEN 1 ELSE 2 --> "yes" --> Expected TRUE or FALSE, but the value is "yes".
  1 = "a" --> 1 = "a" --> Cannot compare 1 with "a": they are different kinds of value.
  {} # <<>> --> {} # <<>> --> Cannot compare {} with <<>>: they are different kinds of value.
  1 \in 2 --> 1 \in 2 --> Expected a set, but the value is 2.
  <<5, 6>>[3] --> <<5, 6>>[3] --> 3 is not in the domain of <<5, 6>>, which is {1, 2}.
  [a |-> 1].b --> [a |-> 1].b --> "b" is not in the domain of [a |-> 1], which is {"a"}.
  {1}[1] --> {1}[1] --> Expected a function to apply to 1, but the value is {1}.
  "abc"[1] --> "abc"[1] --> Expected a function to apply to 1, but the value is "abc".
  [<<1>> EXCEPT ![1][1] = @] --> [<<1>> EXCEPT ![1][1] = @] --> Expected a function to update, but the value is 1.
  Head(<<>>) --> Head(<<>>) --> The empty sequence has no Head.
  Len(2 :> 1) --> Len(2 :> 1) --> Expected a sequence, but the value is (2 :> 1).
  SubSeq(<<1>>, 1, 2) --> SubSeq(<<1>>, 1, 2) --> 1..2 is not within the domain of <<1>>, which is 1..1.
  CHOOSE i \in {1} : i > 1 --> CHOOSE i \in {1} : i > 1 --> No element of {1} satisfies this CHOOSE.
  CASE FALSE -> 1 --> CASE FALSE -> 1 --> No arm of this CASE applies.
  \E <<a, b>> \in {<<1>>} : TRUE --> {<<1>>} --> Expected a tuple of 2, but the value is <<1>>.
  \A n \in Nat : n >= 0 --> Nat --> Cannot list the elements of the infinite set Nat.
  LET F(n) == 1 \div n IN F(1) + F(0) --> 1 \div n --> Division by zero.
  SelectSeq(<<0>>, LAMBDA n : 1 \div n = 1) --> 1 \div n --> Division by zero.
  [n \in 0..1 |-> 1 \div n][0] --> 1 \div n --> Division by zero.
  [n \in 0..1 |-> 1 \div n] = <<>> --> 1 \div n --> Division by zero.
  Cardinality({n \in 0..1 : 1 \div n = 1}) --> 1 \div n --> Division by zero.
`)("%s has no value", async (text, part, message) => {
  expect(await failureOf(evaluated(text))).toEqual(["evaluation", part, message]);
});

test.each(table`
  LET RECURSIVE F(_) F(n) == F(n) IN F(0) --> F(n) --> The recursion here is too deep. Does it reach its base case?
  LET RECURSIVE F(_) F(n) == IF n = 0 THEN 0 ELSE F(n * n) IN F(2) --> n * n --> This integer would have more than a million bits.
  LET RECURSIVE F(_) F(s) == IF s = "" THEN 0 ELSE F(s \o s) IN F("a") --> s \o s --> This sequence would have more than 2,000,000 elements.
  \E n \in 0..2^31 : FALSE --> 0..2^31 --> The set 0..2147483648 is too large to list: the limit is 2,000,000 elements.
  {1 : f \in [{1, 2} -> 1..9999]} --> [{1, 2} -> 1..9999] --> The set [{1, 2} -> 1..9999] is too large to list: the limit is 2,000,000 elements.
  Permutations(1..12) --> Permutations(1..12) --> This set of permutations would have more than 2,000,000 elements.
`)("%s is past a limit", async (text, part, message) => {
  expect(await failureOf(evaluated(text))).toEqual(["limit", part, message]);
});

test("an error at the bottom of a recursion through functions is met once", async () => {
  const definitions = "RECURSIVE F(_) F(n) == IF n = 0 THEN 1 \\div n ELSE [i \\in 1..1 |-> F(n - 1)][1]";
  expect(await failureOf(evaluated("F(60)", definitions))).toEqual(["evaluation", "1 \\div n", "Division by zero."]);
});

test.each(table`
  x' = 1 --> Next --> Next gives y' no value. Is UNCHANGED y missing?
  y' = 1 /\ (x' = 1 \/ TRUE) --> Next --> Next gives x' no value. Is UNCHANGED x missing?
  x' = y' /\ y' = 1 --> y --> y is used here before this step, or Init, has given it a value.
  (x' = 1 /\ y' = 1) \/ (y' = x' /\ x' = 1) --> x --> x is used here before this step, or Init, has given it a value.
  1 = x' /\ y' = 1 --> x --> x is used here before this step, or Init, has given it a value.
  y' = 1 /\ x' = [n \in 1..x |-> n][y] --> [n \in 1..x |-> n][y] --> 2 is not in the domain of [n \in 1..x |-> n], which is {1}.
  x' \in Nat /\ y' = 1 --> Nat --> Cannot list the elements of the infinite set Nat.
  y' = 1 /\ CASE x = 0 -> x' = 1 --> CASE x = 0 -> x' = 1 --> No arm of this CASE applies.
  y' = 1 /\ x' = [n \in 0..1 |-> 1 \div n] --> 1 \div n --> Division by zero.
  LET A == x' = 1 /\ y' = 1 IN ~(A \cdot A) /\ A --> A \cdot A --> x is used here before this step, or Init, has given it a value.
  (x' = 1) \cdot (x' = 1 /\ y' = 1) --> x' = 1 --> The first action of this composition gives y' no value.
`)("the step %s cannot be taken", async (next, part, message) => {
  const steps = stepsOf(`Init == x = 1 /\\ y = 2\nNext == ${next}`);
  expect(await failureOf(steps)).toEqual(["evaluation", part, message]);
});

test("Init must give every variable a value", async () => {
  const failure = await failureOf(stepsOf("Init == x = 1\nNext == FALSE"));
  expect(failure).toEqual(["evaluation", "Init", "The initial predicate gives y no value."]);
});

test.each(table`
  LET RECURSIVE R(_, _) R(v, n) == IF n = 0 THEN v' = 1 ELSE R(v, n - 1) IN R(x, 1) --> R(x, 1)
  LET RECURSIVE R(_, _) R(a, b) == IF b' = 0 THEN TRUE ELSE LET c == a IN R(0, c) IN R(x, 1) --> R(x, 1)
  LET Do(F(_)) == LET RECURSIVE R(_) R(n) == IF n = 0 THEN F(x) ELSE R(n - 1) IN R(1) IN Do(LAMBDA v : v' = 1) --> R(1)
`)("a recursive operator may not prime an argument: %s", async (next, part) => {
  const failure = await failureOf(stepsOf(`Init == x = 1 /\\ y = 2\nNext == x' = 0 /\\ y' = 0 /\\ ${next}`));
  expect(failure).toEqual([
    "unsupported",
    part,
    "The recursive operator R primes an argument, which is not supported.",
  ]);
});

test("a component that a tuple argument lacks is an error in the definition", async () => {
  expect(await failureOf(evaluated("Third(<<5, 6>>)", "Third(t) == t[3]"))).toEqual([
    "evaluation",
    "t[3]",
    "3 is not in the domain of <<5, 6>>, which is {1, 2}.",
  ]);
});
