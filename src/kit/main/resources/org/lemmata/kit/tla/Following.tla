------------------------------ MODULE Following ------------------------------
(***************************************************************************)
(* For a lock-step check's follow.  Once the Java has left the             *)
(* specification, only node, result and pc are read from it.  This gives   *)
(* Machine's other variables after a step of process p, as far as they     *)
(* follow from those.  The frames do not.                                  *)
(***************************************************************************)
EXTENDS Machine

Followed(p, Apply(_, _)) ==
  LET returns == ~Busy(p)'
      pending == (p :> Operation(p)) @@ Pending
  IN [top      |-> top,
      reshaped |-> TRUE,
      script   |-> IF returns THEN [script EXCEPT ![p] = Tail(@)] ELSE script,
      possible |-> IF returns THEN AfterReturn(possible, pending, Apply, p, result'[p][1]) ELSE possible]
=============================================================================
