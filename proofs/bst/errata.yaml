format: 1

# The faults of the algorithm. Each counterexample is told as a run of the printed lines, with the other slips read as
# they are meant. What TLC checks is our specification with the entry's edits. They undo its repair, and another only
# where a comment says so. The first edit narrows the model to the entry's scenario in models/bst/Cases.tla.
# checks.yaml has the notation.

errata:
  - id: two-paths
    kind: design
    cite: lines 274-279, and steps V and VI of category 2
    about: >-
      A search can find a key that a removal has just reported to be absent. The order-link is replaced before the
      parent link. In between, searches from the root still pass through the node, while its order-node already has a
      clean link that skips it. The two paths disagree.
    counterexample: >-
      20 10: R20 / R20 C20. The first remove stalls between 277 and 279. The second finds no order-link and returns
      false, and then contains finds 20.
    repair: >-
      Replace the parent link first. The node hangs from its flagged order-link until that goes too, so there is only
      ever one path, and contains needs no change. A helper that finds the parent link gone finishes the order-link,
      and line 226 tests the node's left link, since the order-link now outlasts the shift's backlink.
    breaks: [lemma-2.4, proposition-2.2]
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"twoPaths"}'}
      - &noLateOrderLinkInSpec {file: Removal.tla, replace: '\o CleanOrderLink(pre, link.to, right)', with: ""}
      - &earlyOrderLinkInSpec
        file: Removal.tla
        replace: \o Repoint(pre, link.to, parent)
        with: \o CleanOrderLink(pre, link.to, right) \o Repoint(pre, link.to, parent)
      - &noLateOrderLink {file: Removal.java, replace: "cleanOrderLink(pre, link.to, right);", with: ""}
      - &earlyOrderLink
        file: Removal.java
        replace: repoint(pre, link.to, parent);
        with: cleanOrderLink(pre, link.to, right); repoint(pre, link.to, parent);

  - id: two-parents
    kind: design
    cite: lines 233-235 and 297-298
    about: >-
      Between steps VIII and IX the left child has two parents: the order-node, by a clean link, and the node under
      removal, by a marked one. It can be removed from the first while searches go through the second.
    counterexample: >-
      30 10 20: R30 / R10 C10. R30 stalls between 233 and 235. R10 unlinks 10 from 20 and returns true, and then
      contains finds 10 below 30.
    repair: Before flagging a left link, FlagParent finishes the removal, if any, whose prelink leads to the parent.
    breaks: [lemma-2.4, lemma-2.12]
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withLeftChild"}'}
      - {file: Removal.tla, replace: ELSE IF side = "left", with: ELSE IF FALSE}
      - {file: Removal.java, replace: side == RIGHT || !helpedShift(parent), with: "true"}

  - id: remove-rereads
    kind: design
    cite: line 57
    about: Remove reads again the link at which its search ended, and takes a change there to mean that the key is absent.
    counterexample: "20 10: A12 / R20. The add replaces the order-link between the two reads. R20 returns false with 20 present."
    repair: Locate returns the thread that it read.
    breaks: [lemma-2.15, proposition-2.2]
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"removeRereads"}'}
      - {file: Operations.tla, replace: '{"ContainsLocated",', with: '{"RereadRight", "ContainsLocated",'}
      - file: Operations.tla
        replace: '[] at = "RemoveLocated" ->'
        with: |-
          [] at = "RemoveLocated" /\ Key(got.cur) # v.key ->
                   Read("RereadRight", got.cur, "right", [key |-> v.key, above |-> got.above, cur |-> got.cur])
              [] at = "RereadRight" -> IF Key(got.to) = v.key THEN TryRemove(v.above, v.cur, got.to) ELSE Finish(FALSE, Null)
              [] at = "RemoveLocated" ->
      - file: LockFreeBst.java
        replace: Node del = found.next();
        with: "Node del = search.compare(element, found.cur()) == 0 ? found.cur() : found.cur().right.to;"

  - id: add-rereads
    kind: design
    cite: lines 344-347
    about: >-
      Add reads again the link at which its search ended, and does not check that a thread found there covers its key.
      The test at 345 compares the link's target with next, which 344 has just taken from that link.
    counterexample: >-
      20 10: A14 / A12 R20. A14 ends its search at the right thread of 10. The other process attaches 12 there, and
      shifts it up to replace 20. The right link of 10 is a clean thread again, but to 12. So 14 is attached there, in
      the left subtree of 12, where no search finds it.
    repair: Add swaps the thread that Locate read.
    breaks: lemma-2.5
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"addRereads"}'}
      - {file: Operations.tla, replace: '{"ContainsLocated",', with: '{"RereadLink", "AddReread", "ContainsLocated",'}
      - file: Operations.tla
        replace: '[] at = "AddLocated" ->'
        with: |-
          [] at = "AddLocated" /\ Key(got.cur) # v.key ->
                   Read("RereadLink", got.cur, Towards(got.cur, v.key), [key |-> v.key, above |-> got.above, cur |-> got.cur])
              [] at = "RereadLink" ->
                   IF got.kind \notin Threads THEN TryAdd(v.above, v.key)
                   ELSE Found(v.above, v.cur, got) \o Then("AddReread", [key |-> v.key])
              [] at \in {"AddLocated", "AddReread"} ->
      - file: LockFreeBst.java
        replace: if (thread.kind == TH) {
        with: |-
          thread = side.get(cur);
          if (!thread.isThread()) {
              start = found.above();
          } else if (thread.kind == TH) {

  - id: blind-backtrack
    withdrawn: >-
      Neither the pseudocode nor the prose has this run. As printed, Locate sets turn only at line 17, so the test at 37
      always fails and lines 39-41 are never reached. The proof of Lemma 2.19 says what is meant: move to the new right
      child if there is one, but go back to the node if its link has become a thread. Our specification does that. The run
      comes only of mixing the two: turn updated as in the prose, but line 39 taken for a thread as in the pseudocode.
      Whoever makes line 37 reachable must keep threads out of line 39.
    cite: lines 37-44, and the proof of Lemma 2.19
    about: >-
      The edits let a search that backs up follow the changed link even if it is a thread to a greater key. That may lead
      to an order-node in mid-shift, whose left link is out of date. In 60 10 50 20 40 30: R60 / R20 C20 / R30 R40,
      contains then finds 20 after its removal.
    breaks: [lemma-2.4, no-outdated-link]
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"blindBacktrack"}'}
      - {file: Search.tla, replace: 'got.to # v.cur /\ got.kind \notin Threads', with: 'got.to # v.cur'}
      - {file: bst/Search.java, replace: turn.to != cur && !turn.isThread(), with: turn.to != cur}

  - id: stale-category
    kind: design
    cite: lines 96-104
    about: >-
      A removal can take the wrong node for its key's predecessor, when a neighbour's removal has moved the node. The
      category is read before the right link. If the node is shifted up in between, its right link is clean again, and
      it is marked as of category 2 when it is of category 3.
    counterexample: >-
      40 10 30 20: R30 / R40. R30 sees that 20 is the left child of 30. R40 shifts 30 up, above 10. R30 then marks 30
      with no tags and no prelink, and goes on to take 10 for its order-node.
    repair: Read the order-node's backlink again after the right link, which a later shift would change.
    breaks: [lemma-2.9, lemma-2.2]
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"staleCategory"}'}
      - {file: Removal.tla, replace: ELSE IF v.pre = v.del THEN, with: ELSE IF TRUE THEN}
      - {file: Removal.java, replace: pre == del || pre.back.to == del, with: "true"}

  - id: stale-left
    kind: design
    cite: lines 238-244
    about: >-
      A helper that finds the shift over finishes the removal with the left child that it read before the shift, and not
      with the order-node.
    counterexample: >-
      30 10 20: R30 / R30. One remove reads the left link of 30 at 220. The other shifts 20, and stalls between 277 and
      279. The first links the parent of 30 to 10, and 20 is left with no parent.
    repair: Read the left link again.
    breaks: lemma-2.2
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"staleLeft"}'}
      # The repair of two-paths changes the way into these lines, so it is undone too: 277 before 279, and 226 as printed.
      - *noLateOrderLinkInSpec
      - *earlyOrderLinkInSpec
      - *noLateOrderLink
      - *earlyOrderLink
      - &readOrderLink {file: Removal.tla, replace: 'Read("ConfirmShift", v.del, "left",', with: 'Read("ConfirmShift", v.pre, "right",'}
      - &testOrderLink {file: Removal.tla, replace: "IF Same(got, v.left) THEN", with: 'IF Is(got, "ThFg", v.del) THEN'}
      - &finishWithOldLeft
        file: Removal.tla
        replace: THEN Shift(v) ELSE HelpMarkLeft(v.del)
        with: |-
          THEN Shift(v) ELSE Read("ReadStaleParent", v.del, "back", [del |-> v.del, pre |-> v.left.to])
              [] at = "ReadStaleParent" ->
                   Read("ReadStaleLink", got.to, Towards(got.to, v.del), [del |-> v.del, pre |-> v.pre, parent |-> got.to])
              [] at = "ReadStaleLink" ->
                   IF ~Is(got, "Fg", v.del) THEN Done
                   ELSE Read("ReadMarkedRight", v.del, "right", [pre |-> v.pre, parent |-> v.parent, link |-> got])
      - &finishWithOldLeftInJava
        file: Removal.java
        replace: if (del.left == left) { // ConfirmShift
        with: |-
          if (!pre.right.is(TH_FG, del)) {
              Node parent = del.back.to;
              Link flagged = search.towards(parent, del).get(parent);
              if (flagged.is(FG, del)) {
                  Link right = del.right;
                  if (!right.isFinal()) {
                      cleanSecond(parent, flagged, left.to, right);
                  }
              }
              return;
          } else {

  - id: backlink-aba
    kind: design
    cite: line 230, and section 2.5.2
    about: >-
      Backlinks are plain references, so they have the ABA problem even where links are fresh objects. The order-node's
      left child can become its child again, and a late swap then sends its backlink to a node that is gone.
    counterexample: >-
      40 10 30 20: R10 / R40. R40 stalls before 230. R10 helps it to its end and removes 10, which makes 20 the left child
      of 30 once more. R40 wakes, and moves the backlink of 20 from 30 to 10.
    repair: >-
      Backlinks are fresh objects too. The helper reads this one, checks that the parent link is still tagged, and swaps
      that object. Without the check, as here, a read and a swap together do what the printed swap does.
    breaks: lemma-2.14
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"backlinkAba"}'}
      - file: Removal.tla
        replace: >-
          Read("ConfirmOrphan", v.preParent, "right",
          [orphan |-> v.orphan, back |-> got, preParent |-> v.preParent, link |-> v.link])
        with: Try("MoveBack", v.orphan, "back", got, Link(v.preParent, "Ut"))
      - {file: Removal.java, replace: "&& preParent.right == link", with: ""}

  - id: mark-without-prelink
    kind: design
    cite: lines 162-164
    about: >-
      A late helper can mark a node before the removal has noted which node is to take its place. A helper may be given
      a parent that the order-node had in an earlier removal. It finds no tag there, sees the left link tagged, and
      marks the node although nobody has set the prelink. The node then passes for category 2.
    counterexample: >-
      50 10 40 20 30: R20 / R40 R50. R20 meets the tag that R40 put above 30. By the time it looks, 30 has replaced 40
      and is the order-node of 50, and R50 is between 148 and 150.
    repair: Go back to HelpThFlagged, which finds the present parent.
    breaks: lemma-2.9
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"markWithoutPrelink"}'}
      - file: Removal.tla
        replace: THEN HelpThFlagged(v.pre, v.del)
        with: THEN (IF v.preLeft.kind \in Tags THEN HelpTaggedPreLeft(v.del) ELSE HelpThFlagged(v.pre, v.del))
      - file: Removal.java
        replace: if (!link.is(TG, pre)) { helpThFlagged(pre, del);
        with: |-
          if (!link.is(TG, pre) && preLeft.isTagged()) {
              helpTaggedPreLeft(del);
              return;
          }
          if (!link.is(TG, pre)) {
              helpThFlagged(pre, del);

  # A remove returns while its node is still in the tree.

  - id: order-node-gone
    kind: design
    cite: lines 129-134
    about: >-
      When the order-link is no longer flagged, HelpThFlagged takes the removal to be all but over. But with the right
      link unmarked, it can only be that the order-node was bypassed, and the removal has hardly begun.
    counterexample: "30 10 20: R20 / R30 C30. R20 bypasses 20 and stalls. R30 returns true, and contains finds 30."
    repair: Follow the old order-node's backlink to the new one, and carry on.
    breaks: lemma-2.4
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - {file: Removal.tla, replace: 'Read("FollowPre", v.pre,', with: 'Read("ReadOwnParent", v.del,'}
      - &ownParent
        file: Removal.tla
        replace: CASE at = "CheckFinal" ->
        with: |-
          CASE at = "ReadOwnParent" ->
                   Read("ReadOwnParentLink", got.to, Towards(got.to, v.del), [del |-> v.del, parent |-> got.to])
              [] at = "ReadOwnParentLink" -> IF Is(got, "Fg", v.del) THEN HelpFlagged(v.parent, got) ELSE Done
              [] at = "CheckFinal" ->
      - {file: Removal.java, replace: pre = pre.back.to; // FollowPre, with: helpOwnParent(del); return;}
      - &helpOwnParent
        file: Removal.java
        replace: private void markLeft(Node del) {
        with: |-
          private void helpOwnParent(Node del) {
              Node parent = del.back.to;
              Link link = search.towards(parent, del).get(parent);
              if (link.is(FG, del)) {
                  helpFlagged(parent, link);
              }
          }

          private void markLeft(Node del) {

  - id: bypass-half-done
    kind: design
    cite: lines 162-165
    about: >-
      A removal can give up halfway and return true, while its key can still be found. HelpTaggedPrePar gives up if the
      tag has gone and the order-link is still flagged, as between 153 and 154.
    counterexample: "30 10 20: R20 / R30 C30. R20 stalls between 153 and 154. R30 returns true, and contains finds 30."
    repair: Go back to HelpThFlagged.
    breaks: lemma-2.4
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: Removal.tla
        replace: THEN HelpThFlagged(v.pre, v.del)
        with: THEN (IF v.preLeft.kind \in Tags THEN HelpThFlagged(v.pre, v.del) ELSE Done)
      - file: Removal.java
        replace: if (!link.is(TG, pre)) { helpThFlagged(pre, del);
        with: |-
          if (!link.is(TG, pre) && !preLeft.isTagged()) {
              return;
          }
          if (!link.is(TG, pre)) {
              helpThFlagged(pre, del);

  - id: bypass-between-reads
    kind: design
    cite: lines 140-141 and 166-174
    about: >-
      HelpTaggedPrePar looks for the new order-link in a link that it read before the old one. If the bypass falls between
      the two reads, it finds neither, and gives up. This takes the break at 174 to be outside the test at 172, as it is
      in the same lines at 130-134. Our copy has lost the indentation there; were the break inside, this run would recover.
    counterexample: >-
      30 10 20: R20 / R30 C30. R20 does 153 and 154 between the 140 and 141 of R30, which returns true. Contains finds 30.
    repair: Go back to HelpThFlagged.
    breaks: lemma-2.4
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: Removal.tla
        replace: ELSE HelpThFlagged(v.pre, v.del) \* 170
        with: ELSE Read("ReadOwnParent", v.del, "back", [del |-> v.del]) \* 170
      - *ownParent
      - file: Removal.java
        replace: "helpThFlagged(link.is(TH_FG, del) ? preParent : pre, del);"
        with: if (link.is(TH_FG, del)) helpThFlagged(preParent, del); else helpOwnParent(del);
      - *helpOwnParent

  - id: lost-redirect
    kind: design
    cite: lines 235-236
    about: >-
      A removal can return true while its key can still be found, if a helper stalls in its last steps. A process whose
      swap at 235 fails does not go on, although the helper that won it may stall. The other test at 235 does not save
      it: that is of the link read at 220, and line 222 has shown it to be false. A fresh read in its place could still
      come just before the helper's swap.
    counterexample: "30 10 20: A12 / R30 C30. The add wins 235 and stalls. R30 returns true, and contains finds 30."
    repair: Go on whoever won.
    breaks: lemma-2.4
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"addBesideShift"}'}
      - {file: Removal.tla, replace: \o HelpMarkLeft(v.del), with: ""}
      - file: Removal.tla
        replace: Try("RedirectLeft", v.del, "left", v.left, Link(v.pre, "Mk"))
        with: Swap("RedirectLeft", v.del, "left", v.left, Link(v.pre, "Mk"), [del |-> v.del])
      - {file: Removal.tla, replace: '[] at = "MarkLeft" ->', with: '[] at = "RedirectLeft" -> IF got THEN HelpMarkLeft(v.del) ELSE Done [] at = "MarkLeft" ->'}
      - file: Removal.java
        replace: LEFT.compareAndSet(del, left, Link.of(pre, MK));
        with: if (!LEFT.compareAndSet(del, left, Link.of(pre, MK))) return;

  # The edit restores the six reads and their tests. Where the paper then helps, it calls Help, which the
  # counterexample does not reach.
  - id: parent-not-found
    kind: design
    cite: lines 287-293 and 310-330
    about: >-
      FlagParent concludes that its node is gone if it is not among the children and grandchildren of its backlink. Those
      are read one at a time, and a shift can move the node down between the reads.
    counterexample: >-
      40 20 10 30: R20 / R40. R40 stalls after 231. R20 reads the backlink of 20 and the links around 40. R40 then does
      232-235, which put 30 between 40 and 20. At 293 R20 finds that the left link of 40 has changed. It sees 20 among
      none of the grandchildren that it read, and returns with 20 in the tree.
    repair: >-
      Help the removal that holds the link, if one does, and give up only if neither that link nor the backlink has
      changed. That needs none of the six reads.
    breaks: corollary-2.3
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"parentNotFound"}'}
      - {file: Removal.tla, replace: '{"ReadParent",', with: '{"ReadAround", "ReadParent",'}
      - {file: Removal.tla, replace: "back |-> v.back, link |-> got]) \\* 294", with: "back |-> v.back, link |-> got, around |-> v.around])"}
      - file: Removal.tla
        replace: Read("ReadParentLink", got.to, Towards(got.to, v.del), [del |-> v.del, back |-> got])
        with: |-
          Read("ReadAround", got.to, "left", [del |-> v.del, back |-> got, around |-> <<>>])
              [] at = "ReadAround" ->
                   LET links == Append(v.around, got)
                       n == Len(links)
                       With(around) == [del |-> v.del, back |-> v.back, around |-> around]
                   IN IF n = 1 THEN Read("ReadAround", v.back.to, "right", With(links))
                      ELSE IF n = 5 /\ links[2].to = Root   \* null-sentinel stays repaired
                        THEN Read("ReadParentLink", v.back.to, Towards(v.back.to, v.del), With(Append(links, got)))
                      ELSE IF n = 6 THEN Read("ReadParentLink", v.back.to, Towards(v.back.to, v.del), With(links))
                      ELSE Read("ReadAround", links[n \div 2].to, IF n % 2 = 0 THEN "left" ELSE "right", With(links))
      - file: Removal.tla
        replace: Help(parent, side, v.link) \o Read("ConfirmParentLink", parent, side, v)
        with: |-
          LET l == v.around
                                 HelpIf(may, i) == (IF may THEN Help(parent, IF i = 1 THEN "left" ELSE "right", l[i]) ELSE Done) \o FlagParent(v.del)
                             IN (CASE l[5].to = v.del -> HelpIf(<<l[2].kind, l[5].kind>> \in {<<"ThFg", "Mk">>, <<"Fg", "Mk">>, <<"Tg", "Tg">>}, 2)
                                   [] l[6].to = v.del -> HelpIf(l[2].kind \in Flags /\ l[6].kind = "Mk", 2)
                                   [] l[3].to = v.del -> HelpIf(l[1].kind = "Fg" /\ l[3].kind = "Mk", 1)
                                   [] l[4].to = v.del -> HelpIf(l[1].kind = "Fg" /\ l[4].kind = "Mk", 1)
                                   [] OTHER -> Return(Null))
      - file: Removal.java
        replace: Node parent = back.to;
        with: |-
          Node parent = back.to;
          Link l = parent.left, r = parent.right, ll = l.to.left, lr = l.to.right, rl = r.to.left;
          Link rr = parent.key == null ? rl : r.to.right;
      - file: Removal.java
        replace: >-
          help(parent, side, link);
          if (side.get(parent) == link && del.back == back) { // ConfirmParentLink, ConfirmParent
        with: |-
          boolean flagged = r.kind == FG || r.kind == TH_FG;
          if (rl.to == del) {
              if (flagged && rl.kind == MK || r.kind == TG && rl.kind == TG) help(parent, RIGHT, r);
          } else if (rr.to == del) {
              if (flagged && rr.kind == MK) help(parent, RIGHT, r);
          } else if (ll.to == del || lr.to == del) {
              if (l.kind == FG && (ll.to == del ? ll : lr).kind == MK) help(parent, LEFT, l);
          } else {

  - id: null-sentinel
    kind: design
    cite: lines 10, 291 and 318
    about: >-
      Two removals of the only key can make one of them follow a null link. If the node is no longer its parent's child,
      FlagParent looks among the grandchildren. When the parent is the lower sentinel, one of those links is the root's
      right link, which is null.
    counterexample: "10: R10 / R10. One remove unlinks 10 and stalls before 270. The other follows the null at 318."
    repair: The grandchildren are not read, by the repair of parent-not-found.
    breaks: lemma-2.1
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"nullSentinel"}'}
      - file: Removal.tla
        replace: THEN Help(parent, side, v.link) \o Read("ConfirmParentLink",
        with: |-
          THEN (IF parent # Top THEN Done ELSE Read("ReadChild", Top, "right", Null) \o Read("FollowGrandchild", Root, "right", Null))
                             \o Help(parent, side, v.link) \o Read("ConfirmParentLink",
      - file: Removal.java
        replace: if (link.to != del) {
        with: "if (link.to != del) { Node grandchild = parent.key == null ? parent.right.to.right.to : null;"

  # A process goes round a loop for ever.

  - id: remove-misses-final
    kind: typo
    cite: line 76
    about: >-
      The test for a marked order-link has typeof, which leaves out subclasses, and so misses a finalized link. Remove then
      searches again from the removed order-node, and comes back to it. The prose says only "marked", which at line 65
      includes finalized, and line 197 is ready for that case.
    counterexample: "30 20 10: R20 / R30. R30 ends its search at 20, which is then removed. R30 loops alone."
    repair: instanceof, as at line 65.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"removeMissesFinal"}'}
      - {file: Operations.tla, replace: 'CASE got.to # v.del', with: 'CASE got.kind \in Finals \/ got.to # v.del'}
      - {file: LockFreeBst.java, replace: "|| order.kind == TH) {", with: "|| order.kind == TH || order.isFinal()) {"}

  - id: add-misses-final
    kind: typo
    cite: line 350
    about: >-
      An add that meets a removed node's link can search again for ever. Add's test for a marked link has typeof too,
      and misses a finalized link. Add then searches again from where it last started. That is for ever if the start has
      been removed as well, and still leads to that link.
    counterexample: >-
      30 20 10: A12 / R20 R30 R10. The add helps R20 and is to start again at 30, which is removed, and then so is 10. The
      mutant add-misses-final-as-printed checks that run. The edits here keep our repair of restart-at-root, with which
      20 10: A12 / R20 R10 is enough.
    repair: instanceof, as at line 65.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"addMissesFinal"}'}
      - &keepStart {file: Operations.tla, replace: 'Then("AddLocated", [key |-> key])', with: 'Then("AddLocated", [key |-> key, start |-> start])'}
      - &missFinal
        file: Operations.tla
        replace: '[] thread.kind \in Marks ->'
        with: '[] thread.kind \in Finals -> TryAdd(v.start, v.key) [] thread.kind \in Marks ->'
      - {file: LockFreeBst.java, replace: "} else if (thread.isMarked()) {", with: "} else if (thread.isFinal()) { } else if (thread.isMarked()) {"}

  - id: add-awaits-prelink
    kind: design
    cite: lines 359-362
    about: An add that meets a tagged left link helps only once the prelink is set, which is a step later.
    counterexample: "30 10 20: A12 / R30. R30 stalls between 148 and 150, and the add spins."
    repair: Help from HelpThFlagged, which sets the prelink if need be.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"addBesideShift"}'}
      - {file: Operations.tla, replace: "Help(got.cur, side, thread)", with: 'Read("AwaitPreLink", got.cur, "right", [pre |-> got.cur])'}
      - &awaitPreLink
        file: Removal.tla
        replace: CASE at = "CheckFinal" ->
        with: |-
          CASE at = "AwaitPreLink" ->
                   IF got.kind = "ThFg" THEN Read("TestPreLink", got.to, "pre", [pre |-> v.pre, del |-> got.to]) ELSE Done
              [] at = "TestPreLink" -> IF got = v.pre THEN HelpTaggedPreLeft(v.del) ELSE Done
              [] at = "CheckFinal" ->
      - {file: LockFreeBst.java, replace: "removal.help(cur, side, thread);", with: "removal.helpIfPreLinked(cur, cur.right);"}
      - &helpIfPreLinked
        file: Removal.java
        replace: private void markLeft(Node del) {
        with: |-
          void helpIfPreLinked(Node pre, Link order) {
              if (order.kind == TH_FG && order.to.pre == pre) {
                  helpTaggedPreLeft(order.to);
              }
          }

          private void markLeft(Node del) {

  - id: remove-awaits-prelink
    kind: design
    cite: lines 78-81
    about: A remove that finds its order-link tagged helps only once the prelink is set, which is a step later.
    counterexample: "30 10 20: R20 / R30. R30 stalls between 148 and 150, and R20 spins."
    repair: Help from HelpThFlagged.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: Operations.tla
        replace: HelpThFlagged(v.del, v.successor)
        with: Read("TestPreLink", v.successor, "pre", [pre |-> v.del, del |-> v.successor])
      - *awaitPreLink
      - {file: LockFreeBst.java, replace: "removal.helpThFlagged(del, right.to);", with: "removal.helpIfPreLinked(del, right);"}
      - *helpIfPreLinked

  - id: parent-awaits-prelink
    kind: design
    cite: lines 307-309
    about: When the parent link is tagged, FlagParent helps only once the prelink is set, which is a step later.
    counterexample: "40 10 30 20: R20 / R40. R40 stalls between 148 and 150, and R20 spins."
    repair: Help from HelpThFlagged.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrphan"}'}
      - file: Removal.tla
        replace: THEN Help(parent, side, v.link) \o FlagParent(v.del)
        with: |-
          THEN (IF v.link.kind = "Tg" THEN Read("AwaitPreLink", parent, "right", [pre |-> parent]) ELSE Help(parent, side, v.link))
                             \o FlagParent(v.del)
      - *awaitPreLink
      - file: Removal.java
        replace: "} else if (link.kind != UT) {"
        with: "} else if (link.kind == TG) { helpIfPreLinked(parent, parent.right); } else if (link.kind != UT) {"
      - *helpIfPreLinked

  - id: unfinalized
    kind: design
    cite: lines 109-110 and 153-154
    about: >-
      Only a process that comes through line 152 finalizes a bypassed order-node. That node's own remove, finding its
      right link still flagged, helps the successor again and again.
    counterexample: "30 10 20: R20 / R30. R30 stalls between 153 and 154. R20 finishes the removal of 30, and then spins."
    repair: After helping the successor, a node of category 1 finalizes its right link if that is unchanged.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - {file: Removal.tla, replace: 'IF v.pre = v.del /\ got.kind = "ThFg" THEN', with: IF FALSE THEN}
      - {file: Removal.java, replace: pre == del && right.kind == TH_FG, with: "false"}

  - id: early-backlink
    kind: design
    cite: lines 116-128
    about: >-
      While another removal is half done, the order-node's parent link may be a marked left link. Line 123 helps a marked
      link only on the right, and no other case applies.
    counterexample: >-
      30 10 20: R20 / R30. R30 stalls after 231. R20 finds that its order-node, 10, hangs from the marked left link of 30,
      and spins.
    repair: Help whichever removal holds the link. That also serves when the backlink has moved ahead of the parent link.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: Removal.tla
        replace: ELSE Help(v.preParent, side, got)
        with: ELSE (IF got.kind = "Fg" \/ (side = "right" /\ got.to = v.pre) THEN Help(v.preParent, side, got) ELSE Done)
      - file: Removal.java
        replace: help(preParent, side, link);
        with: if (link.kind == FG || (side == RIGHT && link.to == pre)) help(preParent, side, link);

  - id: two-bypasses
    kind: design
    cite: line 125
    about: A helper follows the order-link to the parent of a bypassed order-node, but not if that was bypassed in its turn.
    counterexample: >-
      40 10 20 30: R20 / R30 / R40. R40 bypasses 30 and stalls before 154. R20 bypasses and finalizes 20, and stalls. R30
      finds the right link of 20 final, and spins.
    repair: Follow a finalized link too.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"twoBypasses"}'}
      - {file: Removal.tla, replace: '{"ThFg", "ThMkFinal"}', with: '{"ThFg"}'}
      - {file: Removal.java, replace: "|| link.is(TH_MK_FINAL, del)", with: ""}

  - id: parent-for-order-node
    kind: design
    cite: lines 82-88
    about: >-
      To find the order-link again, Remove searches for the key itself, and takes the node before it for the order-node.
      That is so only if the search starts below the node. From its parent it finds the parent again.
    counterexample: >-
      40 10 20 30: R30 / R20 R40. R30 passes 20, which is removed. It finds its order-link tagged by R40, helps, and is to
      start again at 20, whose frozen right link leads to 30. It loops alone.
    repair: Search for a little less than the key, as line 53 does.
    breaks: lemma-2.18
    model: DirectedLive
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"parentForOrderNode"}'}
      - {file: Operations.tla, replace: '{"ContainsLocated",', with: '{"LeaveStart", "ReadOwnLeft", "ContainsLocated",'}
      - file: Operations.tla
        replace: Locate(pre, Key(del) - 1)
        with: Read("LeaveStart", pre, Towards(pre, Key(del) - 1), [pre |-> pre, goal |-> Key(del)])
      - file: Operations.tla
        replace: IF got.thread.to = v.del THEN TryRemove(got.above, got.cur, v.del) ELSE Finish(FALSE, Null)
        with: |-
          IF got.cur = v.del THEN Read("ReadOwnLeft", v.del, "left", [above |-> got.above, del |-> v.del]) ELSE Finish(FALSE, Null)
              [] at = "LeaveStart" -> Visit(v.pre, got.to, v.goal > Key(v.pre), v.goal)
              [] at = "ReadOwnLeft" -> TryRemove(v.above, IF got.to = v.del THEN v.del ELSE v.above, v.del)
      - {file: bst/Search.java, replace: private Location visit(, with: Location visit(}
      - file: LockFreeBst.java
        replace: >-
          found = search.locate(pre, element, BELOW);
          if (found.next() != del) { return false; }
          pre = found.cur();
        with: |-
          boolean turnsRight = search.compare(element, pre) > 0;
          found = search.visit(pre, (turnsRight ? pre.right : pre.left).to, turnsRight, element, AT);
          if (found.cur() != del) {
              return false;
          }
          pre = del.left.to == del ? del : found.above();

  # Recovery is not local.

  - id: restart-at-root
    kind: design
    cite: lines 347-363, against section 2.3.1 and case (b) of the proof of Proposition 2.4
    about: >-
      After a failed swap Add searches from where it last started, which the first time is the root. It does not read the
      link again, so none of its cases applies, and it has none for a link that another add has taken. The proof charges
      one extra link for that. This costs time, and changes no result.
    counterexample: "10 20 30: A32 / A34. The loser goes down the whole tree a second time."
    repair: Start again at the node above, as line 363 does.
    breaks: lemma-2.22
    model: Cost
    replay: lockstep
    edits:
      - {file: MCCost.tla, replace: '\cup OnEveryShape(Keys, OneEach)', with: ""}
      - {file: MCCost.tla, replace: DOMAIN CostCase, with: '{"restartAtRoot"}'}
      - *keepStart
      - &retryFromStart {file: Operations.tla, replace: "[key |-> v.key, above |-> got.above]", with: "[key |-> v.key, above |-> v.start]"}
      - {file: LockFreeBst.java, replace: start = found.above(); // Erratum restart-at-root., with: ""}

  - id: blind-start
    kind: design
    cite: line 19, against Condition 1
    about: >-
      Locate moves to its start's child without looking at the link. If that is a right thread, it jumps to an ancestor,
      and has to come all the way down again.
    counterexample: "10 20 30: A32 / R30. The add helps, starts again at 20, and follows its thread to the sentinel."
    repair: Treat the start like any other node.
    breaks: lemma-2.22
    model: Cost
    replay: lockstep
    edits:
      - {file: MCCost.tla, replace: '\cup OnEveryShape(Keys, OneEach)', with: ""}
      - {file: MCCost.tla, replace: DOMAIN CostCase, with: '{"blindStart"}'}
      - &startLabel {file: Search.tla, replace: '{"GoLeft",', with: '{"LeaveStart", "GoLeft",'}
      - &leaveStart
        file: Search.tla
        replace: Visit(start, start, FALSE, goal)
        with: Read("LeaveStart", start, IF goal <= Key(start) THEN "left" ELSE "right", [cur |-> start, goal |-> goal])
      - &afterStart
        file: Search.tla
        replace: CASE at = "GoLeft" ->
        with: CASE at = "LeaveStart" -> Visit(v.cur, got.to, v.goal > Key(v.cur), v.goal) [] at = "GoLeft" ->
      - file: bst/Search.java
        replace: return visit(start, start, false, key, place);
        with: |-
          boolean turnsRight = compare(key, keys.abbreviate(key), place, start) > 0;
          return visit(start, (turnsRight ? start.right : start.left).to, turnsRight, key, place);

  # More slips that would compile. docs/bst.md lists those that would not.

  # Line 83 searches for the operation's key. In this scenario that is the key of pre, which the second edit uses.
  - id: wrong-node-to-remove
    kind: typo
    cite: lines 58-59
    about: >-
      Unless the node is of category 1, the search ends at its order-node, which is taken for the node itself. The proof
      of Lemma 2.6 has it right.
    counterexample: "20 10: R20 alone. It looks for the order-link of 10, and returns false."
    repair: preNode = loc.cur, and delNode is the end of its right thread.
    breaks: lemma-2.15
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"second"}'}
      - {file: Operations.tla, replace: "Locate(pre, Key(del) - 1)", with: "Locate(pre, Key(pre) - 1)"}
      - {file: Operations.tla, replace: "got.cur, got.thread.to)", with: "got.above, got.cur)"}
      - {file: LockFreeBst.java, replace: Node pre = found.cur();, with: Node pre = found.above(); del = found.cur();}

  - id: wrong-order-node
    kind: typo
    cite: line 126
    about: After a bypass, the node under removal is taken for its own order-node. The prose has the parent.
    counterexample: "30 10 20: R20 / R30. A helper goes on to look for the order-link of 30 in its left link."
    repair: preNode = preParent
    breaks: lemma-2.7
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - {file: Removal.tla, replace: 'THEN HelpThFlagged(v.preParent, v.del) \* 126', with: 'THEN HelpThFlagged(v.del, v.del) \* 126'}
      - {file: Removal.java, replace: pre = preParent;, with: pre = del;}

  - id: tagged-copy
    kind: typo
    cite: line 153
    about: The bypass gives the parent a tagged copy of the order-link. The prose has a flagged one.
    counterexample: "30 10 20: R20 / R30. The order-link of 30 ends up tagged, which no procedure expects of a right thread."
    repair: A new flagged thread.
    breaks: lemma-2.8
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - {file: Removal.tla, replace: 'Link(v.del, "ThFg")', with: Tagged(v.order)}
      - {file: Removal.java, replace: "Link.of(del, TH_FG)", with: order.tagged()}

  - id: unthreaded-detach
    kind: typo
    cite: line 231
    about: >-
      The order-node's parent gets an unthreaded link even when the order-node has no left child. The proof of Lemma 2.13
      has a thread in that case.
    counterexample: "30 10 20: R30 alone. 20 stays the right child of 10, and then 10 becomes the left child of 20."
    repair: preLeftLink.untag(), which the paper defines and does not use.
    breaks: lemma-2.13
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"third"}'}
      - {file: Removal.tla, replace: Cleaned(v.preLeft), with: 'Link(v.preLeft.to, "Ut")'}
      - {file: Removal.java, replace: preLeft.cleaned(), with: "Link.of(preLeft.to, UT)"}

  - id: own-prelink
    kind: typo
    cite: line 336
    about: >-
      A field's initial value makes a removal, even a lone one, return true and leave its key in the tree. A new node's
      prelink leads to itself. The prose has it null, which is how line 222 knows category 2.
    counterexample: >-
      20 10: R20 alone. Line 222 takes 20 for category 3, and 226 then takes its shift to be over. Nobody has flagged the
      parent link, so R20 returns true with 20 in the tree.
    repair: The prelink starts as null.
    breaks: lemma-2.16
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"second"}'}
      - {file: Links.tla, replace: '"Ut"), pre |-> Null]', with: '"Ut"), pre |-> n]'}
      - {file: bst/Node.java, replace: this.key = key;, with: this.key = key; this.pre = this;}
      # Lines 226 and 238-244 as printed. This scenario reaches them only because of the prelink.
      - *readOrderLink
      - *testOrderLink
      - *finishWithOldLeft
      - *finishWithOldLeftInJava

lessons:
  - id: links-by-value
    cite: section 2.5.2
    about: >-
      With links compared by target and kind, as with bits stolen from a pointer and no version counter, the shift has
      an ABA problem.
    counterexample: >-
      70 10 50 20 40 30 60: R50 / R50 R60 R20 R70 C20. The first process stalls before 233, where the left link of 40 is
      a tagged link to 30. The other finishes that removal and three more, the last of which tags the same link to 30
      again. The first wakes and makes 20, long removed, the left child of 40. Contains finds it.
    breaks: lemma-2.4
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"linksByValue"}'}
      # With no serials a link is its target and its kind, so the harness must count none either.
      - {file: Links.tla, replace: old.serial + 1, with: "0"}
      - {file: LockStepBst.java, replace: serial++, with: "0"}
      - {file: bst/Node.java, replace: volatile Link left;, with: "volatile Link left; final Link[] incoming = new Link[10];"}
      - file: Link.java
        replace: return new Link(to, kind);
        with: |-
          if (to.incoming[kind.ordinal()] == null) {
              to.incoming[kind.ordinal()] = new Link(to, kind);
          }
          return to.incoming[kind.ordinal()];

editions:
  - id: turn-never-updated
    cite: lines 24-37
    about: >-
      As printed, Locate never updates turn, so it never backs up. We read it as the prose does. Backing up is there to
      save work, and the results of pairs of operations are right without it.
    keeps: [lemma-2.4, lemma-2.5, lemma-2.15, lemma-2.18]
    model: PairsLive
    edits: {file: Search.tla, replace: "Visit(v.cur, got.to, TRUE, v.goal)", with: "Visit(v.cur, got.to, FALSE, v.goal)"}

mutants:
  - id: add-misses-final-as-printed
    about: The erratum add-misses-final with restart-at-root and blind-start, to show that it is not of their repairs' making.
    breaks: lemma-2.18
    model: DirectedLive
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"addMissesFinalAsPrinted"}'}
      - *keepStart
      - *missFinal
      - *retryFromStart
      - *startLabel
      - *leaveStart
      - *afterStart

  - id: restart-at-backlink
    about: >-
      A search that backs up takes the backlink for the node above, as line 44 does. The paper never uses that value, but
      the repair of restart-at-root would, and the backlink may lead to an order-node whose left link is out of date.
    breaks: [lemma-2.5, no-outdated-link]
    model: Directed
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"restartAtBacklink"}'}
      - {file: Search.tla, replace: '{"GoLeft",', with: '{"BackUp", "GoLeft",'}
      - file: Search.tla
        replace: Visit(v.above, v.above, FALSE, v.goal)
        with: |-
          Read("BackUp", v.above, "back", [cur |-> v.above, goal |-> v.goal])
              [] at = "BackUp" -> Visit(got.to, v.cur, FALSE, v.goal)

  - id: two-paths-in-pathfinder
    about: The erratum two-paths, which Java PathFinder must find.
    breaks: proposition-2.2
    java: pathFinderTwoPaths
    edits: [*noLateOrderLink, *earlyOrderLink]

  - id: two-paths-on-real-cores
    about: The erratum two-paths, which jcstress must find.
    breaks: proposition-2.2
    java: stress
    edits: [*noLateOrderLink, *earlyOrderLink]
