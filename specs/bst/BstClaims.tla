------------------------------ MODULE BstClaims ------------------------------
(***************************************************************************)
(* Sections 2.4.1 to 2.4.3.  A claim about the heap is written for the     *)
(* first state and for each step that changes the heap, because TLC would  *)
(* otherwise evaluate it on the same heap many times.                      *)
(***************************************************************************)
EXTENDS BstHistory

NoNullIsDereferenced == \A p \in Procs : Busy(p) => ~MeetsNull(Frame(p))

(* The code that would follow, if p took its step now. *)
Coming(p) == After(Frame(p), Held(Frame(p)))

-----------------------------------------------------------------------------
(* The shape of the tree. *)

(* A node hangs from its order-link alone only while it is shifted, or at the very end of its removal. *)
Replaced(h, t, n) == Is(h[n].left, "Mk", OrderNode(h, n)) /\ HasParent(h, t \ {n}, h[n].left.to)
ChildrenHaveParents(h, t) == \A n \in t \ {Top} : HasParent(h, t, n) \/ Shifting(h, n) \/ Replaced(h, t, n)

ChildLinksAreUnthreaded ==
  ChildrenHaveParents(node, tree) /\ [][changes' = changes \/ ChildrenHaveParents(node', tree')]_changes

NothingBehindThreads(h, t) ==
  LET others == t \cup {m \in DOMAIN h \ {Root} : ~Doomed(h, m)}
  IN \A n \in t :
       /\ h[n].right.kind \in Threads => \A m \in others : Key(m) <= Key(n) \/ Key(m) >= Key(h[n].right.to)
       /\ h[n].left.kind \in Threads /\ ~Detached(h, t, n)
            => h[n].left.to = n /\ \A m \in others : h[m].back.to = n /\ Key(m) < Key(n) => Shifting(h, n) \/ ~HasParent(h, t, m)

ThreadsHideNoSubtree ==
  NothingBehindThreads(node, tree) /\ [][changes' = changes \/ NothingBehindThreads(node', tree')]_changes

BacklinksAreNear(h, t) ==
  \A n \in t \ {Top} : HasParent(h, t, n) =>                                        \* erratum far-backlink
    LET Next1(m) == IF m = Root THEN {Top} ELSE {h[m].left.to, h[m].right.to}
        back == h[n].back.to
    IN back \in t /\ \E m \in Next1(back) : m = n \/ n \in Next1(m)

BacklinksLeadIntoTheTree ==
  BacklinksAreNear(node, tree) /\ [][changes' = changes \/ BacklinksAreNear(node', tree')]_changes

Valid(h, t) ==
  /\ \A n \in t : Ordered(h, n, 0, Root)
  /\ \A n \in DOMAIN h \ {Root} : n \in t \/ Doomed(h, n)

TreeStaysValid == Valid(node, tree) /\ [][changes' = changes \/ Valid(node', tree')]_changes

TidyAtRest ==
  (\A p \in Procs : ~Busy(p)) =>
    /\ Valid(node, tree) /\ \E way \in possible : way.state = KeysOf(tree)
    /\ \A n \in tree :
         /\ node[n].left.kind \in Clean /\ node[n].right.kind \in Clean /\ node[n].pre = Null
         /\ Is(node[node[n].back.to][Towards(node[n].back.to, n)], "Ut", n)
         /\ Is(OrderLink(node, n), "Th", n)

-----------------------------------------------------------------------------
(* The three operations. *)

SearchEndsAtKeyOrThread ==
  \A p \in Procs : pc[p] \in SearchLabels =>
    LET next == Coming(p)[1]
        goal == Frame(p).v.goal
    IN next.does = "return" =>
         \/ Key(next.value.cur) = goal
         \/ next.value.thread = node[next.value.cur][Towards(next.value.cur, goal)] /\ next.value.thread.kind \in Threads

NoSearchFollowsAnOutdatedLink ==
  \A pair \in outdated : pc[pair[1]] \in {"GoLeft", "GoLeftAfterTurn"} => Frame(pair[1]).of # pair[2]

AddsOnlyAtCleanThreads == [][OnChange(LAMBDA p : Attaches(Frame(p)) => Held(Frame(p)).kind = "Th")]_changes

(* An operation of this kind is never the one whose result spoils the history. *)
ResultIsRight(kind) == possible' # {} \/ possible = {} \/ \A p \in Procs : Returns(p) => Operation(p).kind # kind

ContainsIsRight == [][ResultIsRight("contains") /\ OnChange(LAMBDA p : Operation(p).kind # "contains")]_vars

Gain(p) == IF Attaches(Frame(p))
             THEN /\ KeysOf(tree' \ tree) = {Operation(p).key} /\ tree \subseteq tree' /\ result'[p] = <<TRUE>>
                  /\ DOMAIN Frame(p).makes \cap DOMAIN node = {}
           ELSE tree' \subseteq tree

AddIsRight == [][ResultIsRight("add") /\ OnChange(Gain)]_vars

Loss(p) == Cardinality(tree \ tree') <= 1 /\ \A n \in tree \ tree' : OrderLinkIsFlagged(node, n)

RemoveIsRight == [][ResultIsRight("remove") /\ OnChange(Loss)]_vars

LastLink(w) == \A n \in tree \ tree' : IF Category(node, n) = 1 THEN Unlinks(w, n) ELSE Is(w.old, "ThFg", n)

(* So operations take effect at the steps that change the keys which searches find. *)
KeysAreThoseOfALinearization ==
  [][\/ changes' = changes /\ \A p \in Procs : ~Returns(p)
     \/ /\ OnSwap(LastLink)
        /\ \E pending \in {Pending'} :
             \E way \in Extensions(possible', pending, ApplyToSet) : way.state = KeysOf(tree')]_vars

-----------------------------------------------------------------------------
(* The steps of a removal. *)

StartsOwnRemoval(p) ==
  LET w == Frame(p)
  IN w.does = "cas" /\ w.old.kind \in Clean /\ w.new.kind = "ThFg" =>
       /\ Operation(p).kind = "remove" /\ Operation(p).key = Key(w.old.to)
       /\ w.old.to \in tree /\ w.of = OrderNode(node, w.old.to) /\ w.old.kind = "Th"

RemovalStartsAtTheOrderLink == [][OnChange(StartsOwnRemoval)]_changes

HelpersAreCalledForHeldLinks ==
  \A p \in Procs :
    LET v == Frame(p).v
    IN CASE pc[p] \in {"ReadPreParent", "CheckOrderLink"} ->                        \* (a), of a link that was seen flagged
              LET order == node[v.pre][OrderSide(v.pre, v.del)]
              IN Is(order, "ThFg", v.del) \/ node[v.del].right.kind \in Marks \/ Is(order, "ThMkFinal", v.del)
         [] pc[p] = "ReadFlaggedRight" -> v.link.kind = "Fg"                        \* (b)
         [] pc[p] = "ReadMarkedLeft"   -> node[v.del].left.kind = "Mk"              \* (c)
         [] pc[p] = "CheckFinal"       -> node[v.del].right.kind \in Marks          \* (d); erratum marked-thread
         [] OTHER                      -> TRUE

Finalizes(w) == Is(w.new, Finalized(w.old).kind, w.old.to)

Allowed(w) ==
  CASE w.old.kind \in Marks ->                                                \* (a); erratum marks-do-change
         \/ w.field = "right" /\ w.old.kind \notin Finals /\ Finalizes(w)
         \/ w.field = "left" /\ Is(w.new, "Mk", node[w.of].pre)
    [] w.old.kind \in Flags \cup Tags ->                                      \* (b); erratum bypass-is-not-clean
         \/ w.new.kind \in Clean
         \/ w.old.kind = "Tg" /\ w.new.kind = "ThFg" /\ node[w.old.to].left.kind = "ThFg"
         \/ w.old.kind = "ThFg" /\ Finalizes(w) /\ w.of \notin tree
    [] OTHER -> TRUE

HeldLinksChangeOnlyToFinish == [][OnSwap(Allowed)]_changes

Ready(w) ==
  LET n == w.of
      pre == OrderNode(node, n)
  IN w.field = "right" /\ w.old.kind \in Clean /\ w.new.kind \in Marks =>
       /\ OrderLinkIsFlagged(node, n)
       /\ \/ pre \in {node[n].left.to, node[n].pre}
          \/ node[n].left.kind = "Fg" /\ node[pre].back.to = n                \* erratum about-to-be-second

RightIsMarkedAfterTheOrderLink == [][OnSwap(Ready)]_changes

Started(n) == OrderLinkIsFlagged(node, n) /\ node[n].right.kind \in Marks
InTurn(w) ==
  CASE w.new.kind = "Fg" ->                                                   \* 1, 3, 7
         LET n == w.new.to
         IN Started(n) /\ (Category(node, n) = 1 \/ Is(node[n].left, "Mk", OrderNode(node, n)))
    [] w.field = "left" /\ w.new.kind = "Mk" -> Started(w.of)                 \* 2, 6
    [] w.field = "right" /\ w.new.kind \in Tags -> node[w.new.to].right.kind = "ThFg"   \* 4
    [] w.field = "left" /\ w.new.kind \in Tags ->                             \* 5
         node[w.of].right.kind = "ThFg" /\ ParentLinks(node, tree, w.of) = {"Tg"}
    [] OTHER -> TRUE

StepsComeInOrder == [][OnSwap(InTurn)]_changes

Frozen(n) == /\ OrderLinkIsFlagged(node, n) /\ node[n].right.kind \in Marks
             /\ node[n].left.kind \in {"ThFg", "Mk"} /\ ParentLinks(node, tree, n) \subseteq {"Fg"}
Bypassed(n) == node[n].left.kind = "ThFg" /\ node[n].right.kind = "ThFg" /\ ParentLinks(node, tree, n) = {"Tg"}
Loses(w, n) == n \notin tree' \/ (w.old.kind \in Flags /\ w.old.to = n /\ w.new.to # n)

NodeIsFrozenBeforeItIsUnlinked ==
  [][OnSwap(LAMBDA w : \A n \in tree : Loses(w, n) => Frozen(n) \/ Bypassed(n))]_changes   \* erratum never-marked

(* The order-link goes last, by the repair of two-paths. *)
Last(w) ==
  LET n == w.old.to
  IN Unlinks(w, n) =>
       \A m \in tree' \ {n} :
         /\ node'[m].back.to = n => ~HasParent(node', tree', m)
         /\ node'[m].right.to = n => node'[m].right.kind = "ThFg"
         /\ node'[m].left.to = n => Detached(node', tree', m)                 \* erratum outdated-left

OtherLinksGoBeforeTheParentLink == [][OnSwap(Last)]_changes

Harmless(w) == w.at \in {"DetachPre", "AdoptLeft", "RedirectLeft"} =>
                 tree' = tree /\ \A n \in tree : Ordered(node', n, 0, Root)

ShiftKeepsEveryNodeInOrder == [][OnSwap(Harmless)]_changes

NoParentMeansUnlinked ==
  \A p \in Procs : pc[p] \in FlaggingLabels /\ Frame(p).does = "read" /\ ~MeetsNull(Frame(p)) =>
    LET next == Coming(p)[1]
    IN next.does = "return" /\ next.value = Null => ~HasParent(node, tree, Frame(p).v.del)

RemovalsFinishInOrder == [][OnSwap(LAMBDA w : \A pair \in before : ~Unlinks(w, pair[2]))]_changes

-----------------------------------------------------------------------------
(***************************************************************************)
(* The scripts are finite and nothing is fair.  So if a process could take *)
(* steps for ever while the others stall, wherever they stall, or if       *)
(* several could keep each other from finishing, this is false.            *)
(***************************************************************************)
LockFree == <>[][FALSE]_<<pc, stack, spin>>

LinearizableAndLockFree == []Linearizable /\ LockFree

(* Lemma 2.20, one change at a time: what is left of a search that is bound for the order-link of x, of category 1. *)
Bounded(p) ==
  \A q \in Procs : pc[q] \in SearchLabels =>
    LET v == Frame(q).v
        was == Walk(node, v.cur, v.goal, 0)
        now == Walk(node', v.cur, v.goal, 0)
        x == was.end
    IN v.goal < Key(x) =>
         IF Attaches(Frame(p)) THEN now.links <= was.links + 1
         ELSE Unlinks(Frame(p), x) => now.links <= was.links + Height(node, tree, x)   \* erratum shift-adds-distance

DistanceGrowsByAtMostTheHeight == [][OnChange(Bounded)]_changes
=============================================================================
