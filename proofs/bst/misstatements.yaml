format: 1

# Lemmas that are false as printed, of an algorithm that is right. Each entry puts the printed claim back.

errata:
  - id: link-has-moved-on
    kind: statement
    cite: Lemma 2.7(a)
    about: >-
      The order-link was flagged when the caller read it, but need not be by the time of the call.
    counterexample: >-
      30 10 20: R20 / R30. One process reads the flagged order-link, and the other replaces it before the call.
    repair: >-
      It is flagged, unless the node has since been marked or the order-node bypassed.
    breaks: lemma-2.7
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"withOrderNode"}'}
      - file: BstClaims.tla
        replace: '\/ node[v.del].right.kind \in Marks \/ Is(order, "ThMkFinal", v.del)'
        with: ""

  - id: marked-thread
    kind: statement
    cite: Lemma 2.7(d)
    about: >-
      The right link is said to be a MkLink, but it may be a marked thread, or finalized.
    counterexample: >-
      10: R10 alone. The right link of a leaf is a thread.
    repair: >-
      It is any of the four marked kinds.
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
    cite: Lemma 2.8(a)
    about: >-
      A marked link is said never to change, but step IX redirects one, and every removal finalizes one.
    counterexample: >-
      30 10 20: R30 alone. Even if finalizing is not counted as a change, line 235 moves the marked left link from 10 to
      20.
    repair: >-
      A marked right link can be finalized, and a marked left link redirected to the order-node.
    breaks: lemma-2.8
    model: Directed
    replay: lockstep
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"third"}'}
      - file: BstClaims.tla
        replace: '\/ w.field = "left" /\ w.new = Link(node[w.of].pre, "Mk")'
        with: ""

  - id: bypass-is-not-clean
    kind: statement
    cite: Lemma 2.8(b)
    about: >-
      A flagged or tagged link is said only to become clean, but lines 153 and 154 make one flagged and one final.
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
    cite: Lemma 2.9
    about: >-
      Line 102 tells category 2 by a backlink, which is moved before the link that it mirrors. So the right link can be
      marked when neither the left link nor the prelink leads to the order-node. No harm comes of it, since line 215
      waits for that link.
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
    cite: Lemma 2.11
    about: >-
      A bypassed order-node leaves the tree with its right link unmarked and its parent link tagged, not flagged.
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
    cite: Lemma 2.14
    about: >-
      While an order-node is shifted it hangs from its own order-link, which can be any distance from where its backlink
      leads.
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
      An order-node is said to finish before its successor of category 3. One that has a left child cannot be marked
      until the successor has gone, so it finishes after.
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

  - id: swapped-cases
    kind: statement
    cite: Lemma 2.17(d)
    about: >-
      The two cases are the wrong way round: it is a flagged link that lets the order-node's left child finish first. A
      tagged one holds it up only until step VII.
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
      A tagged link is said to make the order-node's parent finish last, but it holds that up only until step VII.
    counterexample: >-
      40 10 20 30: R20 / R40. R40 stalls after 231, and R20 finishes.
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
      The proof has a search visit a node at most twice, but each removal can send it back to the same node once more.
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
      The bound allows only for adds and for the removal of x. If x is an order-node and is shifted, its left link leads
      to another subtree, and the interval is at the far end of that.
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
    cite: Lemma 2.21
    about: >-
      A search is said to visit at most 2H + a nodes, but each shift can send it down the same path once more.
    counterexample: >-
      50 10 20 30 40: C32 / R50 A36 R40. The search comes to 40, which is shifted, and goes down from 10 again to the new
      leaf 36. That is shifted too. It makes 14 visits, with H = 6 and a = 1.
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
        with: 'cost.adds'

  - id: descent-after-shift
    kind: statement
    cite: Lemma 2.22, and Proposition 2.4
    about: >-
      Lines 37-44 are to keep a search from going down again after a shift, but line 26 reads the link too late to see that
      step VII is over. The search then covers the right edge of the left subtree, whose length is not
      constant. Each rival of a removal can pay that, so the amortized O(H + c) does not follow.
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

  - id: orphan-untagged
    about: The corrected Lemma 2.17(d) without its tag, which fails in the same way.
    breaks: lemma-2.17
    model: Directed
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"orphanUntagged"}'}
      - {file: BstHistory.tla, replace: 'one) /\ preIsHeld', with: one)}
