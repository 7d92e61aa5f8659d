------------------------------ MODULE KStarves ------------------------------
(* A processor can starve while K others keep entering, if each is choosing *)
(* whenever it looks. The counterexample is the evidence.                   *)
EXTENDS KProgress

LastIsServed == InDoorway(N) ~> N \in Inside
=============================================================================
