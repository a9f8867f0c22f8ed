---- MODULE Spare ----
Start == 9
====
