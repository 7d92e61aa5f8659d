-------------------------- MODULE KExclusionBakery --------------------------
(* Bakery with room for K processors in the critical section. The doorway   *)
(* is unchanged. After it a processor never waits for one j: it goes round  *)
(* its rivals, strikes off each one that is not ahead of it, and enters     *)
(* when fewer than K are left.                                              *)
(*                                                                          *)
(* The paper says that this generalisation exists, and does not give it.    *)
EXTENDS Naturals, FiniteSets
CONSTANTS N, K
ASSUME N >= 1 /\ K >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])
\* The member of S that comes next after k, going round.
After(k, S) == LET later == {i \in S : i > k}
                   from  == IF later = {} THEN S ELSE later
               IN  CHOOSE i \in from : \A m \in from : i <= m

(* --algorithm KExclusionBakery {
  variables choosing = [i \in Procs |-> 0],
            number   = [i \in Procs |-> 0],
            unsteady = [i \in Procs |-> {}],  \* the cells of i that read as anything
            ahead    = [i \in Procs |-> {}];  \* history: in the bakery since before i's doorway
  define {
    \* What a read of k's cell may return.
    Choosing(k) == IF "choosing" \in unsteady[k] THEN {0, 1} ELSE {choosing[k]}
    Number(k)   == IF "number" \in unsteady[k] THEN Nat ELSE {number[k]}

    InDoorway(k) == pc[k] \in {"scan", "drawing", "drawn", "lowering", "lowered"}
    InBakery(k)  == pc[k] \in {"L2", "L3", "cs"}
    Without(k)   == [i \in Procs |-> ahead[i] \ {k}]
  }
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1,
              rivals = {},  \* those who may still be ahead
              seen = 0;     \* what the last read returned
  {
              \* choosing[i] := 1. A processor may stay at ncs for ever.
    ncs:-     unsteady[self] := {"choosing"};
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
    lowered:  choosing[self] := 0; unsteady[self] := {}; rivals := Procs \ {self};
              if (N <= K) { goto cs } else { j := After(0, rivals) };

              \* Strike off j if it has chosen and is not ahead; either way, go on to the next rival.
    L2:       with (v \in Choosing(j)) { seen := v };
              if (seen # 0) { j := After(j, rivals); goto L2 };
    L3:       with (v \in Number(j)) { seen := v };
              if (seen = 0 \/ ~(<<seen, j>> \prec <<number[self], self>>)) { rivals := rivals \ {j} };
              if (Cardinality(rivals) >= K) { j := After(j, rivals); goto L2 };

              \* The critical section, which ends as number[i] := 0 begins.
    cs:       unsteady[self] := {"number"}; ahead := Without(self); j := 1; seen := 0; rivals := {};
    left:     number[self] := 0; unsteady[self] := {};
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
(* Failure. A processor may fail at any point, also while it is failing.    *)
(* Its cells read as anything until they settle at 0; then it may restart.  *)

Fail(self) ==
  /\ pc' = [pc EXCEPT ![self] = "failed"]
  /\ unsteady' = [unsteady EXCEPT ![self] = {"choosing", "number"}]
  /\ choosing' = [choosing EXCEPT ![self] = 0]
  /\ number' = [number EXCEPT ![self] = 0]
  /\ ahead' = [Without(self) EXCEPT ![self] = {}]
  /\ unread' = [unread EXCEPT ![self] = {}]
  /\ max' = [max EXCEPT ![self] = 0]
  /\ j' = [j EXCEPT ![self] = 1]
  /\ rivals' = [rivals EXCEPT ![self] = {}]
  /\ seen' = [seen EXCEPT ![self] = 0]

Settle(self) ==
  /\ pc[self] = "failed"
  /\ pc' = [pc EXCEPT ![self] = "ncs"]
  /\ unsteady' = [unsteady EXCEPT ![self] = {}]
  /\ UNCHANGED <<choosing, number, ahead, unread, max, j, rivals, seen>>

FaultyNext == Next \/ \E self \in Procs : Fail(self) \/ Settle(self)
Fairness   == \A self \in Procs : WF_vars(pc[self] # "ncs" /\ p(self)) /\ WF_vars(Settle(self))
FaultySpec == Init /\ [][FaultyNext]_vars /\ Fairness

-----------------------------------------------------------------------------
\* Whoever was in the bakery before k entered the doorway has a smaller ticket.
Assertion1 == \A k \in Procs : InBakery(k) => \A i \in ahead[k] : number[i] < number[k]

Inside == {i \in Procs : pc[i] = "cs"}
AtMostKInside == Cardinality(Inside) <= K

\* What is left of first come, first served: a processor passes fewer than K of those who came before it.
FewerThanKPassed == \A k \in Procs : pc[k] = "cs" => Cardinality(ahead[k]) < K

\* These two hold only for K = 1.
MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i
FirstComeFirstServed == \A k \in Procs : pc[k] = "cs" => ahead[k] = {}

-----------------------------------------------------------------------------
(* Bounds for model checking. Validation uses none of them.                 *)
MaxTicket == 2
Tickets   == 0..MaxTicket
Bounded   == \A i \in Procs : number[i] <= MaxTicket
=============================================================================
