------------------------------- MODULE Bursts -------------------------------
(* A scheduler for simulation.  Faults need a process to stall for long, so one keeps running with a chance of 15 in 16. *)
EXTENDS Naturals, TLC

VARIABLES runner,   \* the process that took the last step
          length    \* how many steps there have been

BurstsInit == runner = 1 /\ length = 0

(* A behaviour ends when no process can step. *)
BurstsNext(processes, Can(_), Step(_)) ==
  \E p \in IF Can(runner) /\ RandomElement(1..16) > 1 THEN {runner}
           ELSE LET ready == {q \in processes : Can(q)} IN IF ready = {} THEN {} ELSE {RandomElement(ready)} :
    Step(p) /\ runner' = p /\ length' = length + 1

(* A simulation cannot check liveness.  It checks this in its place, and allows its behaviours to be longer. *)
EndsWithin(steps) == length < steps
=============================================================================
