---------------------------- MODULE TreeScenarios ---------------------------
(* The tests of a red-black tree.  A model has the generated ones that its constants ask for, and these by name. *)
EXTENDS SetScenarios, RedBlackShapes

CONSTANTS PairKeys,      \* sizes of tree on which to try one operation on each of two processes
          OneTwoKeys,    \* and one against two
          Names          \* of Case

Of(shape, scripts) == [tree |-> Planted(shape), scripts |-> scripts]

Twig == B(<<>>, <<>>)

(***************************************************************************)
(* In Sparse, a delete on the left finds no red node near the root or      *)
(* below it, so it takes case (c) and a second window.  In Crowded, an     *)
(* insert on the left meets four black nodes in a row with red children,   *)
(* with the same effect.                                                   *)
(***************************************************************************)
Sparse  == Bare(5)
Crowded == B(Full(5), Bare(5))

Case ==
  [ besideLeaf     |-> Of(Twig, << <<Add(2)>> >>),
    belowRed       |-> Of(R(<<>>, <<>>), << <<Add(2)>> >>),
    rootFlips      |-> Of(B(R(<<>>, <<>>), R(<<>>, <<>>)), << <<Add(2)>>, <<Contains(30)>> >>),
    redChild       |-> Of(B(<<>>, R(<<>>, <<>>)), << <<Add(12)>> >>),
    pastRed        |-> Of(B(R(Twig, Twig), Twig), << <<Add(2)>> >>),
    redAnchor      |-> Of(B(R(Twig, Twig), Twig), << <<Remove(10)>> >>),
    redOnTheLeft   |-> Of(B(B(<<>>, R(<<>>, <<>>)), Twig), << <<Remove(40)>> >>),
    redOnTheRight  |-> Of(B(Twig, B(R(<<>>, <<>>), <<>>)), << <<Remove(10)>> >>),
    oneLeaf        |-> Of(Twig, << <<Add(2)>>, <<Add(4)>> >>),
    removedParent  |-> Of(B(<<>>, R(<<>>, <<>>)), << <<Remove(10)>>, <<Add(2), Contains(2)>> >>),
    oneSlide       |-> Of(Bare(3), << <<Add(2)>>, <<Remove(20)>> >>),
    bareDelete     |-> Of(Bare(3), << <<Remove(10)>> >>),
    lateHelper     |-> Of(Bare(3), << <<Add(2), Remove(2)>>, <<Add(32)>> >>),
    twoUpdates     |-> Of(Twig, << <<Add(10)>>, <<Add(10), Add(10)>> >>),
    reuse          |-> Of(Twig, << <<Contains(10)>>, <<Add(2), Add(4)>> >>),
    reuseForUpdate |-> Of(Twig, << <<Remove(10)>>, <<Add(2), Add(4)>> >>),
    reuseDeleted   |-> Of(Twig, << <<Contains(2), Contains(2)>>, <<Remove(10), Add(2)>> >>),
    oneKey         |-> Of(Twig, << <<Remove(10)>>, <<Add(10), Contains(10)>> >>),
    inTurn         |-> Of(Twig, << <<>>, <<Contains(10), Remove(10), Add(10)>> >>),
    twoCopies      |-> Of(B(R(<<>>, <<>>), R(<<>>, <<>>)), << <<Contains(2)>>, <<Add(32), Add(2)>> >>),
    copiedSibling  |-> Of(B(Twig, B(<<>>, R(<<>>, <<>>))), << <<Contains(22)>>, <<Remove(10), Add(22)>> >>),
    beatenToIt     |-> Of(Bare(3), << <<Remove(10)>>, <<Add(12), Remove(10)>> >>),
    twoAfterOne    |-> Of(<<>>, << <<Add(2)>>, <<Add(4), Add(6)>> >>),
    apart          |-> Of(Bare(4), << <<Add(2)>>, <<Add(72)>> >>),
    sparseMeets    |-> Of(Sparse, << <<Remove(10)>>, <<Add(12)>> >>),
    sparseApart    |-> Of(Sparse, << <<Remove(10)>>, <<Remove(150)>> >>),
    sparseTwice    |-> Of(Sparse, << <<Remove(10)>>, <<Remove(20)>> >>),
    sparseSearched |-> Of(Sparse, << <<Remove(10)>>, <<Contains(20)>> >>),
    crowdedMeets   |-> Of(Crowded, << <<Add(2)>>, <<Remove(10)>> >>),
    crowdedTwice   |-> Of(Crowded, << <<Add(2)>>, <<Add(4)>> >>) ]

Every == {Case[name] : name \in Names} \cup OnEveryTree(PairKeys, Pairs) \cup OnEveryTree(OneTwoKeys, OneAgainstTwo)

(* Two halves, for models that run side by side. *)
RedRooted   == {scenario \in Every : scenario.tree.red}
BlackRooted == {scenario \in Every : ~scenario.tree.red}

(* For a model that treats the two processes differently. *)
BothWays == Every \cup {[scenario EXCEPT !.scripts = <<@[2], @[1]>>] : scenario \in Every}

(* For simulation: random trees of the sizes PairKeys, with so many random operations for each process. *)
AtRandom(processes, operations) ==
  LET trees == [n \in PairKeys |-> RedBlackTrees(n)]
      Call(n) == [kind |-> <<"add", "add", "remove", "remove", "contains">>[RandomElement(1..5)], key |-> 5 * RandomElement(1..(2 * n))]
      Sample(n) == [tree |-> RandomElement(trees[n]),
                    scripts |-> TLCEval([p \in 1..processes |-> TLCEval([i \in 1..operations |-> Call(n)])])]
  IN {Sample(n) : n \in PairKeys, i \in 1..200}

Some == AtRandom(3, 3)
SomeOfFive == AtRandom(5, 2)
=============================================================================
