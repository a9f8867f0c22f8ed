format: 1

# Faults in the lemmas, which remain when the algorithm is repaired. Each entry puts the printed claim back.

errata:
  - id: link-has-moved-on
    cite: Lemma 2.7(a)
    about: >-
      Lemma 2.7(a), read as saying that the order-link is still flagged when HelpThFlagged begins to read. Another
      process can have replaced it by then.
    withdrawn: >-
      The lemma is fairly read as saying what the caller has seen of the link, and that is so at each call. The thesis
      does not count on the flag staying: line 101 tests it again, and lines 129-134 and their prose are for a link that
      has moved on.
    breaks: lemma-2.7
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: BstClaims.tla
        replace: '\/ node[v.del].right.kind \in Marks \/ Is(order, "ThMkFinal", v.del)'
        with: ""

  - id: marked-thread
    kind: typo
    cite: Lemma 2.7(d)
    about: >-
      The right link is said to be of type MkLink, which leaves out a marked thread, of type ThMkLink. Lines 65, 99, 143
      and 183 name both, so any marked link is plainly meant.
    counterexample: >-
      10: R10 alone. The right link of a leaf is a thread.
    repair: >-
      It is a MkLink or a ThMkLink, and may have been finalized.
    breaks: lemma-2.7
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"lastNode"}'}
      - file: BstClaims.tla
        replace: '"CheckFinal" -> node[v.del].right.kind \in Marks'
        with: '"CheckFinal" -> node[v.del].right.kind = "Mk"'

  - id: marks-do-change
    kind: statement
    cite: Lemma 2.8(a), against step IX of section 2.3.1 and line 235
    about: >-
      A marked link is said never to be updated, but step IX updates one: it leads to another node afterwards. The mark
      itself stays, and that is all that Lemma 2.15 needs. Finalizing is no fault here, since section 2.3.1 makes an
      exception of it.
    counterexample: >-
      30 10 20: R30 alone. Line 235 moves the marked left link of 30 from 10 to 20.
    repair: >-
      A marked right link can be finalized, and a marked left link redirected to the order-node.
    breaks: lemma-2.8
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"third"}'}
      - file: BstClaims.tla
        replace: '\/ w.field = "left" /\ Is(w.new, "Mk", node[w.of].pre)'
        with: ""

  - id: bypass-is-not-clean
    kind: statement
    cite: Lemma 2.8(b), against lines 153-154
    about: >-
      The lemma on how links change leaves out two changes that the algorithm makes. A flagged or tagged link is said
      only to become clean. When an order-node is bypassed, line 153 makes a tagged link flagged and line 154 makes a
      flagged one final. Section 2.3.1 describes both steps, and the lemma leaves them out.
    counterexample: >-
      30 10 20: R20 / R30. The tagged link above 20 becomes the flagged order-link of 30.
    repair: >-
      Except for those two.
    breaks: lemma-2.8
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: BstClaims.tla
        replace: '\/ w.old.kind = "Tg" /\ w.new.kind = "ThFg" /\ node[w.old.to].left.kind = "ThFg"'
        with: ""

  - id: about-to-be-second
    kind: statement
    cite: Lemma 2.9, with lines 102 and 268-269
    about: >-
      Line 102 tells category 2 by a backlink, which is moved before the link that it mirrors. So the right link can be
      marked when neither the left link nor the prelink leads to the order-node. No harm comes of it, since lines
      215-216 help that left link into place before it is marked.
    counterexample: >-
      30 10 20: R30 / R10. R10 stalls between 268 and 269, and R30 marks 30 while its left link still leads to 10.
    repair: >-
      Or else the left link is flagged, and the order-node's backlink leads to the node.
    breaks: lemma-2.9
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withLeftChild"}'}
      - file: BstClaims.tla
        replace: '\/ node[n].left.kind = "Fg" /\ node[pre].back.to = n'
        with: ""

  - id: never-marked
    kind: statement
    cite: Lemma 2.11, case 1, against lines 152-154
    about: >-
      A bypassed order-node, which is of category 1, leaves the tree with its right link flagged, not marked, and its
      parent link tagged, not flagged. Section 2.3.1 describes this way out, and the lemma and its proof leave it out.
    counterexample: >-
      30 10 20: R20 / R30. Line 153 takes 20 out.
    repair: >-
      Except for a bypassed order-node, whose links are held in that other way.
    breaks: lemma-2.11
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: BstClaims.tla
        replace: 'Frozen(n) \/ Bypassed(n)'
        with: 'Frozen(n)'

  - id: outdated-left
    kind: statement
    cite: Lemma 2.12
    about: >-
      Between steps VII and VIII, the order-node's left link still leads to its former child, which can be removed
      meanwhile.
    counterexample: >-
      40 10 30 20: R20 / R40. R40 stalls after 231. R20 unlinks 20 from 10, and the left link of 30 still leads to it.
    repair: >-
      Except for that link, which no new search follows.
    breaks: lemma-2.12
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrphan"}'}
      - file: BstClaims.tla
        replace: '=> Detached(node'', tree'', m)'
        with: '=> FALSE'

  - id: far-backlink
    kind: statement
    cite: Lemma 2.14 and the last sentence of its proof
    about: >-
      A node can be any number of links below the one that its backlink leads to, where the lemma allows two. The proof
      counts the two links from where the backlink leads down to the node, as Corollary 2.3 needs. While an order-node
      is shifted it hangs from its own order-link, which can be any distance down. The other half of the lemma, that the
      backlink leads into the tree, is not in question here.
    counterexample: >-
      40 10 20 30: R40 alone. After 234 the backlink of 30 leads to 40, and 30 is three links from there.
    repair: >-
      It holds of every node that has a parent link. That also leaves out, after the repair of two-paths, a node that has
      only its order-link left.
    breaks: lemma-2.14
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"deepThird"}'}
      - file: BstClaims.tla
        replace: 'HasParent(h, t, n) => \* erratum far'
        with: 'HasParent(h, t, n) \/ Shifting(h, n) => \* erratum far'

  - id: order-node-first
    kind: statement
    cite: Lemma 2.17(b)
    about: >-
      The lemma on which of two neighbouring removals ends first is false if the smaller key's node has a left child. An
      order-node is said to finish before its successor of category 3. Section 2.3.1 and line 152 provide that only for
      an order-node of category 1, and the lemma does not say so. One that has a left child cannot be marked until the
      successor has gone, so it finishes after.
    counterexample: >-
      40 10 30 20: R30 / R40. Both order-links are flagged, and 40 goes first.
    repair: >-
      It holds of an order-node of category 1 whose parent link is tagged. One of another category finishes last.
    breaks: lemma-2.17
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"staleCategory"}'}
      - file: BstHistory.tla
        replace: '/\ h[one].left.kind = "ThFg" /\ preIsHeld'
        with: ""

  - id: shifted-second
    kind: statement
    cite: Lemma 2.17(c)
    about: >-
      The lemma on which of two neighbouring removals ends first is false when a third moves one of the nodes. A node of
      category 2 is said to finish before its order-node. But a third removal can shift it, and so put it in category 3,
      where case (b) lets the order-node finish first. The lemma is right of two removals that run alone.
    counterexample: >-
      40 10 30 20: R20 / R30 / R40. R20 and R30 flag their order-links, and (c) puts 30 first. R40 shifts 30 up to its own
      place. R30 then helps R20 to its end, before its own.
    repair: It holds unless the node is shifted first while its order-node is of category 1.
    breaks: lemma-2.17
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"shiftedSecond"}'}
      - {file: BstHistory.tla, replace: "~Lapses(node', tree', pair)", with: "TRUE"}

  - id: swapped-cases
    kind: statement
    cite: Lemma 2.17(d), against lines 156-161
    about: >-
      The two cases are the wrong way round: it is a flagged link that lets the order-node's left child finish first.
      Exchanging them is not enough, since a tagged link holds the child up only until step VII.
    counterexample: >-
      40 10 30 20: R20 / R40. The link from 30 to 20 is tagged, and 40 goes first.
    repair: >-
      The child finishes first if its parent link is flagged and the order-node's is tagged.
    breaks: lemma-2.17
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrphan"}'}
      - file: BstHistory.tla
        replace: 'Is(h[pre].left, "Fg", one)'
        with: 'Is(h[pre].left, "Tg", one)'

  - id: tagged-parent
    kind: statement
    cite: Lemma 2.17(f)
    about: >-
      A tagged link is said to make the order-node's parent finish last, but the tag goes at step VII. Lines 111-114
      make the parent's removal help the other only if it reads the link before then.
    counterexample: >-
      40 10 20 30: R20 / R40. R20 has flagged its order-link, and the link from 20 to 30 is tagged. R40 stalls after
      231, and R20 finishes.
    repair: >-
      Only the half about a marked link holds.
    breaks: lemma-2.17
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withPreParent"}'}
      - file: BstHistory.tla
        replace: '\/ third /\ Is(h[one].right, "Mk", pre)'
        with: '\/ Is(h[other].right, "Tg", OrderNode(h, one)) \/ (third /\ Is(h[one].right, "Mk", pre))'

  - id: third-visit
    kind: statement
    cite: Lemma 2.19 and its proof
    about: >-
      A search can come back to one node any number of times, where the lemma allows a constant. A search is said to
      visit a node O(1) times, and in the proof at most twice. But each shift can send it back to the same node once
      more. The run shows a third visit. Its last add and remove can be repeated with new keys, for one more visit each
      time, so no constant will do. The proof of Proposition 2.4 charges such a visit to the removal.
    counterexample: >-
      30 10 20: C12 / R30 A16 R20. The search returns to 10 when 20 is shifted, goes on to the new leaf 16, and returns
      again when that is shifted.
    repair: >-
      Once, and once more for each removal that overlaps the operation.
    breaks: lemma-2.19
    model: Cost
    replay: lockstep
    edits:
      - {file: MCCost.tla, replace: '\cup OnEveryShape(Keys, OneEach)', with: ""}
      - {file: MCCost.tla, replace: DOMAIN CostCase, with: '{"thirdVisit"}'}
      - file: BstCost.tla
        replace: '<= 1 + Cardinality(cost.removals)'
        with: '<= 2'

  - id: shift-adds-distance
    kind: statement
    cite: Lemma 2.20
    about: >-
      The bound allows only for adds and for the removal of x, and the proof takes x to stay in category 1. If x is an
      order-node and is shifted, its left link leads to another subtree, and the interval is at the far end of that.
    counterexample: >-
      30 10 20: A12 / R30. The add stands at the leaf 20, with no link to go. After 233 it has one.
    repair: >-
      It holds of adds and of the unlinking of x.
    breaks: lemma-2.20
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"addBesideShift"}'}
      - file: BstClaims.tla
        replace: 'ELSE Unlinks(Frame(p), x) =>'
        with: 'ELSE'

  - id: descent-per-shift
    kind: statement
    cite: Lemma 2.21, with line 26
    about: >-
      A search can follow more links than the bound on its cost allows. A search is said to follow at most 2H + a links,
      for height H and a concurrent adds. But each shift can send it down the same path once more. Lines 37-44 are to
      prevent that, and miss a shift that comes before line 26: see descent-after-shift.
    counterexample: >-
      60 10 20 30 40 50: C42 / R60 A46 R50. The search comes to 50, which is shifted, and goes down from 10 again to the
      new leaf 46. That is shifted too. It follows 16 links, with a = 1, and H = 7 if both sentinels count.
    repair: >-
      And H + a more for each shift.
    breaks: lemma-2.21
    model: Cost
    replay: lockstep
    edits:
      - {file: MCCost.tla, replace: '\cup OnEveryShape(Keys, OneEach)', with: ""}
      - {file: MCCost.tla, replace: DOMAIN CostCase, with: '{"descentPerShift"}'}
      - file: BstCost.tla
        replace: 'cost.adds + Descents'
        with: 'cost.adds + 1' # A path has one node more than it has links.

  - id: descent-after-shift
    kind: statement
    cite: Lemma 2.22, with line 26, and the proof of Proposition 2.4
    about: >-
      A retry can go down a long path again, so the amortized bound on the cost does not follow. Lines 37-44 are to keep
      a search from going down again after a shift. Their prose compares a link with what it was when the search came by
      it, but line 26 reads it afresh, which may be after step VII. A retry then covers the right edge of the left
      subtree, whose length is not constant; the run shows a short one. The lemma's proof counts only the helping, but
      rule (d) of the accounting charges the removal for all steps up to the next try. Each rival of a removal can pay
      for a descent, so the amortized O(H + c) does not follow.
    counterexample: >-
      40 10 20 30: A22 / R40. The add starts again at 20 and moves to 30, which is then shifted. It goes left to 10, and
      down to 20 again.
    repair: >-
      A retry goes over 2 old nodes, and makes one more descent for each shift.
    breaks: lemma-2.22
    model: Cost
    replay: lockstep
    edits:
      - {file: MCCost.tla, replace: '\cup OnEveryShape(Keys, OneEach)', with: ""}
      - {file: MCCost.tla, replace: DOMAIN CostCase, with: '{"descentAfterShift"}'}
      - file: BstCost.tla
        replace: 'Retraced <= 2 + Descents'
        with: 'Retraced <= 3'

mutants:
  - id: order-node-untagged
    about: >-
      The corrected Lemma 2.17(b) without its tag. A third removal can then put the successor in category 2, and so first.
    breaks: lemma-2.17
    model: Directed
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"orderNodeUntagged"}'}
      - {file: BstHistory.tla, replace: '"ThFg" /\ preIsHeld', with: '"ThFg"'}

  - id: second-never-lapses
    about: Lemma 2.17(c) as printed. It shows that random runs of five threads find a fault in the order of steps unaided.
    breaks: lemma-2.17
    model: Five
    edits: {file: BstHistory.tla, replace: "~Lapses(node', tree', pair)", with: "TRUE"}

  - id: orphan-untagged
    about: The corrected Lemma 2.17(d) without its tag, which fails in the same way.
    breaks: lemma-2.17
    model: Directed
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"orphanUntagged"}'}
      - {file: BstHistory.tla, replace: 'one) /\ preIsHeld', with: one)}
