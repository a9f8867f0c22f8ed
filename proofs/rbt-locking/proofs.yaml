format: 1

# Proofs for all sizes. TLC checks the same claims in these small models.

models:
  RulesProof: {module: WindowRulesProof}
  TransactionProof: {module: WindowTransactionProof}

claims:
  - id: rules-any-height
    title: Each rebalancing rule keeps order and balance, at any black height
    cite: section 7.1, which gives the rules; the claim is ours
    statement: >-
      Take any one rule that attaches or detaches a leaf, splits or thins a node, or mends a red child or a short one, over
      subtrees of any black height and with any keys. It keeps the keys in order, and adds or drops only the operation's.
      It keeps the colour rule and the black height, except for the one fault that it may hand to the rule above it: a
      red child of a red top, or a subtree that it reports as one level short. This is less than Axiom 1, which is about
      a whole transaction and the nodes around it.
    proof: >-
      A rule looks at a few nodes near the top of its window, and moves the subtrees below them whole. So there are
      finitely many cases, in each of which the black height and the keys are unknowns.
    operator: RulesKeepOrderAndBalance
    models: RulesProof
    induction: {model: RulesProof, invariant: IsCase}
    witness:
      - AttachOverwrites
      - AttachGoesLeft
      - AttachGoesRight
      - MendRedDoesNothing
      - MendRedFlips
      - MendRedRotates
      - MendRedRotatesTwice
      - SomeChildIsSplit
      - DetachLosesALevel
      - DetachTakesARedTop
      - DetachLiftsARedSibling
      - MendShortPassesUp
      - MendShortAbsorbs
      - MendShortUsesTheFarNephew
      - MendShortUsesTheNearNephew
      - MendShortRotatesAndAbsorbs
      - MendShortRotatesToTheFar
      - MendShortRotatesToTheNear
      - SomeChildIsThinned

  - id: insert-any-height
    title: An insert's whole transaction keeps its subtree legal, at any black height
    cite: &axiom Axiom 1, of the subtree below the anchor; the claim is ours
    statement: >-
      Take any red-black subtree, of any black height and with any keys, and run one transaction of an insert at its top.
      It opens at most 14 nodes, and gives a red-black subtree for the same range of keys. Each subtree below the window
      stays, with its colour and its range. If the anchor was admissible, the black height is the same, and a black
      branch is not replaced by a red one. Otherwise, as only at the root, the height grows by one. The insert has then
      had its effect, or has had none and is admissible further down. Unlike Axiom 1, this does not speak of the tree
      above the anchor, or of the copying of the window.
    proof: >-
      Whenever the rules want to open a node, try each top that its subtree can have. That gives finitely many windows, in
      each of which the black height and the keys are unknowns.
    operator: InsertsAreLegal
    models: TransactionProof
    induction: {model: TransactionProof, invariant: IsCase, tier: full}
    witness: [InsertOverwrites, InsertRotates, InsertSplitsAndRotatesTwice, InsertRecoloursTheRoot]

  - id: delete-any-height
    title: A delete's whole transaction keeps its subtree legal, at any black height
    cite: *axiom
    statement: >-
      The same as for an insert, at any anchor that is a branch, except that a root that was not admissible loses a black
      level.
    proof: As for an insert.
    operator: DeletesAreLegal
    models: TransactionProof
    induction: {model: TransactionProof, invariant: IsCase, tier: full}
    witness: [DeleteDetaches, DeleteThinsToTheFar, DeleteThinsAndRotates, DeleteRecoloursTheRoot]

mutants:
  - id: rotation-forgets-the-colour
    about: When a delete rotates at a red node, the one that comes up is left black, so its subtree gains a black level.
    breaks: rules-any-height
    model: RulesProof
    edits: {file: Windows.tla, replace: '!.red = t.red,', with: '!.red = FALSE,'}

  - id: split-moves-to-the-red-node
    about: After a split, an insert moves on to the node that it has just made red, which is not admissible.
    breaks: insert-any-height
    model: TransactionProof
    edits: {file: Windows.tla, replace: 'child[Side(child, op.key)], {"split"}', with: 'child, {"split"}'}

  - id: thinning-is-not-mended
    about: A delete makes a node red, and does not report that its subtree has lost a black level.
    breaks: delete-any-height
    model: TransactionProof
    edits: {file: Windows.tla, replace: '{"thin"}), TRUE)', with: '{"thin"}), FALSE)'}
