------------------------------- MODULE Removal -------------------------------
(***************************************************************************)
(* How a node del leaves the tree once its order-link is flagged: lines    *)
(* 91-330.  Any process may do any of this, and each Help procedure        *)
(* returns only when no search from the root can find del any more.        *)
(*                                                                         *)
(* The order-link is the thread that leads to del, and pre, the order-node,*)
(* has it.  The paper's steps, by category, with their labels:             *)
(*                                                                         *)
(*                      1: pre is del   2: its left child   3: any other   *)
(*   FlagOrderLink           I                I                I           *)
(*   TagPreParentLink                                          II          *)
(*   TagPreLeft                                                III         *)
(*   SetPreLink                                                IV          *)
(*   MarkRight               II               II               V           *)
(*   MarkLeft                                 III              VI          *)
(*   DetachPre                                                 VII         *)
(*   AdoptLeft                                                 VIII        *)
(*   RedirectLeft                                              IX          *)
(*   FlagParentLink          III              IV           and on as in 2  *)
(*   ReplaceParentLink       IV               VI                           *)
(*   ReplaceOrderLink                         V                            *)
(*   Finalize                V                VII                          *)
(*                                                                         *)
(* VI comes before V: that is the erratum two-paths.                       *)
(***************************************************************************)
EXTENDS Links

(* Each procedure, as far as its first access. *)

HelpThFlagged(pre, del) ==                                                          \* 91
  IF pre = del THEN Read("CheckOrderLink", del, "left", [pre |-> pre, del |-> del, preParent |-> del])
  ELSE Read("ReadPreParent", pre, "back", [pre |-> pre, del |-> del])               \* 96

HelpTaggedPrePar(preParent, pre, del) ==                                            \* 135
  Read("ReadPreLeft", pre, "left", [preParent |-> preParent, pre |-> pre, del |-> del])

HelpTaggedPreLeft(del) == Read("ReadRightToMark", del, "right", [del |-> del])      \* 175

HelpMarkRight(del) == Read("CheckFinal", del, "right", [del |-> del])               \* 193

MarkLeft(del) == Read("RecheckFinal", del, "right", [del |-> del])                  \* 207

HelpMarkLeft(del) == Read("ReadMarkedLeft", del, "left", [del |-> del])             \* 218

HelpFlagged(parent, link) ==                                                        \* 254
  Read("ReadFlaggedRight", link.to, "right", [parent |-> parent, link |-> link])

(* Returns the parent whose link to del is flagged, or Null if that link has been replaced. *)
FlagParent(del) == Read("ReadParent", del, "back", [del |-> del])                   \* 281

(* Helps the removal, if any, that holds this link of n.  107-114, 185-192, 302-309 *)
Help(n, side, link) ==
  CASE link.kind = "Fg"    -> HelpFlagged(n, link)
    [] link.kind = "ThFg"  -> HelpThFlagged(n, link.to)
    [] link.kind \in Marks -> IF side = "left" THEN HelpMarkLeft(n) ELSE HelpMarkRight(n)
    [] link.kind \in Tags  -> IF side = "left" THEN Read("ReadBesideTag", n, "right", [pre |-> n])
                              ELSE Read("ReadBelowTag", link.to, "right", [preParent |-> n, pre |-> link.to])
    [] OTHER               -> Done

(* Moves a backlink off del, to which it never returns. *)
Repoint(child, del, parent) == Read("ReadBack", child, "back", [child |-> child, del |-> del, parent |-> parent])

RepointRight(right, del, parent) == IF right.kind = "Mk" THEN Repoint(right.to, del, parent) ELSE Done

Finalize(del, right) == Try("Finalize", del, "right", right, Finalized(right))

CleanFirst(parent, link, right) ==                                                  \* 264
  RepointRight(right, link.to, parent)
    \o Try("ReplaceParentLink", parent, Towards(parent, link.to), link, Cleaned(right))
    \o Finalize(link.to, right)

CleanOrderLink(pre, del, right) == Read("ReadLastLink", pre, "right", [pre |-> pre, del |-> del, right |-> right])

CleanSecond(parent, link, pre, right) ==                                            \* 271
  RepointRight(right, link.to, pre)
    \o Repoint(pre, link.to, parent)
    \o Try("ReplaceParentLink", parent, Towards(parent, link.to), link, Link(pre, "Ut"))
    \o CleanOrderLink(pre, link.to, right)                                          \* erratum two-paths
    \o Finalize(link.to, right)

-----------------------------------------------------------------------------
(* Steps I to V: up to the mark on the right link. *)

MarkRight(del, right, retry) == Swap("MarkRight", del, "right", right, Marked(right), [del |-> del, retry |-> retry])

(* pre is of category 1 and is being removed too.  It goes first, and its parent takes over the order-link. *)
BypassPre(v) ==
  Try("BypassPre", v.preParent, "right", v.link, Link(v.del, "ThFg"))               \* 153; erratum tagged-copy
    \o Finalize(v.pre, v.order)                                                     \* 154
    \o HelpThFlagged(v.preParent, v.del)

SetPreLink(pre, del) == Read("ReadPreLink", del, "pre", [pre |-> pre, del |-> del]) \* 149, 157

Preparing(at, v, got) ==
  CASE at = "ReadPreParent" ->
         Read("CheckOrderLink", v.pre, "right", [pre |-> v.pre, del |-> v.del, preParent |-> got.to])   \* 97

    [] at = "CheckOrderLink" ->
         Read("ReadDelRight", v.del, "right",                                       \* 98
              [pre |-> v.pre, del |-> v.del, preParent |-> v.preParent, flagged |-> Is(got, "ThFg", v.del)])

    [] at = "ReadDelRight" ->
         IF got.kind \in Marks THEN HelpMarkRight(v.del)                            \* 99
         ELSE IF ~v.flagged                                                         \* 129; erratum order-node-gone
           THEN Read("FollowPre", v.pre, "back", [del |-> v.del])
         ELSE IF v.preParent # v.del                                                \* 115: category 3
           THEN Read("ReadPreParentLink", v.preParent, Towards(v.preParent, v.pre),
                     [pre |-> v.pre, del |-> v.del, preParent |-> v.preParent])
         ELSE IF got.kind \notin Clean                                              \* 107-114
           THEN Help(v.del, "right", got)
                  \o (IF v.pre = v.del /\ got.kind = "ThFg" THEN Finalize(v.del, got) ELSE Done)   \* erratum unfinalized
                  \o HelpThFlagged(v.pre, v.del)
         ELSE IF v.pre = v.del THEN MarkRight(v.del, got, v.pre)                    \* 104: category 1
         ELSE Read("ConfirmCategory", v.pre, "back", [pre |-> v.pre, del |-> v.del, right |-> got])   \* erratum stale-category

    [] at = "FollowPre" -> HelpThFlagged(got.to, v.del)

    [] at = "ConfirmCategory" ->
         IF got.to = v.del THEN MarkRight(v.del, v.right, v.pre)                    \* 104: category 2
         ELSE HelpThFlagged(v.pre, v.del)

    [] at = "MarkRight" ->
         IF got THEN HelpMarkRight(v.del)
         ELSE IF v.retry = Null THEN HelpTaggedPreLeft(v.del)
         ELSE HelpThFlagged(v.retry, v.del)

    [] at = "ReadPreParentLink" ->
         LET side == Towards(v.preParent, v.pre)
         IN IF side = "right" /\ Is(got, "Ut", v.pre)                               \* 118
              THEN Swap("TagPreParentLink", v.preParent, "right", got, Tagged(got), v)
            ELSE IF side = "right" /\ Is(got, "Tg", v.pre)                          \* 121
              THEN HelpTaggedPrePar(v.preParent, v.pre, v.del)
            ELSE IF got.to = v.del /\ got.kind \in {"ThFg", "ThMkFinal"}            \* 125; erratum two-bypasses
              THEN HelpThFlagged(v.preParent, v.del)                                \* 126; erratum wrong-order-node
            ELSE Help(v.preParent, side, got) \o HelpThFlagged(v.pre, v.del)        \* 123, 127; erratum early-backlink

    [] at = "TagPreParentLink" ->
         IF got THEN HelpTaggedPrePar(v.preParent, v.pre, v.del) ELSE HelpThFlagged(v.pre, v.del)

    [] at = "ReadBelowTag" ->                                                       \* 113, 191
         IF got.kind = "ThFg" THEN HelpTaggedPrePar(v.preParent, v.pre, got.to) ELSE Done

    [] at = "ReadBesideTag" ->                                                      \* 308, 361
         IF got.kind = "ThFg" THEN HelpThFlagged(v.pre, got.to) ELSE Done

    [] at = "ReadPreLeft" ->
         Read("CheckTag", v.preParent, "right",                                     \* 140
              [preParent |-> v.preParent, pre |-> v.pre, del |-> v.del, preLeft |-> got])

    [] at = "CheckTag" ->
         Read("RecheckOrderLink", v.pre, "right",                                   \* 141
              [preParent |-> v.preParent, pre |-> v.pre, del |-> v.del, preLeft |-> v.preLeft, link |-> got])

    [] at = "RecheckOrderLink" ->
         Read("RecheckDelRight", v.del, "right",                                    \* 142
              [preParent |-> v.preParent, pre |-> v.pre, del |-> v.del, preLeft |-> v.preLeft, link |-> v.link,
               order |-> got])

    [] at = "RecheckDelRight" ->
         IF got.kind \in Marks THEN HelpMarkRight(v.del)                            \* 143
         ELSE IF ~Is(v.order, "ThFg", v.del)                                        \* 166
           THEN IF Is(v.link, "ThFg", v.del) THEN HelpThFlagged(v.preParent, v.del)
                ELSE HelpThFlagged(v.pre, v.del)                                    \* 170; erratum bypass-between-reads
         ELSE IF ~Is(v.link, "Tg", v.pre)                                           \* 162; errata bypass-half-done and
           THEN HelpThFlagged(v.pre, v.del)                                         \* mark-without-prelink
         ELSE CASE v.preLeft.kind \in Clean ->
                     Swap("TagPreLeft", v.pre, "left", v.preLeft, Tagged(v.preLeft),   \* 148
                          [preParent |-> v.preParent, pre |-> v.pre, del |-> v.del])
                [] v.preLeft.kind = "ThFg" -> BypassPre(v)                          \* 152
                [] v.preLeft.kind \in Tags -> SetPreLink(v.pre, v.del)              \* 156
                [] OTHER -> HelpFlagged(v.pre, v.preLeft) \o HelpTaggedPrePar(v.preParent, v.pre, v.del)   \* 160

    [] at = "TagPreLeft" ->
         IF got THEN SetPreLink(v.pre, v.del) ELSE HelpTaggedPrePar(v.preParent, v.pre, v.del)

    [] at = "ReadPreLink" ->
         (IF got = Null THEN Write("SetPreLink", v.del, "pre", v.pre, Null) ELSE Done) \o HelpTaggedPreLeft(v.del)

    [] at = "ReadRightToMark" ->
         IF got.kind \in Clean THEN MarkRight(v.del, got, Null)                     \* 181
         ELSE IF got.kind \in Marks THEN HelpMarkRight(v.del)
         ELSE Help(v.del, "right", got) \o HelpTaggedPreLeft(v.del)

PreparingLabels ==
  {"ReadPreParent", "CheckOrderLink", "ReadDelRight", "FollowPre", "ConfirmCategory", "MarkRight", "ReadPreParentLink",
   "TagPreParentLink", "ReadBelowTag", "ReadBesideTag", "ReadPreLeft", "CheckTag", "RecheckOrderLink",
   "RecheckDelRight", "TagPreLeft", "ReadPreLink", "ReadRightToMark"}

-----------------------------------------------------------------------------
(* Steps VII to IX: pre moves up between del and its left child.  229-235 *)

Shift(v) ==
  (IF v.preLeft.kind \notin Tags THEN Done
   ELSE (IF ~Is(v.link, "Tg", v.pre) THEN Done
         ELSE (IF v.preLeft.to = v.pre THEN Done
               ELSE Read("ReadOrphanBack", v.preLeft.to, "back",                    \* 230; erratum backlink-aba
                         [orphan |-> v.preLeft.to, pre |-> v.pre, preParent |-> v.back.to, link |-> v.link]))
              \o Try("DetachPre", v.back.to, "right", v.link, Cleaned(v.preLeft)))  \* 231; erratum unthreaded-detach
        \o Repoint(v.left.to, v.del, v.pre)                                         \* 232
        \o Try("AdoptLeft", v.pre, "left", v.preLeft, Link(v.left.to, "Ut")))       \* 233
  \o (IF v.back.to = v.del THEN Done ELSE Try("MoveBack", v.pre, "back", v.back, Link(v.del, "Ut")))   \* 234
  \o Try("RedirectLeft", v.del, "left", v.left, Link(v.pre, "Mk"))                  \* 235; erratum lost-redirect
  \o HelpMarkLeft(v.del)

(* From the mark on the right link to the end. *)
Finishing(at, v, got) ==
  CASE at = "CheckFinal" ->
         IF got.kind \in Finals THEN Done                                           \* 196
         ELSE Read("ReadCategory", v.del, "left", [del |-> v.del, right |-> got])

    [] at = "ReadCategory" ->
         IF got.to = v.del THEN FlagParent(v.del) \o Then("FirstFlagged", v)        \* 198
         ELSE MarkLeft(v.del)

    [] at = "FirstFlagged" ->
         IF got = Null THEN Done
         ELSE Read("ReadFirstParentLink", got, Towards(got, v.del),                 \* 202
                   [del |-> v.del, right |-> v.right, parent |-> got])

    [] at = "ReadFirstParentLink" -> IF Is(got, "Fg", v.del) THEN CleanFirst(v.parent, got, v.right) ELSE Done

    [] at = "ReadBack" -> IF got.to = v.del THEN Try("MoveBack", v.child, "back", got, Link(v.parent, "Ut")) ELSE Done

    [] at = "RecheckFinal" -> IF got.kind \in Finals THEN Done ELSE Read("ReadLeftToMark", v.del, "left", v)

    [] at = "ReadLeftToMark" ->
         CASE got.kind = "Ut" -> Swap("MarkLeft", v.del, "left", got, Marked(got), v)   \* 211
           [] got.kind = "Mk" -> HelpMarkLeft(v.del)
           [] got.kind = "Fg" -> HelpFlagged(v.del, got) \o MarkLeft(v.del)         \* 215
           [] OTHER           -> MarkLeft(v.del)

    [] at = "MarkLeft" -> IF got THEN HelpMarkLeft(v.del) ELSE MarkLeft(v.del)

    [] at = "ReadMarkedLeft" -> Read("ReadOrderNode", v.del, "pre", [del |-> v.del, left |-> got])   \* 221

    [] at = "ReadOrderNode" ->
         IF got = Null \/ got = v.left.to                                           \* 222
           THEN FlagParent(v.del) \o Then("SecondFlagged", [del |-> v.del, pre |-> v.left.to])
         ELSE Read("ReadShiftParent", got, "back", [del |-> v.del, left |-> v.left, pre |-> got])

    [] at = "SecondFlagged" ->
         IF got = Null THEN Read("ReadRightToFinish", v.del, "right", v)
         ELSE Read("ReadSecondParentLink", got, Towards(got, v.del),                \* 249
                   [del |-> v.del, pre |-> v.pre, parent |-> got])

    [] at = "ReadSecondParentLink" ->
         IF Is(got, "Fg", v.del)
           THEN Read("ReadMarkedRight", v.del, "right", [pre |-> v.pre, parent |-> v.parent, link |-> got])   \* 251
         ELSE Read("ReadRightToFinish", v.del, "right", [del |-> v.del, pre |-> v.pre])

    [] at = "ReadMarkedRight" -> IF got.kind \in Finals THEN Done ELSE CleanSecond(v.parent, v.link, v.pre, got)

    (* The parent link has been replaced, but the order-link may still lead to del. *)
    [] at = "ReadRightToFinish" ->
         IF got.kind \in Finals THEN Done ELSE CleanOrderLink(v.pre, v.del, got) \o Finalize(v.del, got)

    [] at = "ReadLastLink" ->                                                       \* 274, 277
         IF Is(got, "ThFg", v.del) THEN Try("ReplaceOrderLink", v.pre, "right", got, Cleaned(v.right)) ELSE Done

    [] at = "ReadFlaggedRight" ->
         IF got.kind \in Finals THEN Done                                           \* 258
         ELSE Read("ReadFlaggedLeft", v.link.to, "left", [parent |-> v.parent, link |-> v.link, right |-> got])

    [] at = "ReadFlaggedLeft" ->
         IF got.to = v.link.to THEN CleanFirst(v.parent, v.link, v.right)
         ELSE CleanSecond(v.parent, v.link, got.to, v.right)

    [] at = "ReadShiftParent" ->
         Read("ReadShiftParentLink", got.to, "right",                               \* 224
              [del |-> v.del, left |-> v.left, pre |-> v.pre, back |-> got])

    [] at = "ReadShiftParentLink" ->
         Read("ReadShiftLeft", v.pre, "left",                                       \* 225
              [del |-> v.del, left |-> v.left, pre |-> v.pre, back |-> v.back, link |-> got])

    [] at = "ReadShiftLeft" ->
         Read("ConfirmShift", v.del, "left",                                        \* 226; erratum two-paths
              [del |-> v.del, left |-> v.left, pre |-> v.pre, back |-> v.back, link |-> v.link, preLeft |-> got])

    [] at = "ConfirmShift" ->
         IF Same(got, v.left) THEN Shift(v) ELSE HelpMarkLeft(v.del)                \* 238; erratum stale-left

    [] at = "ReadOrphanBack" ->
         IF got.to # v.pre THEN Done
         ELSE Read("ConfirmOrphan", v.preParent, "right",
                   [orphan |-> v.orphan, back |-> got, preParent |-> v.preParent, link |-> v.link])

    [] at = "ConfirmOrphan" ->
         IF Same(got, v.link) THEN Try("MoveBack", v.orphan, "back", v.back, Link(v.preParent, "Ut")) ELSE Done

-----------------------------------------------------------------------------
(* FlagParent, lines 281-330. *)

FlagParentLink(del, parent, link) ==                                                \* 298
  Swap("FlagParentLink", parent, Towards(parent, del), link, Flagged(link), [del |-> del, parent |-> parent])

FlaggingLabels ==
  {"ReadParent", "ReadParentLink", "CheckRemoved", "ReadParentRight", "ReadParentsPreLink", "FlagParentLink",
   "ConfirmParentLink", "ConfirmParent"}

Flagging(at, v, got) ==
  CASE at = "ReadParent" ->                                                         \* 288-291; erratum null-sentinel
         Read("ReadParentLink", got.to, Towards(got.to, v.del), [del |-> v.del, back |-> got])   \* 293

    [] at = "ReadParentLink" ->
         Read("CheckRemoved", v.del, "right", [del |-> v.del, back |-> v.back, link |-> got])    \* 294

    [] at = "CheckRemoved" ->
         LET parent == v.back.to
             side == Towards(parent, v.del)
         IN IF got.kind \in Finals THEN Return(Null)
            ELSE IF v.link.to # v.del                                               \* 310-330; erratum parent-not-found
              THEN Help(parent, side, v.link) \o Read("ConfirmParentLink", parent, side, v)
            ELSE IF v.link.kind = "Fg" THEN Return(parent)                          \* 300
            ELSE IF v.link.kind # "Ut"                                              \* 302-309; erratum parent-awaits-prelink
              THEN Help(parent, side, v.link) \o FlagParent(v.del)
            ELSE IF side = "left"                                                   \* erratum two-parents
              THEN Read("ReadParentRight", parent, "right", [del |-> v.del, parent |-> parent, link |-> v.link])
            ELSE FlagParentLink(v.del, parent, v.link)

    (* If the parent is being shifted, the node that it replaces may still have a link to del. *)
    [] at = "ReadParentRight" ->
         IF got.kind # "ThFg" THEN FlagParentLink(v.del, v.parent, v.link)
         ELSE Read("ReadParentsPreLink", got.to, "pre",
                   [del |-> v.del, parent |-> v.parent, link |-> v.link, successor |-> got.to])

    [] at = "ReadParentsPreLink" ->
         IF got = v.parent THEN HelpTaggedPreLeft(v.successor) \o FlagParent(v.del)
         ELSE FlagParentLink(v.del, v.parent, v.link)

    [] at = "FlagParentLink" -> IF got THEN Return(v.parent) ELSE FlagParent(v.del)

    (* A backlink runs ahead only while a removal holds the link that is to follow it, and that has been helped. *)
    [] at = "ConfirmParentLink" ->
         IF Same(got, v.link) THEN Read("ConfirmParent", v.del, "back", [del |-> v.del, back |-> v.back])
         ELSE FlagParent(v.del)

    [] at = "ConfirmParent" -> IF Same(got, v.back) THEN Return(Null) ELSE FlagParent(v.del)
=============================================================================
