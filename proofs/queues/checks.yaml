format: 1

title: Queues
paper: Chatterjee, Efficient Implementation of Concurrent Data Structures on Multi-core and Many-core Architectures (2015)

# A model's configuration is models/queues/<name>.cfg.
models:
  Rings: {module: MCQueues}
  Batches: {module: MCQueues}
  LockFree: {module: MCQueues}
  Locks: {module: MCQueues}
  # For lock-step: five offers against five polls.
  Batches5: {like: Batches, constants: Length = 5}
  # For lock-step: any one operation on each of two processes.
  Locks2x1: {like: Locks, constants: Length = 1}
  Batches9: {module: MCQueues, tier: full}
  SmallestRing: {module: MCQueues, tier: full}
  # Any three operations on each of two processes.
  LockFree2x3: {like: LockFree, tier: full, constants: Length = 3}
  # Any one operation on each of three processes.
  LockFree3x1: {like: LockFree, constants: [N = 3, Length = 1]}
  Lapped: {module: MCQueues, tier: full}
  TwoNulls: {module: MCQueues, tier: full}
  # Any one operation on each of three processes.
  Locks3x1: {like: Locks, tier: full, constants: [N = 3, Length = 1]}
  LockFreeOfFive: {module: MCRandom, tier: full, simulate: 1000, depth: 2600}
  LocksOfFive: {module: MCRandom, tier: full, simulate: 50, depth: 2600}
  LocksOfFiveLong: {like: LocksOfFive, tier: deep, simulate: 1000}
  LockFree3x2: {module: MCQueues, tier: deep}
  Sequential: {module: OneStepQueue, tier: full}
  SequentialUnbounded: {like: Sequential, constants: Apply <- Unbounded}
  SequentialHalves: {like: Sequential, constants: [Apply <- InHalves, Capacity = 4, Batch = 2]}
  SequentialBatches: {like: SequentialHalves, constants: Apply <- InBatches}

java:
  stepsOfRings:
    lockstep: &harness org.lemmata.harnesses.queue.LockStepQueue
    model: Rings
    follow: Follow
  stepsOfBatches: {lockstep: *harness, model: Batches5, follow: Follow}
  stepsOfLockFree: {lockstep: *harness, model: LockFree, follow: Follow}
  stepsOfLockFree3x1: {lockstep: *harness, model: LockFree3x1, follow: Follow}
  walksOfLocks3x1: {lockstep: *harness, model: Locks3x1, simulate: 300, tier: quick}
  stepsOfLocks: {lockstep: *harness, model: Locks2x1, follow: Follow}
  stepsOfLocks2x2: {lockstep: *harness, model: Locks, follow: Follow, tier: full}
  stepsOfBatches7: {lockstep: *harness, model: Batches, follow: Follow, tier: full}
  stepsOfLockFree2x3: {lockstep: *harness, model: LockFree2x3, follow: Follow}
  stepsOfLocks3x1: {lockstep: *harness, model: Locks3x1, follow: Follow}
  lamport: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#lamport}
  fastForward: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#fastForward}
  halves: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#halves}
  ring: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#ring}
  michaelScott: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#michaelScott}
  tsigasZhang: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#tsigasZhang}
  oneSpin: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#oneSpin}
  twoSpin: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#twoSpin}
  oneBakery: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#oneBakery, tier: full}
  twoBakery: {lincheck: org.lemmata.harnesses.queue.LincheckPlans#twoBakery, tier: full}
  arrivals:
    junit: org.lemmata.harnesses.queue.LargeChecks#everyItemArrivesOnceAndInOrder
    tier: full
  ordering:
    jcstress: org.lemmata.harnesses.queue.StressTests
    tier: full
  rivalOffers:
    jcstress: org.lemmata.harnesses.queue.RivalOffers
    tier: full
