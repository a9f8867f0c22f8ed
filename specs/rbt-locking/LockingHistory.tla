--------------------------- MODULE LockingHistory ---------------------------
(* The claims of section 7.3.2 about local trees and ranks, with ghost variables that restrict no step. *)
EXTENDS LockingClaims, Dependencies

VARIABLES view,   \* for a process that is in a traversal, its local tree and the link at which it stands; otherwise Null
          calls   \* for each operation that has been invoked, its key and kind, and what Dependencies needs

ghosts == <<view, calls>>

Modifiers(key) == {id \in DOMAIN calls : calls[id].key = key /\ calls[id].modifies}

(* Rank 0 is that of a fictitious operation, which made the tree that we start with. *)
LastRank(key) == Cardinality(Modifiers(key))

(* A traversal sees a transaction if it has yet to read the guardian's link.  Erratum visible-anchor. *)
IsVisible(frame, cursor) ==
  cursor.name = Sentinel \/ frame.of \in NodesOf(TreeAt(node, cursor))

IsTerminal(p) == pc[p] = "Replace" /\ "result" \in DOMAIN Frame(p).v.next
Sees(q, p) == pc[p] = "Replace" /\ view[q] # Null /\ IsVisible(Frame(p), view[q].cursor)
StartsTraversal(p) == pc[p] \in {"StartLightSeek", "StartHeavySeek"}

ViewAfter(q, p) ==
  LET frame == Frame(p)
      cursor == view[q].cursor
  IN IF q # p
       THEN IF ~Sees(q, p) THEN view[q]
            ELSE [view[q] EXCEPT !.tree = Grafted(@, TreeAt(node, Held(frame)).name, TreeAt(node', frame.new))]
     ELSE IF StartsTraversal(p) THEN [tree |-> Global(node), cursor |-> SentinelLink]
     ELSE IF view[p] = Null \/ pc[p] = "ReadKey" THEN Null
     ELSE IF frame.of = cursor.name /\ frame.field = Towards(cursor, Operation(p).key)
       THEN [view[p] EXCEPT !.cursor = Held(frame)]
     ELSE view[p]

CallAfter(id, p) ==
  LET call == calls[id]
      q == id \div 10
      key == Operation(p).key
  IN IF call.result # <<>> \/ pc[p] = "Call" THEN call
     ELSE IF q # p THEN (IF IsTerminal(p) /\ key = call.key /\ Sees(q, p) THEN [call EXCEPT !.rank = LastRank(key) + 1] ELSE call)
     ELSE IF StartsTraversal(p) THEN [call EXCEPT !.rank = LastRank(key)]
     ELSE IF IsTerminal(p) THEN [call EXCEPT !.rank = LastRank(key) + 1, !.modifies = TRUE]
     ELSE [call EXCEPT !.result = result'[p]]

Responded == {id \in DOMAIN calls : calls[id].result # <<>>}

Invoked(op) ==
  op.id :> [key |-> op.key, kind |-> op.kind, rank |-> 0, modifies |-> FALSE, result |-> <<>>,
            after |-> {id \in Responded : calls[id].key = op.key},
            wasThere |-> IF \E id \in DOMAIN calls : calls[id].key = op.key THEN Null
                         ELSE \E entry \in Contents(Global(node)) : entry[1] = op.key]

HistoryStep(p) ==
  /\ Step(p)
  /\ view' = [q \in Procs |-> ViewAfter(q, p)]
  /\ calls' = IF pc[p] = "Call" THEN Invoked(Operation(p)) @@ calls ELSE [id \in DOMAIN calls |-> CallAfter(id, p)]

HistoryInit == view = [p \in Procs |-> Null] /\ calls = <<>>

(* The last conjunct is weak fairness, written without ENABLED, which TLC would take hours over. *)
HistorySpec ==
  /\ Init /\ HistoryInit
  /\ [][(\E p \in Procs : HistoryStep(p)) \/ (Finished /\ UNCHANGED <<vars, ghosts>>)]_<<vars, ghosts>>
  /\ \A p \in Procs : []<>~CanStep(p) \/ []<><<stack'[p] # stack[p]>>_stack

-----------------------------------------------------------------------------
Traversing == {p \in Procs : view[p] # Null}

(* A local tree starts as the global one, and changes only when that does. *)
LocalTreesAreValidAndConsistent ==
  reshaped => \A p \in Traversing : IsRedBlack(view[p].tree) /\ Consistent(view[p].tree, Global(node))

StepKeepsCommonCoverage ==
  [][reshaped' => \A p \in Traversing : view'[p] # Null =>
       LET common == NodesOf(Global(node)) \cap NodesOf(view[p].tree)
       IN Agree({cover \in Coverage(Global(node')) : cover[1] \in common}, Coverage(view'[p].tree))]_node

SearchTraversesAValidTree ==
  \A p \in Traversing : pc[p] = "ReadKey" =>
    LET path == AccessPath(view[p].tree, Operation(p).key)
    IN IsRedBlack(view[p].tree) /\ path[Len(path)].value = Frame(p).of

-----------------------------------------------------------------------------
(* The graph is looked at when all have finished.  That of an earlier moment is part of one of those. *)
Log(key) == [id \in {id \in Responded : calls[id].key = key} |-> calls[id]]
OfEachLog(Claim(_)) == Finished => \A key \in {calls[id].key : id \in DOMAIN calls} : Claim(Log(key))

RanksAreDistinct ==
  OfEachLog(LAMBDA log : \A a, b \in DOMAIN log : log[a].modifies /\ log[b].modifies /\ log[a].rank = log[b].rank => a = b)

RankRespectsTime == OfEachLog(LAMBDA log : \A a, b \in DOMAIN log : RankEdge(log, a, b) => ~TimeEdge(log, b, a))

RankEdgesAreTransitive == OfEachLog(LAMBDA log : Transitive(log, RankEdge))

TimeEdgesAreTransitive == OfEachLog(LAMBDA log : Transitive(log, TimeEdge))

(* A right history has no cycle, so this says little here.  MCLogs checks it on every log. *)
SmallestCyclesAlternate == OfEachLog(Alternates)

GraphIsAcyclic == OfEachLog(LAMBDA log : Cycles(log) = {})

RECURSIVE IsLegal(_, _, _)
IsLegal(log, order, set) ==
  order = <<>> \/ LET effect == ApplyToSet(set, log[order[1]])
                  IN log[order[1]].result = <<effect.result>> /\ IsLegal(log, Tail(order), effect.state)

EveryTopologicalSortIsLegal ==
  OfEachLog(LAMBDA log :
    LET sorts == {order \in Orders(DOMAIN log) : \A i, j \in DOMAIN order : i < j => ~IsEdge(log, order[j], order[i])}
        first == {log[id].key : id \in {id \in DOMAIN log : log[id].wasThere = TRUE}}
    IN sorts # {} /\ \A order \in sorts : IsLegal(log, order, first))

-----------------------------------------------------------------------------
SomeLocalTreeDiffers == \E p \in Traversing : view[p].tree # Global(node)
SomeLocalTreeEvolves == \E p, q \in Procs : Sees(q, p) /\ view[q].cursor.name # Sentinel
SomeLog(Has(_)) == Finished /\ \E key \in {calls[id].key : id \in DOMAIN calls} : Has(Log(key))
SomeTwoModifyOneKey == SomeLog(LAMBDA log : Cardinality({id \in DOMAIN log : log[id].modifies}) = 2)
SomeSearchReadsFromARival ==
  SomeLog(LAMBDA log : \E a, b \in DOMAIN log : log[a].rank = log[b].rank /\ RankEdge(log, a, b) /\ ~TimeEdge(log, a, b))
SomeChainOfRanks == SomeLog(LAMBDA log : \E a, b, c \in DOMAIN log : RankEdge(log, a, b) /\ RankEdge(log, b, c))
SomeChainInTime == SomeLog(LAMBDA log : \E a, b, c \in DOMAIN log : TimeEdge(log, a, b) /\ TimeEdge(log, b, c))
=============================================================================
