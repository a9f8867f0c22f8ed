----------------------------- MODULE LockingTree ----------------------------
(***************************************************************************)
(* The lock-based red-black tree of Gokhale, "Advanced Concurrency         *)
(* Techniques for Concurrent Data Structures" (2019), chapter 7, repaired. *)
(* Numbers in comments are its pseudocode lines, and each repair names its *)
(* erratum.                                                                *)
(*                                                                         *)
(* Read Accesses for the notation and Windows for Tarjan's rules, and then *)
(* Seeking and Modifying, which are the algorithm.  This module runs it.   *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - A step is one access to one field.  A branch's key and colour never   *)
(*   change, so reading them is no step.                                   *)
(* - The sentinel's right child, which no operation reaches, is left out.  *)
(*   So is the field parent, which only a private copy needs.              *)
(* - Every leaf is black, and a new branch is red.  So the fast insert     *)
(*   tests the leaf's parent.  The dissertation lets leaves be red, and    *)
(*   line 29 tests the leaf.                                               *)
(* - The root is recoloured in an operation's first window.                *)
(* - A leaf guards nothing, so it has no lock and no mark.                 *)
(* - The light seek also reads the link that it does not follow, and makes *)
(*   no use of it.  That is for speed.                                     *)
(* - The heavy seek goes down by the links that it read to test the        *)
(*   invariant, where line 17 reads one again.                             *)
(* - A link is validated after its node is locked, and not also before.    *)
(* - The reuse stack holds one leaf at most.  Each update that reaches a   *)
(*   leaf makes at least one new one, in a delete the copy that Axiom 1    *)
(*   needs, and takes that from the stack.                                 *)
(* - A leaf is stamped when it is reused, and not when it is removed.      *)
(***************************************************************************)
EXTENDS Machine, Modifying, RedBlack, SequentialSet

StartWith(scenario) ==
  LET sentinel == [left |-> Link(scenario.tree), right |-> Null, scm |-> Free]
      heap == (Tree :> [clock |-> 0, sentinel |-> Sentinel]) @@ (Sentinel :> sentinel)
                @@ NewNodes(Range(OpenParts(scenario.tree)), {})
  IN Starts(heap, Tree, scenario.scripts, {entry[1] : entry \in Contents(scenario.tree)} \ {Infinity}, LAMBDA p : Null)

Init == \E scenario \in Scenarios : StartWith(scenario)

Step(p) == Runs(p, Begin, After, ApplyToSet, {"left", "right", "key"})

Next == (\E p \in Procs : Step(p)) \/ (Finished /\ UNCHANGED vars)

Spec == Init /\ [][Next]_vars

-----------------------------------------------------------------------------
TypeOK ==
  LET keys     == 1..Infinity
      objects  == DOMAIN node \ {Tree, Sentinel}
      leaves   == {n \in objects : "key" \in DOMAIN node[n]}
      branches == objects \ leaves
      links    == [open : {FALSE}, name : leaves, red : {FALSE}, leaf : {TRUE}, data : {Null}]
                    \cup [open : {FALSE}, name : branches, red : BOOLEAN, leaf : {FALSE}, data : keys]
      labels   == {"StartLightSeek", "Peek", "Descend", "ReadKey", "CheckStamp", "ReadSibling",
                   "StartHeavySeek", "ReadRoot", "ReadLeft", "ReadRight", "TestLock", "Lock", "Validate",
                   "ReadAnchor", "Mark", "CopyLeaf", "Tick", "Stamp", "Rekey", "Replace", "Unlock"}
  IN /\ top = Tree
     /\ node[Tree] \in [clock : Nat, sentinel : {Sentinel}]
     /\ node[Sentinel] \in [left : links, right : {Null}, scm : {Free, Locked}]   \* it is never replaced, so never marked
     /\ \A n \in branches : node[n] \in [left : links, right : links, scm : {Free, Marked, Locked, LockedAndMarked}]
     /\ \A n \in leaves : node[n] \in [key : keys, stamp : 0..node[Tree].clock]
     /\ kept \in [Procs -> leaves \cup {Null}]
     /\ script \in [Procs -> Seq([kind : {"add", "remove", "contains"}, key : keys, id : Nat])]
     /\ pc \in [Procs -> labels \cup {"Call", "Done"}]
     /\ StacksAreTyped
     /\ result \in [Procs -> {<<>>} \cup [{1} -> BOOLEAN]]
     /\ \A way \in possible : /\ way.state \subseteq keys
                              /\ \A p \in DOMAIN way.results : p \in Procs /\ way.results[p] \in BOOLEAN
     /\ reshaped \in BOOLEAN
=============================================================================
