------------------------- MODULE GroupLockSwitches -------------------------
(***************************************************************************)
(* How many sessions are established while a request waits: the context    *)
(* switches of its passage.  The wait starts with the announcement, before *)
(* which no other process can know of the request.  Contention is counted  *)
(* as far as the wait has come, which is never more than its value for the *)
(* whole passage, and includes the passage itself, as in the               *)
(* dissertation's figure 2.1.                                              *)
(***************************************************************************)
EXTENDS GroupLockShape

VARIABLES
  switches,  \* [p]: sessions established since p announced its request
  interval,  \* [p]: passages that have overlapped p's wait, counted up to N
  point,     \* [p]: the most passages under way at once during p's wait
  credit     \* the switches that the passages so far are allowed, less those that they have had

switchGhosts == <<switches, interval, point, credit>>

Contention(l) == Cardinality({p \in Procs : Outstanding(p, l)})

SwitchesInit == switches = Nobody /\ interval = Nobody /\ point = Nobody /\ credit = 0

(* Giving up credit beyond this keeps the model finite, and can only make the check stricter. *)
CreditCap == N * N

SwitchesStep(p) ==
  CASE pc[p] = "Announce" /\ mine[p] = Null ->
         /\ interval' = [interval EXCEPT ![p] = Contention(lock[p])]
         /\ point' = [point EXCEPT ![p] = Contention(lock[p])]
         /\ credit' = Min(CreditCap, credit + Contention(lock[p]) + 1)
         /\ UNCHANGED switches
    [] pc[p] = "Call" /\ pc'[p] = "Announce" ->
         LET met == Announced(lock'[p])
             level == Contention(lock'[p]) + 1
         IN /\ interval' = [q \in Procs |-> Min(N, interval[q] + Count(q \in met))]
            /\ point' = [q \in Procs |-> IF q \in met THEN Max(point[q], level) ELSE point[q]]
            /\ credit' = Min(CreditCap, credit + Sum([q \in Procs |-> point'[q] - point[q]]))
            /\ UNCHANGED switches
    [] head' # head ->
         /\ switches' = [q \in Procs |-> switches[q] + Count(q \in Announced(lock[p]))]
         /\ credit' = credit - Cardinality(Announced(lock[p]))
         /\ UNCHANGED <<interval, point>>
    [] mine[p] # Null /\ mine'[p] = Null ->
         /\ switches' = [switches EXCEPT ![p] = 0]
         /\ interval' = [interval EXCEPT ![p] = 0]
         /\ point' = [point EXCEPT ![p] = 0]
         /\ UNCHANGED credit
    [] OTHER -> UNCHANGED switchGhosts

-----------------------------------------------------------------------------
AnnouncedRequestWaitsOneRound == \A p \in Procs : switches[p] <= N + 1

SomeRequestWaitsFullRound == \E p \in Procs : switches[p] = N + 1

SwitchesFollowIntervalContention == \A p \in Procs : switches[p] <= Min(interval[p], N) + 1

SomeSwitchInLightContention == \E p \in Procs : switches[p] > 0 /\ interval[p] < N

SwitchesAmortizeToPointContention == credit >= 0

SomeSwitchDelaysTwo == \E p, q \in Procs : p # q /\ switches[p] > 0 /\ switches[q] > 0
=============================================================================
