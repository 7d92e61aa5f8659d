--------------------------- MODULE FlickeringBit ----------------------------
(* Even a one-bit cell is not atomic: while choosing[j] goes from 1 to 0,   *)
(* one read may return the new value and a later one the old. The           *)
(* counterexample is the evidence.                                          *)
EXTENDS Bakery

VARIABLE readLow  \* history: whose choosing has been read as 0 during the write that lowers it

WatchedInit == Init /\ readLow = {}
WatchedNext == /\ Next
               /\ readLow' = {k \in Procs : /\ pc'[k] = "lowered"
                                            /\ k \in readLow \/ \E i \in Procs : j[i] = k /\ L2(i) /\ seen'[i] = 0}

NeverNewThenOld == [][\A i \in Procs : (L2(i) /\ j[i] \in readLow) => seen'[i] = 0]_vars
=============================================================================
