---------------------------- MODULE PriorityThree ---------------------------
(* PriorityBakery's invariants for three processors, so that two of equal   *)
(* priority can meet a third, with flickering cells and failures.           *)
EXTENDS PriorityBakery

\* Leaves out what is only there for the log: seen, and j in the doorway. No later step reads them.
Essence == <<pc, choosing, number, priority, unsteady, ahead, urgent, unread, max,
             [i \in Procs |-> IF InDoorway(i) THEN 1 ELSE j[i]]>>
=============================================================================
