-------------------------- MODULE PriorityStarves ---------------------------
(* With no failure at all, a low priority can wait at the gate for ever.    *)
(* The counterexample is the evidence.                                      *)
EXTENDS PriorityProgress

EveryoneIsServed == FailuresStop => \A i \in Procs : Asking(i) ~> Over(i)
=============================================================================
