format: 1

# Each of these weakens one access. Where robustness is lost, the check finds an execution that no interleaving gives,
# though its results are right.

mutants:
  - id: left-turned-by-acquire
    about: A left edge's up pointer is turned with acquire only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      file: bottomup/Node.java
      replace: (boolean) Edge.UP.compareAndSet(left
      with: (Node) Edge.UP.compareAndExchangeAcquire(left

  - id: right-turned-by-acquire
    about: A right edge's up pointer is turned with acquire only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      file: bottomup/Node.java
      replace: (boolean) Edge.UP.compareAndSet(right
      with: (Node) Edge.UP.compareAndExchangeAcquire(right

  - id: swapped-by-release
    about: A subtree is swapped in with release only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      file: bottomup/NodeLocks.java
      replace: Edge.DOWN.compareAndSet(
      with: locked.old() == (Node) Edge.DOWN.compareAndExchangeRelease(

  - id: claimed-by-release
    about: A free node is claimed with release only. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      file: bottomup/NodeLocks.java
      replace: '!Node.OPERATION.compareAndSet('
      with: null != (Claim) Node.OPERATION.compareAndExchangeRelease(

  - id: taken-by-release
    about: A node is taken from a rival with release only. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      file: bottomup/NodeLocks.java
      replace: '&& Node.OPERATION.compareAndSet('
      with: '&& holder == (Claim) Node.OPERATION.compareAndExchangeRelease('

  - id: status-changed-by-release
    about: An operation's status is changed with release only. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      file: bottomup/Operation.java
      replace: DETAILS.compareAndSet(
      with: from == (Details) DETAILS.compareAndExchangeRelease(
