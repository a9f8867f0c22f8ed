----------------------------- MODULE MCLivelock -----------------------------
(***************************************************************************)
(* One run of four inserts, in which a chain of overrides keeps ending in  *)
(* a discarded operation.  The root 20 has the red children 10 and 30, and *)
(* every insert needs all three.                                           *)
(*                                                                         *)
(* The insert of process 2 is discarded behind its back, by process 3.  So *)
(* process 2 goes on competing for the root in its name, and overrides     *)
(* each attempt of process 4.  Process 1 is the oldest, and finds the root *)
(* held by one of those.  If it gave way there, none would ever finish.    *)
(***************************************************************************)
EXTENDS MCBottomUp

VARIABLE turns   \* in <<p, label>>, p runs alone until it next stands at that label, or is done

FourInserts == {Of(Full, << <<32>>, <<2>>, <<4>>, <<6>> >>)}

Opening ==
  << <<1, "CheckStatus">>,                        \* 1 holds 30
     <<2, "CheckStatus">>, <<2, "ClaimFree">>,    \* 2 holds 10, and is about to claim the root
     <<3, "ReadUncle">>,                          \* 3 wants 10 too, so it helps 2, and claims the root for it
     <<1, "Take">>,                               \* 1 overrides 2 for the root, and has yet to take it
     <<3, "ReadStatus">> >>                       \* 3 discards 2, and stalls

Round == << <<4, "ReadUncle">>, <<2, "Take">>, <<1, "ReadUp">> >>

Unfinished(some, labels) == SelectSeq(some, LAMBDA turn : labels[turn[1]] # "Done")

(* Rounds follow the opening until those three are done.  Then process 3 wakes. *)
TurnsAfter(rest) ==
  IF Unfinished(rest, pc') # <<>> THEN Unfinished(rest, pc')
  ELSE IF Unfinished(Round, pc') # <<>> THEN Unfinished(Round, pc')
  ELSE << <<3, "Done">> >>

TakesTurn(p) ==
  /\ p = turns[1][1]
  /\ Step(p)
  /\ turns' = IF pc'[p] \in {turns[1][2], "Done"} THEN TurnsAfter(Tail(turns)) ELSE turns

LivelockSpec ==
  /\ Init /\ turns = Opening
  /\ [][(\E p \in Procs : TakesTurn(p)) \/ (Finished /\ UNCHANGED <<vars, turns>>)]_<<vars, turns>>
  /\ []<>NobodyCanMove \/ SomebodyMoves

(* A witness, so that the run is the one described. *)
SomeChainEndsInADiscard == Somebody("ReadOverrider", LAMBDA f : Held(f).status = "discarded")
=============================================================================
