---- MODULE Far ----
FarBound == 3
====
