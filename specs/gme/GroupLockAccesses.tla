------------------------- MODULE GroupLockAccesses -------------------------
(***************************************************************************)
(* The access that each label makes, to which lock-step holds the Java.    *)
(* A step's effect does not tell: a write does what a compare-and-set does *)
(* that succeeds.  Glance and Unlink are labels of EagerLock.              *)
(***************************************************************************)
EXTENDS GroupLock

AccessOf(p) ==
  LET At(labels) == pc[p] \in labels
  IN CASE At({"Call"})                    -> <<>>
       [] At({"ReadHead", "TestHead", "ConfirmHelpee", "RetestHead", "Leave", "Glance"})
                                          -> <<"read", "head", lock[p]>>
       [] At({"AdvanceHead"})             -> <<"cas", "head", lock[p]>>
       [] At({"Announce", "Withdraw"})    -> <<"write", "announce", p>>
       [] At({"ReadHelpee"})              -> <<"read", "announce", number[p]>>
       [] At({"TestOpen", "RetestOpen", "AwaitAdjourned", "ReadGuards", "TestClosed"})
                                          -> <<"read", current[p], "state">>
       [] At({"SetGuard", "SetVacant"})   -> <<"cas", current[p], "state">>
       [] At({"TestEmpty"})               -> <<"read", current[p], "size">>
       [] At({"Join", "BackOut", "Depart"}) -> <<"increment", current[p], "size">>
       [] At({"ReadTurn", "ReadNumber"})  -> <<"read", current[p], "number">>
       [] At({"Link"})                    -> <<"cas", current[p], "next">>
       [] At({"ReadNext"})                -> <<"read", current[p], "next">>
       [] At({"TestRetired"})             -> <<"read", successor[p], "state">>
       [] At({"WritePrev"})               -> <<"write", successor[p], "prev">>
       [] At({"WriteNumber"})             -> <<"write", successor[p], "number">>
       [] At({"TakePrev"})                -> <<"swap", mine[p], "prev">>
       [] At({"Unlink"})                  -> <<"write", retiree[p], "next">>
       [] At({"Retire"})                  -> <<"write", retiree[p], "state">>

LockStepAccess == [p \in Procs |-> AccessOf(p)]
=============================================================================
