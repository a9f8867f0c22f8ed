---------------------------- MODULE BstWitnesses ----------------------------
(* States that the models must reach, or the claims would be true for want of cases. *)
EXTENDS BstClaims

Wins(label, With(_)) == Somebody(label, LAMBDA f : Changes(f) /\ With(f))
Meets(label, kinds) == Somebody(label, LAMBDA f : Held(f).kind \in kinds)

(* The categories. *)
Marking(category) == Wins("MarkRight", LAMBDA f : Category(node, f.of) = category)
SomeOfCategory1 == Marking(1)
SomeOfCategory2 == Marking(2)
SomeOfCategory3 == Marking(3)

(* A whole removal of each. *)
FirstIsFinalized  == Wins("Finalize", LAMBDA f : node[f.of].left.to = f.of)
SecondIsFinalized == Wins("Finalize", LAMBDA f : node[f.of].left.to # f.of /\ node[f.of].pre = Null)
ThirdIsFinalized  == Wins("Finalize", LAMBDA f : node[f.of].pre # Null)

(* Each way to change category after the order-link is flagged.  Category 1 cannot. *)
ThirdBecomesSecondByItsShift == Wins("RedirectLeft", LAMBDA f : TRUE)
ThirdBecomesSecondByBypass == Wins("BypassPre", LAMBDA f : node[f.new.to].left.to = f.of)
ThirdStaysThirdByBypass == Wins("BypassPre", LAMBDA f : node[f.new.to].left.to # f.of)
ThirdBecomesSecondAsItsChildGoes ==
  Somebody("ReadPreParentLink", LAMBDA f : f.of \notin tree /\ f.v.del \in tree /\ Category(node, f.v.del) = 2)
SecondBecomesThirdByShift ==
  Somebody("ConfirmCategory", LAMBDA f : node[f.v.del].right.kind \in Clean /\ Category(node, f.v.del) = 3)

(* And between the search and the flag. *)
Located(Was(_), category) ==
  Somebody("ReadOrderLink", LAMBDA f : f.v.del \in tree /\ Was(f.v) /\ Category(node, f.v.del) = category)
FirstBecomesSecond == Located(LAMBDA v : v.pre = v.del, 2)
FirstBecomesThird == Located(LAMBDA v : v.pre = v.del, 3)
SecondBecomesFirst == Located(LAMBDA v : v.pre # v.del, 1)
SecondBecomesThirdByAdd == Located(LAMBDA v : v.pre = node[v.del].left.to /\ v.pre # v.del, 3)

-----------------------------------------------------------------------------
(* Each way to come to help. *)

AddMeets(kinds) ==
  \E p \in Procs : /\ pc[p] \in SearchLabels /\ Operation(p).kind = "add"
                   /\ Coming(p)[1].does = "return" /\ Coming(p)[1].value.thread = Held(Frame(p))
                   /\ Held(Frame(p)).kind \in kinds
AddHelpsAtMark  == AddMeets({"ThMk"})
AddMeetsFinal   == AddMeets({"ThMkFinal"})
AddHelpsAtFlag  == AddMeets({"ThFg"})
AddHelpsAtTag   == AddMeets({"ThTg"})

RemoveHelpsMarkedNode  == Meets("CheckMarked", {"Mk", "ThMk"})
OrderLinkIs(kind) == Somebody("ReadOrderLink", LAMBDA f : Is(Held(f), kind, f.v.del))
RemoveHelpsAtFlag  == OrderLinkIs("ThFg")
RemoveHelpsAtMark  == OrderLinkIs("ThMk")
RemoveMeetsFinal   == OrderLinkIs("ThMkFinal")
RemoveHelpsAtTag   == Somebody("ReadOrderLink", LAMBDA f : Held(f).kind = "ThTg" /\ f.v.successor # Null)

RightOfLowIs(kind) == Somebody("ReadDelRight", LAMBDA f : f.v.flagged /\ f.v.preParent = f.of /\ Held(f).kind = kind)
MarkingHelpsRightChild == RightOfLowIs("Fg")
MarkingHelpsSuccessor  == RightOfLowIs("ThFg")
MarkingHelpsAtTag      == RightOfLowIs("Tg")

ThirdMarkingHelpsRightChild == Meets("ReadRightToMark", {"Fg"})
ThirdMarkingHelpsSuccessor  == Meets("ReadRightToMark", {"ThFg"})
ThirdMarkingHelpsAtTag      == Meets("ReadRightToMark", {"Tg"})

AbovePreIs(kinds, Target(_)) == Somebody("ReadPreParentLink", LAMBDA f : Held(f).kind \in kinds /\ Target(f.v) = Held(f).to)
TaggingFindsTag         == AbovePreIs({"Tg"}, LAMBDA v : v.pre)
TaggingHelpsParent      == AbovePreIs({"Mk"}, LAMBDA v : v.pre)
TaggingFollowsBypass    == AbovePreIs({"ThFg"}, LAMBDA v : v.del)
TaggingFollowsTwoBypasses == AbovePreIs({"ThMkFinal"}, LAMBDA v : v.del)
AheadOf(kind) == Somebody("ReadPreParentLink", LAMBDA f : Held(f).kind = kind /\ Held(f).to \notin {f.v.pre, f.v.del})
TaggingHelpsAtFlag      == AheadOf("Fg")
TaggingHelpsAtThread    == AheadOf("ThFg")
TaggingHelpsAtOtherTag  == AheadOf("Tg")
HelperFollowsBypass     == Reaches("FollowPre")

TaggingHelpsLeftChild ==
  Somebody("RecheckDelRight", LAMBDA f : f.v.preLeft.kind = "Fg" /\ f.v.link.kind = "Tg" /\ Held(f).kind \notin Marks)
MarkingHelpsLeftChild == Meets("ReadLeftToMark", {"Fg"})

ParentLinkIs(side, kind) ==
  Somebody("ReadParentLink", LAMBDA f : f.field = side /\ Is(Held(f), kind, f.v.del) /\ f.v.del \in tree)
FlaggingHelpsAtLeftMark  == ParentLinkIs("left", "Mk")
FlaggingHelpsAtRightMark == ParentLinkIs("right", "Mk")
FlaggingHelpsAtTag       == ParentLinkIs("left", "Tg")
BacklinkIsAheadOf(kinds) ==
  Somebody("ReadParentLink", LAMBDA f : Held(f).kind \in kinds /\ Held(f).to # f.v.del /\ HasParent(node, tree, f.v.del))
FlaggingHelpsOldParent    == BacklinkIsAheadOf({"Fg"})
FlaggingHelpsAtThread     == BacklinkIsAheadOf({"ThFg"})
FlaggingHelpsShift        == BacklinkIsAheadOf(Tags)
FlaggingHelpsEndOfShift   == Somebody("ReadParentsPreLink", LAMBDA f : Held(f) = f.v.parent)
HelperReplacesOrderLink   == Somebody("ReadRightToFinish", LAMBDA f : f.of \in tree)

-----------------------------------------------------------------------------
(* The premises of the other claims. *)

SomeChildOfTheSentinelIsFlagged == Wins("FlagParentLink", LAMBDA f : f.of = Top)
SomeLeafIsAttached == Wins("AttachLeaf", LAMBDA f : TRUE)
SomeAttachFails == Somebody("AttachLeaf", LAMBDA f : Held(f).kind \in Flags \cup Marks \cup Tags)
SomeNodeHangsFromAThread == \E n \in tree \ {Top} : ~HasParent(node, tree, n)
SomeSearchBacksUp == Somebody("CheckTurn", LAMBDA f : Held(f).kind \in Threads /\ ~f.v.wasThread)
SomeSearchPassesAnOutdatedLink == \E pair \in outdated : pc[pair[1]] = "GoRight" /\ Frame(pair[1]).of = pair[2]
SomeSearchIsInARemovedNode == \E p \in Procs : pc[p] \in SearchLabels /\ Frame(p).v.cur \notin tree \cup {Root}
SomeContainsIsInARemovedNode ==
  \E p \in Procs : pc[p] \in SearchLabels /\ Operation(p).kind = "contains" /\ Frame(p).v.cur \notin tree \cup {Root}
SomeTwoRemoveOneKey == Cardinality({p \in Procs : pc[p] = "FlagOrderLink"}) = 2 /\ Frame(1).of = Frame(2).of
SomeOrderIsUndecided == Cardinality(possible) > 1
SomeBacklinkRunsAhead ==
  \E n \in tree \ {Top} : HasParent(node, tree, n) /\ node[node[n].back.to][Towards(node[n].back.to, n)].to # n
SomeOrderNodeHasALeftChild == Wins("DetachPre", LAMBDA f : f.new.kind = "Ut")
SomeParentIsNotFound == Somebody("ConfirmParent", LAMBDA f : Same(Held(f), f.v.back))
SomeRemovalMustWait == before # {}
SomeFinishesAStalledRemoval ==
  \E p, q \in Procs : pc[p] = "Done" /\ pc[q] = "MarkRight" /\ Frame(q).of \notin tree
SomeIntervalSinks ==
  Wins("ReplaceParentLink", LAMBDA f : node[f.old.to].left.kind = "ThFg" /\ Height(node, tree, f.old.to) = 2
                                         /\ \E q \in Procs : pc[q] \in SearchLabels /\ Frame(q).v.goal < f.old.to)
SomeRestAfterChanges == Finished /\ changes > 0
=============================================================================
