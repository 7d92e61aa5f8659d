----------------------------- MODULE KFailures ------------------------------
(* KExclusionBakery's invariants when processors fail.                      *)
EXTENDS KExclusionBakery
=============================================================================
