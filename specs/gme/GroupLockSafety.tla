-------------------------- MODULE GroupLockSafety --------------------------
(***************************************************************************)
(* Why the lock excludes, and the other claims about single states and     *)
(* single steps.  A name that starts with Some is a witness: a state that  *)
(* shows that the premise of the claim above it can come about.  The       *)
(* ledger, proofs/gme, has the dissertation's numbers.                     *)
(***************************************************************************)
EXTENDS GroupLockShape

TypeOK ==
  /\ \A l \in Locks : head[l] \in Nodes /\ node[head[l]].number \in Procs
  /\ \A p \in Procs : /\ announce[p] \in {Null, mine[p]}
                      /\ {mine[p], current[p], successor[p], retiree[p]} \subseteq Nodes \cup {Null}
                      /\ wants[p] \in [Locks -> Sessions \cup {Null}]
  /\ \A n \in Nodes : node[n].state \subseteq Flags /\ node[n].size \in 0..N

-----------------------------------------------------------------------------
AdjournsOnlyAfterClosing ==
  [][\A n \in {current[p] : p \in Procs} \ {Null} : Adjourned(n)' => Closed(n)]_vars

SomeSessionAdjourned == \E l \in Locks : node[head[l]].owner # 0 /\ Adjourned(head[l])

Links(l) == node[head[l]].next = Null /\ node'[head[l]].next # Null

AppendsOnlyAfterAdjourning ==
  [][\A l \in Locks : Links(l) \/ Establishes(l) => Adjourned(head[l])]_vars

SomeSessionSucceeded == \E l \in Locks : node[head[l]].owner # 0 /\ node[head[l]].next # Null

(* p is admitted to the head's session, which stays and does not adjourn until p calls exit. *)
JoinedSessionDoesNotAdjourn ==
  [][\A p \in Procs, l \in Locks :
       Admitted(p, l)' => /\ ~Admitted(p, l) => current'[p] = head[l]
                          /\ ~Establishes(l)
                          /\ ~Adjourned(head[l])']_vars

SomeoneInsideClosedSession == \E p \in Procs, l \in Locks : Inside(p, l) /\ Closed(head[l])

TurnNamesAProcess == \A p \in Procs : pc[p] = "ReadHelpee" => number[p] \in Procs

(* Stronger than printed: the request is not just outstanding, but not yet admitted. *)
AppendedNodeIsWaitingHere ==
  [][\A l \in Locks : Links(l) =>
       LET n == node'[head[l]].next
           p == node[n].owner
       IN node[n].instance = l /\ mine[p] = n /\ ~Admitted(p, l)]_vars

SomeNodeAppendedByHelper ==
  \E p, q \in Procs : pc[q] = "ReadHead" /\ p # q /\ pc[p] = "ReadNext"
                      /\ head[lock[p]] = current[p] /\ node[current[p]].next = mine[q]

SomeHelpeeWantsAnotherLock ==
  \E p \in Procs : pc[p] = "ReadHelpee" /\ announce[number[p]] # Null /\ lock[number[p]] # lock[p]

(* Stronger than printed: the conflicting request is not just outstanding, but waiting. *)
ClosesOnlyWhenOpposed ==
  [][\A l \in Locks : ~Closed(head[l]) /\ IsClosed(node'[head[l]].state) => Opposed(l)]_vars

SomeSessionClosed == \E l \in Locks : node[head[l]].owner # 0 /\ Closed(head[l])

(* An iteration ends at ReadHead again, unless the process was admitted. *)
IterationJoinsOrSeesNewSession ==
  [][\A p \in Procs : current[p] # Null /\ pc'[p] = "ReadHead" => head'[lock[p]] # current[p]]_vars

SomeIterationLostTheRace == \E p \in Procs : pc[p] = "TestHead" /\ head[lock[p]] # current[p]

(* A state with no conflict is homogeneous if no other session is asked for later. *)
NoSpinningWithoutConflict == \A p \in Procs : Spinning(p) => InConflict(lock[p])

SomeoneAwaitsWithoutConflict ==
  \E p \in Procs : pc[p] = "AwaitAdjourned" /\ node[current[p]].owner # 0 /\ ~InConflict(lock[p])

-----------------------------------------------------------------------------
GroupMutualExclusion ==
  \A p, q \in Procs, l \in Locks : Inside(p, l) /\ Inside(q, l) => wants[p][l] = wants[q][l]

SomeTwoInside == \E p, q \in Procs, l \in Locks : p # q /\ Inside(p, l) /\ Inside(q, l)

Phase(p, l) == IF ~Outstanding(p, l) THEN "idle"
               ELSE IF lock[p] # l THEN "inside"
               ELSE IF Entering(p) THEN "entering" ELSE "leaving"

Abstract == INSTANCE GroupExclusion
              WITH phase <- [p \in Procs |-> [l \in Locks |-> Phase(p, l)]], session <- wants

AbstractTypeOK == Abstract!TypeOK

(* This is Abstract!Spec with the common case, a stuttering step, tested first. *)
RefinesGroupExclusion == Abstract!Init /\ [][UNCHANGED Abstract!vars \/ Abstract!Next]_vars

SomeoneHoldsTwoLocks ==
  \E p, q \in Procs, k, l \in Locks : k # l /\ Inside(p, k) /\ Inside(p, l) /\ Spinning(q)

-----------------------------------------------------------------------------
(* The remaining claims are about a process's recent past, which ghost     *)
(* variables record.  The algorithm never reads them.                      *)

VARIABLES
  guardReads,   \* [p]: iterations begun in this call of SetGuardFlag
  joinedOpen,   \* [p]: the session was open just after p's increment
  metConflict,  \* [p]: another's request has conflicted with p's at some time in this entry section
  spurious      \* [n][p]: increments of n's size that p took back

ghosts == <<guardReads, joinedOpen, metConflict, spurious>>

Guarding(p) == pc[p] \in {"ReadGuards", "SetGuard"}
Joining(p) == pc[p] \in {"Join", "RetestOpen", "BackOut"}
Spurious(n) == IF n \in DOMAIN spurious THEN spurious[n] ELSE Nobody

(* Lemma 10 names no moment for the conflict, so any in the entry section  *)
(* will do.  Its proof names a wrong one: gme/conflict-before-increment.   *)
Watched(p) == Entering(p)

GhostInit == /\ guardReads = Nobody
             /\ joinedOpen = [p \in Procs |-> FALSE]
             /\ metConflict = [p \in Procs |-> FALSE]
             /\ spurious = <<>>

GhostStep(p) ==
  /\ guardReads' = [guardReads EXCEPT ![p] = IF Guarding(p) THEN @ + Count(pc[p] = "ReadGuards") ELSE 0]
  /\ joinedOpen' = [joinedOpen EXCEPT ![p] = IF Increments(p) THEN ~Closed(current[p])
                                             ELSE @ /\ Joining(p)' /\ ~BacksOut(p)]
  /\ metConflict' = [q \in Procs |-> Watched(q)' /\ (metConflict[q] \/ InConflict(lock[q])')]
  /\ spurious' = IF BacksOut(p)
                 THEN (current[p] :> [Spurious(current[p]) EXCEPT ![p] = @ + 1]) @@ spurious
                 ELSE spurious

SafetySpec == Init /\ GhostInit /\ [][\E p \in Procs : Proc(p) /\ GhostStep(p)]_<<vars, ghosts>>

SafetyShape == <<Shape, guardReads, joinedOpen, metConflict,
                 [l \in Locks |-> Spurious(head[l])],
                 [p \in Procs |-> IF current[p] = Null THEN Null ELSE Spurious(current[p])]>>

GuardLoopIsBounded == \A p \in Procs : guardReads[p] <= 3

SomeGuardLoopRunsThrice == \E p \in Procs : guardReads[p] = 3

FollowerJoinsOpenCompatibleSession ==
  [][\A p \in Procs, l \in Locks :
       ~Admitted(p, l) /\ Admitted(p, l)' /\ current'[p] # mine[p] =>
          /\ node[current'[p]].session = wants[p][l]
          /\ joinedOpen[p]]_vars

SomeFollowerAdmitted == \E p \in Procs : pc[p] = "Withdraw" /\ current[p] # mine[p]

OneSpuriousIncrementEach ==
  [][\A p \in Procs : BacksOut(p) => spurious'[current[p]][p] <= 1]_vars

SomeIncrementTakenBack == DOMAIN spurious # {}

SpuriousIncrementMeetsConflict == [][\A p \in Procs : BacksOut(p) => metConflict[p]]_vars

SpuriousIncrementsAreAtMostN == \A n \in DOMAIN spurious : Sum(spurious[n]) <= N
=============================================================================
