----------------------------- MODULE Gate ----------------------------------
(* A test-and-set lock. *)
EXTENDS Naturals, Sets
CONSTANT N

(* --algorithm Gate {
  variables taken = FALSE;
  fair process (Proc \in 1..N) {
    Take: await ~taken; taken := TRUE;
    Inside: skip;
    Give: taken := FALSE; goto Take;
  }
} *)
\* BEGIN TRANSLATION
VARIABLES taken, pc

vars == << taken, pc >>

ProcSet == (1..N)

Init == (* Global variables *)
        /\ taken = FALSE
        /\ pc = [self \in ProcSet |-> "Take"]

Take(self) == /\ pc[self] = "Take"
              /\ ~taken
              /\ taken' = TRUE
              /\ pc' = [pc EXCEPT ![self] = "Inside"]

Inside(self) == /\ pc[self] = "Inside"
                /\ TRUE
                /\ pc' = [pc EXCEPT ![self] = "Give"]
                /\ taken' = taken

Give(self) == /\ pc[self] = "Give"
              /\ taken' = FALSE
              /\ pc' = [pc EXCEPT ![self] = "Take"]

Proc(self) == Take(self) \/ Inside(self) \/ Give(self)

(* Allow infinite stuttering to prevent deadlock on termination. *)
Terminating == /\ \A self \in ProcSet: pc[self] = "Done"
               /\ UNCHANGED vars

Next == (\E self \in 1..N: Proc(self))
           \/ Terminating

Spec == /\ Init /\ [][Next]_vars
        /\ \A self \in 1..N : WF_vars(Proc(self))

Termination == <>(\A self \in ProcSet: pc[self] = "Done")

\* END TRANSLATION

TypeOK == taken \in BOOLEAN
Exclusion == AtMostOne({p \in 1..N : pc[p] = "Inside"})
Marked == \A p \in 1..N : pc[p] = "Inside" => taken
Busy == []<>taken
Fair == \A p \in 1..N : []<>(pc[p] = "Inside")
SomeoneInside == \E p \in 1..N : pc[p] = "Inside"
NeverTaken == ~taken
=============================================================================
