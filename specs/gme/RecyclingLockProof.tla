------------------------- MODULE RecyclingLockProof -------------------------
(***************************************************************************)
(* The claims of RecyclingLockSafety, for any number of processes, locks   *)
(* and requests.  Exclusion, of RecyclingLockInvariant, gives those that   *)
(* say why reuse is safe.  Safety adds to it what the others need: that no *)
(* node is lost, how often the head is read, and whose turn it is.         *)
(***************************************************************************)
EXTENDS RecyclingLockInvariant

(* NodeIsInAtMostOnePool, said without counting the nodes. *)
PoolEntriesDiffer ==
  \A p, q \in Procs, i, j \in Places :
    /\ active[p][i] # passive[q][j]
    /\ active[p][i] = active[q][j] \/ passive[p][i] = passive[q][j] => p = q /\ i = j

(* What the other ghosts can hold. *)
GhostTypes ==
  /\ keeper \in [Nodes -> 0..N]
  /\ switches \in [Procs -> Nat]
  /\ reads \in [Procs -> Nat]
  /\ moves \in [Procs -> Nat]
  /\ allReads \in [Procs -> Nat]
  /\ lingering \subseteq Slots

-----------------------------------------------------------------------------
(* The stock of nodes. *)

(* A node is unsafe when it is retired, so each hazard that names it then protects it, validated or not. *)
LingeringHazardProtects ==
  /\ \A p \in Procs, j \in {1, 2} : <<p, j>> \in lingering => hazard[p][j] # Null /\ node[hazard[p][j]].condition # "safe"
  /\ \A q, p \in Procs : <<p, 1>> \in lingering => WillSpare(q, p, 1)
  /\ \A q, p \in Procs : <<p, 2>> \in lingering => WillSpare(q, p, 2)

(* A node at rest has never been used, or has been retired, or is just about to be. *)
RestingNodeIsRetired ==
  LET Spent(p, n) == IsRetired(node[n].state) \/ node[n].session = Null \/ (pc[p] = "Retire" /\ retiree[p] = n)
  IN \A p \in Procs, i \in Places :
       Spent(p, passive[p][i]) /\ ((Requesting(p) /\ i = marker[p]) \/ Spent(p, active[p][i]))

(* A node leaves a pool only as a head, and ceases to be one only when a leader is due to claim it. *)
NoNodeIsLost ==
  \A n \in Nodes :
    LET p == keeper[n] IN n \in Heads \/ (p \in Procs /\ (n \in Pooled(p) \/ (Leading(p) /\ Due(p) = n)))

(* SpaceIsBounded, with the ghost keeper to name the process that has each node. *)
StockIsKept == Len(node) <= M + 6 * N * N /\ NoNodeIsLost

Stock == LingeringHazardProtects /\ RestingNodeIsRetired /\ NoNodeIsLost

-----------------------------------------------------------------------------
(* Reads of the head.  Each but the first is paid for by a move of the head. *)

(* p is going to read the head, or will if it finds that what it read last is out of date. *)
ReadIsDue(p) == pc[p] \in WakeLabels \/ current[p] = Null \/ ~AtHead(p)

(* Within one call of ReadHead. *)
RereadsArePaid ==
  \A p \in Procs :
    IF pc[p] \in HeadLabels THEN reads[p] + Count(ReadIsDue(p)) <= 1 + moves[p] /\ (pc[p] = "ReadHead" \/ reads[p] > 0)
    ELSE reads[p] = 0

(* Within an entry section. *)
EntryReadsArePaid ==
  \A p \in Procs :
    IF announce[p] = Null THEN allReads[p] = 0 /\ switches[p] = 0 ELSE allReads[p] + Count(ReadIsDue(p)) <= 1 + switches[p]

(* The head does not move under one that leaves, so its first read stands. *)
LeaverReadsOnce == \A p \in Procs : mine[p] = Null => reads[p] <= Count(pc[p] # "ReadHead")

Reads == RereadsArePaid /\ EntryReadsArePaid /\ LeaverReadsOnce

-----------------------------------------------------------------------------
(* One round, as in GroupLockCostProof. *)

Turn(l) == node[head[l]].number
After(p) == IF p = N THEN 1 ELSE p + 1

(* How many more sessions it takes until the turn is p's. *)
TurnsAhead(p) == IF Turn(lock[p]) <= p THEN p - Turn(lock[p]) ELSE N + p - Turn(lock[p])

(* The head came after p's announcement, and p has no place in it. *)
PassedOver(p) == switches[p] > 0 /\ ~Holds(p, lock[p])

(* The helping counter of a protected node that has been a head does not change, so what was read of it stays true. *)
TurnReadStands == \A p \in Procs : pc[p] \in HelpeeLabels \cup {"ReadHelpee", "WriteNumber"} => number[p] = node[current[p]].number

(* The head moves only after the turn is passed on.  An appender that comes late writes what is there already. *)
TurnIsPassedOn ==
  \A p \in Procs : pc[p] = "AdvanceHead" \/ (pc[p] \in WriteLabels /\ ~AtHead(p)) =>
    node[successor[p]].number = After(node[current[p]].number)

(* When the turn of a request that was passed over has come, every appender reads it twice, and chooses it. *)
TurnIsHonoured ==
  \A p \in Procs : PassedOver(p) /\ Turn(lock[p]) = p =>
    /\ node[head[lock[p]]].next \in {Null, mine[p]}
    /\ \A q \in Procs : pc[q] \in HelpeeLabels \cup ChooseLabels /\ current[q] = head[lock[p]] => successor[q] = mine[p]

(* The first switch leaves the turn at most N - 1 away, each further one brings it nearer, and one more lets p in. *)
TurnApproaches == \A p \in Procs : IF PassedOver(p) THEN switches[p] + TurnsAhead(p) <= N ELSE switches[p] <= N + 1

OneRound == TurnReadStands /\ TurnIsPassedOn /\ TurnIsHonoured /\ TurnApproaches

-----------------------------------------------------------------------------
Safety == Exclusion /\ GhostTypes /\ Stock /\ Reads /\ OneRound
=============================================================================
