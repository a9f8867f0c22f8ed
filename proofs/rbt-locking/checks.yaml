format: 1

title: The lock-based red-black tree
notation: >-
  A run starts with a tree, in which B(x y) and R(x y) are black and red branches, a number is a leaf, and * is the last
  leaf. Then come each thread's operations, with a slash between threads. A, R and C are add, remove and contains.
paper: Gokhale, Advanced Concurrency Techniques for Concurrent Data Structures (2019)

# A model's configuration is models/rbt-locking/<name>.cfg.
models:
  Trees: {module: MCTrees}
  Trees10: {module: MCTrees, tier: full}
  Windows: {module: MCWindows, tier: full}
  Pairs: {module: MCLocking}
  Directed: {module: MCLocking}
  Pairs4: {module: MCLocking, tier: full}
  Pairs5Red: {module: MCLocking, tier: full}
  Pairs5Black: {module: MCLocking, tier: full}
  Large: {module: MCLocking, tier: full}
  OneAgainstTwo: {module: MCLocking, tier: deep}
  Three: {module: MCRandom, tier: deep, simulate: 3000, depth: 2600}
  Five: {module: MCRandom, tier: full, simulate: 500, depth: 2600}
  HistoryOfFive: {module: MCRandomHistory, tier: full, simulate: 300, depth: 2600}
  History: {module: MCHistory}
  History2: {module: MCHistory, tier: full}
  Logs: {module: MCLogs}
  Graph: {module: MCLocking}
  Graph3: {module: MCLocking, tier: full}

java:
  rulesOnTrees:
    lockstep: org.lemmata.harnesses.rbt.LockStepWindow
    model: Trees
  rulesOnWindows:
    lockstep: org.lemmata.harnesses.rbt.LockStepWindow
    model: Windows
  lockstep:
    lockstep: org.lemmata.harnesses.rbt.locking.LockStepLockingTree
    model: Graph
  lockstep3:
    lockstep: org.lemmata.harnesses.rbt.locking.LockStepLockingTree
    model: Graph3
  largeWalks:
    lockstep: org.lemmata.harnesses.rbt.locking.LockStepLockingTree
    model: Large
    simulate: 30
    depth: 500
    tier: quick
  walksOfThree:
    lockstep: org.lemmata.harnesses.rbt.locking.LockStepLockingTree
    model: Three
    simulate: 150
    depth: 2600
    tier: full
  directed:
    lincheck: org.lemmata.harnesses.rbt.locking.LincheckPlans#directed
  pairs:
    lincheck: org.lemmata.harnesses.rbt.locking.LincheckPlans#pairsOfUpdates
    tier: full
  random:
    lincheck: org.lemmata.harnesses.rbt.locking.LincheckPlans#atRandom
    tier: full
  histories:
    junit: org.lemmata.harnesses.rbt.locking.LargeChecks#eachKeysHistoryIsLinearizable
  million:
    junit: org.lemmata.harnesses.rbt.locking.LargeChecks#aMillionSortedKeysStayBalanced
    tier: full
  stress:
    jcstress: org.lemmata.harnesses.rbt.locking.StressTests
    tier: full
  pathFinderRemovedParent:
    jpf: RemovedParent
    tier: full
  pathFinderReuse:
    jpf: Reuse
    tier: full
