-------------------------- MODULE FlickeringColour --------------------------
(* BlackWhiteBakery's bound on tickets needs an atomic colour. Here the     *)
(* write at cs lasts until left, and the colour reads as anything           *)
(* meanwhile.                                                               *)
EXTENDS BlackWhiteBakery

AnyColour == IF \E i \in Procs : pc[i] = "left" THEN Colours ELSE {colour}
=============================================================================
