----------------------------- MODULE KOvertakes -----------------------------
(* KExclusionBakery is not first come, first served: a processor can enter  *)
(* while one that came earlier is still waiting. The counterexample is the  *)
(* evidence.                                                                *)
EXTENDS KExclusionBakery

NoWaiterPassed == \A k \in Inside : ahead[k] \subseteq Inside
=============================================================================
