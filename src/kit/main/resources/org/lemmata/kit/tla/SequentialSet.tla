---------------------------- MODULE SequentialSet ----------------------------
(* What a set does when its operations take turns. *)

Add(key)      == [kind |-> "add", key |-> key]
Remove(key)   == [kind |-> "remove", key |-> key]
Contains(key) == [kind |-> "contains", key |-> key]

SetOperations(keys) == [kind : {"add", "remove", "contains"}, key : keys]

ApplyToSet(set, operation) ==
  LET key == operation.key
  IN CASE operation.kind = "add"      -> [state |-> set \cup {key}, result |-> key \notin set]
       [] operation.kind = "remove"   -> [state |-> set \ {key}, result |-> key \in set]
       [] operation.kind = "contains" -> [state |-> set, result |-> key \in set]
=============================================================================
