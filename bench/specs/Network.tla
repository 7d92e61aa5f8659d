---- MODULE Network ----
\* A bag of packets, which may be duplicated, and which are sent faster than they are delivered.
EXTENDS Naturals, Bags
CONSTANT Nodes
VARIABLE inFlight
Init == inFlight = EmptyBag
Send(to, id) == inFlight' = inFlight (+) SetToBag({[id |-> id, to |-> to]})
Duplicate(packet) == inFlight' = inFlight (+) SetToBag({packet})
Deliver(packet) == inFlight' = inFlight (-) SetToBag({packet})
Next == \/ \E to \in Nodes, id \in Nat : Send(to, id)
        \/ \E packet \in BagToSet(inFlight) : Duplicate(packet) \/ Deliver(packet)
TypeOK == IsABag(inFlight) /\ DOMAIN inFlight \subseteq [id : Nat, to : Nodes]
====
