format: 1

claims:
  - id: axiom-1
    title: A window transaction keeps the tree legal
    cite: Axiom 1, which it asserts without proof
    statement: >-
      One transaction, at any admissible anchor of a red-black tree, gives a red-black tree. The operation has then had
      its effect, or is admissible further down. No node outside the window changes its coverage set, and no branch but
      the guardian its children or their colours, so other operations stay admissible.
    proof: >-
      The anchor has the slack to absorb one red violation or one short subtree. A delete copies the sibling and its
      children, which are all that come to cover more keys.
    operator: TransactionKeepsTheTreeLegal
    models: &windows [Trees, Trees10, Windows]
    witness:
      - InsertAttachesAtItsAnchor
      - InsertOverwrites
      - InsertFlips
      - InsertRotates
      - InsertRotatesTwice
      - InsertMovesOn
      - InsertBlackensTheRoot
      - InsertFlipsTheRoot
      - DeleteMisses
      - DeleteDetaches
      - DeleteLiftsARedSibling
      - DeletePassesUp
      - DeleteAbsorbs
      - DeleteUsesTheFarNephew
      - DeleteUsesTheNearNephew
      - DeleteRotatesAndAbsorbs
      - DeleteRotatesToTheFar
      - DeleteRotatesToTheNear
      - DeleteMovesOn
      - DeleteReddensTheRoot
      - {operator: InsertSplits, model: Windows}
      - {operator: InsertSplitsAndRotates, model: Windows}
      - {operator: InsertSplitsAndRotatesTwice, model: Windows}
      - {operator: DeleteThinsAndAbsorbs, model: Windows}
      - {operator: DeleteThinsToTheFar, model: Windows}
      - {operator: DeleteThinsToTheNear, model: Windows}
      - {operator: DeleteThinsAndRotates, model: Windows}
    java: [rulesOnTrees, rulesOnWindows]

  - id: small-windows
    title: A window has at most 14 nodes
    cite: section 7.1.2
    statement: However high the tree, a transaction locks and copies no more than 14 nodes, and so never the whole path.
    proof: Case (c) ends an insert's walk at its ninth node, and a delete's at its fourth.
    operator: WindowIsSmall
    models: *windows
    witness: {operator: SomeWindowIsTheLargest, model: Windows}

  - id: proposition-1
    title: The global tree is always legal
    cite: Proposition 1, with admissibility adapted to our black leaves and to a root recoloured in the first window
    statement: >-
      In every reachable state the active nodes are a red-black tree, and every operation that has been injected is
      admissible at its anchor. That is on its key's path, and satisfies Tarjan's invariant, or is the root, or is a leaf
      below a black node.
    proof: The tree changes by one write, which installs a whole window. The locks on a p-path keep its invariant true.
    uses: [axiom-1, locks-are-exclusive]
    operator: GlobalTreeIsLegal
    models: &sampledToo
      [Directed, Pairs, Triples, Graph, Triples1, Triples2, Triples3, Pairs4, Pairs5Red, Pairs5Black, Graph3, Large,
       OneAgainstTwo, OneAgainstTwo3, OneAgainstTwo4, Three, Five]
    witness:
      - SomeFastInsert
      - SomeFastDelete
      - SomeHeavySeek
      - SomeWindowSlides
      - SomeWindowHasMoved
      - {operator: SomePPathOfThree, model: Pairs4}
      - {operator: SomeSplit, model: Large}
      - {operator: SomeThinning, model: Large}
      - {operator: SomeUpdateOvertakes, model: Large}
    java: [directed, million, pairs]

  - id: claim-1
    title: A step keeps the coverage sets that two trees share
    cite: Claim 1
    statement: >-
      A node that is in both the global tree and a traversal's local tree, before and after a step, has the same coverage
      set in both afterwards.
    proof: It had before, and the step changed it in neither.
    uses: axiom-1
    operator: StepKeepsCommonCoverage
    models: &histories [History, History2, HistoryOfFive]
    witness: SomeLocalTreeEvolves

  - id: lemma-27
    title: A local tree is valid, and consistent with the global tree
    cite: Lemma 27; that other operations are admissible in a local tree is not checked
    statement: >-
      The tree that a traversal sees is the global tree at its start, with those transactions that were visible to it.
      It is always a red-black tree, and gives each node that is also active the coverage set that the global tree does.
    proof: By induction on the steps. A visible transaction does the same to both trees, and any other leaves it alone.
    uses: [axiom-1, proposition-1, claim-1]
    operator: LocalTreesAreValidAndConsistent
    models: *histories
    witness: [SomeLocalTreeDiffers, SomeLocalTreeEvolves]

  - id: proposition-2
    title: A node's coverage set never changes
    cite: Proposition 2
    statement: The global trees before and after any step are consistent, and so are those after a seek and its injection.
    proof: A node whose coverage set would change is in the window, and is replaced by a copy.
    uses: [axiom-1, proposition-1]
    operator: CoverageNeverChanges
    models: *sampledToo
    witness: SomeFastDelete

  - id: theorem-11
    title: Every update is injected at a right node
    cite: Theorem 11
    statement: When an update begins a window, its anchor is on the access path of its key in the global tree.
    proof: The anchor covered the key in the local tree. It is still active, since its guardian is locked and unmarked.
    uses: [lemma-27, proposition-2]
    operator: InjectedOnItsAccessPath
    models: *sampledToo
    witness: [SomeAbortAtAMark, SomeAbortAtALink, {operator: SomeInjectionInMidTree, model: Pairs4}]

  - id: theorem-12
    title: A search traverses a valid red-black tree
    cite: Theorem 12, stated of the local tree, with visibility corrected
    statement: The leaf at which a traversal ends is the end of its key's access path in its local tree, which is valid.
    proof: It reads each link after every transaction that is visible there, and a passive node's links never change.
    uses: lemma-27
    operator: SearchTraversesAValidTree
    models: *histories
    witness: SomeLocalTreeDiffers

  - id: proposition-3
    title: No two updates have the same rank
    cite: Proposition 3
    statement: Two updates of one key that both do a terminal transaction have different ranks.
    proof: The rank is the place of that transaction's one write among the others.
    operator: RanksAreDistinct
    models: *histories
    witness: SomeTwoModifyOneKey

  - id: lemma-28
    title: Ranks respect real time
    cite: Lemma 28
    statement: If a rank-based edge leads from one operation to another, the second did not respond before the first began.
    proof: A traversal sees at least the transactions that were over when it began, and none that came after its end.
    uses: proposition-3
    operator: RankRespectsTime
    models: *histories
    witness: SomeSearchReadsFromARival

  - id: lemma-29
    title: Rank-based edges are transitive
    cite: Lemma 29
    statement: Among three operations on one key, two rank-based edges in a row imply a third.
    proof: An edge within one rank leaves its only update, so one of the two edges goes up in rank.
    uses: proposition-3
    operator: RankEdgesAreTransitive
    models: *histories
    witness: SomeChainOfRanks

  - id: lemma-30
    title: Time-based edges are transitive
    cite: Lemma 30
    statement: Among three operations on one key, two time-based edges in a row imply a third.
    proof: The one in the middle is invoked before it responds.
    operator: TimeEdgesAreTransitive
    models: *histories
    witness: SomeChainInTime

  - id: lemma-31
    title: A smallest cycle alternates
    cite: Lemma 31
    statement: >-
      In the dependency graph of any log, right or wrong, a smallest cycle has no two edges of one type in a row.
    proof: One edge could replace them.
    uses: [lemma-29, lemma-30]
    operator: SmallestCyclesAlternate
    models: [Logs, History, History2]
    witness: SomeLongerCycle

  - id: lemma-32
    title: The dependency graph has no cycle
    cite: Lemma 32
    statement: The operations on one key, with their rank-based and time-based edges, form no cycle.
    proof: Along an alternating cycle the invocations would get later and later.
    uses: [lemma-28, lemma-31]
    operator: GraphIsAcyclic
    models: *histories
    witness: SomeChainOfRanks

  - id: theorem-13
    title: Every topological sort is a linearization
    cite: Theorem 13, with visibility corrected
    statement: >-
      The dependency graph of one key has a topological sort, and in every one each operation returns what a sequential
      set would.
    proof: Updates come in the order of their terminal transactions, each followed by the searches that read from it.
    uses: [theorem-11, theorem-12, lemma-32]
    operator: EveryTopologicalSortIsLegal
    models: *histories
    witness: [SomeTwoModifyOneKey, SomeSearchReadsFromARival]

  - id: linearizable
    title: Linearizability
    cite: section 7.3.2
    statement: Every history is linearizable to a sequential set. The check assumes neither ranks nor linearization points.
    proof: It is Theorem 13 for each key, and a search believes a leaf only if that has not been reused since it began.
    uses: theorem-13
    operator: Linearizable
    models: *sampledToo
    witness: [SomeOrderIsUndecided, SomeSearchMeetsAReusedLeaf, SomeUpdateFailsInItsWindow]
    java:
      [directed, histories, pairs, random, pathFinderRemovedParent, pathFinderReuse, stress, results,
       resultsOnRealThreads]

  - id: locks-are-exclusive
    title: Only a lock's holder marks, relinks or unlocks its node
    cite: section 7.2.1
    statement: >-
      A process that marks a node, changes its link or unlocks it holds its lock, and no other does. There is no global
      lock: two updates can be ready to replace windows at once, with neither at the root.
    proof: A lock is taken by compare-and-set from free, or is on a copy that nobody else has seen.
    operator: LocksAreExclusive
    models: *sampledToo
    witness: [SomeInjectionWaits, {operator: TwoUpdatesRunAtOnce, model: Large}]

  - id: lock-order
    title: Locks are taken downwards
    cite: section 7.3.1
    statement: A process that holds a lock waits only for a child of some node that it holds.
    proof: It locks the p-path from the top, and the rules open only children of open nodes.
    operator: LocksAreTakenDownwards
    models: *sampledToo
    witness: SomeWindowMeetsAnother

  - id: deadlock-freedom
    title: Deadlock freedom
    cite: section 7.3.1
    statement: Until all have finished, some process can take a step.
    proof: Each wait is for a process whose highest lock is lower in the tree.
    uses: lock-order
    operator: NobodyIsStuck
    models: *sampledToo
    witness: [SomeInjectionWaits, SomeWindowMeetsAnother]
    java: directed

  - id: no-livelock
    title: Aborted updates get through
    cite: section 7.3.1
    statement: With finitely many operations, if every process keeps taking steps then every operation returns.
    proof: An injection aborts only at a window that has been replaced, or whose holder needs only steps to replace it.
    uses: deadlock-freedom
    operator: EveryOperationFinishes
    models: [History, History2]
    witness: SomeAbortAtAMark

  - id: lock-free-search
    title: Search is lock-free
    cite: section 7.3.1
    statement: A search only reads, and never waits. It starts again only if some update has reused a leaf since it began.
    proof: It looks at no lock, and a stamp is a value that the clock has had.
    operator: SearchIsLockFree
    models: *sampledToo
    witness: [SomeSearchIsInAPassiveNode, SomeSearchMeetsAReusedLeaf]

  - id: java-matches-spec
    title: The Java matches the specification, step for step
    cite: lines 1-106
    statement: >-
      In add, remove and contains, LockingRedBlackTree makes the specification's accesses in the specification's order,
      and waits where it does. After each, every node and every result are the same in both.
    proof: The two are written side by side, with the same labels.
    java: [lockstep, lockstepOfThree, lockstepOfHistory, lockstep3, largeWalks, walksOfThree]

  - id: robust
    title: Java's memory model adds no behaviour
    cite: not in the text; a claim about our Java
    statement: >-
      Under Java's memory model, every execution of add, remove and contains is linearizable, has no data race, and is
      sequentially consistent. So the claims that are checked on interleavings are true on a JVM too.
    proof: Every field that threads share is volatile or final. A spare leaf is kept by one thread.
    java: [memory, memoryOfThree, memoryOfAnyCalls]

  - id: iteration
    title: Iteration is weakly consistent
    cite: not in the text; a claim about our Java
    statement: >-
      While other threads update the tree, an iterator returns keys in ascending order and none twice. It returns every key
      that is present throughout, and none that is absent throughout. Every execution is sequentially consistent.
    proof: >-
      Each step is a search from the root, which starts again if its leaf has been reused. If the leaf has no higher key, it
      goes on above all that the leaf covers.
    java: [iteration, iterationOfThree]
