---- MODULE Queue ----
(* More states wait than TLC keeps in memory, so some come back from the disk. The view hides the lazy set. *)
EXTENDS Naturals, Sequences, TLC
VARIABLES n, text, some
All == SUBSET {1, 2}
ASSUME All # {}
Init == n \in 1..20000 /\ text = "é" /\ some = {s \in All : 1 \in s}
Next == /\ Assert({} \notin some, "the set has changed")
        /\ Assert(text \o "!" = "é!", "the text has changed")
        /\ UNCHANGED <<n, text, some>>
View == n
====
