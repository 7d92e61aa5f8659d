---- MODULE Counter ----
EXTENDS Naturals, Bags
VARIABLE count
Init == count = 0
Add == count < 2 /\ count' = count + 1
Next == Add
Small == count <= 2
====
