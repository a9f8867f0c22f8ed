format: 1

# Each entry undoes one repair and leaves the others in place. Scenarios are in specs/lib/TreeScenarios.tla.
# checks.yaml has the notation.

errata:
  - id: shallow-window
    kind: design
    cite: section IV.A.3, and figure 5
    about: >-
      The window is given a depth of 2: its root and two children. Tarjan's cases look along up to nine nodes of the
      path, and need a window of up to 14. The report does not say how its window moves. We have it move to the child on
      the path, the only other node that it has, whether or not the invariant holds there.
    counterexample: "B(10 R(20 *)): A12 alone. It moves to the red branch and makes that black, which lengthens two paths of three."
    repair: The window grows until one of Tarjan's cases applies.
    breaks: [owners-are-admissible, valid-tree]
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"redChild"}'}
      - {file: Windows.tla, replace: "IF child.red THEN InsertBelow(child, op, full)", with: "IF TRUE THEN Moves(child, child, {})"}
      - {file: Window.java, replace: "invariantPath(child) != null) { next = child; // (b);", with: "invariantPath(child) != null || true) { next = child; // (b);"}

  - id: window-moves-up
    kind: typo
    cite: section II, case (b) of insertion
    about: >-
      On meeting a black node with a black child, the insert is to go on from its parent. That may be red, or be the node
      at which it is already anchored.
    counterexample: "B(R(B(10 20) B(30 40)) B(50 *)): A2 alone. It is anchored at the red branch."
    repair: Go on from the node itself, as section 7.1.2 of Gokhale's dissertation has it.
    breaks: owners-are-admissible
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"pastRed"}'}
      - {file: Windows.tla, replace: "TRUE, Moves(child, child, {})", with: "TRUE, Moves(child, t, {})"}
      - {file: Window.java, replace: "next = child; // (b);", with: "next = branch; // (b);"}

  - id: shared-index
    kind: design
    cite: figure 3, without transactions
    about: >-
      Select reads one shared index, and reads it again to increment it. Two processes can get the same slot and step the
      index twice. It is then back where it was with a slot passed over, which can happen every time.
    counterexample: >-
      *: A2 / A4 A6. Both read 1. One writes 2; the other reads that, and writes 1. The next turn goes to slot 1 again.
    repair: Each slot has its own index.
    breaks: round-robin
    model: Steps
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'BothWays == Every \cup', with: 'BothWays == {Case.twoAfterOne} Others =='}
      - {file: WaitFreeProgress.tla, replace: steps + Count(p = 1), with: "0"}
      - {file: WaitFreeTree.tla, replace: "[root |-> Root,", with: "[index |-> 1, root |-> Root,"}
      - {file: MapOperations.tla, replace: IN HelpInTurn(v.own.turn), with: 'IN Read("ReadIndex", Map, "index", <<>>)'}
      - file: MapOperations.tla
        replace: '[] at = "Sealed" ->'
        with: |-
          [] at = "ReadIndex" -> Read("RereadIndex", Map, "index", [turn |-> got])
              [] at = "RereadIndex" -> Write("WriteIndex", Map, "index", Following(got), Null) \o HelpInTurn(v.turn)
              [] at = "Sealed" ->
      - {file: waitfree/Tree.java, replace: final Order order;, with: final Order order; volatile int index;}
      - file: waitfree/Tree.java
        replace: helpInTurn(slots[own.turn]);
        with: int turn = index; index = (index + 1) % slots.length; helpInTurn(slots[turn]);

  - id: fresh-pointer
    kind: design
    cite: figure 2
    about: >-
      The swap that takes the root expects a pointer object that has just been allocated. It compares addresses, so it
      never succeeds.
    counterexample: "*: A2 alone. It tries for ever."
    repair: Expect what was read.
    breaks: wait-free
    model: Steps
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'BothWays == Every \cup', with: 'BothWays == {Of(<<>>, << <<Add(2)>> >>)} Others =='}
      - {file: Transactions.tla, replace: 'Cas("Inject", Root, "data", v.data,', with: 'Cas("Inject", Root, "data", Null,'}
      - {file: waitfree/Tree.java, replace: "compareAndSet(root, data, owned)", with: "compareAndSet(root, data.ownedBy(op), owned)"}

lessons:
  - id: passive-leaf
    cite: sections III.B and V.B
    about: >-
      The argument has a search take effect when it finds an active leaf. As the report admits, the leaf may be passive by
      then, and the search takes effect earlier.
    counterexample: "B(10 *): R10 / A10 C10. A search reads the root, the key is removed, and the search finds its leaf."
    refutes: FoundLeafIsActive
    model: Passive
