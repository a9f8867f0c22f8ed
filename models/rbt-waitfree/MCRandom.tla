------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS WaitFreeClaims, TreeScenarios, Bursts

RandomSpec == Init /\ ClaimsInit /\ BurstsInit /\ [][BurstsNext(ClaimsStep)]_<<vars, ghosts, runner, length>>
=============================================================================
