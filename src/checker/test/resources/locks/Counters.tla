---- MODULE Counters ----
(* Two processes each add one to a counter.  The specifications differ in what a step holds. *)
EXTENDS Naturals
VARIABLES pc, count, owner, seen
vars == <<pc, count, owner, seen>>
Init == pc = [p \in 1..2 |-> "Call"] /\ count = 0 /\ owner = 0 /\ seen = [p \in 1..2 |-> 0]

Go(p, from, to) == pc[p] = from /\ pc' = [pc EXCEPT ![p] = to]
Takes(p) == owner = 0 /\ owner' = p
Frees == owner' = 0
Keeps == owner' = owner
Reads(p) == seen' = [seen EXCEPT ![p] = count] /\ count' = count
Writes(p) == count' = seen[p] + 1 /\ seen' = seen
Adds == count' = count + 1 /\ seen' = seen
Rests == UNCHANGED <<count, seen>>
Calls(p, to) == Go(p, "Call", to) /\ Keeps /\ Rests

Separate == Init /\ [][\E p \in 1..2 :
  \/ Calls(p, "Lock")
  \/ Go(p, "Lock", "Read") /\ Takes(p) /\ Rests
  \/ Go(p, "Read", "Write") /\ Keeps /\ Reads(p)
  \/ Go(p, "Write", "Unlock") /\ Keeps /\ Writes(p)
  \/ Go(p, "Unlock", "Done") /\ Frees /\ Rests]_vars

LockedByRead == Init /\ [][\E p \in 1..2 :
  \/ Calls(p, "Read")
  \/ Go(p, "Read", "Write") /\ Takes(p) /\ Reads(p)
  \/ Go(p, "Write", "Done") /\ Frees /\ Writes(p)]_vars

LockedByCall == Init /\ [][\E p \in 1..2 :
  \/ Go(p, "Call", "Read") /\ Takes(p) /\ Rests
  \/ Go(p, "Read", "Write") /\ Keeps /\ Reads(p)
  \/ Go(p, "Write", "Done") /\ Frees /\ Writes(p)]_vars

Unlocked == Init /\ [][\E p \in 1..2 :
  \/ Calls(p, "Read")
  \/ Go(p, "Read", "Write") /\ Keeps /\ Reads(p)
  \/ Go(p, "Write", "Done") /\ Keeps /\ Writes(p)]_vars

Section == Init /\ [][\E p \in 1..2 : Calls(p, "Add") \/ (Go(p, "Add", "Done") /\ Keeps /\ Adds)]_vars

Whole == Init /\ [][\E p \in 1..2 : Go(p, "Call", "Done") /\ Keeps /\ Adds]_vars

(* Process 2 waits for process 1 to add. *)
InTurn == Init /\ [][\E p \in 1..2 :
  Calls(p, "Add") \/ (Go(p, "Add", "Done") /\ count = p - 1 /\ Keeps /\ Adds)]_vars

(* The same, but it waits before its call. *)
WholeInTurn == Init /\ [][\E p \in 1..2 : Go(p, "Call", "Done") /\ count = p - 1 /\ Keeps /\ Adds]_vars

(* Three take turns. *)
ThreeInTurn ==
  /\ pc = [p \in 1..3 |-> "Call"] /\ count = 0 /\ owner = 0 /\ seen = 0
  /\ [][\E p \in 1..3 : Calls(p, "Add") \/ (Go(p, "Add", "Done") /\ count = p - 1 /\ Keeps /\ Adds)]_vars
====
