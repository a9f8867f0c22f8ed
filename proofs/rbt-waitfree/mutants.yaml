format: 1

mutants:
  - id: copies-an-owned-node
    about: A window takes in a node that another operation owns, without helping that out.
    breaks: [active-nodes, linearizable]
    model: Directed
    edits:
      - {file: TreeScenarios.tla, replace: '{Case[name] : name \in Names}', with: '{Of(Bare(3), << <<Add(2), Contains(2)>>, <<Remove(20)>> >>)}'}
      - {file: Transactions.tla, replace: "ELSE IF IsOwned(got) THEN Read(", with: "ELSE IF IsOwned(got) THEN Seen(v.w, Part(v.pointer, got)) ELSE IF FALSE THEN Read("}

  - id: injected-again
    about: A helper takes the root for an operation without checking that it is still waiting.
    breaks: exactly-once
    model: Directed
    edits:
      - &oneLeaf {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"oneLeaf"}'}
      - {file: Transactions.tla, replace: "IF got # Root THEN Done", with: IF FALSE THEN Done}

  - id: helps-from-an-old-position
    about: A process that finds its old anchor owned by a later operation helps that, which has yet to release its last.
    breaks: exactly-once
    model: Directed
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"oneSlide"}'}
      - {file: Transactions.tla, replace: 'v.pointer = Root \/ got.op = v.op', with: "TRUE"}

  - id: late-slide
    about: A helper acquires the next anchor without confirming that the operation is still at the old one.
    breaks: exactly-once
    model: Directed
    edits:
      - &lateHelper {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"lateHelper"}'}
      - {file: Transactions.tla, replace: "IF got # v.w.data THEN Done", with: IF FALSE THEN Done}

  - id: late-help
    about: A helper that has been overtaken goes on helping whoever it meets.
    breaks: helps-only-earlier
    model: Directed
    edits:
      - *lateHelper
      - {file: Transactions.tla, replace: IF got = v.w.data THEN, with: IF TRUE THEN}

  - id: root-taken-from-its-owner
    about: An operation takes the root even while another owns it.
    breaks: failed-swap
    model: Directed
    edits:
      - *oneLeaf
      - file: Transactions.tla
        replace: IF IsOwned(got) THEN (IF v.pointer = Root
        with: IF IsOwned(got) /\ got.op = v.op THEN (IF v.pointer = Root
      - {file: Transactions.tla, replace: ELSE (IF got.op = Null THEN, with: ELSE (IF got.next = Null THEN}

  - id: always-copies
    about: A window that moves on is copied even if nothing in it has changed.
    breaks: trivial-transactions
    model: Directed
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"pastRed"}'}
      - {file: Transactions.tla, replace: "outcome.rules # {}", with: "TRUE"}

  - id: search-helps
    about: A search does the transaction of any owner that it meets.
    breaks: search-never-helps
    model: Directed
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"rootFlips"}'}
      - {file: MapOperations.tla, replace: '"data", [search |-> search])', with: '"data", [search |-> search, at |-> pointer])'}
      - {file: MapOperations.tla, replace: IF got.left = Null, with: 'IF IsOwned(got) THEN Transact(v.at, got) \o Traverse(v.search, v.at) ELSE IF got.left = Null'}

  - id: unsealed
    about: >-
      A remove reads the value of the record that it took out, and does not seal it. The report needs no seal, since its
      operations return nothing. Here a late update and the remove both return the same old value.
    breaks: linearizable
    model: Directed
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"oneKey"}'}
      - {file: MapOperations.tla, replace: 'Update(own.slot, SealName(v.op.id), got, Null) \o Then("Sealed", own)', with: 'Read("ReadValue", got, "gate", [own |-> own])'}
      - &unsealed {file: waitfree/Tree.java, replace: "((ValueRecord) position).update(null, own, slots)", with: "((ValueRecord) position).value()"}

  - id: unsealed-in-pathfinder
    about: The mutant unsealed, which Java PathFinder must find.
    breaks: linearizable
    java: pathFinder
    edits: *unsealed

  - id: unsealed-on-real-cores
    about: The mutant unsealed, which jcstress must find.
    breaks: linearizable
    java: stress
    edits: *unsealed

  - id: unsealed-under-stress
    about: The mutant unsealed, which the stress run must see in a key's history.
    breaks: linearizable
    java: histories
    edits: *unsealed

  - id: searches-not-helped
    about: Nobody finishes another's search.
    breaks: search-is-helped
    model: Rival
    edits: {file: MapOperations.tla, replace: 'IF got = Null THEN Traverse(v.search, Root)', with: 'IF FALSE THEN Traverse(v.search, Root)'}

  - id: injections-not-helped
    about: Nobody takes the root for another's operation.
    breaks: [injection-is-helped, wait-free]
    model: Rival8
    edits: {file: MapOperations.tla, replace: IF got = Root THEN, with: IF FALSE THEN}

  - id: updates-not-helped
    about: A process lets only its own request through a gate.
    breaks: [update-is-helped, wait-free]
    model: Rival8
    edits: {file: Gates.tla, replace: IF got = Null THEN v.other, with: IF FALSE THEN v.other}

  - id: waits-for-the-owner
    about: An operation that finds the root owned by another waits for it.
    breaks: wait-free
    model: Steps
    edits:
      - {file: TreeScenarios.tla, replace: 'BothWays == Every \cup', with: 'BothWays == {Of(<<>>, << <<Add(2)>>, <<Add(4)>> >>)} Others =='}
      - {file: Transactions.tla, replace: 'v.pointer = Root \/ got.op = v.op', with: got.op = v.op}
      - {file: waitfree/Tree.java, replace: "pointer == root || data.op == op", with: data.op == op}

  - id: java-looks-in-other-order
    about: The Java reads a branch's right child before its left, which changes no result.
    breaks: java-matches-spec
    edits:
      file: waitfree/Transaction.java
      replace: shut.openBranch(node.branchKey(), node.brief, look(node.child(Side.LEFT)), look(node.child(Side.RIGHT)));
      with: |-
        Part<Seen> right = look(node.child(Side.RIGHT));
        shut.openBranch(node.branchKey(), node.brief, look(node.child(Side.LEFT)), right);

  - id: java-helps-two-slots
    about: The Java takes turns between the first two slots, however many there are. Only a third shows that.
    breaks: java-matches-spec
    java: fewWalksOfThree
    edits: {file: waitfree/Tree.java, replace: (own.turn + 1) % slots.length, with: (own.turn + 1) % 2}

  - id: plain-search-table
    about: A search is announced with a plain write, which races with its helper.
    breaks: robust
    java: memory
    edits: {file: waitfree/Slot.java, replace: 'volatile @Nullable Search search;', with: '@Nullable Search search;'}

  - id: plain-modify-table
    about: The same for an insert or a delete.
    breaks: robust
    java: memory
    edits: {file: waitfree/Slot.java, replace: 'volatile @Nullable Operation modify;', with: '@Nullable Operation modify;'}

  - id: plain-update-table
    about: The same for a request at a gate.
    breaks: robust
    java: memory
    edits:
      file: waitfree/Slot.java
      replace: 'volatile ValueRecord.@Nullable Request update;'
      with: 'ValueRecord.@Nullable Request update;'

  - id: plain-answer
    about: A search's answer is not volatile, so its thread races with its helper.
    breaks: robust
    java: memory
    edits:
      file: waitfree/Search.java
      replace: 'volatile @Nullable ValueRecord found;'
      with: '@Nullable ValueRecord found;'

  - id: plain-acknowledgement
    about: That a request has passed is noted with a plain write, which races with its thread.
    breaks: robust
    java: memory
    edits: {file: ValueRecord.java, replace: 'volatile @Nullable Object before;', with: '@Nullable Object before;'}

  - id: root-acquired
    about: >-
      A search reads the root in acquire mode. It can see the tree as it was before an update that missed its announcement.
    breaks: robust
    java: memory
    edits:
      - file: waitfree/Pointer.java
        replace: volatile Data data;
        with: |
          volatile Data data;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Pointer.class, "data", Data.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: waitfree/Search.java
        replace: Data data = root.data;
        with: Data data = (Data) Pointer.WEAK.getAcquire(root);

  - id: value-acquired
    about: A value is read in acquire mode, so the read can pass an earlier write of its thread.
    breaks: robust
    java: memory
    edits:
      - file: ValueRecord.java
        replace: volatile Gate gate;
        with: |
          volatile Gate gate;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(ValueRecord.class, "gate", Gate.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: ValueRecord.java, replace: return gate.value;, with: return ((Gate) WEAK.getAcquire(this)).value;}

  - id: opaque-position
    about: A thread reads its position with no ordering, so it can return before it sees what its helper has done.
    breaks: robust
    java: memory
    edits:
      - file: waitfree/Operation.java
        replace: volatile Position position;
        with: |
          volatile Position position;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Operation.class, "position", Position.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: waitfree/Tree.java
        replace: position = op.position;
        with: position = (Position) Operation.WEAK.getOpaque(op);

  - id: slot-lent-twice
    about: A slot is taken with a read and then a write, so two threads can both take it.
    breaks: slots
    java: oneSlot
    edits:
      file: waitfree/Slot.java
      replace: '&& slot.taken.compareAndSet(false, true)) {'
      with: ') { slot.taken.set(true);'

  - id: opaque-give-back
    about: Giving a slot back is no release, so its next borrower can overlap the last one's work.
    breaks: slots
    java: oneSlot
    edits: {file: waitfree/Slot.java, replace: taken.set(false);, with: taken.setOpaque(false);}

  - id: sweep-ends-at-a-loss
    about: A thread that loses the race for a slot tries no other.
    breaks: slots
    java: oneSweep
    edits:
      file: waitfree/Slot.java
      replace: '&& slot.taken.compareAndSet(false, true)) {'
      with: ') { if (!slot.taken.compareAndSet(false, true)) { break; }'

  - id: iterator-stops-at-a-leaf
    about: The iterator ends at a leaf that has no higher key, though others lie beyond it.
    breaks: iteration
    java: iteration
    edits: {file: WaitFreeRedBlackTree.java, replace: floor = ceiling;, with: return null;}
