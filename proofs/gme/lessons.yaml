format: 1

# What the dissertation itself says that the lock, or a simpler one, lacks.
lessons:
  - id: no-helping
    cite: section 4.2.2
    about: >-
      Without helping, everybody proposes their own node. The lock still excludes and somebody always gets in, but a
      given request can starve.
    counterexample: >-
      Each time that a session adjourns, the faster process has already come back with a new request and links its node
      first. The slower one takes step after step, and loses every race.
    breaks: [lemma-7, theorem-4]
    keeps: [theorem-1, deadlock-freedom]
    edits:
      - file: GroupLock.tla
        replace: 'helpee # Null /\ node[helpee].instance = lock'
        with: "FALSE"
      - file: StarvationFreeGroupLock.java
        replace: null, selectNextNode(me, current, mine))
        with: null, mine)
      # A process can now fall any number of sessions behind, so the view must keep where its old head leads.
      - file: GroupLockShape.tla
        replace: Mutable(node[current[p]])>>
        with: >-
          Mutable(node[current[p]]),
          LET next == node[current[p]].next IN IF next = Null THEN Null ELSE <<Role(next), node[next].state>> >>

  - id: p5-strong-concurrent-entering
    cite: P5 in section 3.1.3, and table 3.1
    about: A request that finished its doorway before every conflicting one began may still have to wait.
    counterexample: A later, conflicting request establishes its session first, and the earlier request spins until that ends.
    model: Fairness
    refutes: StrongConcurrentEntering
    replay: lockstep

  - id: p6-first-come-first-served
    cite: P6 in section 3.1.3, and table 3.1
    about: A request can be overtaken by a conflicting one that began after its doorway.
    counterexample: The later request wins the race to append, or it is its turn to be helped.
    model: Fairness
    refutes: FirstComeFirstServed
    replay: lockstep

  - id: p7-relaxed-fcfs
    cite: P7 in section 3.1.3, and table 3.1
    about: The overtaker need not have the excuse of a fellow that came in time.
    counterexample: That of P6, which has only two processes, and so no third to be the fellow.
    model: Fairness
    refutes: RelaxedFirstComeFirstServed
    replay: lockstep

  - id: p8-first-in-first-enabled
    cite: P8 in section 3.1.3, and table 3.1
    about: A later fellow's getting in does not mean that the earlier request can.
    counterexample: The fellow leads a session and leaves, and the session closes before the earlier request has joined it.
    model: Fairness
    refutes: FirstInFirstEnabled
    replay: lockstep

  - id: p9-pulling
    cite: P9 in section 3.1.3, and table 3.1
    about: A process that is inside, and came before all conflicting requests, does not let its fellows in.
    counterexample: It is a follower in a session whose leader has left. A rival closes the session, and a fellow must then wait.
    model: Pulling
    refutes: Pulling
    replay: lockstep
