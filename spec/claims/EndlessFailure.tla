--------------------------- MODULE EndlessFailure ---------------------------
(* A processor that fails and restarts for ever can hold another at L2 for  *)
(* ever. The counterexample is the evidence.                                *)
EXTENDS Progress

NeverStuckAtL2 == \A i \in Procs : []<>(pc[i] # "L2")
=============================================================================
