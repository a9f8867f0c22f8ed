---------------------------- MODULE MapOperations ---------------------------
(* Search, insert-or-update and delete: sections III.B, III.C and IV.A. *)
EXTENDS Transactions, Gates

None == 0

Traverse(search, pointer) == Read("Traverse", pointer, "data", [search |-> search])

(* Returns the key's value record, or Absent. *)
Search(slot, id, key) ==
  LET search == [name |-> SearchName(id), key |-> key]
  IN Making(Write("AnnounceSearch", Slot(slot), "search", search, Null), search.name :> [found |-> Null])
       \o Traverse(search, Root)

(* A process keeps its slot, and the turn: the slot that it will help next.  Figure 3 shares one, by transactions. *)
Begin(op, own) == Search(own.slot, op.id, op.key) \o Then("Searched", [op |-> op, own |-> own])

(* Goes through the tree, and then helps one slot.  An insert always brings a new record. *)
Modify(v) ==
  LET inserts == v.op.kind = "add"
      op == [name |-> OperationName(v.op.id), key |-> v.op.key, record |-> IF inserts THEN RecordName(v.op.id) ELSE Null]
      nodes == (op.name :> [position |-> Root]) @@ IF inserts THEN op.record :> NewRecord(v.op.id) ELSE <<>>
  IN Making(Write("AnnounceOperation", Slot(v.own.slot), "modify", op, Null), nodes)
       \o Advance(op, Root) \o Read("ReadPosition", op.name, "position", [op |-> op]) \o Then("Modified", v)

HelpInTurn(turn) == Read("ReadSearchTable", Slot(turn), "search", <<>>) \o Read("ReadModifyTable", Slot(turn), "modify", <<>>)

Operating(at, v, got) ==
  CASE at = "Traverse" ->
         IF got.left = Null
           THEN LET found == IF got.key = v.search.key THEN got.record ELSE Absent
                IN Write("EndSearch", v.search.name, "found", found, Null) \o Return(found)
         ELSE Read("CheckFound", v.search.name, "found",
                   [search |-> v.search, next |-> IF v.search.key <= got.key THEN got.left ELSE got.right])

    [] at = "CheckFound" -> IF got = Null THEN Traverse(v.search, v.next) ELSE Return(got)

    [] at = "Searched" ->
         IF got = Absent THEN (IF v.op.kind = "add" THEN Modify(v) ELSE Finish(None, v.own))
         ELSE IF v.op.kind = "contains" THEN Read("ReadValue", got, "gate", [own |-> v.own])
         ELSE IF v.op.kind = "add" THEN Update(v.own.slot, UpdateName(v.op.id), got, v.op.id) \o Then("Updated", v)
         ELSE Modify(v)

    [] at = "ReadValue" -> Finish(got.value, v.own)

    [] at = "Updated" -> IF got = Null THEN Modify(v) ELSE Finish(got, v.own)

    [] at = "ReadPosition" ->
         IF IsPointer(got) THEN Advance(v.op, got) \o Read("ReadPosition", v.op.name, "position", v) ELSE Return(got)

    [] at = "Modified" ->
         LET own == [v.own EXCEPT !.turn = Following(@)]
         IN HelpInTurn(v.own.turn)
              \o IF got = Absent THEN Finish(None, own)
                 ELSE Update(own.slot, SealName(v.op.id), got, Null) \o Then("Sealed", own)

    [] at = "Sealed" -> Finish(got, v)

    [] at = "ReadSearchTable" -> IF got = Null THEN Done ELSE Read("CheckOtherFound", got.name, "found", [search |-> got])

    [] at = "CheckOtherFound" -> IF got = Null THEN Traverse(v.search, Root) \o Then("Helped", Null) ELSE Done

    [] at = "ReadModifyTable" -> IF got = Null THEN Done ELSE Read("CheckOtherWaiting", got.name, "position", [op |-> got])

    [] at = "CheckOtherWaiting" ->
         IF got = Root THEN Advance(v.op, Root) \o Read("CheckOtherWaiting", v.op.name, "position", v) ELSE Done

After(frame, got) ==
  LET at == frame.at
  IN IF frame.v = Null THEN Done
     ELSE IF at \in TransactionLabels THEN Transacting(at, frame.v, got)
     ELSE IF at \in GateLabels THEN Gating(at, frame.v, got)
     ELSE Operating(at, frame.v, got)
=============================================================================
