----------------------------- MODULE OneStepSet -----------------------------
(* SequentialSet, by which TLC judges the sets, as a model that judges the Java's histories too. *)
EXTENDS SequentialSet
CONSTANT Keys
VARIABLE set

Do(operation) == set' = ApplyToSet(set, operation).state
Result(operation) == ApplyToSet(set, operation).result

Spec == set = {} /\ [][\E operation \in SetOperations(Keys) : Do(operation)]_set
=============================================================================
