format: 1

# The lock for cache-coherent machines without node reuse, in the order of section 4.2.
# n is the number of processes. A calm is a stretch in which all requests on a lock are for one session.
claims:
  - id: lemma-1
    title: Setting a guard flag takes at most three tries
    cite: Lemma 1
    statement: The loop in SetGuardFlag runs a constant number of times in each call. The constant checked is 3.
    proof: >-
      Its compare-and-set fails only when another process has set a guard flag since the read. There are two guard
      flags, and neither is ever cleared.
    operator: GuardLoopIsBounded
    models: &safety [Safety, Safety3x1, SafetyTwoLocks, SafetyPlain, SafetyOfFive, SafetyProof]
    induction: &by-safety {model: SafetyProof, invariant: Safety, original: Spec}
    witness: SomeGuardLoopRunsThrice

  - id: lemma-2
    title: A session adjourns only after it has closed
    cite: Lemma 2
    statement: No session is adjourned unless it was closed beforehand.
    proof: SetVacantFlag gives up unless it has read both guard flags, and its compare-and-set keeps them.
    operator: AdjournsOnlyAfterClosing
    models: *safety
    induction: *by-safety
    witness: SomeSessionAdjourned
    java: adjournsOnlyAfterClosing

  - id: lemma-3
    title: A follower joins only an open session of its own kind
    cite: Lemma 3
    statement: >-
      If a process gets in as a follower, the session is the one that it asked for, and was still open when the
      process had added itself to the session's size.
    proof: The entry section compares the sessions before the increment, and tests the state again after it.
    operator: FollowerJoinsOpenCompatibleSession
    models: *safety
    induction: *by-safety
    witness: SomeFollowerAdmitted
    java: joinsCompatibleSession

  - id: lemma-4
    title: A node is appended only after the head's session has adjourned
    cite: Lemma 4
    statement: A list does not grow, and its head does not move, while the head's session has yet to adjourn.
    proof: The only way to AppendNextNode leads through the wait for that session to adjourn.
    operator: AppendsOnlyAfterAdjourning
    models: *safety
    induction: *by-safety
    witness: SomeSessionSucceeded
    java: appendsOnlyAfterAdjourning

  - id: lemma-5
    title: A session does not adjourn while a process is in it
    cite: Lemma 5
    statement: From the moment that a process joins a session until it begins its exit section, the session stays unadjourned.
    proof: >-
      A leader is counted in the size before its node is appended, and a follower before the session closes. So
      whoever sees the session closed and then reads its size counts everybody inside, and does not set it vacant.
    uses: [lemma-2, lemma-3]
    operator: JoinedSessionDoesNotAdjourn
    models: *safety
    induction: *by-safety
    witness: SomeoneInsideClosedSession
    java: joinedSessionDoesNotAdjourn

  - id: lemma-6
    title: An appended node is a live request for this lock
    cite: Lemma 6
    statement: When a node is appended to a lock's list, its request is for that lock and is still outstanding.
    proof: >-
      The dissertation gives none. A helper tests the node's instance. It reads the announcement after the head's
      session has adjourned, by when all that were in it have withdrawn theirs, and nobody can get in before the next
      append.
    uses: [bookkeeping, lemma-4, lemma-5]
    operator: AppendedNodeIsWaitingHere
    models: *safety
    induction: {model: SafetyProof, invariant: ForAppending, original: Spec}
    witness:
      - SomeNodeAppendedByHelper
      - {operator: SomeHelpeeWantsAnotherLock, model: SafetyTwoLocks}
    java: appendedNodeIsWaitingHere

  - id: turn-in-range
    title: The helping counter names a process
    cite: line 94
    statement: The number with which a helper indexes announce is from 1 to n.
    proof: The first node's is, and each later node gets one before it becomes the head.
    operator: TurnNamesAProcess
    models: *safety
    induction: *by-safety
    witness: SomeNodeAppendedByHelper
    java: exclusion

  - id: bookkeeping
    title: Locals and links name what the code takes them to name
    cite: section 4.2, whose proofs take it for granted
    statement: >-
      No step follows a null link. A process's node describes its request, what it read as the head is or was the head,
      and all who finish an append agree on its node.
    proof: >-
      By one induction with exclusion itself, since a leader finds its link back only if its node became the head just once.
    operator: Bookkeeping
    models: SafetyProof
    induction: *by-safety
    witness: SomeSessionSucceeded

  - id: lemma-7
    title: An announced request waits for at most n + 1 sessions
    cite: Lemma 7
    statement: Between a request's announcement and its entry, at most n + 1 sessions are established, its own included.
    proof: >-
      One append may already be under way. Each of the next n heads names a different process to be helped, so one
      names this process, and everybody who appends after that head proposes its node.
    operator: AnnouncedRequestWaitsOneRound
    models: [Cost, CostOfFive, CostProof]
    induction: &by-cost {model: CostProof, invariant: BoundedCost, original: Spec, tier: full}
    witness: SomeRequestWaitsFullRound
    java: helping

  - id: theorem-1
    title: Group mutual exclusion
    cite: Theorem 1
    statement: Two processes that are inside one lock at the same time asked for the same session.
    proof: >-
      Only requests of a session's kind get into it, it cannot adjourn while one of them is inside, and no other
      session starts until it has adjourned.
    uses: [bookkeeping, lemma-3, lemma-4, lemma-5]
    operator: GroupMutualExclusion
    models: *safety
    induction: {model: SafetyProof, invariant: ForExclusion, original: Spec}
    witness:
      - SomeTwoInside
      - {operator: SomeoneHoldsTwoLocks, model: SafetyTwoLocks}
    java: [exclusion, exclusionOfThreeThreads, exclusionOnTwoLocks, pathFinder, stress]

  - id: refinement
    title: The lock implements the abstract group lock
    cite: sections 2.3 and 4.2
    statement: >-
      Seen only through calls and returns, every behaviour of the lock is a behaviour of GroupExclusion.tla, on all
      locks at once.
    proof: Each passage goes through its four phases in order, and the step that ends an entry meets no other session inside.
    uses: [bookkeeping, theorem-1]
    operator: RefinesGroupExclusion
    models: *safety
    induction: {model: SafetyProof, invariant: Types, original: Spec}
    witness: SomeTwoInside
    java: [exclusion, exclusionOfThreeThreads, exclusionOnTwoLocks]

  - id: theorem-2
    title: Bounded exit
    cite: Theorem 2
    statement: An exit section never waits, and ends within a constant number of its own steps. The constant checked is 9.
    proof: Its one loop is that of SetGuardFlag.
    uses: [lemma-1]
    operator: ExitIsBounded
    models: &steps [Steps, Steps3x1, StepsTwoLocks, StepsOfFive, StepsProof]
    induction: &by-steps {model: StepsProof, invariant: BoundedSteps, original: Spec, tier: full}
    witness: SomeExitTakesAllItsSteps
    java: exitNeverWaits

  - id: lemma-8
    title: A session closes only if a request conflicts with it
    cite: Lemma 8
    statement: At the step in which a session closes, some request for another session is waiting.
    proof: Closing needs the conflict flag. Only a conflicting request sets that, and it then waits for the session to adjourn.
    operator: ClosesOnlyWhenOpposed
    models: *safety
    induction: *by-safety
    witness: SomeSessionClosed
    java: closesOnlyWhenOpposed

  - id: lemma-9
    title: A process increments a session's size in vain at most once
    cite: Lemma 9
    statement: For each process and session, at most one increment of the size is spurious, that is, taken back without entering.
    proof: After taking one back, the process waits for the session to adjourn, and then moves on to a later one.
    operator: OneSpuriousIncrementEach
    models: *safety
    induction: *by-safety
    witness: SomeIncrementTakenBack

  - id: lemma-10
    title: A spurious increment needs a conflicting request
    cite: Lemma 10
    statement: >-
      A process's increment is spurious only if another process has a request that conflicts with its own, at some time
      in its entry section. This is the lemma as printed, which is true; only a sentence of its printed proof is wrong.
    proof: >-
      The session closed between the process's two tests of its state, and a conflicting request was waiting when it
      did. That may be before the increment, where the printed proof says after: see the erratum
      conflict-before-increment.
    uses: [bookkeeping, lemma-8]
    operator: SpuriousIncrementMeetsConflict
    models: *safety
    induction: {model: SafetyProof, invariant: ForSpuriousIncrements, original: Spec}
    witness: SomeIncrementTakenBack

  - id: lemma-11
    title: Each turn of the entry loop joins a session or sees a new one
    cite: Lemma 11
    statement: By the end of an iteration of the entry loop, the process has joined the session that it found, or the head has moved on.
    proof: >-
      The dissertation gives none. An iteration that does not join ends either at a test that found the head moved,
      or at a compare-and-set after which it has.
    operator: IterationJoinsOrSeesNewSession
    models: *safety
    induction: *by-safety
    witness: SomeIterationLostTheRace
    java: iterationSeesNewSession

  - id: lemma-12
    title: Without conflicts, at most one more session is established
    cite: Lemma 12
    statement: At most one session is established during a calm, and so after a homogeneous state.
    proof: The dissertation gives none. The new session is one that is being asked for, so nothing conflicts with it and it never closes.
    uses: [lemma-2, lemma-4, lemma-6, lemma-8]
    operator: CalmEstablishesAtMostOneSession
    models: *steps
    induction: *by-steps
    witness: SomeCalmEstablishesSession
    java: calmEstablishesOneSession

  - id: lemma-13
    title: Without conflicts, the entry loop runs at most twice
    cite: Lemma 13
    statement: A request begins at most two iterations of the entry loop during a calm.
    proof: An iteration that fails sees a new session, which is of the right kind and is the last.
    uses: [lemma-6, lemma-11, lemma-12]
    operator: CalmEntryIteratesAtMostTwice
    models: *steps
    induction: *by-steps
    witness: SomeCalmEntryIteratesTwice
    java: calmEntryIteratesTwice

  - id: lemma-14
    title: Without conflicts, nobody spins
    cite: Lemma 14
    statement: If no outstanding request conflicts with a process's own, the session that it waits for has already adjourned.
    proof: >-
      If that session is still the head, it is of another kind and all of its processes have finished leaving. The
      last of them and the waiting process both ran SetVacantFlag, and the later of the two found it closed and empty.
    uses: [lemma-4, lemma-8]
    operator: NoSpinningWithoutConflict
    models: *safety
    induction: *by-safety
    witness: SomeoneAwaitsWithoutConflict
    java: calmPassageNeverWaits

  - id: theorem-3
    title: Concurrent entering
    cite: Theorem 3
    statement: >-
      During a calm, an entry section never waits, and ends within a constant number of its own steps, wherever it
      stood when the calm began. The constant checked is 51.
    proof: Each iteration is bounded, since nobody spins and SetGuardFlag is bounded, and so is the number of iterations.
    uses: [lemma-1, lemma-13, lemma-14]
    operator: CalmEntryIsBounded
    models: *steps
    induction: *by-steps
    witness: SomeCalmEntryBeganInConflict
    java: calmPassageNeverWaits

  - id: lemma-15
    title: A session that is opposed closes in the end
    cite: Lemma 15
    statement: If a request for another session is waiting to enter while a session is in progress, the session closes in the end.
    proof: The waiting request sets the conflict flag, and the leader sets the leaderless flag when it leaves.
    uses: [lemma-1]
    operator: OpposedSessionCloses
    models: &liveness [Liveness, Liveness3x1, LivenessTwoLocks]
    witness: SomeOpenSessionOpposed
    java: opposedSessionCloses

  - id: lemma-16
    title: A closed session has at most n spurious increments
    cite: Lemma 16
    statement: A session's size is incremented spuriously at most n times after it has closed. All of its spurious increments are counted.
    proof: Each process makes at most one.
    uses: [lemma-9]
    operator: SpuriousIncrementsAreAtMostN
    models: *safety
    induction: *by-safety
    witness: SomeIncrementTakenBack

  - id: lemma-17
    title: A closed session's size reaches zero and stays there
    cite: Lemma 17
    statement: Once a session has closed, there comes a time from which its size is always zero.
    proof: Nobody can join it, those inside leave, and the spurious increments run out.
    uses: [lemma-3, lemma-16]
    operator: ClosedSessionEmptiesForGood
    models: *liveness
    witness: SomePastSessionIncremented
    java: closedSessionEmpties

  - id: lemma-18
    title: A closed session adjourns in the end
    cite: Lemma 18
    statement: Every session that closes is adjourned later.
    proof: Whoever sets a guard flag or lowers the size then runs SetVacantFlag, and the last to do so finds it closed and empty.
    uses: [lemma-1, lemma-17]
    operator: ClosedSessionAdjourns
    models: *liveness
    witness: SomeClosedSessionOccupied
    java: closedSessionAdjourns

  - id: lemma-19
    title: An adjourned session is followed by a new one
    cite: Lemma 19
    statement: After a session adjourns, another is established in the end.
    proof: A conflicting request made it close, and that request is still waiting, so it goes on to append a node.
    uses: [lemma-2, lemma-8]
    operator: AdjournedSessionIsSucceeded
    models: *liveness
    witness: SomeAdjournedSessionAwaited
    java: adjournedSessionIsSucceeded

  - id: deadlock-freedom
    title: Deadlock freedom
    cite: section 4.2.2
    statement: While some request is waiting for a lock, some request gets in, again and again. This needs no helping.
    proof: A request that cannot join makes the session close, adjourn and be succeeded, and the new session's leader gets in.
    uses: [lemma-15, lemma-18, lemma-19]
    operator: DeadlockFreedom
    models: *liveness
    witness: SomeoneSpins
    java: exclusion

  - id: theorem-4
    title: Lockout freedom
    cite: Theorem 4
    statement: Every request gets in, provided that every process keeps taking steps and leaves what it has entered.
    proof: While a request waits, sessions keep being established, and only n + 1 of them can be.
    uses: [lemma-7, lemma-15, lemma-18, lemma-19]
    operator: LockoutFreedom
    models: *liveness
    witness: SomeoneSpins
    java: helping

  - id: theorem-5
    title: A passage waits for at most min(interval contention, n) + 1 sessions
    cite: Theorem 5
    statement: >-
      The sessions established while an announced request waits number at most one more than the lesser of n and the
      number of passages that overlap its own, itself included.
    proof: Lemma 7 gives one bound. For the other, each of those sessions is led by a passage of its own that overlaps this one.
    uses: [lemma-6, lemma-7]
    operator: SwitchesFollowIntervalContention
    models: &cost [Cost, Cost3x1, CostTwoLocks, CostOfFive, CostProof]
    induction: *by-cost
    witness: [SomeRequestWaitsFullRound, SomeSwitchInLightContention]
    java: helping

  - id: theorem-6
    title: Amortized, a passage waits for at most point contention + 1 sessions
    cite: Theorem 6
    statement: >-
      At every moment, the sessions that all requests so far have waited for add up to no more than the sum, over
      their passages, of point contention plus one.
    proof: >-
      The dissertation appeals to Gibson and Gramoli, Why Non-Blocking Operations Should Be Selfish (2015). Charge a
      new session to its leader: it delays only the requests waiting at that moment, who are among the leader's point
      contention, and a passage leads at most one session.
    uses: [lemma-6]
    operator: SwitchesAmortizeToPointContention
    models: *cost
    induction: &by-credit {model: CostProof, invariant: AmortizedCost, original: Spec, tier: full}
    witness: SomeSwitchDelaysTwo

  - id: lemma-20
    title: An entry makes O(1) remote references for each session that it overlaps
    cite: Lemma 20
    statement: An entry section that overlaps s sessions makes O(s) remote references. The bound checked is 9 + 27 s.
    proof: >-
      It runs at most one iteration for each session. An iteration makes a bounded number of accesses apart from
      spinning, and the state on which it spins changes at most three times.
    uses: [lemma-1, lemma-11]
    operator: EntryReferencesFollowSessions
    models: *cost
    induction: *by-cost
    witness: SomeEntrySpansThreeSessions

  - id: lemma-21
    title: An exit makes O(1) remote references
    cite: Lemma 21
    statement: An exit section makes a constant number of remote references. The constant checked is 10.
    proof: Its one loop is that of SetGuardFlag.
    uses: [lemma-1]
    operator: ExitReferencesAreConstant
    models: *cost
    induction: *by-cost
    witness: SomeExitMakesAllItsReferences

  - id: theorem-7
    title: A passage makes O(min(interval contention, n)) remote references
    cite: Theorem 7
    statement: >-
      A passage makes O(min(c, n)) remote references, where c is its interval contention, and amortized O(c), where c
      is its point contention. The bounds checked are 19 + 27 (min(c, n) + 2) and 19 + 27 (c + 2).
    proof: An entry overlaps one more session than it waits for, so the bounds on sessions become bounds on references.
    uses: [theorem-5, theorem-6, lemma-20, lemma-21]
    operator: ReferencesFollowContention
    models: *cost
    induction: *by-credit
    witness: SomeEntrySpansThreeSessions

  - id: theorem-8
    title: Without conflicts, a passage takes O(1) steps
    cite: Theorem 8
    statement: >-
      A passage that lies within a calm takes a constant number of steps. The constant checked is 38: 29 to enter and
      9 to leave.
    proof: The entry loop runs at most twice and never spins, and the exit is bounded.
    uses: [theorem-2, lemma-13, lemma-14]
    operator: CalmPassageIsBounded
    models: *steps
    induction: *by-steps
    witness: SomeWholeEntryInCalmIteratesTwice
    java: calmPassageNeverWaits

  - id: lockstep
    title: The Java does what the specification does, access for access
    cite: lines 20-113
    statement: >-
      For each step of GroupLock.tla, the Java lock makes that one access to the algorithm's memory and no other, leaves the
      same heap, and returns or spins just when the specification does. So what is counted in the specification is what the
      Java does, apart from lending slots, counting waiters and any nap before a request.
    proof: The two are written with the same accesses in the same order.
    java:
      [lockstep, lockstepOfSafety, lockstepOfSteps, lockstepOfCost, walksOfThree, lockstepOnTwoLocks, lockstepOfThree,
       lockstep3x1]
