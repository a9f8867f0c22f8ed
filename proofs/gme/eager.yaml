format: 1

# Our own variant, in which a request tries to join the open session before it announces itself.
claims:
  - id: eager-excludes
    title: The eager lock still excludes
    cite: our variant of section 4.2
    statement: Whoever is inside a lock, as a guest or not, asked for the session of its head, and that has not adjourned.
    proof: A guest counts itself in and then finds the session still open, as any follower does. Lemma 5 needs no more.
    uses: [theorem-1]
    operator: GuestsExclude
    models: &eager [Eager, EagerPlain, Eager3x1, EagerTwoLocks, EagerOfFive]
    witness: SomeGuestHoldsUpARival
    java: [eagerExclusion, stress]

  - id: eager-appends-once
    title: Unlinking a retired node disturbs no append
    cite: our variant of section 4.2
    statement: A process that is about to append to a past session, or to read what was appended, finds its link set.
    proof: The link was set before the head moved on, and unlinking only points it at the node itself.
    operator: PastSessionsStayLinked
    models: *eager
    witness: SomeAppendMeetsAnUnlinkedNode

  - id: eager-no-spinning
    title: With guests, nobody spins without a conflict
    cite: our variant of section 4.2
    statement: A process waits only while a request for another session is outstanding.
    proof: The try has no loop. A guest departs as a follower does, so the last to leave a closed session still adjourns it.
    uses: [lemma-14]
    operator: GuestsCauseNoSpinning
    models: *eager
    witness: SomeSessionOutlastsItsLeader

  - id: eager-lockout-freedom
    title: Guests lock nobody out
    cite: our variant of section 4.2
    statement: Every request gets in at last, if everybody who is inside leaves.
    proof: >-
      A closed session admits no guest. One that counted itself in too late backs out and adjourns the session if it
      must. It then announces itself, and is helped as any other request is.
    uses: [theorem-4]
    operator: GuestsLockNobodyOut
    models: Eager
    witness: SomeTryAdjournsASession

  - id: eager-lockstep
    title: The eager lock's Java does what its specification does
    cite: our variant of section 4.2
    statement: >-
      For each step of EagerLock.tla, the Java makes that one access to the algorithm's memory and no other, and leaves the
      same heap.
    proof: The two are written with the same accesses in the same order.
    java: [eagerLockstep, eagerLockstepOfThree]

mutants:
  - id: guest-does-not-retest
    about: A guest stays in a session that closed before it counted itself in.
    breaks: eager-excludes
    edits:
      - file: EagerLock.tla
        replace: IF Closed(n) THEN RetestOpen(p) /\ UNCHANGED added ELSE Admit(p)
        with: Admit(p)

  - id: unlinks-to-null
    about: A retired node's link is cleared, so that a late append can succeed.
    breaks: eager-appends-once
    edits:
      - file: EagerLock.tla
        replace: .next = retiree[p]]
        with: .next = Null]

  - id: guest-stays-counted
    about: A guest leaves without counting itself out.
    breaks: eager-no-spinning
    edits:
      - file: EagerLock.tla
        replace: ToHead(p, "Depart")
        with: ToHead(p, "TestClosed")

  - id: guest-does-not-adjourn
    about: A try that backs out of a session does not look whether it has left that empty.
    breaks: eager-lockout-freedom
    edits:
      - file: EagerLock.tla
        replace: GoesOnIf(p, Closed(n), TestClosed(p))
        with: GoesOnIf(p, FALSE, TestClosed(p))

  - id: guest-of-any-session
    about: The Java's try does not compare sessions.
    breaks: eager-excludes
    java: eagerExclusion
    edits:
      - file: EagerGroupLock.java
        replace: passage.compatible(current) &&
        with: current.session != null &&

  - id: never-a-guest
    about: The Java's try always fails. That is still a correct lock, but not the one specified.
    breaks: eager-lockstep
    edits:
      - file: EagerGroupLock.java
        replace: '&& join(current)'
        with: '&& false'
