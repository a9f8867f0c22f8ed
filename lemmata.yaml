format: 1

# Compiled afresh for every run of the Java checks.
sources:
  - src/structures/main/java
  - src/harnesses/main/java
