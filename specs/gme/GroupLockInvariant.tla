------------------------- MODULE GroupLockInvariant -------------------------
(***************************************************************************)
(* Why the lock excludes, for any number of processes, locks and sessions: *)
(* an inductive invariant.  It holds at first, and each step keeps it,     *)
(* from any state that satisfies it.  It needs no ghost variable.          *)
(*                                                                         *)
(* Start with HolderMatches, which is all but the theorem.  Each other     *)
(* conjunct is there because some step would otherwise break one.          *)
(***************************************************************************)
EXTENDS GroupLockTerms

JoinLabels   == {"TestOpen", "Join", "RetestOpen", "BackOut"}
ChooseLabels == {"TestRetired", "ConfirmHelpee", "Link"}
LinkedLabels == {"RetestHead", "WritePrev", "ReadNumber", "WriteNumber", "AdvanceHead"}
AppendLabels == {"TestHead", "ReadTurn", "ReadHelpee", "ReadNext"} \cup ChooseLabels \cup LinkedLabels
TidyLabels   == {"TakePrev", "Withdraw", "Retire"}
GuardLabels  == {"ReadGuards", "SetGuard"}
VacateLabels == {"TestClosed", "TestEmpty", "SetVacant"}

(* At these a process has a node of its own, at those it has none, and at the rest it may be entering or leaving. *)
EntryLabels  == {"ReadHead", "AwaitAdjourned"} \cup JoinLabels \cup AppendLabels \cup TidyLabels
NodelessLabels == {"Call", "Announce", "Leave", "Depart"}

Name == Int \X Int
OrNull(S) == S \cup {Null}

(* What each variable can hold.  The prover makes its state from this. *)
Types ==
  /\ DOMAIN node \subseteq Name
  /\ \A n \in DOMAIN node : node[n] \in [owner : Int, instance : Int, session : OrNull(Sessions), state : SUBSET Flags,
                                         size : Int, number : Int, prev : OrNull(Name), next : OrNull(Name)]
  /\ head \in [Locks -> Name]
  /\ announce \in [Procs -> OrNull(Name)]
  /\ pc \in [Procs -> EntryLabels \cup NodelessLabels \cup GuardLabels \cup VacateLabels]
  /\ left \in [Procs -> {Forever} \cup Int]
  /\ wants \in [Procs -> [Locks -> OrNull(Sessions)]]
  /\ lock \in [Procs -> OrNull(Locks)]
  /\ mine \in [Procs -> OrNull(Name)]
  /\ current \in [Procs -> OrNull(Name)]
  /\ successor \in [Procs -> OrNull(Name)]
  /\ retiree \in [Procs -> OrNull(Name)]
  /\ number \in [Procs -> OrNull(Int)]
  /\ seen \in [Procs -> OrNull(SUBSET Flags)]

-----------------------------------------------------------------------------
HasCurrent(p) == pc[p] \notin {"Call", "Announce", "Leave", "ReadHead"}
AtHead(p) == current[p] = head[lock[p]]
Departing(p) == pc[p] = "Depart" \/ (pc[p] \in GuardLabels /\ mine[p] = Null)

(* p has a place in the session at the head of l.  As its leader it may not know that yet. *)
Holds(p, l) ==
  /\ wants[p][l] # Null
  /\ lock[p] # l \/ pc[p] \in TidyLabels \cup {"Leave"} \/ Departing(p) \/ mine[p] = head[l]

(* p has added one to the size of n, or made n with it, and has not taken it back. *)
Counted(p, n) ==
  \/ mine[p] = n
  \/ pc[p] \in {"RetestOpen", "BackOut"} /\ current[p] = n
  \/ node[n].instance \in Locks /\ head[node[n].instance] = n /\ Holds(p, node[n].instance)

(* n is the node of a request that still waits for l. *)
Candidate(n, l) == n \in Nodes /\ node[n].owner \in Procs /\ mine[node[n].owner] = n /\ node[n].instance = l /\ n # head[l]

-----------------------------------------------------------------------------
(* Bookkeeping: each local names what the code takes it to name. *)

(* A lock's head is one of its own nodes. *)
HeadsAreOwn == \A l \in Locks : head[l] \in Nodes /\ node[head[l]].instance = l

(* Between calls a process is at no lock, and within one it has asked that lock for a session. *)
LockIsAsked == \A p \in Procs : IF pc[p] = "Call" THEN lock[p] = Null ELSE lock[p] # Null /\ wants[p][lock[p]] # Null

(* The shared subroutines tell entering from leaving by whether the process has a node. *)
NodeMarksEntry == \A p \in Procs : (pc[p] \in EntryLabels => mine[p] # Null) /\ (pc[p] \in NodelessLabels => mine[p] = Null)

(* A process's node describes its request.  It cannot adjourn while its owner is counted in it. *)
NodeIsRequest ==
  \A p \in Procs : mine[p] # Null =>
    /\ mine[p] \in Nodes /\ node[mine[p]].owner = p /\ node[mine[p]].instance = lock[p]
    /\ node[mine[p]].session = wants[p][lock[p]] /\ ~Adjourned(mine[p])

(* What a helper finds announced is a live request, since a request is withdrawn before its node is retired. *)
AnnouncedIsLive == \A p \in Procs : announce[p] # Null => announce[p] = mine[p] /\ pc[p] # "Retire"

(* What a process has read as the head either still is, or has a successor.  So a late Link fails. *)
CurrentWasHead ==
  \A p \in Procs : HasCurrent(p) =>
    current[p] \in Nodes /\ node[current[p]].instance = lock[p] /\ (AtHead(p) \/ node[current[p]].next # Null)

-----------------------------------------------------------------------------
(* Exclusion. *)

(* A session closes, then adjourns, and only then gets a successor. *)
FlagsComeInOrder == \A n \in Nodes : (node[n].next # Null => Adjourned(n)) /\ (Adjourned(n) => Closed(n))

(* Whoever has a place asked for the head's session, which is the theorem.  The head stays, since it has not adjourned. *)
HolderMatches == \A p \in Procs, l \in Locks : Holds(p, l) => node[head[l]].session = wants[p][l] /\ ~Adjourned(head[l])

(* So a size of 0 means that nobody has a place. *)
SizeCounts == \A n \in Nodes : node[n].size >= Cardinality({p \in Procs : Counted(p, n)})

(* A session that was seen closed stays so.  Nobody can then join it, between the test of its size and its adjourning. *)
SawClosed == \A p \in Procs : pc[p] \in {"TestEmpty", "SetVacant"} => Closed(current[p]) /\ seen[p] # Null

(* And so one that was then seen empty stays empty. *)
SawEmpty == \A p, q \in Procs : pc[q] = "SetVacant" /\ AtHead(q) => ~Holds(p, lock[q])

(* A process tries to join only a session of its own kind, and not its own node. *)
JoinerMatches == \A p \in Procs : pc[p] \in JoinLabels => current[p] # mine[p] /\ node[current[p]].session = wants[p][lock[p]]

(* One that leaves takes itself off the count that it is in. *)
LeaverIsAtHead == \A p \in Procs : Departing(p) => AtHead(p)

-----------------------------------------------------------------------------
(* Succession: the next head is the node of a waiting request, whose owner then has a place in it. *)

(* Nobody starts to append until the session has adjourned. *)
AppenderWaited == \A p \in Procs : pc[p] \in AppendLabels => Adjourned(current[p])

(* While the head has not moved, nobody has got in, so the chosen request still waits. *)
ChoiceWaits == \A p \in Procs : pc[p] \in ChooseLabels => successor[p] \in Nodes /\ (AtHead(p) => Candidate(successor[p], lock[p]))

(* The same is true of the one that has been linked. *)
SuccessorWaits == \A l \in Locks : node[head[l]].next # Null => Candidate(node[head[l]].next, l)

(* All who finish an append agree on its node, since a link is set once. *)
AppendersAgree ==
  \A p \in Procs : /\ pc[p] \in LinkedLabels \cup {"ReadNext"} => node[current[p]].next \in Nodes
                   /\ pc[p] \in LinkedLabels => successor[p] = node[current[p]].next

(* A link leads to a node. *)
LinksExist == \A n \in Nodes : node[n].next # Null => node[n].next \in Nodes

-----------------------------------------------------------------------------
(* Retiring sets every flag of a node, so it must hit none that hosts a session. *)

(* A leader retires the node before its own, which is over. *)
PrevIsOver == \A n \in Nodes : node[n].prev # Null => node[n].prev \in Nodes /\ Adjourned(node[n].prev)

(* Only a leader takes that node. *)
LeaderIsHead == \A p \in Procs : pc[p] = "TakePrev" => mine[p] = head[lock[p]]

(* A follower retires its own node, which never was a head. *)
RetireeIsSpent ==
  \A p \in Procs : pc[p] \in {"Withdraw", "Retire"} =>
    retiree[p] \in Nodes /\ (Adjourned(retiree[p]) \/ (retiree[p] = mine[p] /\ mine[p] # head[lock[p]]))

(* The link back is written before the head moves, so the leader finds it. *)
PrevIsWritten ==
  \A p \in Procs :
    /\ pc[p] \in {"ReadNumber", "WriteNumber", "AdvanceHead"} /\ AtHead(p) => node[successor[p]].prev # Null
    /\ mine[p] # Null /\ mine[p] = head[lock[p]] /\ pc[p] \notin {"Withdraw", "Retire"} => node[mine[p]].prev # Null

(* So is the helping counter, which therefore always names a process. *)
TurnIsWritten ==
  /\ \A l \in Locks : node[head[l]].number \in Procs
  /\ \A p \in Procs : /\ HasCurrent(p) => node[current[p]].number \in Procs
                      /\ pc[p] \in {"ReadHelpee", "WriteNumber"} => number[p] \in Procs
                      /\ pc[p] = "AdvanceHead" => node[successor[p]].number \in Procs

-----------------------------------------------------------------------------
Exclusion ==
  /\ Types
  /\ HeadsAreOwn /\ LockIsAsked /\ NodeMarksEntry /\ NodeIsRequest /\ AnnouncedIsLive /\ CurrentWasHead
  /\ FlagsComeInOrder /\ HolderMatches /\ SizeCounts /\ SawClosed /\ SawEmpty /\ JoinerMatches /\ LeaverIsAtHead
  /\ AppenderWaited /\ ChoiceWaits /\ SuccessorWaits /\ AppendersAgree /\ LinksExist
  /\ PrevIsOver /\ LeaderIsHead /\ RetireeIsSpent /\ PrevIsWritten /\ TurnIsWritten
=============================================================================
