format: 1
models:
  Three: {module: Up}
java:
  direct: {junit: "a.Direct#passes"}
  loading: {junit: "a.Loading#passes"}
claims:
  - {id: small, title: T, cite: C, statement: S, proof: P, models: Three, operator: Small}
  - {id: tiny, title: It is false, cite: C, statement: S, proof: P, models: Three, operator: Tiny}
  - {id: direct, title: T, cite: C, statement: S, proof: P, java: direct}
  - {id: loading, title: T, cite: C, statement: S, proof: P, java: loading}
mutants:
  - id: starts-high
    about: It starts from a value in a module that the original does not extend.
    breaks: small
    edits: [{file: Up.tla, replace: Jarred, with: "Jarred, Spare"}, {file: Up.tla, replace: x = 0, with: x = Start}]
  - id: asks-elsewhere
    about: It uses a class that the original does not.
    breaks: direct
    edits: {file: Middle.java, replace: Deep.two(), with: b.Plugin.get()}
