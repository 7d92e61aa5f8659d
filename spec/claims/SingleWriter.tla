---------------------------- MODULE SingleWriter ----------------------------
(* The algorithm rests on no lower-level exclusion: only its owner writes a *)
(* cell, and no step both reads and writes shared memory.                   *)
EXTENDS Bakery

CellsOf(i) == <<choosing[i], number[i], unsteady[i]>>

OnlyOwnerWrites == [][\A i \in Procs : CellsOf(i)' # CellsOf(i) => p(i) \/ Fail(i) \/ Settle(i)]_vars

ReadsWriteNothing == [][\A i \in Procs : (scan(i) \/ L2(i) \/ L3(i)) => UNCHANGED <<choosing, number, unsteady>>]_vars

\* What a write stores follows from the writer's private variables alone.
WritesReadNothing == [][\A i \in Procs : /\ choosing'[i] # choosing[i] => choosing'[i] = (IF raised(i) THEN 1 ELSE 0)
                                         /\ number'[i] # number[i] => number'[i] = (IF drawn(i) THEN max[i] + 1 ELSE 0)]_vars
=============================================================================
