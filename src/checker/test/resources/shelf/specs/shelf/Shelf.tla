---- MODULE Shelf ----
EXTENDS Naturals, Sequences
CONSTANT Null
VARIABLES book, top, seen, pc, held

Go(p, from, to) == pc[p] = from /\ pc' = [pc EXCEPT ![p] = to]

Init == book = <<>> /\ top = Null /\ seen = <<0, 0>> /\ pc = <<"Idle", "Idle">> /\ held = <<0, 0>>
Put(p, title) == Go(p, "Idle", "Write") /\ held' = [held EXCEPT ![p] = title] /\ UNCHANGED <<book, top, seen>>
Look(p) == Go(p, "Idle", "Read") /\ UNCHANGED <<book, top, seen, held>>
Write(p) == Go(p, "Write", "Done") /\ book' = Append(book, [title |-> held[p]]) /\ top' = Len(book') /\ UNCHANGED <<seen, held>>
Read(p) == /\ Go(p, "Read", "Done") /\ UNCHANGED <<book, top, held>>
           /\ seen' = [seen EXCEPT ![p] = IF top = Null THEN 0 ELSE book[top].title]
Next == \E p \in 1..2 : Look(p) \/ Write(p) \/ Read(p) \/ \E t \in {3, 4} : Put(p, t + 4)
====
