----------------------------- MODULE SlowGrowth -----------------------------
(* If no read returns more than has been written, no ticket exceeds the     *)
(* number of tickets drawn. One a millisecond for a year is then below      *)
(* 2^35.                                                                    *)
EXTENDS SimplifiedBakery

VARIABLE draws  \* history: how many tickets have been drawn

CountedInit == Init /\ draws = 0
CountedNext == Next /\ draws' = draws + (IF \E i \in Procs : pc[i] = "drawn" /\ pc'[i] = "lowered" THEN 1 ELSE 0)
FewDraws    == draws <= MaxTicket

AtMostOneADraw == \A i \in Procs : number[i] <= draws

\* 1000 * 60 * 60 * 24 * 366 < 2^35, with both sides divided by 2^10 to fit TLC's integers.
ASSUME 125 * 15 * 15 * 3 * 366 < 2^25
=============================================================================
