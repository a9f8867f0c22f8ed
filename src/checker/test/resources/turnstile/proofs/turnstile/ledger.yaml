format: 1
paper: The turnstile
models:
  Two: {module: Turnstile}
java:
  sequential: {junit: "demo.Checks#counts"}
  concurrent: {lincheck: "demo.Checks#plan"}
claims:
  - id: exclusion
    title: One at a time <&> "alone"
    cite: Lemma 1
    statement: At most one process is inside.
    proof: The flag is tested and set in one step.
    uses: marked
    operator: Exclusion
    models: Two
    witness: SomeoneInside
  - id: marked
    title: The flag shows that somebody is inside
    cite: Lemma 2
    statement: The flag is set while a process is inside.
    proof: Only the holder clears it.
    operator: Marked
    models: Two
  - id: busy
    title: It is taken again and again
    cite: Lemma 3
    statement: The flag is set infinitely often.
    proof: Everybody keeps asking.
    operator: Busy
    models: Two
  - id: released
    title: It is given back
    cite: Lemma 4
    statement: The flag is clear infinitely often.
    proof: The holder keeps going.
    operator: Released
    models: Two
  - id: counts
    title: The counter counts
    cite: Lemma 5
    statement: Each pass gets the next number.
    proof: By induction.
    java: sequential
  - id: atomic
    title: The counter is linearizable
    cite: Lemma 6
    statement: Concurrent passes get different numbers.
    proof: The increment is atomic.
    java: concurrent
  - id: fast
    title: It is fast
    cite: Lemma 7
    statement: Passing takes no time.
    proof: None is given.
    open: Time is not modelled.
mutants:
  - id: no-test
    about: The flag is set without being tested.
    breaks: exclusion
    edits: {file: Turnstile.tla, replace: await ~taken;, with: ""}
  - id: split-increment
    about: The increment is a read and a write.
    breaks: atomic
    edits: {file: Counter.java, replace: return count.incrementAndGet();, with: "int next = count.get() + 1; count.set(next); return next;"}
