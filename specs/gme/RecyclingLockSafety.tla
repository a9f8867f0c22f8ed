------------------------ MODULE RecyclingLockSafety ------------------------
(***************************************************************************)
(* Why it is safe to reuse nodes, and what it costs.  A name that starts   *)
(* with Some is a witness.                                                 *)
(***************************************************************************)
EXTENDS RecyclingLockAccesses, Counting

Resetting == {"ResetSize", "ResetNext", "ResetPrev", "ResetState", "ResetNumber", "Announce"}
Scanning == {"TestUnknown", "TestOwner", "RetestUnknown", "MarkUnsafe"}
Preparing == {"MarkUnknown", "ReadHazard", "Collect", "TakeNode"} \cup Scanning

Entering(p) == mine[p] # Null \/ pc[p] \in Preparing
Leaving(p) == lock[p] # Null /\ ~Entering(p)
Inside(p, l) == wants[p][l] # Null /\ lock[p] # l

Range(f) == {f[i] : i \in DOMAIN f}
Pooled(p) == Range(active[p]) \cup Range(passive[p])
Heads == Range(head)

-----------------------------------------------------------------------------
(* Ghost variables, which the algorithm never reads. *)

VARIABLES
  switches,  \* [p]: sessions established on p's lock since it announced its request
  reads,     \* [p]: iterations begun in this call of ReadHead
  moves,     \* [p]: sessions established during that call
  allReads,  \* [p]: iterations begun in all calls of ReadHead in this entry section
  lingering  \* <<p, j>>: hazard[p][j] has held its node ever since that was retired

ghosts == <<switches, reads, moves, allReads, lingering>>

Nobody == [p \in Procs |-> 0]
Slots == Procs \X {1, 2}

GhostInit == switches = Nobody /\ reads = Nobody /\ moves = Nobody /\ allReads = Nobody /\ lingering = {}

GhostStep(p) ==
  LET Passed(q) == Count(head' # head /\ lock[q] = lock[p])
      continues == pc[p] \in {"ReadHead", "ProtectHead"} \/ (pc[p] = "ValidateHead" /\ pc'[p] = "ReadHead")
  IN /\ switches' = [q \in Procs |-> IF announce'[q] = Null THEN 0 ELSE switches[q] + Passed(q)]
     /\ reads' = [reads EXCEPT ![p] = IF continues THEN @ + Count(pc[p] = "ReadHead") ELSE 0]
     /\ moves' = [q \in Procs |-> IF reads'[q] = 0 THEN 0 ELSE moves[q] + Passed(q)]
     /\ allReads' = [allReads EXCEPT ![p] = IF announce'[p] = Null THEN 0 ELSE @ + Count(pc[p] = "ReadHead")]
     /\ lingering' = IF pc[p] = "Retire"
                     THEN lingering \cup {s \in Slots : hazard[s[1]][s[2]] = retiree[p]}
                     ELSE {s \in lingering : hazard'[s[1]][s[2]] = hazard[s[1]][s[2]]}

SafetySpec == Init /\ GhostInit /\ [][\E p \in Procs : Proc(p) /\ GhostStep(p)]_<<vars, ghosts>>

-----------------------------------------------------------------------------
(* The four properties of section 4.3, and what it concludes from them. *)

SafeOnlyAfterHazardsHaveGone ==
  /\ \A s \in lingering : node[hazard[s[1]][s[2]]].condition # "safe"
  /\ \A p \in Procs : pc[p] = "TakeNode" /\ marker[p] <= PoolSize =>
       LET taken == node[active[p][marker[p]]] IN IsRetired(taken.state) \/ taken.session = Null

SomeNodeKeptBackByHazard == \E p \in Procs : pc[p] = "TakeNode" /\ unit[p] = 0 /\ marker[p] > 1

NodeIsInAtMostOnePool == Cardinality(UNION {Pooled(p) : p \in Procs}) = 2 * N * PoolSize

SomeNodeChangedPools == \E p \in Procs : \E n \in Pooled(p) : n > M /\ FirstHeap[n].owner # p

UnknownOnlyInPassivePool ==
  {n \in DOMAIN node : node[n].condition = "unknown"} \subseteq UNION {Range(passive[p]) : p \in Procs}

SomeHazardInAnothersPassivePool == \E p \in Procs : pc[p] = "TestOwner" /\ scanned[p] \notin Pooled(p)

PooledNodeNamesItsOwner == \A p \in Procs : \A n \in Pooled(p) : node[n].owner = p

MarksOnlyOwnPassivePool == \A p \in Procs : pc[p] = "MarkUnsafe" => scanned[p] \in Range(passive[p])

(***************************************************************************)
(* The nodes that p may yet touch without first checking that they are in  *)
(* place.  Cleanup's look at a hazard is not counted: it reads only the    *)
(* condition and the owner, and allows for reuse.                          *)
(***************************************************************************)
Held(p) ==
  {mine[p], retiree[p], announce[p], ready[p]}
    \cup (IF pc[p] \in {"ProtectHead", "ValidateHead"} THEN {} ELSE {current[p]})
    \cup (IF pc[p] \in {"ProtectHelpee", "ValidateHelpee", "ProtectSuccessor", "RetestHead"} THEN {}
          ELSE {successor[p]})

NoReuseWhileHeld ==
  \A p \in Procs : pc[p] \in Resetting =>
    mine[p] \notin Heads \cup UNION {Held(q) : q \in Procs \ {p}}

SomeNodeReused == \E p \in Procs : pc[p] = "ResetSize" /\ IsRetired(node[mine[p]].state)

SomeStaleReferenceToReusedNode ==
  \E p, q \in Procs : p # q /\ pc[p] = "Announce" /\ pc[q] = "ValidateHead" /\ current[q] = mine[p]

(* At an epoch's first passage, there are safe nodes for all of it. *)
PoolNeverRunsDry ==
  \A p \in Procs : pc[p] = "TakeNode" =>
    /\ marker[p] + (IF unit[p] = 0 THEN N - 1 ELSE 0) <= PoolSize
    /\ \A i \in marker[p]..PoolSize : node[active[p][i]].condition = "safe"

CleanupFollowsNoNullHazard == \A p \in Procs : pc[p] \in Scanning => scanned[p] # Null

SomeNullHazardScanned ==
  \E p \in Procs : pc[p] = "ReadHazard" /\ unit[p] = ScanFrom /\ hazard[1][1] = Null

-----------------------------------------------------------------------------
HeadIsRereadOnlyIfItMoved == \A p \in Procs : reads[p] <= 1 + moves[p]

SomeHeadReread == \E p \in Procs : reads[p] > 1

(* Stronger than the printed 2 s, whether or not the session that the entry found counts among the s. *)
EntryReadsFollowSessions == \A p \in Procs : allReads[p] <= switches[p] + 1

SomeEntryReadsHeadThrice == \E p \in Procs : allReads[p] >= 3

ExitReadsHeadOnce == \A p \in Procs : Leaving(p) => reads[p] <= 1

SomeExitReadsHeadWhileOpposed ==
  \E p \in Procs : Leaving(p) /\ reads[p] = 1 /\ "conflict" \in node[head[lock[p]]].state

(* All the nodes that there are, none of them lost. A process also has a constant number of locals, and its wants. *)
SpaceIsBounded ==
  /\ Len(node) <= M + 6 * N * N
  /\ DOMAIN node = (Heads \cup UNION {Pooled(p) \cup {retiree[p]} : p \in Procs}
                          \cup {node[n].prev : n \in Heads \cap Range(mine)}) \ {Null}

VariablesAreBounded ==
  /\ \A n \in DOMAIN node : node[n].size \in 0..N /\ node[n].number \in 0..N
  /\ \A p \in Procs : /\ marker[p] \in 1..(PoolSize + 1) /\ unit[p] \in 0..(Units - 1)
                      /\ unsafe[p] \in 0..PoolSize
                      /\ {number[p], sleeper[p]} \subseteq Procs \cup {Null}

SomeNumberWrapsAround == \E l \in Locks : node[head[l]].session # Null /\ node[head[l]].number = 1

-----------------------------------------------------------------------------
(* What carries over from the lock without reuse. *)

StillExcludes ==
  \A p, q \in Procs, l \in Locks : Inside(p, l) /\ Inside(q, l) => wants[p][l] = wants[q][l]

SomeTwoInsideReusedNode ==
  \E p, q \in Procs, l \in Locks : p # q /\ Inside(p, l) /\ Inside(q, l) /\ head[l] <= M

StillWaitsOneRound == \A p \in Procs : switches[p] <= N + 1

SomeRequestWaitsFullRound == \E p \in Procs : switches[p] = N + 1

(* Behaviours are finite, so this fails if one can end with a request unserved. *)
NobodyIsLeftWaiting ==
  (\A p \in Procs : pc[p] \in {"Call", "AwaitAdjourned", "AwaitRelease"}) /\ (\E p \in Procs : Entering(p))
    => \E p \in Procs : IF pc[p] = "Call" THEN wants[p] # [l \in Locks |-> Null] ELSE ENABLED Proc(p)

SomeoneWaitsForReusedNode == \E p \in Procs : pc[p] = "AwaitAdjourned" /\ current[p] <= M /\ node[current[p]].session # Null
=============================================================================
