-------------------------- MODULE FlickeringColour --------------------------
(* BlackWhiteBakery needs an atomic colour. Here it reads as anything while *)
(* a processor is about to write it.                                        *)
EXTENDS BlackWhiteBakery

AnyColour == IF \E i \in Procs : pc[i] = "left" THEN Colours ELSE {colour}
=============================================================================
