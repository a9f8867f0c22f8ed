------------------------------ MODULE MCWindows -----------------------------
(***************************************************************************)
(* Every window of every tree of these black heights.  It starts from one  *)
(* shut part, and whenever the rules want a part it tries all that could   *)
(* be there: each colouring of the children, and each side for the key.    *)
(* What they never want stays shut, and stands for any subtree of its      *)
(* colour and black height.                                                *)
(***************************************************************************)
EXTENDS WindowAxiom

CONSTANTS InsertHeights, DeleteHeights

Key == 4096

Stub(name, red, height, low, high) == Shut(name, red, height = 1 /\ ~red, [height |-> height, low |-> low, high |-> high])

(* A key between low and high, on either side of Key if that is between them too. *)
Between(low, high) ==
  IF low < Key /\ Key < high THEN {(low + Key) \div 2, (Key + high) \div 2} ELSE {(low + high) \div 2}

Possibilities(stub) ==
  LET low == stub.data.low
      high == stub.data.high
      height == IF stub.red THEN stub.data.height ELSE stub.data.height - 1
      colours == IF stub.red THEN {FALSE} ELSE BOOLEAN
  IN IF stub.leaf THEN {Leaf(stub.name, key, 0) : key \in Between(low, high) \cup ({Key} \cap (low + 1)..high)}
     ELSE {Branch(stub.name, stub.red, key, Stub(2 * stub.name, left, height, low, key),
                  Stub(2 * stub.name + 1, right, height, key, high)) : key \in Between(low, high), left \in colours, right \in colours}

(* An admissible anchor is put below the guardian that leaves it least room: a red one, unless it is red or a leaf. *)
InContext(t, inserts) ==
  IF ~Invariant(t, inserts) /\ ~(t.leaf /\ inserts) THEN t
  ELSE Branch(0, ~t.red /\ ~t.leaf, 2 * Key, t, Stub(-1, FALSE, BlackHeight(t), 2 * Key, Infinity))

RECURSIVE Grows(_, _)
Grows(t, operation) ==
  \E outcome \in {Transaction(t, operation)} :
    IF Wants(outcome) THEN \E part \in Possibilities(outcome.wanted) : \E grown \in {Opened(t, part)} : Grows(grown, operation)
    ELSE Case(InContext(t, operation.inserts), 1, operation)

Init ==
  \E inserts \in BOOLEAN, red \in BOOLEAN : \E height \in IF inserts THEN InsertHeights ELSE DeleteHeights :
    (* The one leaf of an empty tree is never deleted. *)
    /\ ~(~inserts /\ ~red /\ height = 1)
    /\ Grows(Stub(1, red, height, 0, 2 * Key), [inserts |-> inserts, key |-> Key, value |-> 1])
=============================================================================
