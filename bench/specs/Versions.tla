---- MODULE Versions ----
\* One record holds a log, and a map whose keys are tuples.
EXTENDS Naturals, Sequences, TLC
CONSTANT Tables
VARIABLE db
Init == db = [log |-> <<>>, rows |-> <<>>]
Insert(key) == /\ key \notin DOMAIN db.rows
               /\ db' = [db EXCEPT !.rows = (key :> 0) @@ @, !.log = @ \o <<key>>]
Update(key) == db' = [db EXCEPT !.rows[key] = @ + 1, !.log = Append(@, key)]
Next == (\E key \in Tables \X Nat : Insert(key)) \/ (\E key \in DOMAIN db.rows : Update(key))
Counted == \A key \in DOMAIN db.rows : db.rows[key] \in Nat
====
