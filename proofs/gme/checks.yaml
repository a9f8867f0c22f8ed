format: 1

title: The group mutual exclusion lock
paper: Gokhale, Advanced Concurrency Techniques for Concurrent Data Structures (2019)

# A model's configuration is models/gme/<name>.cfg.
models:
  Safety: {module: GroupLockSafety}
  Steps: {module: GroupLockSteps}
  Cost: {module: GroupLockReferences}
  Liveness: {module: GroupLockLiveness}
  Safety3x1: {module: GroupLockSafety, tier: full}
  Steps3x1: {module: GroupLockSteps, tier: full}
  Cost3x1: {module: GroupLockReferences, tier: full}
  Liveness3x1: {module: GroupLockLiveness, tier: deep}
  SafetyTwoLocks: {module: GroupLockSafety, tier: full}
  StepsTwoLocks: {module: GroupLockSteps, tier: full}
  CostTwoLocks: {module: GroupLockReferences, tier: full}
  LivenessTwoLocks: {module: GroupLockLiveness, tier: deep}
  SafetyPlain: {module: GroupLockSafety, tier: full}
  Graph: {module: GroupLockShape}
  GraphTwoLocks: {module: GroupLockShape, tier: full}
  Graph3x1: {module: GroupLock, tier: deep}
  GraphOfThree: {module: GroupLock, tier: full}
  Fairness: {module: GroupLockFairness}
  Pulling: {module: MCPulling}
  Recycling: {module: MCRecycling}
  Recycling6x1: {module: MCRecycling, tier: full}
  RecyclingTwoLocks: {module: MCRecycling, tier: full}
  LocalSpin: {module: MCLocalSpinning}
  LocalSpin4x1: {module: MCLocalSpinning, tier: full}
  LocalSpinOfThree: {module: MCLocalSpinning, tier: full}
  Refinement: {module: MCRefinement}
  Refinement4x1: {module: MCRefinement, tier: full}
  RefinementStalled: {module: MCRefinement, tier: full}
  RefinementLocalSpin: {module: MCRefinement, tier: full}
  RefinementTwoLocks: {module: MCRefinement, tier: full}
  RecyclingGraph: {module: MCRecyclingGraph}
  RecyclingGraph4x1: {module: MCRecyclingGraph, tier: full}
  RecyclingWalks: {module: MCRecyclingGraph}
  LocalSpinGraph: {module: MCRecyclingGraph}
  LocalSpinGraph2x1: {module: MCRecyclingGraph, tier: full}
  LocalSpinWalks: {module: MCRecyclingGraph}
  Eager: {module: EagerLock}
  EagerPlain: {module: EagerLock, tier: full}
  Eager3x1: {module: EagerLock, tier: full}
  EagerTwoLocks: {module: EagerLock, tier: full}
  EagerGraph: {module: EagerLock}
  EagerOfThree: {module: EagerLock, tier: full}
  SafetyOfFive: {module: MCRandomSafety, tier: full, simulate: 50, depth: 2000}
  StepsOfFive: {module: MCRandomSteps, tier: full, simulate: 50, depth: 2000}
  CostOfFive: {module: MCRandomCost, tier: full, simulate: 50, depth: 2000}
  EagerOfFive: {module: MCRandomEager, tier: full, simulate: 50, depth: 2000}
  RecyclingOfFive: {module: MCRandomRecycling, tier: deep, simulate: 10, depth: 15000}
  LocalSpinOfFive: {module: MCRandomLocalSpinning, tier: full, simulate: 5, depth: 15000}

java:
  lockstep:
    lockstep: org.lemmata.harnesses.gme.LockStepGroupLock
    model: Graph
  lockstepOnTwoLocks:
    lockstep: org.lemmata.harnesses.gme.LockStepGroupLock
    model: GraphTwoLocks
  lockstep3x1:
    lockstep: org.lemmata.harnesses.gme.LockStepGroupLock
    model: Graph3x1
  lockstepOfThree:
    lockstep: org.lemmata.harnesses.gme.LockStepGroupLock
    model: GraphOfThree
    simulate: 300
  recyclingLockstep:
    lockstep: org.lemmata.harnesses.gme.LockStepRecyclingLock
    model: RecyclingGraph
  recyclingLockstep4x1:
    lockstep: org.lemmata.harnesses.gme.LockStepRecyclingLock
    model: RecyclingGraph4x1
  recyclingWalks:
    lockstep: org.lemmata.harnesses.gme.LockStepRecyclingLock
    model: RecyclingWalks
    simulate: 10
    depth: 1000
  localSpinLockstep:
    lockstep: org.lemmata.harnesses.gme.LockStepLocalSpinLock
    model: LocalSpinGraph
  localSpinLockstep2x1:
    lockstep: org.lemmata.harnesses.gme.LockStepLocalSpinLock
    model: LocalSpinGraph2x1
  localSpinWalks:
    lockstep: org.lemmata.harnesses.gme.LockStepLocalSpinLock
    model: LocalSpinWalks
    simulate: 5
    depth: 1500
  eagerLockstep:
    lockstep: org.lemmata.harnesses.gme.LockStepEagerLock
    model: EagerGraph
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
