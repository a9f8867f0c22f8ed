format: 1

# The chapter describes known queues and measures them. It states no lemma, so the statements and proof ideas are ours.

claims:
  - id: lamport-fifo
    title: Lamport's queue is a bounded FIFO queue
    cite: &single section 3.2.1
    statement: >-
      With one producer and one consumer, it is linearizable. An offer is refused only when it is full, and a poll only
      when it is empty. That takes sequential consistency: in the Java, a refusal may be out of date.
    proof: >-
      An operation takes effect when it writes its own index, and a refusal when it reads the other's. The slots from
      the head to the tail are the consumer's and the rest the producer's, and each is done with a slot before it moves past it.
    uses: [capacity, nothing-lost]
    operator: LamportIsFifo
    models: &rings [Rings, Batches9]
    witness: LamportWraps
    java: [lamport, ordering, lamportResults]

  - id: fastforward-fifo
    title: FastForward is a bounded FIFO queue
    cite: *single
    statement: The same as for Lamport's queue.
    proof: Both sides go round the slots in one order, and each slot is filled and emptied in turn.
    uses: [capacity, nothing-lost]
    operator: FastForwardIsFifo
    models: *rings
    witness: FastForwardIsFull
    java: [fastForward, ordering, fastForwardResults]

  - id: batchqueue-order
    title: BatchQueue keeps order, and hides at most a half
    cite: *single
    statement: >-
      It is linearizable as a queue whose newest items are hidden, until they fill a half or are flushed at a time when all
      others have been taken. An offer is refused only if a whole half is hidden and others remain. In the Java, a
      refusal may be out of date.
    proof: One word says whose the second half is. Only the producer sets it, and only the consumer clears it.
    uses: [capacity, nothing-lost]
    operator: BatchQueueLagsInOrder
    models: [Batches, Batches5, Batches9]
    witness: BatchQueueFlushesAPart
    java: [halves, ordering, halvesResults]

  - id: mcringbuffer-order
    title: MCRingBuffer keeps order, and hides less than a batch
    cite: *single
    statement: >-
      It is linearizable as a bounded queue in which less than a batch of the newest items are hidden, none after a
      flush, and less than a batch of emptied slots still count as full. In the Java, a refusal may be out of date.
    proof: It is Lamport's queue on the published indexes. A stale sight of the other's index is never ahead of it.
    uses: [capacity, nothing-lost]
    operator: RingLagsInOrder
    models: [Batches, Batches5, Batches9, SmallestRing]
    witness: RingIsFullOfUnfreedSlots
    java: [ring, ordering, ringResults]

  - id: michael-scott-fifo
    title: The Michael-Scott queue is a FIFO queue
    cite: &many section 3.2.2
    statement: It is linearizable, with any threads offering and polling.
    proof: An offer takes effect when it links its node, and a poll when it moves the head, or finds no node after the head.
    uses: nothing-lost
    operator: MichaelScottIsFifo
    models: [LockFree, LockFree2x3, LockFree3x1, LockFreeOfFive]
    witness: SomeoneMovesAnothersTail
    java: [michaelScott, rivalOffers, michaelScottResults]

  - id: tsigas-zhang-fifo
    title: The Tsigas-Zhang queue is a bounded FIFO queue, if its slots count their laps
    cite: *many
    statement: It is linearizable, with any threads offering and polling, however long one of them stalls.
    proof: >-
      An operation passes a position only when that has been filled, or emptied, so each is done in order. No slot ever
      has the same value twice, so a compare-and-set succeeds only on the position that it was meant for.
    uses: [capacity, nothing-lost]
    operator: TsigasZhangIsFifo
    models: [LockFree, LockFree2x3, LockFree3x1, Lapped, LockFree3x2, LockFreeOfFive]
    witness: [TsigasZhangIsFull, {operator: SomeFillComesALapLate, model: Lapped}]
    java: [tsigasZhang, tsigasZhangResults, tsigasZhangInPathFinder]

  - id: locks-exclude
    title: The spin lock and the bakery lock exclude
    cite: *many
    statement: Two processes are inside at once only if there are two locks, and they are at different ends.
    proof: >-
      The spin lock is taken by one compare-and-set. In the bakery, whoever passes another has seen it finish choosing,
      and then seen it without a number or with a later one.
    operator: LocksExclude
    models: [Locks, Locks2x1, Locks3x1, LocksOfFive, LocksOfFiveLong, LocksProof]
    induction: {model: LocksProof, invariant: Exclusion, original: Spec, tier: full}
    witness: [SomeoneWaitsItsTurn, SomeNumbersTie]

  - id: one-lock-fifo
    title: The one-lock queue is a FIFO queue
    cite: *many
    statement: With either lock, it is linearizable.
    proof: Its operations take turns.
    uses: [locks-exclude, nothing-lost]
    operator: OneLockIsFifo
    models: &locks [Locks, Locks2x1, Locks3x1, LocksOfFive, LocksOfFiveLong]
    witness: OneLockOrderIsUndecided
    java: [oneSpin, oneBakery, oneSpinResults, oneBakeryResults]

  - id: two-lock-fifo
    title: The two-lock queue is a FIFO queue
    cite: *many
    statement: With either lock, it is linearizable.
    proof: The two ends share only the last node's link, which an offer writes once and a poll reads once.
    uses: [locks-exclude, nothing-lost]
    operator: TwoLockIsFifo
    models: *locks
    witness: BothEndsAreInUse
    java: [twoSpin, twoBakery, twoSpinResults, twoBakeryResults, twoSpinInPathFinder]

  - id: nothing-lost
    title: No item is lost or duplicated
    cite: section 3.2
    statement: When no operation is pending, each queue holds the items that it has accepted and not returned, once each.
    proof: An item is put in one place, and the poll that returns it is the only one that can empty that.
    operator: NothingIsLostOrDuplicated
    models:
      [Rings, Batches, Batches5, LockFree, Locks, Locks2x1, Batches9, LockFree2x3, LockFree3x1, Locks3x1, LockFree3x2,
       LockFreeOfFive, LocksOfFive, LocksOfFiveLong]
    witness: SomeItemsRemain
    java: arrivals

  - id: capacity
    title: A bounded queue keeps to its capacity
    cite: section 3.2
    statement: An array queue never holds more items than its capacity, and never puts one where another is.
    proof: A producer writes only a slot that it has seen to be free, and only it can fill that. For Tsigas-Zhang this is so by construction.
    operator: CapacityIsKept
    models: [Rings, Batches, Batches5, LockFree, Batches9, LockFree2x3, LockFree3x1, LockFree3x2, LockFreeOfFive]
    witness: [SomeOfferIsRefused, {operator: SomeOfferIsRefused, model: Batches}]

  - id: wait-free
    title: The single-producer queues are wait-free
    cite: *single
    statement: No operation waits or loops. Its accesses come in one fixed order.
    proof: Where the other side is in the way, it returns a refusal.
    operator: IsWaitFree
    models: [Rings, Batches, Batches5, Batches9]
    witness: SomeOfferIsRefused

  - id: lock-free
    title: The Michael-Scott and Tsigas-Zhang queues are lock-free
    cite: *many
    statement: As long as any thread takes steps, operations keep finishing, wherever the others have stalled.
    proof: A thread goes round again only when another has taken effect, and finishes or ignores what that has left undone.
    operator: IsLockFree
    models: [LockFree, LockFree2x3, LockFree3x1]
    witness: [SomeoneMovesAnothersTail, SomeFillFails]

  - id: deadlock-free
    title: The lock-based queues are free of deadlock
    cite: *many
    statement: If every thread keeps taking steps, operations keep finishing.
    proof: A thread holds one lock at most. Somebody gets a free spin lock, and in the bakery the least number goes in.
    uses: locks-exclude
    operator: IsDeadlockFree
    models: [Locks, Locks2x1, Locks3x1]
    witness: SomeNumbersTie

  - id: java-matches
    title: The Java matches the specifications
    cite: section 3.2
    statement: Each queue makes its specification's accesses, in its order, and returns its results.
    proof: Each line that ends in a label is that step.
    java:
      [stepsOfRings, stepsOfBatches, stepsOfLockFree, stepsOfLockFree3x1, walksOfLocks3x1, stepsOfLocks,
       stepsOfBatches7, stepsOfLockFree2x3, stepsOfLocks2x2, stepsOfLocks3x1]
