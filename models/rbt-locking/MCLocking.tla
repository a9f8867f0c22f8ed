------------------------------ MODULE MCLocking -----------------------------
(* The bounds are in TreeScenarios. *)
EXTENDS LockingClaims, TreeScenarios
=============================================================================
