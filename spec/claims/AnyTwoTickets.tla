--------------------------- MODULE AnyTwoTickets ----------------------------
(* Any two tickets R and S can be held at once, so no way of wrapping       *)
(* around can tell which is older. The counterexample is the evidence.      *)
(*                                                                          *)
(* To keep the search small, only some of Bakery's steps are tried. 3 and 4 *)
(* drive the tickets up: each in turn draws, and fails once the other has   *)
(* drawn. 1 and 2 join when their ticket is next, and keep it. No read      *)
(* returns garbage.                                                         *)
EXTENDS Bakery
CONSTANTS R, S
ASSUME N = 4 /\ 1 <= R /\ R <= S

NoGarbage == {0}
Highest   == Max(Max(number[1], number[2]), Max(number[3], number[4]))
Quiet(P)  == \A k \in P : pc[k] \in {"ncs", "L2"}

Holder(self, wanted) ==
  /\ Quiet({3, 4}) /\ pc[self] # "L2"
  /\ pc[self] = "ncs" => Highest = wanted - 1
  /\ p(self)

Driver(self) ==
  /\ Quiet(Procs \ {self})
  /\ IF pc[self] = "L2" THEN number[self] < Highest /\ Fail(self) ELSE p(self) \/ Settle(self)

GuidedNext == Holder(1, R) \/ Holder(2, S) \/ Driver(3) \/ Driver(4)

NeverBoth == ~(number[1] = R /\ number[2] = S)
=============================================================================
