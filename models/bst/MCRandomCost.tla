---------------------------- MODULE MCRandomCost ----------------------------
(* For simulation. *)
EXTENDS BstCost, RandomScenarios, Bursts

RandomSpec == /\ Init /\ cost = NoCost /\ BurstsInit
              /\ [][BurstsNext(Procs, Unfinished, CostStep)]_<<vars, cost, runner, length>>

EveryRunEnds == EndsWithin(1500)
=============================================================================
