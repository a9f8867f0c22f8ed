------------------------------- MODULE Bursts -------------------------------
(* A scheduler for simulation.  Faults need a process to stall for long, so one keeps running with a chance of 15 in 16. *)
EXTENDS Machine

VARIABLES runner, length

BurstsInit == runner = 1 /\ length = 0

Ready == {p \in Procs : CanStep(p)}

BurstsNext(Step(_)) ==
  /\ Ready # {}
  /\ \E p \in {IF runner \in Ready /\ RandomElement(1..16) > 1 THEN runner ELSE RandomElement(Ready)} :
       Step(p) /\ runner' = p /\ length' = length + 1

(* A simulation cannot check liveness.  Its behaviours are allowed to be longer than this. *)
EveryRunEnds == length < 2500
=============================================================================
