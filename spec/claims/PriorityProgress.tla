-------------------------- MODULE PriorityProgress --------------------------
(* A request of the highest priority is served, and while anyone asks       *)
(* someone is, if failures stop. The model is finite in the way that        *)
(* Progress explains.                                                       *)
EXTENDS PriorityBakery

TicketsAreLow == \A k \in Procs : number[k] < MaxTicket /\ max[k] < MaxTicket
Step(self)    == (pc[self] = "ncs" => TicketsAreLow) /\ p(self)
PatientNext   == \E self \in Procs : Step(self) \/ Fail(self) \/ Settle(self)
PatientSpec   == Init /\ [][PatientNext]_vars /\ Fairness

FailuresStop == <>[](\A i \in Procs : pc[i] # "failed")
Over(i)      == pc[i] \in {"cs", "failed"}

SomeoneIsServed == FailuresStop => ((\E i \in Procs : Asking(i)) ~> (\E i \in Procs : Over(i)))
HighestIsServed == FailuresStop => \A i \in Procs : (Asking(i) /\ priority[i] = Levels) ~> Over(i)
=============================================================================
