----------------------------- MODULE NoTiebreak -----------------------------
(* A mistake: Bakery comparing tickets alone. It breaks MutualExclusion.    *)
(*                                                                          *)
(* Two processors that pass the doorway together draw the same ticket.      *)
(* Neither is ahead of the other, so both enter.                            *)
EXTENDS Naturals
CONSTANT N
ASSUME N >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b

(* --algorithm NoTiebreak {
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

              \* For each j: wait until it has chosen, and then until it is not ahead.
    L2:       with (v \in Choosing(j)) { seen := v };
              if (seen # 0) { goto L2 };
    L3:       with (v \in Number(j)) { seen := v };
              \* THE MISTAKE: equal tickets are not ordered by processor.
              if (seen # 0 /\ seen < number[self]) { goto L3 }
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
