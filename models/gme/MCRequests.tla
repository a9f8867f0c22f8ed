----------------------------- MODULE MCRequests -----------------------------
(* Values for RecyclingLock's Requests. With two processes, the fourth passage is the first to reuse a node. *)
EXTENDS Naturals, Sequences

Free(passages) == [k \in 1..passages |-> {"a", "b"}]
Alternating(passages) == [k \in 1..passages |-> {IF k % 2 = 1 THEN "a" ELSE "b"}]
Once(session) == <<{session}>>

OneEach == <<Once("a"), Free(1)>>
TwoAgainstFellow == <<Alternating(2), Once("a")>>
FourAgainstRival == << <<{"a"}, {"a"}, {"a"}, {"b"}>>, Once("b")>>
FourAgainstOne == <<Alternating(4), Free(1)>>
SixAgainstOne == <<Alternating(6), Free(1)>>
SixAgainstFellow == <<Once("a") \o [k \in 1..5 |-> {"b"}], Once("b")>>
OneAgainstTwoFellows == <<Once("a"), Once("b"), Once("b")>>
TwelveEach == <<Free(12), Free(12)>>
TwelveEachOfThree == <<Free(12), Free(12), Free(12)>>
TwentyEachOfFive == [p \in 1..5 |-> Free(20)]
=============================================================================
