format: 1

# Each entry undoes one repair and leaves the others in place. Its first edit narrows the models to its own scenario in
# specs/lib/TreeScenarios.tla. checks.yaml has the notation.

errata:
  - id: stale-leaf
    kind: design
    cite: the comments before line 9, and step 4a of section 7.2.1
    about: >-
      A traversal reads a leaf's timestamp before and after its key. That shows only that the leaf was not reused between
      those reads. It may have been since the link to it was read, and the search then goes by another key. The
      edit stamps a leaf when it is reused. Line 96 does so earlier, and only in a delete, which hides no less.
    counterexample: >-
      B(10 *): C10 / A2 A4. The search reads the link to the leaf of 10, and stalls. A2 replaces that leaf with a copy, and
      A4 reuses it. The search reads one timestamp twice, and returns false although 10 was always there.
    repair: >-
      The tree has a clock, which counts reuses, and a leaf is stamped from it. A traversal reads the clock before the
      root, and starts again if its leaf has a later stamp. It is still lock-free. The cost is one counter that most
      updates increment and every search reads.
    breaks: linearizable
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"reuse"}'}
      - {file: Seeking.tla, replace: '{"ReadLeft",', with: '{"ReadStamp", "ReadLeft",'}
      - file: Seeking.tla
        replace: Read("ReadKey", leaf.name, "key", [leaf |-> leaf.name, since |-> since])
        with: Read("ReadStamp", leaf.name, "stamp", [leaf |-> leaf.name])
      - file: Seeking.tla
        replace: '[] at = "ReadKey" ->'
        with: '[] at = "ReadStamp" -> Read("ReadKey", v.leaf, "key", [leaf |-> v.leaf, since |-> got]) [] at = "ReadKey" ->'
      - &ownStamp
        file: Seek.java
        replace: found = ((Leaf) end).key;
        with: |-
          since = ((Leaf) end).stamp;
          found = ((Leaf) end).key;

  - id: fast-delete-unmarked
    kind: design
    cite: section 7.2.1, step 4a, and the comment after line 89
    about: >-
      A fast delete does not mark the leaf's parent, since it is not copied. But it leaves the tree, and another update
      can then lock it, find it unmarked with its links intact, and use it as a guardian. Line 88 itself marks every
      node, and is right.
    counterexample: "B(10 R(20 *)): R10 / A2 C2. A2 finds the leaf of 10. R10 takes out the root. A2 attaches 2 below it, where it is lost."
    repair: Mark it.
    breaks: [theorem-11, linearizable]
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"removedParent"}'}
      - file: Modifying.tla
        replace: Write("Mark", link.name, "scm", LockedAndMarked, Null)
        with: |-
          IF v.op.kind = "remove" /\ ~v.window.open THEN ReadChildren(link) \o Then("Copied", v)
            ELSE Write("Mark", link.name, "scm", LockedAndMarked, Null)
      - &unmarked
        file: locking/Transaction.java
        replace: marked.add(branch); // Erratum fast-delete-unmarked. branch.scm = Branch.LOCKED_AND_MARKED;
        with: |-
          if (inserts || branch != held.get(1)) marked.add(branch);
          if (marked.contains(branch)) branch.scm = Branch.LOCKED_AND_MARKED;

  - id: recolour-in-place
    kind: design
    cite: section 7.2.1, on nodes of Type 2
    about: >-
      An insert changes the colour of a node beside its path without locking or copying it. That write and the one that
      installs the window cannot be one step, so in between the tree's paths differ in black height. No result is wrong:
      see the edition recolour-in-place-results.
    counterexample: "B(R(10 20) R(30 *)): A2 alone. The right child of the root is black while the left is still red."
    repair: Lock, mark and copy it, as a delete does.
    breaks: proposition-1
    model: Directed
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"rootFlips"}'}
      - &noSiblingAtRoot
        file: Windows.tla
        replace: OpeningChildren(t, InsertBelow(
        with: Opening(t[Side(t, op.key)], InsertBelow(
      - &noSibling {file: Windows.tla, replace: 'OpeningChildren(t, Becomes(outcome, Flipped(t), "flip"))', with: 'Becomes(outcome, Flipped(t), "flip")'}
      - &recolouring
        file: Modifying.tla
        replace: (* Locks, marks and copies whatever the rules want. *)
        with: |-
          RECURSIVE Blackened(_), Recolour(_, _)
          Blackened(t) == IF ~t.open THEN (IF t.red THEN {} ELSE {t.name}) ELSE IF t.leaf THEN {} ELSE Blackened(t.left) \cup Blackened(t.right)
          Recolour(t, black) ==
            LET At(side) == IF t[side].red /\ t[side].name \in black THEN Write("Recolour", t.name, side, Black(t[side]), Null)
                            ELSE Recolour(t[side], black)
            IN IF IsEnd(t) THEN Done ELSE At("left") \o At("right")
      - &recolourFirst
        file: Modifying.tla
        replace: THEN IF outcome.next = Null THEN
        with: THEN Recolour(v.window, Blackened(outcome.tree)) \o IF outcome.next = Null THEN

  - id: nephew-unchanged
    kind: design
    cite: section 7.2.1, on nodes of Type 3
    about: >-
      Nodes below the children of the access path are said to be only looked at. But when a delete borrows from a sibling,
      a red child of that sibling must turn black or be rotated.
    counterexample: "B(B(10 20) B(30 R(40 *))): R10 alone. The sibling comes up, and the path through its red child is short."
    repair: Lock, mark and copy that child too.
    breaks: axiom-1
    replay: rulesOnTrees
    edits:
      - file: Windows.tla
        replace: Opening(sibling[far], Becomes(outcome, Lowered(t), "far nephew"))
        with: Becomes(outcome, With(Lowered(t), far, sibling[far]), "far nephew")
      - file: Window.java
        replace: open(sibling.child(far));
        with: |-
          sibling.red = branch.red;
          branch.red = false;
          return branch.rotate(far);

  - id: validate-before-lock
    kind: design
    cite: lines 59-62
    about: >-
      The pseudocode validates a link and then waits for its node's lock, whose holder may change the link. The prose of
      section 7.2.1 validates afterwards too, and is right.
    counterexample: >-
      B(10 *): A2 / A4. Both validate the link to the leaf. The second is then anchored at the red branch that the first
      has put there.
    repair: Validate under the lock.
    breaks: proposition-1
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"oneLeaf"}'}
      - file: Modifying.tla
        replace: Lock(path[Len(held) + 1].from.name) \o Then("Injecting",
        with: Read("Validate", path[Len(held) + 1].from.name, path[Len(held) + 1].side,
      - file: Modifying.tla
        replace: Read("Validate", edge.from.name, edge.side, [v EXCEPT !.held = Append(@, edge.from.name)])
        with: |-
          (IF Len(v.held) + 1 < Len(v.path) THEN Inject(v.op, v.spare, Append(v.held, edge.from.name), v.path)
                          ELSE Execute(v.op, v.spare, Append(v.held, edge.from.name), v.path[1].from))
      - file: Modifying.tla
        replace: "IF got.name # v.path[Len(v.held)].to THEN Abort(v)"
        with: |-
          IF got.name # v.path[Len(v.held) + 1].to THEN Abort(v)
                   ELSE IF TRUE THEN Lock(v.path[Len(v.held) + 1].from.name) \o Then("Injecting", v)
      - file: locking/Transaction.java
        replace: "!lock(edge.from()) || edge.from().child(edge.side()) != edge.to()"
        with: "edge.from().child(edge.side()) != edge.to() || !lock(edge.from())"

  - id: abort-unlocks-all
    kind: design
    cite: line 20
    about: Abort unlocks the whole p-path, and not only the part that the operation has locked.
    counterexample: "B(10 R(20 *)): R10 / A2 C2. A2 finds the root marked, and is to release the lock that R10 holds on it."
    repair: Unlock what is held.
    breaks: locks-are-exclusive
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"removedParent"}'}
      - file: Modifying.tla
        replace: Unlock(v.held, {})
        with: >-
          Unlock([i \in DOMAIN v.path |-> v.path[i].from.name], {v.path[i].from.name : i \in (Len(v.held) + 1)..Len(v.path)})
      - file: locking/Transaction.java
        replace: unlock(); return false;
        with: |-
          for (Edge rest : path.subList(held.size(), path.size())) {
              held.add(rest.from());
              marked.add(rest.from());
          }
          unlock();
          return false;

  - id: fast-insert-anywhere
    kind: typo
    cite: line 29, and the light seek in section 7.2.1
    about: >-
      The fast insert is taken when the leaf is black. In Tarjan's trees every leaf is, and the remark on siblings before
      Axiom 1 is true only of those. So it is always taken, even below a red parent.
    counterexample: "R(10 *): A2 alone. The new red branch has a red parent."
    repair: Test the colour of the leaf's parent.
    breaks: proposition-1
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"belowRed"}'}
      - {file: Seeking.tla, replace: "Sought(FALSE, IF v.parent.red", with: "Sought(FALSE, IF v.leaf.red"}
      - {file: Seek.java, replace: "return parent.red ? null", with: "return leaf.red() ? null"}

  - id: wrong-side
    kind: typo
    cite: lines 76-77
    about: The anchor is chosen by the reverse of the comparison that line 8 makes.
    counterexample: "B(10 *): A2 alone. It is anchored at the last leaf, to the right of 10."
    repair: targetKey <= guardian.key
    breaks: theorem-11
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"besideLeaf"}'}
      - {file: Modifying.tla, replace: "== Towards(guardian, op.key)", with: '== IF guardian.data <= op.key THEN "left" ELSE "right"'}
      - file: locking/Transaction.java
        replace: side = tree.towards(guardian, key);
        with: "side = tree.order.compare(guardian.key, key) <= 0 ? Side.LEFT : Side.RIGHT;"

  - id: one-child-at-a-time
    kind: statement
    cite: section 7.3.1, on deadlock freedom
    about: >-
      The proof has a thread lock only a child of the node that it locked last. A delete locks siblings too, so
      the locks form a tree and not a path.
    counterexample: "B(B(10 20) B(30 *)): R10 alone. It locks the left child of the root, and then the right."
    repair: A child of any node that it holds.
    breaks: lock-order
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"bareDelete"}'}
      - {file: LockingClaims.tla, replace: Parents(p) == Holds(p), with: "Parents(p) == {Locals(p).held[Len(Locals(p).held)]}"}

  - id: anchored-at-a-leaf
    kind: statement
    cite: Definition 4, and so Proposition 1
    about: >-
      An operation is called admissible only if Tarjan's invariant holds at its anchor. It does not for a fast insert,
      which is anchored at a leaf, nor at a root that has yet to be recoloured.
    counterexample: "B(10 *): A2 alone. It is injected at the leaf of 10."
    repair: The root is admissible too, and so for an insert is a leaf below a black node.
    breaks: proposition-1
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"besideLeaf"}'}
      - {file: RedBlack.tla, replace: 'Admissible(path, depth, op.inserts)', with: "Invariant(path[depth], op.inserts)"}

  - id: visible-anchor
    kind: statement
    cite: section 7.3.2, the definition of a visible action
    about: >-
      A transaction is said to be visible to a traversal that can reach its anchor. But a passive node shares its children
      with its copy. A traversal there reaches the anchor and never the new window, which hangs from the copy.
    counterexample: >-
      B(R(10 20) R(30 *)): C2 / A32 A2. The search stands above the leaf of 10, at a node that A32 copies. A2 replaces the
      leaf below the copy. The search is ranked after A2, and returns false.
    repair: It is visible if the traversal can reach its guardian, or stands at it.
    breaks: [theorem-12, theorem-13]
    model: History
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names} \cup OnEveryTree(PairKeys, Pairs)', with: 'name \in {"twoCopies"}}'}
      - file: LockingHistory.tla
        replace: frame.of \in NodesOf(TreeAt(node, cursor))
        with: Held(frame).name \in NodesOf(TreeAt(node, cursor)) \ {cursor.name}

editions:
  - id: recolour-in-place-results
    cite: section 7.2.1, on nodes of Type 2
    about: >-
      With the erratum recolour-in-place, results are still right. The node's parent is locked and then replaced, so any
      update that relied on its colour aborts.
    keeps: [linearizable, deadlock-freedom]
    model: Pairs
    edits: [*noSiblingAtRoot, *noSibling, *recolouring, *recolourFirst]

mutants:
  - id: stale-leaf-in-pathfinder
    about: The erratum stale-leaf, which Java PathFinder must find.
    breaks: linearizable
    java: pathFinderReuse
    edits: *ownStamp

  - id: unmarked-on-real-cores
    about: The erratum fast-delete-unmarked, which jcstress must find.
    breaks: linearizable
    java: stress
    edits: *unmarked

  - id: unmarked-in-lincheck
    about: The erratum fast-delete-unmarked, which Lincheck must find.
    breaks: linearizable
    java: directed
    edits: *unmarked
