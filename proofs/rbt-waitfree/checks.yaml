format: 1

title: The wait-free red-black tree
notation: >-
  A run starts with a tree, in which B(x y) and R(x y) are black and red branches, a number is a leaf, and * is the last
  leaf. Then come each thread's operations, with a slash between threads. A, R and C are put, remove and get.
paper: Ferguson and Spigle, Concurrent Wait-Free Red Black Trees

# A model's configuration is models/rbt-waitfree/<name>.cfg.
models:
  Pairs: {module: MCWaitFree}
  Directed: {module: MCWaitFree}
  Pairs4: {module: MCWaitFree, tier: full}
  Pairs5Red: {module: MCWaitFree, tier: full}
  Pairs5Black: {module: MCWaitFree, tier: full}
  Large: {module: MCWaitFree, tier: full}
  OneAgainstTwo: {module: MCWaitFree, tier: deep}
  Three: {module: MCRandom, tier: deep, simulate: 3000, depth: 2600}
  Five: {module: MCRandom, tier: full, simulate: 300, depth: 2600}
  HelpingOfFive: {module: MCRandomProgress, tier: full, simulate: 100, depth: 2600}
  Steps: {module: MCSteps}
  Rival: {module: MCRival}
  Steps1: {module: MCSteps, tier: full}
  Rival8: {module: MCRival, tier: full}
  Passive: {module: MCWaitFree}
  Graph: {module: MCWaitFree}
  Graph2: {module: MCWaitFree, tier: full}

java:
  lockstep:
    lockstep: org.lemmata.harnesses.rbt.waitfree.LockStepWaitFreeTree
    model: Graph
  lockstep2:
    lockstep: org.lemmata.harnesses.rbt.waitfree.LockStepWaitFreeTree
    model: Graph2
  largeWalks:
    lockstep: org.lemmata.harnesses.rbt.waitfree.LockStepWaitFreeTree
    model: Large
    simulate: 30
    depth: 300
    tier: quick
  walksOfThree:
    lockstep: org.lemmata.harnesses.rbt.waitfree.LockStepWaitFreeTree
    model: Three
    simulate: 150
    depth: 2600
    tier: full
  directed:
    lincheck: org.lemmata.harnesses.rbt.waitfree.LincheckPlans#directed
  pairs:
    lincheck: org.lemmata.harnesses.rbt.waitfree.LincheckPlans#pairsOfUpdates
    tier: full
  random:
    lincheck: org.lemmata.harnesses.rbt.waitfree.LincheckPlans#atRandom
    tier: full
  histories:
    junit: org.lemmata.harnesses.rbt.waitfree.LargeChecks#eachKeysHistoryIsLinearizable
  million:
    junit: org.lemmata.harnesses.rbt.waitfree.LargeChecks#aMillionSortedKeysStayBalanced
    tier: full
  stress:
    jcstress: org.lemmata.harnesses.rbt.waitfree.StressTests
    tier: full
  pathFinder:
    jpf: PutAgainstRemove
    tier: full
