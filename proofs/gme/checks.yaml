format: 1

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
  Liveness3x1: {module: GroupLockLiveness, tier: full}
  SafetyTwoLocks: {module: GroupLockSafety, tier: full}
  StepsTwoLocks: {module: GroupLockSteps, tier: deep}
  CostTwoLocks: {module: GroupLockReferences, tier: deep}
  LivenessTwoLocks: {module: GroupLockLiveness, tier: deep}
  SafetyPlain: {module: GroupLockSafety, tier: full}
  Fairness: {module: GroupLockFairness}
  Pulling: {module: MCPulling}

java:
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
  joinsCompatibleSession:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#joinsCompatibleSession
  appendsOnlyAfterAdjourning:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#appendsOnlyAfterAdjourning
  joinedSessionDoesNotAdjourn:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#joinedSessionDoesNotAdjourn
  appendedNodeIsWaitingHere:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#appendedNodeIsWaitingHere
  closesOnlyWhenOpposed:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#closesOnlyWhenOpposed
  iterationSeesNewSession:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#iterationSeesNewSession
  calmEstablishesOneSession:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#calmEstablishesOneSession
  calmEntryIteratesTwice:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#calmEntryIteratesTwice
  opposedSessionCloses:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#opposedSessionCloses
  closedSessionEmpties:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#closedSessionEmpties
  closedSessionAdjourns:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#closedSessionAdjourns
  adjournedSessionIsSucceeded:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#adjournedSessionIsSucceeded
  exitNeverWaits:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#exitNeverWaits
  calmPassageNeverWaits:
    lincheck: org.lemmata.harnesses.gme.LincheckPlans#calmPassageNeverWaits
  helping:
    junit: org.lemmata.harnesses.gme.HelpingCheck#stalledRequestIsServedWithinOneRound
