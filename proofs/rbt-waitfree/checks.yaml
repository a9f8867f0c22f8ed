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
  # Every tree of 4 keys, with one operation on each of two processes.
  Pairs4: {like: Pairs, tier: full, constants: "PairKeys = {4}"}
  # Every tree of 5 keys with a red root, with one operation on each of two processes.
  Pairs5Red: {like: Pairs, tier: full, constants: ["PairKeys = {5}", Scenarios <- RedRooted]}
  # Every tree of 5 keys with a black root, with one operation on each of two processes.
  Pairs5Black: {like: Pairs, tier: full, constants: ["PairKeys = {5}", Scenarios <- BlackRooted]}
  Large: {module: MCWaitFree, tier: full}
  # The empty tree, on which three processes add, remove and seek one key.
  Triple: {like: Pairs, module: MCTriples, constants: [N = 3, Slots = 3, "PairKeys = {0}", Scenarios <- OneOfEach]}
  # The same with two operations each, so that a helper takes a second turn. For simulation.
  TwoEach: {like: Triple, simulate: 30, depth: 600, constants: Scenarios <- TwoEach}
  # The empty tree, with any one operation on each of three processes.
  Triples: {like: Triple, tier: full, search: compiled, constants: Scenarios <- OfThree}
  # Every tree of up to 1 key, with one operation against two.
  OneAgainstTwo: {like: Pairs, tier: full, search: compiled, constants: ["PairKeys = {}", "OneTwoKeys = {0, 1}"]}
  # Three processes with three operations each, on up to 8 keys. For simulation.
  Three:
    like: Five
    tier: deep
    simulate: 3000
    depth: 2600
    constants: [N = 3, Slots = 3, "PairKeys = {1, 2, 3, 4, 5, 6, 7, 8}", Scenarios <- Some]
  Five: {module: MCRandom, tier: full, simulate: 300, depth: 2600}
  HelpingOfFive: {module: MCRandomProgress, tier: full, simulate: 100, depth: 2600}
  Steps: {module: MCSteps}
  Rival: {module: MCRival}
  # Every tree of 1 key, with one operation on each of two processes. Either may stall at any step.
  Steps1: {like: Steps, tier: full, constants: [MostSteps = 49, "PairKeys = {1}"]}
  # One operation against a rival with eight. The bound on its steps is no greater.
  Rival8: {like: Rival, tier: full, constants: Rounds = 8}
  Passive: {module: MCWaitFree}
  Graph: {module: MCWaitFree}
  # For lock-step: every tree of 1 or 2 keys.
  Graph2: {like: Graph, tier: full, constants: ["PairKeys = {1, 2}", "Names = {}"]}
  Sequential: {module: OneStepMap, tier: full}

java:
  lockstep:
    lockstep: &harness org.lemmata.harnesses.rbt.waitfree.LockStepWaitFreeTree
    model: Graph
    inferred: &ghosts [trail, entered, steps, passed, missed]
    follow: Follow
  lockstepOfThree: {lockstep: *harness, model: Triple, inferred: *ghosts, follow: Follow}
  fewWalksOfThree: {lockstep: *harness, model: TwoEach}
  lockstepOfSteps: {lockstep: *harness, model: Steps, inferred: *ghosts}
  lockstep2:
    lockstep: *harness
    model: Graph2
    inferred: *ghosts
    follow: Follow
  largeWalks:
    lockstep: *harness
    model: Large
    inferred: *ghosts
    simulate: 30
    depth: 300
    tier: quick
  walksOfThree:
    lockstep: *harness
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
  # The sequential specification of these is the one that TLC uses.
  results:
    lincheck: &clients org.lemmata.harnesses.rbt.waitfree.Clients
    model: Sequential
    calls: [1, 1]
    runs: 200
    scenarios: &races
      - "add(10, 1) : add(10, 2) / remove(10) contains(10) : contains(10)"
    methods: &methods
      add:
        arguments: {key: Keys, value: Values}
        action: Do(Put(key, value))
        returns: Result(Put(key, value))
      remove: {arguments: {key: Keys}, action: Do(Remove(key)), returns: Result(Remove(key))}
      contains: {arguments: {key: Keys}, returns: Result(Contains(key))}
  resultsOnRealThreads: {stress: *clients, model: Sequential, calls: [1, 1], scenarios: *races, methods: *methods}
  # Under Java's memory model.
  memory:
    explore: &twoSlots org.lemmata.harnesses.rbt.waitfree.Clients(2)
    spec: &sequential org.lemmata.harnesses.iteration.IteratedMap
    robust: true
    scenarios:
      # Each thread writes, and then reads what the other has written.
      - "fill([10, 20]) : add(10, 1) contains(20) / add(20, 2) contains(10) : listing()"
      # Two requests at one gate, of which one may seal it.
      - "fill([10]) : add(10, 1) / add(10, 2) contains(10) : listing()"
      - "fill([10]) : add(10, 1) / remove(10) contains(10) : listing()"
      # Operations that help each other through the tree, and searches beside a rotation.
      - "fill([10, 20]) : remove(10) / add(2, 1) : listing()"
      - "fill([10, 20, 30]) : add(32, 1) / contains(30) contains(32) : listing()"
  memoryOfHelpers:
    explore: *twoSlots
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "add(10, 1) / contains(10) add(20, 2) : listing()"
      - "fill([10]) : remove(10) / remove(10) : listing()"
      - "fill([10, 20, 30]) : add(32, 1) / remove(10) : listing()"
      - "fill([10, 20, 30, 40]) : add(42, 1) / add(44, 2) : listing()"
      - "fill([10, 20, 30, 40, 50]) : remove(10) / remove(20) : listing()"
  memoryOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "add(10, 1) / contains(10) / contains(10) : listing()"
      - "fill([10]) : add(10, 1) / add(10, 2) / contains(10) : listing()"
      - "fill([10]) : add(10, 1) / add(10, 2) / add(10, 3) : listing()"
      - "fill([10]) : remove(10) / add(10, 1) / contains(10) : listing()"
  memoryOfAnyCalls:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    ops: add,remove,contains
    calls: 2
  # An iteration is given the keys that are present throughout, and then those that come or go.
  iteration:
    explore: *twoSlots
    spec: *sequential
    robust: true
    scenarios:
      - "fill([10, 20, 30]) : add(32, 1) add(34, 1) / iterate([10, 20, 30], [32, 34])"
      - "fill([10, 20, 30]) : remove(20) add(20, 1) / iterate([10, 30], [20])"
      - "fill([10, 20, 30, 40]) remove(20) : remove(10) / iterate([30, 40], [10])"
  iterationOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "fill([10, 20]) : remove(10) / add(20, 1) / iterate([20], [10])"
      - "fill([10]) : remove(10) / add(20, 1) / iterate([], [10, 20])"
  # Its calls return nothing, and its assertions are the specification.
  oneSlot:
    explore: &oneSlot org.lemmata.harnesses.rbt.waitfree.OneSlot
    robust: true
    scenarios:
      - "tryToBorrow() tryToBorrow() / tryToBorrow() tryToBorrow() : borrow()"
  oneSlotOfThree:
    explore: *oneSlot
    robust: true
    tier: full
    scenarios:
      - "tryToBorrow() / tryToBorrow() / tryToBorrow() : borrow()"
  # A call that finds no slot throws, which the specification never does.
  oneSweep:
    explore: *twoSlots
    spec: *sequential
    robust: true
    scenarios:
      - "contains(10) contains(10) / contains(10) contains(10)"
  oneSweepOfThree:
    explore: *clients
    spec: *sequential
    robust: true
    tier: full
    scenarios:
      - "contains(10) contains(10) / contains(10) contains(10) / contains(10) contains(10)"
