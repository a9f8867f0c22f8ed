format: 1

# Lemmata compiles these itself for the Java checks.
sources:
  - src/structures/main/java
  - src/harnesses/main/java
