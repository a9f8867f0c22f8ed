format: 1
models:
  Cut: {module: Dial}
  Many: {module: Dial}
  Random: {module: Dial}
claims:
  - {id: small-under-constraint, title: T, cite: C, statement: S, proof: P, models: Cut, operator: Small}
  - {id: rises-under-constraint, title: T, cite: C, statement: S, proof: P, models: Cut, operator: Rises}
  - {id: settles-under-constraint, title: T, cite: C, statement: S, proof: P, models: Cut, operator: Settles}
  - {id: small-among-many, title: T, cite: C, statement: S, proof: P, models: Many, operator: Small}
  - {id: stays-among-many, title: T, cite: C, statement: S, proof: P, models: Many, operator: Settles}
  - {id: small-at-random, title: T, cite: C, statement: S, proof: P, models: Random, operator: Small}
  - {id: witness-at-random, title: T, cite: C, statement: S, proof: P, models: Random, operator: Small, witness: Large}
