---- MODULE Shared ----
SharedBound == 3
====
