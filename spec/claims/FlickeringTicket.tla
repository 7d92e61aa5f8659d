-------------------------- MODULE FlickeringTicket --------------------------
(* BlackWhiteBakery's bound on tickets needs atomic tickets. Here one reads *)
(* as anything while its owner is about to write it.                        *)
EXTENDS BlackWhiteBakery

Writing(k)         == pc[k] \in {"drawn", "left"}
AnyNumber(k)       == IF Writing(k) THEN 0..N ELSE {ticket[k].number}
AnyTicketColour(k) == IF Writing(k) THEN Colours ELSE {ticket[k].colour}
=============================================================================
