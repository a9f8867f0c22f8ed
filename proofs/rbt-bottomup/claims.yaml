format: 1

# The thesis has one lemma and leaves a proof to future work. The other proof ideas are ours.

claims:
  - id: lemma-3.2.1
    title: Nobody takes the red node of a rebalance
    cite: Lemma 3.2.1
    statement: No operation overrides another for the node that the other is to rebalance, or takes that node from it.
    proof: >-
      Whoever wants that node wants it as a parent, an uncle or a grandparent, so its own red node is further down. The
      higher of two rebalances wins, an insert always loses to one, and along a chain of overrides the gap only grows.
    operator: RebalanceNodeIsNeverTaken
    models: &all
      [Pairs, Directed, Triples, Graph, Triples1, OneAgainstTwo, Pairs5, Graph3, Rebalances, LateLoser, Random,
       RandomChains, Chains, AllChains, Five]
    witness:
      - {operator: SomeRebalanceOverridesAnother, model: Directed}
      - {operator: SomeRebalanceWantsAnothersNode, model: Rebalances}

  - id: removed-nodes
    title: A node leaves the tree only by the operation that holds it
    cite: section 3.2.1
    statement: >-
      Each node that a swap takes out of the tree has the claim of the swapping operation, and nobody ever claims a node
      that is not in the tree.
    proof: >-
      A claim is replaced only once its operation is overridden or discarded, and such an operation can never lock. So
      one that has locked still has every node that it claimed.
    operator: RemovedNodesBelongToTheirRemover
    models: *all
    witness: [SomeInsertOverrides, SomeTwoSwapForOne, {operator: SomeChainIsOverridden, model: Chains}]

  - id: up-pointers
    title: Up pointers are right after the fix-up
    cite: section 3.2.4, and algorithms 22 and 23
    statement: Each edge in the tree points up at the node that has it, unless the operation that made that node is still locked.
    proof: >-
      An operation is finalized only by a thread that has fixed all of its edges. Whoever claims a node first fixes that
      node's edges, so the fixes of one edge happen in order.
    uses: removed-nodes
    operator: UpPointersAreRightAfterFixUp
    models: *all
    witness: {operator: SomeFixByANewcomer, model: Rebalances}

  - id: no-lost-rebalance
    title: No rebalance is lost
    cite: section 3.2.2
    statement: >-
      Each red node that is the root or has a red parent has the claim of a rebalance that has yet to take effect, and
      some thread will not return before it has.
    proof: >-
      Such a node is made with its claim, and the thread that swaps it in goes on to drive that. The claim is replaced
      only by its revival, which that thread follows.
    uses: lemma-3.2.1
    operator: NoRebalanceIsLost
    models: *all
    witness: [SomeFlip, {operator: SomeRevival, model: Directed}]

  - id: black-grandparent
    title: A locked window obeys the red-black rules
    cite: section 3.2.4
    statement: The top of a window that is locked is black, unless it is a root that is to be repainted.
    proof: A red parent with a red parent of its own has a rebalance, from which it cannot be taken.
    uses: [lemma-3.2.1, no-lost-rebalance]
    operator: ParentOfARedParentIsBlack
    models: *all
    witness: [SomeRootIsRepainted, {operator: SomeRebalanceRotates, model: Directed}]

  - id: search-order
    title: The keys are always in search order
    cite: sections 2.2 and 3.2.4
    statement: At all times, each key in the tree is above all to its left and below all to its right.
    proof: A swap replaces nodes that are still in the tree with the same keys in the same order, and at most one new key in its place.
    uses: removed-nodes
    operator: SearchOrderHolds
    models: *all
    witness: SomeRotation

  - id: red-black
    title: The red-black rules hold when no operation is pending
    cite: section 2.1, and chapter 6
    statement: >-
      All paths always have the same number of black nodes. When no operation is pending, the root is black and no red
      node has a red child.
    proof: Each transformation keeps the black height of its window, and a fault that is left has a pending rebalance.
    uses: [no-lost-rebalance, black-grandparent, up-pointers]
    operator: RedBlackWhenQuiescent
    models: *all
    witness: [SomeFlip, SomeRotation]
    java: [crowd, million]

  - id: balance
    title: No path is more than twice as long as another
    cite: section 2.1
    statement: When no operation is pending, no node without children is more than twice as deep as another.
    proof: All paths have the same number of black nodes, and at most as many red ones.
    uses: red-black
    operator: PathsDifferAtMostTwofold
    models: *all
    witness: {operator: SomeUnevenTree, model: Directed}

  - id: search-never-writes
    title: A search never writes
    cite: chapters 1 and 6
    statement: Every access that contains makes is a read.
    proof: It only follows down pointers, and helps nobody.
    operator: SearchNeverWrites
    models: *all
    witness: SomeSearchIsInARemovedNode

  - id: linearizable
    title: The tree is a linearizable set
    cite: chapter 6
    statement: Every history of adds and searches is that of a set on which they take turns.
    proof: >-
      An add takes effect at its swap. An edge always covers the same range of keys, and a node that leaves the tree
      keeps its edges. So each node that a search meets was on its key's path at some time during the search.
    uses: [search-order, removed-nodes]
    operator: Linearizable
    models: *all
    witness: [SomeOrderIsUndecided, SomeSearchIsInARemovedNode]
    java:
      [directed, random, stress, results, resultsOnRealThreads, resultsInPathFinder]

  - id: local
    title: Inserts in distant subtrees do not touch the same node
    cite: chapters 1 and 6
    statement: >-
      If two inserts and their rebalances end on different sides of the root and below it, then after its search neither
      reads or writes anything on the other's side, or the root. They do share the counter of priorities.
    proof: An operation claims only a parent, a grandparent and an uncle, and goes further up only after a change of colours.
    operator: DistantInsertsStayApart
    models: Apart
    witness: SomeTwoSwapApart

  - id: lock-free
    title: The tree is lock-free
    cite: the title, and section 5.5
    statement: As long as any thread takes steps, operations keep finishing, wherever the others have stalled.
    proof: >-
      A thread gives up a node only after it has helped whatever holds it. The best of the competing operations loses only
      to one that has locked. Whoever is in its way comes to help it, and any thread can take it to its end.
    uses: [up-pointers, no-lost-rebalance]
    operator: IsLockFree
    models: [Directed, Livelock, PairsLive, Rebalances]
    witness: [SomeTwoSwapForOne, SomeRevival, {operator: SomeChainEndsInADiscard, model: Livelock}]

  - id: java-matches
    title: The Java matches the specification
    cite: chapter 3
    statement: BottomUpRedBlackTree makes the specification's accesses, in its order, and returns its results.
    proof: Each line that ends in a label is that step.
    java: [lockstep, lockstepOfThree, lockstepOfRaces, lockstepApart, lockstep3, walksOfThree, walksOfChains]

  - id: robust
    title: Java's memory model adds no behaviour
    cite: not in the text; a claim about our Java
    statement: >-
      Under Java's memory model, every execution of add and contains is linearizable, has no data race, and is sequentially
      consistent. So the claims that are checked on interleavings are true on a JVM too.
    proof: >-
      Every field that threads share is volatile or final, or is written before a compare-and-set publishes its object.
    java: [memory, memoryOfRebalances, memoryOfThree, memoryOfAnyCalls]

  - id: iteration
    title: Iteration is weakly consistent
    cite: not in the text; a claim about our Java
    statement: >-
      While other threads update the tree, an iterator returns keys in ascending order and none twice. It returns every key
      that is present throughout, and none that is absent throughout.
    proof: >-
      Each step is a search from the root for the least higher key. A replaced node keeps its edges, so every key below it
      can still be reached.
    java: [iteration, iterationOfThree]
