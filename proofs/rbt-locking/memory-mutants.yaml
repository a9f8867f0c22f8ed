format: 1

# Each of these weakens one access. Where robustness is lost, the check finds an execution that no interleaving gives,
# though its results are right.

mutants:
  - id: locked-by-release
    about: A branch is locked with release only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - &branch
        file: locking/Branch.java
        replace: volatile int scm;
        with: |-
          volatile int scm;
          static final java.lang.invoke.VarHandle LOCK;
          static {
              try {
                  LOCK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Branch.class, "scm", int.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: locking/Branch.java
        replace: 'SCM.compareAndSet(this, FREE, LOCKED)'
        with: '(int) LOCK.compareAndExchangeRelease(this, FREE, LOCKED) == FREE'

  - id: ticks-by-acquire
    about: The clock ticks with acquire only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - &clock
        file: locking/Tree.java
        replace: volatile long clock;
        with: |-
          volatile long clock;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Tree.class, "clock", long.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: locking/Tree.java, replace: CLOCK.incrementAndGet(this), with: '(long) WEAK.getAndAddAcquire(this, 1L) + 1'}

  - id: opaque-heavy-clock
    about: A heavy seek reads the clock in opaque mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *clock
      - {file: locking/Seek.java, replace: long since = tree.clock, with: long since = (long) Tree.WEAK.getOpaque(tree)}

  - id: opaque-iterator-clock
    about: An iterator reads the clock in opaque mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *clock
      - {file: locking/Successor.java, replace: tree.clock, with: (long) Tree.WEAK.getOpaque(tree)}
