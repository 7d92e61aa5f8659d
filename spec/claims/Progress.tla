------------------------------ MODULE Progress ------------------------------
(* Whoever tries gets in, if failures stop at some time. No fairness        *)
(* applies at ncs, so any processor may halt there for good.                *)
(*                                                                          *)
(* A state constraint would cut off the behaviours in which tickets grow,   *)
(* and liveness could then hold for lack of behaviours. This model has      *)
(* none. It is finite because a processor stays at ncs while a ticket is    *)
(* high, which Bakery allows: each of its behaviours is a fair behaviour of *)
(* Bakery. EndlessFailure shows that it leaves room to starve.              *)
EXTENDS Bakery

TicketsAreLow == \A k \in Procs : number[k] < MaxTicket /\ max[k] < MaxTicket
Step(self)    == (pc[self] = "ncs" => TicketsAreLow) /\ p(self)
PatientNext   == \E self \in Procs : Step(self) \/ Fail(self) \/ Settle(self)
PatientSpec   == Init /\ [][PatientNext]_vars /\ Fairness

FailuresStop == <>[](\A i \in Procs : pc[i] # "failed")
Trying(i)    == pc[i] = "raised" \/ InDoorway(i) \/ InBakery(i)

Assertion3   == FailuresStop => ((\E i \in Procs : InBakery(i)) ~> (\E i \in Procs : pc[i] \in {"cs", "failed"}))
NoStarvation == FailuresStop => \A i \in Procs : Trying(i) ~> pc[i] \in {"cs", "failed"}
=============================================================================
