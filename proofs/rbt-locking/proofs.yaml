format: 1

# A proof for all sizes. TLC checks the same claim in this small model.

models:
  RulesProof: {module: WindowRulesProof}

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

mutants:
  - id: rotation-forgets-the-colour
    about: When a delete rotates at a red node, the one that comes up is left black, so its subtree gains a black level.
    breaks: rules-any-height
    model: RulesProof
    edits: {file: Windows.tla, replace: '!.red = t.red,', with: '!.red = FALSE,'}
