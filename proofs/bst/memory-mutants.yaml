format: 1

# Each of these weakens one access. Where robustness is lost, the check finds an execution that no interleaving gives,
# though its results are right.

mutants:
  - id: order-link-flagged-by-release
    about: An order-link is flagged with release only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - &links
        file: bst/Node.java
        replace: volatile Link back;
        with: |-
          volatile Link back;
          static final java.lang.invoke.VarHandle L, R, B;
          static {
              try {
                  L = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "left", Link.class);
                  R = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "right", Link.class);
                  B = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "back", Link.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
          static java.lang.invoke.VarHandle weak(Object side) { return side == LEFT ? L : side == RIGHT ? R : B; }
          static Link opaque(Object side, Node node) { return (Link) weak(side).getOpaque(node); }
          static Link acquire(Object side, Node node) { return (Link) weak(side).getAcquire(node); }
          static boolean byAcquire(Object side, Node node, Link was, Link link) {
              return (Link) weak(side).compareAndExchangeAcquire(node, was, link) == was;
          }
          static boolean byRelease(Object side, Node node, Link was, Link link) {
              return (Link) weak(side).compareAndExchangeRelease(node, was, link) == was;
          }
      - {file: bst/LockFreeBst.java, replace: side.compareAndSet(pre, with: 'Node.byRelease(side, pre'}

  - id: leaf-attached-by-release
    about: A leaf is attached with release only. Two threads can each add a key, and miss the other's.
    breaks: robust
    java: memory
    edits:
      - *links
      - {file: bst/LockFreeBst.java, replace: side.compareAndSet(cur, with: 'Node.byRelease(side, cur'}

  - id: leftmost-acquired
    about: A new iterator reads the left links below the root in acquire mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - {file: bst/LockFreeBst.java, replace: next.left, with: 'Node.acquire(Node.LEFT, next)'}

  - id: opaque-beside-tag
    about: The link beside a tag is read in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: node.right; // ReadBesideTag, with: 'Node.opaque(RIGHT, node); // ReadBesideTag'}

  - id: opaque-pre-parent
    about: The order-node's backlink is read in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: 'del : pre.back', with: 'del : Node.opaque(BACK, pre)'}

  - id: opaque-order-link
    about: The order-link is checked in opaque mode. The calls can give wrong results.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: 'Node.orderSide(pre, del).get(pre)', with: 'Node.opaque(Node.orderSide(pre, del), pre)'}

  - id: parent-tagged-by-acquire
    about: The link to the order-node is tagged with acquire only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - file: bst/Removal.java
        replace: 'RIGHT.compareAndSet(preParent, link, link'
        with: 'Node.byAcquire(RIGHT, preParent, link, link'

  - id: opaque-pre-left
    about: The order-node's left link is read for tagging in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: pre.left; // ReadPreLeft, with: 'Node.opaque(LEFT, pre); // ReadPreLeft'}

  - id: opaque-tag
    about: A tag is checked in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: link = preParent.right, with: 'link = Node.opaque(RIGHT, preParent)'}

  - id: opaque-order-recheck
    about: The order-link is checked again in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: pre.right; // RecheckOrderLink, with: 'Node.opaque(RIGHT, pre); // RecheckOrderLink'}

  - id: left-tagged-by-acquire
    about: The order-node's left link is tagged with acquire only. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - file: bst/Removal.java
        replace: 'LEFT.compareAndSet(pre, preLeft, preLeft'
        with: 'Node.byAcquire(LEFT, pre, preLeft, preLeft'

  - id: right-marked-by-release
    about: A right link is marked with release only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - file: bst/Removal.java
        replace: 'RIGHT.compareAndSet(del, right, right.marked'
        with: 'Node.byRelease(RIGHT, del, right, right.marked'

  - id: opaque-final
    about: A helper checks that a removal is over in opaque mode. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - *links
      - {file: bst/Removal.java, replace: del.right; // CheckFinal, with: 'Node.opaque(RIGHT, del); // CheckFinal'}

  - id: category-acquired
    about: The link that tells a removal's category is read in acquire mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: del.left.to != del, with: 'Node.acquire(LEFT, del).to != del'}

  - id: opaque-final-recheck
    about: Before marking a left link, a helper checks that the removal is over in opaque mode. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - *links
      - {file: bst/Removal.java, replace: '!del.right.isFinal', with: '!Node.opaque(RIGHT, del).isFinal'}

  - id: left-marked-by-release
    about: A left link is marked with release only. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: 'LEFT.compareAndSet(del, left, left', with: 'Node.byRelease(LEFT, del, left, left'}

  - id: opaque-marked-left
    about: A marked left link is read in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: del.left; // ReadMarkedLeft, with: 'Node.opaque(LEFT, del); // ReadMarkedLeft'}

  - id: opaque-shift-parent
    about: A shift reads the order-node's backlink in opaque mode. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: back = pre.back, with: 'back = Node.opaque(BACK, pre)'}

  - id: adopts-by-acquire
    about: The order-node adopts the left subtree with acquire only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - {file: bst/Removal.java, replace: 'LEFT.compareAndSet(pre, preLeft, Link', with: 'Node.byAcquire(LEFT, pre, preLeft, Link'}

  - id: shift-back-by-acquire
    about: A shift moves the order-node's backlink with acquire only. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: BACK.compareAndSet(pre, with: 'Node.byAcquire(BACK, pre'}

  - id: redirects-by-release
    about: A shift redirects the marked left link with release only. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: 'LEFT.compareAndSet(del, left, Link', with: 'Node.byRelease(LEFT, del, left, Link'}

  - id: detaches-by-acquire
    about: The order-node is detached with acquire only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - file: bst/Removal.java
        replace: 'RIGHT.compareAndSet(preParent, link, preLeft'
        with: 'Node.byAcquire(RIGHT, preParent, link, preLeft'

  - id: opaque-flagged-right
    about: The right link below a flag is read in opaque mode. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - *links
      - file: bst/Removal.java
        replace: link.to.right; // ReadFlaggedRight
        with: 'Node.opaque(RIGHT, link.to); // ReadFlaggedRight'

  - id: parent-link-by-release
    about: A node with no left child is unlinked with release only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - file: bst/Removal.java
        replace: 'search.towards(parent, link.to).compareAndSet(parent, link, right'
        with: 'Node.byRelease(search.towards(parent, link.to), parent, link, right'

  - id: order-link-by-acquire
    about: The order-link is replaced with acquire only. The calls can give wrong results.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: 'RIGHT.compareAndSet(pre, order', with: 'Node.byAcquire(RIGHT, pre, order'}

  - id: finalized-by-acquire
    about: A removal is finalized with acquire only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - *links
      - file: bst/Removal.java
        replace: 'RIGHT.compareAndSet(del, right, right.finalized'
        with: 'Node.byAcquire(RIGHT, del, right, right.finalized'

  - id: backlink-by-acquire
    about: A child's backlink is moved with acquire only. Robustness is lost.
    breaks: robust
    java: memoryOfShift
    edits:
      - *links
      - {file: bst/Removal.java, replace: BACK.compareAndSet(child, with: 'Node.byAcquire(BACK, child'}

  - id: opaque-parent-link
    about: The parent link is read for flagging in opaque mode. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - *links
      - {file: bst/Removal.java, replace: link = side.get(parent), with: 'link = Node.opaque(side, parent)'}

  - id: opaque-removed
    about: >-
      Before flagging a parent link, a helper checks that the removal is over in opaque mode. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - *links
      - {file: bst/Removal.java, replace: if (del.right.isFinal, with: 'if (Node.opaque(RIGHT, del).isFinal'}

  - id: parent-flagged-by-acquire
    about: A parent link is flagged with acquire only. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - *links
      - {file: bst/Removal.java, replace: side.compareAndSet(parent, with: 'Node.byAcquire(side, parent'}

  - id: parent-right-acquired
    about: The test for a shift of the parent reads its right link in acquire mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - {file: bst/Removal.java, replace: pre.right; // ReadParentRight, with: 'Node.acquire(RIGHT, pre); // ReadParentRight'}

  - id: opaque-turn
    about: A search notes its right turn in opaque mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - {file: bst/Search.java, replace: above.right.isThread, with: 'Node.opaque(Node.RIGHT, above).isThread'}

  - id: opaque-left-after-turn
    about: After a right turn, a search reads the left link in opaque mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *links
      - {file: bst/Search.java, replace: cur.left; // GoLeftAfterTurn, with: 'Node.opaque(Node.LEFT, cur); // GoLeftAfterTurn'}
