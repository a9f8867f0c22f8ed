------------------------------ MODULE MCHistory -----------------------------
(* The bounds are in TreeScenarios. *)
EXTENDS LockingHistory, TreeScenarios
=============================================================================
