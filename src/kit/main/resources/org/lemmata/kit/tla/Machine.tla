------------------------------- MODULE Machine ------------------------------
(***************************************************************************)
(* Processes that run their scripts of operations on one heap, in the      *)
(* language of Accesses.  An algorithm gives it:                           *)
(*                                                                         *)
(* - Begin(operation, kept), the code of an operation;                     *)
(* - After(frame, got), the code that follows a frame;                     *)
(* - Apply(state, operation), the sequential specification;                *)
(* - the fields that hold the shape of the data, so that claims about the  *)
(*   shape need not be evaluated when it is unchanged.                     *)
(*                                                                         *)
(* Call alone makes no access.  Nothing is freed, as with a garbage        *)
(* collector.                                                              *)
(***************************************************************************)
EXTENDS Integers, TLC, Accesses, Linearizations

CONSTANTS N,          \* how many processes there are
          Scenarios   \* what the algorithm's Init chooses from, to give Starts its heap and scripts

VARIABLES node,       \* the fields of every object that has ever been shared
          top,        \* the name of the object that users hold; lock-step pairs nodes with Java's objects from here
          script,     \* the operations that each process has yet to finish
          stack,      \* the frames of the one that it is in
          pc,         \* the label of the first of those, or Call or Done
          result,     \* what its last operation returned; <<>> before that and during its next
          kept,       \* what it keeps between operations
          possible,   \* the linearizations of the history so far
          reshaped    \* whether the last step changed the shape

vars == <<node, top, script, stack, pc, result, kept, possible, reshaped>>

Procs == 1..N

Busy(p) == pc[p] # "Call" /\ pc[p] # "Done"
Frame(p) == stack[p][1]
Held(frame) == node[frame.of][frame.field]
Operation(p) == script[p][1]
Pending == [p \in {p \in Procs : Busy(p)} |-> Operation(p)]
Finished == \A p \in Procs : pc[p] = "Done"

Idle(operations) == IF operations = <<>> THEN "Done" ELSE "Call"

(* Each operation gets a number of its own: 21 is the first of process 2.  If it stores a value, that is it. *)
Numbered(scripts, p) ==
  IF p \notin DOMAIN scripts THEN <<>>
  ELSE TLCEval([i \in DOMAIN scripts[p] |-> [kind |-> scripts[p][i].kind, key |-> scripts[p][i].key, id |-> 10 * p + i]])

Starts(heap, name, scripts, state, Keeps(_)) ==
  /\ Assert(\A p \in DOMAIN scripts \ Procs : scripts[p] = <<>>, "A scenario has more scripts than the N processes")
  /\ node = heap
  /\ top = name
  /\ script = [p \in Procs |-> Numbered(scripts, p)]
  /\ stack = [p \in Procs |-> <<>>]
  /\ pc = [p \in Procs |-> Idle(script[p])]
  /\ result = [p \in Procs |-> <<>>]
  /\ kept = [p \in Procs |-> Keeps(p)]
  /\ possible = Initially(state)
  /\ reshaped = TRUE

-----------------------------------------------------------------------------
(* The code once each Return at its start has handed over its value. *)
Settle(code, After(_, _)) ==
  LET RECURSIVE Settled(_)
      Settled(frames) ==
        IF frames[1].does = "return" /\ Len(frames) > 1
          THEN Settled(After(frames[2], frames[1].value) \o SubSeq(frames, 3, Len(frames)))
        ELSE frames
  IN Settled(code)

(* The process has this code left to run.  If that is only a Return, its operation returns in this step. *)
Continue(p, code, After(_, _), Apply(_, _)) ==
  \E frames \in {Settle(code, After)} :
       IF frames[1].does = "return"
         THEN /\ script' = [script EXCEPT ![p] = Tail(@)]
              /\ stack' = [stack EXCEPT ![p] = <<>>]
              /\ pc' = [pc EXCEPT ![p] = Idle(Tail(script[p]))]
              /\ result' = [result EXCEPT ![p] = <<frames[1].value.result>>]
              /\ kept' = [kept EXCEPT ![p] = frames[1].value.keeps]
              /\ possible' = AfterReturn(possible, (p :> Operation(p)) @@ Pending, Apply, p, frames[1].value.result)
         ELSE /\ stack' = [stack EXCEPT ![p] = frames]
              /\ pc' = [pc EXCEPT ![p] = frames[1].at]
              /\ result' = [result EXCEPT ![p] = <<>>]
              /\ UNCHANGED <<script, kept, possible>>

Blocked(frame) == frame.does = "await" /\ Held(frame) = frame.old

CanStep(p) == pc[p] = "Call" \/ (Busy(p) /\ ~Blocked(Frame(p)))

Writes(frame) == frame.does = "write" \/ frame.does = "increment" \/ (frame.does = "cas" /\ Held(frame) = frame.old)

Got(frame) ==
  CASE frame.does = "cas"       -> Writes(frame)
    [] frame.does = "increment" -> Held(frame) + 1
    [] OTHER                    -> Held(frame)

HeapAfter(frame) ==
  LET heap == [node EXCEPT ![frame.of][frame.field] = IF frame.does = "increment" THEN @ + 1 ELSE frame.new]
  IN IF frame.makes = <<>> THEN heap ELSE frame.makes @@ heap

Runs(p, Begin(_, _), After(_, _), Apply(_, _), shape) ==
  /\ pc[p] # "Done"
  /\ top' = top
  /\ IF pc[p] = "Call"
       THEN node' = node /\ reshaped' = FALSE /\ Continue(p, Begin(Operation(p), kept[p]), After, Apply)
       ELSE \E frame \in {Frame(p)} :
              /\ ~Blocked(frame)
              /\ IF Writes(frame) THEN node' = HeapAfter(frame) /\ reshaped' = (frame.field \in shape)
                 ELSE node' = node /\ reshaped' = FALSE
              /\ Continue(p, After(frame, Got(frame)) \o Tail(stack[p]), After, Apply)

(* The calls so far could have taken turns on the sequential specification, with the same results. *)
Linearizable == possible # {}

(* For a type invariant.  It says only that a busy process stands before an access to a field that exists. *)
StacksAreTyped ==
  \A p \in Procs :
    IF Busy(p) THEN Frame(p).at = pc[p] /\ Frame(p).of \in DOMAIN node /\ Frame(p).field \in DOMAIN node[Frame(p).of]
    ELSE stack[p] = <<>>

(* For witnesses. *)
Somebody(label, Has(_)) == \E p \in Procs : pc[p] = label /\ Has(Frame(p))
Reaches(label) == \E p \in Procs : pc[p] = label
=============================================================================
