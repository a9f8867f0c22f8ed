-------------------------------- MODULE Dial --------------------------------
EXTENDS Integers, TLC
VARIABLE n

Init == n = 0
Next == n' = IF n < 2 THEN n + 1 ELSE n
Spec == Init /\ [][Next]_n /\ WF_n(Next)
Roll == n' = RandomElement(0..2)
Turn(i) == n' = i
Busy == Init /\ [][\E i \in 1..32 : Turn(i)]_n /\ \A i \in 1..32 : SF_n(Turn(i))

Low == n < 2
Small == n < 99
Large == n = 99
Rises == [][n' > n]_n
Settles == <>[](n = 2)
=============================================================================
