---------------------------- MODULE SessionState ----------------------------
(* A node's state is a set of flags (lines 20-22), in every variant of the lock. *)

Flags == {"leaderless", "conflict", "vacant", "retired"}

IsClosed(state) == "leaderless" \in state /\ "conflict" \in state
IsAdjourned(state) == "vacant" \in state
IsRetired(state) == "retired" \in state
=============================================================================
