------------------------------- MODULE BstCost -------------------------------
(***************************************************************************)
(* Section 2.4.4.  An exact count splits a state by every path to it, so   *)
(* only process 1 is counted, and the models give it each role in turn.    *)
(* An access is counted when the process comes to stand before it.         *)
(***************************************************************************)
EXTENDS LockFreeBst, BstTerms, Counting

VARIABLE cost  \* of the operation that process 1 is in

NoCost == [height   |-> 0,     \* of the tree, from the root, when it was called
           adds     |-> 0,     \* leaves that others have attached since
           removals |-> {},    \* nodes that have been under removal since, by anybody
           shifts   |-> {},    \* those of them whose order-node has been shifted
           trail    |-> <<>>,  \* the nodes that its present search has visited
           seen     |-> {},    \* and its earlier searches
           visits   |-> 0,     \* how many visits all its searches have made
           work     |-> 0]     \* its accesses outside searches

Removals(h) == {n \in Present(h) \ {Top} : OrderLinkIsFlagged(h, n)}
Shifts(h) == {h[n].right.to : n \in {n \in DOMAIN h \ {Root} : Shifting(h, n)}}
Range(list) == {list[i] : i \in DOMAIN list}

Witnessing(c, h) == [c EXCEPT !.removals = @ \cup Removals(h), !.shifts = @ \cup Shifts(h)]

(* Process 1 has come to stand before this frame. *)
Charged(c, frame) ==
  LET searching == frame.at \in SearchLabels
      arriving == frame.at \in {"GoLeft", "GoRight", "NoteTurn"}
  IN [c EXCEPT !.work = @ + Count(~searching),
               !.visits = @ + Count(arriving),
               !.seen = IF searching THEN @ ELSE @ \cup Range(c.trail),
               !.trail = IF arriving THEN Append(@, frame.v.cur) ELSE IF searching THEN @ ELSE <<>>]

CostStep(p) ==
  /\ Step(p)
  /\ cost' = IF ~Busy(1)' THEN NoCost
             ELSE LET now == CASE ~Busy(1) -> Witnessing([NoCost EXCEPT !.height = Height(node, Present(node), Root)], node)
                               [] pc[p] = "Call" \/ ~Changes(Frame(p)) -> cost
                               [] OTHER -> Witnessing([cost EXCEPT !.adds = @ + Count(Attaches(Frame(p)))], node')
                  IN IF p = 1 THEN Charged(now, stack'[1][1]) ELSE now

CostSpec == Init /\ cost = NoCost /\ [][(\E p \in Procs : CostStep(p)) \/ (Finished /\ UNCHANGED <<vars, cost>>)]_<<vars, cost>>

-----------------------------------------------------------------------------
Visits(n) == Cardinality({i \in DOMAIN cost.trail : cost.trail[i] = n})
Retraced == Cardinality({i \in DOMAIN cost.trail : cost.trail[i] \in cost.seen})
Obstacles == Cardinality(cost.removals) + cost.adds

SearchRevisitsOncePerRemoval ==
  \A n \in Range(cost.trail) : Visits(n) <= 1 + Cardinality(cost.removals)          \* erratum third-visit

Descents == Cardinality(cost.shifts) * (cost.height + cost.adds)                    \* erratum descent-per-shift

SearchIsAtMostTwiceTheHeight == Len(cost.trail) <= 2 * cost.height + cost.adds + Descents

RecoveryIsLocal ==
  /\ cost.work <= 80 * Obstacles + 3
  /\ Retraced <= 2 + Descents                                                       \* erratum descent-after-shift

(* An obstacle can cause two retries, after a failed swap and after helping.  Each retraces two nodes, and one is new. *)
WorkIsHeightPlusContention ==
  cost.visits <= 2 * cost.height + 5 * Obstacles + Descents /\ cost.work <= 80 * Obstacles + 3

SomeRevisit == \E n \in Range(cost.trail) : Visits(n) = 2
SomeSearchOutgrowsTheHeight == Len(cost.trail) > cost.height + 1
SomeRetryRetraces == Retraced = 2
SomeWorkForTwoRemovals == Cardinality(cost.removals) = 2 /\ cost.work > 50
=============================================================================
