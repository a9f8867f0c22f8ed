---- MODULE Facts ----
(* True formulas, each of which TLC gets wrong or cannot evaluate without a repair. The last few it gets right. *)
EXTENDS Naturals, Sequences, FiniteSets, Bags, TLC
VARIABLE x
Init == x = 0
Next == UNCHANGED x
Max == 2147483647
None == {s \in SUBSET {1} : FALSE}

(* Sorting in place. *)
ASSUME \A f \in {2 :> "b" @@ 1 :> "a"} : PrintT(f) /\ f[1] = "a"
ASSUME \A f \in {2 :> "b" @@ 1 :> "a"} : Print(0, f)[1] = "a"
ASSUME \A r \in {[in |-> <<2 :> "b" @@ 1 :> "a">>]} : PrintT(r) /\ r.in[1][1] = "a"
ASSUME \A f \in {[a, b \in 1..2 |-> a]} : PrintT(f) /\ f[2, 1] = 2
ASSUME \A b \in {SetToBag({2}) (+) SetToBag({1}) (+) SetToBag({1})} : PrintT(b) /\ b[1] = 2
ASSUME LET S == {3, 1, 2} IN S \ {n \in Nat : n > Cardinality(S)} = 1..3
ASSUME LET S == {3, 1, 2} IN S \cap {n \in Nat : n <= Cardinality(S)} = 1..3
ASSUME LET S == {{2}, {1}} IN S \ {S} = S
ASSUME LET S == {{2}, {1}} IN {1} \in UNION {{S}, S}
ASSUME LET S == SUBSET {2} \cup SUBSET {1} IN Cardinality({s \in S : Cardinality(S) > 0}) = 3
ASSUME LET S == SUBSET {2} \cup SUBSET {1} IN Cardinality(S \ {s \in S : Cardinality(S) = 0}) = 3
ASSUME LET b == 2 :> 1 @@ 1 :> 5 IN BagOfAll(LAMBDA e : e + Cardinality(DOMAIN b), b) = 3 :> 5 @@ 4 :> 1
ASSUME LET f == <<2>> :> 1 @@ <<1>> :> 5 IN <<1>> \in DOMAIN (f :> 0 @@ f)

(* Empty sets. *)
ASSUME [{} -> {1}] = [{} -> {2}]
ASSUME [{1} -> {}] = [{2} -> {}]
ASSUME [None -> {1}] = [1..0 -> {2}]
ASSUME [{1} -> None] = [{1, 2} -> {}]
ASSUME [{1} -> [{} -> {1}]] = [{1} -> [{} -> {2}]]
ASSUME SUBSET [{} -> {1}] = SUBSET [{} -> {2}]
ASSUME [a : [{} -> {1}]] = [a : [{} -> {2}]]
ASSUME <<[{} -> {1}]>> = <<[{} -> {2}]>>
ASSUME [{} -> Nat] = {<<>>} /\ Cardinality([{} -> Nat]) = 1
ASSUME Nat \X {} = {} /\ Cardinality([a : Nat, b : {}]) = 0
ASSUME IsFiniteSet([None -> Nat])
ASSUME IsFiniteSet([Nat -> {}])
ASSUME IsFiniteSet([Nat -> {1}])
ASSUME IsFiniteSet(Nat \X None)
ASSUME IsFiniteSet([a : Nat, b : None])
ASSUME IsFiniteSet(Seq({}))
ASSUME LET S == SUBSET {} IN \E a, b \in S : a = b
ASSUME ~ \A a, b \in SUBSET {} : a # b

(* Functions. *)
ASSUME SubSeq([[i \in 1..2 |-> 0] EXCEPT ![2] = 1], 2, 2)[1] = 1
ASSUME [TLCEval(<<1, 2, 3>>) EXCEPT ![1] = 9] = <<9, 2, 3>>
ASSUME Append([i \in 3..2 |-> i], 7)[1] = 7
ASSUME LET P == {<<1, 1>>, <<2, 2>>} IN DOMAIN [a, b \in P, <<c, d>> \in {<<3, 4>>} |-> c] = P \X P \X {<<3, 4>>}

(* Numbers. *)
ASSUME (0 - 1) \div 2 = 0 - 1
ASSUME Max..Max \subseteq {Max}
ASSUME \A n \in (Max - 1)..Max : n > 0
ASSUME (Max..Max) \ {} = {Max} /\ (Max..Max) \cap {Max} = {Max} /\ (Max..Max) \cup {1} = {1, Max}

(* Equal values have one text. *)
ASSUME ToString([p |-> 1, q |-> 2]) = ToString([q |-> 2, p |-> 1])
ASSUME ToString(1..2) = ToString({1, 2})
ASSUME ToString(<<>>) = ToString([i \in {} |-> i])
ASSUME \A f \in {5 :> 0 @@ 3 :> 0} : \A before \in {ToString(f)} : DOMAIN f = {3, 5} /\ ToString(f) = before

(* What the repairs must leave alone. *)
ASSUME [{} -> {}] # [{1} -> {}] /\ [{1} -> {1}] # [{1} -> {2}] /\ [{1} -> Nat] # [{2} -> Nat]
ASSUME ~IsFiniteSet([{1} -> Nat \ {0}]) /\ ~IsFiniteSet([Nat -> {1, 2}]) /\ ~IsFiniteSet(Nat \X {1}) /\ ~IsFiniteSet(Seq({1}))
ASSUME ToString(<<1, "a", {2}>>) = "<<1, \"a\", {2}>>" /\ ToString(Nat) = "Nat"
ASSUME 7 \div 2 = 3 /\ Len("ab" \o "c") = 3
RECURSIVE Repeat(_, _, _), Last(_, _)
Repeat(op(_), n, v) == IF n = 0 THEN v ELSE Repeat(op, n - 1, op(v))
Last(op(_), n) == IF n = 0 THEN op(0) ELSE Last(LAMBDA y : y + 7, n - 1)
ASSUME \A k \in {2} : Repeat(LAMBDA y : y + k, 3, 0) = 6 /\ Last(LAMBDA y : y, 2) = 7
====
