format: 1

# The lock with node reuse (section 4.3), and the one for distributed shared memory (chapter 6).
claims:
  - id: safe-after-hazards
    title: A retired node is safe only once its hazard pointers have gone
    cite: section 4.3, the first property
    statement: >-
      A node is reused only after it has been retired, and it does not become safe while a hazard pointer that named it
      when it was retired still does. A pointer that is set later may name a safe node; the check that follows it fails.
    proof: Cleanup marks a node unknown after its retirement, then reads every hazard pointer, and spares what it finds.
    operator: SafeOnlyAfterHazardsHaveGone
    models: &recycling [Recycling, Recycling6x1, RecyclingTwoLocks, LocalSpin4x1, RecyclingOfFive, RecyclingProof]
    induction: &by-safety {model: RecyclingProof, invariant: Safety, original: Spec, tier: full}
    witness: SomeNodeKeptBackByHazard

  - id: one-pool
    title: A node is in at most one pool
    cite: section 4.3, the second property
    statement: No node stands in two pools, or twice in one.
    proof: A follower takes back its own node. A leader takes the one before its own, and each node has one successor.
    operator: NodeIsInAtMostOnePool
    models: *recycling
    witness: SomeNodeChangedPools
    java: stock

  - id: pool-entries-differ
    title: No two entries of the pools name one node
    cite: section 4.3, the second property
    statement: >-
      Any two entries differ, whether they are in one pool or in two. This is the claim one-pool, said without counting
      the nodes, which the prover cannot do.
    proof: A follower takes back its own node. A leader takes the one that links to its own, which is then in no pool.
    operator: PoolEntriesDiffer
    models: [RecyclingStock, RecyclingProofOfTwo, RecyclingProof]
    induction: *by-safety
    witness: SomeNodeChangedPools

  - id: unknown-is-passive
    title: A node of unknown condition is in a passive pool
    cite: section 4.3, the third property
    statement: Every node whose condition is unknown is in some process's passive pool.
    proof: Only Cleanup makes a condition unknown, in its own passive pool, and it settles each before the pools change places.
    uses: [one-pool]
    operator: UnknownOnlyInPassivePool
    models: *recycling
    induction: *by-safety
    witness: SomeHazardInAnothersPassivePool

  - id: owner-is-holder
    title: A pooled node names the process whose pool it is in
    cite: section 4.3, the fourth property
    statement: The owner field of a node in a pool is that pool's process.
    proof: It starts so, and a process writes its own name in a node as it puts it in its pool.
    uses: [one-pool]
    operator: PooledNodeNamesItsOwner
    models: *recycling
    induction: *by-safety
    witness: SomeNodeChangedPools

  - id: marks-own-nodes
    title: Cleanup marks only nodes of its own passive pool
    cite: section 4.3
    statement: A hazard that Cleanup marks unsafe is in the passive pool of the process that is cleaning.
    proof: It was unknown, and so in a passive pool, both before and after it was seen to name this process.
    uses: [unknown-is-passive, owner-is-holder]
    operator: MarksOnlyOwnPassivePool
    models: *recycling
    induction: *by-safety
    witness: SomeHazardInAnothersPassivePool

  - id: no-null-hazard
    title: Cleanup follows no null pointer
    cite: lines 147-152
    statement: A hazard pointer whose condition or owner Cleanup reads is not null.
    proof: Our Cleanup tests it first.
    operator: CleanupFollowsNoNullHazard
    models: *recycling
    induction: *by-safety
    witness: SomeNullHazardScanned
    java: stock

  - id: no-reuse-while-held
    title: No node is reused while it is referenced
    cite: section 4.3
    statement: >-
      While a process resets a node, that is no lock's head, and no other process has a reference to it that it would
      follow without first checking that the node is still in place.
    proof: >-
      A reference is declared as a hazard and then found still in place, so the node had not been retired when the
      hazard was set. It does not become safe until the hazard has gone.
    uses: [safe-after-hazards]
    operator: NoReuseWhileHeld
    models: *recycling
    induction: *by-safety
    witness: [SomeNodeReused, SomeStaleReferenceToReusedNode]

  - id: pool-never-dry
    title: A pool never runs dry
    cite: section 4.3
    statement: Whenever a process takes a node, that is safe, and an epoch starts with safe nodes for all of its passages.
    proof: A pool has 3n nodes, and there are 2n hazard pointers. An epoch is n passages.
    uses: [marks-own-nodes]
    operator: PoolNeverRunsDry
    models: *recycling
    induction: *by-safety
    witness: SomeNodeKeptBackByHazard
    java: stock

  - id: lemma-22
    title: The head is read again only if it has moved
    cite: Lemma 22
    statement: >-
      A call of ReadHead runs at most one iteration more than there are nodes appended during it. We take a node to be
      appended when the head moves to it, and not when it is linked.
    proof: An iteration fails only if the head changed between its two reads.
    operator: HeadIsRereadOnlyIfItMoved
    models: &withoutReuseToo
      [Recycling, RecyclingPair, Recycling6x1, RecyclingTwoLocks, LocalSpin4x1, RecyclingOfFive, RecyclingProof]
    induction: *by-safety
    witness: SomeHeadReread

  - id: lemma-23
    title: An entry reads the head O(1) times for each session that it overlaps
    cite: Lemma 23
    statement: >-
      Over all its calls of ReadHead, an entry section that overlaps s sessions runs O(s) iterations. The dissertation's
      bound is 2 s. The one checked is s, counting the session that the entry finds.
    proof: Each call of ReadHead starts after the head has moved on, and so does each further iteration.
    uses: [lemma-11, lemma-22]
    operator: EntryReadsFollowSessions
    models: *withoutReuseToo
    induction: *by-safety
    witness: SomeEntryReadsHeadThrice

  - id: lemma-24
    title: An exit reads the head once
    cite: Lemma 24
    statement: The call of ReadHead in an exit section runs one iteration.
    proof: The process is still counted in its session, so the head cannot move.
    uses: [lemma-4, lemma-5, lemma-22]
    operator: ExitReadsHeadOnce
    models: *withoutReuseToo
    induction: *by-safety
    witness: SomeExitReadsHeadWhileOpposed

  - id: theorem-9
    title: m locks for n processes take O(m + n²) space
    cite: Theorem 9
    statement: >-
      There are never more than m + 6 n² nodes, and none is lost: each is a head, in a pool, or on its way to one. So a
      passage allocates none. The theorem's further term, for the locks that each process holds, is not checked.
    proof: Each lock keeps one node, and each process two pools of 3n. For each node that a process takes, it puts one back.
    uses: [one-pool, pool-never-dry]
    operator: SpaceIsBounded
    models: *withoutReuseToo
    witness: SomeNodeReused
    java: stock

  - id: stock-is-kept
    title: The stock of nodes neither grows nor leaks
    cite: Theorem 9
    statement: >-
      There are never more than m + 6 n² nodes. Each is a head, or is in a pool of the process that a ghost variable
      names, or is the one that this process, as a leader, is to claim. The prover needs to be told which process that is.
    proof: A node leaves a pool only as a head, and ceases to be a head only when the next leader is due to claim it.
    operator: StockIsKept
    models: [RecyclingStock, RecyclingProofOfTwo, RecyclingProof]
    induction: *by-safety
    witness: SomeNodeChangedPools

  - id: theorem-10
    title: All variables are bounded
    cite: Theorem 10
    statement: >-
      Every number that the lock keeps has a bound that depends on n alone: n for a size or a helping counter, 3n + 1 for
      an index into a pool, and 8n for the progress of Cleanup. Its references are to a fixed stock of nodes.
    proof: A process is counted in a size at most once, and the counters wrap around.
    uses: [theorem-9]
    operator: VariablesAreBounded
    models: *withoutReuseToo
    induction: *by-safety
    witness: SomeNumberWrapsAround

  - id: variants-refine
    title: The variants implement the plain lock
    cite: section 4.3 and chapter 6
    statement: >-
      With each use of a node taken for a new node, every step of RecyclingLock.tla is a step of GroupLock.tla or changes
      none of its variables. Local spinning is checked too, but without reuse. Where an announcement changes between a
      helper's two reads of it, the plain lock's one read is put at a moment when it was null. Fairness is not part of
      the claim.
    proof: >-
      A process follows only references that it has validated, and their nodes are not reused meanwhile. Cleanup, hazard
      pointers and entries of ready are nothing to the plain lock, and a sleeper is released only once its session has
      adjourned.
    uses: [no-reuse-while-held, owner-is-holder, lemma-24]
    operator: RefinesGroupLock
    models: [Refinement, Refinement4x1, RefinementStalled, RefinementLocalSpin, RefinementTwoLocks]
    witness:
      - SomeNodeHasItsSecondName
      - {operator: SomeHelpeeComesBack, model: RefinementStalled}
      - {operator: SomeHelpeeIsMissed, model: RefinementStalled}

  - id: variants-exclude
    title: The variants still exclude
    cite: section 4.3 and chapter 6
    statement: With node reuse, and with local spinning, two processes inside one lock asked for the same session.
    proof: No node changes its meaning under a process that holds it, so Theorem 1's proof stands.
    uses: [theorem-1, no-reuse-while-held]
    operator: StillExcludes
    models:
      [Recycling, LocalSpin, Recycling6x1, RecyclingTwoLocks, LocalSpin4x1, LocalSpinOfThree, RecyclingOfFive,
       LocalSpinOfFive, RecyclingProof]
    induction: *by-safety
    witness: SomeTwoInsideReusedNode
    java: stress

  - id: variants-help
    title: With node reuse, a request still waits for at most n + 1 sessions
    cite: section 4.3
    statement: Lemma 7 holds of the variants too.
    proof: A helper gives up on an announcement only if it has changed, and then that request has been served.
    uses: [lemma-7, no-reuse-while-held]
    operator: StillWaitsOneRound
    models: *withoutReuseToo
    induction: *by-safety
    witness: {operator: SomeRequestWaitsFullRound, model: LocalSpin4x1}

  - id: variants-progress
    title: The variants leave nobody waiting
    cite: section 4.3 and chapter 6
    statement: While a request waits, some process is inside a lock or can take a step of an entry or exit section.
    proof: A session that is waited for is not reused, so it stays adjourned for as long as anybody looks.
    uses: [deadlock-freedom, no-reuse-while-held]
    operator: NobodyIsLeftWaiting
    models:
      [Recycling, LocalSpin, Recycling6x1, RecyclingTwoLocks, LocalSpin4x1, LocalSpinOfThree, RecyclingOfFive,
       LocalSpinOfFive]
    witness: {operator: SomeoneWaitsForReusedNode, model: Recycling6x1}

  - id: lemma-25
    title: With local spinning, an adjourned session is followed by a new one
    cite: Lemma 25
    statement: After a session adjourns, another is established in the end.
    proof: >-
      A conflicting request is waiting. If the process that adjourned the session is leaving, it releases everybody
      who is asleep, and later comers release themselves. If it is entering, it goes on to append a node itself.
    uses: [lemma-2, lemma-8]
    operator: AdjournedSessionIsFollowed
    models: LocalSpin
    witness: SomeAdjournedSessionHasOnlySleepers

  - id: no-lost-wake-up
    title: No wake-up is lost
    cite: chapter 6
    statement: A process that sleeps on a session that has adjourned is released in the end.
    proof: Whoever appends the next node releases its owner, who releases all the rest.
    uses: [lemma-25]
    operator: NoWakeUpIsLost
    models: LocalSpin
    witness: SomeoneSleepsPastTheNextSession

  - id: lemma-26
    title: With local spinning, nobody spins without a conflict
    cite: Lemma 26
    statement: If no outstanding request conflicts with a process's own, it is not held up by its entry of ready.
    proof: >-
      All of the session that it waits for have finished leaving. Either that had adjourned by the time that the
      process looked, and it released itself, or the last of them to leave found it adjourned and released it.
    uses: [lemma-14]
    operator: NoLocalSpinningWithoutConflict
    models: &local [LocalSpin, LocalSpin4x1, LocalSpinOfThree, LocalSpinOfFive]
    witness: SomeoneReleasedWithoutConflict

  - id: local-spinning
    title: A process spins only on its own memory
    cite: chapter 6
    statement: The only step that a process can have to wait for is the read of its own entry of ready.
    proof: That loop replaces the wait on a session's state, and every other loop is bounded.
    uses: [lemma-1, lemma-22]
    operator: SpinsOnlyOnOwnMemory
    models: *local
    witness: SomeoneSpins

  - id: dsm-references
    title: In distributed shared memory a passage makes O(n) remote references
    cite: chapter 6
    statement: >-
      With nothing cached, and only its entry of ready local to a process, a passage makes O(n) remote references. The
      bound checked is 102 + 33 n.
    proof: >-
      An entry runs at most n + 2 iterations of constant cost. Releasing everybody costs n, once for a leader and once
      on the way out.
    uses: [variants-help, lemma-23, lemma-24, local-spinning]
    operator: ReferencesAreLinear
    models: *local
    witness: SomeEntrySpansThreeSessions

  - id: recycling-lockstep
    title: The Java with node reuse does what its specification does
    cite: lines 114-156
    statement: >-
      For each step of RecyclingLock.tla, the Java makes that one access to the algorithm's memory and no other, leaves the
      same heap, hazard pointers and pools, and returns or spins just when the specification does.
    proof: The two are written with the same accesses in the same order.
    java: [recyclingLockstep, recyclingWalks, reuseWalks, recyclingLockstep4x1]

  - id: local-spin-lockstep
    title: The Java with local spinning does what its specification does
    cite: algorithm 21
    statement: The same holds of the lock for distributed shared memory, and RecyclingLock.tla with SpinsLocally.
    proof: The two are written with the same accesses in the same order.
    java: [localSpinLockstep2x1, localSpinWalks, localSpinLockstep]
