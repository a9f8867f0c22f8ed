format: 1

# What holds of the Java under Java's memory model. The mutants of these claims are in memory-mutants.yaml.
java:
  lamportExplored:
    explore: &lamport org.lemmata.harnesses.queue.ExploredQueue('lamport', 2)
    spec: &bounded org.lemmata.harnesses.queue.SequentialQueue
    scenarios: &lap "offer(1) offer(2) offer(3) offer(4) / poll() poll() poll() : poll() poll() poll()"
    refusals: stale
  fastForwardExplored:
    explore: &fastForward org.lemmata.harnesses.queue.ExploredQueue('fastforward', 2)
    spec: *bounded
    scenarios: *lap
    refusals: stale
  ringExplored:
    explore: &ring org.lemmata.harnesses.queue.ExploredQueue('mcringbuffer', 4)
    spec: &inBatches org.lemmata.harnesses.queue.SequentialQueue$InBatches
    scenarios: &batches
      - >-
        offer(1) offer(2) offer(3) offer(4) offer(5) offer(6) offer(7) / poll() poll() poll() poll() poll()
        : poll() poll() flush() poll() poll() poll()
      - "offer(1) flush() offer(2) offer(3) flush() offer(4) / poll() poll() poll() : flush() poll() poll() flush() poll() poll()"
    refusals: stale
  halvesExplored:
    explore: &halves org.lemmata.harnesses.queue.ExploredQueue('batchqueue', 4)
    spec: &inHalves org.lemmata.harnesses.queue.SequentialQueue$InHalves
    scenarios: *batches
    robust: true
  michaelScottExplored:
    explore: &michaelScott org.lemmata.harnesses.queue.ExploredQueue('michael-scott')
    spec: &unbounded org.lemmata.harnesses.queue.SequentialQueue$Unbounded
    scenarios: &pairs
      - "offer(1) poll() / offer(2) poll() : poll()"
      - "offer(1) offer(2) / poll() poll() : poll() poll()"
      - "offer(1) offer(2) : poll() offer(3) / poll() poll() : poll()"
      - "offer(1) poll() / poll() : poll()"
      - "offer(1) / offer(2) poll() offer(3) : poll() poll()"
      - "offer(1) : poll() poll() / offer(2) offer(3) : poll() poll()"
      - "offer(1) / offer(2) / poll() : poll() poll()"
      - "offer(1) / poll() / poll() : poll()"
    robust: true
  tsigasZhangExplored:
    explore: &tsigasZhang org.lemmata.harnesses.queue.ExploredQueue('tsigas-zhang', 2)
    spec: *bounded
    scenarios: *pairs
    robust: true
  oneSpinExplored:
    explore: &oneSpin org.lemmata.harnesses.queue.ExploredQueue('one-lock-spin')
    spec: *unbounded
    scenarios: *pairs
    robust: true
  twoSpinExplored:
    explore: &twoSpin org.lemmata.harnesses.queue.ExploredQueue('two-lock-spin')
    spec: *unbounded
    scenarios: *pairs
    robust: true
  oneBakeryExplored:
    explore: &oneBakery org.lemmata.harnesses.queue.ExploredQueue('one-lock-bakery', 3)
    spec: *unbounded
    scenarios: ["offer(1) / offer(2) : poll() poll() poll()", "offer(1) / poll() poll() : poll()", "offer(1) / offer(2) / poll()"]
    robust: true
  twoBakeryExplored:
    explore: &twoBakery org.lemmata.harnesses.queue.ExploredQueue('two-lock-bakery', 2)
    spec: *unbounded
    scenarios: ["offer(1) poll() / offer(2) poll() : poll()", "offer(1) offer(2) / poll() poll() : poll() poll()"]
    robust: true
  seats:
    explore: org.lemmata.structures.queue.ExploredSeats(2)
    spec: &nobodyIsRefused org.lemmata.structures.queue.ExploredSeats$Sequential
    scenarios: "borrow() borrow() / borrow() borrow()"
    robust: true
  seatsOfThree:
    explore: org.lemmata.structures.queue.ExploredSeats(3)
    spec: *nobodyIsRefused
    scenarios: "borrow() borrow() / borrow() borrow() / borrow() borrow()"
    robust: true

  # The first list of digits is what the call must see, and the second what it may.
  lamportScans:
    explore: *lamport
    spec: *bounded
    scenarios: &ringScans
      - "offer(1) offer(2) : offer(3) offer(4) / poll() iterate('2', '234') peek('2', '234') poll() size('', '34')"
      - "offer(1) offer(2) offer(3) / peek('', '12') iterateThenPoll() iterateThenPoll()"
    refusals: stale
  fastForwardScans: {explore: *fastForward, spec: *bounded, scenarios: *ringScans, refusals: stale}
  ringScans:
    explore: *ring
    spec: *inBatches
    scenarios: &batchScans
      - "offer(1) offer(2) : offer(3) offer(4) offer(5) / poll() iterate('2', '234') peek('2', '234') poll() size('', '34')"
      - "offer(1) flush() offer(2) offer(3) offer(4) / peek('', '1') iterateThenPoll() iterateThenPoll() iterateThenPoll()"
    refusals: stale
  halvesScans: {explore: *halves, spec: *inHalves, scenarios: *batchScans, robust: true}
  michaelScottScans:
    explore: *michaelScott
    spec: *unbounded
    scenarios: &listScans
      - "offer(1) offer(2) offer(3) : poll() poll() offer(4) / iterate('3', '1234') size('3', '1234')"
      - "offer(1) offer(2) : poll() offer(3) / peek('2', '123') iterate('2', '123')"
      - "offer(1) poll() offer(2) poll() / iterate('', '12')"
      - "offer(1) : offer(2) / poll() iterate('', '2')"
    robust: true
  tsigasZhangScans:
    explore: *tsigasZhang
    spec: *bounded
    scenarios:
      - "offer(1) offer(2) : poll() offer(3) / iterate('2', '123') size('2', '123') peek('2', '123')"
      - "offer(1) poll() offer(2) offer(3) poll() offer(4) / iterate('', '1234')"
      - "offer(1) offer(2) : offer(3) / poll() iterate('2', '23')"
      - "offer(1) : poll() poll() / offer(2) offer(3) / iterate('', '123')"
    robust: true
  oneSpinScans: {explore: *oneSpin, spec: *unbounded, scenarios: *listScans, robust: true}
  twoBakeryScans: {explore: *twoBakery, spec: *unbounded, scenarios: *listScans, robust: true}

  lamportLaps:
    explore: *lamport
    spec: *bounded
    scenarios: &laps >-
      offer(1) offer(2) offer(3) offer(4) offer(5) offer(6) offer(7) / poll() poll() poll() poll() poll()
      : poll() poll() poll()
    refusals: stale
    tier: full
  fastForwardLaps: {explore: *fastForward, spec: *bounded, scenarios: *laps, refusals: stale, tier: full}
  ringLaps:
    explore: *ring
    spec: *inBatches
    scenarios: &batchLaps
      - >-
        offer(1) offer(2) offer(3) offer(4) : offer(5) offer(6) offer(7) offer(8) offer(9) offer(10) offer(11)
        / poll() poll() poll() poll() poll() poll() poll() : poll() poll() flush() poll() poll() poll()
      - >-
        offer(1) flush() poll() offer(2) offer(3) : offer(4) flush() offer(5) offer(6) offer(7) flush() offer(8) offer(9)
        / poll() poll() poll() poll() poll() poll() : poll() poll() flush() poll() poll() poll()
    refusals: stale
    tier: full
  halvesLaps: {explore: *halves, spec: *inHalves, scenarios: *batchLaps, robust: true, tier: full}
  michaelScottOfThree: {explore: *michaelScott, spec: *unbounded, ops: "offer,poll", calls: 5, robust: true, tier: full}
  tsigasZhangOfThree: {explore: *tsigasZhang, spec: *bounded, ops: "offer,poll", calls: 5, robust: true, tier: full}
  oneSpinOfThree: {explore: *oneSpin, spec: *unbounded, ops: "offer,poll", robust: true, tier: full}
  twoSpinOfThree: {explore: *twoSpin, spec: *unbounded, ops: "offer,poll", robust: true, tier: full}
  oneBakeryOfThree: {explore: *oneBakery, spec: *unbounded, ops: "offer,poll", calls: 3, robust: true, tier: full}
  twoBakeryOfThree:
    explore: org.lemmata.harnesses.queue.ExploredQueue('two-lock-bakery', 3)
    spec: *unbounded
    ops: offer,poll
    calls: 3
    robust: true
    tier: full
  # Not robust: a scan can follow the old link of a node that has been freed.
  michaelScottScansOfThree:
    explore: *michaelScott
    spec: *unbounded
    scenarios: &scansOfThree
      - "offer(1) offer(2) : poll() / offer(3) offer(4) / iterate('2', '1234') peek('2', '1234')"
      - "offer(1) : poll() poll() / offer(2) offer(3) / iterate('', '123')"
    tier: full
  tsigasZhangScansOfThree: {explore: *tsigasZhang, spec: *bounded, scenarios: *scansOfThree, robust: true, tier: full}
  twoSpinScansOfThree: {explore: *twoSpin, spec: *unbounded, scenarios: *scansOfThree, robust: true, tier: full}

claims:
  - id: robust
    title: Seven of the queues behave as if memory were sequentially consistent
    cite: section 3.2
    statement: >-
      Under Java's memory model, every execution of offer, poll and flush on BatchQueue, Michael-Scott, Tsigas-Zhang and the
      four lock-based queues is linearizable. It is also a sequentially consistent one, once the tries that only read and
      start again are left out. None has a data race, and an offer happens before the poll that returns its item.
    proof: >-
      BatchQueue's sides synchronize on one word, whose writes all threads see in one order. In the others, each access to
      a shared variable is volatile, except the release with which Michael-Scott frees a node. An offer or poll that
      reads that node's link, old or new, finds that the tail or the head has moved, and starts again.
    java:
      [halvesExplored, michaelScottExplored, tsigasZhangExplored, oneSpinExplored, twoSpinExplored, oneBakeryExplored,
       twoBakeryExplored, halvesLaps, michaelScottOfThree, tsigasZhangOfThree, oneSpinOfThree, twoSpinOfThree,
       oneBakeryOfThree, twoBakeryOfThree]

  - id: only-refusals-are-stale
    title: In three of the single-producer queues, only a refusal can be out of date
    cite: section 3.2.1
    statement: >-
      Under Java's memory model, Lamport's queue, FastForward and MCRingBuffer have executions that are not sequentially
      consistent. But the calls that succeed, together with any one refusal, are linearizable. None has a data race, and an
      offer happens before the poll that returns its item.
    proof: >-
      Each side hands a slot over with a release, and takes it with an acquire. An old value of the other side's progress
      is never ahead of the true one, so it can only cause a refusal, and a refusal changes nothing.
    java: [lamportExplored, fastForwardExplored, ringExplored, lamportLaps, fastForwardLaps, ringLaps]

  - id: scans-are-weakly-consistent
    title: Iteration, peek and size are weakly consistent
    cite: section 3.2
    statement: >-
      An iterator gives items in their order and once each. It gives every item that a poll could return throughout, and
      none that was taken before it began or is still held back. Peek and size agree with some such iteration. An offer
      happens before any of them returns its item. In Michael-Scott, a scan can follow the old link of a freed node when
      sequential consistency would not let it, and all of this still holds.
    proof: >-
      A scan walks from the head, reading with acquire at least. In a ring it stops at the first slot that the consumer
      could not take. In a list it stops at the tail, and starts again if it meets a freed node.
    java:
      [lamportScans, fastForwardScans, ringScans, halvesScans, michaelScottScans, tsigasZhangScans, oneSpinScans,
       twoBakeryScans, michaelScottScansOfThree, tsigasZhangScansOfThree, twoSpinScansOfThree]

  - id: seats-are-exclusive
    title: The bakery lends a seat to one thread at a time
    cite: section 3.2.2
    statement: >-
      Each loan of a seat, which is a thread's index at the bakery lock, happens before the next. With no more threads than
      seats, nobody is refused. Every execution is sequentially consistent.
    proof: A seat is taken by compare-and-set. A thread passes k seats only if k others are at the lock at one time.
    java: [seats, seatsOfThree]
