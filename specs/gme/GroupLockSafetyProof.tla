------------------------ MODULE GroupLockSafetyProof ------------------------
(***************************************************************************)
(* The claims of GroupLockSafety, for any number of processes, locks and   *)
(* sessions.  Exclusion, of GroupLockInvariant, gives those that say why   *)
(* the lock excludes.  Safety adds to it what the others need: why a       *)
(* session closes, why a process spins, and what the ghosts can hold.      *)
(***************************************************************************)
EXTENDS GroupLockSafety, GroupLockInvariant

(* Each ghost's values.  No process takes back two increments of one node. *)
GhostTypes ==
  /\ guardReads \in [Procs -> 0..3]
  /\ joinedOpen \in [Procs -> BOOLEAN]
  /\ metConflict \in [Procs -> BOOLEAN]
  /\ DOMAIN spurious \subseteq Nodes
  /\ \A n \in DOMAIN spurious : spurious[n] \in [Procs -> 0..1]

(* A process forgets the head that it read when its iteration or its call ends. *)
CurrentIsDropped == \A p \in Procs : ~HasCurrent(p) => current[p] = Null

-----------------------------------------------------------------------------
(* Why a session closes.  It takes both guard flags: "conflict", set by a  *)
(* request for another session, and "leaderless", set as its leader exits. *)

Conflicted(n) == "conflict" \in node[n].state

(* p asks for another session than the one that it read as the head. *)
Opposes(p) == wants[p][lock[p]] # node[current[p]].session

(* Nobody sets a flag of a waiting request's node, so a session starts with none. *)
WaitingNodeIsBlank == \A p \in Procs : mine[p] # Null /\ mine[p] # head[lock[p]] => node[mine[p]].state = {}

(* Only a request for another session sets the conflict flag. *)
FlaggerOpposes == \A p \in Procs : pc[p] \in GuardLabels /\ mine[p] # Null => Opposes(p)

(* That request cannot get in, so it waits for as long as the head stays. *)
ConflictIsReal == \A l \in Locks : Conflicted(head[l]) => Opposed(l)

-----------------------------------------------------------------------------
(* Why a process spins.  If it asks for the head's session, ConflictIsReal *)
(* gives a request for another.  If not, SpinnerHasCause gives a request   *)
(* for the head's.                                                         *)

(* q has a place in the session at the head of l, or is about to test whether that can adjourn. *)
Responsible(q, l) ==
  /\ wants[q][l] = node[head[l]].session /\ wants[q][l] # Null
  /\ Counted(q, head[l]) \/ (pc[q] \in VacateLabels /\ current[q] = head[l])

(* A process backs out only of a closed session. *)
BackerSawClosed == \A p \in Procs : pc[p] = "BackOut" => Closed(current[p])

(* One that is on its way to wait has set the conflict flag, or seen it set. *)
WaiterSawConflict ==
  \A p \in Procs : pc[p] \in VacateLabels \cup {"AwaitAdjourned"} /\ mine[p] # Null => Conflicted(current[p])

(* A leader keeps its place until it has set the leaderless flag. *)
LeaderStays ==
  \A l \in Locks : "leaderless" \notin node[head[l]].state =>
    LET p == node[head[l]].owner IN p \in Procs /\ Holds(p, l) /\ ~(pc[p] = "Depart" /\ lock[p] = l)

(* A node that does not become the head is retired by its owner. *)
FollowerRetiresOwnNode ==
  \A p \in Procs : pc[p] \in {"Withdraw", "Retire"} => mine[p] \in {head[lock[p]], retiree[p]}

(* The converse of SizeCounts: until a node adjourns, a size other than 0 means that somebody is counted in it. *)
SizeIsExact == \A n \in Nodes : ~Adjourned(n) => node[n].size <= Cardinality({p \in Procs : Counted(p, n)})

(* A closed session's state changes only by adjourning, so SetVacant fails only if it is not needed. *)
SeenIsCurrent ==
  \A p \in Procs : pc[p] \in {"TestEmpty", "SetVacant"} => Adjourned(current[p]) \/ seen[p] = node[current[p]].state

(* Whoever fails to adjourn a session has found its leader, or another, still counted in it. *)
SpinnerHasCause == \A p \in Procs : Spinning(p) /\ Opposes(p) => \E q \in Procs : Responsible(q, lock[p])

-----------------------------------------------------------------------------
(* The loop that sets a guard flag.  It goes round again only when another *)
(* process has set one, and there are just two.                            *)

GuardsIn(state) == Count("leaderless" \in state) + Count("conflict" \in state)

(* Like the vacant flag, the retired flag is never set without both guards. *)
RetiredIsAdjourned == \A n \in Nodes : IsRetired(node[n].state) => Adjourned(n)

(* Flags are never cleared, so each failed attempt is paid for by a guard. *)
RetriesAreCounted ==
  \A p \in Procs :
    /\ pc[p] = "ReadGuards" => guardReads[p] <= GuardsIn(node[current[p]].state)
    /\ pc[p] = "SetGuard" => /\ seen[p] # Null /\ seen[p] \subseteq node[current[p]].state
                             /\ ~IsClosed(seen[p]) /\ guardReads[p] <= GuardsIn(seen[p]) + 1

-----------------------------------------------------------------------------
(* Joining.  A closed session never opens again. *)

(* So one that is open now was open at the increment. *)
OpenSinceIncrement == \A p \in Procs : pc[p] = "RetestOpen" /\ ~Closed(current[p]) => joinedOpen[p]

(* And a process that has backed out of one does not get past TestOpen a second time. *)
BackerStaysOut ==
  \A n \in DOMAIN spurious, p \in Procs : spurious[n][p] = 1 => Closed(n) /\ ~(Joining(p) /\ current[p] = n)

(* A joiner saw the session open, so it was there when a request for another closed it. *)
ClosingWasWitnessed == \A p \in Procs : Joining(p) /\ Closed(current[p]) => metConflict[p]

-----------------------------------------------------------------------------
Safety ==
  /\ Exclusion
  /\ GhostTypes /\ CurrentIsDropped
  /\ WaitingNodeIsBlank /\ FlaggerOpposes /\ ConflictIsReal
  /\ BackerSawClosed /\ WaiterSawConflict /\ LeaderStays /\ FollowerRetiresOwnNode /\ SizeIsExact
  /\ SeenIsCurrent /\ SpinnerHasCause
  /\ RetiredIsAdjourned /\ RetriesAreCounted
  /\ OpenSinceIncrement /\ BackerStaysOut /\ ClosingWasWitnessed
=============================================================================
