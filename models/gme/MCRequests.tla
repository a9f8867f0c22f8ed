----------------------------- MODULE MCRequests -----------------------------
(* Values for RecyclingLock's Requests. A process's fourth passage is the first to reuse a node. *)
EXTENDS Naturals

Either == {"a", "b"}
Free(passages) == [k \in 1..passages |-> Either]
Alternating(passages) == [k \in 1..passages |-> {IF k % 2 = 1 THEN "a" ELSE "b"}]

OneEach == <<Alternating(1), Free(1)>>
TwoAgainstOne == <<Alternating(2), Free(1)>>
TwoEach == <<Alternating(2), Free(2)>>
FourAgainstOne == <<Alternating(4), Free(1)>>
SixAgainstOne == <<Alternating(6), Free(1)>>
TwelveEach == <<Free(12), Free(12)>>
TwelveEachOfThree == <<Free(12), Free(12), Free(12)>>
OneAgainstTwoFellows == << <<{"a"}>>, <<{"b"}>>, <<{"b"}>> >>
=============================================================================
