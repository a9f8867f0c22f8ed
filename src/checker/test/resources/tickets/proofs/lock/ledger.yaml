format: 1
models:
  Two: {module: Tickets}
claims:
  - id: excludes
    title: One process at a time is inside
    cite: Folklore
    statement: No two processes are inside at once.
    proof: Tickets differ, and only one is called.
    operator: Excludes
    models: Two
    induction: {model: Two, invariant: Invariant}
