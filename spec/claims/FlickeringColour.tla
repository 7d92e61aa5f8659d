-------------------------- MODULE FlickeringColour --------------------------
(* BlackWhiteBakery needs an atomic colour. Here the write at cs lasts      *)
(* until left, the colour reads as anything meanwhile, and two of three     *)
(* processors get in together.                                              *)
EXTENDS BlackWhiteBakery

AnyColour == IF \E i \in Procs : pc[i] = "left" THEN Colours ELSE {colour}

\* Only keeps the search small.
ScansInOrder == \A i \in Procs : \A k \in unread[i] : (k..N) \subseteq unread[i]
=============================================================================
