------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS BstClaims, RandomScenarios, Bursts

RandomSpec == /\ Init /\ HistoryInit /\ BurstsInit
              /\ [][BurstsNext(Procs, Unfinished, HistoryStep)]_<<vars, ghosts, runner, length>>

EveryRunEnds == EndsWithin(1500)
=============================================================================
