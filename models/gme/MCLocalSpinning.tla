-------------------------- MODULE MCLocalSpinning --------------------------
EXTENDS LocalSpinning, MCRequests

(* To keep three processes within reach: they get as far as announcing one at a time, and the first gets in alone. *)
InTurn == \A p \in Procs \ {1} : made'[p] > made[p] =>
            IF p = 2 THEN Inside(1, 1) ELSE announce[p - 1] # Null

(* Nobody else moves while a process prepares its first node. *)
OneAtATime == InTurn /\ \A p \in Procs : pc[p] \in Preparing \cup Resetting => <<pc[p], unit[p]>>' # <<pc[p], unit[p]>>
=============================================================================
