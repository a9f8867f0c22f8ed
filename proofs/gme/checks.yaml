format: 1

title: The group mutual exclusion lock
paper: Gokhale, Advanced Concurrency Techniques for Concurrent Data Structures (2019)

# A model's configuration is models/gme/<name>.cfg.
models:
  Safety: {module: GroupLockSafety}
  Steps: {module: GroupLockSteps}
  Cost: {module: GroupLockReferences}
  Liveness: {module: GroupLockLiveness}
  # Each has an inductive invariant, from which its claims are proved for any size.
  SafetyProof: {module: GroupLockFromLemmas}
  StepsProof: {module: GroupLockStepsProof, tier: full}
  CostProof: {module: GroupLockCostProof, tier: full}
  Safety3x1: {module: GroupLockSafety, tier: full}
  Steps3x1: {module: GroupLockSteps, tier: full}
  Cost3x1: {module: GroupLockReferences, tier: full}
  Liveness3x1: {module: GroupLockLiveness, tier: deep}
  # Two processes on two locks. With two requests each, both can hold both.
  SafetyTwoLocks: {like: Safety3x1, constants: [N = 2, Passages = 2, "Locks = {1, 2}"]}
  StepsTwoLocks: {like: Steps3x1, constants: [N = 2, Passages = 2, "Locks = {1, 2}"]}
  CostTwoLocks: {like: Cost3x1, constants: [N = 2, Passages = 2, "Locks = {1, 2}"]}
  LivenessTwoLocks: {like: Liveness3x1, constants: [N = 2, Passages = 2, "Locks = {1, 2}"]}
  SafetyPlain: {module: GroupLockSafety, tier: full}
  GraphTwoLocks: {module: GroupLockShape, tier: full}
  Graph3x1: {module: GroupLockAccesses, tier: deep}
  GraphOfThree: {module: GroupLockAccesses, tier: full}
  Fairness: {module: GroupLockFairness}
  Pulling: {module: MCPulling}
  Recycling: {module: MCRecycling}
  # Six passages, in which a node from each pool is reused, against one that can stall anywhere.
  Recycling6x1: {like: Recycling, tier: full, constants: Requests <- SixAgainstOne}
  # Two requests that may be for different locks. No node is reused.
  RecyclingTwoLocks: {like: Recycling, tier: full, constants: [Requests <- OneEach, "Locks = {1, 2}"]}
  # For lock-step: two first passages. No node is reused.
  RecyclingPair: {like: Recycling, constants: Requests <- OneEach}
  RecyclingProof: {module: MCRecyclingProof, tier: full}
  # The invariant of the proofs, with two processes. No node is reused.
  RecyclingProofOfTwo: {like: RecyclingProof, tier: full, constants: [N = 2, Requests <- OneEach]}
  RecyclingStock: {module: MCRecyclingProof}
  LocalSpin: {module: MCLocalSpinning}
  LocalSpin4x1: {module: MCLocalSpinning, tier: full}
  LocalSpinOfThree: {module: MCLocalSpinning, tier: full}
  Refinement: {module: MCRefinement}
  Refinement4x1: {module: MCRefinement, tier: full}
  RefinementStalled: {module: MCRefinement, tier: full}
  # Two passages against one, with local spinning. No node is reused.
  RefinementLocalSpin: {like: Refinement4x1, constants: [Requests <- TwoAgainstFellow, SpinsLocally = TRUE]}
  # Two requests that may be for different locks. No node is reused.
  RefinementTwoLocks: {like: Refinement4x1, constants: [Requests <- OneEach, "Locks = {1, 2}"]}
  LocalSpinGraph: {module: MCRecyclingGraph, tier: full}
  # For lock-step, which samples it: long enough for each node to be reused.
  RecyclingWalks:
    like: LocalSpinGraph
    tier: quick
    constants: [Requests <- TwelveEach, "Locks = {1, 2}", SpinsLocally = FALSE]
  # For lock-step, which samples it: long enough for nodes to be reused.
  LocalSpinWalks:
    like: LocalSpinGraph
    tier: quick
    constants: [N = 3, Requests <- TwelveEachOfThree, "Locks = {1, 2}"]
  Eager: {module: EagerLock}
  EagerPlain: {module: EagerLock, tier: full}
  Eager3x1: {module: EagerLock, tier: full}
  # Two passages each, on two locks.
  EagerTwoLocks: {like: Eager3x1, constants: [N = 2, Passages = 2, "Locks = {1, 2}"]}
  EagerOfThree: {module: EagerLock, tier: full}
  SafetyOfFive: {module: MCRandomSafety, tier: full, simulate: 50, depth: 2000}
  StepsOfFive: {module: MCRandomSteps, tier: full, simulate: 50, depth: 2000}
  CostOfFive: {module: MCRandomCost, tier: full, simulate: 50, depth: 2000}
  EagerOfFive: {module: MCRandomEager, tier: full, simulate: 50, depth: 2000}
  RecyclingOfFive: {module: MCRandomRecycling, tier: deep, simulate: 10, depth: 15000}
  LocalSpinOfFive: {module: MCRandomLocalSpinning, tier: full, simulate: 5, depth: 15000}

java:
  lockstep:
    lockstep: &plain org.lemmata.harnesses.gme.LockStepGroupLock
    model: Liveness
    inferred: &inferred
      [left, mine, current, successor, retiree, number, seen, # locals
       guardReads, joinedOpen, metConflict, spurious, # ghosts
       calm, established, iterations, entrySteps, calledInCalm, exitSteps, switches, interval, point, credit,
       references]
  lockstepOfSafety: {lockstep: *plain, model: Safety, inferred: *inferred}
  lockstepOfSteps: {lockstep: *plain, model: Steps, inferred: *inferred}
  lockstepOfCost: {lockstep: *plain, model: Cost, inferred: *inferred}
  lockstepOnTwoLocks:
    lockstep: *plain
    model: GraphTwoLocks
  lockstep3x1:
    lockstep: *plain
    model: Graph3x1
  lockstepOfThree:
    lockstep: *plain
    model: GraphOfThree
    simulate: 300
  walksOfThree: {lockstep: *plain, model: GraphOfThree, simulate: 40, tier: quick}
  recyclingLockstep:
    lockstep: &recycling org.lemmata.harnesses.gme.LockStepRecyclingLock
    model: RecyclingPair
    inferred: &pooled
      [made, mine, current, successor, retiree, number, seen, unsafe, scanned, sleeper, # locals
       switches, reads, moves, allReads, lingering, references] # ghosts
  recyclingLockstep4x1:
    lockstep: *recycling
    model: Recycling
    inferred: *pooled
    tier: full
  reuseWalks: {lockstep: *recycling, model: Recycling, inferred: *pooled, simulate: 30, depth: 400}
  recyclingWalks:
    lockstep: *recycling
    model: RecyclingWalks
    simulate: 10
    depth: 1000
  localSpinLockstep:
    lockstep: org.lemmata.harnesses.gme.LockStepLocalSpinLock
    model: LocalSpinGraph
  localSpinLockstep2x1:
    lockstep: org.lemmata.harnesses.gme.LockStepLocalSpinLock
    model: LocalSpin
    inferred: *pooled
  localSpinWalks:
    lockstep: org.lemmata.harnesses.gme.LockStepLocalSpinLock
    model: LocalSpinWalks
    simulate: 5
    depth: 1500
  eagerLockstep:
    lockstep: org.lemmata.harnesses.gme.LockStepEagerLock
    model: Eager
    inferred: [left, mine, current, successor, retiree, number, seen, trying, guest]
  eagerLockstepOfThree:
    lockstep: org.lemmata.harnesses.gme.LockStepEagerLock
    model: EagerOfThree
    simulate: 300
  eagerExclusion:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#eagerExclusion
    tier: full
  stock:
    junit: org.lemmata.harnesses.gme.StockCheck#passagesUseOnlyTheNodesThatTheFamilyStartedWith
  stress:
    jcstress: org.lemmata.harnesses.gme.StressTests
    tier: full
  pathFinder:
    jpf: Passages
    tier: full
  exclusion:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#exclusion
  exclusionOfThreeThreads:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#exclusionOfThreeThreads
    tier: full
  exclusionOnTwoLocks:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#exclusionOnTwoLocks
    tier: full
  adjournsOnlyAfterClosing:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#adjournsOnlyAfterClosing
    tier: full
  joinsCompatibleSession:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#joinsCompatibleSession
    tier: full
  appendsOnlyAfterAdjourning:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#appendsOnlyAfterAdjourning
    tier: full
  joinedSessionDoesNotAdjourn:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#joinedSessionDoesNotAdjourn
    tier: full
  appendedNodeIsWaitingHere:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#appendedNodeIsWaitingHere
    tier: full
  closesOnlyWhenOpposed:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#closesOnlyWhenOpposed
    tier: full
  iterationSeesNewSession:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#iterationSeesNewSession
    tier: full
  calmEstablishesOneSession:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#calmEstablishesOneSession
    tier: full
  calmEntryIteratesTwice:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#calmEntryIteratesTwice
    tier: full
  opposedSessionCloses:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#opposedSessionCloses
    tier: full
  closedSessionEmpties:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#closedSessionEmpties
    tier: full
  closedSessionAdjourns:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#closedSessionAdjourns
    tier: full
  adjournedSessionIsSucceeded:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#adjournedSessionIsSucceeded
    tier: full
  exitNeverWaits:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#exitNeverWaits
  calmPassageNeverWaits:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#calmPassageNeverWaits
  helping:
    junit: org.lemmata.harnesses.gme.HelpingCheck#stalledRequestIsServedWithinOneRound
