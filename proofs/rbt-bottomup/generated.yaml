format: 1

# What generated mutants are made of. The other modules hold claims, ghost variables and proofs.
algorithm:
  - BottomUpNodes.tla
  - BottomUpTree.tla
  - NodeLocks.tla
  - Transformation.tla
  - rbt/bottomup/BottomUpRedBlackTree.java
  - rbt/bottomup/Draft.java
  - rbt/bottomup/Tree.java
  - rbt/bottomup/Child.java
  - rbt/bottomup/Edge.java
  - rbt/bottomup/Subtree.java
  - rbt/bottomup/Operation.java
  - rbt/bottomup/Details.java
  - rbt/bottomup/Node.java
  - rbt/bottomup/NodeLocks.java
