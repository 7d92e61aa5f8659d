---------------------------- MODULE BoundedQueue ----------------------------
(* What callers may assume of the queue: each put and each take happens at  *)
(* one instant, items leave in the order they came, and put waits for room. *)
EXTENDS Naturals, Sequences
CONSTANTS Producers, Consumers, Capacity

(* --algorithm BoundedQueue {
  variable items = <<>>;

  process (producer \in Producers)
    variable sent = 0;
  {
    put:  while (TRUE) {
            await Len(items) < Capacity;
            with (item \in Nat) { sent := item; items := Append(items, item) }
          }
  }

  process (consumer \in Consumers)
    variable received = 0;
  {
    take: while (TRUE) {
            await items # <<>>;
            received := Head(items); items := Tail(items)
          }
  }
} *)

NeverOverfull == Len(items) <= Capacity

FewItems == 0..2  \* stands for Nat in BoundedQueue.check.cfg
=============================================================================
