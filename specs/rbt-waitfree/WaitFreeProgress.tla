-------------------------- MODULE WaitFreeProgress --------------------------
(***************************************************************************)
(* Wait-freedom.  An exact count splits a state by every path to it, so    *)
(* only process 1 is counted, and the models give it each role in turn.    *)
(***************************************************************************)
EXTENDS WaitFreeClaims, Counting

VARIABLES steps,    \* that process 1 has taken in its operation
          passed,   \* for each process, how often it has got ahead of the request that process 1 is waiting on
          missed    \* for each process and slot, how many turns it has taken since anybody gave one to that slot

progress == <<steps, passed, missed>>

(* What process 1 has announced and nobody has yet dealt with, or Null.  It has one such at a time. *)
Awaited ==
  LET own == node[Slot(1)]
  IN IF ~Busy(1) THEN Null
     ELSE IF own.search # Null /\ node[own.search.name].found = Null THEN own.search.name
     ELSE IF own.modify # Null /\ node[own.modify.name].position = Root THEN own.modify.name
     ELSE IF own.update # Null /\ node[own.update.name].before = Null /\ ~IsSealed(node[own.update.record].gate)
               /\ node[own.update.record].gate.request # own.update THEN own.update.name
     ELSE Null

AwaitsGate == Awaited # Null /\ Awaited > UpdateName(0)

(* It passes the same gate, or else ends an operation that went through the tree. *)
GetsAhead(p) ==
  IF AwaitsGate THEN pc[p] = "PassGate" /\ Writes(Frame(p)) /\ Frame(p).of = node[Slot(1)].update.record
  ELSE Busy(p) /\ ~Busy(p)' /\ OperationName(Operation(p).id) \in DOMAIN node

Zeros == [p \in Procs |-> 0]

ProgressInit == steps = 0 /\ passed = Zeros /\ missed = [p \in Procs |-> [slot \in 1..Slots |-> 0]]

ProgressStep(p) ==
  /\ ClaimsStep(p)
  /\ steps' = IF Busy(1)' THEN steps + Count(p = 1) ELSE 0
  /\ passed' = IF Awaited = Null \/ Awaited' # Awaited THEN Zeros ELSE [passed EXCEPT ![p] = @ + Count(GetsAhead(p))]
  /\ missed' = IF pc[p] # "ReadSearchTable" THEN missed
               ELSE [q \in Procs |-> [slot \in 1..Slots |->
                       IF Slot(slot) = Frame(p).of THEN 0 ELSE missed[q][slot] + Count(q = p)]]

ProgressSpec ==
  /\ Init /\ ClaimsInit /\ ProgressInit
  /\ [][(\E p \in Procs : ProgressStep(p)) \/ (Finished /\ UNCHANGED <<vars, ghosts, progress>>)]_<<vars, ghosts, progress>>

-----------------------------------------------------------------------------
NoSlotIsPassedOver == \A p \in Procs, slot \in 1..Slots : missed[p][slot] < Slots

IsOvertakenAtMostOneRound(low, high) == Awaited # Null /\ Awaited \in low..high => \A p \in Procs : passed[p] <= Slots

SearchIsHelpedInOneRound    == IsOvertakenAtMostOneRound(SearchName(0), SearchName(99))
InjectionIsHelpedInOneRound == IsOvertakenAtMostOneRound(OperationName(0), OperationName(99))
UpdateIsHelpedInOneRound    == IsOvertakenAtMostOneRound(UpdateName(0), SealName(99))

CONSTANT MostSteps

OwnStepsAreBounded == steps <= MostSteps

SomeOperationReachesTheBound == steps = MostSteps
SomeSlotWaits == \E p \in Procs, slot \in 1..Slots : missed[p][slot] = Slots - 1
Overtaken(low, high) == Awaited # Null /\ Awaited \in low..high /\ \E p \in Procs : passed[p] = Slots - 1
SomeSearchIsOvertaken    == Overtaken(SearchName(0), SearchName(99))
SomeInjectionIsOvertaken == Overtaken(OperationName(0), OperationName(99))
SomeUpdateIsOvertaken    == Overtaken(UpdateName(0), SealName(99))
SomeFinishesPastAStalledOwner ==
  pc[1] = "Done" /\ pc[2] = "Release" /\ Frame(2).v.op = OperationName(21) /\ ~Writes(Frame(2))
=============================================================================
