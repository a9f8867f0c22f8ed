------------------------ MODULE GroupLockFromLemmas ------------------------
(***************************************************************************)
(* The dissertation's own route to some of its claims.  Each invariant     *)
(* here is too weak to be inductive alone.  It becomes so with the lemmas  *)
(* that its claim uses in the ledger, and with Bookkeeping, which is what  *)
(* a proof on paper takes for granted.                                     *)
(***************************************************************************)
EXTENDS GroupLockSafetyProof

(* A process's node describes its request. *)
NodeDescribesRequest ==
  \A p \in Procs : mine[p] # Null =>
    /\ mine[p] \in Nodes /\ node[mine[p]].owner = p /\ node[mine[p]].instance = lock[p]
    /\ node[mine[p]].session = wants[p][lock[p]]

(* A local is set before it is used. *)
LocalsAreSet ==
  \A p \in Procs : /\ pc[p] \in ChooseLabels => successor[p] \in Nodes
                   /\ pc[p] \in {"Withdraw", "Retire"} => retiree[p] \in Nodes
                   /\ pc[p] \in {"TestEmpty", "SetVacant"} => seen[p] # Null

(* The list has no loop: the head's successor is its last node. *)
SuccessorIsLast == \A l \in Locks : node[head[l]].next # Null => node[head[l]].next \in Nodes /\ node[node[head[l]].next].next = Null

(* Each local and each link names what the code takes it to name.  Nothing here speaks of a session's flags or size. *)
Bookkeeping ==
  /\ Types /\ HeadsAreOwn /\ LockIsAsked /\ NodeMarksEntry /\ NodeDescribesRequest /\ AnnouncedIsLive
  /\ CurrentWasHead /\ CurrentIsDropped /\ AppendersAgree /\ LocalsAreSet /\ SuccessorIsLast /\ TurnIsWritten

-----------------------------------------------------------------------------
(* Whoever is admitted asked for the head's session.  Lemma 3 says so of a follower, and Lemma 5 that the head then stays. *)
AdmittedMatches == \A p \in Procs, l \in Locks : Admitted(p, l) => node[head[l]].session = wants[p][l]

JoinTypes == joinedOpen \in [Procs -> BOOLEAN]

ForExclusion == Types /\ JoinTypes /\ AdmittedMatches

(* Nobody is admitted to a session that has adjourned, by Lemma 5.  So the request that an appender has chosen still waits. *)
ChosenIsNotAdmitted ==
  \A p \in Procs : pc[p] \in ChooseLabels /\ AtHead(p) =>
    LET q == node[successor[p]].owner
    IN q \in Procs /\ mine[q] = successor[p] /\ lock[q] = lock[p] /\ ~Admitted(q, lock[p])

ForAppending == Types /\ AppenderWaited /\ ChosenIsNotAdmitted

ConflictTypes == metConflict \in [Procs -> BOOLEAN]

(* A joiner saw the session open, so that was the head's.  By Lemma 8 it closes only while a request for another waits. *)
ForSpuriousIncrements ==
  /\ Types /\ ConflictTypes
  /\ AppenderWaited /\ SawClosed /\ FlagsComeInOrder
  /\ JoinerMatches /\ BackerSawClosed /\ ClosingWasWitnessed
=============================================================================
