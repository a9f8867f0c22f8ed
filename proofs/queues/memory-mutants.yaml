format: 1

# Most of these weaken one access. An opaque access is atomic and orders nothing else, so where that fails, a plain one does too.

mutants:
  - id: lamport-tail-not-released
    about: Lamport's producer writes the tail without release, so the consumer can miss the item.
    breaks: only-refusals-are-stale
    java: lamportExplored
    edits: {file: LamportQueue.java, replace: tail.setRelease(, with: tail.setOpaque(}

  - id: lamport-tail-not-acquired
    about: Lamport's consumer reads the tail without acquire, so it can miss the item.
    breaks: only-refusals-are-stale
    java: lamportExplored
    edits: {file: LamportQueue.java, replace: '== tail.getAcquire()', with: '== tail.getOpaque()'}

  - id: lamport-head-not-released
    about: Lamport's consumer writes the head without release, so its clearing of a slot can erase the next item.
    breaks: only-refusals-are-stale
    java: lamportExplored
    edits: {file: LamportQueue.java, replace: head.setRelease(, with: head.setOpaque(}

  - id: lamport-head-not-acquired
    about: Lamport's producer reads the head without acquire, so the clearing of a slot can erase its item.
    breaks: only-refusals-are-stale
    java: lamportExplored
    edits: {file: LamportQueue.java, replace: head.getAcquire(), with: head.getOpaque()}

  - id: lamport-scan-not-acquired
    about: Lamport's scan reads the tail without acquire, so it can see an item half made.
    breaks: scans-are-weakly-consistent
    java: lamportScans
    edits: {file: LamportQueue.java, replace: (tail.getAcquire(), with: (tail.getOpaque()}

  - id: ring-tail-not-released
    about: MCRingBuffer's producer writes the tail without release, so the consumer can miss the item.
    breaks: only-refusals-are-stale
    java: ringExplored
    edits: {file: MCRingBuffer.java, replace: tail.setRelease(, with: tail.setOpaque(}

  - id: ring-tail-not-acquired
    about: MCRingBuffer's consumer reads the tail without acquire, so it can miss the item.
    breaks: only-refusals-are-stale
    java: ringExplored
    edits: {file: MCRingBuffer.java, replace: '= tail.getAcquire()', with: '= tail.getOpaque()'}

  - id: ring-head-not-released
    about: MCRingBuffer's consumer writes the head without release, so its clearing of a slot can erase the next item.
    breaks: only-refusals-are-stale
    java: ringExplored
    edits: {file: MCRingBuffer.java, replace: head.setRelease(, with: head.setOpaque(}

  - id: ring-head-not-acquired
    about: MCRingBuffer's producer reads the head without acquire, so the clearing of a slot can erase its item.
    breaks: only-refusals-are-stale
    java: ringExplored
    edits: {file: MCRingBuffer.java, replace: head.getAcquire(), with: head.getOpaque()}

  - id: ring-scan-not-acquired
    about: MCRingBuffer's scan reads the tail without acquire, so it can see an item half made.
    breaks: scans-are-weakly-consistent
    java: ringScans
    edits: {file: MCRingBuffer.java, replace: (tail.getAcquire(), with: (tail.getOpaque()}

  - id: fastforward-item-not-released
    about: FastForward's producer puts an item without release, so the consumer can see it half made.
    breaks: only-refusals-are-stale
    java: fastForwardExplored
    edits: {file: FastForwardQueue.java, replace: setRelease(producer, with: setOpaque(producer}

  - id: fastforward-item-not-acquired
    about: FastForward's consumer takes an item without acquire, so it can see it half made.
    breaks: only-refusals-are-stale
    java: fastForwardExplored
    edits: {file: FastForwardQueue.java, replace: getAcquire(consumer, with: getOpaque(consumer}

  - id: fastforward-clears-plainly
    about: FastForward's consumer clears a slot by a plain write, which races with the producer's test.
    breaks: only-refusals-are-stale
    java: fastForwardExplored
    edits: {file: FastForwardQueue.java, replace: setRelease(consumer, with: setPlain(consumer}

  - id: fastforward-tests-plainly
    about: FastForward's producer tests a slot by a plain read, which can find it empty when it is not.
    breaks: only-refusals-are-stale
    java: fastForwardExplored
    edits: {file: FastForwardQueue.java, replace: getAcquire(producer, with: getPlain(producer}

  - id: fastforward-scan-not-acquired
    about: A scan of FastForward reads the slots without acquire, so it can see an item half made.
    breaks: scans-are-weakly-consistent
    java: fastForwardScans
    edits: {file: Scanned.java, replace: slots.getAcquire(i), with: slots.getOpaque(i)}

  - id: half-not-released
    about: BatchQueue's producer passes a half without release, so the consumer can miss its items.
    breaks: robust
    java: halvesExplored
    edits: {file: BatchQueue.java, replace: setRelease(producer, with: setOpaque(producer}

  - id: half-not-acquired
    about: BatchQueue's consumer takes a half without acquire, so it can miss its items.
    breaks: robust
    java: halvesExplored
    edits: {file: BatchQueue.java, replace: '= ready.getAcquire()', with: '= ready.getOpaque()'}

  - id: empty-half-not-released
    about: BatchQueue's consumer gives a half back without release, so its clearing can erase the next items.
    breaks: robust
    java: halvesExplored
    edits: {file: BatchQueue.java, replace: setRelease(0), with: setOpaque(0)}

  - id: empty-half-not-acquired
    about: BatchQueue's producer takes a half back without acquire, so the clearing can erase its items.
    breaks: robust
    java: halvesExplored
    edits: {file: BatchQueue.java, replace: ready.getAcquire() != 0, with: ready.getOpaque() != 0}

  - id: half-scan-not-acquired
    about: BatchQueue's scan reads the count without acquire, so it races with the writes of the items.
    breaks: scans-are-weakly-consistent
    java: halvesScans
    edits: {file: BatchQueue.java, replace: ', ready.getAcquire()', with: ', ready.getOpaque()'}

  - id: free-by-a-plain-write
    about: Michael-Scott frees a node by a plain write, which races with the reads of its link.
    breaks: robust
    java: michaelScottExplored
    edits: {file: MichaelScottQueue.java, replace: NEXT.setRelease(, with: NEXT.set(}

  - id: list-head-not-acquired
    about: A Michael-Scott poll reads the head without acquire, so it can miss the link from that node.
    breaks: robust
    java: michaelScottExplored
    edits: {file: MichaelScottQueue.java, replace: requireNonNull(head.get()), with: requireNonNull(head.getOpaque())}

  - id: list-head-not-released
    about: A Michael-Scott poll moves the head without release, so another can miss the link from that node.
    breaks: robust
    java: michaelScottExplored
    edits:
      file: MichaelScottQueue.java
      replace: 'head.compareAndSet(dummy, first)'
      with: '(head.compareAndExchangeAcquire(dummy, first) == dummy)'

  - id: list-tail-not-acquired
    about: >-
      A Michael-Scott poll reads the tail without acquire. The results stay right in these scenarios, but an execution is
      not sequentially consistent.
    breaks: robust
    java: michaelScottExplored
    edits: {file: MichaelScottQueue.java, replace: last = tail.get(), with: last = tail.getOpaque()}

  - id: list-tail-not-released
    about: A Michael-Scott offer moves the tail without release, so a poll can find the tail ahead of the links.
    breaks: robust
    java: michaelScottExplored
    edits:
      file: MichaelScottQueue.java
      replace: 'tail.compareAndSet(last, link)'
      with: 'tail.compareAndExchangeAcquire(last, link)'

  - id: offer-helps-without-release
    about: The same, when an offer moves the tail for another.
    breaks: robust
    java: michaelScottExplored
    edits:
      file: MichaelScottQueue.java
      replace: 'tail.compareAndSet(last, next)'
      with: 'tail.compareAndExchangeAcquire(last, next)'

  - id: poll-helps-without-release
    about: The same, when a poll moves the tail for an offer.
    breaks: robust
    java: michaelScottExplored
    edits:
      file: MichaelScottQueue.java
      replace: 'tail.compareAndSet(last, first)'
      with: 'tail.compareAndExchangeAcquire(last, first)'

  - id: link-not-released
    about: >-
      A Michael-Scott offer links its node without release. The results stay right in these scenarios, but an execution is
      not sequentially consistent.
    breaks: scans-are-weakly-consistent
    java: michaelScottScans
    edits:
      file: MichaelScottQueue.java
      replace: 'NEXT.compareAndSet(last, null, link)'
      with: '(NEXT.compareAndExchangeAcquire(last, null, link) == null)'

  - id: scan-end-not-acquired
    about: >-
      A scan of a list reads the tail's link without acquire. The results stay right in these scenarios, but an execution is
      not sequentially consistent.
    breaks: scans-are-weakly-consistent
    java: michaelScottScans
    edits: {file: ListNode.java, replace: '(tail.next,', with: '((ListNode<E>) NEXT.getOpaque(tail),'}

  - id: scan-stops-at-a-freed-node
    about: A scan of a list that meets a freed node returns what it has, and so misses items that were there throughout.
    breaks: scans-are-weakly-consistent
    java: michaelScottScans
    edits: {file: ListNode.java, replace: 'if (after == link) { return null;', with: 'if (after == link) { return items;'}

  - id: scan-link-not-acquired
    about: >-
      A scan of a list follows links without acquire. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: scans-are-weakly-consistent
    java: oneSpinScans
    edits: {file: ListNode.java, replace: '= link.next;', with: '= (ListNode<E>) NEXT.getOpaque(link);'}

  - id: locked-head-is-plain
    about: >-
      The lock-based queue's head is a plain field. The lock orders the polls, but a scan takes no lock and races with them.
    breaks: scans-are-weakly-consistent
    java: oneSpinScans
    edits: {file: LockBasedQueue.java, replace: 'volatile ListNode<E> head', with: 'ListNode<E> head'}

  - id: locked-tail-is-plain
    about: The same for its tail.
    breaks: scans-are-weakly-consistent
    java: oneSpinScans
    edits: {file: LockBasedQueue.java, replace: 'volatile ListNode<E> tail', with: 'ListNode<E> tail'}

  - id: scan-shows-hidden-items
    about: MCRingBuffer's scan does not stop at the published tail, so it reads items that a poll could not return.
    breaks: scans-are-weakly-consistent
    java: ringScans
    edits:
      file: MCRingBuffer.java
      replace: 'Math.floorMod(tail.getAcquire() - consumer.at, slots.length())'
      with: slots.length()

  - id: scan-laps-the-ring
    about: A scan of a full FastForward goes one slot too far, and gives its first item twice.
    breaks: scans-are-weakly-consistent
    java: fastForwardScans
    edits: {file: FastForwardQueue.java, replace: 'Math.min(most, slots.length())', with: 'Math.min(most, slots.length() + 1)'}

  - id: offer-seeks-by-acquire
    about: A Tsigas-Zhang offer reads a slot with acquire only, so it can be refused just as a poll finds nothing.
    breaks: robust
    java: tsigasZhangExplored
    edits:
      file: TsigasZhangQueue.java
      replace: 'slots.get(slot(at)); // SeekRoom'
      with: 'slots.getAcquire(slot(at)); // SeekRoom'

  - id: poll-seeks-by-acquire
    about: The same, when a poll reads a slot with acquire only.
    breaks: robust
    java: tsigasZhangExplored
    edits:
      file: TsigasZhangQueue.java
      replace: 'slots.get(slot(at)); // SeekItem'
      with: 'slots.getAcquire(slot(at)); // SeekItem'

  - id: slot-swap-not-released
    about: Tsigas-Zhang's compare-and-set on a slot does not release, so a poll can see an item half made.
    breaks: robust
    java: tsigasZhangExplored
    edits:
      file: TsigasZhangQueue.java
      replace: 'slots.compareAndSet(slot(at), seen, fresh)'
      with: '(slots.compareAndExchangeAcquire(slot(at), seen, fresh) == seen)'

  - id: slot-swap-not-acquired
    about: It does not acquire, so a call that loses a race can go on to read an old slot.
    breaks: robust
    java: tsigasZhangExplored
    edits:
      file: TsigasZhangQueue.java
      replace: 'slots.compareAndSet(slot(at), seen, fresh)'
      with: '(slots.compareAndExchangeRelease(slot(at), seen, fresh) == seen)'

  - id: ring-end-not-acquired-by-offer
    about: A Tsigas-Zhang offer reads the tail without acquire, so it can then read an old slot.
    breaks: robust
    java: tsigasZhangExplored
    edits: {file: TsigasZhangQueue.java, replace: tail.get(), with: tail.getOpaque()}

  - id: ring-end-not-acquired-by-poll
    about: The same for a poll and the head.
    breaks: robust
    java: tsigasZhangExplored
    edits: {file: TsigasZhangQueue.java, replace: from = head.get(), with: from = head.getOpaque()}

  - id: ring-end-not-released
    about: Tsigas-Zhang moves its head and tail without release, so whoever starts there can read an old slot.
    breaks: robust
    java: tsigasZhangExplored
    edits: {file: TsigasZhangQueue.java, replace: end.compareAndSet, with: end.compareAndExchangeAcquire}

  - id: ring-end-not-acquired-by-scan
    about: >-
      A scan of Tsigas-Zhang reads the head without acquire. The results stay right in these scenarios, but an execution is
      not sequentially consistent.
    breaks: scans-are-weakly-consistent
    java: tsigasZhangScans
    edits: {file: TsigasZhangQueue.java, replace: at = head.get(), with: at = head.getOpaque()}

  - id: scan-seeks-by-acquire
    about: >-
      A scan of Tsigas-Zhang reads the slots with acquire only. The results stay right in these scenarios, but an execution
      is not sequentially consistent.
    breaks: scans-are-weakly-consistent
    java: tsigasZhangScans
    edits:
      file: TsigasZhangQueue.java
      replace: 'slots.get(slot(at)); if (cell.position > at)'
      with: 'slots.getAcquire(slot(at)); if (cell.position > at)'

  - id: locked-link-by-release
    about: >-
      The two-lock queue links a node with release only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: robust
    java: twoSpinExplored
    edits: {file: LockBasedQueue.java, replace: 'last.next = link;', with: 'ListNode.NEXT.setRelease(last, link);'}

  - id: locked-link-by-acquire
    about: >-
      The two-lock queue reads the first link with acquire only. The results stay right in these scenarios, but an execution
      is not sequentially consistent.
    breaks: robust
    java: twoSpinExplored
    edits: {file: LockBasedQueue.java, replace: '= dummy.next;', with: '= (ListNode<E>) ListNode.NEXT.getAcquire(dummy);'}

  - id: spin-test-by-acquire
    about: >-
      The spin lock is tested with acquire only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: robust
    java: twoSpinExplored
    edits: {file: SpinLock.java, replace: held.get(), with: held.getAcquire()}

  - id: spin-taken-by-acquire
    about: >-
      The spin lock is taken with acquire only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: robust
    java: twoSpinExplored
    edits:
      file: SpinLock.java
      replace: 'held.compareAndSet(false, true)'
      with: '(held.compareAndExchangeAcquire(false, true) == false)'

  - id: spin-not-acquired
    about: The spin lock is taken without acquire, so its holder can miss what the last one did.
    breaks: robust
    java: oneSpinExplored
    edits:
      file: SpinLock.java
      replace: 'held.compareAndSet(false, true)'
      with: '(held.compareAndExchangeRelease(false, true) == false)'

  - id: spin-not-released
    about: The spin lock is freed without release, so the next holder can miss what this one did.
    breaks: robust
    java: oneSpinExplored
    edits: {file: SpinLock.java, replace: held.set(false), with: held.setOpaque(false)}

  - id: choosing-set-lazily
    about: The bakery starts choosing with a release, which the reads of the numbers can pass.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: 'choosing.set(self, 1)', with: 'choosing.setRelease(self, 1)'}

  - id: number-set-lazily
    about: The bakery takes its number with a release, which the reads of the others' can pass.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: 'number.set(self, own)', with: 'number.setRelease(self, own)'}

  - id: choice-not-released
    about: The bakery ends choosing without release, so another can see that and not its number.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: 'choosing.set(self, 0)', with: 'choosing.setOpaque(self, 0)'}

  - id: bakery-not-released
    about: The bakery is left without release, so the next holder can miss what this one did.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: 'number.set(self, 0)', with: 'number.setOpaque(self, 0)'}

  - id: bakery-left-lazily
    about: >-
      The bakery is left with release only. The results stay right in these scenarios, but an execution is not sequentially
      consistent.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: 'number.set(self, 0)', with: 'number.setRelease(self, 0)'}

  - id: numbers-read-by-acquire
    about: The bakery reads the numbers with acquire only, which can pass its start of choosing.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: number.get(other) + 1, with: number.getAcquire(other) + 1}

  - id: choosing-read-by-acquire
    about: The bakery reads who is choosing with acquire only, which can pass the taking of its number.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: choosing.get(other), with: choosing.getAcquire(other)}

  - id: turn-not-acquired
    about: The bakery awaits its turn without acquire, so it can miss what the last holder did.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: isAhead(number.get(other), with: isAhead(number.getOpaque(other)}

  - id: turn-read-by-acquire
    about: >-
      The bakery awaits its turn with acquire only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: robust
    java: oneBakeryExplored
    edits: {file: BakeryLock.java, replace: isAhead(number.get(other), with: isAhead(number.getAcquire(other)}

  - id: seat-lent-twice
    about: A seat is tested and then taken, so two threads can have it at once.
    breaks: seats-are-exclusive
    java: seats
    edits:
      file: Seats.java
      replace: 'taken.compareAndSet(seat, 0, 1)) {'
      with: 'taken.get(seat) == 0) { taken.set(seat, 1);'

  - id: seat-not-released
    about: A seat is given back without release, so one loan does not happen before the next.
    breaks: seats-are-exclusive
    java: seats
    edits: {file: Seats.java, replace: 'taken.set(seat, 0)', with: 'taken.setOpaque(seat, 0)'}

  - id: seat-not-acquired
    about: A seat is taken without acquire, so one loan does not happen before the next.
    breaks: seats-are-exclusive
    java: seats
    edits:
      file: Seats.java
      replace: 'taken.compareAndSet(seat, 0, 1)'
      with: '(taken.compareAndExchangeRelease(seat, 0, 1) == 0)'

  - id: seat-taken-by-acquire
    about: A seat is taken with acquire only, so one thread can seem to have two, and another is refused.
    breaks: seats-are-exclusive
    java: seats
    edits:
      file: Seats.java
      replace: 'taken.compareAndSet(seat, 0, 1)'
      with: '(taken.compareAndExchangeAcquire(seat, 0, 1) == 0)'

  - id: seat-given-back-lazily
    about: >-
      A seat is given back with release only. The results stay right in these scenarios, but an execution is not
      sequentially consistent.
    breaks: seats-are-exclusive
    java: seatsOfThree
    edits: {file: Seats.java, replace: 'taken.set(seat, 0)', with: 'taken.setRelease(seat, 0)'}
