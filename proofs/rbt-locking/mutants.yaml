format: 1

mutants:
  - id: sibling-not-copied
    about: A delete hands its leaf's keys to the sibling without copying that, as Tarjan's own window would.
    breaks: [axiom-1, proposition-2, claim-1, lemma-27]
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names} \cup OnEveryTree(PairKeys, Pairs)', with: 'name \in {"oneKey"}}'}
      - {file: Windows.tla, replace: "Opening(sibling, IF sibling.leaf THEN outcome", with: "(IF sibling.leaf THEN outcome"}

  - id: never-rotate-twice
    about: An insert treats an inner grandchild as an outer one.
    breaks: axiom-1
    edits:
      - {file: Windows.tla, replace: "ELSE IF child[side].red THEN", with: ELSE IF TRUE THEN}
      - {file: Window.java, replace: "if (!child.child(side).red) {", with: "if (false) {"}

  - id: thin-too-soon
    about: A delete takes case (c) at its first bare node, whose sibling it has not seen to be bare, and only the Java does.
    breaks: axiom-1
    java: rulesOnTrees
    edits: {file: Window.java, replace: bare < 2, with: bare < 0}

  - id: split-to-the-wrong-child
    about: After case (c), an insert goes on at the node that it has made red. No tree of 8 leaves gets that far.
    breaks: axiom-1
    model: Windows
    edits:
      - &oneSide {file: MCWindows.tla, replace: '{(low + Key) \div 2, (Key + high) \div 2}', with: '{(Key + high) \div 2}'}
      - {file: Windows.tla, replace: "Moves(Flipped(child), child[Side(child, op.key)],", with: "Moves(Flipped(child), child,"}

  - id: never-split
    about: An insert never takes case (c), so its window grows with the tree.
    breaks: small-windows
    model: Windows
    edits:
      - *oneSide
      - {file: Windows.tla, replace: full < 3, with: full < 9}

  - id: rank-from-the-seek
    about: An update is ranked just after the one that its seek saw, and not by its terminal transaction.
    breaks: proposition-3
    edits: {file: LockingHistory.tla, replace: "!.rank = LastRank(key) + 1, !.modifies", with: "!.rank = @ + 1, !.modifies"}

  - id: rank-forgets-the-past
    about: A search's rank counts only the transactions that it sees happen, and not those before it began.
    breaks: [lemma-28, lemma-32]
    edits: {file: LockingHistory.tla, replace: "[call EXCEPT !.rank = LastRank(key)]", with: call}

  - id: edges-to-the-next-rank
    about: A rank-based edge leads only to the next rank.
    breaks: [lemma-29, lemma-31]
    edits: {file: Dependencies.tla, replace: "log[a].rank < log[b].rank", with: "log[a].rank + 1 = log[b].rank"}

  - id: edges-to-the-next-call
    about: A time-based edge leads only to the process's next operation.
    breaks: lemma-30
    edits: {file: LockingHistory.tla, replace: '{id \in Responded : calls[id].key = op.key},', with: '{id \in Responded : calls[id].key = op.key} \cap {op.id - 1},'}

  - id: guardian-never-unlocked
    about: A transaction releases its window, but not its guardian.
    breaks: deadlock-freedom
    model: Directed
    edits:
      - {file: Modifying.tla, replace: "Unlock(v.held, v.marked)", with: "Unlock(Tail(v.held), v.marked)"}
      - {file: locking/Transaction.java, replace: "unlock(); if (following == null) {", with: "held.remove(0); unlock(); if (following == null) {"}

  - id: guardian-marked
    about: A transaction leaves its guardian marked, so every later injection there aborts.
    breaks: no-livelock
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names} \cup OnEveryTree(PairKeys, Pairs)', with: 'name \in {"inTurn"}}'}
      - {file: Modifying.tla, replace: "Unlock(v.held, v.marked)", with: "Unlock(v.held, Range(v.held))"}

  - id: distrusts-the-last-stamp
    about: A search distrusts a stamp that equals the clock, and so starts again for ever.
    breaks: lock-free-search
    model: Directed
    edits: {file: Seeking.tla, replace: got <= v.since, with: got < v.since}

  - id: java-never-rebalances
    about: In the Java, an insert leaves a red outer grandchild as it is, which the sorted keys must show.
    breaks: proposition-1
    java: million
    edits: {file: Window.java, replace: "if (!child.red || !child.hasRedChild()) {", with: "if (!child.red || !child.child(side.other()).red) {"}

  - id: java-loser-claims-update
    about: An update that finds its work done in its window returns true, which the stress run must see in a key's history.
    breaks: linearizable
    java: histories
    edits: {file: LockingRedBlackTree.java, replace: "if (seek.found() == inserts) { return false;", with: "if (seek.found() == inserts) { return true;"}

  - id: java-reads-in-other-order
    about: The Java reads a branch's right link before its left, which changes no result.
    breaks: java-matches-spec
    edits:
      file: Branch.java
      replace: Node first = left; // ReadLeft Node second = right; // ReadRight
      with: |
        Node second = right; // ReadRight
        Node first = left; // ReadLeft

  - id: java-seek-misses-an-anchor
    about: The Java's heavy seek reads a red grandchild on the right and does not use it. The delete is still right, from higher up.
    breaks: java-matches-spec
    java: lockstep
    edits: {file: Sighting.java, replace: return onRight != null && onRight.hasRedChild(), with: return onRight != null && false}

  - id: java-leaves-red-on-red
    about: In the Java alone, an insert leaves a red child under a red parent. Lock-step must name the claim that this breaks.
    breaks: proposition-1
    java: lockstep
    edits: {file: Window.java, replace: "if (!child.red || !child.hasRedChild()) {", with: "if (child != null) {"}

  - id: plain-left-link
    about: A left link is not volatile, so a search can come to a branch before that has its links.
    breaks: robust
    java: memory
    edits: {file: locking/Branch.java, replace: volatile Node left;, with: Node left;}

  - id: plain-right-link
    about: A right link is not volatile. Two threads can each add a key, and miss the other's.
    breaks: robust
    java: memory
    edits: {file: locking/Branch.java, replace: volatile Node right;, with: Node right;}

  - id: window-released
    about: A window is installed with a release write. Two threads can each add a key, and miss the other's.
    breaks: robust
    java: memory
    edits:
      file: locking/Transaction.java
      replace: guardian.left = copy;
      with: |
        java.util.concurrent.atomic.AtomicReferenceFieldUpdater
                .newUpdater(Branch.class, Node.class, "left").lazySet(guardian, copy);

  - id: plain-leaf-key
    about: A leaf's key is not volatile, so a search can see its new key with its old stamp.
    breaks: robust
    java: memory
    edits: {file: locking/Leaf.java, replace: 'volatile @Nullable Object key;', with: '@Nullable Object key;'}

  - id: plain-stamp
    about: A leaf's stamp is not volatile, so its reuse races with a search.
    breaks: robust
    java: memory
    edits: {file: locking/Leaf.java, replace: volatile long stamp;, with: long stamp;}

  - id: opaque-unlock
    about: Unlocking is no release, so the next holder can see the links as they were.
    breaks: robust
    java: memory
    edits:
      - file: locking/Branch.java
        replace: volatile int scm;
        with: |
          volatile int scm;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Branch.class, "scm", int.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: locking/Transaction.java
        replace: 'branch.scm = marked.contains(branch) ? Branch.MARKED : Branch.FREE;'
        with: 'Branch.WEAK.setOpaque(branch, marked.contains(branch) ? Branch.MARKED : Branch.FREE);'

  - id: opaque-clock
    about: A search reads the clock with no ordering, so it can see a reuse and then the links from before that.
    breaks: robust
    java: memory
    edits:
      - file: locking/Tree.java
        replace: volatile long clock;
        with: |
          volatile long clock;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Tree.class, "clock", long.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: locking/Seek.java
        replace: since = tree.clock; // StartLightSeek
        with: since = (long) Tree.WEAK.getOpaque(tree);

  - id: iterator-trusts-a-reused-leaf
    about: The iterator looks at no stamp. A reused leaf makes it jump over a key.
    breaks: iteration
    java: iteration
    edits: {file: Successor.java, replace: ((Leaf) node).stamp <= since, with: since >= 0}
