----------------------------- MODULE NoChoosing -----------------------------
(* A mistake: Bakery without the wait at L2. It breaks MutualExclusion.     *)
(*                                                                          *)
(* Two processors read the same numbers. The one with the higher id writes  *)
(* its ticket first, sees no other, and enters. The other then writes the   *)
(* same ticket, wins the tie, and enters too.                               *)
EXTENDS Naturals
CONSTANT N
ASSUME N >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])

(* --algorithm NoChoosing {
  variables choosing = [i \in Procs |-> 0],
            number   = [i \in Procs |-> 0],
            unsteady = [i \in Procs |-> {}];  \* the cells of i that read as anything
  define {
    \* What a read of k's cell may return.
    Choosing(k) == IF "choosing" \in unsteady[k] THEN {0, 1} ELSE {choosing[k]}
    Number(k)   == IF "number" \in unsteady[k] THEN Nat ELSE {number[k]}
  }
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1,
              seen = 0;  \* what the last read returned
  {
              \* choosing[i] := 1. A processor may stay at ncs for ever.
    ncs:-     unsteady[self] := {"choosing"};
    raised:   choosing[self] := 1; unsteady[self] := {}; unread := Procs;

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

              \* For each j: wait until it is not ahead.
    L2:       with (v \in Choosing(j)) { seen := v };
              \* THE MISTAKE: if (seen # 0) { goto L2 } is missing.
    L3:       with (v \in Number(j)) { seen := v };
              if (seen # 0 /\ <<seen, j>> \prec <<number[self], self>>) { goto L3 }
              else if (j < N) { j := j + 1; goto L2 };

              \* The critical section, which ends as number[i] := 0 begins.
    cs:       unsteady[self] := {"number"}; j := 1; seen := 0;
    left:     number[self] := 0; unsteady[self] := {};
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i

-----------------------------------------------------------------------------
(* Bounds for model checking. Validation uses none of them.                 *)
MaxTicket == 4
Tickets   == 0..MaxTicket
Bounded   == \A i \in Procs : number[i] <= MaxTicket
=============================================================================
