---------------------------- MODULE SetScenarios ----------------------------
(***************************************************************************)
(* Every small test of an ordered set.  A set of n keys holds 10, 20, ...  *)
(* An algorithm that only compares keys cannot tell apart two tests whose  *)
(* keys are in the same order, so one stands for all: the new keys that a  *)
(* test names in the gap above 10 are 12, or 12 and 14, and so on.         *)
(***************************************************************************)
EXTENDS Integers, Sequences, SequentialSet

Tens(n) == {10 * i : i \in 1..n}

(* Each binary search tree of these keys, as the order in which to insert them. *)
RECURSIVE Shapes(_)
Shapes(keys) ==
  IF keys = {} THEN {<<>>}
  ELSE UNION {{<<top>> \o left \o right : left \in Shapes({key \in keys : key < top}),
                                          right \in Shapes({key \in keys : key > top})} : top \in keys}

(* Each list of so many operations, four at most, on a set of n keys. *)
OperationLists(n, length) ==
  LET keys == Tens(n) \cup {10 * gap + 2 * i : gap \in 0..n, i \in 1..length}
      Packed(list) == LET used == {list[i].key : i \in 1..length}
                      IN \A key \in used : key % 10 > 2 => key - 2 \in used
  IN {list \in [1..length -> SetOperations(keys)] : Packed(list)}

(* Each shape of so many keys, with each of Scripts(n): a list of operations for each process. *)
OnEveryShape(sizes, Scripts(_)) == UNION {[tree : Shapes(Tens(n)), scripts : Scripts(n)] : n \in sizes}

OneEach(n) == {<<<<list[1]>>, <<list[2]>>>> : list \in OperationLists(n, 2)}

OneAgainstTwo(n) == {<<<<list[1]>>, <<list[2], list[3]>>>> : list \in OperationLists(n, 3)}

LOCAL InOrder(list) ==
  LET Rank(operation) == 3 * operation.key + CASE operation.kind = "add" -> 0 [] operation.kind = "remove" -> 1 [] OTHER -> 2
  IN \A i \in 2..Len(list) : Rank(list[i - 1]) <= Rank(list[i])

(* Half of OneEach: enough when it makes no difference which process is which. *)
Pairs(n) == {scripts \in OneEach(n) : InOrder(<<scripts[1][1], scripts[2][1]>>)}

(* The same for one operation on each of three processes. *)
Triples(n) == {<<<<list[1]>>, <<list[2]>>, <<list[3]>>>> : list \in {list \in OperationLists(n, 3) : InOrder(list)}}
=============================================================================
