------------------------------ MODULE TornRead ------------------------------
(* A read may return 7456 while 0 becomes 1. The counterexample is the      *)
(* evidence.                                                                *)
EXTENDS Bakery

Garbage == {0, 1, 7456}

NeverReads7456 == ~\E i, k \in Procs : number[k] = 0 /\ pc[k] = "drawn" /\ max[k] = 0 /\ seen[i] = 7456
=============================================================================
