format: 1

# Most of these weaken one access. An opaque access is atomic and orders nothing else, so where that fails, a plain one does too.

mutants:
  - id: adjournment-not-acquired
    about: A waiter reads that the session is adjourned without acquire, so it can miss what was done in it.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - &state
        file: StarvationFreeGroupLock.java
        replace: final Family family;
        with: |-
          final Family family;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "state", int.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: StarvationFreeGroupLock.java
        replace: isAdjourned(current.state)
        with: isAdjourned((int) WEAK.getOpaque(current))

  - id: adjournment-not-released
    about: A session is adjourned without release, so the next is not ordered after it.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - file: StarvationFreeGroupLock.java
        replace: 'Node.STATE.compareAndSet(current, seen, seen | VACANT)'
        with: 'WEAK.compareAndExchangeAcquire(current, seen, seen | VACANT)'

  - id: closing-read-by-acquire
    about: A leaver's test that the session is closed can pass its decrement, so nobody adjourns it.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - {file: StarvationFreeGroupLock.java, replace: 'current.state; // TestClosed', with: '(int) WEAK.getAcquire(current);'}

  - id: guard-set-by-release
    about: A guard flag is set with release only, which the test of the size can pass, so nobody adjourns the session.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - file: StarvationFreeGroupLock.java
        replace: 'Node.STATE.compareAndSet(current, seen, seen | flag)'
        with: '(int) WEAK.compareAndExchangeRelease(current, seen, seen | flag) == seen'

  - id: retest-by-acquire
    about: A joiner's second test that the session is open can pass its increment, so it enters one that has adjourned.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - file: StarvationFreeGroupLock.java
        replace: 'isClosed(current.state)) { // RetestOpen'
        with: 'isClosed((int) WEAK.getAcquire(current))) {'

  - id: size-read-by-acquire
    about: The test that a session is empty can pass the setting of a guard flag, so nobody adjourns it.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - &size
        file: StarvationFreeGroupLock.java
        replace: final Family family;
        with: |-
          final Family family;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "size", int.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: StarvationFreeGroupLock.java, replace: current.size == 0, with: (int) WEAK.getAcquire(current) == 0}

  - id: departs-by-release
    about: A leaver decrements with release only, which its test of the flags can pass, so nobody adjourns the session.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *size
      - file: StarvationFreeGroupLock.java
        replace: 'Node.SIZE.getAndDecrement(current); // Depart'
        with: 'WEAK.getAndAddRelease(current, -1);'

  - id: joins-by-acquire
    about: A joiner increments with acquire only, which its second test can pass, so it enters a session that has adjourned.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *size
      - file: StarvationFreeGroupLock.java
        replace: 'Node.SIZE.getAndIncrement(current);'
        with: 'WEAK.getAndAddAcquire(current, 1);'

  - id: head-not-acquired
    about: The head is read without acquire, so the read of its session races with the write.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - &head
        file: StarvationFreeGroupLock.java
        replace: final Family family;
        with: |-
          final Family family;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(StarvationFreeGroupLock.class, "head", Node.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: StarvationFreeGroupLock.java
        replace: 'return head; // ReadHead, Leave'
        with: 'return (Node) WEAK.getOpaque(this);'

  - id: head-not-released
    about: The head is advanced without release, so its node can be seen half made.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *head
      - {file: StarvationFreeGroupLock.java, replace: HEAD.compareAndSet(, with: WEAK.compareAndExchangeAcquire(}

  - id: link-not-released
    about: A node is linked without release, so it can be seen half made.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - &next
        file: StarvationFreeGroupLock.java
        replace: final Family family;
        with: |-
          final Family family;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "next", Node.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: StarvationFreeGroupLock.java, replace: Node.NEXT.compareAndSet(, with: WEAK.compareAndExchangeAcquire(}

  - id: announces-lazily
    about: >-
      A request is announced with release only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: sessions-are-ordered
    java: plainExplored
    edits: {file: StarvationFreeGroupLock.java, replace: 'announce.set(me, mine)', with: 'announce.setRelease(me, mine)'}

  - id: helpee-read-by-acquire
    about: >-
      An announcement is read with acquire only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: sessions-are-ordered
    java: plainExplored
    edits: {file: StarvationFreeGroupLock.java, replace: announce.get(number), with: announce.getAcquire(number)}

  - id: withdrawal-not-released
    about: >-
      An announcement is withdrawn without release. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: sessions-are-ordered
    java: plainExplored
    edits: {file: StarvationFreeGroupLock.java, replace: 'announce.set(me, null)', with: 'announce.setOpaque(me, null)'}

  - id: prev-set-lazily
    about: >-
      The link back is written with release only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      file: StarvationFreeGroupLock.java
      replace: 'successor.prev = current;'
      with: 'Node.PREV.lazySet(successor, current);'

  - id: turn-is-plain
    about: A node's turn is a plain field, on which two helpers race.
    breaks: sessions-are-ordered
    java: plainExplored
    edits: {file: gme/Node.java, replace: volatile int number, with: int number}

  - id: head-protected-lazily
    about: The hazard pointer for the head is set with a release, which its validation can pass, so a scan misses it.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits: {file: Pools.java, replace: hazards.set(2 * me - 2, with: hazards.setRelease(2 * me - 2}

  - id: successor-protected-lazily
    about: The same for the other hazard pointer.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits: {file: Pools.java, replace: hazards.set(2 * me - 1, with: hazards.setRelease(2 * me - 1}

  - id: hazards-read-by-acquire
    about: A scan reads the hazard pointers with acquire only, so it can miss one that has been validated.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits: {file: Pools.java, replace: hazards.get(unit, with: hazards.getAcquire(unit}

  - id: helpee-validated-by-acquire
    about: A helpee is validated with acquire only, which can pass the setting of its hazard pointer.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits: {file: RecyclingGroupLock.java, replace: announce.get(number), with: announce.getAcquire(number)}

  - id: anchors-lazily
    about: A sleeper names its session with a release, which its test of that session can pass, so nobody wakes it.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits: {file: LocalSpinGroupLock.java, replace: 'ready.set(me, current)', with: 'ready.setRelease(me, current)'}

  - id: wakes-by-release
    about: A leaver wakes the sleepers with release only, so it can miss one that has just named its session.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits: {file: LocalSpinGroupLock.java, replace: ready.compareAndSet(sleeper, with: ready.compareAndExchangeRelease(sleeper}

  - id: head-tested-by-acquire
    about: The head is tested before an append with acquire only. Robustness is lost.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits:
      - *head
      - {file: gme/StarvationFreeGroupLock.java, replace: if (head == current, with: if ((Node) WEAK.getAcquire(this) == current}

  - id: head-retested-by-acquire
    about: The head is tested during an append with acquire only. Robustness is lost.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits:
      - *head
      - {file: gme/StarvationFreeGroupLock.java, replace: head != current, with: (Node) WEAK.getAcquire(this) != current}

  - id: head-validated-by-acquire
    about: The head is validated with acquire only. Robustness is lost.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits:
      - *head
      - {file: gme/RecyclingGroupLock.java, replace: head == current, with: (Node) WEAK.getAcquire(this) == current}

  - id: head-advanced-by-release
    about: The head is advanced with release only. Robustness is lost.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits:
      - *head
      - {file: gme/StarvationFreeGroupLock.java, replace: HEAD.compareAndSet(, with: WEAK.compareAndExchangeRelease(}

  - id: glance-not-acquired
    about: A guest reads the head without acquire. Its read of the session then races with the write.
    breaks: sessions-are-ordered
    java: eagerExplored
    edits:
      - *head
      - {file: gme/EagerGroupLock.java, replace: current = head, with: current = (Node) WEAK.getOpaque(this)}

  - id: open-tested-by-acquire
    about: A joiner's first test that the session is open has acquire only. Robustness is lost.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - file: gme/StarvationFreeGroupLock.java
        replace: 'current.state)) { // TestOpen'
        with: '(int) WEAK.getAcquire(current))) {'

  - id: guards-read-by-acquire
    about: The guard flags are read with acquire only. Robustness is lost.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - {file: gme/StarvationFreeGroupLock.java, replace: current.state; // ReadGuards, with: (int) WEAK.getAcquire(current);}

  - id: retirement-not-acquired
    about: A helpee is tested for retirement without acquire. Robustness is lost.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - *state
      - {file: gme/StarvationFreeGroupLock.java, replace: helpee.state, with: (int) WEAK.getOpaque(helpee)}

  - id: retirement-not-released
    about: A node is retired without release. Robustness is lost.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits:
      - *state
      - file: gme/StarvationFreeGroupLock.java
        replace: 'retiree.state = LEADERLESS | CONFLICT | VACANT | RETIRED'
        with: 'WEAK.setOpaque(retiree, LEADERLESS | CONFLICT | VACANT | RETIRED)'

  - id: link-not-acquired
    about: The successor is read without acquire. Robustness is lost.
    breaks: sessions-are-ordered
    java: eagerExplored
    edits:
      - *next
      - file: gme/StarvationFreeGroupLock.java
        replace: requireNonNull(current.next)
        with: requireNonNull((Node) WEAK.getOpaque(current))

  - id: unlink-not-released
    about: A retired node is unlinked without release. Robustness is lost.
    breaks: sessions-are-ordered
    java: eagerExplored
    edits:
      - *next
      - {file: gme/EagerGroupLock.java, replace: retiree.next = retiree, with: 'WEAK.setOpaque(retiree, retiree)'}

  - id: prev-taken-by-release
    about: The link back is taken with release only. Robustness is lost.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      - &prev
        file: StarvationFreeGroupLock.java
        replace: final Family family;
        with: |-
          final Family family;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Node.class, "prev", Node.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: gme/StarvationFreeGroupLock.java, replace: Node.PREV.getAndSet(, with: (Node) WEAK.getAndSetRelease(}

  - id: withdraws-lazily
    about: An announcement is withdrawn with release only. Robustness is lost.
    breaks: sessions-are-ordered
    java: recyclingExplored
    edits: {file: gme/StarvationFreeGroupLock.java, replace: 'announce.set(me, null)', with: 'announce.setRelease(me, null)'}

  - id: anchor-tested-by-acquire
    about: A sleeper tests its session with acquire only. That can pass its naming of the session, so nobody wakes it.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits:
      - *state
      - {file: gme/LocalSpinGroupLock.java, replace: 'current.state)) { // TestAnchor', with: '(int) WEAK.getAcquire(current))) {'}

  - id: leaver-does-not-acquire
    about: A leaver tests that the session is adjourned without acquire. Robustness is lost.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits:
      - *state
      - file: gme/LocalSpinGroupLock.java
        replace: 'current.state)) { // TestAdjourned'
        with: '(int) WEAK.getOpaque(current))) {'

  - id: wakes-itself-lazily
    about: A sleeper wakes itself with release only. Robustness is lost.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits: {file: gme/LocalSpinGroupLock.java, replace: 'ready.set(me, null)', with: 'ready.setRelease(me, null)'}

  - id: leader-woken-by-release
    about: The next leader is woken with release only. Robustness is lost.
    breaks: sessions-are-ordered
    java: localSpinExplored
    edits:
      file: gme/LocalSpinGroupLock.java
      replace: ready.compareAndSet(successor
      with: ready.compareAndExchangeRelease(successor

  - id: crowd-joined-by-release
    about: A waiter counts itself with release only. Robustness is lost.
    breaks: sessions-are-ordered
    java: plainExplored
    edits:
      file: gme/Pace.java
      replace: crowd.getAndIncrement();
      with: 'int n = 0; for (int seen; (seen = crowd.compareAndExchangeRelease(n, n + 1)) != n; ) { n = seen; }'

  - id: slot-lent-twice
    about: A slot is tested and then taken, so two threads can have it at once.
    breaks: slots-are-exclusive
    java: oneSlot
    edits:
      file: Slots.java
      replace: '&& changes.compareAndSet(place(slot), seen, seen + 1)) {'
      with: ') { changes.set(place(slot), seen + 1);'

  - id: slot-not-released
    about: A slot is given back without release, so one loan does not happen before the next.
    breaks: slots-are-exclusive
    java: oneSlot
    edits: {file: Slots.java, replace: changes.lazySet, with: changes.setOpaque}

  - id: pools-not-handed-over
    about: The same in the lock that reuses nodes, where the next borrower then races on the slot's pools.
    breaks: slots-are-exclusive
    java: poolsChangeHands
    edits: {file: Slots.java, replace: changes.lazySet, with: changes.setOpaque}

  - id: sweep-not-acquired
    about: A sweep reads the slots without acquire, so one thread can seem to have two, and another is refused.
    breaks: slots-are-exclusive
    java: twoSlots
    edits: {file: Slots.java, replace: seen = changes.get(, with: seen = changes.getOpaque(}

  - id: slot-taken-by-acquire
    about: A slot is taken with acquire only, with the same effect.
    breaks: slots-are-exclusive
    java: twoSlots
    edits:
      file: Slots.java
      replace: 'changes.compareAndSet(place(slot), seen, seen + 1)'
      with: '(changes.compareAndExchangeAcquire(place(slot), seen, seen + 1) == seen)'

  - id: one-sweep
    about: A thread gives up after one sweep, although a slot was free at every moment.
    breaks: slots-are-exclusive
    java: twoSlots
    edits: {file: Slots.java, replace: sum == previous, with: sum != previous}

  - id: crowd-counted-by-a-write
    about: A waiter counts itself by a read and a write, so two can count as one.
    breaks: naps-as-documented
    java: pace
    edits: {file: Pace.java, replace: crowd.getAndIncrement(), with: crowd.set(crowd.get() + 1)}

  - id: counted-at-each-pause
    about: A waiter counts itself at each pause, so the count never returns to 0.
    breaks: naps-as-documented
    java: pace
    edits: {file: Pace.java, replace: if (!waiting), with: if (true)}

  - id: naps-for-an-old-crowd
    about: A thread does not forget the crowd that it left, so it naps after a request that did not wait.
    breaks: naps-as-documented
    java: pace
    edits: {file: Pace.java, replace: 'lastCrowd = null;', with: 'leftAt = clock.getAsLong();'}

  - id: naps-at-leisure
    about: A thread naps although 3 microseconds have passed.
    breaks: naps-as-documented
    java: pace
    edits: {file: Pace.java, replace: 'leftAt < HASTE_NANOS', with: 'leftAt <= HASTE_NANOS'}

  - id: naps-with-a-lock
    about: A thread naps while it holds another lock.
    breaks: naps-as-documented
    java: pacedLock
    edits: {file: Passage.java, replace: '!tenant.holdsAnother()', with: 'true'}

  - id: stays-in-the-crowd
    about: A thread that has got in stays counted as waiting, and never naps.
    breaks: naps-as-documented
    java: pacedLock
    edits: {file: Passage.java, replace: 'tenant.pace.leave(lock.crowd);', with: '{}'}
