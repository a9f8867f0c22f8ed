format: 1

models:
  Two: {module: Roll}

java:
  steps: {lockstep: demo.Harness, model: Two}

claims:
  - {id: matches, title: The Java matches, cite: None, statement: Step for step., proof: By eye., java: steps}
  - {id: signed, title: All have signed, cite: None, statement: Nobody leaves early., proof: They wait., operator: AllSigned, models: Two}

mutants:
  - id: no-wait
    about: One signature is enough.
    breaks: signed
    replay: steps
    edits:
      - {file: Roll.tla, replace: await Cardinality(DOMAIN node) = N, with: await node /= <<>>}
      - {file: Roll.java, replace: < signers, with: < 1}
