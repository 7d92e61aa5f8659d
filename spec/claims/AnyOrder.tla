------------------------------ MODULE AnyOrder ------------------------------
(* The numbers need not be read from 1 to N. The counterexample is the      *)
(* evidence.                                                                *)
EXTENDS Bakery

ReadsInOrder == \A i \in Procs : \A k \in unread[i] : (k..N) \subseteq unread[i]
=============================================================================
