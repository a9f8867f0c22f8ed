--------------------------- MODULE SequentialQueue ---------------------------
(* What an unbounded queue does when its operations take turns.  Its state is a sequence, oldest item first. *)
LOCAL INSTANCE Sequences

(* Machine wants a key in every operation. *)
Offer(item) == [kind |-> "offer", key |-> item]
Poll        == [kind |-> "poll", key |-> 0]

(* An offer returns TRUE.  A poll returns the oldest item, or none if the queue is empty. *)
ApplyToQueue(items, operation, none) ==
  CASE operation.kind = "offer" -> [state |-> Append(items, operation.key), result |-> TRUE]
    [] operation.kind = "poll"  -> IF items = <<>> THEN [state |-> items, result |-> none]
                                   ELSE [state |-> Tail(items), result |-> Head(items)]
=============================================================================
