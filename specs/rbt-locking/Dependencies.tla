---------------------------- MODULE Dependencies ----------------------------
(***************************************************************************)
(* The dependency graph of section 7.3.2.  A log maps each operation on    *)
(* one key to its rank, to whether it modifies, and to the operations that *)
(* had responded when it was invoked.                                      *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets

RankEdge(log, a, b) == a # b /\ (log[a].rank < log[b].rank \/ (log[a].rank = log[b].rank /\ log[a].modifies))
TimeEdge(log, a, b) == a \in log[b].after
IsEdge(log, a, b) == RankEdge(log, a, b) \/ TimeEdge(log, a, b)

Transitive(log, Related(_, _, _)) ==
  \A a, b, c \in DOMAIN log : a # c /\ Related(log, a, b) /\ Related(log, b, c) => Related(log, a, c)

(* Each list of these operations that has all of them once. *)
RECURSIVE Orders(_)
Orders(ops) == IF ops = {} THEN {<<>>} ELSE UNION {{<<a>> \o rest : rest \in Orders(ops \ {a})} : a \in ops}

Around(cycle, i) == cycle[((i - 1) % Len(cycle)) + 1]

Cycles(log) ==
  {cycle \in UNION {Orders(ops) : ops \in {ops \in SUBSET DOMAIN log : Cardinality(ops) > 1}} :
     \A i \in DOMAIN cycle : IsEdge(log, cycle[i], Around(cycle, i + 1))}

Alternates(log) ==
  LET cycles == Cycles(log)
      Twice(cycle, i, Related(_, _, _)) ==
        Related(log, cycle[i], Around(cycle, i + 1)) /\ Related(log, Around(cycle, i + 1), Around(cycle, i + 2))
  IN \A cycle \in cycles : (\A other \in cycles : Len(other) >= Len(cycle)) =>
       \A i \in DOMAIN cycle : ~Twice(cycle, i, RankEdge) /\ ~Twice(cycle, i, TimeEdge)
=============================================================================
