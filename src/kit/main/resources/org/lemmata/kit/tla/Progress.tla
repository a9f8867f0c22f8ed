------------------------------ MODULE Progress ------------------------------
(***************************************************************************)
(* Progress, for an algorithm that Machine runs.  The scripts are finite,  *)
(* so it is lock-free on them if nobody ever waits, and all finish         *)
(* whenever somebody keeps moving.                                         *)
(*                                                                         *)
(* A process moves when a step takes it to another access.  A step that    *)
(* leads back to the same one counts as waiting, since TLC's fairness      *)
(* could take it for stuttering and pass over it.  Fairness is written     *)
(* without ENABLED, which is slow.                                         *)
(***************************************************************************)
EXTENDS Machine

PlaceOf(frames) == IF Len(frames) = 0 THEN <<>> ELSE <<Len(frames), frames[1].at, frames[1].of, frames[1].field>>

Places == [p \in Procs |-> <<Len(script[p]), PlaceOf(stack[p])>>]

Moves(p) == Places'[p] # Places[p]

SomebodyMoves == []<><<TRUE>>_Places

Waits(p, After(_, _)) ==
  Busy(p) /\ \E frame \in {Frame(p)} :
    \/ Blocked(frame)
    \/ /\ ~Writes(frame) \/ DOMAIN frame.makes = {} \* what follows may look at new nodes, which are not yet in the heap
       /\ \E next \in {Settle(After(frame, Got(frame)) \o Tail(stack[p]), After)} :
            next[1].does # "return" /\ PlaceOf(next) = PlaceOf(stack[p])

NobodyWaits(After(_, _)) == \A p \in Procs : ~Waits(p, After)

CanMove(p, After(_, _)) == pc[p] # "Done" /\ ~Waits(p, After)
=============================================================================
