format: 1

# Each entry undoes one repair and leaves the others in place. checks.yaml has the notation.

errata:
  - id: missing-uncle
    kind: design
    cite: section 3.2.4, cases A and B
    about: >-
      An uncle that does not exist is treated as a red one, so the parent turns black and the grandparent red. The
      paths that end where the uncle would be then lose their black node. Rule 5 of section 2.1 counts those paths.
    counterexample: >-
      An empty tree: 10 20 30. The third insert makes 20 black. The root is repainted, and has no left child, so its
      paths have one black node on the left and two on the right.
    repair: An absent uncle is black, as rule 3 of section 2.1 says, and the window is rotated.
    breaks: red-black
    model: Directed
    replay: lockstep
    edits:
      - {file: Transformation.tla, replace: 'Len(window) = 4 /\ Red(window[4])', with: 'Len(window) = 3 \/ Red(window[4])'}
      - {file: Subtree.java, replace: size == 4 && at(3).red, with: size == 3 || at(3).red}

  - id: first-node-no-help
    kind: design
    cite: algorithm 13, lines 35-37
    about: >-
      An insert that finds its first node claimed neither competes nor helps, but searches again. So while the holder is
      stalled it can never finish. The tree is then not even lock-free, which is more than the starvation that section 5.5
      admits. Section 3.2.2 has an operation override or help every rival, but section 3.2.3 excepts the first node from
      competition. Algorithm 11, which gets the failure, is missing from our copy. Its prose mentions no helping, and we
      assume none.
    counterexample: >-
      B: 2 / 12. One insert claims the root and stalls. The other finds the root, fails to claim it, and finds it
      again, for ever.
    repair: It helps the holder before it searches again.
    breaks: lock-free
    model: Directed
    replay: lockstep
    edits:
      - {file: NodeLocks.tla, replace: 'v.first # <<>> THEN Lose(holder)', with: 'v.first # <<>> THEN Return(FALSE)'}
      - {file: NodeLocks.java, replace: drive(holder.op());, with: 'if (!first) { drive(holder.op()); }'}

  - id: root-not-helped
    kind: design
    cite: algorithm 3, lines 16-24
    about: >-
      When a red root is repainted, only the thread whose swap succeeds turns its children's edges. A helper's swap fails,
      and it returns at line 24 without turning them. The second run also assumes that copyInBlack, which is not printed,
      records nothing for algorithm 23. The first does not depend on that.
    counterexample: >-
      B(R R): 32 / 34 36. The first thread swaps in the black root and stalls. The rebalance after 36 reads the old root as its
      parent, and retries for ever. If the first thread had turned the right edge only, that rebalance would replace the
      new root, and the left edge would point up at a removed node for good.
    repair: The root is replaced as any other window is, with the fix-up of algorithms 22 and 23.
    breaks: [up-pointers, lock-free]
    model: Rebalances
    edits:
      - {file: MCBottomUp.tla, replace: 'name \in Names', with: 'name \in {"flipBelow"}'}
      - file: Transformation.tla
        replace: THEN Copy(window[1], FALSE)
        with: THEN [Copy(window[1], FALSE) EXCEPT !.left.was = Null, !.right.was = Null]
      - file: NodeLocks.tla
        replace: '[] at = "Swap" ->'
        with: >-
          [] at = "Swap" /\ Red(v.swap.old) ->
          LET Turn(side) == Cas("PointUp", Below(v.swap.new, side), "up", v.swap.old, v.swap.new, Null)
          IN (IF got THEN Turn("right") \o Turn("left") ELSE Done) \o Return(TRUE)
          [] at = "Swap" /\ ~Red(v.swap.old) ->

  - id: loser-fixes-another-root
    kind: design
    cite: section 3.2.4, on fixing up pointers
    about: >-
      A helper can declare a rebalance finished while some of its edges still point up to the wrong node. A thread that
      loses the swap finds the winner's subtree by reading the edge, fixes the nodes that its root lists, and finalizes
      the operation. But that root may itself have been replaced by then, so the list is another operation's. The edit
      fixes nothing in that case, which is the same once the other is finalized. The edges stay wrong until the winner
      goes on, or somebody claims their node (algorithm 13, line 1). No wrong result is shown.
    counterexample: >-
      B(B(R R) B(R R)): 2 / 72 4 6. The first thread's rebalance swaps in a root and its left child, fixes the root's edge,
      and stalls. The rebalance after 72 replaces the root. That after 6 reads a stale up pointer, helps, and finalizes
      the first rebalance with its child's edges unfixed.
    repair: The details of a locked operation hold the new subtree and that list, and all helpers use those.
    breaks: up-pointers
    model: LateLoser
    edits:
      - file: NodeLocks.tla
        replace: '[] at = "Swap" ->'
        with: >-
          [] at = "Swap" /\ ~got -> Read("ReadNewRoot", Above(v.swap.old), "down", v)
          [] at = "ReadNewRoot" -> (IF got = v.swap.new THEN FixAll(v.swap.keepers) ELSE Done)
          \o Write("Finalize", v.op, "details", Status("finalized"), Null) \o Return(TRUE)
          [] at = "Swap" /\ got ->

  - id: loop-condition
    kind: typo
    cite: algorithm 3, line 31
    about: >-
      The test that should end an insert's loop is never met once the insert has succeeded. The loop is to end when a
      plain insert has failed, or the status is locked. An operation that has been finalized meets neither test, so the
      loop goes on. The prose has a rebalance go on only until it has succeeded, and any operation go round again when
      it is locked. The edit restores only the missing exit.
    counterexample: 'B: 2. The insert is finalized, and goes round for ever.'
    repair: The loop ends when the operation is finalized, or a plain insert is discarded.
    breaks: lock-free
    model: Directed
    edits:
      - {file: NodeLocks.tla, replace: '"finalized"  -> Return(TRUE)', with: '"finalized" -> Drive(op)'}
      - {file: NodeLocks.tla, replace: Drive(v.swap.next) ELSE Return(TRUE), with: Drive(v.swap.next) ELSE Drive(v.op)}

  - id: lock-node-never-returns
    kind: typo
    cite: algorithm 13, lines 2-40
    about: >-
      No branch leaves the loop, whether the node was claimed or not. The prose returns on success, and the continue at
      line 24 shows that the other branches are meant to leave.
    counterexample: 'B: 2. The insert claims the root, goes round, finds its own claim, and goes round for ever.'
    repair: Each branch that sets lockSuccess returns.
    breaks: lock-free
    model: Directed
    edits:
      - {file: NodeLocks.tla, replace: '"ClaimFree"  -> IF got THEN Return(TRUE)', with: '"ClaimFree" -> IF got THEN TryFree(v)'}
      - {file: NodeLocks.tla, replace: v.claim.op THEN Return(TRUE), with: v.claim.op THEN TryFree(v)}

  - id: details-for-info
    kind: typo
    cite: algorithm 13, line 18
    about: >-
      To claim a discarded operation's node, it expects to find that operation's details there. A node holds an
      OperationInfo, so the compare-and-set always fails.
    counterexample: >-
      B(R R): 2 / 32. An insert is discarded while a node that stays in the tree has its claim. Whoever wants that node
      tries for ever.
    repair: It expects the contender's OperationInfo, as the prose and line 26 of algorithm 19 do.
    breaks: lock-free
    model: Directed
    edits: {file: NodeLocks.tla, replace: 'THEN TryFree(v) ELSE Take(v, holder)', with: 'THEN TryFree(v) ELSE Take(v, details)'}

  - id: plus-or-minus-one
    kind: statement
    cite: section 2.1, last paragraph
    about: >-
      The tree's paths can differ twofold in length, and not by one node as the thesis remarks. The paths from the root
      to the nodes without children are said to be, in practice, within one node of one length. They can differ twofold,
      and keys in ascending order are enough. It is a remark in passing, on which nothing else rests.
    counterexample: 'An empty tree: 10 20 and so on to 140. The node of 10 is at depth 3, and that of 140 at depth 6.'
    repair: No path is more than twice as long as another.
    breaks: balance
    model: Directed
    edits:
      - {file: MCBottomUp.tla, replace: 'name \in Names', with: 'name \in {"ascending"}'}
      - {file: BottomUpClaims.tla, replace: long <= 2 * short, with: long <= short + 2}

  - id: override-without-taking
    kind: design
    cite: algorithms 5, 12, 16 and 17
    about: >-
      An operation that overrides another counts the node as its own, but puts its claim there only after it has locked,
      and only if the loser is still overridden. Elsewhere a loser helps the winner before it discards itself, but at line
      34 of algorithm 12 it need not have. Its node is then free for anybody, while the winner still counts on it.
      Section 3.2.1 needs a node that has left the tree to show a finalized operation, and this one does not. No wrong
      result is shown. Algorithm 6, the discard, is missing from our copy, and we follow its prose.
    counterexample: >-
      B(R(B(R R) B) B(R R)): 2 / 92. The rebalance after 2 holds the root, and fails to claim its uncle, which 92 has just
      replaced. The rebalance after 92 overrides it for the root. The loser then discards itself. The winner locks and swaps
      the root out without its claim on it, so that node has left the tree and can still be claimed.
    repair: The winner replaces the loser's claim at once, before it goes on. Algorithm 5 is then not needed.
    breaks: removed-nodes
    model: Rebalances
    edits:
      - {file: NodeLocks.tla, replace: 'IF got THEN Take(v.v, v.holder) ELSE', with: IF got THEN Return(TRUE) ELSE}
      - {file: NodeLocks.tla, replace: 'IF c.delta <= 0 THEN Take(c.v, c.holder) ELSE clear', with: Return(TRUE)}
      - file: NodeLocks.tla
        replace: Discard(op, details) \o Help(details.by, [op |-> op])
        with: Drive(details.by) \o Then("HelpedFirst", [op |-> op, details |-> details])
      - {file: NodeLocks.tla, replace: 'Discard(v.op, v.expected) \o Drive(v.op)', with: 'Read("ReadOwn", v.op, "details", v)'}
      - file: NodeLocks.tla
        replace: '[] at = "ReadWas" ->'
        with: >-
          [] at = "HelpedFirst" -> Discard(v.op, v.details) \o Drive(v.op)
          [] at = "ReadOwn" -> (IF IsLocking(got) \/ got.status = "overridden" THEN Discard(v.op, got) ELSE Done) \o Drive(v.op)
          [] at = "SeeHolder" -> Read("SeeStatus", got.op, "details", v @@ [holder |-> got])
          [] at = "SeeStatus" -> IF got.status # "overridden" THEN Done
          ELSE Cas("TakeLate", v.n, "operation", v.holder, Claim(v.op, "parent"), Null)
          [] at = "ReadWas" ->
      - {file: Transformation.tla, replace: '[old |-> old,', with: '[window |-> window, old |-> old,'}
      - file: Transformation.tla
        replace: Swap(op, swap) ==
        with: >-
          Late(op, w, i) == IF i > Len(w) THEN Done ELSE Read("SeeHolder", w[i], "operation", [n |-> w[i], op |-> op])
          Swap(op, swap) == Late(op, swap.window, 2) \o Late(op, swap.window, 3) \o Late(op, swap.window, 4) \o

lessons:
  - id: not-wait-free
    cite: the title, against section 5.5
    about: >-
      The title says wait-free, and section 5.5 admits that an insert can starve. The repairs do not change that. An
      insert cannot compete for its first node, so its priority is no help if a rival replaces that node each time.
    counterexample: >-
      An empty tree: 2 / 50 40 30 20 10. Each time that the first thread has found its place, the second inserts a key
      there. The run shows five attempts. With smaller and smaller keys it goes on for ever, which a unit test does for
      1,000 rounds.
    refutes: FourAttemptsAreEnough
    model: Starved
