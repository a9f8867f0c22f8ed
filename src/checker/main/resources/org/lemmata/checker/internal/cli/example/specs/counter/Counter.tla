------------------------------ MODULE Counter ------------------------------
(* A counter that hands out the numbers 0, 1, 2 and so on.                *)
(* Each label but Idle is one access to shared memory, as in Counter.java. *)
EXTENDS Naturals, Sequences, FiniteSets

CONSTANTS N,    \* how many processes there are
          Calls \* how many numbers each takes

Procs == 1..N

(* --algorithm Counter {
  variables count = 0,
            taken = [p \in Procs |-> <<>>]; \* what each process's calls returned

  process (Proc \in Procs) variable seen = 0; {
    Idle: while (Len(taken[self]) < Calls) {
      Read: seen := count;
      Swap: if (count = seen) {
              count := seen + 1;
              taken[self] := Append(taken[self], seen)
            } else { goto Read }
    }
  }
} *)
\* BEGIN TRANSLATION
VARIABLES count, taken, pc, seen

vars == << count, taken, pc, seen >>

ProcSet == (Procs)

Init == (* Global variables *)
        /\ count = 0
        /\ taken = [p \in Procs |-> <<>>]
        (* Process Proc *)
        /\ seen = [self \in Procs |-> 0]
        /\ pc = [self \in ProcSet |-> "Idle"]

Idle(self) == /\ pc[self] = "Idle"
              /\ IF Len(taken[self]) < Calls
                    THEN /\ pc' = [pc EXCEPT ![self] = "Read"]
                    ELSE /\ pc' = [pc EXCEPT ![self] = "Done"]
              /\ UNCHANGED << count, taken, seen >>

Read(self) == /\ pc[self] = "Read"
              /\ seen' = [seen EXCEPT ![self] = count]
              /\ pc' = [pc EXCEPT ![self] = "Swap"]
              /\ UNCHANGED << count, taken >>

Swap(self) == /\ pc[self] = "Swap"
              /\ IF count = seen[self]
                    THEN /\ count' = seen[self] + 1
                         /\ taken' = [taken EXCEPT ![self] = Append(taken[self], seen[self])]
                         /\ pc' = [pc EXCEPT ![self] = "Idle"]
                    ELSE /\ pc' = [pc EXCEPT ![self] = "Read"]
                         /\ UNCHANGED << count, taken >>
              /\ seen' = seen

Proc(self) == Idle(self) \/ Read(self) \/ Swap(self)

(* Allow infinite stuttering to prevent deadlock on termination. *)
Terminating == /\ \A self \in ProcSet: pc[self] = "Done"
               /\ UNCHANGED vars

Next == (\E self \in Procs: Proc(self))
           \/ Terminating

Spec == Init /\ [][Next]_vars

Termination == <>(\A self \in ProcSet: pc[self] = "Done")

\* END TRANSLATION

Returns == {call \in Procs \X (1..Calls) : call[2] <= Len(taken[call[1]])}

Number(call) == taken[call[1]][call[2]]

CountsCalls == count = Cardinality(Returns)

NumbersDiffer == \A a, b \in Returns : Number(a) = Number(b) => a = b

(* Witnesses: states that must be reached, or the claims would be about nothing. *)

SomeSwapFails == \E p \in Procs : pc[p] = "Swap" /\ seen[p] /= count

TwoHaveNumbers == \E a, b \in Returns : a[1] /= b[1]
=============================================================================
