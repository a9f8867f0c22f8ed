------------------------------- MODULE Search -------------------------------
(* Locate, lines 15-44.  It only reads. *)
EXTENDS Links

(* It stops at cur, which has the key or else has the thread that covers it.  It came there from above. *)
Found(above, cur, thread) == Return([above |-> above, cur |-> cur, thread |-> thread])

Visit(above, cur, turnedRight, goal) ==
  LET v == [above |-> above, cur |-> cur, goal |-> goal]
  IN CASE goal = Key(cur) -> Found(above, cur, Null)                                \* 21
       [] goal > Key(cur) -> Read("GoRight", cur, "right", v)                       \* 28
       [] turnedRight     -> Read("NoteTurn", above, "right", v)                    \* 26
       [] OTHER           -> Read("GoLeft", cur, "left", v)                         \* 32

(* 19; erratum blind-start *)
Locate(start, goal) == Visit(start, start, FALSE, goal)

SearchLabels == {"GoLeft", "GoRight", "NoteTurn", "GoLeftAfterTurn", "CheckTurn"}

Searching(at, v, got) ==
  CASE at = "GoLeft" ->
         IF got.kind \in Threads THEN Found(v.above, v.cur, got)                    \* 33
         ELSE Visit(v.cur, got.to, FALSE, v.goal)

    [] at = "GoRight" ->
         IF got.kind \in Threads /\ v.goal < Key(got.to) THEN Found(v.above, v.cur, got)   \* 29
         ELSE Visit(v.cur, got.to, TRUE, v.goal)

    (* After a right turn, cur may be an order-node on its way up.  Its left link would lead back over the same nodes. *)
    [] at = "NoteTurn" ->
         Read("GoLeftAfterTurn", v.cur, "left",
              [above |-> v.above, cur |-> v.cur, goal |-> v.goal, wasThread |-> got.kind \in Threads])

    [] at = "GoLeftAfterTurn" ->
         IF got.kind \in Threads THEN Found(v.above, v.cur, got)
         ELSE Read("CheckTurn", v.above, "right",                                   \* 38
                   [above |-> v.above, cur |-> v.cur, goal |-> v.goal, wasThread |-> v.wasThread, next |-> got.to])

    [] at = "CheckTurn" ->
         IF got.to = v.cur /\ (got.kind \in Threads) = v.wasThread
           THEN Visit(v.cur, v.next, FALSE, v.goal)
         ELSE IF got.to # v.cur /\ got.kind \notin Threads                          \* 39; mutant blind-backtrack
           THEN Visit(v.above, got.to, TRUE, v.goal)
         ELSE Visit(v.above, v.above, FALSE, v.goal)                                \* 43; mutant restart-at-backlink
=============================================================================
