---------------------------- MODULE SequentialMap ---------------------------
(* What a map does when its operations take turns.  They are named as a set's are, and add stores its own id. *)
LOCAL INSTANCE TLC

NoValue == 0

(* Each returns the value that the key had. *)
ApplyToMap(map, operation) ==
  LET key == operation.key
  IN [result |-> IF key \in DOMAIN map THEN map[key] ELSE NoValue,
      state  |-> CASE operation.kind = "add"      -> (key :> operation.id) @@ map
                   [] operation.kind = "remove"   -> [other \in DOMAIN map \ {key} |-> map[other]]
                   [] operation.kind = "contains" -> map]
=============================================================================
