format: 1

# Each erratum undoes one repair and leaves the others in place. A withdrawn entry is a plain mutant. Scenarios are in
# specs/lib/TreeScenarios.tla. checks.yaml has the notation.

errata:
  - id: shallow-window
    kind: gap
    cite: section IV.A.3, and figure 5
    about: >-
      The window of nodes that an update may change is too small for the rules that keep the tree balanced. The window
      is given a depth of 2: its root and two children. The cases of section II look further, along as many as four
      black nodes, and our rules for them need a window of up to 14. The report does not say how so small a window
      applies them, or how it moves. We have it move to the child on the path, the only other node that it has, whether
      or not the invariant holds there. Other ways have not been tried.
    counterexample: >-
      B(10 R(20 *)): A12 alone. It moves to the red branch and makes that black, as section II does with its current node.
      The paths through it are then too long.
    repair: The window grows until one of Tarjan's cases applies.
    breaks: [owners-are-admissible, valid-tree]
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"redChild"}'}
      - {file: Windows.tla, replace: "IF child.red THEN InsertBelow(child, op, full)", with: "IF TRUE THEN Moves(child, child, {})"}
      - {file: Window.java, replace: "invariantPath(child) != null) { next = child; // (b);", with: "invariantPath(child) != null || true) { next = child; // (b);"}

  - id: window-moves-up
    withdrawn: >-
      On meeting a black node with a black child, the insert is to go on from "its parent". That can be read as the parent
      of the black child, which is the node that it has met. The rule is then right, and is that of section 7.1.2 of
      Gokhale's dissertation.
    cite: section II, case (b) of insertion
    about: >-
      The edits have an insert go on from the parent of the black node that it has met. That may be red, or be the node at
      which it is already anchored.
    breaks: owners-are-admissible
    model: Directed
    replay: lockstep
    edits:
      - {file: TreeScenarios.tla, replace: 'name \in Names', with: 'name \in {"pastRed"}'}
      - {file: Windows.tla, replace: "TRUE, Moves(child, child, {})", with: "TRUE, Moves(child, t, {})"}
      - {file: Window.java, replace: "next = child; // (b);", with: "next = branch; // (b);"}

  - id: shared-index
    withdrawn: >-
      Figure 3 is printed with TM_READ and TM_WRITE, and by section IV.C one of two transactions that conflict is aborted.
      The report does not print Select without transactions. By section IV.C, a TM_WRITE may stand for a compare-and-swap
      as well as for an assignment.
    cite: figure 3, and section IV.C
    about: >-
      The edits give all processes one index of the slot to help next, and step it with plain reads and a write. Two
      processes can then get the same slot and step the index twice, which passes a slot over.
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
    kind: typo
    cite: figure 2
    about: >-
      The swap that takes the root expects the address of a pointer object that has just been allocated, so it never
      succeeds. Section IV.A.1 shows what is meant: to compare what the two objects hold, a data node and a flag.
    counterexample: >-
      *: A2 alone. It never gets the root. The figure shows one attempt, and our loop tries for ever.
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
      then. Such a search has to take effect earlier.
    counterexample: "B(10 *): R10 / A10 C10. A search reads the root, the key is removed, and the search finds its leaf."
    refutes: FoundLeafIsActive
    model: Passive
