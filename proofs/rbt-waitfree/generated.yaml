format: 1

# What generated mutants are made of. The other modules hold claims, ghost variables and proofs.
algorithm:
  - Gates.tla
  - MapOperations.tla
  - Records.tla
  - Transactions.tla
  - rbt/waitfree/Tree.java
  - rbt/waitfree/Data.java
  - rbt/waitfree/Transaction.java
  - rbt/waitfree/ValueRecord.java
  - rbt/waitfree/Slot.java
  - rbt/waitfree/Operation.java
  - rbt/waitfree/WaitFreeRedBlackTree.java
  - rbt/waitfree/Pointer.java
  - rbt/waitfree/Search.java
