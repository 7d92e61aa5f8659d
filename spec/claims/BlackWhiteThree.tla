--------------------------- MODULE BlackWhiteThree --------------------------
(* BlackWhiteBakery's invariants for three processors, which is where a     *)
(* flickering colour first does harm. Nobody fails, so the model needs no   *)
(* bound.                                                                   *)
EXTENDS BlackWhiteBakery

\* Leaves out what is only there for the log: seen, shade, and j in the doorway. No later step reads them.
Essence == <<pc, choosing, ticket, colour, unsteady, ahead, faultless, unread, max, mine,
             [i \in Procs |-> IF InBakery(i) THEN j[i] ELSE 1]>>
=============================================================================
