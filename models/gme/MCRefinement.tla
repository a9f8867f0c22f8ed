---------------------------- MODULE MCRefinement ----------------------------
(* Two ways to reach the reuse of a node in few states. *)
EXTENDS RecyclingLockRefinement, MCRequests

InLastPassage == made[1] = Len(Requests[1])

(* The second process asks only once the first has begun its last passage. *)
ArrivesLate == made'[2] > made[2] => InLastPassage

(* It stalls only before and after it reads a helpee, and sleeps through the other's middle passages unless that has to wait. *)
StallsAtItsHelpee ==
  LET Waits(p) == pc[p] = "AwaitAdjourned" /\ ~IsAdjourned(node[current[p]].state)
      Moves(p) == <<pc[p], unit[p]>>' # <<pc[p], unit[p]>>
  IN /\ Moves(1) => pc[2] \in {"Call", "ReadHelpee", "ProtectHelpee"} \/ Waits(2)
     /\ Moves(2) => made[1] = 1 \/ (made[2] = 1 /\ (made[1] = 2 \/ InLastPassage \/ Waits(1)))
=============================================================================
