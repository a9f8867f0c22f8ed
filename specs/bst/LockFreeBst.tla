---------------------------- MODULE LockFreeBst ----------------------------
(***************************************************************************)
(* The lock-free internal binary search tree of Chatterjee, "Efficient     *)
(* Implementation of Concurrent Data Structures on Multi-core and          *)
(* Many-core Architectures" (2015), chapter 2, repaired.  Numbers in       *)
(* comments are its pseudocode lines, and each repair names its erratum.   *)
(*                                                                         *)
(* Read Accesses for the notation, Links for the data, and then Search,    *)
(* Operations and Removal, which are the algorithm.  Its procedures call   *)
(* each other in circles, and PlusCal's calls and returns would be steps   *)
(* that access nothing.  This module has Machine run it.                   *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - A step is one access to one field of one node.  Call alone makes      *)
(*   none.  Keys, and the fields of a link, never change, so reading them  *)
(*   is no step.                                                           *)
(* - A read whose value cannot be used on the path taken is left out, such *)
(*   as line 26 before a second right turn, and line 44.                   *)
(* - HelpMarkRight returns nothing.  The two callers that want a node to   *)
(*   restart from read it afterwards, when its links can change no more.   *)
(* - Remove takes the side of the order-link from its two nodes, as line   *)
(*   97 does, and keeps no variable turn.                                  *)
(* - A backlink is a link like any other, so it is read before it is       *)
(*   swapped.                                                              *)
(* - An add names its leaf in the step that reads the thread.  Another     *)
(*   add of that key takes the name first only by replacing the same       *)
(*   thread.  AddIsRight checks that the name is still free at the swap.   *)
(* - Nothing is freed, as with a garbage collector.                        *)
(***************************************************************************)
EXTENDS Operations, SequentialSet

(* The tree that these adds make, one after another.  Its links all have the serial 0. *)
RECURSIVE Grown(_, _, _)
Grown(heap, keys, n) ==
  IF keys = <<>> THEN heap
  ELSE LET side == Towards(n, Head(keys))
           link == heap[n][side]
           leaf == Unused(heap, Head(keys))
       IN IF link.kind = "Ut" THEN Grown(heap, keys, link.to)
          ELSE Grown((leaf :> Leaf(leaf, n, link.to)) @@ [heap EXCEPT ![n][side] = Link(leaf, "Ut")], Tail(keys), Top)

(* A scenario's tree is its keys, in the order of their insertion. *)
StartWith(scenario) ==
  LET keys == scenario.tree
  IN Starts(Grown(EmptyTree, keys, Top), Root, scenario.scripts, {keys[i] : i \in DOMAIN keys}, LAMBDA p : Null)

Init == \E scenario \in Scenarios : StartWith(scenario)

(* Only a prelink may be null when it is read.  Otherwise the process goes no further. *)
MeetsNull(frame) == frame.of = Null \/ (frame.field # "pre" /\ Held(frame) = Null)

(* Machine is told of no field that holds the shape, since the claims count the changes themselves: see BstHistory. *)
Step(p) ==
  /\ Busy(p) => ~MeetsNull(Frame(p))
  /\ Runs(p, Begin, After, ApplyToSet, {})

Next == (\E p \in Procs : Step(p)) \/ (Finished /\ UNCHANGED vars)

(* There is no fairness: any process may stall for ever at any step. *)
Spec == Init /\ [][Next]_vars

-----------------------------------------------------------------------------
(* Whether this access would change the heap.  A second helper's write of a prelink does not. *)
Changes(frame) == Writes(frame) /\ Held(frame) # frame.new

(* Whether it is an add's swap, which brings a leaf with it. *)
Attaches(frame) == frame.makes # <<>>
=============================================================================
