format: 1

errata:
  - id: helping-counter
    kind: typo
    cite: line 108; also line 127 of Gokhale and Mittal, Fast and Scalable Group Mutual Exclusion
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
