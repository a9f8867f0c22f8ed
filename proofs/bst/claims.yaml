format: 1

claims:
  - id: lemma-2.1
    title: No null is dereferenced
    cite: Lemma 2.1
    statement: No process reads a field of a null node, or reads a child link or backlink that is null.
    proof: >-
      A node has all three links from birth, and every link that is written leads to a node. Only the root lacks some,
      and nothing looks to its right or above it. A prelink is tested before it is followed.
    operator: NoNullIsDereferenced
    models: &sampledToo
      [Pairs, Directed, Triples, Graph, OneKey, PairsLive, DirectedLive, Pairs4, Graph3, Triples2,
       OneAgainstTwoSafety, OneAgainstTwo, Three, Five]
    witness: SomeChildOfTheSentinelIsFlagged
    java: directed

  - id: lemma-2.2
    title: Links to children are not threads
    cite: Lemma 2.2, adapted to the repair of two-paths
    statement: >-
      An unthreaded link leads to each node of the tree. The only nodes that hang from a thread alone are an order-node
      that is being shifted, and a node whose removal has only its order-link left to replace.
    proof: Add attaches a leaf by an unthreaded link, and a removal copies the kind of each link that it moves.
    operator: ChildLinksAreUnthreaded
    models: *sampledToo
    witness: SomeNodeHangsFromAThread

  - id: corollary-2.1
    title: A thread hides no subtree
    cite: Corollary 2.1
    statement: >-
      No key of the tree lies between a node and the end of its right thread. A left thread leads to its own node, which
      has no left child.
    proof: A leaf is born with two threads, and a thread is replaced in the step that gives its node a child there.
    uses: lemma-2.2
    operator: ThreadsHideNoSubtree
    models: *sampledToo
    witness: SomeLeafIsAttached

  - id: lemma-2.3
    title: A search ends at its key or at a thread
    cite: Lemma 2.3
    statement: >-
      When Locate returns, its node has the key, or the node's link towards the key is a thread and is the one that
      Locate has just read.
    proof: Those are the conditions of its three exits.
    operator: SearchEndsAtKeyOrThread
    models: *sampledToo
    witness: [SomeSearchIsInARemovedNode, SomeSearchBacksUp]

  - id: corollary-2.2
    title: An add happens at a clean thread
    cite: Corollary 2.2
    statement: The link that a new leaf replaces is a thread that no removal holds.
    proof: Add tests the thread at which its search ended, and swaps that very object.
    uses: lemma-2.3
    operator: AddsOnlyAtCleanThreads
    models: *sampledToo
    witness: [SomeLeafIsAttached, SomeAttachFails]

  - id: no-outdated-link
    title: No new search follows an outdated left link
    cite: Condition 1
    statement: >-
      Between steps VII and VIII an order-node's left link is out of date. No operation that is called in that time
      follows it.
    proof: >-
      The order-node is then reached only by its own order-link, which a search follows only to go no further left. A
      retry starts at a node that the operation has passed, or at one that took the place of such a node.
    uses: lemma-2.3
    operator: NoSearchFollowsAnOutdatedLink
    models: *sampledToo
    witness: SomeSearchPassesAnOutdatedLink

  - id: lemma-2.4
    title: Contains is right
    cite: Lemma 2.4
    statement: Contains writes nothing, and its result keeps a linearizable history linearizable.
    proof: >-
      Every node that a search meets was in the tree at some time during it, with the key in its reach. The links of a
      removed node are those that it last had in the tree.
    uses: [corollary-2.1, lemma-2.3, no-outdated-link]
    operator: ContainsIsRight
    models: *sampledToo
    witness: SomeContainsIsInARemovedNode

  - id: lemma-2.5
    title: Add is right
    cite: Lemma 2.5
    statement: >-
      The tree gains a node only when an add attaches its own key, loses none by it, and returns true. The result of an
      add keeps a linearizable history linearizable.
    proof: A clean thread belongs to a node in the tree, and covers just the keys that are missing there.
    uses: [lemma-2.2, corollary-2.2, lemma-2.4]
    operator: AddIsRight
    models: *sampledToo
    witness: SomeLeafIsAttached

  - id: lemma-2.6
    title: A removal starts at the order-link
    cite: Lemma 2.6
    statement: A clean thread is flagged only by a remove of the key that it leads to, and is that node's order-link.
    proof: A search for a little less than the key ends at the order-link.
    uses: lemma-2.3
    operator: RemovalStartsAtTheOrderLink
    models: *sampledToo
    witness: [SomeTwoRemoveOneKey, FirstBecomesSecond, FirstBecomesThird, SecondBecomesFirst, SecondBecomesThirdByAdd]

  - id: lemma-2.7
    title: Helpers are called for links that are held
    cite: Lemma 2.7, with (a) read of what the caller saw, and a slip in (d) mended
    statement: >-
      (a) HelpThFlagged is given an order-link that is flagged, unless the node has since been marked or the order-node
      bypassed. (b) HelpFlagged is given a flagged link. (c) HelpMarkLeft is given a node whose left link is marked.
      (d) HelpMarkRight is given a node whose right link is marked, as a child link or a thread, and perhaps final.
    proof: Each call follows a read or a swap that shows it. Marks stay, but a flag goes when its work is done.
    operator: HelpersAreCalledForHeldLinks
    models: *sampledToo
    witness: [RemoveHelpsMarkedNode, RemoveHelpsAtFlag, HelperFollowsBypass]

  - id: lemma-2.8
    title: A held link changes only to finish its removal
    cite: Lemma 2.8, corrected
    statement: >-
      (a) A marked right link can only be finalized, and a marked left link only redirected to the order-node. (b) A
      flagged or tagged link can only become clean, unless an order-node is bypassed: then its tagged parent link
      becomes the flagged order-link, and its own right link is finalized.
    proof: By the list of all the swaps.
    operator: HeldLinksChangeOnlyToFinish
    models: *sampledToo
    witness: [ThirdBecomesSecondByItsShift, ThirdBecomesSecondByBypass]

  - id: lemma-2.9
    title: The right link is marked after the order-link is flagged
    cite: Lemma 2.9, corrected
    statement: >-
      When a node's right link is marked, its order-link is flagged. Its left link or its prelink leads to the
      order-node, or else its left child is being unlinked and the order-node is about to take that place.
    proof: >-
      Categories 1 and 2 are confirmed after the right link is read, and a shift of the node would change that link. In
      category 3 the mark comes after the prelink.
    uses: lemma-2.6
    operator: RightIsMarkedAfterTheOrderLink
    models: *sampledToo
    witness:
      - SomeOfCategory1
      - SomeOfCategory2
      - SomeOfCategory3
      - FirstIsFinalized
      - SecondIsFinalized
      - ThirdIsFinalized
      - ThirdBecomesSecondAsItsChildGoes
      - {operator: ThirdStaysThirdByBypass, model: Pairs4}
      - {operator: SecondBecomesThirdByShift, model: Directed}

  - id: lemma-2.10
    title: The steps of a removal come in order
    cite: Lemma 2.10
    statement: >-
      A left link is marked after the order-link is flagged and the right link marked. A parent link is flagged after
      those and, unless the node is of category 1, when its marked left link leads to the order-node. An order-node's
      parent link is tagged after its right link is flagged, and its left link after both.
    proof: Each procedure is entered only when the step before its own has been seen.
    uses: [lemma-2.7, lemma-2.9]
    operator: StepsComeInOrder
    models: *sampledToo
    witness: [SomeOfCategory3, SomeChildOfTheSentinelIsFlagged]

  - id: lemma-2.11
    title: A node is frozen before it is unlinked
    cite: Lemma 2.11, corrected
    statement: >-
      When a removal takes a link away from its node, the node's order-link is flagged, its right link marked, its left
      link marked or the order-link itself, and its parent link flagged or already replaced. The exception is a bypassed
      order-node, whose own two links are flagged and whose parent link is tagged.
    proof: Links are replaced only after the parent link is flagged, or by the bypass.
    uses: lemma-2.10
    operator: NodeIsFrozenBeforeItIsUnlinked
    models: *sampledToo
    witness: [ThirdBecomesSecondByBypass, HelperReplacesOrderLink]

  - id: lemma-2.12
    title: Other links go before the parent link
    cite: Lemma 2.12, corrected, and adapted to the repair of two-paths
    statement: >-
      When a node loses its parent link for good, no node that has a parent has a backlink to it. The only links that
      can still lead to it are its flagged order-link, and the outdated left link of an order-node that is being shifted.
    proof: The backlinks are moved first, and no node has two parents whose links can change.
    uses: lemma-2.11
    operator: OtherLinksGoBeforeTheParentLink
    models: *sampledToo
    witness: [SomeBacklinkRunsAhead, FlaggingHelpsEndOfShift]

  - id: lemma-2.13
    title: A shift keeps every node, in order
    cite: Lemma 2.13
    statement: After each of steps VII, VIII and IX, searches find the same nodes as before, and the keys are in order.
    proof: The order-node is the greatest key on the left, and its own order-link leads to it while it has no parent.
    uses: lemma-2.10
    operator: ShiftKeepsEveryNodeInOrder
    models: *sampledToo
    witness: [ThirdBecomesSecondByItsShift, {operator: SomeOrderNodeHasALeftChild, model: Directed}]

  - id: lemma-2.14
    title: Backlinks lead into the tree, and not far
    cite: Lemma 2.14, corrected, and adapted to the repair of two-paths
    statement: The backlink of a node that has a parent leads to a node in the tree, from which it is at most two links.
    proof: A backlink is moved to the new parent just before the link is, and a late helper cannot move it again.
    uses: [lemma-2.12, lemma-2.13]
    operator: BacklinksLeadIntoTheTree
    models: *sampledToo
    witness: SomeBacklinkRunsAhead

  - id: corollary-2.3
    title: FlagParent gives up only on an unlinked node
    cite: Corollary 2.3, adapted to the repair of two-paths
    statement: When FlagParent returns null, its node has no parent link. It may still have its order-link.
    proof: >-
      The backlink leads to the parent unless a removal holds the link that is to follow it. FlagParent helps that
      removal, and gives up only if neither link has changed.
    uses: lemma-2.14
    operator: NoParentMeansUnlinked
    models: *sampledToo
    witness: SomeParentIsNotFound

  - id: lemma-2.15
    title: Remove is right
    cite: Lemma 2.15
    statement: >-
      The tree loses one node at a time, and only one whose order-link is flagged. The result of a remove keeps a
      linearizable history linearizable.
    proof: One remove flags the order-link, and neither it nor any rival returns before the node is out of the tree.
    uses: [lemma-2.4, lemma-2.6, lemma-2.8, lemma-2.11, lemma-2.13, corollary-2.3]
    operator: RemoveIsRight
    models: *sampledToo
    witness: SomeTwoRemoveOneKey

  - id: proposition-2.1
    title: The tree stays valid
    cite: Proposition 2.1
    statement: The keys are always in order, and a search finds every node that no removal has begun to freeze.
    proof: Only adds and removals change links, and each keeps this.
    uses: [lemma-2.4, lemma-2.5, lemma-2.15]
    operator: TreeStaysValid
    models: *sampledToo
    witness: SomeNodeHangsFromAThread
    java: [directed, removals, pairs]

  - id: tidy-at-rest
    title: A tree at rest is tidy
    cite: section 2.3.1
    statement: >-
      When no operation is pending, the tree is valid and has the keys of a linearization. Its links are clean, each
      backlink leads to the parent, each node has its order-link, and none has a prelink.
    proof: Whoever flags an order-link stays until every link that the removal held is replaced.
    uses: [proposition-2.1, lemma-2.14]
    operator: TidyAtRest
    models: *sampledToo
    witness: SomeRestAfterChanges
    java: [removals, histories]

  - id: lemma-2.16
    title: Operations take effect when the keys change
    cite: Lemma 2.16, adapted to the repair of two-paths
    statement: >-
      The keys that searches would find are always those after some linearization of the history so far. An add takes
      effect when it attaches its leaf. A removal does so when the last link to its node goes: the parent link in
      category 1, and otherwise the order-link.
    proof: Each of those steps falls within its operation. One that changes nothing sees a state from its own time.
    uses: [lemma-2.4, lemma-2.5, lemma-2.15]
    operator: KeysAreThoseOfALinearization
    models: *sampledToo
    witness: SomeOrderIsUndecided

  - id: proposition-2.2
    title: Linearizability
    cite: Proposition 2.2
    statement: Every history is linearizable to a sequential set. The check assumes no linearization point.
    proof: Order the operations by the moments of Lemma 2.16.
    uses: [proposition-2.1, lemma-2.16]
    operator: Linearizable
    models: *sampledToo
    witness: SomeOrderIsUndecided
    java:
      [directed, removals, histories, pairs, random, pathFinderTwoPaths, pathFinderShift, stress, results,
       resultsOnRealThreads]

  - id: lemma-2.17
    title: Removals that meet finish in a fixed order
    cite: Lemma 2.17, corrected; its case (e) is part of (a), and its case (g) is not checked
    statement: >-
      Let x and y be under removal; a removal finishes when its node is unlinked. (a) If a link from y to x is flagged, x
      finishes first, and if it is marked, y does. (b) If x is the order-node of y, then x finishes
      first if it is of category 1 and its parent link is tagged, and y if x is of another category. (c) If x is the
      order-node of y and its left child, y finishes first, unless a third removal shifts y while x is of category 1.
      (d) If x is the left child of y's order-node, its parent
      link is flagged and the order-node's is tagged, x finishes first. (f) So it does if its marked right link leads to
      y's order-node, and y is of category 3.
    proof: In each case the other removal needs a link that the first holds until it has finished.
    uses: [lemma-2.8, lemma-2.9, lemma-2.10]
    operator: RemovalsFinishInOrder
    models: *sampledToo
    witness:
      - SomeRemovalMustWait
      - MarkingHelpsRightChild
      - MarkingHelpsSuccessor
      - MarkingHelpsAtTag
      - MarkingHelpsLeftChild
      - FlaggingHelpsAtLeftMark
      - FlaggingHelpsAtRightMark
      - {operator: FlaggingHelpsAtTag, model: Directed}
      - {operator: TaggingHelpsParent, model: Directed}
      - {operator: TaggingHelpsLeftChild, model: Directed}
      - {operator: ThirdMarkingHelpsRightChild, model: Pairs4}
      - {operator: ThirdMarkingHelpsSuccessor, model: Pairs4}
      - {operator: ThirdMarkingHelpsAtTag, model: Directed}

  - id: lemma-2.18
    title: Lock-freedom
    cite: Lemma 2.18
    statement: >-
      With finitely many operations there are finitely many steps. So a process that keeps running finishes, even if
      others stall for ever at any step.
    proof: >-
      A process goes round a loop only if a link has changed or it has helped a removal to its end. The links that a
      removal holds tell a helper all that it needs, and by Lemma 2.17 helping does not go in a circle.
    uses: lemma-2.17
    operator: LockFree
    models: &searched [PairsLive, DirectedLive, Graph, Pairs4, Graph3, OneAgainstTwo]
    witness:
      - SomeFinishesAStalledRemoval
      - AddHelpsAtMark
      - AddMeetsFinal
      - AddHelpsAtFlag
      - AddHelpsAtTag
      - RemoveHelpsAtMark
      - RemoveMeetsFinal
      - RemoveHelpsAtTag
      - TaggingFindsTag
      - TaggingFollowsBypass
      - FlaggingHelpsOldParent
      - FlaggingHelpsAtThread
      - FlaggingHelpsShift
      - {operator: TaggingHelpsAtFlag, model: DirectedLive}
      - {operator: TaggingFollowsTwoBypasses, model: DirectedLive}
      - {operator: TaggingHelpsAtThread, model: DirectedLive}
      - {operator: TaggingHelpsAtOtherTag, model: DirectedLive}

  - id: proposition-2.3
    title: The tree is linearizable and lock-free
    cite: Proposition 2.3
    statement: Every history is linearizable, and a process that keeps running finishes whatever the others do.
    proof: It is Proposition 2.2 and Lemma 2.18 together. Lincheck checks the Java for obstruction-freedom.
    uses: [proposition-2.2, lemma-2.18]
    operator: LinearizableAndLockFree
    models: *searched
    witness: SomeFinishesAStalledRemoval
    java: [directed, removals, pairs, random]

  - id: lemma-2.19
    title: A search seldom returns to a node
    cite: Lemma 2.19, corrected
    statement: A search visits a node once, and at most once more for each removal that overlaps its operation.
    proof: It goes back only when a removal has changed the right link by which it came, or shifted the node that it is at.
    uses: lemma-2.3
    operator: SearchRevisitsOncePerRemoval
    models: [Cost, CostOfShapes, Cost3, CostOfFive]
    witness: SomeRevisit

  - id: lemma-2.20
    title: A removal moves an interval down by at most its node's height
    cite: Lemma 2.20, corrected
    statement: >-
      Let a search be bound for the left thread of x. An add puts the end of the search at most one link further off,
      and the unlinking of x at most the height of x. A shift can add more.
    proof: The interval of x joins that of the least node in its right subtree.
    operator: DistanceGrowsByAtMostTheHeight
    models: *sampledToo
    witness: SomeIntervalSinks

  - id: lemma-2.21
    title: A search is at most twice as long as the tree is high, but for shifts
    cite: Lemma 2.21, corrected
    statement: >-
      A search visits at most 2H + a + s(H + a) nodes. H is the height below the root when the operation is called, a
      counts the leaves that are attached during it, and s the order-nodes that are shifted.
    proof: A removal sends a search down at most one more subtree, and only a shift sends it back up.
    uses: [lemma-2.19, lemma-2.20]
    operator: SearchIsAtMostTwiceTheHeight
    models: [Cost, CostOfShapes, Cost3, CostOfFive]
    witness: SomeSearchOutgrowsTheHeight

  - id: lemma-2.22
    title: Recovery is local
    cite: Lemma 2.22, corrected
    statement: >-
      A search that follows an obstruction goes over at most 2 nodes that the operation has visited before, and H + a
      more for each order-node that is shifted meanwhile. Outside its searches an operation makes at most 80c + 3
      accesses, where c counts the removals and adds that overlap it, its own removal included.
    proof: >-
      A removal has a fixed number of steps, and a helper reaches them through backlinks and prelinks. The operation
      then starts again one link above where it failed, or at what took the removed node's place.
    uses: [lemma-2.14, lemma-2.19]
    operator: RecoveryIsLocal
    models: [Cost, CostOfShapes, Cost3, CostOfFive]
    witness: SomeRetryRetraces

  - id: proposition-2.4
    title: The work is that of a search, a constant for each rival, and a descent for each shift
    cite: Proposition 2.4, corrected
    statement: >-
      An operation's searches make at most 2H + 5c + s(H + a) visits in all, of up to three reads each, and it makes at
      most 80c + 3 other accesses. With no shift that is O(H + c). A shift can cost each rival a descent, so the argument
      gives O(cH) for a removal of category 3, and not the paper's amortized O(H + c).
    proof: Add up the searches and the recoveries, and charge what an obstacle costs to the operation that made it.
    uses: [lemma-2.21, lemma-2.22]
    operator: WorkIsHeightPlusContention
    models: [Cost, CostOfShapes, Cost3, CostOfFive]
    witness: {operator: SomeWorkForTwoRemovals, model: Cost3}

  - id: java-matches-spec
    title: The Java matches the specification, step for step
    cite: lines 1-363
    statement: >-
      In add, remove and contains, LockFreeBst makes the specification's accesses in the specification's order. After
      each, every field of every node, the identity of every link and every result are the same in both.
    proof: The two are written side by side, with the same labels.
    java: [lockstep, lockstepOfThree, lockstepOfCost, lockstepOfCostCases, lockstep3, directedWalks, walksOfThree]

  - id: robust
    title: Java's memory model adds no behaviour
    cite: not in the text; a claim about our Java
    statement: >-
      Under Java's memory model, every execution of add, remove and contains is linearizable, has no data race, and is
      sequentially consistent. So the claims that are checked on interleavings are true on a JVM too.
    proof: Every field that changes is volatile, and every other is final.
    java: [memory, memoryOfShift, memoryOfShifts, memoryOfHelpers, memoryOfThree, memoryOfAnyCalls]

  - id: iteration
    title: Iteration is weakly consistent
    cite: not in the text; a claim about our Java
    statement: >-
      While other threads update the tree, an iterator returns keys in ascending order and none twice. It returns every key
      that is present throughout, and none that is absent throughout. Every execution is sequentially consistent.
    proof: >-
      Each step is a search for the gap above the last key. It may start at a removed node, whose links still lead back to
      the tree.
    java: [iteration, iterationOfThree]
