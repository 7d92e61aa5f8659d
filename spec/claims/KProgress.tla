----------------------------- MODULE KProgress ------------------------------
(* K - 1 processors that stay inside for ever keep nobody out, and while    *)
(* anyone waits someone enters.                                             *)
(*                                                                          *)
(* Processors 1..K-1 have no fairness at cs. Nobody fails, and the model is *)
(* finite in the way that Progress explains.                                *)
EXTENDS KExclusionBakery

Stayers == 1..(K - 1)
Others  == Procs \ Stayers

TicketsAreLow == \A k \in Procs : number[k] < MaxTicket /\ max[k] < MaxTicket
PatientNext   == \E i \in Procs : (pc[i] = "ncs" => TicketsAreLow) /\ p(i)
MayRest(i)    == pc[i] = "ncs" \/ (i \in Stayers /\ pc[i] = "cs")
PatientSpec   == Init /\ [][PatientNext]_vars /\ \A i \in Procs : WF_vars(~MayRest(i) /\ p(i))

OthersStillEnter == <>[](Stayers \subseteq Inside) => \A i \in Others : InDoorway(i) ~> i \in Inside
=============================================================================
