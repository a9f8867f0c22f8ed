format: 1

title: The lock-based red-black tree
notation: >-
  A run starts with a tree, in which B(x y) and R(x y) are black and red branches, a number is a leaf, and * is the last
  leaf. Then come each thread's operations, with a slash between threads. A, R and C are add, remove and contains.
paper: Gokhale, Advanced Concurrency Techniques for Concurrent Data Structures (2019)

# A model's configuration is models/rbt-locking/<name>.cfg.
models:
  Trees: {module: MCTrees}
  # One transaction on every tree of up to 10 leaves.
  Trees10: {like: Trees, tier: full, constants: MostLeaves = 10}
  Windows: {module: MCWindows, tier: full}
  Pairs: {module: MCLocking}
  Directed: {module: MCLocking}
  # Every tree of 4 keys, with one operation on each of two processes.
  Pairs4: {like: Pairs, tier: full, constants: "PairKeys = {4}"}
  # Every tree of 5 keys with a red root, with one operation on each of two processes.
  Pairs5Red: {like: Pairs, tier: full, constants: ["PairKeys = {5}", Scenarios <- RedRooted]}
  # Every tree of 5 keys with a black root, with one operation on each of two processes.
  Pairs5Black: {like: Pairs, tier: full, constants: ["PairKeys = {5}", Scenarios <- BlackRooted]}
  # Trees of up to 62 leaves, in which an operation needs several windows while another overtakes or meets it.
  Large:
    like: Directed
    tier: full
    constants: >-
      Names = {"apart", "lateHelper", "sparseMeets", "sparseApart", "sparseTwice", "sparseSearched", "crowdedMeets",
      "crowdedTwice"}
  # The empty tree, with one operation on each of three processes.
  Triples: {like: Pairs, module: MCTriples, constants: [N = 3, "PairKeys = {0}", Scenarios <- OfThree]}
  # The same on every tree of 1 key.
  Triples1: {like: Triples, tier: full, constants: "PairKeys = {1}"}
  # And of 2 keys, and of 3.
  Triples2: {like: Triples, tier: full, search: compiled, constants: "PairKeys = {2}"}
  Triples3: {like: Triples, tier: full, search: compiled, constants: "PairKeys = {3}"}
  # Every tree of up to 1 key, with one operation against two.
  OneAgainstTwo: {like: Pairs, tier: full, constants: ["PairKeys = {}", "OneTwoKeys = {0, 1}"]}
  # The same on every tree of 2 keys or 3.
  OneAgainstTwo3: {like: OneAgainstTwo, search: compiled, constants: "OneTwoKeys = {2, 3}"}
  # And on every tree of up to 4 keys. It has been run with --heap 7g.
  OneAgainstTwo4: {like: OneAgainstTwo, tier: deep, search: compiled, constants: "OneTwoKeys = {0, 1, 2, 3, 4}"}
  # Three processes with three operations each, on up to 8 keys. For simulation.
  Three:
    like: Five
    tier: deep
    simulate: 3000
    depth: 2600
    constants: [N = 3, "PairKeys = {1, 2, 3, 4, 5, 6, 7, 8}", Scenarios <- Some]
  Five: {module: MCRandom, tier: full, simulate: 500, depth: 2600}
  HistoryOfFive: {module: MCRandomHistory, tier: full, simulate: 300, depth: 2600}
  History: {module: MCHistory}
  # Every tree of 2 keys, and searches beside larger windows.
  History2:
    like: History
    tier: full
    constants: ["PairKeys = {2}", 'Names = {"rootFlips", "oneSlide", "sparseSearched"}']
  Logs: {module: MCLogs}
  Graph: {module: MCLocking}
  # For lock-step: every tree of 2 or 3 keys.
  Graph3: {like: Graph, tier: full, constants: ["PairKeys = {2, 3}", 'Names = {"reuseForUpdate", "oneKey"}']}
  Sequential: {module: OneStepSet, tier: full}

java:
  rulesOnTrees:
    lockstep: org.lemmata.harnesses.rbt.LockStepWindow
    model: Trees
    inferred: &case [tree, anchor, op, after, rules] # what the Java is given, and what its result makes of that
  rulesOnWindows:
    lockstep: org.lemmata.harnesses.rbt.LockStepWindow
    model: Windows
    inferred: *case
  lockstep:
    lockstep: &harness org.lemmata.harnesses.rbt.locking.LockStepLockingTree
    model: Graph
    follow: Follow
  lockstepOfThree: {lockstep: *harness, model: Triples, follow: Follow}
  lockstepOfHistory: {lockstep: *harness, model: History, inferred: [view, calls]}
  lockstep3:
    lockstep: *harness
    model: Graph3
    follow: Follow
  largeWalks:
    lockstep: *harness
    model: Large
    simulate: 30
    depth: 500
    tier: quick
  walksOfThree:
    lockstep: *harness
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
  # The sequential specification of these is the one that TLC uses.
  results:
    lincheck: &clients org.lemmata.harnesses.rbt.locking.Clients
    model: Sequential
    calls: [1, 1]
    runs: 200
    scenarios: &races
      - "add(10) : remove(10) add(20) / contains(10) contains(20)"
      - "add(10) add(20) : remove(10) / remove(20) add(30) : contains(10) contains(20) contains(30)"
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
      - "fill([10, 20, 30, 40]) : add(2) contains(42) / add(42) contains(2) : listing()"
      # A removed parent, and leaves that are reused under a search.
      - "fill([10, 20]) : remove(10) / add(2) : listing()"
      - "fill([10, 20]) : contains(20) / add(12) add(2) : listing()"
      - "fill([10, 20]) : contains(10) contains(20) / remove(10) add(30) : listing()"
      # Windows that rebalance, and meet.
      - "fill([10, 20, 30, 40]) : add(42) / add(44) : listing()"
      - "fill([10, 20, 30, 40, 50]) : remove(10) / remove(20) contains(30) : listing()"
      - "fill([10, 20, 30]) : remove(10) add(12) / add(32) remove(20) : listing()"
  memoryOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([10, 20, 30, 40]) : add(42) / add(44) / add(46) : listing()"
      - "fill([10, 20, 30, 40, 50]) : remove(10) / remove(20) / remove(30) : listing()"
      - "fill([10, 20]) : add(12) add(2) / remove(10) add(30) / contains(20) : listing()"
      - "fill([10, 20, 30]) : remove(10) / add(32) / remove(30) add(12) : listing()"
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
      - "fill([10, 20, 30]) : add(32) add(34) / iterate([10, 20, 30], [32, 34])"
      - "fill([10, 20, 30]) : remove(10) add(25) / iterate([20, 30], [10, 25])"
      - "fill([10, 20, 30, 40]) : remove(20) iterate([30, 40], [10, 2]) / remove(10) add(2)"
  iterationOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([10, 20, 30]) : remove(10) add(25) / add(32) / iterate([20, 30], [10, 25, 32])"
