------------------------------ MODULE Accesses ------------------------------
(***************************************************************************)
(* A language for algorithms with one shared access to a step, which       *)
(* Machine runs.  A piece of code is a sequence of frames, each of which   *)
(* has a label and says what to do to one field of one node.  A process    *)
(* does what its first frame says.  Then the frame is replaced by the code *)
(* that follows its label, which is a function of the frame's locals, v,   *)
(* and of what the access got.  No code follows a frame whose v is Null.   *)
(*                                                                         *)
(* "\o" is therefore ";".  An algorithm must mention no variable, except   *)
(* to name a new object.  It then cannot make a second access in a step.   *)
(***************************************************************************)
EXTENDS Sequences

LOCAL Access(label, does, n, field, old, new, v) ==
  <<[at |-> label, does |-> does, of |-> n, field |-> field, old |-> old, new |-> new, makes |-> <<>>, v |-> v]>>

Read(label, n, field, v) == Access(label, "read", n, field, 0, 0, v)

(* A read that is repeated while it gets busy. *)
Await(label, n, field, busy, v) == Access(label, "await", n, field, busy, 0, v)

Write(label, n, field, new, v) == Access(label, "write", n, field, 0, new, v)

(* Gets whether the field still held old. *)
Cas(label, n, field, old, new, v) == Access(label, "cas", n, field, old, new, v)

(* Gets the new value. *)
Increment(label, n, field, v) == Access(label, "increment", n, field, 0, 0, v)

(* A write or swap that publishes these nodes.  Until then they are private, so they are made in the same step. *)
Making(access, nodes) == <<[access[1] EXCEPT !.makes = nodes]>>

(* These make no access and take no step.  Return hands a value to the Then that follows it. *)
Return(value)  == <<[does |-> "return", value |-> value]>>
Then(label, v) == <<[at |-> label, does |-> "wait", v |-> v]>>
Done == <<>>

(* Ends an operation.  keeps is private to the process, and is given to its next. *)
Finish(result, keeps) == Return([result |-> result, keeps |-> keeps])
=============================================================================
