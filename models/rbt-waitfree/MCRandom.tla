------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS WaitFreeClaims, TreeScenarios, Bursts

RandomSpec == /\ Init /\ ClaimsInit /\ BurstsInit
              /\ [][BurstsNext(Procs, CanStep, ClaimsStep)]_<<vars, ghosts, runner, length>>

EveryRunEnds == EndsWithin(2500)
=============================================================================
