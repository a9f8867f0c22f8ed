--------------------------- MODULE BottomUpClaims ---------------------------
(* What the thesis says of its tree, in its one lemma and in passing. *)
EXTENDS BottomUpTree, FiniteSets, Following

(* What follows from a step of the Java alone. *)
Follow(p) == Followed(p, ApplyToSet)

Root == node[RootEdge].down
Child(n, side) == IF Below(n, side) = Null THEN Null ELSE node[Below(n, side)].down
Sides == {"left", "right"}
IsRed(n) == n # Null /\ Red(n)
Details(op) == node[op].details
Holder(n) == node[n].operation

RECURSIVE NodesUnder(_)
NodesUnder(n) == IF n = Null THEN {} ELSE {n} \cup NodesUnder(Child(n, "left")) \cup NodesUnder(Child(n, "right"))

Live == NodesUnder(Root)
Quiescent == \A p \in Procs : ~Busy(p)

-----------------------------------------------------------------------------
(* The shape. *)

RECURSIVE Ordered(_, _, _)
Ordered(n, low, high) ==
  n = Null \/ (low < Key(n) /\ Key(n) < high /\ Ordered(Child(n, "left"), low, Key(n)) /\ Ordered(Child(n, "right"), Key(n), high))

(* 0 if two paths differ in it. *)
RECURSIVE BlackHeight(_)
BlackHeight(n) ==
  IF n = Null THEN 1
  ELSE LET height == BlackHeight(Child(n, "left"))
       IN IF height = 0 \/ height # BlackHeight(Child(n, "right")) THEN 0 ELSE IF Red(n) THEN height ELSE height + 1

(* The red nodes that are the root, or have a red parent. *)
Faults == {n \in {Root} \cup {Child(m, side) : m \in {m \in Live : Red(m)}, side \in Sides} : IsRed(n)}

SearchOrderHolds == reshaped => Ordered(Root, 0, 10000)

RedBlackWhenQuiescent == (reshaped => BlackHeight(Root) > 0) /\ (Quiescent => Faults = {})

RECURSIVE Depths(_)
Depths(n) ==
  IF n = Null THEN {}
  ELSE LET below == Depths(Child(n, "left")) \cup Depths(Child(n, "right")) IN IF below = {} THEN {1} ELSE {d + 1 : d \in below}

(* Of the nodes without children.  Erratum plus-or-minus-one. *)
PathsDifferAtMostTwofold == Quiescent => \A short, long \in Depths(Root) : long <= 2 * short

-----------------------------------------------------------------------------
(* Operations. *)

SearchNeverWrites == \A p \in Procs : Busy(p) /\ Operation(p).kind = "contains" => Frame(p).does = "read"

(* Only its revival ever replaces the claim of a rebalance on its red node. *)
RebalanceNodeIsNeverTaken ==
  \A p \in Procs : pc[p] \in {"Override", "Take"} =>
    (IF pc[p] = "Take" THEN Frame(p).old ELSE Frame(p).v.holder).mark # "rebalance"

Carries(p, n) ==
  \E i \in DOMAIN stack[p] : \E frame \in {stack[p][i]} :
    /\ frame.does # "return" /\ frame.v # Null /\ "op" \in DOMAIN frame.v
    /\ frame.v.op \in DOMAIN node /\ Action(frame.v.op) = n

(* Each fault has a rebalance that has yet to take effect, and a process that will not return before it has. *)
NoRebalanceIsLost ==
  \A n \in Faults : /\ Holder(n) # Null /\ Holder(n).mark = "rebalance" /\ Details(Holder(n).op).status # "finalized"
                    /\ \E p \in Procs : Carries(p, n)

(* The operations that are locked, and so not yet finalized. *)
Swaps == {Details(Holder(n).op).swap : n \in {n \in DOMAIN node :
            "operation" \in DOMAIN node[n] /\ Holder(n) # Null /\ Details(Holder(n).op).status = "locked"}}

(* An edge points up at its node, unless the operation that made that node is still locked. *)
UpPointersAreRightAfterFixUp ==
  \A n \in Live, side \in Sides : Below(n, side) # Null /\ node[Below(n, side)].up # n =>
    ~Quiescent /\ \E swap \in Swaps : \E i \in DOMAIN swap.keepers : swap.keepers[i] = n

(* Both halves are evaluated at the compare-and-set that is about to succeed. *)
RemovedNodesBelongToTheirRemover ==
  \A p \in Procs :
    /\ pc[p] = "Swap" /\ Writes(Frame(p)) =>
         \A n \in NodesUnder(Frame(p).old) \ NodesUnder(Frame(p).new) : Holder(n) # Null /\ Holder(n).op = Frame(p).v.op
    /\ pc[p] \in {"ClaimFree", "Take", "Revive"} /\ Writes(Frame(p)) => Frame(p).of \in Live

ParentOfARedParentIsBlack ==
  \A p \in Procs : pc[p] = "Lock" /\ Writes(Frame(p)) /\ Red(Frame(p).v.swap.old) =>
    Frame(p).v.swap.old = Root /\ Rebalances(Frame(p).of) /\ Action(Frame(p).of) = Root

(* For scenarios in which process 1 inserts well down on the left of the root, and 2 on the right. *)
KeyOf(object) == IF "key" \in DOMAIN node[object] THEN Key(object) ELSE Key(node[object].down)

DistantInsertsStayApart ==
  \A p \in Procs : Busy(p) /\ pc[p] \notin {"TakePriority", "Descend"} =>
    IF p = 1 THEN KeyOf(Frame(p).of) < Key(Root) ELSE KeyOf(Frame(p).of) > Key(Root)

-----------------------------------------------------------------------------
(* Progress.  A livelock that made new objects for ever would have no cycle for TLC to find, hence the limits. *)

Attempts(p) == LET v == stack[p][Len(stack[p])].v
               IN IF ~Busy(p) THEN 0 ELSE IF "insert" \in DOMAIN v THEN v.insert.attempt
                  ELSE IF "attempt" \in DOMAIN v THEN v.attempt ELSE 0

NobodyRunsAway ==
  \A p \in Procs : Attempts(p) <= 4 * N /\ Len(stack[p]) <= 12 * N /\ (pc[p] = "Revive" => Len(Frame(p).old.op) <= 8 * N)

NobodyWaitsOrRunsAway == NobodyWaits(After) /\ NobodyRunsAway

IsLockFree == []NobodyWaitsOrRunsAway /\ <>Finished

(* False: each insert of a rival can cost one more. *)
FourAttemptsAreEnough == \A p \in Procs : Attempts(p) <= 4

-----------------------------------------------------------------------------
(* Witnesses. *)

Swapping(Has(_)) == Somebody("Swap", LAMBDA f : Writes(f) /\ Has(f))
Overriding(Has(_, _)) == Somebody("Override", LAMBDA f : Writes(f) /\ Has(f.new.by, f.of))

SomeRotation == Swapping(LAMBDA f : Key(f.old) # Key(f.new))
SomeFlip == Swapping(LAMBDA f : Red(f.new))
SomeRootIsRepainted == Swapping(LAMBDA f : Red(f.old))
SomeRebalanceRotates == Swapping(LAMBDA f : Rebalances(f.v.op) /\ Key(f.old) # Key(f.new))
SomeUnevenTree == Quiescent /\ \E short, long \in Depths(Root) : long = 2 * short /\ short > 1
SomeSearchIsInARemovedNode ==
  \E p \in Procs : pc[p] = "Descend" /\ Operation(p).kind = "contains" /\ Held(Frame(p)) \notin Live \cup {Null}
SomeOrderIsUndecided == \E one, other \in possible : one # other
SomeInsertOverrides == Overriding(LAMBDA op, rival : ~Rebalances(op))
SomeRebalanceOverridesAnother == Overriding(LAMBDA op, rival : Rebalances(rival))
SomeRebalanceWantsAnothersNode == Somebody("ReadRival", LAMBDA f : f.v.holder.mark = "rebalance" /\ f.v.v.first = <<>> /\ Rebalances(f.v.v.claim.op))
SomeRevival == Somebody("Revive", Writes)
SomeChainIsOverridden == Somebody("Override", LAMBDA f : Writes(f) /\ f.of # f.v.holder.op)
SomeTwoSwapForOne == \E p, q \in Procs : p # q /\ pc[p] = "Swap" /\ pc[q] = "Swap" /\ Frame(p).v.op = Frame(q).v.op
SomeFixByANewcomer == \E p \in Procs : pc[p] = "PointUp" /\ Writes(Frame(p)) /\ \E i \in DOMAIN stack[p] : stack[p][i].does = "cas" /\ stack[p][i].at = "ClaimFree"
SomeTwoSwapApart == \E p, q \in Procs : p # q /\ pc[p] = "Swap" /\ pc[q] = "Swap" /\ Frame(p).v.op # Frame(q).v.op
=============================================================================
