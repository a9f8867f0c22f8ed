----------------------------- MODULE WindowAxiom ----------------------------
(***************************************************************************)
(* Axiom 1, of one transaction on a tree that nobody else touches.  A      *)
(* model gives the cases.  The one step is a call, so that lock-step       *)
(* compares its result with that of the Java's rules.                      *)
(***************************************************************************)
EXTENDS RedBlack

VARIABLES tree,    \* in which a shut part stands for any subtree of its colour and black height
          anchor,  \* the name of one of its nodes
          op,
          pc,
          result,  \* <<>>, and then what the transaction did
          after,   \* the tree that it left
          rules,   \* and the rules that it used
          node     \* lock-step needs a heap

Case(t, name, operation) ==
  /\ tree = t /\ anchor = name /\ op = operation
  /\ pc = <<"Call">> /\ result = <<>> /\ after = Null /\ rules = {} /\ node = <<>>

Closed(t) == Shut(t.name, t.red, t.leaf, t)
Ajar(t) == IF t.leaf THEN t ELSE [t EXCEPT !.left = Closed(@), !.right = Closed(@)]

(* Opens what the rules want, in turn. *)
RECURSIVE Run(_, _)
Run(window, opened) ==
  LET outcome == Transaction(window, op)
  IN IF Wants(outcome) THEN Run(Opened(window, Ajar(outcome.wanted.data)), Append(opened, outcome.wanted.name))
     ELSE [outcome |-> outcome, opened |-> opened]

(* The new window, with the old subtrees below it.  Its own nodes are copies, and get new names. *)
RECURSIVE Installed(_)
Installed(t) ==
  IF ~t.open THEN t.data ELSE IF t.leaf THEN t ELSE [t EXCEPT !.left = Installed(@), !.right = Installed(@)]

(* As the Java's harness prints it. *)
RECURSIVE Printed(_)
Printed(t) ==
  IF ~t.open THEN <<t.red, t.name>> ELSE IF t.leaf THEN <<t.key>> ELSE <<t.red, t.key, Printed(t.left), Printed(t.right)>>

OldPath == AccessPath(tree, op.key)
Depth == CHOOSE depth \in DOMAIN OldPath : OldPath[depth].name = anchor

Transact ==
  /\ pc = <<"Call">>
  /\ pc' = <<"Done">>
  /\ \E run \in {Run(Closed(OldPath[Depth]), <<>>)} :
       /\ result' = [window |-> Printed(run.outcome.tree), opened |-> run.opened, next |-> run.outcome.next,
                     leaf |-> IF run.outcome.leaf = Null THEN Null ELSE run.outcome.leaf.name,
                     changed |-> run.outcome.rules # {}]
       /\ after' = Grafted(tree, anchor, Installed(Copied(run.outcome.tree, 1, 0)))
       /\ rules' = run.outcome.rules
  /\ UNCHANGED <<tree, anchor, op, node>>

Over == pc = <<"Done">>

Next == Transact \/ (Over /\ UNCHANGED <<tree, anchor, op, pc, result, after, rules, node>>)

-----------------------------------------------------------------------------
Window == {result.opened[i] : i \in DOMAIN result.opened}

(* The operation has had its effect, or has had none and is admissible further down. *)
Progresses ==
  IF result.next = Null
    THEN Contents(after) = {entry \in Contents(tree) : entry[1] # op.key} \cup IF op.inserts THEN {<<op.key, op.value>>} ELSE {}
    ELSE /\ Contents(after) = Contents(tree)
         /\ LET path == AccessPath(after, op.key)
            IN \E depth \in (Depth + 1)..(Len(path) - 1) : path[depth].key = result.next /\ Invariant(path[depth], op.inserts)

RECURSIVE Branches(_)
Branches(t) == IF IsEnd(t) THEN {} ELSE {t} \cup Branches(t.left) \cup Branches(t.right)

(***************************************************************************)
(* Another operation owns the p-path of its anchor, and relies on the      *)
(* links from those nodes and on the colours that they lead to.  It has    *)
(* none of this one's nodes: neither its guardian, nor any in its window.  *)
(* So it stays admissible if every other branch keeps its children, with   *)
(* their colours.                                                          *)
(***************************************************************************)
OthersAreUndisturbed ==
  LET Links(t) == {<<b.name, b.red, b.left.name, b.left.red, b.right.name, b.right.red>> : b \in Branches(t)}
      ours == Window \cup IF Depth = 1 THEN {} ELSE {OldPath[Depth - 1].name}
  IN \A links \in Links(tree) \ Links(after) : links[1] \in ours

TransactionKeepsTheTreeLegal ==
  Over => /\ IsRedBlack(after)
          /\ Progresses
          /\ OthersAreUndisturbed
          /\ \A cover \in Coverage(tree) \ Coverage(after) : cover[1] \in Window

WindowIsSmall == Over => Len(result.opened) <= 14

-----------------------------------------------------------------------------
Uses(used) == Over /\ used \subseteq rules
Passes(inserts) == Over /\ op.inserts = inserts /\ rules = {} /\ result.next # Null

InsertAttachesAtItsAnchor == Uses({"attach"}) /\ Depth > 1 /\ Len(result.opened) = 1
InsertOverwrites          == Uses({"overwrite"})
InsertFlips               == Uses({"attach", "flip"})
InsertRotates             == Uses({"attach", "rotate"})
InsertRotatesTwice        == Uses({"attach", "rotate twice"})
InsertMovesOn             == Passes(TRUE)
InsertSplits              == Over /\ rules = {"split", "flip"}
InsertSplitsAndRotates    == Uses({"split", "rotate"})
InsertSplitsAndRotatesTwice == Uses({"split", "rotate twice"})
InsertBlackensTheRoot     == Uses({"recolour root"}) /\ op.inserts /\ tree.red
InsertFlipsTheRoot        == Uses({"recolour root"}) /\ op.inserts /\ ~tree.red

DeleteMisses              == Over /\ ~op.inserts /\ rules = {} /\ result.next = Null
DeleteDetaches            == Over /\ rules = {"detach"}
DeleteLiftsARedSibling    == Over /\ rules = {"detach"} /\ Len(result.opened) = 5
DeletePassesUp            == Uses({"detach", "pass up"})
DeleteAbsorbs             == Uses({"detach", "absorb"})
DeleteUsesTheFarNephew    == Uses({"detach", "far nephew"})
DeleteUsesTheNearNephew   == Uses({"detach", "near nephew"})
DeleteRotatesAndAbsorbs   == Uses({"detach", "red sibling", "absorb"})
DeleteRotatesToTheFar     == Uses({"detach", "red sibling", "far nephew"})
DeleteRotatesToTheNear    == Uses({"detach", "red sibling", "near nephew"})
DeleteMovesOn             == Passes(FALSE)
DeleteThinsAndAbsorbs     == Uses({"thin", "absorb"})
DeleteThinsToTheFar       == Uses({"thin", "far nephew"})
DeleteThinsToTheNear      == Uses({"thin", "near nephew"})
DeleteThinsAndRotates     == Uses({"thin", "red sibling"})
DeleteReddensTheRoot      == Uses({"recolour root"}) /\ ~op.inserts

SomeWindowIsTheLargest == Over /\ Len(result.opened) = 14
=============================================================================
