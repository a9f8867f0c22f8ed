------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS LockingClaims, TreeScenarios, Bursts

RandomSpec == Init /\ BurstsInit /\ [][BurstsNext(Step)]_<<vars, runner, length>>
=============================================================================
