--------------------------- MODULE LocalSpinning ---------------------------
(***************************************************************************)
(* The claims of chapter 6.  In distributed shared memory nothing is       *)
(* cached.  We take a process's entry of ready to be its only local        *)
(* memory, and count every other access as remote, those to a node's       *)
(* instance and session too.                                               *)
(***************************************************************************)
EXTENDS RecyclingLockSafety

ASSUME SpinsLocally

Cost(label) == CASE label \in {"Call", "Anchor", "ReleaseSelf", "AwaitRelease"} -> 0
                 [] label \in {"ValidateHead", "ValidateHelpee"} -> 1 + 1
                 [] label = "TakeNode" -> 1 + 2
                 [] OTHER -> 1

CleanupReferences == 8 * 5

(* Clean up, take a node, reset it, announce it. *)
SetupReferences == CleanupReferences + 3 + 5 + 1

(* Read the head, set conflict, set vacant, wait, test the head, select, append, release the leader. *)
IterationReferences == 4 + 5 + 3 + 1 + 1 + 7 + 8 + 2

(* Read the head, join or else take prev and release all, retire a node. *)
AdmissionReferences == 4 + (IF N < 2 THEN 3 ELSE 1 + N) + 3

(* Read the head and its owner, set leaderless, decrement, set vacant, test it, release all. *)
ExitReferences == 4 + 1 + 4 + 1 + 3 + 1 + N

WorstReferences == [ReadHead |-> 49, TestClosed |-> 58, Anchor |-> 61, TestHead |-> 62, Link |-> 70]

VARIABLE references   \* [p]: of p's entry section, rounded up, or of its exit section

ReferencesStep(p) ==
  LET spent == references[p] + Cost(pc[p])
  IN references' = [references EXCEPT ![p] =
       IF lock'[p] = Null THEN 0
       ELSE IF pc'[p] = "TakeNode" THEN Max(spent, CleanupReferences)
       ELSE IF mine[p] # Null THEN RoundUp(spent, pc'[p], WorstReferences, IterationReferences)
       ELSE spent]

(* A process need not ask, but once it has it keeps going, and it leaves. *)
Proceeds(p) == Proc(p) /\ made'[p] = made[p]

LocalSpec == /\ Init /\ GhostInit /\ references = Nobody
             /\ [][\E p \in Procs : Proc(p) /\ GhostStep(p) /\ ReferencesStep(p)]_<<vars, ghosts, references>>
             /\ \A p \in Procs : WF_vars(Proceeds(p))

-----------------------------------------------------------------------------
Spinning(p) == pc[p] = "AwaitRelease" /\ ready[p] # Null
Adjourned(n) == IsAdjourned(node[n].state)

AdjournedSessionIsFollowed ==
  /\ \A l \in Locks : []<>~Adjourned(head[l])
  /\ [][\A l \in Locks : Adjourned(head[l]) => Adjourned(head[l])' \/ head'[l] # head[l]]_vars

SomeAdjournedSessionHasOnlySleepers ==
  \E l \in Locks : Adjourned(head[l]) /\ \A p \in Procs : Entering(p) => Spinning(p)

Oversleeps(p) == Spinning(p) /\ Adjourned(current[p])

NoWakeUpIsLost == \A p \in Procs : []<>~Oversleeps(p)

SomeoneSleepsPastTheNextSession == \E p \in Procs : Oversleeps(p) /\ head[lock[p]] # current[p]

NoLocalSpinningWithoutConflict ==
  \A p \in Procs : Spinning(p) => \E q \in Procs : wants[q][lock[p]] \notin {Null, wants[p][lock[p]]}

SomeoneReleasedWithoutConflict ==
  \E p \in Procs : /\ pc[p] = "AwaitRelease" /\ node[current[p]].session # Null
                   /\ \A q \in Procs : wants[q][lock[p]] \in {Null, wants[p][lock[p]]}

(* The only step that a process can have to wait for is the read of its own entry of ready. *)
SpinsOnlyOnOwnMemory == \A p \in Procs : lock[p] # Null => Spinning(p) \/ ENABLED Proc(p)

SomeoneSpins == \E p \in Procs : Spinning(p)

(* The counter is cleared by a section's last step, so the bound counts the next step too. Together, 102 + 33 N. *)
ReferencesAreLinear ==
  \A p \in Procs :
    references[p] + Cost(pc[p]) <=
      IF Leaving(p) THEN ExitReferences
      ELSE SetupReferences + IterationReferences * (N + 1) + AdmissionReferences

SomeEntrySpansThreeSessions == \E p \in Procs : references[p] > SetupReferences + 2 * IterationReferences
=============================================================================
