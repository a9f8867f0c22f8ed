----------------------------- MODULE MCBottomUp -----------------------------
(* The tests of the bottom-up tree.  A model has the generated ones that its constants ask for, and these by name. *)
EXTENDS InertSteps

CONSTANTS PairKeys,   \* sizes of tree on which to try one operation on each of two processes
          Names       \* of Case

Shapes == INSTANCE RedBlackShapes
Sets   == INSTANCE SetScenarios

B(left, right) == Shapes!B(left, right)
R(left, right) == Shapes!R(left, right)

RECURSIVE Size(_), Grown(_, _)
Size(shape) == IF shape = <<>> THEN 0 ELSE 1 + Size(shape[2]) + Size(shape[3])

(* The keys are 10, 20, ... *)
Grown(shape, before) ==
  IF shape = <<>> THEN Null
  ELSE LET own == before + Size(shape[2]) + 1 IN Draft(10 * own, shape[1], Grown(shape[2], before), Grown(shape[3], own))

Of(shape, keys) == [tree |-> Grown(shape, 0), scripts |-> [p \in DOMAIN keys |-> [i \in DOMAIN keys[p] |-> Add(keys[p][i])]]]

RedTip   == R(<<>>, <<>>)
BlackTip == B(<<>>, <<>>)
Leaning  == B(RedTip, <<>>)
Full     == B(RedTip, RedTip)   \* an insert below it flips its colours, and starts a rebalance

Case ==
  [ ascending    |-> Of(<<>>, << [i \in 1..14 |-> 10 * i] >>),
    oneParent    |-> Of(BlackTip, << <<2>>, <<12>> >>),
    bothSides    |-> Of(Full, << <<2>>, <<32>> >>),
    flipBelow    |-> Of(Full, << <<32>>, <<34, 36>> >>),
    lateLoser    |-> Of(B(Full, Full), << <<2>>, <<72, 4, 6>> >>),
    straight     |-> Of(B(R(Full, BlackTip), BlackTip), << <<2>> >>),
    bent         |-> Of(B(R(BlackTip, Full), BlackTip), << <<22>> >>),
    flipsTwice   |-> Of(B(R(Full, BlackTip), R(BlackTip, BlackTip)), << <<2>> >>),
    starved      |-> Of(<<>>, << <<2>>, <<50, 40, 30, 20, 10>> >>),
    siblings     |-> Of(B(Full, Full), << <<2>>, <<72>> >>),
    oneRedParent |-> Of(B(R(Full, Full), BlackTip), << <<2>>, <<72>> >>),
    cousins      |-> Of(B(R(Full, BlackTip), R(BlackTip, Full)), << <<2>>, <<112>> >>),
    uncle        |-> Of(B(R(Full, BlackTip), Full), << <<2>>, <<92>> >>),
    takenUncle   |-> Of(B(R(Full, BlackTip), Leaning), << <<2>>, <<62>> >>),
    apart        |-> Of(B(B(Full, BlackTip), B(BlackTip, Full)), << <<2>>, <<112>> >>),
    apartRotates |-> Of(B(B(Leaning, BlackTip), B(BlackTip, Full)), << <<12>>, <<102>> >>),
    threeClimb   |-> Of(B(R(Full, Full), R(BlackTip, Full)), << <<132>>, <<2>>, <<72>> >>) ]

Trees(n) == {Grown(shape, 0) : shape \in UNION {Shapes!BlackShapes(n + 1, height) : height \in 1..5}}

Pairs(n) == {scripts \in Sets!Pairs(n) : \A p \in 1..2 : scripts[p][1].kind # "remove"}

Every == {Case[name] : name \in Names} \cup UNION {[tree : Trees(n), scripts : Pairs(n)] : n \in PairKeys}

(* The processes make their first inserts one after another, and only the rebalances that follow run at once. *)
HasInserted(p) == LET op == ToString(10 * p + 1) \o ".1" IN op \in DOMAIN node /\ Details(op).status = "finalized"

MayStep(p) == (\A q \in Procs : HasInserted(q)) \/ (~HasInserted(p) /\ \A q \in 1..(p - 1) : HasInserted(q))

StagedSpec == Init /\ [][\E p \in Procs : MayStep(p) /\ Step(p)]_vars

(* They run at once until one has replaced the root, which all of them need.  Then each in turn runs on from where it was. *)
RootIsReplaced == Root # ToString(Key(Root))   \* a copy has its maker in its name

Runners ==
  IF RootIsReplaced THEN {p \in Procs : pc[p] # "Done" /\ \A q \in 1..(p - 1) : pc[q] = "Done"}
  ELSE Sufficient({p \in Procs : MayStep(p)})

RaceForRootSpec == Init /\ [][\E p \in Runners : Step(p)]_vars

(* For simulation: random trees of the sizes PairKeys, with three random operations for each process. *)
Some ==
  LET trees == [n \in PairKeys |-> Trees(n)]
      Call(n) == [kind |-> IF RandomElement(1..6) = 1 THEN "contains" ELSE "add", key |-> 2 * RandomElement(1..(5 * n + 4))]
      Sample(n) == [tree |-> RandomElement(trees[n]), scripts |-> TLCEval([p \in Procs |-> TLCEval([i \in 1..3 |-> Call(n)])])]
  IN {Sample(n) : n \in PairKeys, i \in 1..100}
=============================================================================
