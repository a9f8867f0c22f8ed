format: 1

mutants:
  - id: hazards-ignored
    about: Cleanup spares no hazard.
    breaks: [safe-after-hazards, no-reuse-while-held]
    edits:
      - file: RecyclingLock.tla
        replace: node[scanned].condition := "unsafe";
        with: skip;

  - id: hazard-not-validated
    about: A process does not check that the head is still in place after it has declared it.
    breaks: no-reuse-while-held
    edits:
      - file: RecyclingLock.tla
        replace: 'if (head[lock] # current) { EndIteration() } else if (mine = Null)'
        with: if (mine = Null)

  - id: follower-takes-head
    about: A follower puts the head in its pool, and not its own node.
    breaks: [one-pool, theorem-9]
    model: Recycling
    edits:
      - file: RecyclingLock.tla
        replace: '{ retiree := mine; goto Withdraw }'
        with: '{ retiree := current; goto Withdraw }'

  - id: leader-keeps-own-node
    about: A leader leaves its own node in its pool. The node before it is lost.
    breaks: stock-is-kept
    edits:
      - file: RecyclingLock.tla
        replace: active[marker] := retiree;
        with: ''

  - id: claim-misses-gap
    about: A process puts the node that it claims in the entry after the one that it took from.
    breaks: pool-entries-differ
    edits:
      - file: RecyclingLock.tla
        replace: active[marker] := retiree;
        with: active[marker + 1] := retiree;

  - id: collect-leaves-unknown
    about: Cleanup collects the safe nodes, but does not call them safe.
    breaks: [unknown-is-passive, pool-never-dry]
    edits:
      - file: RecyclingLock.tla
        replace: if (safe) { node[passive[i]].condition := "safe" };
        with: ''

  - id: claim-keeps-owner
    about: A process does not write its name in a node that it takes over.
    breaks: owner-is-holder
    edits:
      - file: RecyclingLock.tla
        replace: node[retiree].owner := self;
        with: ''

  - id: marks-any-node
    about: Cleanup does not test whose a hazard is.
    breaks: marks-own-nodes
    model: Recycling6x1
    edits:
      - file: RecyclingLock.tla
        replace: 'if (node[scanned].owner # self) { EndUnit() };'
        with: skip;

  - id: small-pools
    about: A pool has only n nodes, and so none to spare for hazards.
    breaks: pool-never-dry
    edits:
      - file: RecyclingLock.tla
        replace: PoolSize == 3 * N
        with: PoolSize == N

  - id: head-reread-when-opposed
    about: ReadHead goes round again for as long as the head has a conflict flag.
    breaks: [lemma-22, lemma-23, lemma-24]
    edits:
      - file: RecyclingLock.tla
        replace: 'if (head[lock] # current) { EndIteration() } else if (mine = Null)'
        with: 'if (head[lock] # current \/ "conflict" \in node[current].state) { EndIteration() } else if (mine = Null)'

  - id: claim-allocates
    about: A process fills the gap in its pool with a new node.
    breaks: theorem-9
    edits:
      - file: RecyclingLock.tla
        replace: node[retiree].owner := self; active[marker] := retiree;
        with: node := Append(node, PoolNode(self)); active[marker] := Len(node);
      - file: Pools.java
        replace: active[marker++] = claimed;
        with: active[marker++] = new PooledNode(me, SAFE);

  - id: counter-does-not-wrap
    about: The helping counter grows without bound.
    breaks: theorem-10
    edits:
      - file: RecyclingLock.tla
        replace: (number % N) + 1
        with: number + 1

  - id: label-drifts
    about: >-
      With node reuse, ConfirmHelpee no longer tests the head, and in the plain lock it still does. The test is not
      needed, as gme/no-test-in-select shows, but the two copies of the label have drifted apart.
    breaks: variants-refine
    edits:
      - file: RecyclingLock.tla
        replace: 'if (head[lock] # current) { successor := mine };'
        with: skip;

  - id: held-node-is-renamed
    about: Cleanup spares no hazard, so a node that a process still holds becomes, to the plain lock, another node.
    breaks: variants-refine
    model: Refinement4x1
    edits:
      - file: RecyclingLock.tla
        replace: node[scanned].condition := "unsafe";
        with: skip;

  - id: missed-helpee-is-helped
    about: A helper goes on with a helpee whose announcement has changed, where the plain lock would have read null.
    breaks: variants-refine
    model: RefinementStalled
    edits:
      - file: RecyclingLock.tla
        replace: 'announce[number] # successor'
        with: 'FALSE'

  - id: plain-label-drifts
    about: The plain lock's TakePrev leaves the link that it reads, and with node reuse it still clears it.
    breaks: variants-refine
    edits:
      - file: GroupLock.tla
        replace: node[mine].prev := Null;
        with: ''

  - id: variants-do-not-wait
    about: A process appends a node without waiting for the session to adjourn.
    breaks: variants-exclude
    edits:
      - file: RecyclingLock.tla
        replace: if (SpinsLocally) { goto Anchor } else { goto AwaitAdjourned }
        with: goto TestHead

  - id: helpee-never-valid
    about: The check on a helpee's hazard always fails, so nobody is helped.
    breaks: variants-help
    model: Recycling6x1
    edits:
      - file: RecyclingLock.tla
        replace: 'announce[number] # successor'
        with: announce[number] = successor

  - id: exit-releases-nobody
    about: A process that leaves an adjourned session lets the sleepers sleep.
    breaks: [lemma-25, lemma-26, no-lost-wake-up, variants-progress]
    model: LocalSpin
    edits:
      - file: RecyclingLock.tla
        replace: if (IsAdjourned(node[current].state)) { sleeper := 1 }
        with: if (FALSE) { sleeper := 1 }

  - id: sleeps-without-looking
    about: A process does not look at the session again after it has named it, and so can miss its release.
    breaks: no-lost-wake-up
    edits:
      - file: RecyclingLock.tla
        replace: if (~IsAdjourned(node[current].state)) { goto AwaitRelease };
        with: if (TRUE) { goto AwaitRelease };

  - id: spins-on-session
    about: A process waits on the session's state, as it would with a cache.
    breaks: local-spinning
    edits:
      - file: RecyclingLock.tla
        replace: if (SpinsLocally) { goto Anchor }
        with: if (FALSE) { goto Anchor }

  - id: polls-session
    about: A process reads the session's state again and again, which blocks nothing but costs a reference each time.
    breaks: dsm-references
    edits:
      - file: RecyclingLock.tla
        replace: '{ goto AwaitRelease };'
        with: '{ goto Anchor };'

  - id: java-skips-validation
    about: The Java does not check that the head is still in place after it has declared it.
    breaks: recycling-lockstep
    edits:
      - file: RecyclingGroupLock.java
        replace: if (head == current) { // ValidateHead
        with: if (current != null) {

  - id: java-collects-hazards
    about: The Java leaves a hazard among the safe nodes. Only a run that is long enough to reuse nodes can see it.
    breaks: recycling-lockstep
    java: recyclingWalks
    edits:
      - file: Pools.java
        replace: marker = unsafe;
        with: marker = 0;

  - id: java-releases-anybody
    about: The Java clears the leader's entry of ready with a write, whatever session that names.
    breaks: local-spin-lockstep
    java: localSpinLockstep2x1
    edits:
      - file: LocalSpinGroupLock.java
        replace: ready.compareAndSet(successor.owner(), current, null);
        with: ready.set(successor.owner(), null);
