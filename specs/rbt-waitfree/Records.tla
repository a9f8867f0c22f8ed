------------------------------- MODULE Records ------------------------------
(* The objects of section III.A. *)
EXTENDS Accesses, Windows

CONSTANT Slots   \* how many entries each table has

(***************************************************************************)
(* Map has the root and the slots.  A slot is one process's entries in the *)
(* search table, the modify table and the announce array: the fields       *)
(* search, modify and update.                                              *)
(*                                                                         *)
(* A pointer node has one field, data, which holds a data node.  That      *)
(* never changes, so it is here a value.  So is all that never changes in  *)
(* the other records: wherever one is referred to, those fields stand      *)
(* beside its name.                                                        *)
(***************************************************************************)
Map  == 0
Root == 1

Slot(i)           == 100000 + i
SearchName(id)    == 200000 + id   \* has found: Null, and then a value record or Absent
OperationName(id) == 300000 + id   \* has position: a pointer node, and at last a value record or Absent
UpdateName(id)    == 400000 + id   \* has before: Null, and then the value that it replaced
SealName(id)      == 500000 + id   \* the same
RecordName(id)    == 600000 + id   \* has gate
Absent            == 700000

IsPointer(position) == position < 600000 \/ position > Absent

(* A node is owned while it has an operation and no next.  next says where the operation went from here. *)
Data(red, key, left, right, record) ==
  [red |-> red, key |-> key, left |-> left, right |-> right, record |-> record, op |-> Null, next |-> Null]

IsOwned(data) == data.op # Null /\ data.next = Null
OwnedBy(data, op) == [data EXCEPT !.op = op, !.next = Null]
Left(data, op, next) == [data EXCEPT !.op = op, !.next = next]

(* The last request to pass a gate, with the values before and after it, and the slot whose turn is next. *)
Gate(value, before, request, turn) == [value |-> value, before |-> before, request |-> request, turn |-> turn]
NewRecord(value) == [gate |-> Gate(value, Null, Null, 1)]

Following(i) == (i % Slots) + 1

Part(pointer, data) == Shut(pointer, data.red, data.left = Null, data)

DataOf(part) ==
  IF part.leaf THEN Data(FALSE, part.key, Null, Null, part.value)
  ELSE Data(part.red, part.key, part.left.name, part.right.name, Null)
=============================================================================
