----------------------------- MODULE MCPulling -----------------------------
EXTENDS GroupLockFairness

(* A process runs until it returns or has to wait. *)
OneAtATime == Cardinality({p \in Procs : pc'[p] \notin {"Call", "AwaitAdjourned"}}) <= 1
=============================================================================
