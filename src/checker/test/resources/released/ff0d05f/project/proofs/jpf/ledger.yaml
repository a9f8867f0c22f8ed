format: 1

java:
  paths: {jpf: Race}

claims:
  - {id: no-loss, title: No pass is lost, cite: None, statement: Both passes count., proof: The increment is atomic., java: paths}

mutants:
  - id: split-increment
    about: The increment is a read and a write.
    breaks: no-loss
    edits: {file: Counter.java, replace: return count.incrementAndGet();, with: "int next = count.get() + 1; count.set(next); return next;"}
