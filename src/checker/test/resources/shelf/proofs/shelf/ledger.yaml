format: 1
models:
  Two: {module: Shelf}
java:
  steps: {lockstep: demo.Harness, model: Two}
claims:
  - {id: matches, title: The Java matches, cite: None, statement: Step for step., proof: By eye., java: steps}
