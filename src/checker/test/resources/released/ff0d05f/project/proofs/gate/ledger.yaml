format: 1
title: A gate
paper: Nobody, On Gates (2020)
notation: A process is written as its number.

models:
  Two: {module: Gate}
  Turns: {module: Gate}
  Walk: {module: Gate, simulate: 5, depth: 10}

java:
  sequential: {junit: "demo.Checks#counts"}
  wrapping: {junit: "demo.Checks#wraps"}
  concurrent: {lincheck: "demo.Checks#plan"}
  stress: {jcstress: demo.Stress, tier: deep}

claims:
  - id: exclusion
    title: One at a time <&> "alone"
    cite: Theorem 1
    statement: At most one process is inside.
    proof: The flag is tested and set in one step.
    uses: marked
    operator: Exclusion
    models: Two
    witness: {operator: SomeoneInside, model: Two}
  - id: marked
    title: The flag shows that somebody is inside
    cite: Lemma 1
    statement: The flag is set while a process is inside.
    proof: Only the holder clears it.
    operator: Marked
    models: [Walk]
  - id: busy
    title: It is taken again and again
    cite: Lemma 2
    statement: The flag is set infinitely often.
    proof: Everybody keeps asking.
    operator: Busy
    models: Two
  - id: fair
    title: Everybody gets a turn
    cite: Theorem 2
    statement: Each process is inside infinitely often.
    proof: This is false, since one can always be overtaken.
    uses: [busy, roll/signed]
    operator: Fair
    models: Turns
  - id: counts
    title: The counter counts
    cite: Lemma 3
    statement: Each pass gets the next number.
    proof: By induction.
    java: sequential
  - id: atomic
    title: The counter is linearizable
    cite: Lemma 4
    statement: Concurrent passes get different numbers.
    proof: The increment is atomic.
    java: [concurrent, stress]
  - id: wraps
    title: The counter wraps around
    cite: Lemma 5
    statement: After the largest number comes the smallest.
    proof: Its test gives up, so it is inconclusive.
    java: wrapping
  - id: fast
    title: It is fast
    cite: Lemma 6
    statement: Passing takes no time.
    proof: None is given.
    open: Time is not modelled.

mutants:
  - id: lingers
    about: The holder takes one more step, which does no harm, so this survives.
    breaks: exclusion
    model: Two
    edits: &linger {file: Gate.tla, replace: "Inside: skip;", with: "Inside: skip; Linger: skip;"}
  - id: from-zero
    about: The numbers start at 0.
    breaks: counts
    java: sequential
    edits: {file: Counter.java, replace: incrementAndGet, with: getAndIncrement}
  - id: stale
    about: Its edit no longer applies.
    breaks: exclusion
    edits: {file: Gate.tla, replace: await open;, with: skip;}

errata:
  - id: no-test
    kind: design
    cite: Figure 1, line 2
    about: The flag is set without being tested.
    counterexample: 1 sets the flag, and so does 2.
    repair: Wait until the flag is clear.
    breaks: exclusion
    edits: {file: Gate.tla, replace: await ~taken;, with: ""}

lessons:
  - id: overtaking
    cite: Section 3
    about: The gate is not fair.
    counterexample: One process passes again and again.
    refutes: Fair
    model: Turns

editions:
  - id: second-printing
    cite: The second printing
    about: The holder takes one more step.
    keeps: exclusion
    edits: *linger
