format: 1
java:
  handOver:
    explore: demo.Mailbox(-1)
    spec: demo.Slot
    scenarios:
      - put(7) / take()
    robust: true
claims:
  - id: delivers
    title: The letter arrives whole
    cite: Mailbox.java
    statement: A take returns the letter, or says that there is none.
    proof: The flag is written with release, and read with acquire.
    java: handOver
mutants:
  - id: opaque-flag
    about: The flag is no longer written with release.
    edits:
      - {file: Mailbox.java, replace: full.setRelease, with: full.setOpaque}
    breaks: delivers
