------------------------------ MODULE Counting ------------------------------
(* For ghost counters of a process's work. *)
EXTENDS Integers

Min(a, b) == IF a < b THEN a ELSE b
Max(a, b) == IF a < b THEN b ELSE a
Count(event) == IF event THEN 1 ELSE 0

(***************************************************************************)
(* An exact count of a process's work would split each state by every path *)
(* that leads to it.  So where the paths through a loop meet, we round the *)
(* count up to what the dearest path would have cost: worst gives that for *)
(* those labels, modulo the cost of a whole iteration.  The count never    *)
(* goes down, so a wrong table can break an upper bound but cannot make    *)
(* one hold.  A rounded count does not show that a bound is tight.         *)
(***************************************************************************)
RoundUp(count, label, worst, iteration) ==
  IF label \in DOMAIN worst THEN count + ((worst[label] - count) % iteration) ELSE count
=============================================================================
