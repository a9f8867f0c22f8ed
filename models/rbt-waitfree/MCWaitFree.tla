----------------------------- MODULE MCWaitFree -----------------------------
(* The bounds are in TreeScenarios. *)
EXTENDS WaitFreeClaims, TreeScenarios
=============================================================================
