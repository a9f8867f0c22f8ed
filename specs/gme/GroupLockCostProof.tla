------------------------- MODULE GroupLockCostProof -------------------------
(***************************************************************************)
(* Why a request waits for at most N + 1 sessions, and what its passage    *)
(* costs, for any number of processes, locks and sessions: an inductive    *)
(* invariant.                                                              *)
(*                                                                         *)
(* Each head names the process whose turn it is, and the next head names   *)
(* the next process.  Whoever appends to a head that came after a request  *)
(* was announced sees the request.  So it is served when its turn comes,   *)
(* if not before.  Start with TurnApproaches.                              *)
(*                                                                         *)
(* That is BoundedCost, which does not follow the ghosts point and credit. *)
(* AmortizedCost, at the end, does.                                        *)
(***************************************************************************)
EXTENDS GroupLockReferences, GroupLockPaths

(* What the ghosts can hold. *)
CostTypes == switches \in [Procs -> Nat] /\ interval \in [Procs -> Nat] /\ references \in [Procs -> Int]

-----------------------------------------------------------------------------
(* One round. *)

Turn(l) == node[head[l]].number
After(p) == IF p = N THEN 1 ELSE p + 1

(* How many more sessions it takes until the turn is p's. *)
TurnsAhead(p) == IF Turn(lock[p]) <= p THEN p - Turn(lock[p]) ELSE N + p - Turn(lock[p])

(* The head came after p's announcement, and p has no place in it. *)
PassedOver(p) == switches[p] > 0 /\ ~Holds(p, lock[p])

(* Switches are counted only while a request has a node, and helpers can see that node until it is withdrawn. *)
WaiterIsAnnounced == \A p \in Procs : IF mine[p] = Null THEN switches[p] = 0 ELSE pc[p] = "Retire" \/ announce[p] = mine[p]

(* A helping counter does not change once its node has been a head, so what was read of it stays true. *)
TurnReadStands == \A p \in Procs : pc[p] \in {"ReadHelpee", "WriteNumber"} => number[p] = node[current[p]].number

(* The head moves only after the turn is passed on.  An appender that comes late writes what is there already. *)
TurnIsPassedOn ==
  \A p \in Procs : pc[p] = "AdvanceHead" \/ (pc[p] \in LinkedLabels \ {"RetestHead"} /\ ~AtHead(p)) =>
    node[successor[p]].number = After(node[current[p]].number)

(* A late appender's node has been a head, so it is not appended again with another turn. *)
LateSuccessorWasHead ==
  \A p \in Procs : pc[p] \in LinkedLabels \ {"RetestHead"} /\ ~AtHead(p) =>
    successor[p] = head[lock[p]] \/ node[successor[p]].next # Null

(* When the turn of a request that was passed over has come, every appender chooses it. *)
TurnIsHonoured ==
  \A p \in Procs : PassedOver(p) /\ Turn(lock[p]) = p =>
    /\ node[head[lock[p]]].next \in {Null, mine[p]}
    /\ \A q \in Procs : pc[q] \in ChooseLabels /\ current[q] = head[lock[p]] => successor[q] = mine[p]

(* The first switch leaves the turn at most N - 1 away, each further one brings it nearer, and one more lets p in. *)
TurnApproaches == \A p \in Procs : IF PassedOver(p) THEN switches[p] + TurnsAhead(p) <= N ELSE switches[p] <= N + 1

OneRound == WaiterIsAnnounced /\ TurnReadStands /\ TurnIsPassedOn /\ LateSuccessorWasHead /\ TurnIsHonoured /\ TurnApproaches

-----------------------------------------------------------------------------
(* Interval contention. *)

(* Contention, counting only the requests that wait.  The prover compares the sizes of two sets only if one formula writes both. *)
OnlyWaiting == INSTANCE GroupLockSwitches
                 WITH wants <- [p \in Procs |-> [l \in Locks |-> IF Waiting(p, l) THEN wants[p][l] ELSE Null]]

(* The head's leader has not finished its entry. *)
LeaderWaits(l) == node[head[l]].owner \in Procs /\ mine[node[head[l]].owner] = head[l]

(* Each switch uses up a waiting request, its leader's, which interval has counted unless it has stopped at N. *)
SwitchesUseUpRequests ==
  \A p \in Procs, l \in Locks : p \in Announced(l) /\ interval[p] < N =>
    switches[p] + OnlyWaiting!Contention(l) - Count(LeaderWaits(l)) <= interval[p]

-----------------------------------------------------------------------------
(* Remote references. *)

(* An exit makes one reference a step, and one more for the head's owner. *)
ExitKeepsPace ==
  \A p \in Procs : mine[p] = Null =>
    references[p] <= IF pc[p] \in {"Call", "Announce", "Leave"} THEN 0 ELSE ExitPosition(p) + 1

(***************************************************************************)
(* The references of a first iteration that are not steps: 8 to set up the *)
(* node, 1 for the head's session, 1 for each flag that is set during the  *)
(* wait, and 1 for the lock of the request that is helped.                 *)
(***************************************************************************)
Surcharge(p) ==
  CASE pc[p] = "ReadHead"       -> 8
    [] pc[p] = "AwaitAdjourned" -> 9 + Raised(p, "leaderless") + Raised(p, "vacant") + Raised(p, "retired")
    [] pc[p] \in {"TestHead", "ReadTurn", "ReadHelpee"}           -> 12
    [] pc[p] \in ChooseLabels \cup {"ReadNext"} \cup LinkedLabels -> 13
    [] OTHER                    -> 9

(* The switches that came before the head that p is working on. *)
EarlierSwitches(p) == switches[p] - Count(HasCurrent(p) /\ ~AtHead(p))

(* An iteration fails only after the head has moved, so each earlier one is paid for by a switch of its own. *)
EntryKeepsPace ==
  \A p \in Procs : mine[p] # Null => references[p] <= IterationReferences * EarlierSwitches(p) + EntryPosition(p) + Surcharge(p)

(* Rounding up the next step does not break that bound. *)
RoundingKeepsPace ==
  \A label \in DOMAIN WorstReferences : \A p \in Procs : mine[p] # Null /\ pc[p] \in Before[label] =>
    RoundsWithin(Spent(p) + Cost(pc[p]), label, WorstReferences, IterationReferences, EarlierSwitches(p))

Pace == ExitKeepsPace /\ EntryKeepsPace /\ RoundingKeepsPace

-----------------------------------------------------------------------------
BoundedCost == Exclusion /\ Paths /\ CostTypes /\ OneRound /\ SwitchesUseUpRequests /\ Pace

-----------------------------------------------------------------------------
(***************************************************************************)
(* The amortized bound.  A switch is charged to the new session's leader,  *)
(* and a request leads at most one session.  This is an invariant of its   *)
(* own, since the facts about a sum would slow every part of BoundedCost.  *)
(***************************************************************************)

(* What the other two ghosts can hold. *)
CreditTypes == point \in [Procs -> Nat] /\ credit \in Int

(* A leader's point contention is enough to pay for all the requests that its session delays. *)
PointCoversContention == \A p \in Procs, l \in Locks : p \in Announced(l) => Contention(l) <= point[p]

(* p has a node that is not the head, so it may yet lead a session. *)
MayLead(p) == mine[p] # Null /\ mine[p] # head[lock[p]]

(* That much is kept for each request that may yet lead.  None needs more than N, so CreditCap takes none of it away. *)
CreditCoversLeaders == credit >= Sum([p \in Procs |-> IF MayLead(p) THEN Min(point[p], N) ELSE 0])

AmortizedCost == Exclusion /\ CostTypes /\ CreditTypes /\ PointCoversContention /\ CreditCoversLeaders
=============================================================================
