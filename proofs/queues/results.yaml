format: 1

# Checks of the Java whose sequential specification is the one that TLC uses.
java:
  lamportResults:
    lincheck: org.lemmata.harnesses.queue.Clients$Lamport
    model: Sequential
    scenarios: &oneEach "offer(1) offer(2) offer(3) / poll() poll() : poll() poll()"
    methods: &plain
      offer: &offer {arguments: {item: Offers}, action: Do(Offer(item)), returns: Result(Offer(item))}
      poll: &poll {action: Do(Poll), returns: Result(Poll)}
  fastForwardResults:
    lincheck: org.lemmata.harnesses.queue.Clients$FastForward
    model: Sequential
    scenarios: *oneEach
    methods: *plain
  halvesResults:
    lincheck: org.lemmata.harnesses.queue.Clients$Halves
    model: SequentialHalves
    scenarios: &flushed "offer(1) flush() offer(2) offer(3) offer(1) / poll() poll() : flush() poll() poll() poll()"
    methods: &batching
      offer: *offer
      poll: *poll
      flush: {action: Do(Flush), returns: Result(Flush)}
  ringResults:
    lincheck: org.lemmata.harnesses.queue.Clients$Ring
    model: SequentialBatches
    scenarios: *flushed
    methods: *batching
  michaelScottResults:
    lincheck: org.lemmata.harnesses.queue.Clients$MichaelScott
    model: SequentialUnbounded
    scenarios: &rivals "offer(1) poll() / offer(2) poll() : poll()"
    methods: *plain
  tsigasZhangResults:
    lincheck: org.lemmata.harnesses.queue.Clients$TsigasZhang
    model: Sequential
    scenarios: *rivals
    methods: *plain
  oneSpinResults:
    lincheck: org.lemmata.harnesses.queue.Clients$OneSpin
    model: SequentialUnbounded
    scenarios: *rivals
    methods: *plain
  twoSpinResults:
    lincheck: org.lemmata.harnesses.queue.Clients$TwoSpin
    model: SequentialUnbounded
    scenarios: *rivals
    methods: *plain
  oneBakeryResults:
    lincheck: org.lemmata.harnesses.queue.Clients$OneBakery
    model: SequentialUnbounded
    scenarios: *rivals
    methods: *plain
  twoBakeryResults:
    lincheck: org.lemmata.harnesses.queue.Clients$TwoBakery
    model: SequentialUnbounded
    scenarios: *rivals
    methods: *plain
  # JPF lacks the access modes of the single-producer queues, and the one with which Michael-Scott frees a node.
  tsigasZhangInPathFinder:
    jpf: org.lemmata.harnesses.queue.Clients$TsigasZhang
    model: Sequential
    scenarios: "offer(1) / offer(2) poll() : poll() poll()"
    methods: *plain
  twoSpinInPathFinder:
    jpf: org.lemmata.harnesses.queue.Clients$TwoSpin
    model: SequentialUnbounded
    scenarios: "offer(1) / offer(2) poll() : poll() poll()"
    methods: *plain
    pauses: org.lemmata.structures.internal.Backoff.pause
