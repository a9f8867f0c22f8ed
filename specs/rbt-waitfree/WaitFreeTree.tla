---------------------------- MODULE WaitFreeTree ----------------------------
(***************************************************************************)
(* The wait-free red-black tree of Natarajan, Savoie and Mittal, from the  *)
(* account in Ferguson and Spigle, "Concurrent Wait-Free Red Black Trees". *)
(* That has no pseudocode for the operations, and docs/rbt.md says what    *)
(* had to be designed here.                                                *)
(*                                                                         *)
(* Read Accesses for the notation, Windows for Tarjan's rules and Records  *)
(* for the data, and then Transactions, Gates and MapOperations, which are *)
(* the algorithm.  This module runs it.                                    *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - A step is one access to one field.  Reading a field that never        *)
(*   changes is no step.                                                   *)
(* - The Java compares data nodes and gates by identity, and this by       *)
(*   value.  No field holds the same value twice, since each names the     *)
(*   operation or request that put it there.                               *)
(* - Each process has a slot of its own.  The Java lends them for one      *)
(*   operation at a time.                                                  *)
(***************************************************************************)
EXTENDS Machine, MapOperations, RedBlack, SequentialMap

StartWith(scenario) ==
  LET entries == {entry \in Contents(scenario.tree) : entry[1] # Infinity}
      RecordOf(key) == IF key = Infinity THEN Absent ELSE RecordName(100 + key)
      Fields(part) == [data |-> DataOf(IF part.leaf THEN [part EXCEPT !.value = RecordOf(part.key)] ELSE part)]
      heap == (Map :> [root |-> Root, slots |-> TLCEval([i \in 1..Slots |-> Slot(i)])]) @@ (Absent :> NewRecord(None))
                @@ [slot \in {Slot(i) : i \in 1..Slots} |-> [search |-> Null, modify |-> Null, update |-> Null]]
                @@ [record \in {RecordOf(entry[1]) : entry \in entries} |-> NewRecord(record - RecordName(0))]
                @@ ByName(Range(OpenParts(scenario.tree)), Fields)
  IN Starts(heap, Map, scenario.scripts, TLCEval([key \in {entry[1] : entry \in entries} |-> 100 + key]),
            LAMBDA p : [slot |-> p, turn |-> Following(p)])

Init == \E scenario \in Scenarios : StartWith(scenario)

Step(p) == Runs(p, Begin, After, ApplyToMap, {"data"})

Next == (\E p \in Procs : Step(p)) \/ (Finished /\ UNCHANGED vars)

(* There is no fairness: any process may stall for ever at any step. *)
Spec == Init /\ [][Next]_vars
=============================================================================
