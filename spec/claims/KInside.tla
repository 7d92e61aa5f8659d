------------------------------ MODULE KInside -------------------------------
(* K processors can be inside together. The counterexample is the evidence. *)
EXTENDS KExclusionBakery

FewerThanKInside == Cardinality(Inside) < K
=============================================================================
