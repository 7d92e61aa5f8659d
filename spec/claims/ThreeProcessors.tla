-------------------------- MODULE ThreeProcessors ---------------------------
(* Bakery's invariants for three processors, with flickering cells and      *)
(* failures.                                                                *)
EXTENDS Bakery
=============================================================================
