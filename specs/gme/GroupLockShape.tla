--------------------------- MODULE GroupLockShape ---------------------------
(***************************************************************************)
(* Processes that request for ever make nodes for ever, so they have       *)
(* infinitely many states.  Shape keeps of a state what its future can     *)
(* depend on, and there are finitely many shapes.  A model that gives it   *)
(* to TLC as its VIEW explores one state of each shape, and so covers any  *)
(* number of passages.  Its traces are still behaviours of GroupLock, with *)
(* nothing renamed.                                                        *)
(*                                                                         *)
(* Why nothing is lost:                                                    *)
(*                                                                         *)
(* - Nodes and sessions are only compared for equality, so a node can be   *)
(*   named by who refers to it, and two sessions can trade names.          *)
(* - A step touches only heads and the nodes in its process's locals.      *)
(* - Owner and session are read from heads alone, and instance from        *)
(*   announced nodes alone.  An announced node's are those of its request. *)
(* - Once a node is not a head, its next link matters only in being set:   *)
(*   a process that reads it fails RetestHead and drops what it read.      *)
(*                                                                         *)
(* This is an argument about the algorithm as it stands.  Whoever changes  *)
(* the algorithm must make it again.  The model SafetyPlain has no view,   *)
(* and does not rest on it.                                                *)
(***************************************************************************)
EXTENDS GroupLockTerms

Role(n) == IF n = Null THEN Null
           ELSE IF n = head[node[n].instance] THEN <<0, node[n].instance>>
           ELSE IF n[1] # 0 /\ n = mine[n[1]] THEN <<1, n[1]>>
           ELSE <<2, [p \in Procs |-> <<current[p] = n, successor[p] = n, retiree[p] = n>>]>>

(* With just two sessions, one is named by whether a chosen head hosts it. *)
TwoSessions == Cardinality(Sessions) = 2
ChosenLock == CHOOSE l \in Locks : TRUE
Kind(s) == IF s = Null THEN Null
           ELSE LET chosen == node[head[ChosenLock]].session
                IN IF TwoSessions /\ chosen # Null THEN s = chosen ELSE s

Mutable(r) == <<r.state, r.size, r.number, r.next = Null>>

LockShape(r) == <<r.owner, Kind(r.session), r.state, r.size, r.number, Role(r.next)>>

ProcShape(p) ==
  <<[l \in Locks |-> Kind(wants[p][l])],
    IF mine[p] = Null THEN announce[p] = Null
    ELSE <<Role(mine[p]), Mutable(node[mine[p]]), Role(node[mine[p]].prev),
           announce[p] = Null, Role(retiree[p])>>,
    IF current[p] = Null THEN Null ELSE <<Role(current[p]), Mutable(node[current[p]])>>,
    IF successor[p] = Null THEN Null ELSE <<Role(successor[p]), node[successor[p]].state>>>>

Shape == <<[l \in Locks |-> LockShape(node[head[l]])], [p \in Procs |-> ProcShape(p)],
           pc, left, lock, number, seen>>
=============================================================================
