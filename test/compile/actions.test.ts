import { expect, test } from "vitest";
import { stepsOf, table } from "./support.js";

// Each row is Next, with the definitions that it needs in a LET, and the successors of the state x = 1, y = 2.
test.each(table`
  x' = y /\ y' = x --> 2 1
  x' \in 1..2 /\ y' = x' + 1 --> 1 2, 2 3
  x' \in 1..3 /\ x' \in 2..4 /\ x' # 3 /\ y' = 0 --> 2 0
  x' = 5 /\ x' \in Nat /\ y' = 0 --> 5 0
  x' = 5 /\ y' = 0 /\ x' = 6 --> none
  (x' = 3 \/ y' = 3) /\ (x' = 4 \/ y' = 4) /\ x' \in 3..4 /\ y' \in 3..4 --> 3 4, 4 3
  (x' = 7 \/ TRUE) /\ x' \in {7, 8} /\ y' = x' --> 7 7, 8 8
  \E i \in 1..2, j \in 1..2 : i # j /\ x' = i /\ y' = j --> 1 2, 2 1
  \E <<i, j>> \in {<<3, 4>>} : x' = i /\ y' = j --> 3 4
  \A i \in 1..2 : IF i = 1 THEN x' = 5 ELSE y' \in {6, 7} --> 5 6, 5 7
  (\A i \in 1..2 : x' \in i..3) /\ y' = 0 --> 2 0, 3 0
  (\A i \in {} : x' = 9) /\ x' = 0 /\ y' = 0 --> 0 0
  (x = 1 => x' = 5) /\ (x = 2 => x' = 6) /\ y' = 0 --> 5 0
  y' = 0 /\ CASE x = 0 -> x' = 7 [] x = 1 -> x' = 8 [] x > 0 -> x' = 9 --> 8 0
  x' \in 1..2 /\ IF x' = x THEN y' = 0 ELSE y' = 9 --> 1 0, 2 9
  x' \in 1..3 /\ ~(x' = 2) /\ ~UNCHANGED x /\ y' = y --> 3 2
  UNCHANGED <<x, <<y>>, <<>>>> --> 1 2
  LET v == <<x>> w == <<v, y>> IN UNCHANGED w --> 1 2
  x' \in 0..3 /\ y' \in 0..1 /\ UNCHANGED (x + y) --> 2 1, 3 0
  x' = 5 /\ UNCHANGED <<x, y>> --> none
  [x' = 5 /\ y' = 5]_<<x, y>> --> 1 2, 5 5
  <<x' \in 1..2 /\ y' = 0>>_x --> 2 0
  LET Set(v, e) == v' = e IN Set(x, y) /\ Set(y, x' + 1) --> 2 3
  LET Give(v, e) == v = e IN Give(x', 4) /\ Give(y', x') --> 4 4
  LET Keep(v) == UNCHANGED v IN Keep(<<x, y>>) --> 1 2
  LET Both(A, B) == A /\ B IN Both(x' = 3 \/ x' = 4, y' = x') --> 3 3, 4 4
  LET Some(A(_)) == \E i \in 1..2 : A(i) IN Some(LAMBDA i : x' = i) /\ y' = y --> 1 2, 2 2
  LET Do(A(_)) == A(x) /\ A(y) Reset(v) == v' = 0 IN Do(Reset) --> 0 0
  LET Plus(k) == x + k IN x' = 10 /\ y' = Plus(x)' --> 10 20
  LET Plus(k) == x + k IN x' = 10 /\ y' = Plus(x') --> 10 11
  LET Grew(e) == e' - e IN x' = 10 /\ y' = Grew(2 * x) --> 10 18
  LET d == x * 2 IN x' = d + 1 /\ y' = d' + d --> 3 8
  LET d == x' * 2 IN x' \in 1..2 /\ y' = d --> 1 2, 2 4
  \E i \in {x} : x' = 10 /\ y' = (i + x)' --> 10 11
  x' = <<5, 6>> /\ y' = x'[x] --> <<5, 6>> 5
  LET f[n \in 0..2] == IF n = 0 THEN x ELSE f[n - 1] + 1 IN x' = f[2] /\ y' = f[2]' --> 3 5
  LET RECURSIVE S(_) S(n) == IF n = 0 THEN 0 ELSE x + S(n - 1) IN x' = S(3) /\ y' = S(2)' --> 3 6
  (LET next == x' IN next) = 4 /\ y' = y --> 4 2
  LET f(k) == [n \in Nat |-> Assert(n = 5, "other key") /\ n > k + x] IN x' = 9 /\ y' = <<f(y)[5], f(0)[5]'>> --> 9 <<TRUE, FALSE>>
  LET S(k) == {n \in 1..9 : Assert(n = 5, "other element") /\ n > k + x} IN x' = 9 /\ y' = <<5 \in S(y), 0 \in S(y)>> --> 9 <<TRUE, FALSE>>
  x' \in 3..4 /\ y' = {n \in 1..4 : n >= x'} --> 3 {3, 4}, 4 {4}
  x' = 5 /\ y' = <<ENABLED (x' = 6), ENABLED (x = 5), (ENABLED (x = 5))'>> --> 5 <<TRUE, FALSE, TRUE>>
  x' = (ENABLED <<x' = 1>>_x) /\ y' = (ENABLED <<x' \in 1..2>>_x) --> FALSE TRUE
  LET A == x > 1 /\ x' = 0 IN y' = y /\ IF ENABLED A THEN A ELSE x' = 9 --> 9 2
  x' = 0 /\ y' = ENABLED (x' \in 1..3 /\ (ENABLED (x = 3 /\ x' = 0))') --> 0 TRUE
  LET A == x' \in {x + 1, x * 5} /\ y' = x IN A \cdot A --> 10 2, 25 5, 3 2, 6 5
  LET A == x' = x + 1 /\ y' = y IN A \cdot A \cdot A --> 4 2
  LET A == x' = x + 1 /\ y' = y IN x' \in 1..4 /\ y' = y /\ ~(A \cdot A) --> 1 2, 2 2, 4 2
  LET RECURSIVE A(_) A(n) == IF n = 0 THEN x' = 0 ELSE x' = n \/ A(n - 1) IN A(y) /\ y' = x' --> 0 0, 1 1, 2 2
  LET RECURSIVE A(_) A(n) == IF n = 0 THEN y' = x' + 1 ELSE x' \in n..4 /\ A(n - 1) IN A(3) --> 3 4, 4 5
  LET RECURSIVE A(_) A(n) == IF n = 0 THEN x' = 0 ELSE y' = n \/ A(n - 1) IN x' \in 0..1 /\ A(1) /\ y' \in 1..2 --> 0 1, 0 2, 1 1
  LET RECURSIVE A(_), B(_) A(n) == IF n = 0 THEN UNCHANGED <<x, y>> ELSE B(n - 1) B(n) == A(n) IN A(2) --> 1 2
  LET RECURSIVE A(_) A(n) == IF n = 0 THEN x' = 0 ELSE n < 3 /\ A(n - 1) IN x' = (ENABLED A(2)) /\ y' = ENABLED A(3) --> TRUE FALSE
  LET RECURSIVE A(_, _) A(q, sum) == IF q = <<>> THEN x' = sum ELSE LET h == Head(q) IN A(Tail(q), sum + h) IN A(<<x, y>>, y) /\ y' = y --> 5 2
  LET RECURSIVE D(_) D(S) == IF S = {} THEN 0 ELSE LET e == CHOOSE e \in S : TRUE IN x'[e] + D(S \ {e}) IN x' = <<4, 5>> /\ y' = D({x, y}) --> <<4, 5>> 9
  LET RECURSIVE Up(_) Up(n) == n = 0 \/ (x' > n /\ Up(n - 1)) IN x' \in 1..3 /\ y' = y /\ Up(2) --> 3 2
`)("%s leads to %s", async (next, states) => {
  const steps = await stepsOf(`Init == x = 1 /\\ y = 2\nNext == ${next}`);
  expect(steps).toBe(states === "none" ? "1 2 ->" : `1 2 -> ${states}`);
});

test.each(table`
  x \in 1..2 /\ y \in x..2 --> 1 1; 1 2; 2 2
  y = 1 /\ x = y + 1 /\ x > y --> 2 1
  (x = 1 \/ y = 1) /\ x \in 1..2 /\ y \in 1..2 --> 1 1; 1 2; 2 1
  \E i \in 1..2 : x = i /\ IF x = 1 THEN y = "a" ELSE y = "b" --> 1 "a"; 2 "b"
  LET Start(v) == v \in BOOLEAN IN Start(x) /\ y = ~x --> FALSE TRUE; TRUE FALSE
  LET twice == 2 * x IN x \in 1..2 /\ y = twice --> 1 2; 2 4
  x \in 1..2 /\ y = [n \in 1..2 |-> n * x] --> 1 <<1, 2>>; 2 <<2, 4>>
  x \in 1..2 /\ y = ENABLED (x = 2 /\ x' = 0) --> 1 FALSE; 2 TRUE
  LET RECURSIVE I(_) I(n) == IF n = 0 THEN x = 0 ELSE x = n \/ I(n - 1) IN I(1) /\ y = x --> 0 0; 1 1
`)("the initial states of %s are %s", async (init, states) => {
  expect((await stepsOf(`Init == ${init}\nNext == FALSE`)).replaceAll(" ->", "")).toBe(states);
});

test.each(table`
  I == INSTANCE Cell WITH v <- x, Step <- 3 Next == I!Add /\ y' = y --> 4 2
  I(v) == INSTANCE Cell WITH Step <- 3 Next == I(x)!Add /\ I(y)!Keep --> 4 2
  I(k) == INSTANCE Cell WITH v <- y, Step <- k Next == \E k \in 1..2 : I(k)!Add /\ x' = k --> 1 3, 2 4
  I == INSTANCE Cell WITH v <- x + y, Step <- 1 Next == x' \in 1..3 /\ y' \in 1..2 /\ I!Add --> 2 2, 3 1
  I == INSTANCE Cell WITH v <- <<x, y>>, Step <- 1 Next == I!Keep --> 1 2
  I == INSTANCE Cell WITH v <- x, Step <- 1 Next == x' = 7 /\ y' = I!Double' + I!Double --> 7 16
  Step == 5 INSTANCE Cell WITH v <- y Next == Add /\ x' = Double --> 4 7
`)("%s leads to %s", async (definitions, states) => {
  const Cell = "EXTENDS Naturals CONSTANT Step VARIABLE v Add == v' = v + Step Keep == UNCHANGED v Double == 2 * v";
  expect(await stepsOf(`Init == x = 1 /\\ y = 2\n${definitions}`, { Cell })).toBe(`1 2 -> ${states}`);
});
