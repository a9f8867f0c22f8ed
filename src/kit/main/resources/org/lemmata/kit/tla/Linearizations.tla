--------------------------- MODULE Linearizations ---------------------------
(***************************************************************************)
(* Linearizability, with no linearization point assumed.  A specification  *)
(* keeps the set of all the ways in which its history so far could be      *)
(* linearized, and the history is linearizable if that set is not empty.   *)
(*                                                                         *)
(* A linearization is remembered by the sequential object's state after    *)
(* it, and by the results of those operations in it that have not yet      *)
(* returned.  The set changes only when an operation returns.  Operations  *)
(* that are pending then may take effect first, in any order; one that is  *)
(* called later cannot, which is the order of real time.                   *)
(*                                                                         *)
(* Apply(state, operation) is the sequential specification: a record of    *)
(* the next state and the result.  pending maps each process that is in an *)
(* operation to that operation.                                            *)
(***************************************************************************)
LOCAL INSTANCE TLC

Initially(state) == {[state |-> state, results |-> <<>>]}

(* These linearizations, and all that go on from them with pending operations. *)
Extensions(linearizations, pending, Apply(_, _)) ==
  LET Then(way, p) == LET effect == Apply(way.state, pending[p])
                      IN [state |-> effect.state, results |-> (p :> effect.result) @@ way.results]
      RECURSIVE From(_)
      From(way) == {way} \cup UNION {From(Then(way, p)) : p \in DOMAIN pending \ DOMAIN way.results}
  IN UNION {From(way) : way \in linearizations}

(* Those that are left when the pending operation of p returns this result. *)
AfterReturn(linearizations, pending, Apply(_, _), p, result) ==
  {[way EXCEPT !.results = [q \in DOMAIN @ \ {p} |-> @[q]]] :
     way \in {way \in Extensions(linearizations, pending, Apply) :
                p \in DOMAIN way.results /\ way.results[p] = result}}
=============================================================================
