---- MODULE Mail ----
EXTENDS Integers, Sequences, FiniteSets, TLC
CONSTANTS Nodes, None, Room
VARIABLES net, inbox, last, count
vars == <<net, inbox, last, count>>
ASSUME Room \in Nat \ {0}

Message == [from : Nodes, to : Nodes, body : 0..2]
RECURSIVE Sum(_)
Sum(s) == IF s = <<>> THEN 0 ELSE Head(s).body + Sum(Tail(s))
power[n \in 0..3] == IF n = 0 THEN 1 ELSE 2 * power[n - 1]
Apply(F(_), x) == F(x)

Init == /\ net = {}
        /\ inbox = [n \in Nodes |-> <<>>]
        /\ last = None
        /\ count \in {0, -1}
Send(self, to) == \E body \in 0..2 :
  /\ Cardinality(net) < Room /\ to # self
  /\ net' = net \cup {[from |-> self, to |-> to, body |-> body]}
  /\ count' = (count + 1) % power[2]
  /\ UNCHANGED <<inbox, last>>
Receive(self) == \E m \in {x \in net : x.to = self} :
  LET room == Room - Len(inbox[self]) IN
  /\ room > 0
  /\ net' = net \ {m}
  /\ inbox' = [inbox EXCEPT ![self] = Append(@, m)]
  /\ last' = CASE m.body = 0 -> None [] OTHER -> m.from
  /\ UNCHANGED count
Clear == /\ \E n \in Nodes : Sum(SelectSeq(inbox[n], LAMBDA m : m.body > 0)) >= 0 /\ inbox[n] # <<>>
         /\ inbox' = [n \in DOMAIN inbox |-> <<>>]
         /\ UNCHANGED <<net, last, count>>
Next == Clear \/ \E self \in Nodes : Receive(self) \/ \E to \in Nodes : Send(self, to)
Spec == Init /\ [][Next]_vars /\ WF_vars(Next)

TypeOK == /\ net \in SUBSET Message
          /\ inbox \in [Nodes -> Seq(Message)]
          /\ last \in Nodes \cup {None}
          /\ Apply(LAMBDA x : x + 1, count) \in UNION {{i, i + 1} : i \in 0..3}
Busy == ENABLED Next /\ (CHOOSE <<a, b>> \in Nodes \X Nodes : a # b)[1] \in Nodes
Slow == [][Cardinality(net') <= Cardinality(net) + 1]_net
Moves == []<><<Next>>_vars
Few == count < 3
Same == Permutations(Nodes)
====
