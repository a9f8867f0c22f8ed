format: 1

# Proofs by induction, for all sizes. TLC checks each invariant too, in these small models.

models:
  LamportProof: {module: LamportProof}
  FastForwardProof: {module: FastForwardProof}
  MichaelScottProof: {module: MichaelScottProof}
  LocksProof: {module: LocksProof, tier: full}

claims:
  - id: lamport-any-size
    title: Lamport's queue keeps order and loses nothing, at any capacity
    cite: &single section 3.2.1
    statement: >-
      With one producer and one consumer, and any number of calls, each call takes effect on a bounded sequential queue
      at exactly one of its own steps, and returns what that queue gives it. From the head on, the ring holds that
      queue's items in order and nothing else, but for a slot that an index is just about to pass. That takes
      sequential consistency.
    proof: >-
      A call takes effect when it writes its own index, and a refusal when it reads the other's. The tail is as far ahead
      of the head as the sequential queue is long. Room that the producer has seen stays, and so does an item that the
      consumer has seen.
    operator: LamportActsAsTheSequentialQueue
    models: LamportProof
    induction: {model: LamportProof, invariant: RingIsTheQueue, original: Spec}
    witness: [LamportWraps, OfferIsRefused, PollIsRefused]

  - id: fastforward-any-size
    title: FastForward keeps order and loses nothing, at any capacity
    cite: *single
    statement: The same as for Lamport's queue, except that the ring always holds just the sequential queue's items.
    proof: >-
      A call takes effect when it writes its slot, and a refusal when it reads it. The producer's slot is taken only if
      the sequential queue is full, and the consumer's is empty only if that queue is.
    operator: FastForwardActsAsTheSequentialQueue
    models: FastForwardProof
    induction: {model: FastForwardProof, invariant: RingIsTheQueue, original: Spec}
    witness: [OfferIsRefused, PollIsRefused]

  - id: michael-scott-any-size
    title: The Michael-Scott queue keeps order and loses nothing, for any number of threads
    cite: section 3.2.2
    statement: >-
      With any number of threads, of up to nine calls each, each call takes effect on a sequential queue at one of its own
      steps, and returns what that queue gives it. Only a poll that found the queue empty, and so changed nothing, may
      take effect again. The links lead from the head through that queue's items, in order. The bound of nine comes from
      how the model names its nodes.
    proof: >-
      Number the nodes in the order in which they are linked. Only the last has no successor, so an offer links there.
      The head only moves on, so a poll whose head is still the head has read its true successor.
    operator: MichaelScottActsAsTheSequentialQueue
    models: MichaelScottProof
    induction: {model: MichaelScottProof, invariant: ListIsTheQueue, original: Spec}
    witness: [SomeoneMovesAnothersTail, EmptyPollStartsAgain]

mutants:
  - id: takes-the-next-item
    about: Lamport's consumer reads the slot after the head.
    breaks: lamport-any-size
    model: LamportProof
    edits: {file: Lamport.tla, replace: 'Read("TakeItem", Slots, v.head, v)', with: 'Read("TakeItem", Slots, Succ(v.head), v)'}

  - id: fills-a-taken-slot
    about: FastForward's producer puts its item in the slot whatever it finds there.
    breaks: fastforward-any-size
    model: FastForwardProof
    edits: {file: FastForward.tla, replace: 'IF got # Null', with: IF FALSE}

  - id: returns-the-old-dummy
    about: A Michael-Scott poll returns the item of the node that was the head, and not of the one after it.
    breaks: michael-scott-any-size
    model: MichaelScottProof
    edits: {file: MichaelScott.tla, replace: ItemOf(v.next), with: ItemOf(v.head)}
