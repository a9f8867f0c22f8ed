format: 1

# Each of these weakens one access. Where robustness is lost, the check finds an execution that no interleaving gives,
# though its results are right.

mutants:
  - id: child-acquired
    about: A search reads the pointer nodes below the root in acquire mode. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - &pointer
        file: waitfree/Pointer.java
        replace: volatile Data data;
        with: |-
          volatile Data data;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Pointer.class, "data", Data.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: waitfree/Search.java
        replace: 'data.towards(order, key, brief).data'
        with: '(Data) Pointer.WEAK.getAcquire(data.towards(order, key, brief))'

  - id: anchor-acquired
    about: A window's anchor is read in acquire mode. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - *pointer
      - {file: waitfree/Tree.java, replace: pointer.data, with: (Data) Pointer.WEAK.getAcquire(pointer)}

  - id: injects-by-acquire
    about: An operation is injected with acquire only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *pointer
      - file: waitfree/Tree.java
        replace: 'Pointer.DATA.compareAndSet(root, data, owned)'
        with: '(Data) Pointer.WEAK.compareAndExchangeAcquire(root, data, owned) == data'

  - id: slides-by-acquire
    about: A slide takes the next node with acquire only. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *pointer
      - {file: waitfree/Transaction.java, replace: Pointer.DATA.compareAndSet(to, with: Pointer.WEAK.compareAndExchangeAcquire(to}

  - id: window-left-by-release
    about: A window is replaced with release only. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - *pointer
      - file: waitfree/Transaction.java
        replace: 'Pointer.DATA.compareAndSet(pointer, data, left)'
        with: '(Data) Pointer.WEAK.compareAndExchangeRelease(pointer, data, left) == data'

  - id: opaque-iterator-root
    about: An iterator reads the root in opaque mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *pointer
      - {file: waitfree/WaitFreeRedBlackTree.java, replace: tree.root.data, with: (Data) Pointer.WEAK.getOpaque(tree.root)}

  - id: opaque-iterator-child
    about: An iterator reads the pointer nodes below the root in opaque mode. Robustness is lost.
    breaks: iteration
    java: iteration
    edits:
      - *pointer
      - file: waitfree/WaitFreeRedBlackTree.java
        replace: 'data.child(goesLeft ? Side.LEFT : Side.RIGHT).data'
        with: '(Data) Pointer.WEAK.getOpaque(data.child(goesLeft ? Side.LEFT : Side.RIGHT))'

  - id: position-moved-by-acquire
    about: An operation's position is moved with acquire only. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - &position
        file: waitfree/Operation.java
        replace: volatile Position position;
        with: |-
          volatile Position position;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(Operation.class, "position", Position.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - {file: waitfree/Data.java, replace: Operation.POSITION.compareAndSet(, with: Operation.WEAK.compareAndExchangeAcquire(}

  - id: opaque-other-position
    about: A helper reads another operation's position in opaque mode. Robustness is lost.
    breaks: robust
    java: memory
    edits:
      - *position
      - {file: waitfree/Tree.java, replace: 'null && op.position', with: 'null && (Position) Operation.WEAK.getOpaque(op)'}

  - id: gate-passed-by-release
    about: A gate is passed with release only. The calls can give wrong results.
    breaks: robust
    java: memory
    edits:
      - &gate
        file: ValueRecord.java
        replace: volatile Gate gate;
        with: |-
          volatile Gate gate;
          static final java.lang.invoke.VarHandle WEAK;
          static {
              try {
                  WEAK = java.lang.invoke.MethodHandles.lookup().findVarHandle(ValueRecord.class, "gate", Gate.class);
              } catch (ReflectiveOperationException e) {
                  throw new ExceptionInInitializerError(e);
              }
          }
      - file: waitfree/ValueRecord.java
        replace: 'GATE.compareAndSet(this, seen, passed)'
        with: '(Gate) WEAK.compareAndExchangeRelease(this, seen, passed) == seen'

  - id: sweep-acquired
    about: A sweep reads the slots in acquire mode. Robustness is lost.
    breaks: robust
    java: memory
    edits: {file: waitfree/Slot.java, replace: taken.get(), with: taken.getAcquire()}

  - id: slot-taken-by-acquire
    about: A slot is taken with acquire only. The calls can give wrong results.
    breaks: slots
    java: oneSweep
    edits:
      file: waitfree/Slot.java
      replace: 'slot.taken.compareAndSet(false, true)'
      with: '!slot.taken.compareAndExchangeAcquire(false, true)'
