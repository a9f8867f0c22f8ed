-------------------------------- MODULE Gates -------------------------------
(***************************************************************************)
(* The update of a value record, after section III.C's account of Chuong,  *)
(* Ellen and Ramachandran.  The gate lets requests through one at a time,  *)
(* and gives each slot its turn.                                           *)
(*                                                                         *)
(* A request whose value is Null seals the record, and none passes after   *)
(* it.  That is ours.  The report's operations return nothing, but a Map's *)
(* must return the last value that the key had.                            *)
(***************************************************************************)
EXTENDS Records

(* Returns the value before, or Null if the record was sealed first. *)
Update(slot, name, record, value) ==
  LET request == [name |-> name, record |-> record, value |-> value]
  IN Making(Write("AnnounceUpdate", Slot(slot), "update", request, Null), name :> [before |-> Null])
       \o Read("ReadGate", record, "gate", [mine |-> request])

IsSealed(gate) == gate.request # Null /\ gate.request.value = Null

Pass(v, request) ==
  LET value == IF request.value = Null THEN v.gate.value ELSE request.value
  IN Cas("PassGate", v.mine.record, "gate", v.gate, Gate(value, v.gate.value, request, Following(v.gate.turn)),
         [mine |-> v.mine, before |-> IF request = v.mine THEN v.gate.value ELSE Null])

GateLabels == {"ReadGate", "CheckPassed", "ReadAnnounced", "CheckOtherPassed", "PassGate"}

Gating(at, v, got) ==
  CASE at = "ReadGate" ->
         (IF got.request = Null THEN Done ELSE Write("Acknowledge", got.request.name, "before", got.before, Null))
           \o Read("CheckPassed", v.mine.name, "before", [mine |-> v.mine, gate |-> got])

    [] at = "CheckPassed" ->
         IF got # Null \/ IsSealed(v.gate) THEN Return(got) ELSE Read("ReadAnnounced", Slot(v.gate.turn), "update", v)

    [] at = "ReadAnnounced" ->
         IF got = Null \/ got = v.mine \/ got.record # v.mine.record THEN Pass(v, v.mine)
         ELSE Read("CheckOtherPassed", got.name, "before", [mine |-> v.mine, gate |-> v.gate, other |-> got])

    [] at = "CheckOtherPassed" -> Pass(v, IF got = Null THEN v.other ELSE v.mine)

    [] at = "PassGate" ->
         IF got /\ v.before # Null THEN Return(v.before) ELSE Read("ReadGate", v.mine.record, "gate", [mine |-> v.mine])
=============================================================================
