-------------------------- MODULE BlackWhiteBakery --------------------------
(* Bakery with tickets of at most N, after Gadi Taubenfeld's black-white    *)
(* bakery algorithm. A ticket has the colour that was current when it was   *)
(* drawn, and is numbered within that colour. The older colour is served    *)
(* first, and whoever leaves makes the other colour current, so numbering   *)
(* starts again at 1.                                                       *)
(*                                                                          *)
(* The price: everyone writes `colour`, and it and the tickets must be      *)
(* atomic. Only `choosing` still flickers while it is written.              *)
EXTENDS Naturals
CONSTANT N
ASSUME N >= 1

Procs == 1..N
Max(a, b) == IF a > b THEN a ELSE b
\* The order of service: by ticket, and by processor among equal tickets.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])
Colours  == {0, 1}
NoTicket == [colour |-> 0, number |-> 0]

(* --algorithm BlackWhiteBakery {
  variables choosing = [i \in Procs |-> 0],
            ticket   = [i \in Procs |-> NoTicket],  \* one cell: colour and number are read together
            colour   = 0,
            unsteady = [i \in Procs |-> {}],  \* the cells of i that read as anything
            ahead    = [i \in Procs |-> {}],  \* history: in the bakery since before i's doorway
            faultless = TRUE;                 \* history: nobody has failed yet
  define {
    \* What a read may return. A ticket is unsteady only while its owner fails.
    Choosing(k)     == IF "choosing" \in unsteady[k] THEN {0, 1} ELSE {choosing[k]}
    Number(k)       == IF "ticket" \in unsteady[k] THEN Nat ELSE {ticket[k].number}
    TicketColour(k) == IF "ticket" \in unsteady[k] THEN Colours ELSE {ticket[k].colour}
    Colour          == {colour}

    InBakery(k) == pc[k] \in {"L2", "L3", "L4", "cs"}
    Without(k)  == [i \in Procs |-> ahead[i] \ {k}]
  }
  fair process (p \in Procs)
    variables unread = {}, max = 0, j = 1,
              mine = 0,             \* the colour of this request
              seen = 0, shade = 0;  \* what the last read returned; shade is a ticket's colour
  {
              \* choosing[i] := 1. A processor may stay at ncs for ever.
    ncs:-     unsteady[self] := {"choosing"};
    raised:   choosing[self] := 1; unsteady[self] := {}; unread := Procs;
              ahead[self] := {k \in Procs : InBakery(k)};

              \* Take the current colour, and a number above all others of that colour.
    coloured: with (c \in Colour) { mine := c };
    scan:     with (k \in unread, v \in Number(k), c \in TicketColour(k)) {
                j := k; seen := v; shade := c; unread := unread \ {k};
                if (c = mine) { max := Max(max, v) }
              };
              if (unread # {}) { goto scan };
    drawn:    ticket[self] := [colour |-> mine, number |-> max + 1];
              max := 0; j := 1; seen := 0; shade := 0;

              \* choosing[i] := 0
    lowering: unsteady[self] := {"choosing"};
    lowered:  choosing[self] := 0; unsteady[self] := {};

              \* For each j: wait until it has chosen, and then until it is not ahead. Within a
              \* colour the numbers decide. The other colour is ahead while ours is current.
    L2:       with (v \in Choosing(j)) { seen := v; shade := 0 };
              if (seen # 0) { goto L2 };
    L3:       with (v \in Number(j), c \in TicketColour(j)) { seen := v; shade := c };
              if (seen # 0 /\ shade # mine) { goto L4 }
              else if (seen # 0 /\ <<seen, j>> \prec <<ticket[self].number, self>>) { goto L3 }
              else if (j < N) { j := j + 1; goto L2 }
              else { goto cs };
    L4:       with (c \in Colour) { seen := c; shade := 0 };
              if (seen = mine) { goto L3 }
              else if (j < N) { j := j + 1; goto L2 };

              \* The critical section, which ends with the change of colour. The ticket goes after it.
    cs:       colour := 1 - mine; ahead := Without(self); j := 1; mine := 0; seen := 0; shade := 0;
    left:     ticket[self] := NoTicket;
              goto ncs
  }
} *)

-----------------------------------------------------------------------------
(* Failure. A processor may fail at any point, also while it is failing.    *)
(* Its cells read as anything until they settle at 0; then it may restart.  *)

Fail(self) ==
  /\ pc' = [pc EXCEPT ![self] = "failed"]
  /\ unsteady' = [unsteady EXCEPT ![self] = {"choosing", "ticket"}]
  /\ choosing' = [choosing EXCEPT ![self] = 0]
  /\ ticket' = [ticket EXCEPT ![self] = NoTicket]
  /\ ahead' = [Without(self) EXCEPT ![self] = {}]
  /\ faultless' = FALSE
  /\ unread' = [unread EXCEPT ![self] = {}]
  /\ max' = [max EXCEPT ![self] = 0]
  /\ j' = [j EXCEPT ![self] = 1]
  /\ mine' = [mine EXCEPT ![self] = 0]
  /\ seen' = [seen EXCEPT ![self] = 0]
  /\ shade' = [shade EXCEPT ![self] = 0]
  /\ UNCHANGED colour

Settle(self) ==
  /\ pc[self] = "failed"
  /\ pc' = [pc EXCEPT ![self] = "ncs"]
  /\ unsteady' = [unsteady EXCEPT ![self] = {}]
  /\ UNCHANGED <<choosing, ticket, colour, ahead, faultless, unread, max, j, mine, seen, shade>>

FaultyNext == Next \/ \E self \in Procs : Fail(self) \/ Settle(self)
Fairness   == \A self \in Procs : WF_vars(pc[self] # "ncs" /\ p(self)) /\ WF_vars(Settle(self))
FaultySpec == Init /\ [][FaultyNext]_vars /\ Fairness

-----------------------------------------------------------------------------
MutualExclusion == \A i \in Procs : pc[i] = "cs" => \A k \in Procs : pc[k] = "cs" => k = i

FirstComeFirstServed == \A k \in Procs : pc[k] = "cs" => ahead[k] = {}

\* A failure lifts the bound: its garbage may be read, and it leaves without changing the colour.
TicketsAtMostN == faultless => \A i \in Procs : ticket[i].number <= N

-----------------------------------------------------------------------------
(* Bounds for model checking. Validation uses none of them.                 *)
MaxTicket == 4
Tickets   == 0..MaxTicket
Bounded   == \A i \in Procs : ticket[i].number <= MaxTicket
=============================================================================
