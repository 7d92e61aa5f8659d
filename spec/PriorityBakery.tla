--------------------------- MODULE PriorityBakery ---------------------------
(* Bakery with a gate before the doorway. A processor announces the         *)
(* priority of its request and waits at the gate while it sees a higher     *)
(* one. From raising to left the algorithm is Bakery's.                     *)
(*                                                                          *)
(* The paper says that priorities can be added, and does not say how. This  *)
(* construction is ours. Comparing priorities at L3 instead does not work:  *)
(* see broken/PriorityAtL3.                                                 *)
EXTENDS Naturals
CONSTANTS N,
          Levels  \* priorities are 1..Levels, and higher is more urgent
ASSUME N >= 1 /\ Levels >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])

(* --algorithm PriorityBakery {
  variables choosing = [i \in Procs |-> 0],
            number   = [i \in Procs |-> 0],
            priority = [i \in Procs |-> 0],   \* of i's request; 0 without one
            unsteady = [i \in Procs |-> {}],  \* the cells of i that read as anything
            ahead    = [i \in Procs |-> {}],  \* history: in the bakery since before i's doorway
            urgent   = [i \in Procs |-> {}];  \* history: asking with a higher priority since before i asked
  define {
    \* What a read of k's cell may return.
    Choosing(k) == IF "choosing" \in unsteady[k] THEN {0, 1} ELSE {choosing[k]}
    Number(k)   == IF "number" \in unsteady[k] THEN Nat ELSE {number[k]}
    Priority(k) == IF "priority" \in unsteady[k] THEN 0..Levels ELSE {priority[k]}

    InDoorway(k) == pc[k] \in {"scan", "drawing", "drawn", "lowering", "lowered"}
    InBakery(k)  == pc[k] \in {"L2", "L3", "cs"}
    Asking(k)    == pc[k] \in {"gate", "raising", "raised"} \/ InDoorway(k) \/ InBakery(k)
    Without(history, k) == [i \in Procs |-> history[i] \ {k}]
  }
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1,
              seen = 0;  \* what the last read returned
  {
              \* priority[i] := any level. A processor may stay at ncs for ever.
    ncs:-     unsteady[self] := {"priority"};
    asked:    with (level \in 1..Levels) { priority[self] := level }; unsteady[self] := {};
              urgent[self] := {k \in Procs : Asking(k) /\ priority[k] > priority[self]};

              \* For each j: wait until it has no request of higher priority.
    gate:     with (v \in Priority(j)) { seen := v };
              if (seen > priority[self]) { goto gate }
              else if (j < N) { j := j + 1; goto gate };

              \* choosing[i] := 1
    raising:  unsteady[self] := {"choosing"}; j := 1; seen := 0;
    raised:   choosing[self] := 1; unsteady[self] := {}; unread := Procs;
              ahead[self] := {k \in Procs : InBakery(k)};

              \* number[i] := 1 + maximum(number[1], ..., number[N]), read in any order.
    scan:     with (k \in unread, v \in Number(k)) {
                j := k; seen := v; max := Max(max, v); unread := unread \ {k}
              };
              if (unread # {}) { goto scan };
    drawing:  unsteady[self] := {"number"}; j := 1; seen := 0;
    drawn:    number[self] := max + 1; unsteady[self] := {}; max := 0;

              \* choosing[i] := 0
    lowering: unsteady[self] := {"choosing"};
    lowered:  choosing[self] := 0; unsteady[self] := {};

              \* For each j: wait until it has chosen, and then until it is not ahead.
    L2:       with (v \in Choosing(j)) { seen := v };
              if (seen # 0) { goto L2 };
    L3:       with (v \in Number(j)) { seen := v };
              if (seen # 0 /\ <<seen, j>> \prec <<number[self], self>>) { goto L3 }
              else if (j < N) { j := j + 1; goto L2 };

              \* The critical section, which ends as number[i] := 0 begins.
    cs:       unsteady[self] := {"number"}; j := 1; seen := 0;
              ahead := Without(ahead, self); urgent := Without(urgent, self);
    left:     number[self] := 0; unsteady[self] := {};

              \* priority[i] := 0
    clearing: unsteady[self] := {"priority"};
    cleared:  priority[self] := 0; unsteady[self] := {};
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
(* Failure. A processor may fail at any point, also while it is failing.    *)
(* Its cells read as anything until they settle at 0; then it may restart.  *)

Fail(self) ==
  /\ pc' = [pc EXCEPT ![self] = "failed"]
  /\ unsteady' = [unsteady EXCEPT ![self] = {"choosing", "number", "priority"}]
  /\ choosing' = [choosing EXCEPT ![self] = 0]
  /\ number' = [number EXCEPT ![self] = 0]
  /\ priority' = [priority EXCEPT ![self] = 0]
  /\ ahead' = [Without(ahead, self) EXCEPT ![self] = {}]
  /\ urgent' = [Without(urgent, self) EXCEPT ![self] = {}]
  /\ unread' = [unread EXCEPT ![self] = {}]
  /\ max' = [max EXCEPT ![self] = 0]
  /\ j' = [j EXCEPT ![self] = 1]
  /\ seen' = [seen EXCEPT ![self] = 0]

Settle(self) ==
  /\ pc[self] = "failed"
  /\ pc' = [pc EXCEPT ![self] = "ncs"]
  /\ unsteady' = [unsteady EXCEPT ![self] = {}]
  /\ UNCHANGED <<choosing, number, priority, ahead, urgent, unread, max, j, seen>>

FaultyNext == Next \/ \E self \in Procs : Fail(self) \/ Settle(self)
Fairness   == \A self \in Procs : WF_vars(pc[self] # "ncs" /\ p(self)) /\ WF_vars(Settle(self))
FaultySpec == Init /\ [][FaultyNext]_vars /\ Fairness

-----------------------------------------------------------------------------
\* Whoever was in the bakery before k entered the doorway has a smaller ticket.
Assertion1 == \A k \in Procs : InBakery(k) => \A i \in ahead[k] : number[i] < number[k]

\* Whoever is in the critical section precedes everyone else in the bakery.
Assertion2 == \A i \in Procs : pc[i] = "cs" =>
                \A k \in Procs : (k # i /\ InBakery(k)) => <<number[i], i>> \prec <<number[k], k>>

MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i

\* Arrival counts from the doorway, so equal priorities are served in the order in which they pass it.
FirstComeFirstServed == \A k \in Procs : pc[k] = "cs" => ahead[k] = {}

\* If i has asked with a higher priority by the time k asks, k stays at the gate until i has been
\* served or has failed. A request that comes later displaces nobody who is past the gate.
HigherPriorityFirst == \A k \in Procs : urgent[k] # {} => pc[k] = "gate"

-----------------------------------------------------------------------------
(* Bounds for model checking. Validation uses none of them.                 *)
MaxTicket == 4
Tickets   == 0..MaxTicket
Bounded   == \A i \in Procs : number[i] <= MaxTicket
=============================================================================
