--------------------------- MODULE GroupLockTerms ---------------------------
(***************************************************************************)
(* The dissertation's vocabulary, in terms of GroupLock's variables.       *)
(***************************************************************************)
EXTENDS GroupLockAccesses, Counting

-----------------------------------------------------------------------------
(* Processes.  A request is outstanding from the call of enter to the      *)
(* return of exit.                                                         *)

Entering(p) == pc[p] = "Announce" \/ mine[p] # Null
Leaving(p) == lock[p] # Null /\ ~Entering(p)
Outstanding(p, l) == wants[p][l] # Null
Waiting(p, l) == lock[p] = l /\ Entering(p)
Inside(p, l) == Outstanding(p, l) /\ lock[p] # l

(* p has a place in a session: it only has to tidy up, or is inside. *)
Admitted(p, l) == Inside(p, l) \/ (lock[p] = l /\ pc[p] \in {"TakePrev", "Withdraw", "Retire"})

(* p would spin for as long as it ran alone. *)
Spinning(p) == pc[p] = "AwaitAdjourned" /\ ~IsAdjourned(node[current[p]].state)

Announced(l) == {p \in Procs : lock[p] = l /\ mine[p] # Null}
Requested(l) == {wants[p][l] : p \in Procs} \ {Null}
InConflict(l) == Cardinality(Requested(l)) > 1

-----------------------------------------------------------------------------
(* Sessions.  A node hosts one from the moment that it is a head. *)

Nodes == DOMAIN node
Closed(n) == IsClosed(node[n].state)
Adjourned(n) == IsAdjourned(node[n].state)

(* Some request is waiting for another session than l's current one. *)
Opposed(l) == \E p \in Procs : Waiting(p, l) /\ wants[p][l] # node[head[l]].session

-----------------------------------------------------------------------------
(* Events.  They are told by their effects where they can be, so that an   *)
(* edit of the algorithm cannot hide one by moving it to another label.    *)

Moves(p) == pc'[p] # pc[p]
Establishes(l) == head'[l] # head[l]
Increments(p) == Moves(p) /\ current[p] # Null /\ node'[current[p]].size > node[current[p]].size
BacksOut(p) == /\ Moves(p) /\ Entering(p) /\ current[p] # Null
               /\ node'[current[p]].size < node[current[p]].size

-----------------------------------------------------------------------------
Sum(f) == LET sum[p \in 0..N] == IF p = 0 THEN 0 ELSE sum[p - 1] + f[p] IN sum[N]
Nobody == [p \in Procs |-> 0]
=============================================================================
