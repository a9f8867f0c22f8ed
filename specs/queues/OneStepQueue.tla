---------------------------- MODULE OneStepQueue ----------------------------
(* One of SequentialQueues, by which TLC judges the queues, as a model that judges the Java's histories too. *)
EXTENDS SequentialQueues, Sequences
CONSTANTS Apply(_, _), Offers
VARIABLE queue

Offer(item) == [kind |-> "offer", id |-> item]
Poll == [kind |-> "poll"]
Flush == [kind |-> "flush"]

Do(call) == queue' = Apply(queue, call).state
Result(call) == Apply(queue, call).result

(* Only the batching queues can be flushed. *)
Next == Do(Poll) \/ (\E item \in Offers : Do(Offer(item))) \/ (Batch > 0 /\ Do(Flush))
Spec == queue = NoItems /\ [][Next]_queue
=============================================================================
