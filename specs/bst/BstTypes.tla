------------------------------ MODULE BstTypes ------------------------------
(* What each variable, and each field of a node, may hold. *)
EXTENDS LockFreeBst

UserKeys == {key \in 1..(Top - 1) : key % 2 = 0}

(* Every link leads to a node that exists. *)
LinksOf(kinds) == [to : DOMAIN node, kind : kinds, serial : Nat]

(* A left thread is never marked, a right thread is never tagged, and only a right link is finalized. *)
Fields == [left  : LinksOf(Clean \cup Flags \cup Tags \cup {"Mk"}),
           right : LinksOf(Clean \cup Flags \cup Marks \cup {"Tg"}),
           back  : LinksOf({"Ut"}),
           pre   : (DOMAIN node \ {Top, Root}) \cup {Null}]

(* Root never changes.  It alone has links that are null. *)
HeapIsTyped ==
  /\ {Top, Root} \subseteq DOMAIN node
  /\ node[Root] = EmptyTree[Root]
  /\ \A n \in DOMAIN node \ {Root} : node[n] \in Fields /\ (n = Top \/ Key(n) \in UserKeys)

(* Links are swapped, and only a prelink is written.  A swap that would succeed gives its leaf a name that is free. *)
IsAccess(frame) ==
  /\ frame.does \in {"read", "write", "cas"}
  /\ frame.of \in DOMAIN node
  /\ frame.field \in {"left", "right", "back", "pre"}
  /\ frame.does = "write" => frame.field = "pre"
  /\ frame.does = "cas" => /\ frame.field # "pre"
                           /\ frame.new.serial = frame.old.serial + 1
                           /\ Writes(frame) => DOMAIN frame.makes \cap DOMAIN node = {}

(* A busy process stands before an access.  The frames' locals differ from label to label, and are left out. *)
ProcessIsTyped(p) ==
  IF stack[p] = <<>> THEN pc[p] = Idle(script[p])
  ELSE /\ script[p] # <<>> /\ result[p] = <<>>
       /\ pc[p] = Frame(p).at /\ IsAccess(Frame(p))
       /\ \A i \in DOMAIN stack[p] : stack[p][i].does \in {"wait", "return"} \/ IsAccess(stack[p][i])

TypeOK ==
  /\ HeapIsTyped
  /\ top = Root
  /\ script \in [Procs -> Seq([kind : {"add", "remove", "contains"}, key : UserKeys, id : Nat])]
  /\ DOMAIN stack = Procs /\ DOMAIN pc = Procs /\ \A p \in Procs : ProcessIsTyped(p)
  /\ result \in [Procs -> {<<>>, <<TRUE>>, <<FALSE>>}]
  /\ kept \in [Procs -> {Null}]
  /\ \A way \in possible : /\ way.state \subseteq UserKeys
                           /\ \A p \in DOMAIN way.results : p \in DOMAIN Pending /\ way.results[p] \in BOOLEAN
  /\ reshaped \in BOOLEAN
=============================================================================
