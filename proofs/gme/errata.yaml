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
    kind: proof
    cite: the first sentence of the proof of Lemma 10
    about: >-
      A proof takes two requests to conflict at a moment when the conflict can already be over. The lemma is true as
      printed: it does not say at which moment of the process's request the conflicting one exists. Its proof has the
      session close after the increment and before the decrement, and so puts the conflict there too. But the session
      can close, and the conflict be over, before the increment. The algorithm is unharmed.
    counterexample: >-
      A process finds its session open, with the leader gone, and pauses before the increment. Another asks for a
      different session, closes the first, and completes its passage. The first, now alone, increments and backs out.
    repair: >-
      The session closes between the test at line 57 and the test at line 59. The rest of the proof stands.
    breaks: lemma-10
    replay: lockstep
    edits:
      - file: GroupLockSafety.tla
        replace: Watched(p) == Entering(p)
        with: Watched(p) == pc[p] \in {"RetestOpen", "BackOut"}

  - id: conflict-from-leaver
    cite: Lemma 15
    about: >-
      Lemma 15, read so that a request in its exit section counts as a conflicting one. Such a request sets no conflict
      flag. A process leaves session a and pauses after its decrement, another establishes session b, nobody asks again,
      and b stays open for ever.
    withdrawn: >-
      The lemma does not say "outstanding", the word that section 2.3.2 extends to the exit section. Its proof is about
      requests that are still in the entry section, and so is its one use, in Theorem 4. Of those it is true.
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
    kind: gap
    cite: the comment after line 17, with line 94; also lines 18 and 113 of the paper by Gokhale and Mittal
    about: >-
      The first node's remaining fields may be anything, but its number is an index into announce. The field is
      described as the next process to be helped, and any process will do. It is declared an integer, though, and the
      text does not rule out the others, such as the 0 with which line 89 starts every other node's.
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
      The lock's set-up gives nodes the wrong owner, so a session can stay open for ever. A loop over all processes i
      gives each node of i's pools the owner me. Plainly i is meant, since the pools are private. But section 4.3 drops
      the line of GetNewNode that set the owner, so if one process runs the loop as printed, a leader can find that its
      node is not its own. Chapter 6 has the same slip at line 177, but keeps that line (247), which covers it.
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
    cite: condition (1) of section 6.1, against line 311; lines 40 and 205 of the paper by Gokhale and Mittal
    about: >-
      In Gokhale and Mittal's lock for distributed shared memory, a process that leaves releases the sleepers only if it
      adjourned the session itself. That loses concurrent entering, one of the properties that their section 5 says are
      kept. The dissertation's algorithm does not have the fault: line 311 is right, and Lemma 26 holds of it. Only its
      prose repeats the paper's condition.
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
