------------------------------- MODULE MCSteps ------------------------------
(* The bounds are in TreeScenarios. *)
EXTENDS WaitFreeProgress, TreeScenarios
=============================================================================
