------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS LockingClaims, TreeScenarios, Bursts

RandomSpec == /\ Init /\ BurstsInit
              /\ [][BurstsNext(Procs, CanStep, Step)]_<<vars, runner, length>>

EveryRunEnds == EndsWithin(2500)
=============================================================================
