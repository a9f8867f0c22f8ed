-------------------------- MODULE MCRandomProgress --------------------------
(* For simulation. *)
EXTENDS WaitFreeProgress, TreeScenarios, Bursts

RandomSpec == /\ Init /\ ClaimsInit /\ ProgressInit /\ BurstsInit
              /\ [][BurstsNext(Procs, CanStep, ProgressStep)]_<<vars, ghosts, progress, runner, length>>

EveryRunEnds == EndsWithin(2500)
=============================================================================
