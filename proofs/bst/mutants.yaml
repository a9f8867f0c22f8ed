format: 1

mutants:
  - id: threaded-leaf
    about: A leaf is attached by a thread.
    breaks: lemma-2.2
    model: Pairs
    edits: {file: Operations.tla, replace: 'Link(leaf, "Ut")', with: 'Link(leaf, "Th")'}

  - id: subtree-behind-thread
    about: The parent of a node of category 1 gets a thread, even to a right child.
    breaks: corollary-2.1
    model: Pairs
    edits: {file: Removal.tla, replace: "link, Cleaned(right))", with: 'link, Link(right.to, "Th"))'}

  - id: search-stops-at-flag
    about: A search takes a flagged left link for a thread.
    breaks: [lemma-2.3, lemma-2.4]
    model: Pairs
    edits:
      file: Search.tla
      replace: CASE at = "GoLeft" -> IF got.kind \in Threads
      with: CASE at = "GoLeft" -> IF got.kind \in Threads \cup Flags

  - id: add-at-marked-thread
    about: An add attaches its leaf at a marked thread.
    breaks: [lemma-2.5, corollary-2.2]
    model: Pairs
    edits: {file: Operations.tla, replace: '[] thread.kind = "Th" ->', with: '[] thread.kind \in {"Th", "ThMk"} ->'}

  - id: flag-any-thread
    about: A remove does not check that the thread still leads to its node.
    breaks: lemma-2.6
    model: Pairs
    edits: {file: Operations.tla, replace: 'CASE got.to # v.del \/', with: CASE}

  - id: no-wait-for-flag
    about: A node's right link is marked even if its right child's removal has flagged it.
    breaks: [lemma-2.8, lemma-2.17]
    model: Pairs
    edits: {file: Removal.tla, replace: ELSE IF got.kind \notin Clean, with: 'ELSE IF got.kind \notin Clean \cup {"Fg"}'}

  - id: left-never-marked
    about: The parent link of a node of category 2 is flagged with its left link still clean.
    breaks: [lemma-2.7, lemma-2.10, lemma-2.11]
    model: Pairs
    edits: {file: Removal.tla, replace: 'Swap("MarkLeft", v.del, "left", got, Marked(got), v)', with: HelpMarkLeft(v.del)}

  - id: backlink-left-behind
    about: The right child of a removed node keeps its backlink.
    breaks: [lemma-2.12, lemma-2.14, tidy-at-rest]
    model: Pairs
    edits: {file: Removal.tla, replace: IF right.kind = "Mk" THEN, with: IF FALSE THEN}

  - id: order-link-left-behind
    about: A process that finds the parent link replaced does not finish the order-link, as the repair of two-paths needs.
    breaks: lemma-2.16
    model: Pairs
    edits: {file: Removal.tla, replace: 'IF got = Null THEN Read("ReadRightToFinish", v.del, "right", v)', with: IF got = Null THEN Done}

  - id: shift-confirmed-by-order-link
    about: Line 226 tests the order-link, as printed, which is not enough after the repair of two-paths.
    breaks: lemma-2.14
    model: Pairs
    edits:
      - {file: Removal.tla, replace: 'Read("ConfirmShift", v.del, "left",', with: 'Read("ConfirmShift", v.pre, "right",'}
      - {file: Removal.tla, replace: "IF Same(got, v.left) THEN", with: 'IF Is(got, "ThFg", v.del) THEN'}

  - id: right-subtree-dropped
    about: The order-node gets a thread to the sentinel in place of the removed node's right link.
    breaks: [proposition-2.1, lemma-2.15]
    model: Pairs
    edits: {file: Removal.tla, replace: "got, Cleaned(v.right))", with: 'got, Link(Top, "Th"))'}

  - id: parent-link-to-successor
    about: The parent of a removed leaf gets a child link to the successor, so that a search goes round in a circle.
    breaks: lemma-2.20
    model: Pairs
    edits: {file: Removal.tla, replace: "link, Cleaned(right))", with: 'link, Link(right.to, "Ut"))'}

  - id: search-passes-its-thread
    about: A search does not stop at a flagged right thread, but follows it and comes down again.
    breaks: [lemma-2.19, lemma-2.21, proposition-2.4]
    model: Cost
    edits: {file: Search.tla, replace: 'IF got.kind \in Threads /\ v.goal', with: 'IF got.kind \in Threads \ {"ThFg"} /\ v.goal'}

  - id: add-does-not-help
    about: An add waits for the removal that has flagged its thread.
    breaks: [lemma-2.18, proposition-2.3]
    model: DirectedLive
    edits:
      - {file: MCDirected.tla, replace: DOMAIN Case, with: '{"removeRereads"}'}
      - file: Operations.tla
        replace: HelpThFlagged(got.cur, thread.to) \o Vicinity(thread.to, got.cur) \o Then("AddResumed", v)
        with: TryAdd(got.above, v.key)
      - {file: LockFreeBst.java, replace: "removal.helpThFlagged(cur, thread.to); start = vicinity(thread.to, cur);", with: start = found.above();}

  - id: java-backlink-left-behind
    about: In the Java, an order-node sometimes keeps its backlink, which the validator of the final tree must see.
    breaks: [proposition-2.1, tidy-at-rest]
    java: removals
    edits: {file: Removal.java, replace: "repoint(pre, link.to, parent);", with: "if (right.kind != MK) repoint(pre, link.to, parent);"}

  - id: java-loser-claims-removal
    about: A remove that finds the order-link flagged returns true, which the stress run must see in a key's history.
    breaks: proposition-2.2
    java: histories
    edits: {file: LockFreeBst.java, replace: "removal.helpThFlagged(pre, del); return false;", with: "removal.helpThFlagged(pre, del); return true;"}

  - id: java-reads-in-other-order
    about: The Java reads a node's prelink before its left link, which changes no result in the model.
    breaks: java-matches-spec
    edits:
      file: Removal.java
      replace: Link left = del.left; // ReadMarkedLeft Node pre = del.pre; // ReadOrderNode
      with: |
        Node pre = del.pre; // ReadOrderNode
        Link left = del.left; // ReadMarkedLeft

  - id: java-attaches-by-a-write
    about: The Java alone attaches a leaf whatever the link has become. Lock-step must name the claim that this breaks.
    breaks: proposition-2.1
    java: lockstep
    edits:
      file: LockFreeBst.java
      replace: side.compareAndSet(cur, thread, Link.of(leaf, UT))
      with: side.getAndSet(cur, Link.of(leaf, UT)) != null

  - id: plain-prelink
    about: The prelink is not volatile, so two helpers race to set it.
    breaks: robust
    java: memoryOfShift
    edits: {file: bst/Node.java, replace: 'volatile @Nullable Node pre;', with: '@Nullable Node pre;'}

  - id: left-link-acquired
    about: A search reads left links in acquire mode. Two threads can each add a key, and miss the other's.
    breaks: robust
    java: memory
    edits:
      - file: bst/Node.java
        replace: volatile Link left;
        with: |
          volatile Link left;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "left", Link.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: bst/Search.java
        replace: '} else if (!turnedRight) { next = cur.left;'
        with: '} else if (!turnedRight) { next = (Link) Node.WEAK.getAcquire(cur);'

  - id: right-link-acquired
    about: The same for right links.
    breaks: robust
    java: memory
    edits:
      - file: bst/Node.java
        replace: volatile Link right;
        with: |
          volatile Link right;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "right", Link.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: bst/Search.java, replace: next = cur.right;, with: next = (Link) Node.WEAK.getAcquire(cur);}

  - id: iterator-follows-links
    about: The iterator goes to the leftmost node on the right, and compares no keys. A shift makes it return one twice.
    breaks: iteration
    java: iteration
    edits:
      file: LockFreeBst.java
      replace: 'next = search.locate(next, key, ABOVE).next();'
      with: |
        Link right = next.right;
        next = right.to;
        for (Link left = next.left; !right.isThread() && !left.isThread(); left = next.left) {
            next = left.to;
        }
