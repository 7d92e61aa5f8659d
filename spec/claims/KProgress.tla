----------------------------- MODULE KProgress ------------------------------
(* K - 1 processors that stay inside for ever keep nobody out: each of the  *)
(* others that tries, enters.                                               *)
(*                                                                          *)
(* Processors 1..K-1 enter one after the other and stay. Then the others    *)
(* run freely. The model is finite in the way that Progress explains.       *)
EXTENDS KExclusionBakery

Stayers == 1..(K - 1)
Others  == Procs \ Stayers

TicketsAreLow == \A k \in Procs : number[k] < MaxTicket /\ max[k] < MaxTicket
Staying(self) == self \notin Inside /\ (1..(self - 1)) \subseteq Inside /\ p(self)
Passing(self) == Stayers \subseteq Inside /\ (pc[self] = "ncs" => TicketsAreLow) /\ p(self)

BlockedNext == (\E i \in Stayers : Staying(i)) \/ (\E i \in Others : Passing(i))
BlockedSpec == Init /\ [][BlockedNext]_vars /\ \A i \in Others : WF_vars(pc[i] # "ncs" /\ p(i))

OthersStillEnter == \A i \in Others : InDoorway(i) ~> i \in Inside
=============================================================================
