format: 1

# What generated mutants are made of. The other modules hold claims, ghost variables and proofs.
algorithm:
  - Modifying.tla
  - Seeking.tla
  - Windows.tla
  - structures/internal/Window.java
  - rbt/locking/Sighting.java
  - rbt/locking/Successor.java
  - rbt/locking/Tree.java
  - rbt/locking/Branch.java
  - rbt/locking/Transaction.java
  - rbt/locking/Seek.java
  - rbt/locking/LockingRedBlackTree.java
