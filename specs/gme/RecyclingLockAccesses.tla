----------------------- MODULE RecyclingLockAccesses -----------------------
(* The access that each label makes, as in GroupLockAccesses. *)
EXTENDS RecyclingLock

AccessOf(p) ==
  LET At(labels) == pc[p] \in labels
      scan == unit[p] - ScanFrom
  IN CASE At({"Call"})                    -> <<>>
       [] At({"ReadHead", "ValidateHead", "TestHead", "ConfirmHelpee", "RetestHead"})
                                          -> <<"read", "head", lock[p]>>
       [] At({"AdvanceHead"})             -> <<"cas", "head", lock[p]>>
       [] At({"Announce", "Withdraw"})    -> <<"write", "announce", p>>
       [] At({"ReadHelpee", "ValidateHelpee"}) -> <<"read", "announce", number[p]>>
       [] At({"TestOpen", "RetestOpen", "AwaitAdjourned", "ReadGuards", "TestClosed", "TestAnchor", "TestAdjourned"})
                                          -> <<"read", current[p], "state">>
       [] At({"SetGuard", "SetVacant"})   -> <<"cas", current[p], "state">>
       [] At({"TestEmpty"})               -> <<"read", current[p], "size">>
       [] At({"Join", "BackOut", "Depart"}) -> <<"increment", current[p], "size">>
       [] At({"ReadTurn", "ReadNumber"})  -> <<"read", current[p], "number">>
       [] At({"Link"})                    -> <<"cas", current[p], "next">>
       [] At({"ReadNext"})                -> <<"read", current[p], "next">>
       [] At({"TestLeader"})              -> <<"read", current[p], "owner">>
       [] At({"TestRetired"})             -> <<"read", successor[p], "state">>
       [] At({"WritePrev"})               -> <<"write", successor[p], "prev">>
       [] At({"WriteNumber"})             -> <<"write", successor[p], "number">>
       [] At({"TakePrev"})                -> <<"swap", mine[p], "prev">>
       [] At({"Claim"})                   -> <<"write", retiree[p], "owner">>
       [] At({"Retire"})                  -> <<"write", retiree[p], "state">>
       \* Hazards and pools
       [] At({"ProtectHead"})             -> <<"write", "hazard", <<p, 1>> >>
       [] At({"ProtectHelpee", "ProtectSuccessor"}) -> <<"write", "hazard", <<p, 2>> >>
       [] At({"ReadHazard"})              -> <<"read", "hazard", <<1 + scan \div 2, 1 + (scan % 2)>> >>
       [] At({"MarkUnknown"})             -> <<"write", passive[p][unit[p] + 1], "condition">>
       [] At({"TestUnknown", "RetestUnknown"}) -> <<"read", scanned[p], "condition">>
       [] At({"TestOwner"})               -> <<"read", scanned[p], "owner">>
       [] At({"MarkUnsafe"})              -> <<"write", scanned[p], "condition">>
       [] At({"Collect"})                 -> <<"cas", passive[p][1 + unit[p] - CollectFrom], "condition">>
       [] At({"TakeNode"})                -> <<"write", active[p][marker[p]], "condition">>
       [] At({"ResetSize"})               -> <<"write", mine[p], "size">>
       [] At({"ResetNext"})               -> <<"write", mine[p], "next">>
       [] At({"ResetPrev"})               -> <<"write", mine[p], "prev">>
       [] At({"ResetState"})              -> <<"write", mine[p], "state">>
       [] At({"ResetNumber"})             -> <<"write", mine[p], "number">>
       \* Local spinning
       [] At({"Anchor", "ReleaseSelf"})   -> <<"write", "ready", p>>
       [] At({"AwaitRelease"})            -> <<"read", "ready", p>>
       [] At({"ReadLeader"})              -> <<"read", successor[p], "owner">>
       [] At({"ReleaseLeader", "ReleaseAll"}) -> <<"cas", "ready", sleeper[p]>>

LockStepAccess == [p \in Procs |-> AccessOf(p)]
=============================================================================
