------------------------- MODULE GroupLockFairness -------------------------
(***************************************************************************)
(* The fairness properties P5 to P9 of the dissertation's section 3.1.3.   *)
(* Its table 3.1 says that the lock has none of them, and each invariant   *)
(* here is false.  They are stated for one lock.                           *)
(*                                                                         *)
(* The dissertation does not say what the lock's doorway is.  We take the  *)
(* longest that is wait-free: all of the entry section until the process   *)
(* first has to spin.  That makes precedence as rare as it can be, so a    *)
(* counterexample is one for any shorter doorway too.  A promise of entry  *)
(* in boundedly many steps is refuted by a process that is spinning.       *)
(***************************************************************************)
EXTENDS GroupLockShape

ASSUME Cardinality(Locks) = 1

VARIABLES
  pastDoorway,  \* the processes that have completed their doorway and not their passage
  precedes,     \* <<p, q>>: p completed its doorway before q began, and both passages are under way
  overtaken     \* the waiting processes that a fellow whom they precede has entered before

ghosts == <<pastDoorway, precedes, overtaken>>

Active == {p \in Procs : Outstanding(p, ChosenLock)}
Waiters == {p \in Procs : Waiting(p, ChosenLock)}
Occupants == {p \in Procs : Inside(p, ChosenLock)}
Fellows(p) == {q \in Active \ {p} : wants[q] = wants[p]}
Rivals(p) == {q \in Active : wants[q] # wants[p]}
PrecedesRivals(p) == \A q \in Rivals(p) : <<p, q>> \in precedes

GhostInit == pastDoorway = {} /\ precedes = {} /\ overtaken = {}

GhostStep ==
  /\ pastDoorway' = {p \in Active' : p \in pastDoorway \/ Spinning(p)' \/ p \in Occupants'}
  /\ precedes' = (precedes \cup (pastDoorway \X (Active' \ Active))) \cap (Active' \X Active')
  /\ overtaken' = {p \in Waiters' : p \in overtaken \/ \E q \in Fellows(p) \cap Occupants' : <<p, q>> \in precedes}

FairnessSpec == Init /\ GhostInit /\ [][Next /\ GhostStep]_<<vars, ghosts>>

FairnessShape == <<Shape, ghosts>>

-----------------------------------------------------------------------------
StrongConcurrentEntering == \A p \in Waiters \cap pastDoorway : PrecedesRivals(p) => ~Spinning(p)

(* q is inside, though its rival p came first and still waits. *)
Overtakes(q, p) == q \in Occupants \cap Rivals(p) /\ p \in Waiters /\ <<p, q>> \in precedes

FirstComeFirstServed == \A p, q \in Active : ~Overtakes(q, p)

(***************************************************************************)
(* The excuse for overtaking is a fellow of q's, overlapping q, that p     *)
(* does not precede.  With two processes nobody but q can have been that   *)
(* fellow, and so there is none.  With more, this would need the past.     *)
(***************************************************************************)
RelaxedFirstComeFirstServed ==
  \A p, q \in Active : Overtakes(q, p) => Procs \ {p, q} # {}

FirstInFirstEnabled == \A p \in overtaken : ~Spinning(p)

Pulling == \A p \in Occupants : PrecedesRivals(p) => \A q \in Fellows(p) : ~Spinning(q)
=============================================================================
