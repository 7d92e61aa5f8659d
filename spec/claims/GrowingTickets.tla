--------------------------- MODULE GrowingTickets ---------------------------
(* Two processors take the tickets past any Limit, with no garbage and no   *)
(* failure, by never leaving the bakery empty. The counterexample is the    *)
(* evidence.                                                                *)
EXTENDS SimplifiedBakery
CONSTANT Limit

WithinLimit == \A i \in Procs : number[i] <= Limit
=============================================================================
