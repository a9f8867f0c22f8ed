format: 1
models:
  Wide: {module: Grid}
claims:
  - {id: inside, title: T, cite: C, statement: S, proof: P, models: Wide, operator: Inside}
  - {id: rises, title: T, cite: C, statement: S, proof: P, models: Wide, operator: Rises}
  - {id: ends, title: T, cite: C, statement: S, proof: P, models: Wide, operator: Ends}
