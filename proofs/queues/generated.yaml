format: 1

# What generated mutants are made of. The other modules hold claims, ghost variables and proofs.
algorithm:
  - BatchQueue.tla
  - FastForward.tla
  - Lamport.tla
  - LockBased.tla
  - Locks.tla
  - MCRingBuffer.tla
  - MichaelScott.tla
  - TsigasZhang.tla
  - structures/queue/MichaelScottQueue.java
  - structures/queue/LamportQueue.java
  - structures/queue/FastForwardQueue.java
  - structures/queue/LockBasedQueue.java
  - structures/queue/MCRingBuffer.java
  - structures/queue/BakeryLock.java
  - structures/queue/SpinLock.java
  - structures/queue/TsigasZhangQueue.java
  - structures/queue/Seats.java
  - structures/queue/Cursor.java
  - structures/queue/BatchQueue.java
  - structures/queue/ListNode.java
