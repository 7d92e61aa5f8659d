------------------------------ MODULE KStarves ------------------------------
(* A processor can starve while K others keep entering, if each is choosing *)
(* whenever it looks. The counterexample is the evidence.                   *)
(*                                                                          *)
(* To keep the search small, processor N draws first and the others then    *)
(* come one at a time. Every processor is treated fairly.                   *)
EXTENDS KExclusionBakery

MayCome(i) == IF i = N THEN \A k \in Procs : pc[k] = "ncs"
                       ELSE InBakery(N) /\ \A k \in 1..(N - 1) : pc[k] = "ncs"

Step(self) == (pc[self] = "ncs" => MayCome(self)) /\ p(self)
GuidedNext == \E self \in Procs : Step(self)
GuidedSpec == Init /\ [][GuidedNext]_vars /\ Fairness

LastIsServed == InDoorway(N) ~> N \in Inside
=============================================================================
