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
  # The same on every tree of 4 or 5 keys.
  Pairs5: {like: Pairs, tier: full, constants: "PairKeys = {4, 5}"}
  # The empty tree, with one operation on each of three processes.
  Triples: {like: Pairs, module: MCThreeCalls, constants: [N = 3, "PairKeys = {0}", Scenarios <- OfThree]}
  # The same on every tree of 1 key.
  Triples1: {like: Triples, tier: full, constants: "PairKeys = {1}"}
  # Every tree of up to 3 keys, with one operation against two.
  OneAgainstTwo: {like: Triples, tier: full, search: compiled, constants: [N = 2, "PairKeys = {0, 1, 2, 3}"]}
  Livelock: {module: MCLivelock}
  PairsLive: {module: MCBottomUp, tier: full}
  # Rebalances that compete, with progress.
  Rebalances:
    like: Directed
    tier: full
    constants: 'Names = {"oneRedParent", "cousins", "uncle", "takenUncle", "flipBelow"}'
  # A helper that comes when the new subtree has itself been replaced.
  LateLoser: {like: Pairs, tier: full, constants: ["PairKeys = {}", 'Names = {"lateLoser"}']}
  Starved: {module: MCBottomUp, tier: full}
  Random: {module: MCRandom, tier: full, simulate: 1000, depth: 2600}
  # Five processes with three operations each, on up to 7 keys. For simulation.
  Five: {like: Random, simulate: 300, depth: 2600, constants: [N = 5, "PairKeys = {1, 3, 5, 7}"]}
  Chains: {module: MCBottomUp, tier: deep}
  AllChains: {module: MCBottomUp, tier: deep, search: compiled}
  RandomChains: {module: MCBottomUp, tier: full, simulate: 1000, depth: 1000}
  Graph: {module: MCBottomUp}
  # For lock-step: every tree of 3 keys, and rebalances that compete.
  Graph3:
    like: Graph
    tier: full
    constants: ["PairKeys = {3}", 'Names = {"siblings", "oneRedParent", "cousins", "uncle", "takenUncle"}']
  Sequential: {module: OneStepSet, tier: full}

java:
  lockstep:
    lockstep: &harness org.lemmata.harnesses.rbt.bottomup.LockStepBottomUpTree
    model: Graph
    follow: Follow
  lockstepOfThree: {lockstep: *harness, model: Triples, follow: Follow}
  lockstepOfRaces: {lockstep: *harness, model: Directed, follow: Follow}
  lockstepApart: {lockstep: *harness, model: Apart}
  lockstep3: {lockstep: *harness, model: Graph3, follow: Follow}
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
  # The sequential specification of these is the one that TLC uses.
  results:
    lincheck: &clients org.lemmata.harnesses.rbt.bottomup.Clients
    model: Sequential
    calls: [1, 1]
    scenarios: &races
      - "add(10) : add(20) / add(30) contains(20) : contains(10) contains(20) contains(30)"
    methods: &methods
      add: {arguments: {key: Keys}, action: Do(Add(key)), returns: Result(Add(key))}
      contains: {arguments: {key: Keys}, returns: Result(Contains(key))}
  resultsOnRealThreads: {stress: *clients, model: Sequential, calls: [1, 1], scenarios: *races, methods: *methods}
  resultsInPathFinder:
    jpf: *clients
    model: Sequential
    scenarios: "add(10) : add(20) / add(30) : contains(10) contains(20) contains(30)"
    methods: *methods
    pauses: org.lemmata.structures.internal.Backoff.pause
  # Under Java's memory model.
  memory:
    explore: *clients
    spec: &sequential org.lemmata.harnesses.iteration.IteratedSet
    robust: true
    scenarios:
      # Each thread writes, and then reads what the other has written.
      - "add(10) contains(20) / add(20) contains(10) : listing()"
      - "fill([20, 10, 30, 40]) : add(2) contains(50) / add(50) contains(2) : listing()"
      # One parent, and one key.
      - "fill([10]) : add(20) / add(30) contains(20) : listing()"
      - "fill([20, 10]) : add(12) / add(12) contains(12) : listing()"
      # A rotation to each side, while the edge above its parent is turned.
      - "fill([20, 10]) : add(2) / add(30) : listing()"
      - "fill([20, 30]) : add(40) / add(10) : listing()"
      # Two flips, each of which needs the other's parent: an override, and a rebalance of the root.
      - "fill([20, 10, 30]) : add(2) / add(32) : listing()"
  memoryOfRebalances:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([20, 10, 30, 5, 15]) : add(2) / add(12) : listing()"
      - "fill([40, 20, 60, 10, 30, 50, 70]) : add(2) / add(72) : listing()"
  memoryOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "add(10) / add(20) / add(30) : listing()"
      - "fill([20, 10]) : add(2) / add(30) / contains(2) contains(30) : listing()"
      - "fill([20, 10, 30]) : add(2) / add(32) / contains(32) : listing()"
  memoryOfAnyCalls:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    ops: add,contains
    calls: 4
  # An iteration is given the keys that are present throughout, and then those that come or go.
  iteration:
    explore: *clients
    spec: *sequential
    robust: true
    scenarios:
      - "fill([20, 10, 30]) : add(2) add(4) / iterate([10, 20, 30], [2, 4])"
      - "fill([10, 20]) : add(30) add(40) add(50) / iterate([10, 20], [30, 40, 50])"
  iterationOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([10, 20]) : add(30) / add(2) / iterate([10, 20], [2, 30])"
