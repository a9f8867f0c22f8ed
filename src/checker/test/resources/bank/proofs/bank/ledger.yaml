format: 1
models:
  Two: {module: Bank}
claims:
  - id: sound
    title: No overdraft
    cite: Lemma 1
    statement: No account goes below zero.
    proof: The balance is tested as the money moves.
    operator: Sound
    models: Two
errata:
  - id: stale-test
    kind: design
    cite: Figure 1
    about: The teller tests the balance that it saw earlier.
    counterexample: Both look, and both move.
    repair: Test it again.
    breaks: sound
    edits: {file: Bank.tla, replace: IF balance.a >= 2, with: "IF seen[t] >= 2"}
mutants:
  - id: stricter
    about: The claim asks for too much.
    breaks: sound
    edits: {file: Bank.tla, replace: "balance[account] >= 0", with: "balance[account] # 2"}
