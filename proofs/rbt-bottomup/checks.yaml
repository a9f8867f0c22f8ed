format: 1

title: The bottom-up red-black tree
notation: >-
  A run starts with a tree, in which B(x y) and R(x y) are black and red nodes with their subtrees, and - is an absent
  child. B and R alone have no children. The keys are 10, 20 and so on from the left. Then come the keys that each thread
  adds, with a slash between threads.
paper: Kubushyn, Concurrent Localized Wait-Free Operations on a Red-Black Tree (2014)

# A model's configuration is models/rbt-bottomup/<name>.cfg.
models:
  Pairs: {module: MCBottomUp}
  Directed: {module: MCBottomUp}
  Apart: {module: MCBottomUp}
  Pairs5: {module: MCBottomUp, tier: full}
  PairsLive: {module: MCBottomUp, tier: full}
  Rebalances: {module: MCBottomUp, tier: full}
  LateLoser: {module: MCBottomUp, tier: full}
  Starved: {module: MCBottomUp, tier: full}
  Random: {module: MCRandom, tier: full, simulate: 1000, depth: 2600}
  Five: {module: MCRandom, tier: full, simulate: 300, depth: 2600}
  Chains: {module: MCBottomUp, tier: deep}
  RandomChains: {module: MCBottomUp, tier: full, simulate: 1000, depth: 1000}
  Graph: {module: MCBottomUp}
  Graph3: {module: MCBottomUp, tier: full}

java:
  lockstep:
    lockstep: &harness org.lemmata.harnesses.rbt.bottomup.LockStepBottomUpTree
    model: Graph
  lockstep3: {lockstep: *harness, model: Graph3}
  walksOfThree: {lockstep: *harness, model: Random, simulate: 200, depth: 2600}
  walksOfChains: {lockstep: *harness, model: RandomChains, simulate: 400, depth: 1000}
  directed:
    lincheck: org.lemmata.harnesses.rbt.bottomup.LincheckPlans#directed
  random:
    lincheck: org.lemmata.harnesses.rbt.bottomup.LincheckPlans#atRandom
    tier: full
  crowd:
    junit: org.lemmata.harnesses.rbt.bottomup.LargeChecks#eachKeyIsAddedOnceAndTheTreeEndsValid
  million:
    junit: org.lemmata.harnesses.rbt.bottomup.LargeChecks#aMillionSortedKeysStayBalanced
    tier: full
  stress:
    jcstress: org.lemmata.harnesses.rbt.bottomup.StressTests
    tier: full
