---- MODULE Tally ----
EXTENDS Naturals
VARIABLE total
Add(amount) == total' = total + amount
Spec == /\ total = 0
        /\ [][\/ Add(1)
              \/ Add(2)]_total
        /\ WF_total(Add(1))
====
