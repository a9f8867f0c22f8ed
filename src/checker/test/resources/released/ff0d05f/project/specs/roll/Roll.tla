-------------------------------- MODULE Roll --------------------------------
(* Each process signs a list, waits until all have, and returns whether it was first. *)
EXTENDS Naturals, FiniteSets, TLC
CONSTANTS N, Null

(* --algorithm Roll {
  variables node = <<>>, top = Null, first = [p \in 1..N |-> FALSE];
  process (Proc \in 1..N) variable seen = Null; {
    Call: skip;
    Read: seen := top;
    Sign: if (top = seen) { node := node @@ (self :> [next |-> seen]); top := self } else { goto Read };
    Wait: await Cardinality(DOMAIN node) = N; first[self] := seen = Null;
  }
} *)
\* BEGIN TRANSLATION
VARIABLES node, top, first, pc, seen

vars == << node, top, first, pc, seen >>

ProcSet == (1..N)

Init == (* Global variables *)
        /\ node = <<>>
        /\ top = Null
        /\ first = [p \in 1..N |-> FALSE]
        (* Process Proc *)
        /\ seen = [self \in 1..N |-> Null]
        /\ pc = [self \in ProcSet |-> "Call"]

Call(self) == /\ pc[self] = "Call"
              /\ TRUE
              /\ pc' = [pc EXCEPT ![self] = "Read"]
              /\ UNCHANGED << node, top, first, seen >>

Read(self) == /\ pc[self] = "Read"
              /\ seen' = [seen EXCEPT ![self] = top]
              /\ pc' = [pc EXCEPT ![self] = "Sign"]
              /\ UNCHANGED << node, top, first >>

Sign(self) == /\ pc[self] = "Sign"
              /\ IF top = seen[self]
                    THEN /\ node' = node @@ (self :> [next |-> seen[self]])
                         /\ top' = self
                         /\ pc' = [pc EXCEPT ![self] = "Wait"]
                    ELSE /\ pc' = [pc EXCEPT ![self] = "Read"]
                         /\ UNCHANGED << node, top >>
              /\ UNCHANGED << first, seen >>

Wait(self) == /\ pc[self] = "Wait"
              /\ Cardinality(DOMAIN node) = N
              /\ first' = [first EXCEPT ![self] = seen[self] = Null]
              /\ pc' = [pc EXCEPT ![self] = "Done"]
              /\ UNCHANGED << node, top, seen >>

Proc(self) == Call(self) \/ Read(self) \/ Sign(self) \/ Wait(self)

(* Allow infinite stuttering to prevent deadlock on termination. *)
Terminating == /\ \A self \in ProcSet: pc[self] = "Done"
               /\ UNCHANGED vars

Next == (\E self \in 1..N: Proc(self))
           \/ Terminating

Spec == Init /\ [][Next]_vars

Termination == <>(\A self \in ProcSet: pc[self] = "Done")

\* END TRANSLATION

AllSigned == \A p \in 1..N : pc[p] = "Done" => Cardinality(DOMAIN node) = N
=============================================================================
