---- MODULE Post ----
EXTENDS Integers, Sequences, TLC
CONSTANT Nodes
VARIABLES bag, grid, flags, n, seen, bySet
Init == bag = <<>> /\ grid = [p \in {0} \X Nodes |-> 0] /\ flags = [b \in BOOLEAN |-> 0] /\ n = 0 /\ seen = {} /\ bySet = [s \in {{}, {1, 2}, {3}} |-> 0]
Send(p) == /\ bag' = ([to |-> p, body |-> <<"a \"b\"", -n>>, at |-> (0 :> 1 @@ 5 :> 2)] :> 1) @@ bag
           /\ grid' = [grid EXCEPT ![0, p] = @ + 1] /\ flags' = [flags EXCEPT ![n = 0] = 1] /\ n' = n + 1 /\ seen' = seen \cup {p}
           /\ bySet' = (1..(n+4) :> 1) @@ bySet
Next == \E p \in Nodes : Send(p)
Few == n < 2
====
