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
  PairsLive: {module: MCPairs, tier: full}
  Directed: {module: MCDirected}
  DirectedLive: {module: MCDirected, tier: full}
  Cost: {module: MCCost}
  # For lock-step: the same without the scenarios of the errata.
  CostOfShapes: {like: Cost, constants: Scenarios <- OfShapes}
  # Every shape of 4 keys, with one operation on each of two processes.
  Pairs4: {like: PairsLive, constants: "Keys = {4}"}
  # Every shape of 3 keys.
  Cost3: {like: Cost, tier: full, constants: "Keys = {3}"}
  Triples: {module: MCThreeCalls}
  # Every shape of 2 keys, with one operation on each of three processes.
  Triples2: {like: Triples, tier: full, search: compiled, constants: "Keys = {2}"}
  # The scenarios of OneAgainstTwo, without lock-freedom.
  OneAgainstTwoSafety: {like: Triples, tier: full, search: compiled, constants: [N = 2, "Keys = {0, 1, 2, 3}"]}
  OneAgainstTwo: {module: MCOneAgainstTwo, tier: deep, each: {Part: [1, 2, 3, 4, 5, 6]}}
  # Three processes with three operations each, on up to 6 keys. For simulation.
  Three:
    like: Five
    tier: deep
    simulate: 20000
    depth: 1600
    constants: [N = 3, "Keys = {2, 3, 4, 5, 6}", Operations = 3, Samples = 2000]
  Five: {module: MCRandom, tier: full, simulate: 2000, depth: 1600}
  CostOfFive: {module: MCRandomCost, tier: full, simulate: 1000, depth: 1600}
  Graph: {module: MCGraph}
  # For lock-step: every shape of 3 keys, and the larger scenarios of the errata.
  Graph3:
    like: Graph
    tier: full
    constants:
      - "Keys = {3}"
      - >-
        Names = {"addRereads", "twoPaths", "addMissesFinal", "addBesideShift", "withLeftChild", "withOrphan",
        "backlinkAba", "staleCategory", "parentNotFound", "parentForOrderNode"}
  # For lock-step: three processes on the only key, of which two remove it.
  OneKey: {like: Triples, constants: ["Keys = {1}", Scenarios <- TwoRemovals]}
  Sequential: {module: OneStepSet, tier: full}

java:
  lockstep:
    lockstep: &harness org.lemmata.harnesses.bst.LockStepBst
    model: Graph
    inferred: &ghosts [tree, changes, before, outdated, spin, turns, free]
    follow: Follow
  lockstepOfThree: {lockstep: *harness, model: OneKey, inferred: *ghosts, follow: Follow}
  lockstepOfCost: {lockstep: *harness, model: CostOfShapes, inferred: cost}
  lockstepOfCostCases: {lockstep: *harness, model: Cost, inferred: cost, tier: full}
  lockstep3:
    lockstep: *harness
    model: Graph3
    inferred: *ghosts
    follow: Follow
  directedWalks:
    lockstep: *harness
    model: Directed
    inferred: *ghosts
    simulate: 1000
    depth: 250
    tier: full
  walksOfThree:
    lockstep: *harness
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
  # The sequential specification of these is the one that TLC uses.
  results:
    lincheck: &clients org.lemmata.harnesses.bst.Clients
    model: Sequential
    calls: [1, 1]
    scenarios: &races
      - "add(20) add(10) : remove(20) / remove(20) contains(20) : contains(10)"
      - "add(30) add(10) add(20) : remove(30) / remove(20) add(30) : contains(10) contains(20) contains(30)"
    methods: &methods
      add: {arguments: {key: Keys}, action: Do(Add(key)), returns: Result(Add(key))}
      remove: {arguments: {key: Keys}, action: Do(Remove(key)), returns: Result(Remove(key))}
      contains: {arguments: {key: Keys}, returns: Result(Contains(key))}
  resultsOnRealThreads: {stress: *clients, model: Sequential, calls: [1, 1], scenarios: *races, methods: *methods}
  # Under Java's memory model.
  memory:
    explore: *clients
    spec: &sequential org.lemmata.harnesses.iteration.IteratedSet
    robust: true
    scenarios:
      # Each thread writes, and then reads what the other has written.
      - "add(10) contains(20) / add(20) contains(10) : listing()"
      - "fill([20]) : add(10) contains(30) / add(30) contains(10) : listing()"
      # Removals of categories 1 and 2, with a helper.
      - "fill([10]) : remove(10) / remove(10) add(10) : listing()"
      - "fill([10, 20]) : remove(10) / remove(20) : listing()"
      - "fill([20, 10]) : remove(20) / add(22) : listing()"
      # A search and an add beside a shift.
      - "fill([30, 10, 20, 40]) : remove(30) / contains(20) contains(30) : listing()"
      - "fill([30, 10, 20]) : remove(30) / add(2) : listing()"
  memoryOfShift:
    explore: &shift org.lemmata.harnesses.bst.Shift#inTheTree()
    spec: &shiftInOrder org.lemmata.harnesses.bst.Shift#inTheSpecification()
    robust: true
    scenarios:
      - "remove() / add(12) : listing()"
  memoryOfShifts:
    explore: *shift
    spec: *shiftInOrder
    robust: true
    tier: full
    scenarios:
      - "remove() / add(22) : listing()"
      - "remove() / add(32) : listing()"
  memoryOfHelpers:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([20, 10]) : remove(20) / remove(10) : listing()"
      - "fill([20, 10]) : remove(20) / remove(20) contains(20) : listing()"
      - "fill([20, 10]) : remove(20) / add(12) : listing()"
      - "fill([30, 10, 20]) : remove(30) / add(32) : listing()"
  memoryOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([10]) : remove(10) / remove(10) / add(10) : listing()"
      - "fill([20]) : add(10) / add(12) / remove(20) : listing()"
      - "fill([10, 20]) : remove(10) / remove(20) / contains(20) : listing()"
      - "fill([30, 10, 20]) : remove(30) / add(2) / contains(20) contains(30) : listing()"
  memoryOfAnyCalls:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    ops: add,remove,contains
    calls: 3
  # An iteration is given the keys that are present throughout, and then those that come or go.
  iteration:
    explore: *clients
    spec: *sequential
    robust: true
    scenarios:
      - "fill([30, 10, 20, 40]) : remove(30) / iterate([10, 20, 40], [30])"
      - "fill([20, 10, 30]) : remove(20) add(20) / iterate([10, 30], [20])"
      - "fill([20, 10, 30]) : remove(10) add(15) / remove(30) iterate([20], [10, 15])"
  iterationOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([30, 10, 20, 40]) : remove(30) / add(2) / iterate([10, 20, 40], [2, 30])"
      - "fill([10, 20, 30]) : remove(10) / remove(20) / iterate([30], [10, 20])"
