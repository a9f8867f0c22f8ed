-------------------------------- MODULE Desk --------------------------------
(* Clerks take numbers. Each configuration in SearchModeTest picks what to check of it. *)
EXTENDS Integers, TLC

CONSTANTS Clerks, Nobody
VARIABLES holder, served, hidden
vars == <<holder, served, hidden>>

Init == holder = Nobody /\ served = [c \in Clerks |-> 0] /\ hidden = 0

Take(c) == holder = Nobody /\ served[c] < 3 /\ holder' = c /\ hidden' = (hidden + 1) % 2 /\ UNCHANGED served
Give(c) == holder = c /\ holder' = Nobody /\ served' = [served EXCEPT ![c] = @ + 1] /\ UNCHANGED hidden
Next == \E c \in Clerks : Take(c) \/ Give(c)
Spec == Init /\ [][Next]_vars

(* Here hidden can take either value at first, and decides whether a clerk may go on. *)
Either == holder = Nobody /\ served = [c \in Clerks |-> 0] /\ hidden \in {0, 1}
Loose == Either /\ [][Next]_vars
Gated == Either /\ [][Next /\ (holder = Nobody /\ (\A c \in Clerks : served[c] = 0) => hidden = 1)]_vars

Typed == holder \in Clerks \cup {Nobody} /\ served \in [Clerks -> Nat]
Few == \A c \in Clerks : served[c] < 2
Even == hidden = 0 \/ holder # Nobody \/ \E c \in Clerks : served[c] > 0
Grows == [][\A c \in Clerks : served'[c] >= served[c]]_vars
Stays == [][holder # Nobody => holder' # Nobody]_vars
Ends == <>(holder = Nobody)
Confused == served[holder] >= 0
Asserted == Assert(Few, "too many")
Noisy == PrintT(holder)

Alike == Permutations(Clerks)
Seen == <<holder, served>>
Slowly == hidden' >= hidden

Fair == Loose /\ \A c \in Clerks : WF_vars(Give(c))
Partial == Loose /\ \A c \in Clerks : WF_vars(Take(c) /\ hidden = 1)
Rests == []<>(holder = Nobody)
Clears == <>(hidden = 0)

(* Only hidden changes, so that the view has one state. *)
Flips == Init /\ [][hidden' = 1 /\ UNCHANGED <<holder, served>>]_vars
Sure == Assert(hidden = 0, "flipped")
Climbs == Init /\ [][hidden' = hidden + 1 /\ UNCHANGED <<holder, served>>]_vars
Low == hidden < 9

(* It is false, since within the ENABLED the two primed variables are not one. *)
Dial == INSTANCE Dial WITH setting <- hidden
Tied == ~Dial!CanTurnWith(hidden' = 2)
=============================================================================
