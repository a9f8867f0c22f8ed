--------------------------- MODULE MCRandomHistory --------------------------
(* For simulation. *)
EXTENDS LockingHistory, TreeScenarios, Bursts

RandomSpec == /\ Init /\ HistoryInit /\ BurstsInit
              /\ [][BurstsNext(Procs, CanStep, HistoryStep)]_<<vars, ghosts, runner, length>>

EveryRunEnds == EndsWithin(2500)
=============================================================================
