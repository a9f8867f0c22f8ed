---------------------------- MODULE LockFreeBst ----------------------------
(***************************************************************************)
(* The lock-free internal binary search tree of Chatterjee, "Efficient     *)
(* Implementation of Concurrent Data Structures on Multi-core and          *)
(* Many-core Architectures" (2015), chapter 2, repaired.  Numbers in       *)
(* comments are its pseudocode lines, and each repair names its erratum.   *)
(*                                                                         *)
(* Read Links for the data, Frames for the notation, and then Search,      *)
(* Operations and Removal, which are the algorithm.  This module runs it.  *)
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
(* - Nothing is freed, as with a garbage collector.                        *)
(***************************************************************************)
EXTENDS TLC, Operations, SequentialSet, Linearizations

CONSTANTS N,          \* how many processes there are
          Scenarios   \* each has a tree, as keys in the order of insertion, and scripts: the operations of each process

Procs == 1..N

VARIABLES node,       \* the fields of every node that has ever been in the tree
          root,       \* always Root; lock-step pairs nodes with Java's objects from here
          script,     \* the operations that each process has yet to finish
          stack,      \* the frames of the one that it is in
          pc,         \* the label of the first of those, or Call or Done
          result,     \* what its last operation returned, until it calls the next
          possible    \* the linearizations of the history so far

vars == <<node, root, script, stack, pc, result, possible>>

Busy(p) == pc[p] # "Call" /\ pc[p] # "Done"
Frame(p) == stack[p][1]
Held(frame) == node[frame.of][frame.field]
Operation(p) == script[p][1]
Pending == [p \in {p \in Procs : Busy(p)} |-> Operation(p)]

-----------------------------------------------------------------------------
WithLeaf(heap, parent, side, key, serial) ==
  LET new == CHOOSE n \in {key + 100 * i : i \in 0..9} : n \notin DOMAIN heap
  IN (new :> Leaf(new, parent, heap[parent][side].to))
       @@ [heap EXCEPT ![parent][side] = [Link(new, "Ut") EXCEPT !.serial = serial]]

(* The tree that these adds make, one after another. *)
RECURSIVE Grown(_, _, _)
Grown(heap, keys, n) ==
  IF keys = <<>> THEN heap
  ELSE LET side == Towards(n, Head(keys))
       IN IF heap[n][side].kind = "Ut" THEN Grown(heap, keys, heap[n][side].to)
          ELSE Grown(WithLeaf(heap, n, side, Head(keys), 0), Tail(keys), Top)

Idle(operations) == IF operations = <<>> THEN "Done" ELSE "Call"

StartWith(scenario) ==
  /\ node = Grown(EmptyTree, scenario.tree, Top)
  /\ root = Root
  /\ script = [p \in Procs |-> IF p \in DOMAIN scenario.scripts THEN scenario.scripts[p] ELSE <<>>]
  /\ stack = [p \in Procs |-> <<>>]
  /\ pc = [p \in Procs |-> Idle(script[p])]
  /\ result = [p \in Procs |-> Null]
  /\ possible = Initially({scenario.tree[i] : i \in DOMAIN scenario.tree})

Init == \E scenario \in Scenarios : StartWith(scenario)

-----------------------------------------------------------------------------
RECURSIVE Settled(_)
Settled(frames) ==
  IF frames[1].does = "return" /\ Len(frames) > 1
    THEN Settled(After(frames[2], frames[1].value) \o SubSeq(frames, 3, Len(frames)))
  ELSE frames

(* The process has this code left to run.  If that is only a Return, its operation returns in this step. *)
Continue(p, code) ==
  \E frames \in {Settled(code)} :
    IF frames[1].does = "return"
      THEN /\ script' = [script EXCEPT ![p] = Tail(@)]
           /\ stack' = [stack EXCEPT ![p] = <<>>]
           /\ pc' = [pc EXCEPT ![p] = Idle(Tail(script[p]))]
           /\ result' = [result EXCEPT ![p] = frames[1].value]
           /\ possible' = AfterReturn(possible, Pending, ApplyToSet, p, frames[1].value)
      ELSE /\ stack' = [stack EXCEPT ![p] = frames]
           /\ pc' = [pc EXCEPT ![p] = frames[1].at]
           /\ result' = [result EXCEPT ![p] = Null]
           /\ UNCHANGED <<script, possible>>

(* Only a prelink may be null when it is read.  Otherwise the process goes no further. *)
MeetsNull(frame) == frame.of = Null \/ (frame.field # "pre" /\ Held(frame) = Null)

Changes(frame) ==
  CASE frame.does = "read"  -> FALSE
    [] frame.does = "write" -> Held(frame) # frame.new
    [] OTHER                -> Same(Held(frame), frame.old)

HeapAfter(frame) ==
  CASE frame.does = "cas"    -> [node EXCEPT ![frame.of][frame.field] = [frame.new EXCEPT !.serial = Held(frame).serial + 1]]
    [] frame.does = "attach" -> WithLeaf(node, frame.of, frame.field, frame.key, Held(frame).serial + 1)
    [] frame.does = "write"  -> [node EXCEPT ![frame.of][frame.field] = frame.new]

Access(p) ==
  \E frame \in {Frame(p)} :
    /\ ~MeetsNull(frame)
    /\ node' = IF Changes(frame) THEN HeapAfter(frame) ELSE node
    /\ Continue(p, After(frame, IF frame.does = "read" THEN Held(frame) ELSE Changes(frame)) \o Tail(stack[p]))

Step(p) ==
  /\ pc[p] # "Done"
  /\ root' = root
  /\ IF pc[p] = "Call" THEN node' = node /\ Continue(p, Begin(Operation(p))) ELSE Access(p)

Finished == \A p \in Procs : pc[p] = "Done"

Next == (\E p \in Procs : Step(p)) \/ (Finished /\ UNCHANGED vars)

(* There is no fairness: any process may stall for ever at any step. *)
Spec == Init /\ [][Next]_vars

Linearizable == possible # {}
=============================================================================
