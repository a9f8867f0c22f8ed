------------------------ MODULE GroupLockStepsProof -------------------------
(***************************************************************************)
(* Why an exit always takes a bounded number of steps, and an entry does   *)
(* during a calm, for any number of processes, locks and sessions: an      *)
(* inductive invariant.                                                    *)
(*                                                                         *)
(* A session that is established during a calm is of the calm's kind, so   *)
(* nobody closes it, and whoever reads it as the head gets in.  The        *)
(* session before it keeps nobody waiting, since its last member saw to    *)
(* its adjourning before the calm could begin.                             *)
(***************************************************************************)
EXTENDS GroupLockSteps, GroupLockPaths

(* What the ghosts can hold. *)
StepsTypes ==
  /\ calm \in [Locks -> OrNull(Sessions)]
  /\ established \in [Locks -> Nat]
  /\ iterations \in [Procs -> Nat]
  /\ entrySteps \in [Procs -> Int]
  /\ calledInCalm \in [Procs -> BOOLEAN]
  /\ exitSteps \in [Procs -> Int]

(* No exit is longer than the longest path to where it stands. *)
ExitKeepsPace == \A p \in Procs : exitSteps[p] <= IF mine[p] = Null THEN ExitPosition(p) ELSE 0

-----------------------------------------------------------------------------
(* A process spins only while two sessions are asked for. *)

(* Nobody touches a node's flags or size before it is a head, so a session starts open, with its leader alone. *)
NewNodeIsUntouched ==
  \A p \in Procs : mine[p] # Null /\ mine[p] # head[lock[p]] => node[mine[p]].state = {} /\ node[mine[p]].size = 1

(* Only a request for another session sets conflict. *)
OpponentDiffers == \A p \in Procs : pc[p] \in GuardLabels /\ mine[p] # Null => node[current[p]].session # wants[p][lock[p]]

(* And that request cannot get in until the head moves. *)
ConflictIsOpposed ==
  \A l \in Locks : "conflict" \in node[head[l]].state =>
    \E p \in Procs : Waiting(p, l) /\ wants[p][l] \notin {Null, node[head[l]].session}

(* A leader sets leaderless before it gives up its place. *)
LeaderStays ==
  \A l \in Locks : "leaderless" \notin node[head[l]].state =>
    LET leader == node[head[l]].owner
    IN leader \in Procs /\ Holds(leader, l) /\ ~(lock[leader] = l /\ pc[leader] = "Depart")

(* The converse of SizeCounts: a size above 0 means that some request for the session is outstanding. *)
SizeIsEarned == \A l \in Locks : node[head[l]].size <= Cardinality({p \in Procs : Counted(p, head[l])})

(* An attempt to set vacant fails only if it is set already. *)
VacaterSawGuards ==
  \A p \in Procs : pc[p] \in {"TestEmpty", "SetVacant"} => IsClosed(seen[p]) /\ seen[p] \subseteq node[current[p]].state

(* q asked for n's session, and is about to see whether it can adjourn. *)
Vacating(q, n) == pc[q] \in VacateLabels /\ current[q] = n /\ wants[q][lock[q]] = node[n].session

(* A session that keeps an opponent waiting has a member left, or one that has gone and will yet try to adjourn it. *)
LastMemberAdjourns ==
  \A l \in Locks :
    (\E p \in Procs : Spinning(p) /\ current[p] = head[l] /\ wants[p][l] # node[head[l]].session) =>
      node[head[l]].size > 0 \/ \E q \in Procs : Vacating(q, head[l])

Spinners ==
  /\ NewNodeIsUntouched /\ OpponentDiffers /\ ConflictIsOpposed
  /\ LeaderStays /\ SizeIsEarned /\ VacaterSawGuards /\ LastMemberAdjourns

-----------------------------------------------------------------------------
(* Calms. *)

(* The head hosts the session of l's calm.  It then does so for as long as the calm lasts. *)
Settled(l) == calm[l] # Null /\ node[head[l]].session = calm[l]

(* What a calm is. *)
CalmIsUnanimous == \A p \in Procs, l \in Locks : calm[l] # Null => wants[p][l] \in {Null, calm[l]}

(* Such a session cannot close, since conflict would need an opponent. *)
SettledIsOpen == \A l \in Locks : Settled(l) => "conflict" \notin node[head[l]].state

(* A session of another kind has no member left. *)
UnsettledIsEmpty == \A l \in Locks : calm[l] # Null /\ ~Settled(l) => node[head[l]].size <= 0

(* A new head is the node of a waiting request, so the first of a calm settles it. *)
FirstSessionSettles == \A l \in Locks : established[l] = 0 \/ (established[l] = 1 /\ Settled(l))

(* An entry's counters run only during a calm. *)
CountersRest ==
  \A p \in Procs : (Entering(p) /\ calm[lock[p]] # Null) \/ (iterations[p] = 0 /\ entrySteps[p] = 0 /\ ~calledInCalm[p])

(* An iteration fails only after the head has moved.  If it began in the calm, then that move has settled the calm. *)
FailureSettles ==
  \A p \in Procs : iterations[p] > 0 => pc[p] # "Announce" /\ (Settled(lock[p]) \/ (HasCurrent(p) /\ AtHead(p)))

(* So the next iteration finds an open session of its own kind, and goes straight in. *)
SecondIterationAdmits ==
  \A p \in Procs : iterations[p] > 1 =>
    /\ iterations[p] = 2 /\ pc[p] \in {"TestOpen", "Join", "RetestOpen"} \cup TidyLabels
    /\ Settled(lock[p]) /\ AtHead(p)

(* Before this iteration came those that began in the calm, and perhaps one during which the calm began. *)
EarlierIterations(p) == iterations[p] - Count(HasCurrent(p)) + Count(~calledInCalm[p])

(* Each of them took at most the steps of a whole iteration. *)
EntryKeepsPace == \A p \in Procs : Entering(p) => entrySteps[p] <= IterationSteps * EarlierIterations(p) + EntryPosition(p)

(* Rounding up the next step does not break that bound. *)
RoundingKeepsPace ==
  \A label \in DOMAIN WorstSteps : \A p \in Procs : mine[p] # Null /\ pc[p] \in Before[label] =>
    RoundsWithin(entrySteps[p] + 1, label, WorstSteps, IterationSteps, EarlierIterations(p))

Calms ==
  /\ CalmIsUnanimous /\ SettledIsOpen /\ UnsettledIsEmpty /\ FirstSessionSettles /\ CountersRest
  /\ FailureSettles /\ SecondIterationAdmits /\ EntryKeepsPace /\ RoundingKeepsPace

-----------------------------------------------------------------------------
BoundedSteps == Exclusion /\ Paths /\ StepsTypes /\ ExitKeepsPace /\ Spinners /\ Calms
=============================================================================
