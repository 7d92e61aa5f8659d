------------------------------ MODULE TraceSpec ------------------------------
(* What TLC needs in order to validate a bakery trace in line order. The    *)
(* benchmark puts the name of the spec under test in place of Bakery.       *)
EXTENDS Bakery, Sequences, TLC, Json, IOUtils
VARIABLE line

Lines == ndJsonDeserialize(IOEnv.TRACE)
This  == Lines[line]

\* TLC cannot choose from Nat, so a read during a write is told its value.
LoggedNumber(k) == IF "number" \in unsteady[k] THEN {This.state.seen} ELSE {number[k]}

Agrees(path, value) == IF "state" \in DOMAIN This /\ path \in DOMAIN This.state
                       THEN This.state[path] = value ELSE TRUE
Own(array) == array \o "[" \o ToString(This.proc) \o "]"

ReplayInit == Init /\ line = 2
ReplayNext == /\ line <= Len(Lines)
              /\ line' = line + 1
              /\ pc[This.proc] = This.action
              /\ p(This.proc)
              /\ Agrees("j", j'[This.proc]) /\ Agrees("seen", seen'[This.proc])
              /\ Agrees(Own("number"), number'[This.proc])
              /\ Agrees(Own("choosing"), choosing'[This.proc])

ReplayedAll == TLCGet("stats").diameter = Len(Lines)
==============================================================================
