----------------------- MODULE RecyclingLockInvariant -----------------------
(***************************************************************************)
(* Why the lock still excludes when it reuses nodes: an inductive          *)
(* invariant.  Read GroupLockInvariant first.  Its argument is here again, *)
(* under the same names, and rests on two new ones: that each node is in   *)
(* one place, and that a hazard keeps a node from being taken.             *)
(*                                                                         *)
(* Neither stands alone.  A leader may pool the node before its own only   *)
(* because the lock excludes, and so no other leader has a right to it.    *)
(***************************************************************************)
EXTENDS RecyclingLockAnySize

HeadLabels    == {"ReadHead", "ProtectHead", "ValidateHead"}
JoinLabels    == {"TestOpen", "Join", "RetestOpen", "BackOut"}
SleepLabels   == {"TestAnchor", "ReleaseSelf", "AwaitRelease"}
HelpeeLabels  == {"ProtectHelpee", "ValidateHelpee"}
ChooseLabels  == {"TestRetired", "ConfirmHelpee", "Link"}
FollowLabels  == {"ProtectSuccessor", "RetestHead"}
WriteLabels   == {"WritePrev", "ReadNumber", "WriteNumber", "AdvanceHead"}
WakeLabels    == {"ReadLeader", "ReleaseLeader"}
AppendLabels  == {"TestHead", "ReadTurn", "ReadHelpee", "ReadNext"}
                   \cup HelpeeLabels \cup ChooseLabels \cup FollowLabels \cup WriteLabels \cup WakeLabels
RetireLabels  == {"Withdraw", "Claim", "Retire"}
GuardLabels   == {"ReadGuards", "SetGuard"}
VacateLabels  == {"TestClosed", "TestEmpty", "SetVacant"}

(* At these a process has a node of its own, at those it has none, and at the rest it may be entering or leaving. *)
EntryLabels    == {"TakePrev", "AwaitAdjourned", "Anchor"}
                    \cup Resetting \cup JoinLabels \cup SleepLabels \cup AppendLabels \cup RetireLabels
NodelessLabels == {"Call", "TestLeader", "Depart", "TestAdjourned"} \cup Preparing
SharedLabels   == {"ReleaseAll"} \cup HeadLabels \cup GuardLabels \cup VacateLabels

OrNull(S) == S \cup {Null}

(* What each variable can hold.  The prover makes its state from this. *)
Types ==
  /\ node \in [Nodes -> [owner : 0..N, instance : Int, session : OrNull(STRING), state : SUBSET Flags, size : Int,
                         number : 0..N, prev : OrNull(Nodes), next : OrNull(Nodes), condition : {"safe", "unsafe", "unknown"}]]
  /\ head \in [Locks -> Nodes]
  /\ announce \in [Procs -> OrNull(Nodes)]
  /\ hazard \in [Procs -> OrNull(Nodes) \X OrNull(Nodes)]
  /\ ready \in [Procs -> OrNull(Nodes)]
  /\ pc \in [Procs -> EntryLabels \cup NodelessLabels \cup SharedLabels]
  /\ made \in [Procs -> Nat]
  /\ wants \in [Procs -> [Locks -> OrNull(STRING)]]
  /\ lock \in [Procs -> OrNull(Locks)]
  /\ mine \in [Procs -> OrNull(Nodes)]
  /\ current \in [Procs -> OrNull(Nodes)]
  /\ successor \in [Procs -> OrNull(Nodes)]
  /\ retiree \in [Procs -> OrNull(Nodes)]
  /\ number \in [Procs -> OrNull(Procs)]
  /\ seen \in [Procs -> OrNull(SUBSET Flags)]
  /\ active \in [Procs -> [Places -> Nodes]]
  /\ passive \in [Procs -> [Places -> Nodes]]
  /\ marker \in [Procs -> 1..(PoolSize + 1)]
  /\ unit \in [Procs -> 0..(Units - 1)]
  /\ unsafe \in [Procs -> Nat]
  /\ scanned \in [Procs -> OrNull(Nodes)]
  /\ sleeper \in [Procs -> OrNull(Procs)]
  /\ stage \in [Nodes -> Stages]
  /\ place \in [Nodes -> Int]
  /\ members \in [Nodes -> SUBSET Procs]
  /\ spared \in [Procs -> [Places -> Nat]]

-----------------------------------------------------------------------------
Closed(n) == IsClosed(node[n].state)
Adjourned(n) == IsAdjourned(node[n].state)
Unknown(n) == node[n].condition = "unknown"

(* p has validated what it read as the head. *)
HasCurrent(p) == current[p] # Null /\ pc[p] \notin HeadLabels
AtHead(p) == current[p] = head[lock[p]]
Departing(p) == mine[p] = Null /\ pc[p] \in HeadLabels \cup GuardLabels \cup {"TestLeader", "Depart"}

(* p has taken a node from its pool, and has not yet put one back. *)
Requesting(p) == mine[p] # Null /\ pc[p] # "Retire"
Leading(p) == Requesting(p) /\ mine[p] = head[lock[p]]

(* p has a place in the session at the head of l.  As its leader it may not know that yet. *)
Holds(p, l) == wants[p][l] # Null /\ (lock[p] # l \/ retiree[p] # Null \/ Departing(p) \/ mine[p] = head[l])

(* n is the node of a request that still waits for l. *)
Candidate(n, l) == stage[n] = "waiting" /\ node[n].instance = l

-----------------------------------------------------------------------------
(* Bookkeeping: each local names what the code takes it to name. *)

(* Between calls a process is at no lock, and within one it has asked that lock for a session. *)
LockIsAsked == \A p \in Procs : IF pc[p] = "Call" THEN lock[p] = Null ELSE lock[p] # Null /\ wants[p][lock[p]] # Null

(* The shared subroutines tell entering from leaving by whether the process has a node. *)
NodeMarksEntry == \A p \in Procs : (pc[p] \in EntryLabels => mine[p] # Null) /\ (pc[p] \in NodelessLabels => mine[p] = Null)

(* A local is set where it is used, and a reference to a node is dropped afterwards. *)
LocalsAreSet ==
  \A p \in Procs :
    /\ current[p] = Null <=> pc[p] \in {"Call", "ReadHead"} \cup Preparing \cup Resetting
    /\ pc[p] \notin HelpeeLabels => (successor[p] # Null <=> pc[p] \in ChooseLabels \cup FollowLabels \cup WriteLabels \cup WakeLabels)
    /\ retiree[p] # Null <=> pc[p] \in RetireLabels \/ (pc[p] = "ReleaseAll" /\ mine[p] # Null)
    /\ pc[p] \in HelpeeLabels \cup {"ReadHelpee", "WriteNumber"} => number[p] # Null
    /\ pc[p] \in {"SetGuard", "TestEmpty", "SetVacant"} => seen[p] # Null
    /\ pc[p] \in {"ReleaseLeader", "ReleaseAll"} => sleeper[p] # Null
    /\ pc[p] \in Scanning => scanned[p] # Null

(* A node is announced after it has been reset, and withdrawn before it goes back to a pool. *)
AnnouncedIsLive == \A p \in Procs : announce[p] = IF pc[p] \in Resetting \cup {"Claim", "Retire"} THEN Null ELSE mine[p]

(* A lock's head is one of its own nodes, and no other node is at that stage. *)
HeadsAreOwn ==
  /\ \A l \in Locks : stage[head[l]] = "head" /\ node[head[l]].instance = l
  /\ \A n \in Nodes : stage[n] = "head" => node[n].instance \in Locks /\ head[node[n].instance] = n

(* A process's node describes its request.  It keeps its place in the pool until the process puts one back. *)
NodeIsRequest ==
  \A p \in Procs : Requesting(p) =>
    /\ marker[p] \in Places /\ mine[p] = active[p][marker[p]]
    /\ node[mine[p]].instance = lock[p] /\ node[mine[p]].session = wants[p][lock[p]]
    /\ stage[mine[p]] \in IF pc[p] \in Resetting THEN {"taken"} ELSE {"waiting", "head"}

(* Nobody else writes to a node while it is being reset. *)
ResetsLast ==
  \A p \in Procs : pc[p] \in Resetting =>
    /\ pc[p] # "ResetSize" => node[mine[p]].size = 1
    /\ pc[p] \notin {"ResetSize", "ResetNext"} => node[mine[p]].next = Null
    /\ pc[p] \in {"ResetNumber", "Announce"} => node[mine[p]].state = {}

(* Those three fields then stay as they are until it is the head, and it has an owner. *)
WaitingNodeIsBlank ==
  \A n \in Nodes : stage[n] = "waiting" => node[n].size = 1 /\ node[n].next = Null /\ node[n].state = {} /\ node[n].owner \in Procs

Bookkeeping ==
  /\ LockIsAsked /\ NodeMarksEntry /\ LocalsAreSet /\ AnnouncedIsLive /\ HeadsAreOwn
  /\ NodeIsRequest /\ ResetsLast /\ WaitingNodeIsBlank

-----------------------------------------------------------------------------
(* The pools. *)

(***************************************************************************)
(* A node tells whose pool it is in, and at which index, so it is there    *)
(* only once.  Claim keeps that so, since no other entry has its node.     *)
(***************************************************************************)
PooledNodesKnowTheirPlace ==
  /\ \A p \in Procs, i \in Places : node[active[p][i]].owner = p /\ place[active[p][i]] = i
  /\ \A p \in Procs, i \in Places : node[passive[p][i]].owner = p /\ place[passive[p][i]] = i
  /\ \A p \in Procs, i \in Places : active[p][i] # passive[p][i]
  /\ \A p \in Procs, i \in Places : stage[passive[p][i]] = "pooled"
  /\ \A p \in Procs, i \in Places : stage[active[p][i]] # "past"
  /\ \A p \in Procs : pc[p] = "Claim" => marker[p] \in Places /\ (stage[retiree[p]] = "past" \/ retiree[p] = active[p][marker[p]])

(* Apart from a request's own, the nodes in an active pool are at rest too.  From the marker on they are safe. *)
ActiveNodesRest ==
  \A p \in Procs, i \in Places : ~(Requesting(p) /\ i = marker[p]) =>
    stage[active[p][i]] = "pooled" /\ (i >= marker[p] => node[active[p][i]].condition = "safe")

(* Cleanup touches only nodes that are at rest. *)
NodeInUseIsUnsafe == \A n \in Nodes : stage[n] # "pooled" => node[n].condition = "unsafe"

Pools == PooledNodesKnowTheirPlace /\ ActiveNodesRest /\ NodeInUseIsUnsafe

-----------------------------------------------------------------------------
(* Cleanup, and why it leaves enough safe nodes for an epoch. *)

(* How many hazards p has scanned in this epoch, and how many nodes it has collected. *)
Scanned(p) == IF unit[p] < ScanFrom THEN 0 ELSE IF unit[p] < CollectFrom THEN unit[p] - ScanFrom ELSE 2 * N
Collected(p) == IF unit[p] < CollectFrom THEN 0 ELSE unit[p] - CollectFrom

(* The label agrees with the count of units, and an entry does 8 of them. *)
UnitMatchesLabel ==
  \A p \in Procs :
    CASE pc[p] = "MarkUnknown" -> unit[p] < ScanFrom
      [] pc[p] \in Scanning \cup {"ReadHazard"} -> ScanFrom <= unit[p] /\ unit[p] < CollectFrom
      [] pc[p] = "Collect" -> CollectFrom <= unit[p]
      [] OTHER -> unit[p] % 8 = 0

(* Only its owner makes a node unknown, in its passive pool. *)
UnknownIsPassive ==
  \A n \in Nodes : Unknown(n) => node[n].owner \in Procs /\ place[n] \in Places /\ passive[node[n].owner][place[n]] = n

(* Only p writes its name in a node, and not while it scans.  So a node that names p did so when p found it unknown. *)
ScannedStaysUnknown ==
  \A p \in Procs :
    /\ pc[p] = "TestOwner" /\ node[scanned[p]].owner = p => Unknown(scanned[p])
    /\ pc[p] \in {"RetestUnknown", "MarkUnsafe"} => node[scanned[p]].owner = p /\ Unknown(scanned[p])

(* The part that has been collected has its unsafe nodes first, and then safe ones.  So none is unknown when the pools swap. *)
CollectedAreSorted ==
  /\ \A p \in Procs : unsafe[p] <= Collected(p)
  /\ \A p \in Procs, i \in Places : i <= Collected(p) =>
       IF i <= unsafe[p] THEN ~Unknown(passive[p][i]) ELSE node[passive[p][i]].condition = "safe"

(* The node at i has been marked in this epoch, and Collect is going to keep it back. *)
ToBeKept(p, i) == Collected(p) < i /\ i <= unit[p] /\ ~Unknown(passive[p][i])

(* The ghost counts each such node, and at most one for each hazard. *)
SparedCounts ==
  /\ \A p \in Procs, i \in Places : Count(ToBeKept(p, i)) <= spared[p][i] /\ spared[p][i] <= Scanned(p)
  /\ \A p \in Procs, i, j \in Places : i < j => spared[p][j] + Count(ToBeKept(p, i)) <= spared[p][i]

(* So no more than 2 N are kept back. *)
FewAreKept == \A p \in Procs : unsafe[p] + spared[p][Collected(p) + 1] <= 2 * N

(* The marker starts an epoch just after those, and moves on by one for every 8 units. *)
MarkerKeepsPace ==
  \A p \in Procs : marker[p] <= 2 * N + 1 + unit[p] \div 8 + Count(~Requesting(p) /\ pc[p] # "TakeNode")

Cleanup ==
  /\ UnitMatchesLabel /\ UnknownIsPassive /\ ScannedStaysUnknown /\ CollectedAreSorted
  /\ SparedCounts /\ FewAreKept /\ MarkerKeepsPace

-----------------------------------------------------------------------------
(* Hazards. *)

(* p has validated its second hazard, and relies on it.  It needs none for its own node. *)
HasSuccessor(p) == pc[p] \in ChooseLabels \cup WriteLabels \cup WakeLabels /\ ~(pc[p] = "Link" /\ successor[p] = mine[p])

(* The unit in which a scan reads p's j-th hazard. *)
UnitFor(p, j) == ScanFrom + 2 * (p - 1) + (j - 1)

(* If p's j-th hazard names a node that q has made unknown, q's scan has yet to get past that hazard. *)
WillSpare(q, p, j) ==
  LET n == hazard[p][j]
  IN Unknown(n) /\ node[n].owner = q => unit[q] <= UnitFor(p, j) /\ (unit[q] = UnitFor(p, j) /\ pc[q] \in Scanning => scanned[q] = n)

(* ReadHazard's division undoes UnitFor.  This is mere arithmetic, which the solver is slow to find among the rest. *)
ScanReadsInOrder ==
  \A q, p \in Procs, j \in {1, 2} : pc[q] = "ReadHazard" /\ hazard[p][j] # Null /\ unit[q] = UnitFor(p, j) =>
    LET i == unit[q] - ScanFrom IN 1 + i \div 2 = p /\ 1 + (i % 2) = j

(* A hazard is set before the test that its node is in use.  A node in use is unsafe, so Cleanup has yet to mark it. *)
HazardComesFirst ==
  \A p \in Procs : /\ pc[p] = "ValidateHead" => hazard[p][1] = current[p]
                   /\ pc[p] \in {"ValidateHelpee", "RetestHead"} => hazard[p][2] = successor[p]

(* The head that a process has validated is still its hazard, and has not become safe. *)
CurrentIsProtected == \A p \in Procs : HasCurrent(p) => hazard[p][1] = current[p] /\ node[current[p]].condition # "safe"

(* The same is true of the node to follow it, which some process has announced. *)
SuccessorIsProtected ==
  \A p \in Procs : HasSuccessor(p) =>
    /\ hazard[p][2] = successor[p] /\ node[successor[p]].condition # "safe"
    /\ stage[successor[p]] # "taken" /\ node[successor[p]].owner \in Procs

(* Neither will become safe, since a scan starts only after all the marking, and so after the hazard was set. *)
ScanWillFindHazards ==
  /\ \A q, p \in Procs : HasCurrent(p) => WillSpare(q, p, 1)
  /\ \A q, p \in Procs : HasSuccessor(p) => WillSpare(q, p, 2)

(* Only a safe node is taken.  So, as without reuse, what was read as the head either still is, or has a successor. *)
CurrentWasHead ==
  \A p \in Procs : HasCurrent(p) =>
    /\ stage[current[p]] \notin {"taken", "waiting"} /\ node[current[p]].instance = lock[p]
    /\ AtHead(p) \/ node[current[p]].next # Null

Hazards ==
  /\ ScanReadsInOrder /\ HazardComesFirst /\ CurrentIsProtected /\ SuccessorIsProtected /\ ScanWillFindHazards /\ CurrentWasHead

-----------------------------------------------------------------------------
(* Exclusion. *)

(* A session closes, then adjourns, and only then gets a successor. *)
FlagsComeInOrder ==
  \A n \in Nodes : stage[n] # "taken" => (node[n].next # Null => Adjourned(n)) /\ (Adjourned(n) => Closed(n))

(* Whoever has a place asked for the head's session, which is the theorem.  The head stays, since it has not adjourned. *)
HolderMatches == \A p \in Procs, l \in Locks : Holds(p, l) => node[head[l]].session = wants[p][l] /\ ~Adjourned(head[l])

(* p has added one to the size of n, or reset n with it, and has not taken it back. *)
Counted(p, n) ==
  \/ stage[n] = "waiting" /\ mine[p] = n
  \/ pc[p] \in {"RetestOpen", "BackOut"} /\ current[p] = n
  \/ stage[n] = "head" /\ Holds(p, node[n].instance)

(* The ghost lists just those, for a request's node, a head, and a head that is over. *)
MembersAreCounted ==
  \A p \in Procs, n \in Nodes : stage[n] \in {"waiting", "head"} \/ (stage[n] # "taken" /\ node[n].next # Null) =>
    (p \in members[n] <=> Counted(p, n))

(* So a size of 0 means that nobody has a place, and no size is over N. *)
SizeCounts == \A n \in Nodes : IF stage[n] = "taken" THEN node[n].size \in 0..N ELSE node[n].size = Cardinality(members[n])

(* A session that was seen closed stays so.  Nobody can then join it, between the test of its size and its adjourning. *)
SawClosed == \A p \in Procs : pc[p] \in {"TestEmpty", "SetVacant"} => Closed(current[p])

(* And so one that was then seen empty stays empty. *)
SawEmpty == \A p, q \in Procs : pc[q] = "SetVacant" /\ AtHead(q) => ~Holds(p, lock[q])

(* A process tries to join only a session of its own kind, and not its own node. *)
JoinerMatches == \A p \in Procs : pc[p] \in JoinLabels => current[p] # mine[p] /\ node[current[p]].session = wants[p][lock[p]]

(* One that leaves takes itself off the count that it is in. *)
LeaverIsAtHead == \A p \in Procs : Departing(p) /\ pc[p] # "ReadHead" => AtHead(p)

Admission ==
  /\ FlagsComeInOrder /\ HolderMatches /\ MembersAreCounted /\ SizeCounts
  /\ SawClosed /\ SawEmpty /\ JoinerMatches /\ LeaverIsAtHead

-----------------------------------------------------------------------------
(* Succession: the next head is the node of a waiting request, whose owner then has a place in it. *)

(* Nobody starts to append, or to release sleepers, until the session has adjourned. *)
AppenderWaited ==
  \A p \in Procs : pc[p] \in AppendLabels \cup {"ReleaseSelf"} \/ (pc[p] = "ReleaseAll" /\ mine[p] = Null) => Adjourned(current[p])

(* So a sleeper's entry of ready, which names the session that it waits for, is cleared only after that. *)
SleeperWaits ==
  \A p \in Procs : IF ready[p] = Null THEN pc[p] \in SleepLabels => Adjourned(current[p])
                   ELSE pc[p] \in SleepLabels /\ ready[p] = current[p]

(* While the head has not moved, nobody has got in, so the chosen request still waits. *)
ChoiceWaits == \A p \in Procs : pc[p] \in ChooseLabels /\ AtHead(p) => Candidate(successor[p], lock[p])

(* The same is true of the one that has been linked. *)
SuccessorWaits == \A l \in Locks : node[head[l]].next # Null => Candidate(node[head[l]].next, l)

(* All who finish an append agree on its node, since a link is set once. *)
AppendersAgree ==
  \A p \in Procs : /\ pc[p] = "ReadNext" => node[current[p]].next # Null
                   /\ pc[p] \in FollowLabels \cup WriteLabels => successor[p] = node[current[p]].next

(* If the head has moved on, that node has been the head.  A hazard keeps it from waiting again. *)
LateSuccessorWasHead == \A p \in Procs : pc[p] \in WriteLabels /\ ~AtHead(p) => stage[successor[p]] # "waiting"

(* The helping counter is written before the head moves, and so always names a process. *)
TurnIsWritten ==
  /\ \A l \in Locks : node[head[l]].number \in Procs
  /\ \A p \in Procs : /\ HasCurrent(p) => node[current[p]].number \in Procs
                      /\ pc[p] = "AdvanceHead" => node[successor[p]].number \in Procs

Succession ==
  /\ AppenderWaited /\ SleeperWaits /\ ChoiceWaits /\ SuccessorWaits /\ AppendersAgree /\ LateSuccessorWasHead /\ TurnIsWritten

-----------------------------------------------------------------------------
(* The exchange: what a process puts back in its pool is in no other, and hosts no session. *)

(* The node that a leader is to claim. *)
Due(p) == IF retiree[p] # Null THEN retiree[p] ELSE node[mine[p]].prev

(* The link back is written before the head moves, so the leader finds it. *)
PrevIsWritten == \A p \in Procs : pc[p] \in WriteLabels \ {"WritePrev"} /\ AtHead(p) => node[successor[p]].prev = current[p]

(* One who writes it late either writes what is there, or comes after the leader has read it. *)
LatePrevIsHarmless == \A p, q \in Procs : pc[p] = "WritePrev" /\ Leading(q) /\ successor[p] = mine[q] => Due(q) = current[p]

(* So a leader is due the head before its own.  That links to the leader's node, and so is due to no other. *)
LeaderIsDuePastHead == \A p \in Procs : Leading(p) => Due(p) # Null /\ stage[Due(p)] = "past" /\ node[Due(p)].next = mine[p]

(* Only a leader takes that node, and a follower puts back its own. *)
FollowerRetiresOwnNode ==
  \A p \in Procs : /\ pc[p] = "TakePrev" \/ (pc[p] = "ReleaseAll" /\ mine[p] # Null) => Leading(p)
                   /\ pc[p] \in RetireLabels => mine[p] \in {head[lock[p]], retiree[p]}

(* Retiring sets every flag of a node.  It is then in the process's own pool, behind the marker. *)
RetireeIsPooled ==
  \A p \in Procs : pc[p] = "Retire" =>
    marker[p] > 1 /\ retiree[p] = active[p][marker[p] - 1] /\ node[retiree[p]].condition = "unsafe"

Exchange ==
  /\ PrevIsWritten /\ LatePrevIsHarmless /\ LeaderIsDuePastHead /\ FollowerRetiresOwnNode /\ RetireeIsPooled

-----------------------------------------------------------------------------
Exclusion == Types /\ Bookkeeping /\ Pools /\ Cleanup /\ Hazards /\ Admission /\ Succession /\ Exchange
=============================================================================
