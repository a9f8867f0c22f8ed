format: 1

# Each edit is to the PlusCal or to the Java. Where both are edited, a claim's checks on each side must fail.
mutants:
  - id: guard-ignores-conflict
    about: The compare-and-set on a guard flag expects no conflict flag, so a leader that is opposed retries for ever.
    breaks: [lemma-1, theorem-2, lemma-21]
    edits:
      - file: GroupLock.tla
        replace: expected = seen)
        with: expected = seen \ {"conflict"})
      - file: StarvationFreeGroupLock.java
        replace: compareAndSet(current, seen, seen | flag)
        with: compareAndSet(current, seen & ~CONFLICT, seen | flag)

  - id: vacant-while-open
    about: A session is set vacant as soon as it is leaderless and empty, without having closed.
    breaks: [lemma-2]
    edits:
      - file: GroupLock.tla
        replace: if (IsClosed(node[current].state)) { seen :=
        with: if ("leaderless" \in node[current].state) { seen :=
      - file: StarvationFreeGroupLock.java
        replace: if (isClosed(seen) &&
        with: if ((seen & LEADERLESS) != 0 &&

  - id: no-retest
    about: A follower does not test the session again after its increment.
    breaks: [lemma-3, lemma-5, theorem-1]
    edits:
      - file: GroupLock.tla
        replace: if (~IsClosed(node[current].state)) { retiree
        with: if (TRUE) { retiree

  - id: joins-any-session
    about: A follower does not compare sessions.
    breaks: [lemma-3, theorem-1, refinement]
    edits:
      - file: GroupLock.tla
        replace: node[current].session = wants[lock]
        with: 'node[current].session # Null'
      - file: StarvationFreeGroupLock.java
        replace: '!passage.compatible(current)'
        with: current.session == null

  - id: no-wait
    about: A process appends a node without waiting for the session to adjourn.
    breaks: [lemma-4, theorem-1]
    edits:
      - file: GroupLock.tla
        replace: await IsAdjourned(node[current].state)
        with: skip
      - file: StarvationFreeGroupLock.java
        replace: awaitAdjourned(me, passage, current);
        with: ''

  - id: vacant-while-occupied
    about: A closed session is set vacant whatever its size.
    breaks: [lemma-5, theorem-1]
    edits:
      - file: GroupLock.tla
        replace: 'if (node[current].size # 0)'
        with: if (FALSE)
      - file: StarvationFreeGroupLock.java
        replace: '&& current.size == 0'
        with: ''

  - id: helps-other-lock
    about: A helper does not test which lock a request is for.
    breaks: [lemma-6]
    model: SafetyTwoLocks
    edits:
      - file: GroupLock.tla
        replace: '/\ node[helpee].instance = lock'
        with: ''
      - file: StarvationFreeGroupLock.java
        replace: '|| helpee.instance != this'
        with: ''

  - id: no-withdrawal
    about: A request stays announced after it has been fulfilled.
    breaks: [lemma-6, bookkeeping]
    edits:
      - file: GroupLock.tla
        replace: announce[self] := Null
        with: skip

  - id: leader-closes
    about: A leader closes its session when it leaves, whether or not anybody opposes it.
    breaks: [lemma-8, lemma-10, lemma-12, lemma-14, theorem-3, lemma-19, theorem-8]
    edits:
      - file: GroupLock.tla
        replace: expected \cup {flag}
        with: expected \cup {flag, "conflict"}
      - file: StarvationFreeGroupLock.java
        replace: seen | flag))
        with: seen | flag | CONFLICT))

  - id: joins-again
    about: A process that has backed out tries the same session again.
    breaks: [lemma-9, lemma-16, lemma-17]
    edits:
      - file: GroupLock.tla
        replace: '- 1; goto TestClosed; AwaitAdjourned:'
        with: '- 1; goto Join; AwaitAdjourned:'

  - id: losers-do-not-help
    about: Only the owner of the appended node goes on to advance the head; the others start again.
    breaks: [lemma-11, lemma-13, lemma-20, theorem-7]
    edits:
      - file: GroupLock.tla
        replace: 'if (head[lock] # current) { current := Null; successor'
        with: 'if (head[lock] # current \/ successor # mine) { current := Null; successor'

  - id: loser-starts-again
    about: The Java skips the wait and the append, and starts again, when it finds the session closed.
    breaks: [lemma-11]
    edits:
      - file: StarvationFreeGroupLock.java
        replace: awaitAdjourned(me, passage, current);
        with: if (!isAdjourned(current.state)) { continue; }

  - id: never-joins
    about: The Java treats every session as conflicting.
    breaks: [lemma-12, lemma-13]
    edits:
      - file: StarvationFreeGroupLock.java
        replace: if (!passage.compatible(current))
        with: if (!passage.compatible(current) || current.session != null)

  - id: silent-conflict
    about: A conflicting request waits without setting the conflict flag.
    breaks: [lemma-15, deadlock-freedom]
    edits:
      - file: GroupLock.tla
        replace: else { goto ReadGuards };
        with: else { goto AwaitAdjourned };
      - file: StarvationFreeGroupLock.java
        replace: setGuardFlag(current, CONFLICT);
        with: ''

  - id: exit-keeps-count
    about: An exit does not decrement the size.
    breaks: [lemma-17]
    edits:
      - file: GroupLock.tla
        replace: 'Depart: \* 77 node[current].size := node[current].size - 1;'
        with: 'Depart: skip;'
      - file: StarvationFreeGroupLock.java
        replace: Node.SIZE.getAndDecrement(current); // Depart
        with: ''

  - id: back-out-forgets-vacant
    about: A process that backs out does not try to set the session vacant.
    breaks: [lemma-18]
    edits:
      - file: GroupLock.tla
        replace: '- 1; goto TestClosed; AwaitAdjourned:'
        with: '- 1; AwaitAdjourned:'

  - id: exit-forgets-vacant
    about: An exit does not try to set the session vacant.
    breaks: [lemma-18]
    edits:
      - file: StarvationFreeGroupLock.java
        replace: '// Depart setVacantFlag(current);'
        with: ''

  - id: leader-resigns
    about: A leader gives up its session without entering it, and announces a new request.
    breaks: [theorem-6]
    edits:
      - file: GroupLock.tla
        replace: retiree := node[mine].prev; node[mine].prev := Null; goto Withdraw;
        with: node[mine].state := Flags; current := Null; goto Announce;

  - id: dropped-recheck
    about: The Java does not test the session again after its increment.
    breaks: lockstep
    edits:
      - file: StarvationFreeGroupLock.java
        replace: if (!isClosed(current.state)) { // RetestOpen
        with: if (current != null) {

  - id: write-for-cas
    about: The Java advances the head with a write, and so can move it back.
    breaks: lockstep
    edits:
      - file: StarvationFreeGroupLock.java
        replace: HEAD.compareAndSet(this, current, successor);
        with: head = successor;

  - id: swapped-accesses
    about: The Java retires a node before it withdraws its announcement.
    breaks: lockstep
    edits:
      - file: StarvationFreeGroupLock.java
        replace: family.announce.set(me, null); // Withdraw claim(me, retiree); retiree.state = LEADERLESS | CONFLICT | VACANT | RETIRED; // Retire
        with: retiree.state = LEADERLESS | CONFLICT | VACANT | RETIRED; family.announce.set(me, null);

  - id: not-volatile
    about: A node's helping counter is a plain field.
    breaks: lockstep
    edits:
      - file: gme/Node.java
        replace: volatile int number;
        with: int number;

  - id: extra-read
    about: The Java reads the head twice, which changes no result but costs a remote reference.
    breaks: lockstep
    edits:
      - file: StarvationFreeGroupLock.java
        replace: return head; // ReadHead, Leave
        with: Node current = head; return head;

  - id: buffered-join
    about: >-
      A follower increments the size with a release write, which its next read can overtake. Under sequential
      consistency, and with only one follower, that changes nothing.
    breaks: theorem-1
    java: stress
    edits:
      - file: StarvationFreeGroupLock.java
        replace: Node.SIZE.getAndIncrement(current);
        with: Node.SIZE.lazySet(current, current.size + 1);

  - id: joins-closed-session
    about: The Java stays in a session that closed before its increment. This one is for Java PathFinder to find.
    breaks: theorem-1
    java: pathFinder
    edits:
      - file: StarvationFreeGroupLock.java
        replace: if (!isClosed(current.state)) { // RetestOpen
        with: if (current != null) {

  - id: java-joins-without-retest
    about: The Java alone stays in a session that closed before its increment. Lock-step must name the theorem that this breaks.
    breaks: theorem-1
    java: lockstepOfSafety
    edits: {file: StarvationFreeGroupLock.java, replace: "if (!isClosed(current.state)) { // RetestOpen", with: "if (current != null) {"}

  - id: java-sets-prev-by-a-cas
    about: The Java sets a prev link by a compare-and-set, where the specification writes it.
    breaks: lockstep
    java: lockstep
    edits:
      file: StarvationFreeGroupLock.java
      replace: successor.prev = current; // WritePrev
      with: Node.PREV.compareAndSet(successor, null, current);

  - id: java-turns-between-two
    about: The Java's helping counter goes round two processes, however many there are. Only a third shows that.
    breaks: lockstep
    java: walksOfThree
    edits: {file: StarvationFreeGroupLock.java, replace: number % family.slots.count + 1, with: number % 2 + 1}

  - id: java-does-not-wait
    about: The Java alone appends a node without waiting for the session to adjourn. Lock-step must name the lemma that this breaks.
    breaks: lemma-4
    java: lockstepOfSafety
    edits: {file: StarvationFreeGroupLock.java, replace: "while (!isAdjourned(current.state)) {", with: "if (!isAdjourned(current.state)) {"}
