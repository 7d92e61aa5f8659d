-------------------------- MODULE SimplifiedBakery --------------------------
(* The bakery algorithm with atomic reads and writes and no failures: the   *)
(* one to read first. Lamport asks that such a version be called            *)
(* simplified, because the point of the real one, Bakery, is that it needs  *)
(* no atomic access to memory.                                              *)
EXTENDS Naturals
CONSTANT N
ASSUME N >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])

(* --algorithm SimplifiedBakery {
  variables choosing = [i \in Procs |-> 0],
            number   = [i \in Procs |-> 0],
            ahead    = [i \in Procs |-> {}];  \* history: in the bakery since before i's doorway
  define {
    InBakery(k) == pc[k] \in {"L2", "L3", "cs"}
    Without(k)  == [i \in Procs |-> ahead[i] \ {k}]
  }
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1;
  {
              \* The doorway: take a ticket above all others. A processor may stay at ncs for ever.
    ncs:-     choosing[self] := 1; unread := Procs;
              ahead[self] := {k \in Procs : InBakery(k)};
    scan:     with (k \in unread) { max := Max(max, number[k]); unread := unread \ {k} };
              if (unread # {}) { goto scan };
    drawn:    number[self] := max + 1; max := 0;
    lowered:  choosing[self] := 0;

              \* For each j: wait until it has chosen, and then until it is not ahead.
    L2:       await choosing[j] = 0;
    L3:       await number[j] = 0 \/ ~(<<number[j], j>> \prec <<number[self], self>>);
              if (j < N) { j := j + 1; goto L2 };

              \* The critical section, which ends with this step.
    cs:       number[self] := 0; ahead := Without(self); j := 1;
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
\* Whoever was in the bakery before k entered the doorway has a smaller ticket.
Assertion1 == \A k \in Procs : InBakery(k) => \A i \in ahead[k] : number[i] < number[k]

\* Whoever is in the critical section precedes everyone else in the bakery.
Assertion2 == \A i \in Procs : pc[i] = "cs" =>
                \A k \in Procs : (k # i /\ InBakery(k)) => <<number[i], i>> \prec <<number[k], k>>

MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i

FirstComeFirstServed == \A k \in Procs : pc[k] = "cs" => ahead[k] = {}

-----------------------------------------------------------------------------
(* Bounds for model checking. Validation uses none of them.                 *)
MaxTicket == 4
Bounded   == \A i \in Procs : number[i] <= MaxTicket
=============================================================================
