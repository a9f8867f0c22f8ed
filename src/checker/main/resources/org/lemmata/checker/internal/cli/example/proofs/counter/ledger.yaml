format: 1
title: A lock-free counter

models:
  Two: {module: Counter} # with models/counter/Two.cfg

java:
  steps: {lockstep: counter.CounterHarness, model: Two}

claims:
  - id: counts-calls
    title: The counter counts the calls
    cite: Lemma 1
    statement: The counter's value is the number of calls that have returned.
    proof: A call returns at its one successful swap, which adds 1 to the value that it replaces.
    operator: CountsCalls
    models: Two
    witness: SomeSwapFails

  - id: numbers-differ
    title: No number is handed out twice
    cite: Theorem 1
    statement: Any two calls return different numbers.
    proof: A call returns the value that it replaced, which is the number of calls that returned before it.
    uses: counts-calls
    operator: NumbersDiffer
    models: Two
    witness: TwoHaveNumbers

  - id: java-matches
    title: The Java matches the specification
    cite: Counter.java
    statement: The Java makes the specification's accesses, in its order, and returns its numbers.
    proof: Each line that ends in a label is that step.
    java: steps

mutants:
  - id: plain-write
    about: The swap is a plain write, so two calls can read the same value and both return it.
    breaks: [counts-calls, numbers-differ]
    replay: steps # the edited Java must follow TLC's counterexamples
    edits:
      - {file: Counter.tla, replace: if (count = seen), with: if (TRUE)}
      - {file: Counter.java, replace: "!count.compareAndSet(seen, seen + 1)", with: "count.getAndSet(seen + 1) < 0"}

  - id: steps-by-two
    about: The Java alone adds 2. Its numbers still differ, but it is no longer the algorithm that was checked.
    breaks: java-matches
    edits: {file: Counter.java, replace: seen + 1, with: seen + 2}
