format: 1

# What generated mutants are made of. The other modules hold claims, ghost variables and proofs.
algorithm:
  - Links.tla
  - Operations.tla
  - Removal.tla
  - Search.tla
  - structures/bst/Removal.java
  - structures/bst/Link.java
  - structures/bst/LockFreeBst.java
  - structures/bst/Node.java
  - structures/bst/Search.java
