format: 1

errata:
  - id: helping-counter
    kind: typo
    cite: lines 108 and 275; also line 127 of Gokhale and Mittal, Fast and Scalable Group Mutual Exclusion
    about: >-
      The helping counter of a new node is printed as (number + 1) mod n + 1, which steps by two where the prose says
      one. With even n, half of the processes are never helped, and can starve. It cannot mean mod (n + 1), which
      would name a process 0.
    counterexample: >-
      With n = 2 the counter stays at 1. Process 2 announces a request, and is slow. Process 1 makes passages for
      alternating sessions, and appends its own node each time. The fourth session breaks the bound n + 1, and nothing
      stops process 2 from losing every race.
    repair: number mod n + 1
    breaks: [lemma-7, theorem-4, theorem-5, theorem-7]
    replay: lockstep
    edits:
      - file: GroupLock.tla
        replace: (number % N) + 1
        with: ((number + 1) % N) + 1
      - file: StarvationFreeGroupLock.java
        replace: number % family.slots.count + 1
        with: (number + 1) % family.slots.count + 1

  - id: conflict-before-increment
    kind: statement
    cite: Lemma 10 and its proof
    about: >-
      The lemma does not say when the conflicting request exists. Its proof places the closing of the session, and so
      that request, between the increment and the decrement, and read so it is false: the session can close, and the
      conflict be over, before the increment. The algorithm is unharmed, and no other proof needs the lemma.
    counterexample: >-
      A process finds its session open, with the leader gone, and pauses before the increment. Another asks for a
      different session, closes the first, and completes its passage. The first, now alone, increments and backs out.
    repair: The conflicting request exists at some time between the first test that the session is open and the second.
    breaks: lemma-10
    replay: lockstep
    edits:
      - file: GroupLockSafety.tla
        replace: BetweenTests(p) == pc[p] \in {"Join", "RetestOpen"}
        with: BetweenTests(p) == pc[p] \in {"RetestOpen", "BackOut"}

  - id: conflict-from-leaver
    kind: statement
    cite: Lemma 15, with the definition of an outstanding request in section 2.3.2
    about: >-
      The lemma has a session close whenever the system contains a conflicting request. Elsewhere, as in the proof of
      Lemma 14, that includes a request in its exit section, and read so it is false: such a request sets no conflict
      flag. The algorithm is unharmed, and Theorem 4 needs the lemma only for requests that are waiting.
    counterexample: >-
      A process leaves session a and pauses after its decrement. Another establishes session b, with the first request
      still outstanding. The first process finishes, nobody asks again, and session b stays open for ever.
    repair: The conflicting request is one that has yet to enter its critical section.
    breaks: lemma-15
    replay: lockstep
    edits:
      - file: GroupLockLiveness.tla
        replace: OpposedSessionCloses ==
        with: |
          OpposedSessionCloses ==
            \A l \in Locks : (Requested(l) \ {node[head[l]].session} # {}) ~> Closed(head[l])
          AsRepaired ==

  - id: arbitrary-first-number
    kind: typo
    cite: the comment after line 17, with line 94; also lines 18 and 113 of the paper by Gokhale and Mittal
    about: >-
      The first node's remaining fields may be anything, but its number is an index into announce. The integer 0, with
      which line 89 starts every other node's, is out of range.
    counterexample: >-
      The first request of all reads the number of the first node, and then an announcement that does not exist. We use
      -1, because the Java's array has an unused cell at 0.
    repair: The first node's number is from 1 to n. Its other fields may be anything, which gme/arbitrary-first-node checks.
    breaks: turn-in-range
    replay: lockstep
    edits:
      - file: GroupLock.tla
        replace: '!.number = 1]'
        with: '!.number = -1]'
      - file: StarvationFreeGroupLock.java
        replace: first.number = 1;
        with: first.number = -1;

  - id: null-hazard
    kind: typo
    cite: lines 148-149, and 292; also lines 173-174 of the paper by Gokhale and Mittal
    about: >-
      Cleanup reads the condition of every hazard pointer's node, with no test for null. They all start as null, and
      line 136 stores null whenever the process whose turn it is has no request.
    counterexample: The first scan of all follows the first hazard pointer, which nobody has set.
    repair: Pass over a null hazard pointer.
    breaks: no-null-hazard
    replay: recyclingWalks
    edits:
      - file: RecyclingLock.tla
        replace: if (found = Null) { EndUnit() } else { scanned := found }
        with: scanned := found
      - file: Pools.java
        replace: 'scanned != null &&'
        with: ''

  - id: pool-owner
    kind: typo
    cite: line 127; also line 148 of the paper by Gokhale and Mittal
    about: >-
      A loop over all processes i gives each node of i's pools the owner me. Section 4.3 drops the line of GetNewNode
      that set the owner, so a leader can find that its node is not its own. Chapter 6 has the same slip, but keeps that
      line (247), which covers it.
    counterexample: >-
      Process 1 initializes the pools. Process 2 leads a session and leaves it as a follower would, without setting the
      leaderless flag. The session never closes, and a request for another waits for ever.
    repair: The owner is i.
    breaks: [owner-is-holder, variants-progress]
    model: Recycling
    replay: recyclingWalks
    edits:
      - file: RecyclingLock.tla
        replace: PoolNode(1 + (n - M - 1) \div (2 * PoolSize))
        with: PoolNode(1)
      - file: Pools.java
        replace: active[i] = new PooledNode(me, SAFE); passive[i] = new PooledNode(me, SAFE);
        with: active[i] = new PooledNode(1, SAFE); passive[i] = new PooledNode(1, SAFE);

  - id: release-only-by-adjourner
    kind: design
    cite: the prose of chapter 6, against its line 311; line 205 of the paper by Gokhale and Mittal
    about: >-
      In the paper's lock for distributed shared memory, a process that leaves releases the sleepers only if it adjourned
      the session itself. That loses concurrent entering, which the paper says is kept. The dissertation's prose says
      the same, but its line 311 is right, and its Lemma 26 needs that.
    counterexample: >-
      Process 1 leaves session a while process 2 sleeps, waiting for b. Process 3, also asking for b, adjourns the session
      just ahead of process 1, which so releases nobody. No conflict is left, yet process 2 spins for as long as process
      3 pauses.
    repair: Release the sleepers if the session has adjourned, whoever adjourned it.
    breaks: lemma-26
    model: LocalSpinOfThree
    replay: localSpinWalks
    edits:
      - file: RecyclingLock.tla
        replace: else if (SpinsLocally) { goto TestAdjourned }
        with: ''
      - file: RecyclingLock.tla
        replace: 'if (node[current].state = seen) { node[current].state := seen \cup {"vacant"} }; EndSetVacant();'
        with: |
          if (node[current].state # seen) { EndSetVacant() }
          else {
            node[current].state := seen \cup {"vacant"};
            if (mine = Null) { seen := Null; sleeper := 1; goto ReleaseAll } else { EndSetVacant() }
          };
      - file: LocalSpinGroupLock.java
        replace: super.depart(current); if (isAdjourned(current.state)) { // TestAdjourned
        with: |
          Node.SIZE.getAndDecrement(current);
          int seen = current.state;
          if (Node.isClosed(seen) && current.size == 0 && Node.STATE.compareAndSet(current, seen, seen | Node.VACANT)) {
