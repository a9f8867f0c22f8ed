-------------------------- MODULE MCRandomRecycling -------------------------
(* For simulation. *)
EXTENDS MCRecycling, Bursts

Step(p) == Proc(p) /\ GhostStep(p)

RandomSpec == /\ Init /\ GhostInit /\ BurstsInit
              /\ [][BurstsNext(Procs, LAMBDA p : ENABLED Proc(p), Step)]_<<vars, ghosts, runner, length>>
=============================================================================
