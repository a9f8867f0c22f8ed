format: 1

# What generated mutants are made of. The other modules hold claims, ghost variables and proofs.
algorithm:
  - GroupLock.tla
  - SessionState.tla
  - EagerLock.tla
  - LocalSpinning.tla
  - RecyclingLock.tla
  - structures/gme/Pools.java
  - structures/gme/Family.java
  - structures/gme/FreshNode.java
  - structures/gme/StarvationFreeGroupLock.java
  - structures/gme/RecyclingGroupLock.java
  - structures/gme/Tenant.java
  - structures/gme/Passage.java
  - structures/gme/LocalSpinGroupLock.java
  - structures/gme/Slots.java
  - structures/gme/Node.java
  - structures/gme/PooledNode.java
  - structures/gme/EagerGroupLock.java
