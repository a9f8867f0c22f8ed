------------------------------- MODULE Frames -------------------------------
(***************************************************************************)
(* The language in which the algorithm is written.  Its procedures call    *)
(* each other in circles, and PlusCal's calls and returns would be steps   *)
(* that access nothing.  So a piece of code is here a value: a sequence of *)
(* frames, each of which has a label and says what to do to one field.     *)
(*                                                                         *)
(* A process does what its first frame says.  Then the frame is replaced   *)
(* by the code that follows its label, which is a function of the frame's  *)
(* locals, v, and of what the access got.  "\o" is therefore ";", and a    *)
(* frame holds exactly the locals that are still needed.  The algorithm    *)
(* cannot mention a variable, so it has no way to make a second access in  *)
(* a step.                                                                 *)
(***************************************************************************)
EXTENDS Sequences, Links

Read(label, n, field, v) == <<[at |-> label, does |-> "read", of |-> n, field |-> field, v |-> v]>>

(* Gets whether the field still held old. *)
Cas(label, n, field, old, new, v) ==
  <<[at |-> label, does |-> "cas", of |-> n, field |-> field, old |-> old, new |-> new, v |-> v]>>

(* A Cas that fails only if another process has done its work.  No code follows its label. *)
Try(label, n, field, old, new) == Cas(label, n, field, old, new, Null)

(* A Cas whose new link leads to a new leaf.  Until then the leaf is private, so it is made in the same step. *)
Attach(label, n, field, old, key, v) ==
  <<[at |-> label, does |-> "attach", of |-> n, field |-> field, old |-> old, key |-> key, v |-> v]>>

Write(label, n, field, new) == <<[at |-> label, does |-> "write", of |-> n, field |-> field, new |-> new, v |-> Null]>>

(* These make no access and take no step: Return hands a value to the Then that follows it, or ends the operation. *)
Return(value)  == <<[does |-> "return", value |-> value]>>
Then(label, v) == <<[at |-> label, does |-> "wait", v |-> v]>>
Done == <<>>
=============================================================================
