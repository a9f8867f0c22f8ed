format: 1

# Other readings of the text, and other printings of it, that do no harm.
editions:
  - id: no-test-in-select
    cite: line 98, which the paper by Gokhale and Mittal lacks
    about: >-
      SelectNextNode does not test that the head is still the same. If it is not, the append that follows fails anyway.
    keeps: [theorem-1, lemma-6, lemma-7, variants-exclude, no-reuse-while-held]
    edits:
      - file: GroupLock.tla
        replace: 'if (head[lock] # current) { successor := mine };'
        with: skip;
      - file: RecyclingLock.tla
        replace: 'if (head[lock] # current) { successor := mine };'
        with: skip;

  - id: leader-test-by-announcement
    cite: line 53, against line 63 of the paper by Gokhale and Mittal
    about: A process finds that it leads by reading its announcement, and not a local copy. Nobody else writes that.
    keeps: [theorem-1, lemma-3]
    edits:
      - file: GroupLock.tla
        replace: if (current = mine)
        with: if (current = announce[self])

  - id: adjourned-first-node
    cite: the prose of section 4.2, against line 15
    about: >-
      The first node starts as adjourned, as the prose has it. The pseudocode starts it as leaderless, and the first
      request adjourns it.
    keeps: [theorem-1, lemma-14, theorem-4]
    edits:
      - file: GroupLock.tla
        replace: '!.state = {"leaderless"}'
        with: '!.state = {"leaderless", "conflict", "vacant"}'

  - id: arbitrary-first-node
    cite: the comment after line 17
    about: The first node has a real session, a real owner and the last number. A request may then join it as a follower.
    keeps: [theorem-1, lemma-14, turn-in-range, theorem-4]
    edits:
      - file: GroupLock.tla
        replace: NewNode(0, l, Null)
        with: 'NewNode(1, l, CHOOSE s \in Sessions : TRUE)'
      - file: GroupLock.tla
        replace: '!.number = 1]'
        with: '!.number = N]'

  - id: chapter-6-cleanup
    cite: lines 288-295
    about: >-
      Chapter 6's Cleanup has no unknown condition. It retires the passive pool's nodes and calls them safe, and then
      marks unsafe any hazard that is retired and its own. The label is then wrong for a time, but is read only when right.
    keeps: [no-reuse-while-held, theorem-9, variants-exclude, variants-progress]
    model: LocalSpin4x1
    edits:
      - file: RecyclingLock.tla
        replace: node[passive[unit + 1]].condition := "unknown";
        with: |
          node[passive[unit + 1]].state := Flags;
          MarkSafe: node[passive[unit + 1]].condition := "safe";
      - file: RecyclingLock.tla
        replace: '\* 149 if (node[scanned].condition # "unknown")'
        with: if (~IsRetired(node[scanned].state))
      - file: RecyclingLock.tla
        replace: '\* 151 if (node[scanned].condition # "unknown") { EndUnit() };'
        with: skip;
      - file: RecyclingLock.tla
        replace: safe = node[passive[i]].condition = "unknown"
        with: safe = node[passive[i]].condition = "safe"
      - file: RecyclingLockSafety.tla
        replace: '{"MarkUnknown",'
        with: '{"MarkUnknown", "MarkSafe",'
