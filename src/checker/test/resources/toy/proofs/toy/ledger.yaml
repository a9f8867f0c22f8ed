format: 1
java:
  noLock: {grep: toy.Cell, word: synchronized}
claims:
  - id: lock-free
    title: The cell takes no lock
    cite: Its author
    statement: No method of the cell is synchronized.
    proof: By reading it.
    java: noLock
mutants:
  - id: locked
    about: A getter takes the cell's lock.
    edits:
      - {file: Cell.java, replace: "volatile int value;", with: "synchronized int get() { return 0; }"}
    breaks: lock-free
