---------------------------- MODULE PriorityAtL3 ----------------------------
(* A mistake: SimplifiedBakery comparing priority before ticket at L3. It   *)
(* breaks MutualExclusion.                                                  *)
(*                                                                          *)
(* An urgent processor that comes late is ahead of everyone, even of the    *)
(* one that is already inside. PriorityBakery waits before the doorway.     *)
EXTENDS Naturals
CONSTANT N
ASSUME N >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])
Priority(i) == IF i = N THEN 2 ELSE 1

(* --algorithm PriorityAtL3 {
  variables choosing = [i \in Procs |-> 0],
            number   = [i \in Procs |-> 0];
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1;
  {
              \* The doorway: take a ticket above all others. A processor may stay at ncs for ever.
    ncs:-     choosing[self] := 1; unread := Procs;
    scan:     with (k \in unread) { max := Max(max, number[k]); unread := unread \ {k} };
              if (unread # {}) { goto scan };
    drawn:    number[self] := max + 1; max := 0;
    lowered:  choosing[self] := 0;

              \* For each j: wait until it has chosen, and then until it is not ahead.
    L2:       await choosing[j] = 0;
              \* THE MISTAKE: tickets count only between equal priorities.
    L3:       await \/ number[j] = 0
                    \/ Priority(j) < Priority(self)
                    \/ Priority(j) = Priority(self) /\ ~(<<number[j], j>> \prec <<number[self], self>>);
              if (j < N) { j := j + 1; goto L2 };

              \* The critical section, which ends with this step.
    cs:       number[self] := 0; j := 1;
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i

-----------------------------------------------------------------------------
(* Bounds for model checking. Validation uses none of them.                 *)
MaxTicket == 4
Bounded   == \A i \in Procs : number[i] <= MaxTicket
=============================================================================
