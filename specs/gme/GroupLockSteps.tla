--------------------------- MODULE GroupLockSteps ---------------------------
(***************************************************************************)
(* Bounded exit and concurrent entering, as bounds on ghost counters.  A   *)
(* step is an access to mutable shared memory.                             *)
(*                                                                         *)
(* The dissertation calls a state homogeneous if all requests, present and *)
(* future, are for one session.  A model checker cannot see the future, so *)
(* we count during each calm: a longest stretch of a behaviour in which    *)
(* all requests outstanding on a lock are for one session.  Every          *)
(* homogeneous suffix lies within a calm, so it keeps the calm's bounds.   *)
(***************************************************************************)
EXTENDS GroupLockShape

(* Read the head, set a guard flag at the second try, decrement, set vacant. *)
ExitSteps == 1 + 4 + 1 + 3

(* Read the head, set conflict, set vacant, wait, test the head, select, append. *)
IterationSteps == 1 + 5 + 3 + 1 + 1 + 4 + 7

(* Read the head, join, retire a node. *)
AdmissionSteps == 1 + 3 + 2

WorstSteps == [ReadHead |-> 1, TestClosed |-> 7, AwaitAdjourned |-> 10, Link |-> 16]

VARIABLES
  calm,         \* [l]: the session of l's calm; Null during a conflict
  established,  \* [l]: sessions established in this calm
  iterations,   \* [p]: iterations of the entry loop that p's request began in this calm
  entrySteps,   \* [p]: steps that p's entry section took in this calm, rounded up
  calledInCalm, \* [p]: p's entry section began in this calm
  exitSteps     \* [p]: steps that p's exit section took, calm or not

ghosts == <<calm, established, iterations, entrySteps, calledInCalm, exitSteps>>

GhostInit == /\ calm = [l \in Locks |-> Null]
             /\ established = [l \in Locks |-> 0]
             /\ iterations = Nobody /\ entrySteps = Nobody /\ exitSteps = Nobody
             /\ calledInCalm = [p \in Procs |-> FALSE]

(* A passage of p's begins or ends, which is when calms do. *)
Turnover(p) ==
  LET l == CHOOSE k \in Locks : wants'[p][k] # wants[p][k]
      requested == {wants'[q][l] : q \in Procs} \ {Null}
      Keeps(q) == lock[q] # l \/ (calm[l] # Null /\ calm'[l] = calm[l])
  IN /\ calm' = [calm EXCEPT ![l] = IF requested = {} THEN @
                                    ELSE IF \E s, t \in requested : s # t THEN Null
                                    ELSE CHOOSE s \in requested : TRUE]
     /\ established' = [established EXCEPT ![l] = IF calm'[l] = calm[l] THEN @ ELSE 0]
     /\ iterations' = [q \in Procs |-> IF Keeps(q) THEN iterations[q] ELSE 0]
     /\ entrySteps' = [q \in Procs |-> IF Keeps(q) THEN entrySteps[q] ELSE 0]
     /\ calledInCalm' = [q \in Procs |-> IF q = p THEN Entering(p)' /\ calm'[l] # Null
                                         ELSE Keeps(q) /\ calledInCalm[q]]

CalmEntryStep(p) ==
  /\ established' = [established EXCEPT ![lock[p]] = @ + Count(head' # head)]
  /\ IF lock'[p] = Null
     THEN /\ iterations' = [iterations EXCEPT ![p] = 0]
          /\ entrySteps' = [entrySteps EXCEPT ![p] = 0]
          /\ calledInCalm' = [calledInCalm EXCEPT ![p] = FALSE]
     ELSE /\ iterations' = [iterations EXCEPT ![p] = @ + Count(pc[p] = "ReadHead")]
          /\ entrySteps' = [entrySteps EXCEPT ![p] = RoundUp(@ + 1, pc'[p], WorstSteps, IterationSteps)]
          /\ UNCHANGED calledInCalm
  /\ UNCHANGED calm

GhostStep(p) ==
  /\ exitSteps' = [exitSteps EXCEPT ![p] = IF Leaving(p) /\ lock'[p] # Null THEN @ + 1 ELSE 0]
  /\ IF wants' # wants THEN Turnover(p)
     ELSE IF Entering(p) /\ calm[lock[p]] # Null THEN CalmEntryStep(p)
     ELSE UNCHANGED <<calm, established, iterations, entrySteps, calledInCalm>>

StepsSpec == Init /\ GhostInit /\ [][\E p \in Procs : Proc(p) /\ GhostStep(p)]_<<vars, ghosts>>

StepsShape == <<Shape, [l \in Locks |-> Kind(calm[l])], established, iterations, entrySteps,
                calledInCalm, exitSteps>>

-----------------------------------------------------------------------------
(* p can step, and would still be within the bound if that step were its last. *)
Within(p, steps, bound) == steps < bound /\ ENABLED Proc(p)

ExitIsBounded == \A p \in Procs : Leaving(p) => Within(p, exitSteps[p], ExitSteps)

SomeExitTakesAllItsSteps == \E p \in Procs : exitSteps[p] + 1 = ExitSteps

CalmEstablishesAtMostOneSession == \A l \in Locks : established[l] <= 1

SomeCalmEstablishesSession ==
  \E l \in Locks : established[l] = 1 /\ \E n \in Nodes : node[n].owner # 0 /\ node[n].next = head[l]

CalmEntryIteratesAtMostTwice == \A p \in Procs : iterations[p] <= 2

SomeCalmEntryIteratesTwice == \E p \in Procs : iterations[p] = 2

(* The calm may begin during an iteration that is bound to fail; then come the two above. *)
CalmEntryIsBounded ==
  \A p \in Procs : Entering(p) /\ calm[lock[p]] # Null =>
                     Within(p, entrySteps[p], 1 + 2 * IterationSteps + AdmissionSteps)

SomeCalmEntryBeganInConflict == \E p \in Procs : entrySteps[p] > 2 * IterationSteps

(* Together, 38 steps. *)
CalmPassageIsBounded ==
  \A p \in Procs :
    /\ calledInCalm[p] => Within(p, entrySteps[p], 1 + IterationSteps + AdmissionSteps)
    /\ Leaving(p) /\ calm[lock[p]] # Null => Within(p, exitSteps[p], ExitSteps)

SomeWholeEntryInCalmIteratesTwice == \E p \in Procs : calledInCalm[p] /\ iterations[p] = 2
=============================================================================
