---------------------------- MODULE BottomUpTree ----------------------------
(***************************************************************************)
(* The bottom-up red-black tree of Kubushyn, "Concurrent Localized         *)
(* Wait-Free Operations on a Red-Black Tree" (2014), repaired.  Each       *)
(* repair names its erratum.                                               *)
(*                                                                         *)
(* Read Accesses for the notation, and then BottomUpNodes, Transformation  *)
(* and NodeLocks.  This module has search and insert, and runs them.       *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - A step is one access to one field.  Reading a field that never        *)
(*   changes is no step.                                                   *)
(* - Algorithms 6 and 11 are from the prose.                               *)
(* - An insert that finds its key returns false, and does not throw.       *)
(* - The details of an overridden operation name its overrider, and not    *)
(*   that one's action node, which may since have gone to another.         *)
(* - Whoever finds an operation overridden discards it first, and then     *)
(*   helps the overrider.  A chain is followed for four links at most.  So *)
(*   nothing needs chains to be free of cycles.                            *)
(* - If a chain ends in nobody to compete with, its first operation is     *)
(*   discarded.  Algorithm 14 overrides one of them again, and so could    *)
(*   take a rebalance's red node.  It also has no case for an insert that  *)
(*   meets an overridden rebalance.                                        *)
(* - Chains follow the prose.  Line 20 of algorithm 14 would drop the      *)
(*   result of every one, and line 5 of algorithm 15 would use the         *)
(*   overrider's mark, and not that of the node.                           *)
(* - Operations are told apart by identity.  The thesis uses priorities,   *)
(*   which an insert shares with its retries and its rebalances.           *)
(* - An override always records its delta.  The thesis does so only        *)
(*   between rebalances.                                                   *)
(* - Every discarded rebalance is to be revived, so there is no flag for   *)
(*   that.  A revival expects the action node's own claim.                 *)
(* - A helper goes on with a revived rebalance, as its own thread would.   *)
(***************************************************************************)
EXTENDS NodeLocks, Progress, SequentialSet

(* Algorithm 1.  Returns the node with the key, or else the one below which it belongs, or Null in an empty tree. *)
Search(edge, key) == Read("Descend", edge, "down", [key |-> key])

(* Algorithm 2. *)
Attempt(v) == Search(RootEdge, v.call.key) \o Then("Found", v)

Insert(v, parent) ==
  LET op == ToString(v.call.id) \o "." \o ToString(v.attempt)
      first == Draft(v.call.key, FALSE, Null, Null)
  IN IF parent = Null
       THEN Making(Cas("Plant", RootEdge, "down", Null, NameOf(first, op \o ":"), v), Made(first, op \o ":", RootEdge, Null))
     ELSE IF Key(parent) = v.call.key THEN Finish(FALSE, Null)
     ELSE Acquire(parent, Claim(op, "parent"), NewOperation(op, v.call.key, v.priority, parent, FALSE))
            \o Then("Injected", [insert |-> v, op |-> op])

Again(v) == Attempt([v EXCEPT !.attempt = @ + 1])

Begin(call, unused) ==
  IF call.kind = "contains" THEN Search(RootEdge, call.key) \o Then("Searched", [key |-> call.key])
  ELSE Increment("TakePriority", Tree, "clock", [call |-> call])

After(frame, got) ==
  LET at == frame.at
      v == frame.v
  IN CASE v = Null -> Done
       [] at = "Descend" ->
            IF got = Null \/ Key(got) = v.key \/ Below(got, Towards(got, v.key)) = Null THEN Return(got)
            ELSE Search(Below(got, Towards(got, v.key)), v.key)
       [] at = "Searched"     -> Finish(got # Null /\ Key(got) = v.key, Null)
       [] at = "TakePriority" -> Attempt([call |-> v.call, priority |-> got, attempt |-> 1])
       [] at = "Found"        -> Insert(v, got)
       [] at = "Injected"     -> IF got THEN Drive(v.op) \o Then("Driven", v.insert) ELSE Again(v.insert)
       [] at = "Plant" \/ at = "Driven" -> IF got THEN Finish(TRUE, Null) ELSE Again(v)
       [] OTHER -> Locking(at, v, got)

-----------------------------------------------------------------------------
RECURSIVE KeysOf(_)
KeysOf(draft) == IF draft = Null THEN {} ELSE {draft.key} \cup KeysOf(draft.left) \cup KeysOf(draft.right)

StartWith(scenario) ==
  LET tree == scenario.tree
      heap == (Tree :> [clock |-> 0, root |-> RootEdge])
                @@ (RootEdge :> [up |-> Null, down |-> IF tree = Null THEN Null ELSE NameOf(tree, "")])
                @@ IF tree = Null THEN <<>> ELSE Made(tree, "", RootEdge, Null)
  IN Starts(heap, Tree, scenario.scripts, KeysOf(tree), LAMBDA p : Null)

Init == \E scenario \in Scenarios : StartWith(scenario)

Step(p) == Runs(p, Begin, After, ApplyToSet, {"down"})

Next == (\E p \in Procs : Step(p)) \/ (Finished /\ UNCHANGED vars)

Spec == Init /\ [][Next]_vars

NobodyCanMove == \A p \in Procs : ~CanMove(p, After)

(* Somebody keeps stepping.  Any others may stall for ever. *)
FairSpec == Spec /\ ([]<>NobodyCanMove \/ SomebodyMoves)

-----------------------------------------------------------------------------
TypeOK ==
  LET objects    == DOMAIN node \ {Tree}
      edges      == {n \in objects : "down" \in DOMAIN node[n]}
      operations == {n \in objects : "details" \in DOMAIN node[n]}
      nodes      == objects \ (edges \cup operations)
      claims     == [op : operations, mark : {Marks[i] : i \in DOMAIN Marks}]
      swaps      == [old : nodes, new : nodes, keepers : Seq(nodes), next : operations \cup {Null}]
      details    == [status : {"locking", "lockingRebalance", "finalized", "discarded"}]
                      \cup [status : {"overridden"}, by : operations, delta : Int]
                      \cup [status : {"locked"}, swap : swaps]
      nodeType   == [key : Nat, red : BOOLEAN, above : edges, left : edges \cup {Null}, right : edges \cup {Null},
                     operation : claims \cup {Null}, leftWas : nodes \cup {Null}, rightWas : nodes \cup {Null}]
      labels     == {"TakePriority", "Descend", "Plant", "ReadStatus", "ReadRevived", "ReadUp", "ReadUncle", "CheckStatus",
                     "ClaimFree", "ReadHolder", "ReadRival", "ReadOverrider", "Override", "Take", "Discard", "Revive",
                     "Lock", "Swap", "Finalize", "ReadWas", "PointUp", "ClearWas"}
  IN /\ top = Tree
     /\ node[Tree] \in [clock : Nat, root : {RootEdge}]
     /\ node[RootEdge] \in [up : {Null}, down : nodes \cup {Null}]
     /\ \A n \in edges \ {RootEdge} : node[n] \in [up : nodes, down : nodes]
     /\ \A n \in nodes : node[n] \in nodeType
     /\ \A n \in operations :
          node[n] \in [key : Nat, priority : 1..node[Tree].clock, action : nodes, rebalances : BOOLEAN, details : details]
     /\ kept \in [Procs -> {Null}]
     /\ script \in [Procs -> Seq([kind : {"add", "contains"}, key : Nat, id : Nat])]
     /\ pc \in [Procs -> labels \cup {"Call", "Done"}]
     /\ StacksAreTyped
     /\ result \in [Procs -> {<<>>} \cup [{1} -> BOOLEAN]]
     /\ \A way \in possible : /\ way.state \subseteq Nat
                              /\ \A p \in DOMAIN way.results : p \in Procs /\ way.results[p] \in BOOLEAN
     /\ reshaped \in BOOLEAN
=============================================================================
