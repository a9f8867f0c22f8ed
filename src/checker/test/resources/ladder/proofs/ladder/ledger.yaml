format: 1
models:
  Tall: {like: Short, constants: Rungs = 5}
  Short: {module: Ladder}
  Of: {like: Tall, tier: full, each: {Rungs: [3, 4]}}
claims:
  - id: below
    title: No rung is above the ceiling
    cite: Its maker
    statement: The climber stays below the ceiling.
    proof: The ladder is short enough.
    operator: Below
    models: [Short, Tall, Of]
