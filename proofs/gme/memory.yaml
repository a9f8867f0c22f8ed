format: 1

# What holds of the Java under Java's memory model. The mutants of these claims are in memory-mutants.yaml.
# In a scenario, pass(client, session) is one passage, enter and exit also name a lock, and await(n) waits for reach(n).
java:
  plainExplored:
    explore: &plain org.lemmata.harnesses.gme.ExploredLocks('plain', 2)
    spec: &exclusion org.lemmata.harnesses.gme.GroupExclusion
    scenarios:
      - "enter(0, 0, 'a') / enter(1, 0, 'a')"
      - &handOver "enter(0, 0, 'a') reach(1) exit(0, 0) / await(1) pass(1, 'b')"
      - &followerLeaves "pass(2, 'a') : enter(0, 0, 'a') reach(1) exit(0, 0) / await(1) pass(1, 'b')"
      - &lateJoiner "pass(2, 'a') : pass(0, 'a') / pass(1, 'b')"
    robust: true
  eagerExplored:
    explore: &eager org.lemmata.harnesses.gme.ExploredLocks('eager', 2)
    spec: *exclusion
    scenarios:
      - *handOver
      - *followerLeaves
      - "enter(0, 0, 'a') / enter(1, 0, 'a')"
      - "enter(0, 0, 'a') reach(1) exit(0, 0) / await(1) pass(1, 'a') pass(1, 'b')"
    robust: true
  recyclingExplored:
    explore: &recycling org.lemmata.harnesses.gme.ExploredLocks('recycling', 2)
    spec: *exclusion
    scenarios:
      - *handOver
      - *followerLeaves
      - &reused "pass(0, 'a') pass(0, 'b') pass(0, 'a') pass(0, 'b') enter(0, 0, 'a') reach(1) exit(0, 0) / await(1) pass(1, 'b')"
      - "pass(2, 'a') : pass(0, 'a') pass(0, 'a') pass(0, 'a') pass(0, 'a') / pass(1, 'a')"
      # The first thread scans the hazards, as it enters the second lock, while the other sets them.
      - "enter(0, 1, 'a') exit(0, 1) enter(0, 1, 'a') exit(0, 1) reach(1) enter(0, 0, 'a') enter(0, 1, 'a') / await(1) enter(1, 0, 'a')"
    robust: true
  localSpinExplored:
    explore: &localSpin org.lemmata.harnesses.gme.ExploredLocks('localSpin', 2)
    spec: *exclusion
    scenarios: [*handOver, *followerLeaves, *reused, "enter(0, 0, 'a') / enter(1, 0, 'a')"]
    robust: true
  plainPairs:
    explore: *plain
    spec: *exclusion
    scenarios:
      - &fellows "pass(0, 'a') / pass(1, 'a')"
      - &rivals "pass(0, 'a') / pass(1, 'b')"
      - &comesBack "enter(0, 0, 'a') reach(1) exit(0, 0) pass(0, 'a') / await(1) pass(1, 'b')"
      - &twoLocks "enter(0, 0, 'a') reach(1) enter(0, 1, 'a') exit(0, 0) exit(0, 1) / await(1) enter(1, 1, 'b') exit(1, 1)"
    robust: true
    tier: full
  eagerPairs:
    {explore: *eager, spec: *exclusion, scenarios: [*rivals, *fellows, *lateJoiner, *comesBack, *twoLocks], robust: true, tier: full}
  recyclingPairs:
    explore: *recycling
    spec: *exclusion
    scenarios:
      - *rivals
      - *fellows
      - *lateJoiner
      - *twoLocks
      - &reusedInARace "pass(0, 'a') pass(0, 'b') pass(0, 'a') reach(1) pass(0, 'b') / await(1) pass(1, 'a')"
      # The first thread goes through both of its pools on the second lock, while the other can stall anywhere.
      - >-
        pass(0, 'a') reach(1) enter(0, 0, 'b') enter(0, 1, 'a') exit(0, 1) enter(0, 1, 'b') exit(0, 1) enter(0, 1, 'a') exit(0, 1)
        enter(0, 1, 'b') exit(0, 1) enter(0, 1, 'a') exit(0, 1) / await(1) enter(1, 0, 'b')
    robust: true
    tier: full
  localSpinPairs: {explore: *localSpin, spec: *exclusion, scenarios: [*rivals, *fellows, *reusedInARace], robust: true, tier: full}
  plainOfThree:
    explore: org.lemmata.harnesses.gme.ExploredLocks('plain', 3)
    spec: *exclusion
    scenarios: &three
      - "pass(2, 'a') : pass(0, 'a') / pass(1, 'a') / pass(2, 'a')"
      - "enter(0, 0, 'a') reach(1) await(2) exit(0, 0) / await(1) enter(1, 0, 'a') reach(2) exit(1, 0) / await(1) pass(2, 'b')"
    robust: true
    tier: full
  eagerOfThree:
    {explore: "org.lemmata.harnesses.gme.ExploredLocks('eager', 3)", spec: *exclusion, scenarios: *three, robust: true, tier: full}
  recyclingOfThree:
    {explore: "org.lemmata.harnesses.gme.ExploredLocks('recycling', 3)", spec: *exclusion, scenarios: *three, robust: true, tier: full}
  localSpinOfThree:
    {explore: "org.lemmata.harnesses.gme.ExploredLocks('localSpin', 3)", spec: *exclusion, scenarios: *three, robust: true, tier: full}

  # take(client, preferred slot)
  oneSlot:
    explore: org.lemmata.structures.gme.ExploredSlots(1)
    spec: &lending org.lemmata.structures.gme.ExploredSlots$Sequential
    scenarios: "take(0, 1) giveBack(0) take(0, 1) giveBack(0) / take(1, 1) giveBack(1)"
  twoSlots:
    explore: &twoSlots org.lemmata.structures.gme.ExploredSlots(2)
    spec: *lending
    scenarios:
      - "take(0, 1) giveBack(0) take(0, 2) giveBack(0) / take(1, 2) giveBack(1) take(1, 1) giveBack(1)"
      - "take(0, 1) : giveBack(0) take(0, 2) / take(1, 1) take(2, 1)"
  # The slot's pools of nodes pass from thread to thread with it.
  poolsChangeHands:
    explore: org.lemmata.harnesses.gme.ExploredLocks('recycling', 1)
    spec: *exclusion
    scenarios: &oneSlot "passUnlessRefused(0, 'a') passUnlessRefused(0, 'a') / passUnlessRefused(1, 'b')"
  guestsNeedNoSlot: {explore: "org.lemmata.harnesses.gme.ExploredLocks('eager', 1)", spec: *exclusion, scenarios: *oneSlot}
  slotsOfThree:
    explore: *twoSlots
    spec: *lending
    scenarios:
      - "take(0, 1) giveBack(0) take(0, 2) giveBack(0) / take(1, 1) giveBack(1) / take(2, 1) giveBack(2)"
      - "take(0, 1) take(1, 2) : giveBack(0) take(0, 2) / giveBack(1) take(1, 1) / take(2, 1)"
    tier: full

  # ask(client, nanoseconds since it got in)
  pace:
    explore: org.lemmata.structures.gme.ExploredPace(1)
    spec: &pacing org.lemmata.structures.gme.ExploredPace$Sequential
    scenarios:
      - "pause(0) pause(0) getIn(0) ask(0, 2999) getIn(0) ask(0, 0) / pause(1) getIn(1) ask(1, 3000) : crowd()"
      - "pause(0) getIn(0) ask(0, 0) pause(0) getIn(0) ask(0, 0) / pause(1) getIn(1) ask(1, 0) : crowd()"
    robust: true
  paceOfThree:
    explore: org.lemmata.structures.gme.ExploredPace(2)
    spec: *pacing
    scenarios: "pause(0) getIn(0) ask(0, 2999) / pause(1) getIn(1) ask(1, 3000) / pause(2) getIn(2) ask(2, 0) : crowd()"
    robust: true
    tier: full
  pacedLock:
    explore: org.lemmata.structures.gme.ExploredPacedLock
    spec: org.lemmata.structures.gme.ExploredPacedLock$Sequential
    scenarios: ["hold() / passTwice() : crowd()", "hold() / passThenNest() : crowd()"]
    robust: true

claims:
  - id: sessions-are-ordered
    title: Under Java's memory model, the lock excludes and orders its sessions
    cite: Theorem 1
    statement: >-
      In all four variants, what a thread does in one session happens before whatever is done in a later, different
      session. The lock has no data race of its own, and no thread waits for ever. While each thread keeps to a slot of its
      own, every execution is also a sequentially consistent one, which is what the other claims assume.
    proof: >-
      Each access of the algorithm is volatile, but for a node's session and lock, which are written before it is announced.
      A thread leaves by decrementing the size, and whoever adjourns the session has read that as 0.
    uses: [theorem-1, slots-are-exclusive]
    java:
      [plainExplored, eagerExplored, recyclingExplored, localSpinExplored, plainPairs, eagerPairs, recyclingPairs,
       localSpinPairs, plainOfThree, eagerOfThree, recyclingOfThree, localSpinOfThree]

  - id: slots-are-exclusive
    title: A slot is lent to one thread at a time
    cite: section 4.2, which takes each thread's number as given
    statement: >-
      Each loan of a slot happens before the next. Lending is linearizable, so a thread is refused only if all slots are
      taken. Not every execution is sequentially consistent: a slot that has just been given back can still seem taken, to a
      thread whose request does not happen after that.
    proof: >-
      A slot is taken by compare-and-set, and given back with a release. Its count of changes only grows, so two sweeps that
      see the same counts saw all taken at once.
    java: [oneSlot, twoSlots, poolsChangeHands, guestsNeedNoSlot, slotsOfThree]

  - id: naps-as-documented
    title: A thread naps only when the lock's documentation says so
    cite: section 4.2, to which pacing is our addition
    statement: >-
      A thread naps once before a request, just if its last had to wait, got in less than 3 microseconds ago and left as many
      others waiting as there are cores, and it holds no other lock of the family. The count of waiters returns to 0.
    proof: A request adds itself to the count at its first pause, and takes itself off once it is inside. Both are atomic.
    java: [pace, pacedLock, paceOfThree]
