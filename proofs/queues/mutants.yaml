format: 1

lessons:
  - id: two-nulls-suffer-aba
    cite: section 3.2.2, which describes the queue of Tsigas and Zhang (2001)
    about: >-
      Two values for an empty slot make ABA less likely, and do not rule it out. After two laps of the array a slot has
      the same value again, and a stalled offer's compare-and-set succeeds although the tail is elsewhere. This is the
      queue as public implementations have it: the thesis says nothing of its empty slots or of ABA.
    counterexample: >-
      One offer stalls just before its compare-and-set. Another thread passes items through until that slot has been
      filled and emptied twice. The stalled offer then puts its item two slots ahead of the tail, and returns. The item of
      a later offer comes out before it.
    refutes: NoFillSuffersAba
    model: TwoNulls

  - id: refusals-can-be-stale
    cite: section 3.2.1
    about: >-
      The single-producer queues are linearizable if memory is sequentially consistent. With release and acquire, a
      write can still be on its way when the same thread reads the other's index. The edit has jcstress forbid the result.
      It comes of our choice of access modes, and is no fault in the thesis.
    counterexample: >-
      Lamport's queue has room for two, and holds one. The producer's first offer succeeds and its second is refused, while
      the consumer's first poll succeeds and its second finds nothing. No order of the four gives that.
    breaks: lamport-fifo
    java: ordering
    edits: {file: queue/StressTests.java, replace: expect = ACCEPTABLE_INTERESTING, with: expect = FORBIDDEN}

mutants:
  - id: tail-before-item
    about: Lamport's producer moves the tail before it has put its item in the slot.
    breaks: lamport-fifo
    model: Rings
    java: lamport
    replay: stepsOfRings
    edits:
      - file: Lamport.tla
        replace: Write("PutItem", Slots, v.tail, v.item, Null) \o Write("WriteTail", Queue, "tail", Succ(v.tail), Null)
        with: Write("WriteTail", Queue, "tail", Succ(v.tail), Null) \o Write("PutItem", Slots, v.tail, v.item, Null)
      - file: LamportQueue.java
        replace: slots.setPlain(producer.at, item); // PutItem tail.setRelease(next); // WriteTail
        with: |-
          tail.setRelease(next); // WriteTail
          slots.setPlain(producer.at, item); // PutItem

  - id: clears-the-next-slot
    about: Lamport's consumer moves the head first, and then clears the slot that it points at.
    breaks: nothing-lost
    model: Rings
    edits:
      - file: Lamport.tla
        replace: Write("ClearSlot", Slots, v.head, Null, Null) \o Write("WriteHead", Queue, "head", Succ(v.head), Null)
        with: Write("WriteHead", Queue, "head", Succ(v.head), Null) \o Write("ClearSlot", Slots, Succ(v.head), Null, Null)

  - id: no-spare-slot
    about: Lamport's producer never finds the ring full.
    breaks: capacity
    model: Rings
    edits: {file: Lamport.tla, replace: IF Succ(v.tail) = got, with: IF FALSE}

  - id: producer-waits
    about: Lamport's producer waits for room.
    breaks: wait-free
    model: Rings
    edits: {file: Lamport.tla, replace: 'Finish(FALSE, v.tail)', with: 'Read("ReadHead", Queue, "head", v)'}

  - id: slot-not-cleared
    about: FastForward's consumer leaves the item in its slot.
    breaks: fastforward-fifo
    java: fastForward
    edits:
      - {file: FastForward.tla, replace: 'Slots, v.head, Null, Null)', with: 'Slots, v.head, got, Null)'}
      - {file: FastForwardQueue.java, replace: 'setRelease(consumer.at, null)', with: 'setRelease(consumer.at, item)'}

  - id: half-passed-too-soon
    about: BatchQueue's producer passes a half while the consumer still has the other.
    breaks: batchqueue-order
    java: halves
    edits:
      - {file: BatchQueue.tla, replace: 'IF got # 0 THEN Return(v)', with: IF FALSE THEN Return(v)}
      - {file: BatchQueue.java, replace: ready.getAcquire() != 0, with: ready.getAcquire() < 0}

  - id: flush-shows-nothing
    about: MCRingBuffer's flush starts a new batch, but does not publish the tail.
    breaks: mcringbuffer-order
    model: Batches
    edits: {file: MCRingBuffer.tla, replace: '-> Publish("WriteTail", "tail", TRUE, own)', with: '-> Finish(TRUE, [own EXCEPT !.unsaid = 0])'}

  - id: java-head-never-published
    about: MCRingBuffer's consumer never frees a slot.
    breaks: mcringbuffer-order
    java: ring
    edits: {file: MCRingBuffer.java, replace: ++consumer.untold == batch, with: ++consumer.untold < 0}

  - id: link-by-a-write
    about: A Michael-Scott offer links its node whatever is there.
    breaks: michael-scott-fifo
    java: michaelScott
    edits:
      - {file: MichaelScott.tla, replace: 'Cas("Link", v.tail, "next", Null,', with: 'Write("Link", v.tail, "next",'}
      - {file: MichaelScott.tla, replace: '"Link"        -> IF got', with: '"Link" -> IF TRUE'}
      - {file: MichaelScottQueue.java, replace: 'NEXT.compareAndSet(last, null, link)', with: 'NEXT.getAndSet(last, link) != link'}

  - id: frees-the-new-dummy
    about: A Michael-Scott poll unlinks the node that it has made the head, and not the one before.
    breaks: michael-scott-fifo
    edits: {file: MichaelScott.tla, replace: 'Write("Free", v.head, "next", v.head,', with: 'Write("Free", v.next, "next", Null,'}

  - id: nobody-helps-the-tail
    about: A Michael-Scott offer that finds the tail behind waits for its owner to move it.
    breaks: lock-free
    edits: {file: MichaelScott.tla, replace: 'MoveTail(v.tail, v.next) \o Offer(v.item)', with: Offer(v.item)}

  - id: laps-not-counted
    about: An emptied slot of the Tsigas-Zhang queue keeps its position.
    breaks: tsigas-zhang-fifo
    java: tsigasZhang
    edits:
      - {file: TsigasZhang.tla, replace: 'Cell(v.at + Capacity, Null)', with: 'Cell(v.at, Null)'}
      - {file: TsigasZhangQueue.java, replace: at + slots.length(), with: at}

  - id: test-then-set
    about: The spin lock is taken by a write.
    breaks: one-lock-fifo
    java: oneSpin
    edits:
      - {file: Locks.tla, replace: 'Cas("TakeLock", v.lock, "held", FALSE, TRUE, v)', with: 'Write("TakeLock", v.lock, "held", TRUE, Null)'}
      - {file: SpinLock.java, replace: '!held.compareAndSet(false, true)', with: held.getAndSet(true) && false}

  - id: choosing-ignored
    about: The bakery does not wait for a process that is still choosing its number.
    breaks: [locks-exclude, two-lock-fifo]
    edits: {file: Locks.tla, replace: 'Choosing(lock), self, TRUE, Null)', with: 'Choosing(lock), self, FALSE, Null)'}

  - id: java-ties-both-win
    about: In the Java's bakery, two processes with one number both go in.
    breaks: java-matches
    java: stepsOfLocks
    edits: {file: BakeryLock.java, replace: other < self, with: 'false'}

  - id: java-nobody-is-ahead
    about: The Java's bakery lets everybody in.
    breaks: two-lock-fifo
    java: twoBakery
    edits: {file: BakeryLock.java, replace: theirs != 0, with: theirs < 0}

  - id: ties-both-wait
    about: Two processes with the same number wait for each other.
    breaks: deadlock-free
    edits: {file: Locks.tla, replace: v.other < v.self, with: 'TRUE'}

  - id: java-head-not-lazy
    about: The Java's Tsigas-Zhang queue moves an end at every operation. It is still a queue, but not the one that was checked.
    breaks: java-matches
    java: stepsOfLockFree
    edits: {file: TsigasZhangQueue.java, replace: at % 2 == 1, with: at >= 0}

  - id: java-item-taken-twice
    about: The Java's Michael-Scott poll does not look whether it has moved the head.
    breaks: nothing-lost
    java: arrivals
    edits: {file: MichaelScottQueue.java, replace: 'head.compareAndSet(dummy, first)', with: 'head.compareAndSet(dummy, first) || true'}

  - id: lamport-without-ordering
    about: Lamport's consumer reads and writes the indexes as plain fields, so the compiler may use what it read before the poll.
    breaks: lamport-fifo
    java: ordering
    edits:
      - {file: LamportQueue.java, replace: consumer.at == tail.getAcquire(), with: consumer.at == tail.getPlain()}
      - {file: LamportQueue.java, replace: head.setRelease(consumer.at), with: head.setPlain(consumer.at)}

  - id: fastforward-without-ordering
    about: The same for the slots of FastForward.
    breaks: fastforward-fifo
    java: ordering
    edits:
      - {file: FastForwardQueue.java, replace: slots.getAcquire(consumer.at), with: slots.getPlain(consumer.at)}
      - {file: FastForwardQueue.java, replace: 'slots.setRelease(consumer.at, null)', with: 'slots.setPlain(consumer.at, null)'}

  - id: link-lost-on-real-cores
    about: A Michael-Scott offer links its node whatever is there, which jcstress must see.
    breaks: michael-scott-fifo
    java: rivalOffers
    edits:
      file: MichaelScottQueue.java
      replace: &link NEXT.compareAndSet(last, null, link)
      with: &overwrite (last.next = link) != null

  - id: link-lost-in-lincheck
    about: The same, which Lincheck must find, with the TLA+ as its judge.
    breaks: michael-scott-fifo
    java: michaelScottResults
    edits: {file: MichaelScottQueue.java, replace: *link, with: *overwrite}

  - id: no-lock-in-pathfinder
    about: The Java's spin lock lets in a thread whose swap has failed, which Java PathFinder must find, with the TLA+ as its judge.
    breaks: two-lock-fifo
    java: twoSpinInPathFinder
    edits: {file: SpinLock.java, replace: "!held.compareAndSet(false, true)", with: "!held.compareAndSet(false, true) && false"}

  - id: java-links-by-a-write
    about: The Java alone links a node whatever is there. Lock-step must see that its history is then not linearizable.
    breaks: michael-scott-fifo
    java: stepsOfLockFree
    edits: {file: MichaelScottQueue.java, replace: *link, with: *overwrite}
