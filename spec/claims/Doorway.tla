------------------------------ MODULE Doorway -------------------------------
(* The doorway never waits, and takes N + 4 steps whatever the others do.   *)
EXTENDS Bakery, FiniteSets

NeverWaits == \A i \in Procs : InDoorway(i) => ENABLED p(i)

StepsLeft(i) == CASE pc[i] = "scan"     -> 4 + Cardinality(unread[i])
                  [] pc[i] = "drawing"  -> 4
                  [] pc[i] = "drawn"    -> 3
                  [] pc[i] = "lowering" -> 2
                  [] pc[i] = "lowered"  -> 1
                  [] OTHER              -> 0

FixedLength == [][\A i \in Procs : /\ raised(i) => StepsLeft(i)' = N + 4
                                   /\ (InDoorway(i) /\ p(i)) => StepsLeft(i)' = StepsLeft(i) - 1]_vars
=============================================================================
