------------------------------ MODULE MCQueues ------------------------------
(* The tests of the queues. *)
EXTENDS Queues

CONSTANTS Kinds,   \* which queues
          Length   \* of each script

Call(kind) == [kind |-> kind, key |-> 0]
Scripts(kinds, length) == [1..length -> {Call(kind) : kind \in kinds}]

Flushes(calls) == Cardinality({i \in DOMAIN calls : calls[i].kind = "flush"})

(* One process offers, with a flush anywhere if its queue has them, and the other polls. *)
ProducerAndConsumer ==
  UNION {{[kind |-> kind, scripts |-> <<offers, [i \in 1..Length |-> Call("poll")]>>] :
            offers \in {calls \in Scripts(IF kind \in {"batchqueue", "mcringbuffer"} THEN {"offer", "flush"} ELSE {"offer"}, Length) :
                          Flushes(calls) <= 1}} : kind \in Kinds}

(* Each process has any script, but the scripts with more offers come first. *)
Offers(calls) == Cardinality({i \in DOMAIN calls : calls[i].kind = "offer"})

AnyScripts ==
  [kind : Kinds, scripts : {all \in [Procs -> Scripts({"offer", "poll"}, Length)] : \A p \in 2..N : Offers(all[p - 1]) >= Offers(all[p])}]

(* One offer, against a process that passes Length items through the queue one at a time. *)
Overtaken ==
  [kind : Kinds, scripts : {<<<<Call("offer")>>, [i \in 1..(2 * Length) |-> Call(IF i % 2 = 1 THEN "offer" ELSE "poll")]>>}]

(* The offer stalls only at its compare-and-set.  A stall at other places can mislead TwoNulls too, but that is no ABA. *)
StallsAtItsFill == Moves(2) => pc[1] \in {"Fill", "Done"}
=============================================================================
