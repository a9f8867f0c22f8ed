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

-----------------------------------------------------------------------------
TypeOK ==
  LET Named(Name(_)) == {n \in DOMAIN node : Name(0) < n /\ n < Name(100000)}
      keys       == 1..Infinity
      values     == Nat
      slots      == {Slot(i) : i \in 1..Slots}
      searches   == Named(SearchName)
      operations == Named(OperationName)
      requests   == Named(UpdateName) \cup Named(SealName)
      records    == Named(RecordName) \cup {Absent}
      pointers   == DOMAIN node \ ({Map} \cup slots \cup searches \cup operations \cup requests \cup records)
      positions  == pointers \cup records
      \* These three stand where the Java has a reference, or Null.
      search     == [name : searches, key : keys] \cup {Null}
      operation  == [name : operations, key : keys, record : records \cup {Null}] \cup {Null}
      request    == [name : requests, record : records, value : values \cup {Null}] \cup {Null}
      DataOver(colours, children, record) ==
        [red : colours, key : keys, left : children, right : children, record : record, op : operation, next : positions \cup {Null}]
      data       == DataOver(BOOLEAN, pointers, {Null}) \cup DataOver({FALSE}, {Null}, records)
      gates      == [value : values, before : values \cup {Null}, request : request, turn : 1..Slots]
      labels     == {"AnnounceSearch", "Traverse", "CheckFound", "EndSearch", "ReadValue", "AnnounceOperation", "ReadPosition",
                     "ReadSearchTable", "CheckOtherFound", "ReadModifyTable", "CheckOtherWaiting",
                     "Acquire", "Announce", "AnnounceUpdate", "Acknowledge"} \cup TransactionLabels \cup GateLabels
  IN /\ top = Map
     /\ node[Map] \in [root : {Root}, slots : [1..Slots -> slots]]
     /\ \A n \in slots : node[n] \in [search : search, modify : operation, update : request]
     /\ \A n \in pointers : IsPointer(n) /\ node[n] \in [data : data]
     /\ \A n \in searches : node[n] \in [found : records \cup {Null}]
     /\ \A n \in operations : node[n] \in [position : positions]
     /\ \A n \in requests : node[n] \in [before : values \cup {Null}]
     /\ \A n \in records : node[n] \in [gate : gates]
     /\ kept \in [Procs -> [slot : 1..Slots, turn : 1..Slots]]
     /\ script \in [Procs -> Seq([kind : {"add", "remove", "contains"}, key : keys, id : Nat])]
     /\ pc \in [Procs -> labels \cup {"Call", "Done"}]
     /\ StacksAreTyped
     /\ result \in [Procs -> {<<>>} \cup [{1} -> values]]
     /\ \A way \in possible : /\ \A key \in DOMAIN way.state : key \in keys /\ way.state[key] \in values \ {None}
                              /\ \A p \in DOMAIN way.results : p \in Procs /\ way.results[p] \in values
     /\ reshaped \in BOOLEAN
=============================================================================
