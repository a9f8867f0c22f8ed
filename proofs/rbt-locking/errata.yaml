format: 1

# Each erratum undoes one repair and leaves the others in place. Its first edit narrows the models to its own scenario in
# specs/lib/TreeScenarios.tla. A withdrawn entry is a plain mutant. checks.yaml has the notation.

errata:
  - id: stale-leaf
    kind: design
    cite: the comments before line 9, and step 4a of section 7.2.1
    about: >-
      A search can miss a key that was always there, when the leaf that it is about to read is reused. A traversal reads
      a leaf's timestamp before and after its key. That shows only that the leaf was not reused between those reads. It
      may have been since the link to it was read, and the search then goes by another key. The run has an insert give
      up its leaf for reuse, as section 7.1.3 and step 4a say. Line 95 has only a delete do so, and the mutant
      stale-leaf-after-a-delete shows that this fails too. The edit stamps a leaf when it is reused. Line 96 does so
      earlier, which changes neither run.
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
      - &stampLabel {file: Seeking.tla, replace: '{"ReadLeft",', with: '{"ReadStamp", "ReadLeft",'}
      - &stampFirst
        file: Seeking.tla
        replace: Read("ReadKey", leaf.name, "key", [leaf |-> leaf.name, since |-> since])
        with: Read("ReadStamp", leaf.name, "stamp", [leaf |-> leaf.name])
      - &keySecond
        file: Seeking.tla
        replace: '[] at = "ReadKey" ->'
        with: '[] at = "ReadStamp" -> Read("ReadKey", v.leaf, "key", [leaf |-> v.leaf, since |-> got]) [] at = "ReadKey" ->'
      - &ownStamp
        file: Seek.java
        replace: found = ((Leaf) end).key;
        with: |-
          since = ((Leaf) end).stamp;
          found = ((Leaf) end).key;

  - id: fast-delete-unmarked
    kind: typo
    cite: section 7.2.1, step 4a
    about: >-
      Step 4a says that a fast delete neither copies nor marks the leaf's parent. But that node leaves the tree, and
      another update could then lock it, find it unmarked with its links intact, and use it as a guardian. The pseudocode
      is right: line 88 marks every node, and we take the exception in the comment after line 89 to be for the copy alone.
    counterexample: "B(10 R(20 *)): R10 / A2 C2. A2 finds the leaf of 10. R10 takes out the root. A2 attaches 2 below it, where it is lost."
    repair: Mark it, as line 88 does.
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
    kind: gap
    cite: section 7.3.2 and its Proposition 1, against section 7.2.1 on nodes of Type 2
    about: >-
      An insert recolours a node outside its window, so for a moment other threads see a tree that is not balanced. The
      proof takes a window transaction for one action, and Proposition 1 is true between actions. But an insert may
      change the colour of a node beside its path, which it neither locks nor copies. That write and the one that
      installs the window are two steps, and in between the tree's paths differ in black height. The proof does not say
      why other operations may see that state. We found no wrong result: see the edition recolour-in-place-results.
    counterexample: >-
      B(R(10 20) R(30 *)): A2 alone, which is a slow insert since our leaves are all black. The right child of the root is
      black while the left is still red.
    repair: >-
      We lock, mark and copy that node, as a delete does. A transaction then changes the tree by one write, and the
      proposition holds at every step.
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
    withdrawn: >-
      The dissertation does not leave that child as it is. Lines 86-91 lock, mark and copy whatever Tarjan's window needs,
      and line 93 applies his transformations, which recolour it. Section 7.2.1 says that a node of Type 3 does not
      change, but not that every child of a sibling is of that type. Its three types only have no place for this one.
    cite: lines 86-93, and section 7.2.1 on nodes of Type 3
    about: >-
      When a delete borrows from a sibling, the sibling comes up and its far child, which is red, must turn black. The
      edits leave that child red, so the paths through it are short.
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
    kind: typo
    cite: lines 59-62
    about: >-
      The pseudocode validates a link and then waits for its node's lock, whose holder may change the link. It leaves out
      the second check, after locking, that phase 3 of section 7.2.1 asks for. The algorithm with that check is right.
    counterexample: >-
      B(10 *): A2 / A4. Both validate the link to the leaf. The second is then anchored at the red branch that the first
      has put there.
    repair: Validate under the lock, as phase 3 does.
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
    kind: typo
    cite: line 20
    about: >-
      Abort starts from the end of the p-path, and so unlocks all of it, however little the operation has locked. A
      lock records no owner. The comments before lines 20 and 67 say that Abort releases the nodes that it owns, and are right.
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
    withdrawn: >-
      Section 2.4 lets a leaf be red, and line 29 tests for that. A black leaf can then give way to a black branch with
      two red leaves, whatever the colour of its parent, so the test is right. It fails only in our trees, in which every
      leaf is black and a new branch is red.
    cite: line 29, and the light seek in section 7.2.1
    about: >-
      The edits take the fast insert when the leaf is black, and not when its parent is. All our leaves are black, so a
      new red branch can get a red parent.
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
    withdrawn: >-
      Section 7.3.1 lets a thread lock, one at a time, the children of the node that it "previously locked". That need not
      be the last one, which the same paragraph calls the most recently locked. It also allows any descendant of the nodes
      that were locked at injection, and step 4a expands a window depth first. So it allows for locks that form a tree.
    cite: section 7.3.1, on deadlock freedom
    about: >-
      The edits claim that a thread locks only a child of the node that it locked last. A delete locks the left child of a
      node, and then the right.
    breaks: lock-order
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"bareDelete"}'}
      - {file: LockingClaims.tla, replace: Parents(p) == Holds(p), with: "Parents(p) == {Locals(p).held[Len(Locals(p).held)]}"}

  - id: anchored-at-a-leaf
    withdrawn: >-
      The light seek of section 7.2.1 counts a black leaf as satisfying the invariant of an insert, and line 30 takes it
      for the anchor. Section 7.1.2 recolours the root so that the invariant holds there when an operation starts. The two
      exceptions that we need come from our own choices: every leaf is black, and the root is recoloured in the first
      window.
    cite: Definition 4, and sections 7.1.2 and 7.2.1
    about: >-
      The edits call an operation admissible only at a branch that satisfies Tarjan's invariant. Our fast insert is
      anchored at a leaf, and so is not.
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
      The proof's definition of which updates a search can see puts the search in the wrong place in the order. A
      transaction is said to be visible to a traversal that can reach its anchor. But a passive node shares its children
      with its copy. A traversal there reaches the anchor and never the new window, which hangs from the copy. Its local
      tree is then not the one that it traverses, and its rank is wrong, so Theorem 13 is false with this definition.
      The results are linearizable all the same. Theorem 12 fails only as we state it, of the local tree.
    counterexample: >-
      B(B(10 20) B(30 R(40 *))): C22 / R10 A22. The search stands above the leaf of 30, at a node that R10 copies. A22
      replaces the leaf below the copy. The search is ranked after A22, and returns false.
    repair: It is visible if the traversal can reach its guardian, or stands at it.
    breaks: [theorem-12, theorem-13]
    model: History
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names} \cup OnEveryTree(PairKeys, Pairs)', with: 'name \in {"copiedSibling"}}'}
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
  - id: stale-leaf-after-a-delete
    about: >-
      The erratum stale-leaf, with a leaf that a delete gave up. B(10 *): C2 C2 / R10 A2. The first search reads the link to
      the leaf of 10. R10 removes that leaf, and A2 gives it the key 2 and stalls before it installs it. The first search
      returns true, and the second false.
    breaks: linearizable
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"reuseDeleted"}'}
      - *stampLabel
      - *stampFirst
      - *keySecond
      - *ownStamp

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
