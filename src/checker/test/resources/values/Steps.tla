---- MODULE Steps ----
(* Each action has one successor, which TLC loses without a repair. No action of Never has any. *)
EXTENDS Naturals, TLC
VARIABLES x, by
Positive(v, n) == \E i \in 0..1 : v = i /\ n > 0
Chosen(v) == Positive(v, v + 0)
Changes(v) == <<x' = 1 /\ by' = "subscript">>_v
Is == [n \in 0..1 |-> x = n]
Flag(b) == [[n \in Nat |-> ~b] EXCEPT ![1] = b]

Init == \/ x = 0 /\ by = "start"
        \/ Chosen(x) /\ by = "initial argument"
Never == \/ x' = 1 /\ Is'[0] /\ by' = "never"
         \/ Flag(FALSE)[1] /\ x' = 1 /\ by' = "never"
Next == /\ by = "start"
        /\ \/ Chosen(x') /\ by' = "argument"
           \/ x < 1 /\ Changes(x + 0)
           \/ x' = 1 /\ Is'[1] /\ by' = "primed function"
           \/ Flag(TRUE)[1] /\ x' = 1 /\ by' = "except"
           \/ ENABLED (Flag(TRUE)[1] /\ x' = 1) /\ x' = 1 /\ by' = "enabled"
           \/ x' = 2147483647..2147483647 /\ by' = "interval"
           \/ Never
Sound == by # "never"
====
