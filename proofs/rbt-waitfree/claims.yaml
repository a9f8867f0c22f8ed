format: 1

# The report numbers no claims. These are the ones that it makes in words.

claims:
  - id: owners-are-admissible
    title: An operation owns only nodes at which it may be anchored
    cite: section II, on Tarjan's operations
    statement: A node that an operation owns is on its key's access path, and is the root or satisfies Tarjan's invariant.
    proof: >-
      It was so when the window moved there. Every earlier operation had been helped past the nodes that show it, and no
      later one can pass.
    uses: rbt-locking/axiom-1
    operator: OwnersAreAdmissible
    models: &sampledToo
      [Directed, Pairs, Triple, Graph, TwoEach, Triples, Pairs4, Pairs5Red, Pairs5Black, Graph2, Large, OneAgainstTwo,
       Three, Five]
    witness:
      - SomeSlide
      - SomeWindowMeetsAnother
      - {operator: SomeWindowMeetsALongOperation, model: Large}
      - {operator: SomeLaterUpdateEndsFirst, model: Large}

  - id: valid-tree
    title: The tree is a red-black tree at every step
    cite: section III.B
    statement: In every reachable state, the nodes that can be reached from the root are a valid red-black tree.
    proof: A window is transformed in private, at an admissible anchor, and installed by one compare-and-set.
    uses: [rbt-locking/axiom-1, owners-are-admissible]
    operator: TreeIsAlwaysValid
    models: *sampledToo
    witness: [SomeInstall, {operator: SomeSplit, model: Large}, {operator: SomeThinning, model: Large}]
    java: [directed, million, pairs]

  - id: active-nodes
    title: Only active nodes change
    cite: sections V.B and VII
    statement: >-
      A pointer node changes only while it is in the tree, and never changes the keys that it covers. Windows in different
      subtrees can be ready to be installed at once.
    proof: A node becomes passive only in the window of an operation that has first helped every owner out of it.
    uses: owners-are-admissible
    operator: OnlyActiveNodesChange
    models: *sampledToo
    witness: [SomeHelperIsOvertaken, {operator: TwoUpdatesRunAtOnce, model: Large}]

  - id: exactly-once
    title: Each transaction is applied exactly once
    cite: section II, on helping
    statement: >-
      An operation's first transaction is done at the root, and each other where the last one left it, whoever does them.
      It returns only after its last, and then owns nothing.
    proof: >-
      A transaction ends by swapping the very data node that began it. The root is taken for an operation only if that is
      still waiting after the root's last owner has been told where it went.
    uses: active-nodes
    operator: EachTransactionIsAppliedOnce
    models: *sampledToo
    witness: [SomeHelperInstalls, SomeHelperInjects, SomeHelperEndsASlide]

  - id: helps-only-earlier
    title: Helping goes only to earlier operations
    cite: section V.A
    statement: A process that is exploring one operation's window helps only operations that took the root before that one.
    proof: No operation passes another, and before it helps, a process confirms that its own window is still owned.
    uses: exactly-once
    operator: HelpsOnlyEarlierOperations
    models: *sampledToo
    witness: SomeWindowMeetsAnother

  - id: failed-swap
    title: A swap fails only if its transaction is done
    cite: section V.A
    statement: When the swap that ends a transaction fails, some process has ended that transaction.
    proof: Nothing else changes an owned node.
    uses: exactly-once
    operator: FailedSwapMeansProgress
    models: *sampledToo
    witness: SomeSwapFails

  - id: trivial-transactions
    title: A trivial transaction copies nothing
    cite: section III.C
    statement: A swap brings new nodes into the tree only if it changes the tree's shape, colours or entries.
    proof: Otherwise the operation acquires its next anchor where it is, and releases the old one.
    operator: TrivialTransactionsCopyNothing
    models: *sampledToo
    witness: SomeSlide

  - id: search-never-helps
    title: A search helps nobody
    cite: section III.B
    statement: A search reads the tree and one value record, and writes only its own slot and its own search record.
    proof: The tree is valid at every step, so there is nothing that it needs to be finished.
    uses: valid-tree
    operator: SearchNeverHelps
    models: *sampledToo
    witness: [SomeSearchPassesAnOwner, SomeSearchIsInAPassiveNode]

  - id: linearizable
    title: Linearizability
    cite: section V.B
    statement: >-
      Every history is linearizable to a sequential map whose operations return the key's last value. The check assumes
      no linearization point.
    proof: >-
      An operation that goes through the tree takes effect at its last transaction. Whoever finds a record saw it in the
      tree during its search, so a read or update of one that has since gone can be put just before that transaction.
      The seal then tells the remover the last value.
    uses: [valid-tree, active-nodes, exactly-once]
    operator: Linearizable
    models: *sampledToo
    witness:
      - SomeOrderIsUndecided
      - SomeHelperEndsASearch
      - SomeHelperPassesARequest
      - SomeUpdateFindsItsRecordSealed
      - SomeUpdateFollowsTheRemoval
    java:
      [directed, histories, pairs, random, pathFinder, stress, results, resultsOnRealThreads]

  - id: round-robin
    title: No slot is passed over
    cite: section IV.A.2, with an index for each slot in place of figure 3's transactional one
    statement: With n slots, no process takes n turns at helping without each slot having been given one.
    proof: Each slot counts its own turns.
    operator: NoSlotIsPassedOver
    models: &progress [Rival, Steps, Steps1, Rival8, HelpingOfFive]
    witness: SomeSlotWaits

  - id: search-is-helped
    title: A search is overtaken for at most one round
    cite: sections III.C and V.A
    statement: While a search has no answer, no other process ends more than n operations that go through the tree.
    proof: One of any n that it begins gives the search's slot its turn, and finishes the search before it returns.
    uses: round-robin
    operator: SearchIsHelpedInOneRound
    models: *progress
    witness: SomeSearchIsOvertaken

  - id: injection-is-helped
    title: An operation waits at the root for at most one round
    cite: section III.A, on the tables
    statement: While an operation is waiting, no other process ends more than n operations that go through the tree.
    proof: One of any n that it begins gives the operation's slot its turn, and takes it through the root.
    uses: round-robin
    operator: InjectionIsHelpedInOneRound
    models: *progress
    witness: SomeInjectionIsOvertaken

  - id: update-is-helped
    title: An update waits at a gate for at most one round
    cite: section III.C
    statement: While an announced request waits, no other process moves its gate more than n times.
    proof: The gate's turn goes round the slots, and whoever moves it lets that slot's request pass first.
    operator: UpdateIsHelpedInOneRound
    models: *progress
    witness: SomeUpdateIsOvertaken

  - id: wait-free
    title: Wait-freedom
    cite: section V.A
    statement: >-
      An operation takes a bounded number of its own steps. With a process that may stall at any step, that is 35 on the
      empty tree and 49 with one key. Against a rival that keeps running it is 33, for four operations as for eight.
    proof: >-
      Each wait ends within a round. Once it is in the tree, an operation has to help only those that entered before it,
      and a helper that has been overtaken gives up.
    uses: [helps-only-earlier, failed-swap, search-is-helped, injection-is-helped, update-is-helped]
    operator: OwnStepsAreBounded
    models: [Rival, Steps, Steps1, Rival8]
    witness: [SomeOperationReachesTheBound, {operator: SomeFinishesPastAStalledOwner, model: Steps}]
    java: [directed, pairs, random]

  - id: java-matches-spec
    title: The Java matches the specification, step for step
    cite: sections II and III
    statement: >-
      In get, put and remove, WaitFreeRedBlackTree makes the specification's accesses in the specification's order. After
      each, every node, record and table entry, and every result, are the same in both.
    proof: The two are written side by side, with the same labels.
    java: [lockstep, lockstepOfThree, fewWalksOfThree, lockstepOfSteps, lockstep2, largeWalks, walksOfThree]

  - id: robust
    title: Java's memory model adds no behaviour
    cite: not in the text; a claim about our Java
    statement: >-
      Under Java's memory model, every execution of get, put and remove is linearizable, has no data race, and is
      sequentially consistent. So the claims that are checked on interleavings are true on a JVM too.
    proof: >-
      Every field that threads share is volatile or final, but for a slot's turn, which passes from one borrower to the next
      with the slot.
    java: [memory, memoryOfHelpers, memoryOfThree, memoryOfAnyCalls]

  - id: iteration
    title: Iteration is weakly consistent
    cite: not in the text; a claim about our Java
    statement: >-
      While other threads update the tree, an iterator returns keys in ascending order and none twice. It returns every key
      that is present throughout, and none that is absent throughout. Every execution is sequentially consistent.
    proof: Each step is a search from the root. If its leaf has no higher key, it goes on above all that the leaf covers.
    java: [iteration, iterationOfThree]

  - id: slots
    title: A slot has one borrower at a time, and one sweep finds one
    cite: not in the text; a claim about our Java
    statement: >-
      No slot is lent to two threads at once, and each is given back. If there are no more threads than slots, none is
      refused.
    proof: >-
      A slot is taken with a compare-and-set. Every sweep starts at the first slot, so a thread passes k slots only if k
      others are in operations at some one time.
    java: [oneSlot, oneSlotOfThree, oneSweep, oneSweepOfThree]
