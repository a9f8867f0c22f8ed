format: 1

title: The lock-free binary search tree
notation: >-
  A run starts with the tree's keys in the order of their insertion, and then each thread's operations, with a slash
  between threads. A, R and C are add, remove and contains. "20 10: R20 / R20 C20" has 10 as the left child of 20, and
  two threads. Other numbers are lines of the pseudocode.
paper: Chatterjee, Efficient Implementation of Concurrent Data Structures on Multi-core and Many-core Architectures (2015)

# A model's configuration is models/bst/<name>.cfg.
models:
  Pairs: {module: MCPairs}
  Directed: {module: MCDirected}
  Cost: {module: MCCost}
  Pairs4: {module: MCPairs, tier: full}
  Cost3: {module: MCCost, tier: full}
  OneAgainstTwo1: {module: MCOneAgainstTwo, tier: deep}
  OneAgainstTwo2: {module: MCOneAgainstTwo, tier: deep}
  OneAgainstTwo3: {module: MCOneAgainstTwo, tier: deep}
  OneAgainstTwo4: {module: MCOneAgainstTwo, tier: deep}
  OneAgainstTwo5: {module: MCOneAgainstTwo, tier: deep}
  OneAgainstTwo6: {module: MCOneAgainstTwo, tier: deep}
  Three: {module: MCRandom, tier: deep, simulate: 20000, depth: 1600}
  Five: {module: MCRandom, tier: full, simulate: 2000, depth: 1600}
  CostOfFive: {module: MCRandomCost, tier: full, simulate: 1000, depth: 1600}
  Graph: {module: MCGraph}
  Graph3: {module: MCGraph, tier: full}

java:
  lockstep:
    lockstep: org.lemmata.harnesses.bst.LockStepBst
    model: Graph
  lockstep3:
    lockstep: org.lemmata.harnesses.bst.LockStepBst
    model: Graph3
  directedWalks:
    lockstep: org.lemmata.harnesses.bst.LockStepBst
    model: Directed
    simulate: 1000
    depth: 250
    tier: full
  walksOfThree:
    lockstep: org.lemmata.harnesses.bst.LockStepBst
    model: Three
    simulate: 500
    depth: 1600
    tier: full
  directed:
    lincheck: org.lemmata.harnesses.bst.LincheckPlans#directed
  removals:
    lincheck: org.lemmata.harnesses.bst.LincheckPlans#removalsOnEveryShape
  pairs:
    lincheck: org.lemmata.harnesses.bst.LincheckPlans#pairsOnEveryShape
    tier: full
  random:
    lincheck: org.lemmata.harnesses.bst.LincheckPlans#atRandom
    tier: full
  histories:
    junit: org.lemmata.harnesses.bst.HistoryCheck#eachKeysHistoryIsLinearizable
  stress:
    jcstress: org.lemmata.harnesses.bst.StressTests
    tier: full
  pathFinderTwoPaths:
    jpf: TwoPaths
    tier: full
  pathFinderShift:
    jpf: Shift
    tier: full
