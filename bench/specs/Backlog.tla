---- MODULE Backlog ----
\* A queue that grows, and the jobs that each worker has taken from it and not yet finished.
EXTENDS Naturals, Sequences
CONSTANT Workers
VARIABLES queue, taken
Init == queue = <<>> /\ taken = [w \in Workers |-> {}]
Submit(job) == queue' = Append(queue, job) /\ UNCHANGED taken
Take(w) == queue # <<>> /\ queue' = Tail(queue) /\ taken' = [taken EXCEPT ![w] = @ \cup {Head(queue)}]
Finish(w, job) == taken' = [taken EXCEPT ![w] = @ \ {job}] /\ UNCHANGED queue
Next == \/ \E job \in STRING : Submit(job)
        \/ \E w \in Workers : Take(w) \/ \E job \in taken[w] : Finish(w, job)
TypeOK == queue \in Seq(STRING) /\ taken \in [Workers -> SUBSET STRING]
====
