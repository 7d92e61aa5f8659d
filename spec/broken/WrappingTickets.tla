-------------------------- MODULE WrappingTickets ---------------------------
(* A mistake: SimplifiedBakery with tickets that start again at 1 after     *)
(* Wrap. It breaks MutualExclusion.                                         *)
(*                                                                          *)
(* While the bakery is never empty the tickets climb to Wrap, however large *)
(* it is. The next ticket is 1, and passes the processor that is inside.    *)
EXTENDS Naturals
CONSTANTS N, Wrap
ASSUME N >= 1 /\ Wrap >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])

(* --algorithm WrappingTickets {
  variables choosing = [i \in Procs |-> 0],
            number   = [i \in Procs |-> 0];
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1;
  {
              \* The doorway: take a ticket above all others. A processor may stay at ncs for ever.
    ncs:-     choosing[self] := 1; unread := Procs;
    scan:     with (k \in unread) { max := Max(max, number[k]); unread := unread \ {k} };
              if (unread # {}) { goto scan };
              \* THE MISTAKE: the ticket wraps around.
    drawn:    number[self] := (max % Wrap) + 1; max := 0;
    lowered:  choosing[self] := 0;

              \* For each j: wait until it has chosen, and then until it is not ahead.
    L2:       await choosing[j] = 0;
    L3:       await number[j] = 0 \/ ~(<<number[j], j>> \prec <<number[self], self>>);
              if (j < N) { j := j + 1; goto L2 };

              \* The critical section, which ends with this step.
    cs:       number[self] := 0; j := 1;
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i
=============================================================================
