------------------------- MODULE BlackWhiteProgress -------------------------
(* Without failures nobody starves. The model has no bound of its own: the  *)
(* algorithm's tickets are finite.                                          *)
EXTENDS BlackWhiteBakery

NoStarvation == \A i \in Procs : pc[i] = "raised" ~> pc[i] = "cs"
=============================================================================
