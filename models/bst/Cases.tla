-------------------------------- MODULE Cases --------------------------------
(* The scenario of each counterexample, by the name of its erratum or lesson. *)
EXTENDS Sequences, SequentialSet

LOCAL A(key) == Add(key)
LOCAL R(key) == Remove(key)
LOCAL C(key) == Contains(key)

(***************************************************************************)
(* A scenario that is too large to search whole begins with fixed turns.   *)
(* In <<p, label>>, p runs alone until it next stands at that label.       *)
(* After the last turn the processes in free run as they like, and any     *)
(* other stalls for ever.                                                  *)
(***************************************************************************)
Directed(keys, scripts, turns, free) == [tree |-> keys, scripts |-> scripts, turns |-> turns, free |-> free]

Whole(keys, first, second) == Directed(keys, <<first, second>>, <<>>, {1, 2})

Case ==
  [ lastNode         |-> Whole(<<10>>,             <<R(10)>>, <<>>),
    second           |-> Whole(<<20, 10>>,         <<R(20)>>, <<>>),
    third            |-> Whole(<<30, 10, 20>>,     <<R(30)>>, <<>>),
    deepThird        |-> Whole(<<40, 10, 20, 30>>, <<R(40)>>, <<>>),
    nullSentinel     |-> Whole(<<10>>,             <<R(10)>>, <<R(10)>>),
    removeRereads    |-> Whole(<<20, 10>>,         <<A(12)>>, <<R(20)>>),
    addRereads       |-> Whole(<<20, 10>>,         <<A(14)>>, <<A(12), R(20)>>),
    twoPaths         |-> Whole(<<20, 10>>,         <<R(20)>>, <<R(20), C(20)>>),
    addMissesFinal   |-> Whole(<<20, 10>>,         <<A(12)>>, <<R(20), R(10)>>),
    addMissesFinalAsPrinted |-> Whole(<<30, 20, 10>>, <<A(12)>>, <<R(20), R(30), R(10)>>),
    removeMissesFinal |-> Whole(<<30, 20, 10>>,    <<R(20)>>, <<R(30)>>),
    staleLeft        |-> Whole(<<30, 10, 20>>,     <<R(30)>>, <<R(30)>>),
    addBesideShift   |-> Whole(<<30, 10, 20>>,     <<A(12)>>, <<R(30), C(30)>>),
    withOrderNode    |-> Whole(<<30, 10, 20>>,     <<R(20)>>, <<R(30), C(30)>>),
    withLeftChild    |-> Whole(<<30, 10, 20>>,     <<R(30)>>, <<R(10), C(10)>>),
    withOrphan       |-> Whole(<<40, 10, 30, 20>>, <<R(20)>>, <<R(40)>>),
    withPreParent    |-> Whole(<<40, 10, 20, 30>>, <<R(20)>>, <<R(40)>>),
    backlinkAba      |-> Whole(<<40, 10, 30, 20>>, <<R(10)>>, <<R(40)>>),
    staleCategory    |-> Whole(<<40, 10, 30, 20>>, <<R(30)>>, <<R(40)>>),
    parentNotFound   |-> Whole(<<40, 20, 10, 30>>, <<R(20)>>, <<R(40)>>),
    parentForOrderNode |-> Whole(<<40, 10, 20, 30>>, <<R(30)>>, <<R(20), R(40)>>),

    markWithoutPrelink |->
      Directed(<<50, 10, 40, 20, 30>>, << <<R(20)>>, <<R(40), R(50)>> >>,
               << <<2, "ReadPreLeft">>, <<1, "ReadBelowTag">>, <<2, "Call">> >>, {1, 2}),

    twoBypasses |->
      Directed(<<40, 10, 20, 30>>, << <<R(20)>>, <<R(30)>>, <<R(40)>> >>,
               << <<1, "CheckOrderLink">>, <<2, "CheckOrderLink">>, <<3, "Finalize">>, <<1, "Finalize">>,
                  <<1, "ReadPreParent">> >>, {2}),

    blindBacktrack |->
      Directed(<<60, 10, 50, 20, 40, 30>>, << <<R(60)>>, <<R(20), C(20)>>, <<R(30), R(40)>> >>,
               << <<1, "AdoptLeft">>, <<2, "CheckTurn">>, <<3, "Done">> >>, {1, 2}),

    restartAtBacklink |->
      Directed(<<60, 10, 50, 20, 40, 30>>, << <<R(60)>>, <<R(20), A(20)>>, <<R(30), R(40), A(12)>> >>,
               << <<1, "AdoptLeft">>, <<2, "CheckTurn">>, <<3, "Call">>, <<3, "Call">> >>, {2, 3}),

    (* For a witness: the right link of a node of category 3 is tagged. *)
    taggedRight |->
      Directed(<<50, 30, 10, 20, 40>>, << <<R(30)>>, <<R(50)>> >>, << <<2, "ReadPreLeft">> >>, {1}),

    (* A third removal turns one of category 3 into one of category 2. *)
    orderNodeUntagged |->
      Directed(<<30, 10, 20>>, << <<R(20)>>, <<R(30)>>, <<R(10)>> >>,
               << <<1, "CheckOrderLink">>, <<2, "ReadPreParent">>, <<3, "Done">> >>, {2}),
    orphanUntagged |->
      Directed(<<40, 10, 30, 20>>, << <<R(20)>>, <<R(40)>>, <<R(10)>> >>,
               << <<1, "ReplaceParentLink">>, <<2, "ReadPreParent">>, <<3, "Done">> >>, {2}),

    (* And one of category 2 into one of category 3. *)
    shiftedSecond |->
      Directed(<<40, 10, 30, 20>>, << <<R(20)>>, <<R(30)>>, <<R(40)>> >>,
               << <<1, "CheckOrderLink">>, <<2, "ReadPreParent">>, <<3, "SetPreLink">> >>, {2, 3}),

    (* Section 2.5.2, with its keys times ten. *)
    linksByValue |->
      Directed(<<70, 10, 50, 20, 40, 30, 60>>, << <<R(50)>>, <<R(50), R(60), R(20), R(70), C(20)>> >>,
               << <<1, "AdoptLeft">>, <<2, "Call">>, <<2, "AdoptLeft">> >>, {1, 2}) ]

(* Process 1 is the one whose work is counted. *)
CostCase ==
  [ restartAtRoot     |-> Whole(<<10, 20, 30>>,     <<A(32)>>, <<A(34)>>),
    blindStart        |-> Whole(<<10, 20, 30>>,     <<A(32)>>, <<R(30)>>),
    descentAfterShift |-> Whole(<<40, 10, 20, 30>>, <<A(22)>>, <<R(40)>>),
    descentPerShift   |-> Whole(<<60, 10, 20, 30, 40, 50>>, <<C(42)>>, <<R(60), A(46), R(50)>>),
    thirdVisit        |-> Whole(<<30, 10, 20>>,     <<C(12)>>, <<R(30), A(16), R(20)>>) ]
=============================================================================
