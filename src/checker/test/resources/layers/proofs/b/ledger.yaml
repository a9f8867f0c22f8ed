format: 1
models:
  One: {module: Still}
java:
  own: {junit: "b.Own#passes"}
claims:
  - {id: same, title: T, cite: C, statement: S, proof: P, models: One, operator: Same}
  - {id: own, title: T, cite: C, statement: S, proof: P, java: own}
