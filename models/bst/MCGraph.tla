------------------------------- MODULE MCGraph -------------------------------
(* For lock-step: every shape of these sizes with one operation on each of two processes, and these of Cases. *)
EXTENDS BstClaims, SetScenarios, Cases

CONSTANTS Keys, Names

Every == {[tree |-> Case[name].tree, scripts |-> Case[name].scripts] : name \in Names} \cup OnEveryShape(Keys, Pairs)
=============================================================================
