format: 1

mutants:
  - id: lower-rebalance-wins
    about: Of two rebalances, the one that is further down wins.
    breaks: [lemma-3.2.1, no-lost-rebalance]
    model: Rebalances
    edits: {file: NodeLocks.tla, replace: THEN delta < 0, with: THEN delta > 0}

  - id: takes-a-red-parent
    about: The same fault, where one rebalance is just below another. It takes a red parent whose own parent is red.
    breaks: black-grandparent
    model: Rebalances
    edits:
      - {file: MCBottomUp.tla, replace: '{Case[name] :', with: '{Of(B(R(Full, BlackTip), BlackTip), << <<2>>, <<4, 6>> >>) :'}
      - {file: NodeLocks.tla, replace: THEN delta < 0, with: THEN delta > 0}

  - id: gives-way-to-a-dead-chain
    about: >-
      An insert gives way when a chain of overrides ends in a discarded operation. Three threads then keep discarding each
      other's attempts, while a fourth is stalled.
    breaks: lock-free
    model: Livelock
    edits: {file: NodeLocks.tla, replace: 'IsLocking(details) \/ details.status = "locked" THEN Lose', with: TRUE THEN Lose}

  - id: no-revival
    about: A discarded rebalance is dropped, as a discarded insert is.
    breaks: [no-lost-rebalance, red-black]
    model: Rebalances
    edits:
      - file: NodeLocks.tla
        replace: IF Rebalances(op) THEN Revive(op) \o Read("ReadRevived", Action(op), "operation", [op |-> op]) ELSE Return(FALSE)
        with: Return(Rebalances(op))

  - id: takes-without-overriding
    about: The winner of a contest takes the node, but leaves the loser free to lock.
    breaks: removed-nodes
    model: Directed
    edits:
      - file: NodeLocks.tla
        replace: Cas("Override", c.rival, "details", details, Overridden(op, c.delta), [v |-> c.v, holder |-> c.holder])
        with: Take(c.v, c.holder)

  - id: claims-before-fixing
    about: A node is claimed without its edges being fixed first.
    breaks: up-pointers
    model: Rebalances
    edits: {file: NodeLocks.tla, replace: FixUp(n) \o TryFree, with: TryFree}

  - id: bent-rotation-swaps-sides
    about: The double rotation gives the red node's subtrees to the wrong sides.
    breaks: search-order
    model: Directed
    edits:
      - {file: Transformation.tla, replace: 'far, child[near])', with: 'far, child[far])'}
      - {file: Transformation.tla, replace: 'near, child[far])', with: 'near, child[near])'}

  - id: search-takes-a-priority
    about: A search takes a number from the counter, as an insert does.
    breaks: search-never-writes
    model: Directed
    edits:
      - {file: MCBottomUp.tla, replace: 'n \in PairKeys}', with: 'n \in {0}}'}
      - file: BottomUpTree.tla
        replace: '"contains" THEN Search'
        with: '"contains" THEN Increment("TakePriority", Tree, "clock", Null) \o Search'

  - id: always-climbs
    about: An operation claims the grandparent and the uncle even when its parent is black.
    breaks: local
    edits: {file: NodeLocks.tla, replace: '(Len(window) = 2 /\ Red(window[2]))', with: Len(window) = 2}

  - id: first-node-by-a-write
    about: The first node is planted with a plain write.
    breaks: linearizable
    java: directed
    model: Pairs
    edits:
      - {file: BottomUpTree.tla, replace: 'Cas("Plant", RootEdge, "down", Null,', with: 'Write("Plant", RootEdge, "down",'}
      - {file: BottomUpTree.tla, replace: '"Driven" -> IF got', with: '"Driven" -> IF at = "Plant" \/ got'}
      - {file: bottomup/Tree.java, replace: 'return Edge.DOWN.compareAndSet(root, (Node) null, first);', with: root.down = first; return true;}

  - id: java-no-fix-up
    about: The Java never turns a right edge.
    breaks: java-matches
    edits: {file: bottomup/Node.java, replace: 'was = right == null ? null : rightWas;', with: was = null;}

  - id: java-helper-drops-rebalance
    about: The Java never carries a rebalance on.
    breaks: red-black
    java: crowd
    edits: {file: NodeLocks.java, replace: locked.next() == null, with: 'locked.next() == null || op.rebalances()'}

  - id: plain-down-pointer
    about: A pointer down is not volatile, so a search races with a swap.
    breaks: robust
    java: memory
    edits: {file: bottomup/Edge.java, replace: 'volatile @Nullable Node down;', with: '@Nullable Node down;'}

  - id: plain-up-pointer
    about: An up pointer is not volatile, so an insert that climbs races with one that turns it.
    breaks: robust
    java: memory
    edits: {file: bottomup/Edge.java, replace: 'volatile @Nullable Node up;', with: '@Nullable Node up;'}

  - id: plain-status
    about: An operation's status is not volatile, so a rival races with its changes.
    breaks: robust
    java: memory
    edits: {file: bottomup/Operation.java, replace: volatile Details details;, with: Details details;}

  - id: finalized-by-a-release
    about: An operation is finalized with a release write. No interleaving then explains what its helpers read.
    breaks: robust
    java: memory
    edits:
      - file: bottomup/Operation.java
        replace: private static final VarHandle DETAILS
        with: static final VarHandle DETAILS
      - file: NodeLocks.java
        replace: op.details = Status.FINALIZED;
        with: 'Operation.DETAILS.setRelease(op, (Details) Status.FINALIZED);'

  - id: plain-claim
    about: A node's claim is not volatile, so a rival's read races with an override.
    breaks: robust
    java: memory
    edits: {file: bottomup/Node.java, replace: 'volatile @Nullable Claim operation;', with: '@Nullable Claim operation;'}

  - id: plain-left-was
    about: What the left edge pointed up at is not volatile, so two who turn that edge race.
    breaks: robust
    java: memory
    edits: {file: bottomup/Node.java, replace: 'volatile @Nullable Node leftWas;', with: '@Nullable Node leftWas;'}

  - id: plain-right-was
    about: The same for the right edge.
    breaks: robust
    java: memory
    edits: {file: bottomup/Node.java, replace: 'volatile @Nullable Node rightWas;', with: '@Nullable Node rightWas;'}

  - id: iterator-keeps-the-first-candidate
    about: The iterator takes the first higher key that it meets, and not the least.
    breaks: iteration
    java: iteration
    edits:
      file: bottomup/Tree.java
      replace: 'least = higher ? node.key : least;'
      with: 'least = higher && least == null ? node.key : least;'
