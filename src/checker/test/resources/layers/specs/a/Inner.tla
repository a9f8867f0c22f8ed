---- MODULE Inner ----
Bound == 3
====
